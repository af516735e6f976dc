/* The self-test for real VIPs: that it passes on our model, and fails on machines that differ. */
#include "cdp1802/opcodes.h"
#include "frontend/reports/selftest_report.h"
#include "tests/support/machines.h"
#include "vip/selftest/model.h"
#include "vip/selftest/typed.h"

enum { LINE = CDP1861_LINE_CYCLES, LOOP_REGISTER = 0xB, MOST_FRAMES = 120 };

static vip machine;
static vip_error error;

static const selftest_results *model(void) {
    static selftest_results results;
    if (selftest_count(&results) == 0)
        assert_true(selftest_run_model(&results, 0, &error));
    return &results;
}

/* Empty while the program is in the middle of writing a line. */
static selftest_results results_now(void) {
    selftest_results results;
    return selftest_read_machine(&results, &machine, &error) ? results : (selftest_results){0};
}

static bool has_finished(size_t index) {
    const selftest_line line = results_now().lines[index];
    return line.number && !selftest_line_is_unfinished(&line);
}

static void flip_run(void) {
    vip_set_run_switch(&machine, false);
    vip_set_run_switch(&machine, true);
}

static const char *report_on(const selftest_results *results) {
    FILE *file = or_exit(fopen("report", "w"));
    const bool agrees = selftest_report(results, model(), file);
    fclose(file);
    assert_int_equal(agrees, strstr(file_text("report"), "This machine agrees") != NULL);
    return file_text("report");
}

/* ---- The screen, read as a person would ---- */

static const char GLYPH_NAMES[] = "0123456789ABCDEFPX ";
static const char *const GLYPH_ROWS[] = {
    "75557", "26227", "71747", "71717", "55711", "74717", "74757", "71111", "75757", "75717",
    "25755", "44757", "34443", "11757", "74647", "74644", "75744", "55255", "00000"};

static char glyph_at(size_t line, size_t column) {
    char rows[6] = "";
    for (size_t y = 0; y < 5; y++) {
        const uint8_t byte = cdp1861_picture(&machine.video)[(1 + 6 * line + y) * 32 + column / 2];
        rows[y] = HEX_DIGITS[column % 2 ? byte & 15 : byte >> 4];
    }
    for (size_t i = 0; i < COUNT_OF(GLYPH_ROWS); i++) {
        if (strcmp(rows, GLYPH_ROWS[i]) == 0)
            return GLYPH_NAMES[i];
    }
    return '?';
}

static const char *screen_text(void) {
    static char text[5 * 17 + 1];
    for (size_t i = 0; i < sizeof text - 1; i++)
        text[i] = (char)(i % 17 == 16 ? '\n' : glyph_at(i / 17, i % 17));
    return text;
}

static const char *all_pages(void) {
    static char text[400];
    text[0] = '\0';
    for (int page = 1; page <= 4; page++) {
        type_keys(&machine, formatted("%d", page));
        run_frames(&machine, 8);
        text_append(text, sizeof text, "%s", screen_text());
    }
    return text;
}

static bool read_typed(selftest_results *results, const char *text) {
    char *copy = text_copy(text);
    *results = (selftest_results){0};
    const bool ok = selftest_read_typed(results, copy, &error);
    free(copy);
    return ok;
}

static void check_passes(vip_setup setup, uint32_t ram_size, uint32_t noise_seed) {
    setup.ram_size = ram_size;
    setup.noise_seed = noise_seed;
    selftest_start(&machine, &setup);
    run_frames(&machine, SELFTEST_FRAMES);
    flip_run();
    run_frames(&machine, 10);
    const char *pages = all_pages();
    assert_int_equal(count_of(pages, "P"), SELFTEST_TESTS);
    selftest_results typed;
    assert_true(read_typed(&typed, pages));
    assert_memory_equal(&typed, model(), sizeof typed);
}

TEST(every_test_passes_on_the_screen_with_any_ram) {
    for (uint32_t ram = 0x800; ram <= 0x1000; ram += 0x400)
        check_passes(open_monitor(), ram, ram);
}

