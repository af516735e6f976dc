/* Audio files as people really have them: damaged, joined, cut short, and from phones. */
#include <sndfile.h>
#include <unistd.h>

#include "frontend/host/audio/parts.h"
#include "tests/support/tapes.h"
#include "vip/program/audio_format.h"

#define FFMPEG "ffmpeg -nostdin -v error -y "

enum { LEADER = 1200, PAGE = 256 };

static const char *const CODECS[] = {"flac", "ogg", "opus", "mp3"};

/* 1.wav, 2.wav and 3.wav hold a page each, and last about 3.5 s. side.wav is the three in a row. */
static void make_tapes(void) {
    if (access("side.wav", F_OK) == 0)
        return;
    for (int i = 1; i <= 3; i++) {
        tape_side side = {.rate = 44100};
        uint8_t page[PAGE];
        fill_randomly(page, PAGE, i);
        put_bytes(formatted("%d.bin", i), page, PAGE);
        side_add_program(&side, page, PAGE, LEADER);
        side_add_silence(&side, 0.5);
        side_write(&side, formatted("%d.wav", i), SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1,
                   (const float[]){0.4F});
        side_free(&side);
    }
    sh_ok(
        "sox 1.wav 2.wav 3.wav side.wav && " FFMPEG "-i side.wav side.flac -q:a 6 "
        "-page_duration 200000 side.ogg -b:a 128k -page_duration 200000 side.opus -q:a 0 side.mp3 "
        "-b:a 192k -movflags faststart side.m4a");
}

/* Gives what was said on the way. */
static const char *assert_program(const char *file, int number, int wanted) {
    return sh_ok("cosmac tape decode %s --program %d -o bin && cmp bin %d.bin", file, number,
                 wanted)
        .err;
}

static void assert_clean(const char *file, size_t programs) {
    const shell_result info = sh_ok("cosmac tape info %s --json", file);
    require(!*info.err && count_of(info.out, "\"damaged_bytes\": 0") == programs &&
                strstr(info.out, "\"unread\": []"),
            "%s:\n%s%s", file, info.err, info.out);
}

static double start_of_third(const char *json) {
    const char *third = strstr(json, "\"number\": 3");
    require(third, "no third program in:\n%s", json);
    return json_number(third, "start");
}

static void spoil(const char *from, const char *to, double share, size_t count) {
    const byte_list bytes = file_bytes(from);
    fill_randomly(bytes.items + (size_t)(share * (double)bytes.count), count, 7);
    put_bytes(to, bytes.items, bytes.count);
}

TEST(whole_files_are_read_in_silence_and_to_the_sample) {
    make_tapes();
    const double seconds = json_number(sh_ok("cosmac tape info side.wav --json").out, "seconds");
    for (size_t i = 0; i < COUNT_OF(CODECS); i++) {
        const shell_result info = sh_ok("cosmac tape info side.%s --json", CODECS[i]);
        assert_string_equal(info.err, "");
        assert_near(json_number(info.out, "seconds"), seconds, 0.0011);
        assert_int_equal(count_of(info.out, "\"damaged_bytes\": 0"), 3);
    }
}

TEST(damage_is_placed_and_later_times_stay_true) {
    make_tapes();
    const double third = start_of_third(sh_ok("cosmac tape info side.wav --json").out);
    static const struct {
        const char *file;
        size_t bytes;
        double margin;
    } cases[] = {{"side.flac", 1, 0.002},    {"side.flac", 30000, 0.002}, {"side.ogg", 1, 0.002},
                 {"side.opus", 5000, 0.002}, {"side.mp3", 5000, 0.002},   {"side.m4a", 3000, 0.03}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        spoil(cases[i].file, "bad", 0.5, cases[i].bytes);
        const shell_result info = sh_ok("cosmac tape info bad --json");
        assert_contains(info.err, "the file is damaged");
        assert_int_equal(count_of(info.err, "\n"), count_of(info.err, "warning: bad: "));
        assert_near(json_number(info.out, "from"), 5, 1.2);
        assert_near(start_of_third(info.out), third, cases[i].margin);
        assert_int_equal(count_of(info.out, "\"damaged_bytes\": 0"), 2);
    }
}

