/* Tapes through the command line. */
#include <sndfile.h>

#include "tests/support/listening.h"
#include "tests/support/tapes.h"

enum { WAV = SF_FORMAT_WAV | SF_FORMAT_PCM_16, LEADER = 3000 };

static const float MONO[] = {0.5F};
static tape_side side = {.rate = 44100};
static uint8_t data[5120];

/* Random bytes after a loop at 0000, so that they stay as they are when run. */
static double add_program(size_t size, uint64_t seed) {
    fill_randomly(data, sizeof data, seed);
    memcpy(data, ((uint8_t[]){0xF8, 0x00, 0xB3, 0xA3, 0x30, 0x04}), 6);
    return side_add_program(&side, data, size, LEADER);
}

static void write_wav(const char *path) {
    side_write(&side, path, WAV, 1, MONO);
    side_free(&side);
}

static void assert_holds(const char *path, size_t size) {
    const byte_list bytes = file_bytes(path);
    assert_true(bytes.count >= size);
    assert_memory_equal(bytes.items, data, size);
}

TEST(outside_tapes_decode_and_run_like_their_images_on_both_monitors) {
    need_data();
    sh_ok("for t in driving brix-mame kaleidoscope-8bit; do T=$DATA/tapes/$t; cosmac tape decode "
          "$T.wav -o bin && cmp bin $T.bin || exit 1;"
          "for m in open $DATA/firmware/monitor.rom; do R=\"cosmac --headless --frames 200 "
          "--monitor $m --dump-ram - --dump-screen - --dump-state -\";"
          "$R $T.bin >a && $R $T.wav >b && $R --tape-raw $T.wav >c && cmp a b && cmp a c && grep "
          "-aq '#\\.' a || exit 1; done; done");
    assert_contains(sh_expect(1, "cosmac $DATA/tapes/other-machine.wav").err, "not a VIP tape");
}