TEST(it_runs_alike_under_rcas_monitor) {
    check_passes(rca_monitor(), 0x800, 1);
    check_passes(rca_monitor(), 0x1000, 2);
}

/* These come from the data sheets, and not from the program's own table. */
TEST(the_figures_are_the_published_ones) {
    const selftest_line *lines = model()->lines;
    const uint8_t *ef1 = lines[selftest_index(0x31)].figures;
    const uint8_t *frame = lines[selftest_index(0x32)].figures;
    const uint8_t *left = lines[selftest_index(0x44)].figures;
    assert_int_equal(ef1[0] + ef1[1] + ef1[2] + ef1[3], 262);
    assert_int_equal(4 * (frame[0] << 8 | frame[1]), 3668);
    assert_int_equal(2 * lines[selftest_index(0x35)].figures[0] + 3, 29);
    assert_int_equal(6 * (left[0] << 8 | left[1]), 3668 - 1832);
}

/* ---- Machines that differ. A fault is called after each cycle. ---- */

typedef struct {
    cdp1802_cycle cycle;
    uint32_t beam; /* of that cycle */
    uint32_t value;
} moment;

typedef void fault(const moment *now);

static bool has_executed(const moment *now, uint32_t opcode) {
    return now->cycle.state == CDP1802_S1_EXECUTE && machine.cpu.opcode == opcode;
}

static void counters_start_late(const moment *now) {
    machine.video.beam += machine.clock == 1 ? 2 * LINE : 0;
}

static void reset_leaves_ie_off(const moment *now) {
    machine.cpu.ie &= machine.clock > 1;
}

static void reset_leaves_q_on(const moment *now) {
    machine.cpu.q |= machine.clock == 1;
}

static void writes_are_dropped(const moment *now) {
    vip_memory_inhibit(&machine.memory, now->value, now->value + 0x1000);
}

static void ram_repeats_every_2k(const moment *now) {
    machine.memory.writes[3] = machine.memory.writes[1];
}

static void section_reads_ram(const moment *now) {
    machine.memory.reads[now->value / VIP_SECTION] = -(int32_t)now->value;
}

static void input_reads_zero(const moment *now) {
    if (has_executed(now, now->value))
        vip_poke(&machine, now->cycle.address, machine.cpu.d = 0);
}

static void flag_is_true(const moment *now) {
    if (has_executed(now, 0x3B + now->value)) /* its BNx */
        machine.cpu.r[machine.cpu.p] = now->cycle.address + 1;
}

static void opcode_68_counts(const moment *now) {
    machine.cpu.r[now->value] += has_executed(now, 0x68);
}

static void opcode_is_slow(const moment *now) {
    if (has_executed(now, now->value) && machine.cpu.p == LOOP_REGISTER &&
        machine.cpu.next == CDP1802_DO_FETCH)
        cdp1861_tick(&machine.video, CDP1802_S1_EXECUTE);
}

static void opcode_is_fast(const moment *now) {
    if (has_executed(now, now->value) && machine.cpu.next == CDP1802_DO_EXECUTE_AGAIN)
        machine.video.beam = now->beam;
}

static void line_is_skipped(const moment *now) {
    machine.video.beam += now->beam == now->value * LINE + 5 ? LINE : 0;
}

static void lines_are_never_shortened(const moment *now) {
    if (machine.video.beam == now->beam + 2)
        machine.video.beam--;
}

static void no_interrupt_in_line(const moment *now) {
    if (machine.cpu.next == CDP1802_DO_INTERRUPT && now->beam / LINE == now->value &&
        machine.cpu.p != 3)
        machine.cpu.next =
            machine.cpu.opcode == CDP1802_IDL ? CDP1802_DO_EXECUTE : CDP1802_DO_FETCH;
}

static void interrupt_loses_x(const moment *now) {
    if (now->cycle.state == CDP1802_S3_INTERRUPT && machine.cpu.r[1] < VIP_ROM_ADDRESS)
        machine.cpu.t |= 0xF0;
}