TEST(bytes_that_vanished_are_noticed_even_where_the_decoder_says_nothing) {
    make_tapes();
    sh_ok(FFMPEG "-i side.wav -b:a 256k side.ts");
    const double third = start_of_third(sh_ok("cosmac tape info side.wav --json").out);
    static const char *const kinds[] = {"ts", "mp3"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const size_t half = file_bytes(formatted("side.%s", kinds[i])).count / 2;
        const shell_result info =
            sh_ok("F=side.%s; { head -c %zu $F; tail -c +%zu $F; } | cosmac tape info - --json",
                  kinds[i], half, half + 9000);
        assert_contains(info.err, "the file is damaged");
        assert_lacks(info.err, "cut short");
        assert_near(start_of_third(info.out), third, 0.04);
    }
}

/* Each sync word claims a long frame, which has to be tried. */
TEST(a_file_of_false_sync_words_is_got_through) {
    make_tapes();
    static const char *const cases[][2] = {{"ogg", "OggS\\0%.0s\\377\\377\\377\\377"},
                                           {"flac", "\\377\\370%.0s\\311\\10\\0\\225\\2"},
                                           {"mp3", "\\377\\373%.0s\\340\\0\\0"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(sh_ok("{ cat side.%s; printf '%s' $(seq 100000); cat side.flac; } | cosmac "
                              "tape info -",
                              cases[i][0], cases[i][1])
                            .out,
                        "6 programs");
}

TEST(a_truncated_file_says_where_it_stops) {
    make_tapes();
    sh_ok("sox side.wav side.aiff");
    static const char *const kinds[] = {"wav", "aiff", "flac", "mp3", "ogg", "opus"};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const byte_list bytes = file_bytes(formatted("side.%s", kinds[i]));
        put_bytes("cut", bytes.items, bytes.count / 2);
        const char *said = assert_program("cut", 1, 1);
        assert_contains(said, "cut short at 0:0");
        if (i < 4)
            assert_contains(said, "runs to 0:10.");
        assert_contains(
            assert_program(formatted("- <$(cat cut side.%s >both; echo both)", kinds[i]), 5, 3),
            "cut short at 0:0");
    }
    assert_contains(sh_ok("head -c 100000 side.m4a | cosmac tape info -").err, "(ffmpeg: ");
}

TEST(a_program_cut_just_after_a_page_does_not_pass_for_whole) {
    uint8_t pages[2 * PAGE];
    fill_randomly(pages, sizeof pages, 4);
    tape_side side = {.rate = 44100};
    const double start = side_add_program(&side, pages, sizeof pages, LEADER);
    side_write(&side, "two.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16, 1, (const float[]){0.4F});
    side_free(&side);
    for (int extra = 0; extra <= 2; extra += 2) {
        const int size =
            44 + 2 * (int)(44100 * (start + byte_seconds(pages, PAGE + extra) + 0.002));
        assert_contains(
            sh_expect(extra > 0, "head -c %d two.wav | cosmac tape decode - -o bin", size).err,
            extra ? "missing" : "may have had more pages");
    }
}

TEST(joined_files_are_all_read_whatever_their_rates_and_channels) {
    make_tapes();
    static const char *const kinds[] = {"wav", "aiff", "flac", "ogg", "mp3", "m4a"};
    char first[400] = "";
    char second[400] = "";
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        text_append(first, sizeof first, " -ar 22050 -q:a %d a.%s", i == 4 ? 0 : 8, kinds[i]);
        text_append(second, sizeof second, " -af 'pan=stereo|c1=c0' -ar 48000 -b:a 256k b.%s",
                    kinds[i]);
    }
    sh_ok(FFMPEG "-i 1.wav %s && " FFMPEG "-i 2.wav %s", first, second);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        sh_ok("cat a.%s b.%s >joined", kinds[i], kinds[i]);
        assert_clean("joined", 2);
    }
    sh_ok(FFMPEG "-i 2.wav -b:a 256k -id3v2_version 0 bare.mp3 && cat a.wav bare.mp3 >joined");
    assert_clean("joined", 2);
    sh_ok("{ cat a.mp3; printf 'TAG%%125s' ''; cat b.flac a.ogg a.ogg b.wav b.mp3; } >mixed");
    assert_clean("mixed", 6);
    assert_program("mixed", 6, 2);
    sh_ok("{ cat 1.wav; head -c 30 2.wav; cat side.flac; } >mixed");
    assert_contains(assert_program("mixed", 4, 3), "a part of unknown length could not be read");
}

