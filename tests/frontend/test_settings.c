#include <sys/wait.h>
#include <unistd.h>

#include "frontend/host/paths.h"
#include "frontend/host/report.h"
#include "frontend/host/settings_file.h"
#include "tests/support/test.h"

TEST(a_bad_line_costs_only_itself) {
    char text[] = "palette = mauve\nnonsense\n Volume = 30 % # "
                  "quiet\nscan_lines=yes\ncontrols.pong.ch8 = 1 4 - - a -\n";
    user_settings settings;
    settings_parse(&settings, text, "settings", &report_sink);
    assert_int_equal(settings.values[SETTING_PALETTE], 0);
    assert_int_equal(settings.values[SETTING_VOLUME], 30);
    assert_int_equal(settings.values[SETTING_SCAN_LINES], 1);
    const game_keys keys =
        settings_game_keys(&settings, (controls_owner){"1234", "pong.ch8"}, &(key_watch){0});
    assert_memory_equal(keys.chosen, "\x01\x04\x10\x10\x0A\x10", CONTROL_COUNT);
    settings_free(&settings);
}

static void assert_controls(controls_owner program, controls_origin origin, const char *wanted) {
    user_settings settings;
    settings_load(&settings);
    const game_keys keys = settings_game_keys(&settings, program, &(key_watch){0});
    assert_int_equal(keys.origin, origin);
    assert_memory_equal(keys.chosen, wanted, CONTROL_COUNT);
    settings_free(&settings);
}

TEST(controls_stored_by_name_are_a_fallback_that_is_never_rewritten) {
    const controls_owner first = {"1111", "game.ch8"};
    const controls_owner namesake = {"2222", "game.ch8"};
    sh_ok("mkdir -p ~/.config/cosmac && cp $PROJECT/tests/fixtures/by-name.settings.conf "
          "~/.config/cosmac/settings.conf");
    user_settings settings;
    settings_load_or_create(&settings);
    settings_store(&settings, &(settings_change){CONTROL_UP, 2, first});
    settings_free(&settings);
    assert_controls(first, CONTROLS_OWN, "\x02\x10\x07\x10\x10\x10");
    assert_controls((controls_owner){"1111", "renamed"}, CONTROLS_OWN, "\x02\x10\x07\x10\x10\x10");
    assert_controls(namesake, CONTROLS_BY_NAME, "\x10\x10\x07\x10\x10\x10");
    sh_ok("sed '$d' ~/.config/cosmac/settings.conf | cmp - "
          "$PROJECT/tests/fixtures/by-name.settings.conf");
}

/* Each process changes one control of each of the same programs. */
TEST(windows_that_change_settings_at_once_lose_none) {
    enum { PROGRAMS = 8 };
    sh_ok("rm -rf ~/.config");
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        if (fork() != 0)
            continue;
        user_settings settings;
        settings_load_or_create(&settings);
        for (int i = 0; i < PROGRAMS; i++)
            settings_store(&settings,
                           &(settings_change){control, control, {formatted("%d", i), "game"}});
        settings_free(&settings);
        _exit(0);
    }
    while (wait(NULL) > 0) {
    }
    for (int i = 0; i < PROGRAMS; i++)
        assert_controls((controls_owner){formatted("%d", i), "game"}, CONTROLS_OWN, "\0\1\2\3\4\5");
}

TEST(a_relative_xdg_folder_is_ignored) {
    const file_path usual = user_path(USER_SETTINGS, "file");
    setenv("XDG_CONFIG_HOME", "relative", 1);
    setenv("XDG_DATA_HOME", "/absolute", 1);
    assert_string_equal(user_path(USER_SETTINGS, "file").text, usual.text);
    assert_string_equal(user_path(USER_DATA, "file").text, "/absolute/cosmac/file");
    unsetenv("XDG_CONFIG_HOME");
    unsetenv("XDG_DATA_HOME");
}

SUITE(T(a_relative_xdg_folder_is_ignored), T(a_bad_line_costs_only_itself),
      T(controls_stored_by_name_are_a_fallback_that_is_never_rewritten),
      T(windows_that_change_settings_at_once_lose_none))
