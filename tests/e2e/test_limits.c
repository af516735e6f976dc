/* Input past a limit is refused with its cause, within a cap on memory and on CPU time. */
#include <sndfile.h>

#include "frontend/host/firmware_store.h"
#include "tests/support/tapes.h"

#define RUN "cosmac --headless --frames 1 "

/* AddressSanitizer reserves terabytes of addresses, so there the cap is on resident memory.
 * Valgrind's own memory would count too, so under it there is none. */
static const char *caps(int megabytes) {
    if (!getenv("UNDER_VALGRIND") && sh("ulimit -v 200000; cosmac --version").status == 0)
        return formatted("ulimit -t 20; ulimit -v %d;", megabytes * 1024);
    return formatted("ulimit -t 300; ASAN_OPTIONS=$ASAN_OPTIONS:hard_rss_limit_mb=%d;",
                     megabytes + 1000);
}

static void assert_refused_within(int megabytes, const char *command, const char *cause) {
    assert_contains(sh_expect(1, "%s %s", caps(megabytes), command).err, cause);
}

static void assert_refused(const char *command, const char *cause) {
    assert_refused_within(150, command, cause);
}

TEST(an_endless_pipe_or_device) {
    static const char *const readers[] = {RUN "-",
                                          RUN "--monitor -",
                                          RUN "--interpreter -",
                                          RUN "--tape -",
                                          RUN "--symbols -",
                                          "cosmac debug --headless",
                                          "cosmac asm - -o out",
                                          "cosmac disasm -",
                                          "cosmac timing --against -",
                                          "cosmac tape info -",
                                          "cosmac firmware add -"};
    for (size_t i = 0; i < COUNT_OF(readers); i++)
        assert_refused(formatted("yes 2>/dev/null | %s", readers[i]), "the limit is 16 MB");
    assert_refused(RUN "/dev/zero", "the limit is 16 MB");
    assert_refused_within(600, "{ printf '\\211VIPSAV\\n'; cat /dev/zero; } | " RUN "-",
                          "the limit is 256 MB");
}

/* The copy of piped audio goes to disk, which the test fills early. */
TEST(endless_audio_takes_no_memory) {
    assert_refused("ulimit -f 400000; { printf RIFF0000WAVE; cat /dev/zero; } | cosmac tape info -",
                   "cannot make a temporary copy");
}

TEST(an_include_loop_or_avalanche) {
    put_text("a.asm", " include b.asm\n");
    put_text("b.asm", " include a.asm\n");
    assert_refused("cosmac asm a.asm -o out", "include itself?");
    assert_refused(RUN "a.asm", "include itself?");
    put_text("device.asm", " include /dev/zero\n");
    assert_refused("cosmac asm device.asm -o out", "cannot include");
    sh_ok("for i in 1 2 3 4 5 6 7 8 9; do yes \" include $((i + 1))\" | head -n 30 >$i; done");
    put_text("10", ";\n");
    assert_refused("cosmac asm 1 -o out", "more than 500000 lines");
    sh_ok("head -c 8000000 /dev/zero | tr '\\0' ';' >10");
    assert_refused("cosmac asm 1 -o out", "more than 16 MB");
}

TEST(a_zip_bomb) {
    sh_ok("head -c 200000000 /dev/zero | zip -q -1 bomb.zip - && mkdir many && "
          "(cd many && seq 300 | split -l 1 -a 3) && zip -qj many.zip many/*");
    assert_refused("cosmac firmware add bomb.zip", "the limit of 128 KB");
    assert_refused("cat bomb.zip | cosmac firmware add -", "the limit of 128 KB");
    assert_refused(RUN "--monitor many.zip", "the limit of 256 members");
    assert_refused(RUN "bomb.zip", "the limit is 16 MB");
    assert_refused("head -c 100000000 /dev/zero | gzip -1 | " RUN "-", "the limit is 16 MB");
    sh_ok("head -c 15000000 /dev/zero >z && for i in 1 2 3 4; do ln z z$i; done && zip -qm -1 "
          "wide.zip z*");
    assert_refused(RUN "wide.zip", "the limit of 64 MB");
}