TEST(lengths_that_are_absent_or_wrong_do_not_matter) {
    make_tapes();
    /* The first frames are the largest, so a length estimated from them is far too short. */
    sh_ok("sox -R -n -r 44100 -b 16 noise.wav synth 2 whitenoise vol 0.5 pad 0 8 && sox noise.wav "
          "1.wav long.wav && " FFMPEG "-i long.wav -q:a 2 -write_xing 0 -id3v2_version 0 bare.mp3");
    assert_clean("bare.mp3", 1);
    sh_ok("cat side.mp3 bare.mp3 >stale.mp3 && tail -c +1000 stale.mp3 >midframe.mp3");
    assert_clean("stale.mp3", 4);
    assert_program("midframe.mp3", 4, 1);
    sh_ok(FFMPEG "-i 1.wav -f flac pipe:3 -f aiff pipe:4 -f wav pipe:5 -f au pipe:6 -f caf pipe:7 "
                 "-f w64 pipe:8 3>s3 4>s4 5>s5 6>s6 7>s7 8>s8");
    for (int i = 3; i <= 8; i++)
        assert_clean(formatted("s%d", i), 1);
    const byte_list flac = file_bytes("side.flac");
    memcpy(flac.items + 22, "\0\0\1\0", 4);
    put_bytes("short.flac", flac.items, flac.count);
    assert_clean("short.flac", 3);
}

/* The file is mostly a hole. Reading it takes seconds, so libsndfile is asked what it will read. */
TEST(a_wav_whose_length_has_wrapped_is_seen_whole) {
    static const char header[] = "RIFF\x2C\4\0\0WAVEfmt \x10\0\0\0\3\0\x10\0\0\xEE\2\0\0\0\x77\1"
                                 "\x80\0\x40\0data\0\4\0\0";
    static const char tail[] = "\0\0\0\0\0\0\xE0\x3FLIST\4\0\0\0INFO";
    const int64_t length = (INT64_C(1) << 32) + 1024;
    FILE *file = tmpfile();
    fwrite(header, 1, sizeof header - 1, file);
    fseeko(file, length - 8, SEEK_CUR);
    fwrite(tail, 1, sizeof tail - 1, file);
    fflush(file);
    audio_parts *parts = allocate(1, sizeof *parts);
    parts->bytes = (audio_bytes){.descriptor = fileno(file), .size = ftello(file), .name = ""};
    vip_error error;
    require(audio_parts_find(parts, &error), "%s", error.text);
    assert_int_equal(parts->list.count, 1);
    assert_int_equal(parts->list.items[0].part.stated_frames, length / 128);
    audio_parts_free(parts);
    free(parts);
    fclose(file);
}

TEST(the_last_of_sixteen_channels_is_heard) {
    make_tapes();
    sh_ok("sox 1.wav wide.wav remix 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1");
    assert_program("wide.wav", 1, 1);
}

TEST(other_formats_go_through_ffmpeg) {
    make_tapes();
    sh_ok(FFMPEG "-i 1.wav -f lavfi -i color=s=32x32:d=3 -b:a 192k x.aac -vn -b:a 192k x.wma "
                 "-c:v mpeg4 -c:a flac x.mkv -c:v mpeg4 -c:a pcm_s16le x.avi -b:a 256k x.ts "
                 "-c:a flac x.oga -c:a libmp3lame -b:a 256k mp3.wav -c:a ac3 -b:a 256k ac3.wav "
                 "-an -c:v mpeg4 mute.mp4");
    static const char *const files[] = {"x.aac", "x.wma", "x.mkv",   "x.avi",
                                        "x.ts",  "x.oga", "mp3.wav", "ac3.wav"};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        assert_lacks(assert_program(files[i], 1, 1), "warning");
    assert_contains(sh_expect(1, "cosmac mute.mp4").err, "no sound track");
    assert_contains(sh_expect(1, "head -c 32 side.m4a | cosmac tape info -").err, "(ffmpeg: ");
    sh_ok("cp side.m4a large.m4a && printf '\\0\\0\\0\\0free' >>large.m4a && dd if=/dev/null "
          "of=large.m4a bs=1000000 seek=20");
    assert_program("large.m4a", 3, 3);
}

