/* The decoder, on seeded tapes. `make bench` has the full matrix, on outside recordings. */
#include "tests/support/tapes.h"

enum { LEADER = 1500 };

static tape_side side = {.rate = 44100};
static tape_contents contents;
static uint8_t data[1024], other[1024];

/* As in real programs, there are stretches of 00 and of FF. */
static void make_program(uint8_t *bytes, uint64_t seed) {
    fill_randomly(bytes, 1024, seed);
    memset(bytes + random_next(&seed) % 900, 0x00, 40);
    memset(bytes + random_next(&seed) % 900, 0xFF, 40);
}

static const tape_recording *scan_expecting(size_t count, const char *what) {
    tape_contents_free(&contents);
    contents = side_scan(&side);
    side_free(&side);
    require(contents.recordings.count == count, "%s: %zu programs were found", what,
            contents.recordings.count);
    return contents.recordings.items;
}

/* Every byte that is passed off as good must be right. Returns how many are not passed off. */
static uint32_t check_honest(const tape_recording *r, const uint8_t *bytes, size_t size,
                             const char *what) {
    require(r->size == size, "%s: %u bytes, not %zu", what, r->size, size);
    for (size_t i = 0; i < size; i++)
        require(r->bytes[i].value == bytes[i] || tape_byte_is_damaged(&r->bytes[i]),
                "%s: byte %zu is wrong", what, i);
    return tape_damaged_bytes(r);
}

static void check_exact(const tape_recording *r, const uint8_t *bytes, size_t size,
                        const char *what) {
    require(check_honest(r, bytes, size, what) == 0, "%s: a false alarm", what);
}

TEST(any_bytes_survive_a_round_trip_at_any_rate) {
    static const double rates[] = {8000, 11025, 16000, 22050, 32000, 44100, 48000, 96000, 192000};
    for (uint64_t seed = 0; seed < 2 * COUNT_OF(rates); seed++) {
        side.rate = rates[seed / 2];
        make_program(data, seed);
        const size_t size = 256 * (1 + seed % 2);
        side_add_program(&side, data, size, LEADER);
        const tape_recording *r = scan_expecting(1, "clean");
        check_exact(r, data, size, formatted("%.0f Hz", side.rate));
        assert_near(r->speed, 1, 0.01);
        assert_false(r->inverted);
    }
    side.rate = 44100;
}

/* There, each peak of a tone is one sample wide. Silence must not make them stand out as clicks. */
TEST(a_coarsely_sampled_tape_ends_whole_wherever_the_silence_begins) {
    static const struct {
        double rate, speed_error;
    } tapes[] = {{8000, 0}, {9000, 0.1}, {16000, 0.9}};
    make_program(data, 1);
    memset(data + 224, 0, 32);
    for (size_t i = 0; i < COUNT_OF(tapes); i++)
        for (int shift = 0; shift < 4096; shift += 293) {
            side.rate = tapes[i].rate;
            side_add_silence(&side, shift * (1 + tapes[i].speed_error) / side.rate);
            side_add_program(&side, data, 256, LEADER);
            side_add_silence(&side, 1);
            side_wear(&side, &(tape_wear){.speed_error = tapes[i].speed_error}, 1);
            const char *what = formatted("%.0f Hz, %d samples later", side.rate, shift);
            check_exact(scan_expecting(1, what), data, 256, what);
        }
    side.rate = 44100;
}

TEST(a_page_of_any_one_byte_survives_too) {
    for (int value = 0; value < 256; value += 17) {
        memset(data, value, 256);
        side_add_program(&side, data, 256, LEADER);
        side_add_silence(&side, value % 2);
        check_exact(scan_expecting(1, "one byte"), data, 256, formatted("all %02X", value));
    }
}

