/* The three jobs through <cosmac/session.h>, held to what the command does. */
#include "tests/support/tapes.h"
#include "vip/library/cosmac_session.h"

static const char SHOWS_A_KEY[] =
    " cpu chip8\n LD V0, K\n LD F, V0\n DRW V1, V1, 5\n LD ST, V0\ndone: JP done\n";
static const uint8_t DRAWS_A_C[] = {0x60, 0x0C, 0xF0, 0x29, 0xD1, 0x15, 0x12, 0x06};

static char messages[4096];

static void keep_message(void *context, cosmac_level level, const char *line) {
    text_append(messages, sizeof messages, "%s %s\n", level == COSMAC_NOTE ? "note" : "warning",
                line);
}

static cosmac_session *create(void) {
    cosmac_session *s = cosmac_session_create();
    messages[0] = '\0';
    cosmac_session_on_message(s, keep_message, NULL);
    return s;
}

static cosmac_session *with_source(const char *source) {
    cosmac_session *s = create();
    require(cosmac_session_open(s, "p.asm", source, strlen(source)), "%s", cosmac_session_error(s));
    return s;
}

static void run(cosmac_session *s, int frames) {
    while (frames-- > 0)
        assert_true(cosmac_session_run_frame(s));
}

static size_t pixels_of(cosmac_session *s, uint32_t colour) {
    const cosmac_screen *screen = cosmac_session_screen(s);
    size_t count = 0;
    for (uint32_t i = 0; i < screen->width * screen->height; i++)
        count += screen->pixels[i] == colour;
    return count;
}

#define assert_refused(s, call, reason)                                                            \
    do {                                                                                           \
        assert_false(call);                                                                        \
        assert_contains(cosmac_session_error(s), reason);                                          \
    } while (0)

TEST(a_state_is_the_commands_own_and_restores) {
    put_text("p.asm", SHOWS_A_KEY);
    sh_ok("cosmac p.asm --monitor open --headless --frames 20 --save-state p.state");
    const byte_list theirs = file_bytes("p.state");
    cosmac_session *s = with_source(SHOWS_A_KEY);
    assert_contains(messages, "note p.asm (assembler source): CHIP-8 program");
    run(s, 20);
    size_t size;
    const void *saved = cosmac_session_save(s, &size);
    assert_int_equal(size, theirs.count);
    assert_memory_equal(saved, theirs.items, size);

    assert_true(cosmac_session_press(s, 1, true) && cosmac_session_press(s, 1, false));
    run(s, 30);
    assert_int_equal(pixels_of(s, 0xFFFFFF), 4 * 8);
    assert_true(cosmac_session_open(s, NULL, saved, size));
    run(s, 30);
    assert_int_equal(pixels_of(s, 0xFFFFFF), 0);
    cosmac_session_destroy(s);
}

TEST(boards_give_colour) {
    cosmac_session *s = create();
    assert_true(cosmac_session_fit(s, "vp590", 0));
    assert_true(cosmac_session_open(s, "c.ch8", DRAWS_A_C, sizeof DRAWS_A_C));
    run(s, 10);
    assert_int_equal(pixels_of(s, 0x000000), 0);
    assert_refused(s, cosmac_session_fit(s, "vp999", 0), "not 'vp999'");
    assert_refused(s, cosmac_session_fit(s, NULL, 5), "RAM is");
    assert_refused(s, cosmac_session_press(s, 17, true), "is not fitted");
    assert_refused(s, cosmac_session_type(s, "A"), "is not fitted");
    assert_refused(s, cosmac_session_fit(s, "", 0), "no board");
    assert_true(cosmac_session_fit(s, "none", 2048));
    assert_true(cosmac_session_open(s, "c.ch8", DRAWS_A_C, sizeof DRAWS_A_C));
    assert_contains(messages, "; 2K");
    run(s, 10);
    assert_int_equal(pixels_of(s, 0x000000), 64 * 128 - 4 * 11);
    cosmac_session_destroy(s);
}

typedef struct {
    size_t samples, rises;
    bool is_high;
} listening;

static void count_rises(void *context, const float *samples, size_t count) {
    listening *heard = context;
    heard->samples += count;
    for (size_t i = 0; i < count; i++) {
        heard->rises += !heard->is_high && samples[i] > 0.02F;
        heard->is_high = samples[i] > (heard->is_high ? -0.02F : 0.02F);
    }
}

