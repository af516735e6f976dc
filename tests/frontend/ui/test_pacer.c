#include "frontend/ui/pacer.h"
#include "tests/support/test.h"

TEST(sixty_frames_a_second_at_any_refresh_rate) {
    static const double rates[] = {24, 50, 59.94, 60, 75, 144, 240};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        frame_pacer pacer = pacer_start(0);
        uint32_t frames = 0;
        for (int refresh = 0; refresh <= 1000 * rates[i]; refresh++) {
            const uint32_t due = pacer_frames_due(&pacer, refresh / rates[i], 60);
            pacer_count(&pacer, refresh / rates[i], due);
            frames += due;
        }
        assert_near(frames, 60000, 2);
        assert_near(pacer.frames_per_second, 60, 1.5);
    }
}

TEST(it_does_not_race_after_a_stall) {
    frame_pacer pacer = pacer_start(0);
    assert_int_equal(pacer_frames_due(&pacer, 100, 60), 1);
    assert_int_equal(pacer_wait_ms(&pacer, 100), 17);
}

SUITE(T(sixty_frames_a_second_at_any_refresh_rate), T(it_does_not_race_after_a_stall))