TEST(every_container_rate_and_channel_layout_loads_unaided) {
    static const struct {
        double rate;
        int format, channels;
        float gains[4];
    } cases[] = {{44100, WAV, 1, {-0.5F}},
                 {44100, WAV, 2, {0, 0.5F}},
                 {48000, WAV, 2, {0.5F, -0.5F}},
                 {22050, WAV, 4, {0, 0, 0, 0.5F}},
                 {96000, SF_FORMAT_WAV | SF_FORMAT_FLOAT, 2, {0.001F, 0}},
                 {8000, SF_FORMAT_WAV | SF_FORMAT_PCM_U8, 1, {0.5F}},
                 {192000, SF_FORMAT_FLAC | SF_FORMAT_PCM_24, 1, {0.5F}},
                 {32000, SF_FORMAT_AIFF | SF_FORMAT_PCM_16, 1, {0.5F}},
                 {44100, SF_FORMAT_OGG | SF_FORMAT_VORBIS, 1, {0.5F}},
                 {44100, SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III, 2, {0.5F, 0.4F}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        side.rate = cases[i].rate;
        add_program(256, i);
        side_write(&side, "tape", cases[i].format, cases[i].channels, cases[i].gains);
        side_free(&side);
        sh_ok(i % 2 ? "cat tape | cosmac --headless --frames 1 - --dump-ram ram"
                    : "cosmac --headless --frames 1 tape --dump-ram ram");
        assert_holds("ram", 256);
    }
    side.rate = 44100;
}

TEST(stray_chunks_and_wrong_lengths_do_not_matter) {
    add_program(256, 1);
    write_wav("good.wav");
    static const uint32_t lengths[] = {0, 1000, 0x7FFFFFFF, 0xFFFFFFFF};
    for (size_t i = 0; i < 2 * COUNT_OF(lengths); i++) {
        const byte_list wav = file_bytes("good.wav");
        memcpy(wav.items + (i % 2 ? 4 : 40), &lengths[i / 2], 4);
        put_bytes("bad.wav", wav.items, wav.count);
        sh_ok("{ head -c 36 bad.wav; printf 'odd \\003\\0\\0\\0abc\\0'; tail -c +37 bad.wav; } "
              ">worse.wav; cosmac tape decode worse.wav -o bin");
        assert_holds("bin", 256);
    }
    assert_contains(sh_expect(1, "head -c 30 good.wav | cosmac tape info -").err,
                    "cannot read it as audio");
    assert_contains(sh_expect(1, "head -c 90000 good.wav | cosmac tape info -").err,
                    "a leader tone is heard");
}

TEST(the_second_program_loads_and_the_firsts_damage_is_reported) {
    side_erase(&side, add_program(512, 1) + byte_seconds(data, 0x123) + 0.001, 0.02);
    side_add_silence(&side, 1);
    add_program(256, 2);
    write_wav("side.wav");
    sh_ok("cosmac --headless --frames 1 side.wav --program 2 --dump-ram ram");
    assert_holds("ram", 256);
    assert_contains(sh_expect(1, "cosmac tape decode side.wav -o bin").err, "at 0:04.");
    assert_int_equal(file_bytes("bin").count, 512);
    assert_contains(sh_expect(1, "cosmac --headless --frames 1 side.wav").err, "address 012");
    assert_contains(sh_expect(1, "cosmac tape encode side.wav -o copy.wav").err, "damaged data");
    assert_contains(sh_expect(1, "cosmac side.wav --program 3").err, "the tape holds 2");
    const char *json = sh_ok("cosmac tape info side.wav --format json --plot plot.png").out;
    assert_true(json_number(json, "pages") == 2 && count_of(json, "\"pages\"") == 2);
    assert_near(json_number(json, "address"), 0x123, 1);
    assert_memory_equal(file_text("plot.png"), "\x89PNG", 4);
    assert_contains(sh_ok("cosmac tape info side.wav").out, "damaged (dropout)");
}

TEST(one_channel_repairs_the_other) {
    const double start = add_program(1024, 3);
    SNDFILE *file = sf_open("stereo.wav", SFM_WRITE,
                            &(SF_INFO){.samplerate = 44100, .channels = 2, .format = WAV});
    for (size_t i = 0; i < side.samples.count; i++) {
        const int tenth = (int)(10 * ((double)i / 44100 - start));
        const float sample = side.samples.items[i] / 2;
        sf_writef_float(file, (float[]){tenth == 20 ? 0 : sample, tenth == 60 ? 0 : sample}, 1);
    }
    sf_close(file);
    side_free(&side);
    assert_contains(sh_ok("cosmac tape decode stereo.wav -o bin").err, "repaired");
    assert_holds("bin", 1024);
}

TEST(an_outside_tape_survives_an_echo_a_change_of_channel_and_the_loss_of_its_leader) {
    need_data();
    static const char *const edits[] = {
        "sox $T.wav x.wav gain -9 pad 0 4 echo 1 1 1500 0.1",
        "sox $T.wav l.wav trim 0 20 && sox $T.wav r.wav trim 20 pad 20 && sox -M l.wav r.wav x.wav",
        "sox $T.wav x.wav trim 8.2775"};
    for (size_t i = 0; i < COUNT_OF(edits); i++)
        assert_contains(
            sh_ok("T=$DATA/tapes/driving; %s && cosmac tape decode x.wav -o bin && cmp bin $T.bin",
                  edits[i])
                .err,
            "program 1 of 1");
}

TEST(a_lost_leader_is_noted_and_a_missing_start_is_an_error) {
    side_cut(&side, 0, add_program(512, 8));
    write_wav("bare.wav");
    assert_contains(sh_ok("cosmac --headless --frames 1 bare.wav --dump-ram ram").err, "no leader");
    assert_holds("ram", 512);
    assert_contains(sh_expect(1, "cosmac --headless --frames 1 --tape-raw bare.wav").err,
                    "a real VIP would not read");
    const double start = add_program(512, 8);
    side_cut(&side, 0, start + byte_seconds(data, 0x40) - 0.002);
    write_wav("late.wav");
    assert_contains(sh_expect(1, "cosmac tape decode late.wav -o bin").err,
                    "0000-003F: 64 bytes missing (the start is missing");
    memset(data, 0, 0x40);
    assert_holds("bin", 512);
}

TEST(raw_playback_takes_the_programs_channel_and_passes_low_tones) {
    add_program(256, 9);
    side_write(&side, "third.wav", WAV, 4, (float[]){0, 0, 0.5F, 0});
    side_free(&side);
    sh_ok("cosmac --headless --frames 1 --tape-raw third.wav --dump-ram ram");
    assert_holds("ram", 256);
    add_program(256, 9);
    side_wear(&side, &(tape_wear){.hum = 1.2}, 0); /* a coupling of 100 Hz would halve this */
    write_wav("hum.wav");
    sh_expect(1, "cosmac --headless --frames 1 --tape-raw hum.wav");
}

TEST(raw_playback_says_whether_a_real_vip_would_read_the_tape) {
    add_program(256, 4);
    side_wear(&side, &(tape_wear){.speed_error = 0.6}, 0);
    write_wav("fast.wav");
    assert_contains(sh_expect(1, "cosmac --headless --frames 1 --tape-raw fast.wav").err,
                    "a real VIP would not read");
    sh_ok("cosmac --headless --frames 1 fast.wav");
    put_text("deaf.rom", "30 00");
    assert_contains(sh_expect(1, "cosmac --monitor deaf.rom fast.wav").err,
                    "did not start to read");
}

TEST(real_time_playback_is_audible_and_ends_in_the_same_state) {
    add_program(256, 5);
    write_wav("one.wav");
    sh_ok("R='cosmac --headless --frames 9 one.wav --dump-state - --dump-ram -'; $R >a && $R "
          "--tape-realtime --record-audio heard.wav >b && cmp a b");
    assert_near(strongest_hz(clip_between(listen_to("heard.wav"), 2.3, 2.5), 500, 4000),
                220080.0 / 112, 5);
    sh_ok("cosmac tape decode heard.wav -o bin");
    assert_holds("bin", 256);
}

TEST(a_program_too_long_for_the_monitor_is_loaded_directly) {
    add_program(sizeof data, 6);
    write_wav("long.wav");
    assert_contains(sh_ok("cosmac --headless --frames 1 long.wav --dump-ram ram").err,
                    "loaded directly");
    data[0xFFF] = 0xAA; /* the monitor's RAM probe */
    assert_holds("ram", sizeof data);
}

#define BY_HAND(command)                                                                           \
    "cosmac --headless --frames 1000 --keys C@0-5,0@20-25,0@40-45,0@60-65,0@80-85," command        \
    "@100-105,1@120-125"

TEST(encoding_adds_the_interpreter_and_names_the_keys) {
    put_text("loop.hex", "1200");
    assert_contains(sh_ok("cosmac tape encode loop.hex -o loop.wav").out, "0 0 0 0 B 3");
    sh_ok("cosmac tape decode loop.wav -o bin && cmp -n 512 bin $PROJECT/firmware/chip8.bin");
    assert_memory_equal(file_bytes("bin").items + 0x200, "\x12\0\0\0", 4);
    sh_ok("cosmac tape encode loop.hex -o - | cmp - loop.wav && cosmac --headless --frames 1 "
          "--tape-raw loop.wav");
    assert_contains(sh_expect(1, "cosmac tape encode loop.hex -o loop.wav").err, "--force");
    sh_ok("cosmac tape encode loop.hex -o loop.wav --force");
}

TEST(saving_and_loading_by_hand_and_no_save_is_lost) {
    add_program(256, 7);
    side_free(&side);
    put_bytes("page.bin", data, 256);
    sh_ok(BY_HAND("F") " page.bin --record-tape saved.wav");
    sh_ok(BY_HAND("B") " --tape saved.wav --dump-ram ram");
    assert_holds("ram", 256);
    sh_ok(BY_HAND("B") " --tape saved.wav --tape-raw --dump-ram ram");
    assert_holds("ram", 256);
    assert_contains(sh_expect(1, BY_HAND("F") " --record-tape saved.wav").err, "already exists");
    assert_contains(sh_ok(BY_HAND("B")).err, "there is no tape in the deck");
    assert_contains(sh_ok(BY_HAND("F") " page.bin").err, "the save is in vip-save-1.wav");
    assert_contains(sh_expect(1, BY_HAND("F") " page.bin --record-tape no/such/folder.wav").err,
                    "vip-save-2.wav");
    for (int i = 1; i <= 2; i++) {
        sh_ok("cosmac tape decode vip-save-%d.wav -o bin", i);
        assert_holds("bin", 256);
    }
}

TEST(decoding_to_the_name_of_another_format_is_pointed_out) {
    sh_ok("cosmac tape encode --demo bricks -o bricks.wav");
    assert_lacks(sh_ok("cosmac tape decode bricks.wav -o named.bin").err, "warning");
    assert_contains(sh_ok("cosmac tape decode bricks.wav -o named.WAV").err, "the name says audio");
    assert_contains(sh_ok("cosmac tape decode bricks.wav -o named.hex").err, "says Intel HEX");
    sh_ok("cmp named.bin named.WAV && cmp named.bin named.hex");
}

TEST(audio_beyond_the_limits_is_refused) {
    side.rate = 4000;
    side_add_silence(&side, 1);
    write_wav("slow.wav");
    assert_contains(sh_expect(1, "cosmac slow.wav").err, "8000 to 192000 Hz");
    side.rate = 8000;
    side_add_silence(&side, 1);
    write_wav("endless.wav");
    side.rate = 44100;
    assert_contains(sh_expect(1, "cosmac endless.wav").err, "silent");
    sh_ok("dd if=/dev/null of=endless.wav bs=1000000 seek=240");
    assert_contains(sh_expect(1, "cosmac endless.wav").err, "limit of 4 hours");
}

SUITE(T(outside_tapes_decode_and_run_like_their_images_on_both_monitors),
      T(every_container_rate_and_channel_layout_loads_unaided),
      T(stray_chunks_and_wrong_lengths_do_not_matter),
      T(the_second_program_loads_and_the_firsts_damage_is_reported),
      T(one_channel_repairs_the_other),
      T(an_outside_tape_survives_an_echo_a_change_of_channel_and_the_loss_of_its_leader),
      T(a_lost_leader_is_noted_and_a_missing_start_is_an_error),
      T(raw_playback_takes_the_programs_channel_and_passes_low_tones),
      T(raw_playback_says_whether_a_real_vip_would_read_the_tape),
      T(real_time_playback_is_audible_and_ends_in_the_same_state),
      T(a_program_too_long_for_the_monitor_is_loaded_directly),
      T(encoding_adds_the_interpreter_and_names_the_keys),
      T(saving_and_loading_by_hand_and_no_save_is_lost),
      T(decoding_to_the_name_of_another_format_is_pointed_out),
      T(audio_beyond_the_limits_is_refused))