TEST(sound_comes_as_the_machine_runs) {
    cosmac_session *s = with_source(" cpu chip8\n LD V0, 255\n LD ST, V0\ndone: JP done\n");
    listening heard = {0};
    assert_refused(s, cosmac_session_on_sound(s, 10, count_rises, &heard), "sample rate");
    run(s, 10);
    assert_true(cosmac_session_on_sound(s, 48000, count_rises, &heard));
    run(s, 60);
    assert_near(heard.samples, 48000, 2);
    assert_near(heard.rises, 1400, 20);
    assert_true(cosmac_session_debug(s, "frame 30") && cosmac_session_debug(s, "rframe 20"));
    heard.samples = 0;
    run(s, 30);
    assert_near(heard.samples, 24000, 2);
    assert_true(cosmac_session_on_sound(s, 0, NULL, NULL));
    run(s, 1);
    assert_near(heard.samples, 24000, 2);
    cosmac_session_destroy(s);
}

TEST(a_tape_is_scanned_and_only_a_whole_program_runs) {
    uint8_t page[256] = {0};
    memcpy(page, DRAWS_A_C, sizeof DRAWS_A_C);
    tape_side side = {.rate = 22050};
    const double start = side_add_program(&side, page, sizeof page, 3000);
    side_add_silence(&side, 4);
    page[200] = 1;
    side_erase(&side, side_add_program(&side, page, sizeof page, 3000) + 0.5, 0.05);
    cosmac_session *s = create();
    assert_int_equal(cosmac_session_scan_tape(s, side.samples.items, side.samples.count, 1, 22050),
                     2);
    side_free(&side);

    const cosmac_tape_program *second = cosmac_session_tape_program(s, 2);
    const cosmac_tape_program *program = cosmac_session_tape_program(s, 1);
    assert_near(program->start_seconds, start, 0.01);
    assert_int_equal(program->damaged_count, 0);
    assert_memory_equal(program->bytes, DRAWS_A_C, sizeof DRAWS_A_C);
    assert_in_range(second->damaged_count, 5, 20);
    assert_true(!second->is_damaged[0] && memchr(second->is_damaged, true, second->size));
    assert_refused(s, cosmac_session_tape_program(s, 3), "no program 3");
    assert_true(cosmac_session_open_tape(s, 1));
    assert_refused(s, cosmac_session_open_tape(s, 2), "is damaged");
    const float silence[100] = {0};
    assert_refused(s, cosmac_session_scan_tape(s, silence, 100, 1, 22050), "the tape");
    assert_refused(s, cosmac_session_scan_tape(s, silence, 100, 0, 22050), "channels");
    assert_refused(s, cosmac_session_open_tape(s, 1), "no program 1");
    run(s, 10);
    assert_int_equal(pixels_of(s, 0xFFFFFF), 4 * 11);
    cosmac_session_destroy(s);
}

TEST(the_debugger_answers_and_stops_frames) {
    cosmac_session *s = with_source(SHOWS_A_KEY);
    assert_non_null(cosmac_session_debug(s, "cbreak done"));
    run(s, 10);
    cosmac_session_press(s, 7, true);
    cosmac_session_press(s, 7, false);
    int frames = 0;
    while (frames < 60 && cosmac_session_run_frame(s))
        frames++;
    assert_contains(cosmac_session_error(s), "has stopped");
    assert_contains(messages, "CHIP-8 0208");
    assert_contains(cosmac_session_debug(s, "print V0"), "07");
    int64_t value;
    assert_true(cosmac_session_evaluate(s, "v0 + done", &value));
    assert_int_equal(value, 0x20F);
    assert_refused(s, cosmac_session_evaluate(s, "v0 v1", &value), "v1");
    assert_contains(cosmac_session_debug(s, "back"), "1802");
    assert_refused(s, cosmac_session_debug(s, "frobnicate"), "frobnicate");
    assert_refused(s, cosmac_session_debug(s, "save x.bin 0 10"), "no files");
    cosmac_session_destroy(s);
}

TEST(a_command_that_would_never_end_is_interrupted) {
    cosmac_session *s = with_source(" IDL\n");
    assert_refused(s, cosmac_session_debug(s, "continue"), "interrupted");
    assert_non_null(cosmac_session_debug(s, "frame"));
    cosmac_session_destroy(s);
}

