/* Audio that comes through the thread is the audio that went in. */
#include "frontend/host/audio/read_ahead.h"
#include "tests/support/test.h"

/* Each sample is its own number. Reads come up short at random, as a decoder's may. */
typedef struct {
    size_t channels, frames, given;
    uint64_t seed;
    bool ended;
} counter;

static size_t count_on(void *context, float *frames, size_t count) {
    counter *c = context;
    if (c->ended)
        abort(); /* cmocka cannot fail a test from another thread */
    const size_t most = 1 + random_next(&c->seed) % count;
    count = MIN_OF(most, c->frames - c->given);
    for (size_t i = 0; i < count * c->channels; i++)
        frames[i] = (float)(c->given * c->channels + i);
    c->given += count;
    c->ended = count == 0;
    return count;
}

static read_ahead *start(counter *c) {
    read_ahead *ahead = read_ahead_start(&(tape_audio){44100, (uint32_t)c->channels, count_on, c});
    require(ahead, "there is no thread");
    return ahead;
}

TEST(every_sample_arrives_in_order_and_the_end_lasts) {
    enum { MOST = 5000 };
    static float frames[MOST * TAPE_MAX_CHANNELS];
    static const size_t channels[] = {1, 2, 3, TAPE_MAX_CHANNELS};
    static const size_t samples[] = {0, 100, 3000000};
    uint64_t seed = 1;
    for (size_t n = 0; n < COUNT_OF(channels) * COUNT_OF(samples); n++) {
        const size_t width = channels[n % COUNT_OF(channels)];
        const size_t length = samples[n / COUNT_OF(channels)] / width;
        counter c = {width, length, .seed = n};
        read_ahead *ahead = start(&c);
        for (size_t taken = 0; taken < length;) {
            const size_t wanted = 1 + random_next(&seed) % MOST;
            const size_t got = read_ahead_take(ahead, frames, wanted);
            assert_int_equal(got, MIN_OF(wanted, length - taken));
            for (size_t i = 0; i < got * width; i++)
                require(frames[i] == (float)(taken * width + i), "frame %zu is wrong", taken);
            taken += got;
        }
        for (size_t i = 0; i < 2; i++)
            assert_int_equal(read_ahead_take(ahead, frames, 1), 0);
        read_ahead_stop(ahead);
    }
}

TEST(it_stops_in_the_middle_of_endless_audio_and_has_not_read_far) {
    counter c = {1, SIZE_MAX, .seed = 1};
    read_ahead *ahead = start(&c);
    float frame = 1;
    assert_int_equal(read_ahead_take(ahead, &frame, 1), 1);
    sh_ok("sleep 0.1");
    read_ahead_stop(ahead);
    assert_in_range(c.given, 1, 1 << 20);
}

SUITE(T(every_sample_arrives_in_order_and_the_end_lasts),
      T(it_stops_in_the_middle_of_endless_audio_and_has_not_read_far))