TEST(worn_tapes_decode_exactly) {
    static const tape_wear wears[] = {
        {"inverted", .gain_less_one = -2, .bass_hz = 200},
        {"quiet", .gain_less_one = -0.99, .offset = 0.05, .hiss = 0.03},
        {"clipped", .gain_less_one = 30, .hiss = 0.02, .treble_hz = 6000},
        {"half speed", .speed_error = -0.48, .hiss = 0.02},
        {"double speed", .speed_error = 0.95, .hiss = 0.02},
        {"wow", .wobble = 0.12, .wobble_hz = 1.5},
        {"flutter", .wobble = 0.06, .wobble_hz = 20},
        {"hiss", .hiss = 0.5},
        {"hum", .hum = 2},
        {"muffled", .treble_hz = 1000, .hiss = 0.02},
        {"thin", .bass_hz = 1500, .hiss = 0.02},
        {"fading", .fade = 0.93, .hiss = 0.015},
        {"clicks", .clicks_per_second = 50},
        {"echo", .echo = 0.5, .hiss = 0.05},
        {"everything", -0.1, 0.04, 2, 2200, 350, 0.6, 0.2, 0.06, 0.4, 3, -1.5, 0.02}};
    for (uint64_t seed = 0; seed < 2 * COUNT_OF(wears); seed++) {
        const tape_wear *wear = &wears[seed / 2];
        make_program(data, seed);
        side_add_silence(&side, 0.3);
        side_add_program(&side, data, 512, LEADER);
        side_add_silence(&side, 0.5);
        side_wear(&side, wear, seed);
        const tape_recording *r = scan_expecting(1, wear->name);
        check_exact(r, data, 512, wear->name);
        assert_near(r->speed, 1 + wear->speed_error, 0.03);
    }
}

TEST(every_program_is_found_among_silence_and_music) {
    make_program(data, 1);
    make_program(other, 2);
    side_add_music(&side, 15, 1);
    const double first = side_add_program(&side, data, 256, LEADER);
    side_add_program(&side, other, 768, LEADER); /* with no gap at all */
    side_add_music(&side, 15, 2);
    side_add_silence(&side, 4);
    const double third = side_add_program(&side, data + 256, 512, 700);
    side_wear(&side, &(tape_wear){.hiss = 0.02}, 1);
    const tape_recording *r = scan_expecting(3, "a side");
    check_exact(&r[0], data, 256, "first");
    check_exact(&r[1], other, 768, "second");
    check_exact(&r[2], data + 256, 512, "third");
    assert_near(r[0].start_seconds, first, 0.002);
    assert_near(r[2].start_seconds, third, 0.002);
    assert_true(r[0].stray_bytes == 0 && r[2].copy_of == 0);
}

TEST(a_dropout_is_reported_and_later_bytes_keep_their_addresses) {
    static const double lengths[] = {0.002, 0.005, 0.02, 0.02, 0.02, 0.1, 0.4, 1.0};
    for (uint64_t i = 0, seed = 5; i < 32; i++) {
        const double length = lengths[i % COUNT_OF(lengths)];
        const size_t address = 20 + random_next(&seed) % 350;
        make_program(data, i);
        const double at =
            side_add_program(&side, data, 512, LEADER) + byte_seconds(data, address) + 0.001;
        side_erase(&side, at, length);
        side_wear(&side, &(tape_wear){.hiss = i < 16 ? 0 : 0.04, .treble_hz = 5000}, i);
        const tape_recording *r = scan_expecting(1, "dropout");
        assert_in_range(check_honest(r, data, 512, formatted("case %d", (int)i)), 1,
                        length / 0.0058 + 48);
        assert_true(tape_byte_is_damaged(&r->bytes[address]));
        assert_near(r->bytes[address].seconds, at, 0.05);
    }
}

TEST(a_chirp_at_the_leaders_pitch_does_not_split_a_program) {
    for (uint64_t seed = 1; seed <= 6; seed++) {
        make_program(data, seed);
        const double resumes =
            side_add_program(&side, data, 512, LEADER) + byte_seconds(data, 200 + 7 * seed);
        side_erase(&side, resumes - 0.1, 0.1);
        for (size_t i = 1; i < (size_t)side.rate / 50; i++)
            side.samples.items[(size_t)(resumes * side.rate) - i] =
                -3 * (float)sin(2 * PI * 1965 * (double)i / side.rate);
        assert_in_range(check_honest(scan_expecting(1, "a chirp"), data, 512, "a chirp"), 1, 60);
    }
}

/* The closing 1 and the leader's first zeros must not be taken for the last byte. */
TEST(so_they_do_when_the_next_leader_follows_at_once) {
    for (uint64_t seed = 1; seed <= 6; seed++) {
        make_program(data, seed);
        make_program(other, seed + 100);
        const double start = side_add_program(&side, data, 256, LEADER);
        side_add_program(&side, other, 256, LEADER);
        side_erase(&side, start + 1, 0.1 + 0.013 * (double)seed);
        check_honest(scan_expecting(2, "no gap"), data, 256, formatted("seed %d", (int)seed));
    }
}