static void interrupts_with_display_off(const moment *now) {
    if (now->beam == 79 * LINE && machine.cpu.ie && machine.cpu.p == 0xA)
        machine.cpu.next = CDP1802_DO_INTERRUPT;
}

static void ret_tests_the_old_ie(const moment *now) {
    if (has_executed(now, 0x70) && machine.cpu.next == CDP1802_DO_INTERRUPT)
        machine.cpu.next = CDP1802_DO_FETCH;
}

static void n0_turns_the_display_on(const moment *now) {
    machine.video.on |= has_executed(now, 0x6D);
}

static void lines_have_six_bytes(const moment *now) {
    if (now->beam % LINE == 2 && machine.cpu.next == CDP1802_DO_DMA_OUT && !machine.cpu.ie &&
        machine.cpu.p != 1) {
        machine.cpu.next = CDP1802_DO_FETCH;
    }
}

static void any_interrupt_ends_idl(const moment *now) {
    if (has_executed(now, CDP1802_IDL) && now->beam == 78 * LINE && !machine.cpu.ie)
        machine.cpu.next = CDP1802_DO_FETCH;
}

static void late_dma_gets_eight_bytes(const moment *now) {
    machine.cpu.r[0] += has_executed(now, 0xC4) && machine.cpu.next == CDP1802_DO_DMA_OUT;
}

static void only_dma_ends_idl(const moment *now) {
    if (has_executed(now, CDP1802_IDL) && machine.cpu.next == CDP1802_DO_INTERRUPT)
        machine.cpu.next = CDP1802_DO_EXECUTE;
}

static void display_waits_for_the_next_frame(const moment *now) {
    if (has_executed(now, 0x69) && now->beam > 80 * LINE && machine.cpu.p != 3) {
        machine.video.on = false;
        machine.cpu.next = CDP1802_DO_FETCH;
    }
}

static void opcode_68_halts(const moment *now) {
    if (has_executed(now, 0x68))
        machine.cpu.opcode = CDP1802_IDL;
    if (has_executed(now, CDP1802_IDL) && !machine.video.on)
        machine.cpu.next = CDP1802_DO_EXECUTE;
}

static void ef1_stops_with_the_display(const moment *now) {
    if (!machine.video.on)
        machine.video.beam = 0;
}

/* A sound machine, with that test next to run. */
static void wind_to(size_t index) {
    static vip before[SELFTEST_TESTS];
    static size_t known;
    if (known == 0) {
        vip_setup setup = open_monitor();
        setup.ram_size = SELFTEST_RAM;
        selftest_start(&before[known++], &setup);
    }
    for (machine = before[MIN_OF(index, known - 1)]; known <= index; before[known++] = machine) {
        while (!has_finished(known - 1))
            run_frames(&machine, 1);
        run_frames(&machine, 20); /* most of the pause */
    }
}

static void run_with_fault(fault *apply, uint32_t value, size_t index, uint32_t frames) {
    for (uint32_t frame = 0; frame < frames && !has_finished(index); frame++) {
        for (uint32_t i = 0; i < CDP1861_FRAME_CYCLES; i++) {
            const uint32_t beam = machine.video.beam;
            apply(&(moment){vip_tick(&machine), beam, value});
        }
    }
}

