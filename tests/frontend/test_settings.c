#include "frontend/host/settings.h"
#include "tests/support/test.h"

TEST(a_bad_line_costs_only_itself) {
    char text[] = "palette = mauve\nnonsense\n Volume = 30 % # "
                  "quiet\nscan_lines=yes\ncontrols.pong.ch8 = 1 4 - - a -\n";
    user_settings settings;
    uint8_t keys[CONTROL_COUNT];
    settings_parse(&settings, text, "settings");
    assert_int_equal(settings.values[SETTING_PALETTE], 0);
    assert_int_equal(settings.values[SETTING_VOLUME], 30);
    assert_int_equal(settings.values[SETTING_SCAN_LINES], 1);
    settings_get_controls(&settings, "pong.ch8", keys);
    assert_memory_equal(keys, "\x01\x04\x10\x10\x0A\x10", CONTROL_COUNT);
    settings_free(&settings);
}

SUITE(T(a_bad_line_costs_only_itself))