TEST(a_name_stays_a_name_with_ffmpeg_and_in_the_advice_without_it) {
    make_tapes();
    sh_ok(FFMPEG "-i 1.wav -b:a 192k one.m4a");
    static const char *const names[][2] = {{"-i.m4a", "./-i.m4a"},
                                           {"it's;b.m4a", "'it'\\''s;b.m4a'"},
                                           {"concat:a|b", "'./concat:a|b'"}};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        put_text("name", names[i][0]);
        sh_ok("N=$(cat name); cp -- one.m4a \"$N\"; cosmac tape decode -o bin -- \"$N\" && cmp bin "
              "1.bin");
        const char *said = sh_expect(1, "N=$(cat name); PATH=$PWD $COSMAC tape info -- \"$N\"").err;
        assert_contains(said, "M4A file needs ffmpeg");
        assert_contains(said, formatted("ffmpeg -i %s tape.wav", names[i][1]));
    }
    put_text("list.m4a", "ffconcat version 1.0\nfile 1.wav\n");
    sh_expect(1, "cosmac tape info list.m4a");
}

TEST(an_ffmpeg_that_dies_is_reported) {
    make_tapes();
    sh_ok("mkdir -p mock && sox side.wav -e float -b 32 side.au");
    put_text("mock/ffmpeg", "#!/bin/sh\nhead -c 800000 side.au\nexit 1\n");
    const char *said =
        sh_ok("chmod +x mock/ffmpeg; PATH=$PWD/mock:$PATH cosmac tape info side.m4a").err;
    assert_contains(said, "at 0:04.5");
    assert_contains(said, "ffmpeg failed");
}

TEST(programs_texts_and_pictures_are_not_audio) {
    static const char *const texts[] = {"MAC  MACRO\n", "ID3 EQU 3\n", "fLaC is a format\n",
                                        "the mdat box\n", "#!AMR\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_null(audio_format_of((const uint8_t *)texts[i], strlen(texts[i])));
    assert_null(audio_format_of((const uint8_t *)"\0\0\0\30ftypheic", 12));
    assert_null(audio_format_of((const uint8_t *)"\0\0\0\30ftypavif", 12));
    static uint8_t bytes[AUDIO_HEAD_BYTES];
    for (size_t seed = 0; seed < 100; seed++) {
        fill_randomly(bytes, sizeof bytes, seed);
        memcpy(bytes, seed % 2 ? "\xFF\xFB\x90" : "\xFF\xF1\x50", 3);
        assert_null(audio_format_of(bytes, seed % 4 < 2 ? 8192 : sizeof bytes));
    }
    memset(bytes, 0x47, sizeof bytes);
    bytes[sizeof bytes - 1] = 0;
    assert_null(audio_format_of(bytes, sizeof bytes));
}

SUITE(T(whole_files_are_read_in_silence_and_to_the_sample),
      T(damage_is_placed_and_later_times_stay_true),
      T(bytes_that_vanished_are_noticed_even_where_the_decoder_says_nothing),
      T(a_file_of_false_sync_words_is_got_through), T(a_truncated_file_says_where_it_stops),
      T(a_program_cut_just_after_a_page_does_not_pass_for_whole),
      T(joined_files_are_all_read_whatever_their_rates_and_channels),
      T(lengths_that_are_absent_or_wrong_do_not_matter),
      T(a_wav_whose_length_has_wrapped_is_seen_whole), T(the_last_of_sixteen_channels_is_heard),
      T(other_formats_go_through_ffmpeg),
      T(a_name_stays_a_name_with_ffmpeg_and_in_the_advice_without_it),
      T(an_ffmpeg_that_dies_is_reported), T(programs_texts_and_pictures_are_not_audio))