static const struct {
    uint8_t number;
    fault *apply;
    uint32_t value;
    const char *finding;
} faults[] = {
    {0x11, counters_start_late, 0, "to EF1: 74; in our model 76"},
    {0x11, reset_leaves_ie_off, 0, "IE: 0; in our model 1"},
    {0x11, reset_leaves_q_on, 0, "Q: 1; in our model 0"},
    {0x12, writes_are_dropped, 0x8000, "to 8780: 00; in our model A5"},
    {0x12, writes_are_dropped, 0xC000, "to C780: 00; in our model A5"},
    {0x12, writes_are_dropped, 0x7000, "to 7780: 00; in our model A5"},
    {0x12, ram_repeats_every_2k, 0, "to 0F80: A5; in our model 00"},
    {0x13, section_reads_ram, 0x0C00, "sockets read: 91; in our model FF"},
    {0x13, section_reads_ram, 0xFC00, "the ROM at FD10 reads"},
    {0x13, input_reads_zero, 0x6C, "INP 4 reads: 00"},
    {0x13, input_reads_zero, 0x69, "INP 1 reads: 00"},
    {0x14, flag_is_true, 2, "of 255: 255; in our model 0"},
    {0x14, flag_is_true, 3, "EF3: 1"},
    {0x14, flag_is_true, 4, "EF4: 1"},
    {0x15, input_reads_zero, 0x68, "D after it: 00"},
    {0x15, opcode_68_counts, 6, "steps of R(X): 1"},
    {0x15, opcode_68_counts, 4, "next instruction ran: 0"},
    {0x21, opcode_is_slow, 0x12, "slowest, opcode 12"},
    {0x21, opcode_is_slow, 0xDB, "slowest, opcode DB"},
    {0x22, opcode_is_slow, 0xF0, "slowest, opcode F0"},
    {0x23, opcode_is_slow, 0x7F, "slowest, opcode 7F"},
    {0x24, opcode_is_slow, 0x38, "slowest, opcode 38"},
    {0x24, opcode_is_slow, 0x79, "about 1 cycle more"},
    {0x25, opcode_is_slow, 0xC2, "slowest, opcode C2"},
    {0x25, opcode_is_fast, 0xC4, "fastest, opcode C4"},
    {0x25, opcode_is_fast, 0xCF, "about 1 cycle fewer"},
    {0x31, line_is_skipped, 77, "before the picture: 3;"},
    {0x31, line_is_skipped, 100, "within the picture: 123;"},
    {0x31, line_is_skipped, 205, "picture's end: 3;"},
    {0x31, line_is_skipped, 10, "between pictures: 129;"},
    {0x32, line_is_skipped, 10, "in a frame: 91"},
    {0x32, lines_are_never_shortened, 0, "pulses: 116; in our model 109"},
    {0x33, no_interrupt_in_line, 78, "to the interrupt: 21; in our model 14"},
    {0x33, interrupt_loses_x, 0, "T after it: FA"},
    {0x33, no_interrupt_in_line, 79, "requested: 7; in our model 14"},
    {0x33, interrupts_with_display_off, 0, "with the display off: 1;"},
    {0x34, ret_tests_the_old_ie, 0, "is taken: 1; in our model 0"},
    {0x35, no_interrupt_in_line, 78, "beside an early NOP"},
    {0x35, lines_are_never_shortened, 0, "with no NOP: 15; in our model 14"},
    {0x41, line_is_skipped, 100, "in a frame: 1016; in our model 1024"},
    {0x41, n0_turns_the_display_on, 0, "bytes after INP 5"},
    {0x41, lines_have_six_bytes, 0, "between two lines: 4; in our model 3"},
    {0x42, any_interrupt_ends_idl, 0, "with IE off: 0; in our model 8"},
    {0x42, late_dma_gets_eight_bytes, 0, "a cycle late: 16; in our model 15"},
    {0x42, only_dma_ends_idl, 0, "with IE on: 8; in our model 0"},
    {0x43, display_waits_for_the_next_frame, 0, "a line later: 0; in our model 12"},
    {0x44, line_is_skipped, 10, "6-cycle loop in a frame: 30"},
};

TEST(each_test_fails_on_a_machine_that_differs) {
    bool has_failed[SELFTEST_TESTS] = {false};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const size_t index = selftest_index(faults[i].number);
        wind_to(index);
        run_with_fault(faults[i].apply, faults[i].value, index, MOST_FRAMES);
        const selftest_results results = results_now();
        const char *report = report_on(&results);
        assert_contains(report, formatted("%02X  DIFFERS", faults[i].number));
        assert_contains(report, faults[i].finding);
        run_frames(&machine, 10);
        assert_contains(screen_text(), formatted("%02XX", faults[i].number));
        has_failed[index] = true;
    }
    for (size_t i = 0; i < SELFTEST_TESTS; i++)
        assert_true(has_failed[i] || selftest_tests[i].is_optional);
}