TEST(instructions_measure_as_documented) {
    cosmac_session *s = create();
    assert_int_equal(cosmac_session_measure(s, "F8"), 2);
    assert_int_equal(cosmac_session_measure(s, "c4"), 3);
    assert_int_equal(cosmac_session_measure(s, "6000"), 68 + 6);
    const char *json = sh_ok("cosmac timing D12F V1=7 --monitor open --format json").out;
    assert_int_equal(cosmac_session_measure(s, "D12F V1=7"), json_number(json, "measured"));
    assert_refused(s, cosmac_session_measure(s, "F00A"), "has not come back");
    assert_refused(s, cosmac_session_measure(s, "6000 VZ=1"), "VZ");
    assert_refused(s, cosmac_session_measure(s, NULL), "hex digits");
    cosmac_session_destroy(s);
}

TEST(firmware_is_known_by_its_content_and_outlasts_a_state) {
    need_data();
    static const char COLOURS[] = " cpu chip8x\n db 2, 0A0h\ndone: JP done\n";
    cosmac_session *s = create();
    assert_refused(s, cosmac_session_open(s, "x.asm", COLOURS, strlen(COLOURS)), "CHIP-8X");
    const byte_list monitor = file_bytes(data_path("firmware/monitor.rom"));
    const byte_list chip8x = file_bytes(data_path("firmware/chip8x.bin"));
    assert_true(cosmac_session_add_firmware(s, NULL, monitor.items, monitor.count));
    assert_true(cosmac_session_add_firmware(s, NULL, chip8x.items, chip8x.count));
    assert_true(cosmac_session_open(s, "x.asm", COLOURS, strlen(COLOURS)));
    assert_contains(messages, "RCA");

    const byte_list stored =
        file_bytes(formatted("%s/tests/fixtures/version-1.state", getenv("PROJECT")));
    assert_true(cosmac_session_open(s, NULL, stored.items, stored.count));
    assert_contains(messages, "open monitor");
    messages[0] = '\0';
    assert_true(cosmac_session_open(s, NULL, DRAWS_A_C, sizeof DRAWS_A_C));
    assert_contains(messages, "RCA monitor");
    cosmac_session_destroy(s);
}

TEST(bad_input_is_an_error_and_the_program_runs_on) {
    cosmac_session *s = create();
    assert_refused(s, cosmac_session_run_frame(s), "no program");
    assert_refused(s, cosmac_session_screen(s), "no program");
    assert_refused(s, cosmac_session_save(s, &(size_t){0}), "no program");
    assert_refused(s, cosmac_session_debug(s, "step"), "no program");
    assert_refused(s, cosmac_session_open_tape(s, 0), "no program");
    assert_true(cosmac_session_open_as(s, NULL, "600C F029 D115 1206", 19, "chip8,hex", 0x200));
    put_bytes("c.ch8", DRAWS_A_C, sizeof DRAWS_A_C);
    sh_ok("cosmac tape encode c.ch8 -o c.wav && sox c.wav c.flac && zip c.zip c.ch8 && gzip -k "
          "c.ch8");
    static const char *const packed[][2] = {
        {"c.wav", "(WAV)"}, {"c.flac", "(FLAC)"}, {"c.zip", "zip archive"}, {"c.ch8.gz", "gzip"}};
    for (size_t i = 0; i < COUNT_OF(packed); i++) {
        const byte_list file = file_bytes(packed[i][0]);
        assert_refused(s, cosmac_session_open(s, NULL, file.items, file.count), packed[i][1]);
    }
    assert_refused(s, cosmac_session_open(s, NULL, NULL, 5), "empty");
    assert_refused(s, cosmac_session_open(s, "i.asm", " include other.asm\n", 19), "no files");
    assert_refused(s, cosmac_session_open_as(s, NULL, DRAWS_A_C, 8, "z80", -1), "not 'z80'");
    assert_refused(s, cosmac_session_open_as(s, NULL, DRAWS_A_C, 8, NULL, 1 << 16), "address");
    assert_refused(s, cosmac_session_add_firmware(s, "c.bin", DRAWS_A_C, 8),
                   "no binary of firmware");
    assert_refused(s, cosmac_session_press(s, 32, true), "a key is");
    run(s, 10);
    assert_int_equal(pixels_of(s, 0xFFFFFF), 4 * 11);
    cosmac_session_destroy(s);
    cosmac_session_destroy(NULL);
}

SUITE(T(a_state_is_the_commands_own_and_restores), T(boards_give_colour),
      T(sound_comes_as_the_machine_runs), T(a_tape_is_scanned_and_only_a_whole_program_runs),
      T(the_debugger_answers_and_stops_frames), T(a_command_that_would_never_end_is_interrupted),
      T(instructions_measure_as_documented),
      T(firmware_is_known_by_its_content_and_outlasts_a_state),
      T(bad_input_is_an_error_and_the_program_runs_on))