TEST(so_they_do_after_several_short_ones) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        fill_randomly(data, 1024, seed);
        const double start = side_add_program(&side, data, 1024, LEADER);
        for (int i = 0; i < 4; i++)
            side_erase(&side, start + 0.7 + 2 * i + 0.013 * (double)seed, 0.02);
        side_wear(&side, &(tape_wear){.hiss = 0.02, .wobble = 0.003, .wobble_hz = 2}, seed);
        assert_in_range(check_honest(scan_expecting(1, "dropouts"), data, 1024,
                                     formatted("seed %d", (int)seed)),
                        8, 32);
    }
}

TEST(and_after_a_transfer_that_stalled_or_skipped) {
    for (int milliseconds = -60; milliseconds <= 200; milliseconds += 40) {
        make_program(data, milliseconds);
        const size_t at = (size_t)((side_add_program(&side, data, 512, LEADER) + 2) * side.rate);
        const size_t count = side.samples.count - at - 4000;
        side_add_silence(&side, 0.3);
        memmove(side.samples.items + at + 4000 + milliseconds * 44L, side.samples.items + at + 4000,
                count * sizeof(float));
        memset(side.samples.items + at + 4000 + MIN_OF(milliseconds, 0) * 44L - 100, 0,
               (MAX_OF(milliseconds, 0) * 44 + 100) * sizeof(float));
        side.samples.count = at + 4000 + milliseconds * 44L + count;
        assert_in_range(
            check_honest(scan_expecting(1, "glitch"), data, 512, formatted("%d ms", milliseconds)),
            1, 16);
    }
}

TEST(music_that_follows_a_program_adds_nothing_to_it) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        make_program(data, seed);
        side_add_program(&side, data, 256, 700);
        side_add_silence(&side, 0.05);
        side_add_music(&side, 12, seed);
        side_wear(&side, &(tape_wear){.hiss = 0.03}, seed);
        check_exact(scan_expecting(1, "music"), data, 256, formatted("seed %d", (int)seed));
    }
}

TEST(damage_at_either_end_is_placed_too) {
    make_program(data, 3);
    side_erase(&side, side_add_program(&side, data, 512, 3000) - 0.1, 0.2);
    assert_in_range(check_honest(scan_expecting(1, "start"), data, 512, "start"), 8, 20);
    side_erase(&side, side_add_program(&side, data, 512, 3000) - 0.6, 0.3);
    check_exact(scan_expecting(1, "leader"), data, 512, "leader");
    const double end = side_add_program(&side, data, 512, LEADER) + byte_seconds(data, 400);
    side.samples.count = (size_t)(end * side.rate);
    const tape_recording *r = scan_expecting(1, "cut");
    assert_in_range(check_honest(r, data, 512, "cut"), 112, 113);
    assert_int_equal(r->bytes[511].state, TAPE_BYTE_MISSING);
}

TEST(a_parity_error_marks_that_byte_alone) {
    make_program(data, 4);
    data[100] = 0;
    const double start = side_add_program(&side, data, 256, LEADER);
    /* The start bit is played twice, in place of the first data bit. */
    const size_t bit = (size_t)((start + byte_seconds(data, 100)) * side.rate);
    const size_t one = 58;
    const size_t zero = 22;
    side_add_silence(&side, 0.1);
    memmove(side.samples.items + bit + 2 * one, side.samples.items + bit + one + zero,
            (side.samples.count - bit - 2 * one) * sizeof(float));
    memcpy(side.samples.items + bit + one, side.samples.items + bit, one * sizeof(float));
    const tape_recording *r = scan_expecting(1, "parity");
    assert_int_equal(check_honest(r, data, 256, "parity"), 1);
    assert_true(r->bytes[100].state == TAPE_BYTE_PARITY && r->bytes[100].value == 1);
}

static void add_damaged(const uint8_t *bytes, double first, double second, double length) {
    const double start = side_add_program(&side, bytes, 1024, LEADER);
    side_erase(&side, start + first, length);
    side_erase(&side, start + second, length);
    side_add_silence(&side, 0.5);
}

