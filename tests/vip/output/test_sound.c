#include <math.h>

#include "tests/support/listening.h"

static sound_clip record(const char *source, int frames) {
    put_text("sound.asm", source);
    sh_ok("cosmac --headless --frames %d sound.asm --record-audio sound.wav", frames);
    return listen_to("sound.wav");
}

/* The times of the first and the last sample that is well away from silence. */
static void find_ends(sound_clip clip, double ends[2]) {
    ends[0] = ends[1] = 0;
    for (size_t i = 0; i < clip.count; i++)
        if (fabsf(clip.samples[i]) > 0.1F)
            ends[ends[0] > 0] = (double)i / clip.rate;
}

TEST(the_tone_is_1400_hz_and_sixty_frames_last_one_second) {
    const sound_clip clip = record(" SEQ\nstop: BR stop\n", 60);
    assert_near(clip.count, 44100, 1);
    assert_near(strongest_hz(clip_between(clip, 0.1, 0.3), 500, 5000), 1400, 2);
}

TEST(it_does_not_alias) {
    const sound_clip clip = clip_between(record(" SEQ\nstop: BR stop\n", 60), 0.1, 0.9);
    /* A sampled square wave folds its 31st harmonic, 43400 Hz, down to 700. */
    assert_true(amplitude_at(clip, 700) < amplitude_at(clip, 1400) / 3000);
}

TEST(it_lasts_from_the_cycle_of_seq_to_the_cycle_of_req) {
    for (int loops = 100; loops <= 250; loops += 75) {
        double ends[2];
        const sound_clip clip = record(
            formatted(" LDI %d\n SEQ\nwait: SMI 1\n BNZ wait\n REQ\nstop: BR stop\n", loops), 30);
        find_ends(clip, ends);
        assert_near((ends[1] - ends[0]) * 220080, 4 * loops + 2, 10); /* a sample is 5 cycles */
        const sound_clip after = clip_between(clip, ends[1] + 0.001, 0.5);
        for (size_t i = 1; i < after.count; i++)
            assert_true(fabsf(after.samples[i]) < 0.01F &&
                        fabsf(after.samples[i] - after.samples[i - 1]) < 0.001F);
    }
}

SUITE(T(the_tone_is_1400_hz_and_sixty_frames_last_one_second), T(it_does_not_alias),
      T(it_lasts_from_the_cycle_of_seq_to_the_cycle_of_req))