TEST(the_last_test_fails_if_a_reset_clears_t_and_the_registers) {
    wind_to(SELFTEST_TESTS - 1);
    machine.cpu.t = 0;
    machine.cpu.r[0xE] = 0;
    flip_run();
    run_frames(&machine, 10);
    const selftest_results results = results_now();
    assert_contains(report_on(&results), "T: 00; in our model 2C");
    assert_contains(report_on(&results), "RE.0: 00; in our model 5A");
    assert_contains(screen_text(), "45X");
}

TEST(a_test_that_hangs_costs_only_its_own_line) {
    const size_t index = selftest_index(0x15);
    wind_to(index);
    assert_contains(screen_text(), "14P");
    run_with_fault(opcode_68_halts, 0, index, 20);
    assert_false(machine.video.on);
    flip_run();
    run_frames(&machine, SELFTEST_FRAMES);
    const char *pages = all_pages();
    assert_contains(pages, "15X DEAD DEAD");
    assert_int_equal(count_of(pages, "P"), SELFTEST_TESTS - 2);
    const selftest_results results = results_now();
    assert_contains(report_on(&results), "15  UNFINISHED");
    assert_contains(report_on(&results), "differs from our model in 1 of 19 tests");
}

TEST(a_test_gives_up_by_itself_if_ef1_never_comes) {
    const size_t index = selftest_index(0x31);
    wind_to(index);
    run_with_fault(ef1_stops_with_the_display, 0, index, 30);
    assert_contains(screen_text(), "31X DEAD DEAD");
}

/* ---- Typed figures ---- */

TEST(figures_may_be_typed_in_many_ways) {
    static const char *const ways[] = {"31P 047C 0482 40",
                                       "31 047c 0482 40",
                                       "31p047C048240",
                                       "31 P 04 7C 04 82 40",
                                       "\"31\",\"P\",47C,482,40",
                                       "31P\tO47C\tO482\t4O",
                                       "3l: 047C-0482 (40) ok",
                                       "1. 31P 047C 0482 40",
                                       "31 12 2026\nPage 3\n31X 047C 0482 40",
                                       "| 31P | 047C | 0482 | 40 |",
                                       "31P 047C 0482 40 31P 047C 0482 40"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        selftest_results results;
        require(read_typed(&results, ways[i]), "%s: %s", ways[i], error.text);
        assert_int_equal(selftest_count(&results), 1);
        assert_memory_equal(results.lines[selftest_index(0x31)].figures, "\x04\x7C\x04\x82", 4);
    }
}

TEST(every_wrong_digit_and_every_swap_is_caught) {
    static const size_t places[] = {0, 1, 4, 5, 6, 7, 9, 10, 11, 12, 14, 15};
    selftest_results results;
    for (const selftest_line *line = model()->lines; line < model()->lines + SELFTEST_TESTS;
         line++) {
        const uint8_t *f = line->figures;
        char right[20];
        snprintf(right, sizeof right, "%02XP %02X%02X %02X%02X %02X", line->number, f[0], f[1],
                 f[2], f[3], line->check);
        for (size_t i = 0; i < COUNT_OF(places) * 17; i++) {
            const size_t at = places[i / 17];
            const size_t next = places[(i / 17 + 1) % COUNT_OF(places)];
            char wrong[20];
            memcpy(wrong, right, sizeof wrong);
            wrong[at] = (char)(i % 17 < 16 ? HEX_DIGITS[i % 17] : right[next]);
            wrong[next] = right[i % 17 < 16 || next == 0 ? next : at];
            require(read_typed(&results, wrong) == (strcmp(wrong, right) == 0), "%s", wrong);
        }
    }
}