TEST(two_copies_repair_each_other) {
    for (uint64_t seed = 0; seed < 6; seed++) {
        make_program(data, seed);
        add_damaged(data, 1, 5, 0.02 + 0.1 * (double)seed);
        add_damaged(data, 3, 7, 0.3);
        side_wear(&side, &(tape_wear){.hiss = 0.03, .wobble = 0.02, .wobble_hz = 1}, seed);
        const tape_recording *r = scan_expecting(2, "copies");
        check_exact(&r[0], data, 1024, formatted("first copy, seed %d", (int)seed));
        check_exact(&r[1], data, 1024, "second copy");
        assert_int_equal(r[1].copy_of, 1);
    }
    add_damaged(data, 1, 5, 0.05);
    add_damaged(data, 1, 7, 0.05); /* what both have lost stays lost */
    assert_in_range(check_honest(scan_expecting(2, "shared"), data, 1024, "shared"), 4, 12);
}

TEST(another_version_of_a_program_repairs_nothing) {
    make_program(data, 9);
    memcpy(other, data, sizeof data);
    other[900] ^= 0x40;
    add_damaged(data, 1, 5, 0.02);
    side_add_program(&side, other, 1024, LEADER);
    const tape_recording *r = scan_expecting(2, "versions");
    assert_true(check_honest(r, data, 1024, "versions") > 0 && r[1].copy_of == 0);
}

TEST(a_hopeless_tape_is_never_passed_off_as_good) {
    for (uint64_t seed = 0; seed < 10; seed++) {
        make_program(data, seed);
        side_add_program(&side, data, 512, LEADER);
        side_wear(&side,
                  &(tape_wear){.hiss = 0.15 + 0.03 * (double)seed, .fade = 0.9, .treble_hz = 2000},
                  seed);
        tape_contents found = side_scan(&side);
        for (size_t i = 0; i < found.recordings.count; i++)
            if (tape_damaged_bytes(&found.recordings.items[i]) == 0)
                check_exact(&found.recordings.items[i], data, 512, "hopeless");
        tape_contents_free(&found);
        side_free(&side);
    }
}

TEST(print_through_adds_no_page_and_no_program) {
    static const double delays[] = {0.04, 0.12, 0.7, 1.5, 2.45, 3.2};
    static const double levels[] = {0.02, 0.1, 0.2};
    for (uint64_t seed = 0; seed < 36; seed++) {
        const size_t size = seed % 5 < 2 ? 256 : 512;
        make_program(data, seed);
        memset(data + size - 100, seed % 8 < 4 ? 0x00 : 0xFF, seed % 4 == 0 ? 100 : 0);
        side_add_program(&side, data, size, seed % 7 < 2 ? 0 : LEADER);
        side_add_echo(&side, delays[seed % 6], levels[seed / 6 % 3]);
        if (seed >= 18)
            side_add_echo(&side, -delays[seed % 6], levels[seed / 6 % 3]);
        side_wear(&side, &(tape_wear){.hiss = 0.003}, seed);
        const char *what = formatted("echo %d", (int)seed);
        check_exact(scan_expecting(1, what), data, size, what);
    }
}

TEST(nor_does_it_hide_damage_or_a_cut) {
    for (uint64_t seed = 0; seed < 16; seed++) {
        const size_t address = seed % 4 == 0 ? 511 : 260 + 15 * seed;
        fill_randomly(data, 512, seed);
        const double at = side_add_program(&side, data, 512, LEADER) + byte_seconds(data, address);
        if (seed % 2)
            side_erase(&side, at + 0.002, 0.005 * (double)seed);
        else
            side_cut(&side, at + 0.002, 10);
        side_add_echo(&side, 1.5, 0.2);
        const tape_recording *r = scan_expecting(1, "echo");
        check_honest(r, data, 512, formatted("seed %d", (int)seed));
        assert_true(tape_byte_is_damaged(&r->bytes[address]));
    }
}

static void turn_down(double from_seconds) {
    for (size_t i = (size_t)(from_seconds * side.rate); i < side.samples.count; i++)
        side.samples.items[i] *= 0.4F;
}