TEST(deep_nesting_and_long_lines) {
    sh_ok("(printf ' DB '; head -c 900 /dev/zero | tr '\\0' '(') >deep.asm && "
          "sed 's/DB/print/' deep.asm >deep && head -c 3000000 /dev/zero | tr '\\0' x >long");
    assert_refused("cosmac asm deep.asm -o out", "nested too deeply");
    assert_refused("cosmac debug --headless --script deep", "nested too deeply");
    assert_refused("cosmac asm long -o out", "longer than 1023");
    assert_refused("cosmac debug --headless --script long", "limited to 1023");
}

TEST(too_many_lines_rows_names_or_stops) {
    assert_refused("yes '0200 1200' | head -n 200001 | " RUN "--as hex -", "200000 lines");
    assert_refused("(echo opcode,cycles; yes C2,3 | head -n 100001) | cosmac timing --against -",
                   "100000 rows");
    assert_refused("seq 65537 | sed 's/.*/n&:/' | cosmac asm - -o out", "at most 65536 names");
    assert_refused("yes 'break 0' | head -n 1001 | cosmac debug --headless -q", "at most 1000");
}

/* Each of these lines has to know the next address that has bytes. */
TEST(a_listing_within_the_limit_takes_one_pass) {
    sh_ok("%s (echo '0200: 1202'; yes '0202: 12G4' | head -n 199000; echo '0202: 1202') | " RUN
          "--as hex -",
          caps(150));
}

static void count_image(void *count, const found_firmware *found) {
    ++*(size_t *)count;
}

static size_t images_on_shelf(void) {
    size_t count = 0;
    setenv("COSMAC_FIRMWARE", "shelf", 1);
    user_firmware.visit_all(NULL, count_image, &count);
    unsetenv("COSMAC_FIRMWARE");
    return count;
}

TEST(a_firmware_folder_is_searched_up_to_its_limits) {
    sh_ok("mkdir shelf && { od -An -v -tx1 $PROJECT/firmware/chip8.bin; yes '          '; } | "
          "head -c 262144 >shelf/0");
    assert_int_equal(images_on_shelf(), 1);
    sh_ok("echo >>shelf/0");
    assert_int_equal(images_on_shelf(), 0);
    sh_ok("rm shelf/0 && tee $(seq -f shelf/%%g 512) <$PROJECT/firmware/chip8.bin >/dev/null");
    assert_int_equal(images_on_shelf(), 512);
    sh_ok("cp shelf/1 shelf/513");
    assert_int_equal(images_on_shelf(), 512);
}

TEST(a_tape_that_is_too_long) {
    /* Five hours of 8-bit samples at 8 kHz, which take no room on the disk. */
    sh_ok("printf 'RIFF0000WAVEfmt \\20\\0\\0\\0\\1\\0\\1\\0@\\37\\0\\0@\\37\\0\\0\\1\\0\\10\\0"
          "data\\0\\0\\0\\0' >long.wav && dd of=long.wav bs=1 seek=144000000 </dev/null");
    assert_refused("cosmac tape info long.wav", "the limit of 4 hours");
}

TEST(a_recording_that_no_vip_could_hold) {
    static uint8_t bytes[(TAPE_MAX_PAGES + 1) * 256];
    tape_side side = {.rate = 22050};
    fill_randomly(bytes, sizeof bytes, 1);
    side_add_program(&side, bytes, sizeof bytes, 1500);
    side_write(&side, "large.wav", SF_FORMAT_WAV | SF_FORMAT_PCM_U8, 1, (const float[]){0.5F});
    side_free(&side);
    assert_refused("cosmac tape info large.wav", "longer than the 128 pages");
}

SUITE(T(an_endless_pipe_or_device), T(endless_audio_takes_no_memory),
      T(an_include_loop_or_avalanche), T(a_zip_bomb), T(deep_nesting_and_long_lines),
      T(too_many_lines_rows_names_or_stops), T(a_listing_within_the_limit_takes_one_pass),
      T(a_firmware_folder_is_searched_up_to_its_limits), T(a_tape_that_is_too_long),
      T(a_recording_that_no_vip_could_hold))