TEST(a_line_that_cannot_be_read_is_named) {
    selftest_results results;
    assert_false(read_typed(&results, "Page 4\n45P 2C0 A55 5"));
    assert_contains(error.text, "line 2 of the file: it does not have twelve hex digits");
    assert_false(read_typed(&results, "45P 2G00 A55A B9"));
    assert_false(read_typed(&results, "45P2G00A55AB9"));
    assert_false(read_typed(&results, "5. 45 P 2C00 A55AA B9"));
    assert_false(read_typed(&results, "32P 0395 6D00 BF\n32X 0395 7400 55"));
    assert_contains(error.text, "test 32 is there twice");
}

/* Test 45 may be left out, so to pass over its line would be to report agreement. */
TEST(a_line_whose_number_is_mistyped_is_named) {
    static const char *const lines[] = {"4P 2C01 A55A B9", "4SP 2C01 A55A b9", "2C01 A55A B9",
                                        "4P2C01A55AB9", "4 P 2C 01 A5 5A B9"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        selftest_results results;
        char text[80];
        snprintf(text, sizeof text, "32P 0395 6D00 BF\n%s", lines[i]);
        require(!read_typed(&results, text), "%s", lines[i]);
        assert_contains(error.text, "line 2 of the file");
    }
}

/* ---- The commands ---- */

TEST(it_goes_to_tape_and_its_results_come_back) {
    assert_contains(sh_ok("cosmac tape encode --demo selftest -o test.wav").out, "7 pages");
    assert_contains(sh_expect(1, "cosmac selftest test.wav").err, "no results of the self-test");
    const char *said = sh_ok("cosmac test.wav --headless --ram 2k --frames 1600 --keys F@900-905 "
                             "--record-tape results.wav")
                           .err;
    assert_lacks(said, "fitted");
    assert_contains(sh_ok("cosmac selftest results.wav").out, "agrees with our model in all 19");
    sh_expect(2, "cosmac tape encode --demo selftest test.wav -o other.wav");
}

TEST(a_board_shows_unless_it_is_named) {
    sh_ok("cosmac --demo selftest --headless --board vp590 --frames 900 --dump-ram ram");
    assert_contains(sh_expect(1, "cosmac selftest ram").out, "to C780: 00; in our model A5");
    sh_ok("cosmac selftest --board vp590 ram");
}

TEST(missing_figures_are_no_agreement) {
    put_text("some.txt", "31P 047C 0482 40\r\n");
    assert_contains(sh_expect(1, "cosmac selftest some.txt").out, "18 tests are missing");
    put_text("none.txt", "My VIP\n");
    assert_contains(sh_expect(1, "cosmac selftest none.txt").err, "none.txt: it holds no results");
}

TEST(the_manual_gives_the_models_figures) {
    sh_ok("sed -n 's/^| `\\([1-4][1-5]P[^`]*\\)`.*/\\1/p' $PROJECT/docs/selftest.md >manual.txt");
    assert_contains(sh_ok("cosmac selftest manual.txt").out, "in all 20 tests");
}

SUITE(T(every_test_passes_on_the_screen_with_any_ram), T(it_runs_alike_under_rcas_monitor),
      T(the_figures_are_the_published_ones), T(each_test_fails_on_a_machine_that_differs),
      T(the_last_test_fails_if_a_reset_clears_t_and_the_registers),
      T(a_test_that_hangs_costs_only_its_own_line), T(a_test_gives_up_by_itself_if_ef1_never_comes),
      T(figures_may_be_typed_in_many_ways), T(every_wrong_digit_and_every_swap_is_caught),
      T(a_line_that_cannot_be_read_is_named), T(a_line_whose_number_is_mistyped_is_named),
      T(it_goes_to_tape_and_its_results_come_back), T(a_board_shows_unless_it_is_named),
      T(missing_figures_are_no_agreement), T(the_manual_gives_the_models_figures))