TEST(a_faint_page_or_a_faint_copy_is_no_echo) {
    make_program(data, 1);
    for (int blank = 0; blank < 2; blank++) {
        memset(data + 100, 0, blank ? 668 : 0);
        turn_down(side_add_program(&side, data, 768, LEADER) + byte_seconds(data, 512));
        check_exact(scan_expecting(1, "faint page"), data, 768, "faint page");
    }
    side_add_program(&side, data, 512, LEADER);
    turn_down(side_add_program(&side, data, 512, LEADER) - 0.7);
    assert_int_equal(scan_expecting(2, "faint copy")[1].copy_of, 1);
}

TEST(a_page_that_has_only_begun_is_cut_short) {
    make_program(data, 2);
    side_cut(&side, side_add_program(&side, data, 512, LEADER) + byte_seconds(data, 260), 10);
    assert_in_range(check_honest(scan_expecting(1, "begun"), data, 512, "begun"), 252, 253);
}

static void add_lead_in(uint64_t seed) {
    if (seed % 3 == 1)
        side_add_silence(&side, 0.37);
    if (seed % 3 == 2)
        side_add_music(&side, 2, seed);
}

TEST(a_program_needs_no_leader) {
    static const tape_wear wears[] = {{"clean"},
                                      {"slow", .speed_error = -0.4, .hiss = 0.02},
                                      {"fast", .speed_error = 0.8, .gain_less_one = -2},
                                      {"hum and hiss", .hum = 1, .hiss = 0.25},
                                      {"dull", .treble_hz = 1500, .bass_hz = 200, .hiss = 0.02}};
    for (uint64_t seed = 0; seed < 30; seed++) {
        make_program(data, seed);
        memset(data, seed % 8 < 4 ? 0x00 : 0xFF, seed % 4 == 0 ? 100 : 0);
        add_lead_in(seed);
        side_add_program(&side, data, 256, 0);
        side_add_music(&side, (double)(seed % 2), seed + 100);
        side_wear(&side, &wears[seed % COUNT_OF(wears)], seed);
        const char *what = formatted("no leader %d", (int)seed);
        check_exact(scan_expecting(1, what), data, 256, what);
    }
    make_program(other, 1);
    side_add_program(&side, data, 256, LEADER);
    side_add_silence(&side, 0.5);
    side_add_program(&side, other, 256, 0);
    const tape_recording *r = scan_expecting(2, "after another");
    check_exact(&r[1], other, 256, "after another");
    assert_true(r[1].leaderless && !r[0].leaderless);
}

TEST(a_missing_start_is_reported_and_the_rest_keeps_its_addresses) {
    static const size_t firsts[] = {1, 2, 9, 100, 250, 255};
    for (uint64_t seed = 0; seed < 36; seed++) {
        const size_t first = firsts[seed / 6];
        make_program(data, seed);
        add_lead_in(seed);
        side_cut(&side, side_add_program(&side, data, 512, 0),
                 byte_seconds(data, first) - 0.002 * (double)(seed % 2));
        const char *what = formatted("late %d", (int)seed);
        const tape_recording *r = scan_expecting(1, what);
        assert_in_range(check_honest(r, data, 512, what), first, first + 1);
        assert_int_equal(r->bytes[0].state, TAPE_BYTE_MISSING);
    }
    /* That a whole page is gone shows only in what is left of its last byte. */
    data[255] = 0x5A;
    side_cut(&side, side_add_program(&side, data, 512, 0), byte_seconds(data, 256) - 0.004);
    assert_int_equal(check_honest(scan_expecting(1, "a page"), data, 512, "a page"), 256);
}

static tape_side tracks[TAPE_MAX_CHANNELS];

/* The side, from `from` to `to` seconds, fades in and out of a channel, and drowns what is there.
 */
static void send_to(uint32_t channel, double from, double to, double fade, float gain) {
    tape_side *track = &tracks[channel];
    track->rate = side.rate;
    while (track->samples.count < side.samples.count)
        LIST_ADD(track->samples, 0);
    for (size_t i = 0; i < side.samples.count; i++) {
        const double t = (double)i / side.rate;
        const float share = (float)CLAMP(MIN_OF(t - from, to - t) / fade + 0.5, 0, 1);
        track->samples.items[i] += share * (gain * side.samples.items[i] - track->samples.items[i]);
    }
}

static const tape_recording *scan_tracks(uint32_t channels, size_t count, const char *what) {
    tracks[0].rate = side.rate;
    tape_contents_free(&contents);
    contents = sides_scan(tracks, channels);
    side_free(&side);
    for (size_t i = 0; i < channels; i++)
        side_free(&tracks[i]);
    require(contents.recordings.count == count, "%s: %zu programs were found", what,
            contents.recordings.count);
    return contents.recordings.items;
}

TEST(a_signal_is_followed_from_channel_to_channel) {
    static const double fades[] = {1e-6, 0.01, 0.5};
    static const double moves[] = {-0.6, -0.03, 0.04, 0.3, 1.1}; /* from the start of the data */
    static const float gains[] = {1, -1, 0.2F, 1};
    for (uint64_t seed = 0; seed < 30; seed++) {
        const uint32_t channels = seed == 7 ? TAPE_MAX_CHANNELS : 2 + seed % 2;
        const double fade = fades[seed % 3];
        make_program(data, seed);
        const double start = side_add_program(&side, data, 512, 3000);
        const double there = start + moves[seed % 5];
        const double back = start + 3.9 + 0.013 * (double)seed;
        if (seed % 6 == 3) { /* the channels are swapped */
            tracks[0].rate = side.rate;
            side_add_music(&tracks[0], 6, seed);
        }
        send_to(0, -1, there, fade, 1);
        send_to(channels - 1, there, back, fade, gains[seed % 4]);
        send_to(channels - 2, back, 100, fade, 1);
        const char *what = formatted("move %d", (int)seed);
        const tape_recording *r = scan_tracks(channels, 1, what);
        check_exact(r, data, 512, what);
        assert_int_equal(r->channel, channels - 1);
    }
}

TEST(each_channel_may_hold_a_program_of_its_own) {
    for (uint64_t seed = 0; seed < 6; seed++) {
        make_program(data, seed);
        make_program(other, seed + 10);
        side_add_program(&side, data, 512, LEADER);
        send_to(2, -1, 100, 1, 1);
        send_to(1, -1, 100, 1, 0.02F); /* crosstalk */
        side_free(&side);
        side_add_silence(&side, 0.2 + (double)seed);
        side_add_program(&side, other, 512, LEADER);
        send_to(0, -1, 100, 1, 1);
        const tape_recording *r = scan_tracks(3, 2, formatted("seed %d", (int)seed));
        check_exact(&r[0], data, 512, "first");
        check_exact(&r[1], other, 512, "second");
        assert_true(r[0].channel == 2 && r[1].channel == 0);
    }
}

TEST(music_and_noise_hold_no_program) {
    side_add_music(&side, 200, 7);
    side_add_silence(&side, 20);
    side_wear(&side, &(tape_wear){.hiss = 0.05, .hum = 0.1}, 7);
    scan_expecting(0, "music");
}

SUITE(T(any_bytes_survive_a_round_trip_at_any_rate),
      T(a_coarsely_sampled_tape_ends_whole_wherever_the_silence_begins),
      T(a_page_of_any_one_byte_survives_too), T(worn_tapes_decode_exactly),
      T(every_program_is_found_among_silence_and_music),
      T(a_dropout_is_reported_and_later_bytes_keep_their_addresses),
      T(a_chirp_at_the_leaders_pitch_does_not_split_a_program),
      T(so_they_do_when_the_next_leader_follows_at_once), T(so_they_do_after_several_short_ones),
      T(and_after_a_transfer_that_stalled_or_skipped),
      T(music_that_follows_a_program_adds_nothing_to_it), T(damage_at_either_end_is_placed_too),
      T(a_parity_error_marks_that_byte_alone), T(two_copies_repair_each_other),
      T(another_version_of_a_program_repairs_nothing),
      T(a_hopeless_tape_is_never_passed_off_as_good), T(print_through_adds_no_page_and_no_program),
      T(nor_does_it_hide_damage_or_a_cut), T(a_faint_page_or_a_faint_copy_is_no_echo),
      T(a_page_that_has_only_begun_is_cut_short), T(a_program_needs_no_leader),
      T(a_missing_start_is_reported_and_the_rest_keeps_its_addresses),
      T(a_signal_is_followed_from_channel_to_channel),
      T(each_channel_may_hold_a_program_of_its_own), T(music_and_noise_hold_no_program))
