/* Debugging a program in its own source. */
#include "tests/support/test.h"
#include "vip/debug/line_match.h"
#include "vip/debug/pixels.h"
#include "vip/debug/values.h"
#include "vip/session/session.h"

static session *s;
static debugger *d;
static char said[1 << 14];
static vip_error error;

static void say(void *context, debug_channel channel, const char *line) {
    text_append(said, sizeof said, "%s\n", line);
}

static bool is_endless(void *context) {
    require(session_machine(s)->frames < 2000, "it never stopped");
    return false;
}

static char *read_text(void *context, const char *path, bool is_included, vip_error *unused) {
    return text_copy(file_text(path));
}

/* With a line for each " / ". */
static void save(const char *path, const char *source) {
    char text[4096] = "";
    for (const char *end; (end = strstr(source, " / ")) != NULL; source = end + 3)
        text_append(text, sizeof text, "%.*s\n", (int)(end - source), source);
    put_text(path, formatted("%s%s\n", text, source));
}

static bool open_file(void *context, const char *path, const read_request *request,
                      vip_error *why) {
    const byte_list file = file_bytes(path);
    return session_open(s, &(program_source){path, file.items, file.count}, request, why);
}

static void offer_super_chip(void *context, firmware_visitor *visit, void *visitor_context) {
    static found_firmware found;
    const byte_list image = file_bytes(data_path("firmware/super-chip.bin"));
    firmware_fill(&found, firmware_recognise(image.items, image.count), image.items, image.count,
                  "");
    visit(visitor_context, &found);
}

static void start_as(program_kind kind, const char *path, const char *source) {
    if (s) {
        session_stop(s);
        session_free(s);
    }
    s = session_create(&(session_setup){
        .host = {.read_text = read_text,
                 .reopen = open_file,
                 .firmware.visit_all = kind == KIND_SUPER_CHIP ? offer_super_chip : NULL,
                 .debugger_says = say,
                 .interrupted = is_endless}});
    save(path, source);
    require(open_file(NULL, path, &(read_request){.hints.kind = kind}, &error), "%s", error.text);
    timeline_keep_history(&s->timeline);
    d = session_debugger(s);
}

static void start(const char *path, const char *source) {
    start_as(KIND_UNKNOWN, path, source);
}

/* Commands separated by " / ". Returns what the last one said. */
static const char *run(const char *commands) {
    for (const char *at = commands; at;) {
        const char *end = strstr(at, " / ");
        char command[DEBUG_MAX_LINE];
        snprintf(command, sizeof command, "%.*s", end ? (int)(end - at) : DEBUG_MAX_LINE - 1, at);
        said[0] = '\0';
        require(debugging_run(&s->debugging, command, &error), "%s: %s", command, error.text);
        at = end ? end + 3 : NULL;
    }
    return said;
}

static void says(const char *commands, const char *text) {
    run(commands);
    assert_contains(said, text);
}

static void refuses(const char *command, const char *text) {
    require(!debugging_run(&s->debugging, command, &error), "'%s' was accepted", command);
    assert_contains(error.text, text);
}

/* After the commands, the expression has to be true. */
static void check(const char *commands, const char *condition) {
    int64_t value = 0;
    const char *rest = condition;
    run(commands);
    require(value_evaluate(&d->names, session_machine(s), &rest, &value, &error), "%s", error.text);
    require(value, "after '%s', not %s:\n%s", commands, condition, said);
}

static const char COUNTER[] = " cpu chip8 / "
                              "go: LD I, cell / "
                              "; count up / "
                              "again: ADD V0, 1 / "
                              " CALL keep / " /* 5 */
                              "after: JP again / "
                              "keep: LD I, cell / "
                              " LD [I], V0 / "
                              " RET / "
                              "cell: DB 0, 0";

TEST(a_stop_on_a_line_finds_the_next_code_in_either_language) {
    start("my game.asm", COUNTER);
    says("break \"my game.asm\":3", "stop 1: break \"my game.asm\":4, at 0202");
    check("continue / continue", "cpc == again && v0 == 1");
    check("until \"./my game.asm:9\"", "cpc == keep + 4");
    check("disable 1 / break after / continue / continue", "cpc == after && v0 == 3");
    says("stops", "(2 hits, disabled)");
    check("enable 1 / rcontinue", "cpc == again && v0 == 2");
    assert_int_equal(stops_on_line(&d->stops, &d->names.source, 1, 4)->number, 1);
    assert_int_equal(stops_on_line(&d->stops, &d->names.source, 1, 6)->number, 2);
    assert_null(stops_on_line(&d->stops, &d->names.source, 1, 5));
    refuses("break \"my game.asm\":10", "no code from line 10 on");
    refuses("break \"my game.asm\":11", "only 10 lines");
    refuses("break game.asm:4", "no source file is called 'game.asm'; there is my game.asm");
    refuses("break game.asm:1F", "a decimal number");
    refuses("enable 3", "no stop 3");

    save("part.asm", " SEQ / inner: REQ");
    start("whole.asm", "go: INC R9 /  INCLUDE part.asm /  BR go");
    check("break part.asm:2 if q / continue", "pc == inner");
    check("until whole.asm:3", "pc == inner + 1");
    check("until ':' - ':'", "pc == go");
}

TEST(change_passes_over_writes_of_the_same_value) {
    start("p.asm", " LDI 0 /  PHI R2 /  LDI cell /  PLO R2 /  SEX R2 /  LDI 7 /  STR R2 /  LDI 9 / "
                   " STXD / after: INC R2 /  MARK / stay: BR stay / cell: DB 7");
    says("change cell / continue", "0011 changed from 07 to 09");
    check("where", "pc == after");
    says("continue", "0011 changed from 09 to 20");
    says("frame / rcontinue / rcontinue", "0011 changed from 07 to 09");
}

TEST(a_v_register_changes_once_in_an_instruction_or_not_at_all) {
    start("p.asm", " cpu chip8 /  LD V5, 255 / again: LD I, $300 /  LD B, V5 /  RND V6, 0 / "
                   " ADD V7, 1 /  SE V7, 99 /  JP again /  LD V6, 1 / stay: JP stay");
    says("change v5 v6 / continue", "V5 changed from 00 to FF: ");
    assert_contains(said, "CHIP-8 0200");
    says("continue", "V6 changed from 00 to 01: "); /* frames start within those that do not */
    says("rcontinue", "V5 changed from 00 to FF: ");
}

TEST(displays_are_shown_at_each_stop) {
    start("p.asm", COUNTER);
    says("display [cell] + 1", "  1: [cell] + 1 = 01 (#1)\n");
    says("display 6 / display 4/(v0-1) / undisplay 2 / until after",
         "  1: [cell] + 1 = 02 (#2)\n  3: 4/(v0-1) = (division by zero)\n");
    says("undisplay / display", "no values");
    refuses("display nothing", "unknown name");
    refuses("undisplay 1", "no display 1");
}

TEST(start_and_reload_land_on_the_first_instruction) {
    start("p.asm", COUNTER);
    check("watch 0F00 0FFF / start", "cpc == go && pc == fetch");
    check("delete / break again hit 2 / continue / start / continue", "v0 == 1");
    start("p.asm", "stay: BR stay");
    check("frame 3 / start", "pc == 0 && cycles == #45");
    save("p.asm", " SEQ / stay: BR stay");
    check("reload", "pc == 0 && cycles == #45 && stay == 1");
    assert_true(session_adopt(s, program_file_example(0), &error));
    refuses("reload", "did not come from a file");
}

TEST(a_watch_that_would_pass_the_end_of_memory_is_lost) {
    start("p.asm", "cell EQU $100 / stay: BR stay");
    run("watch cell 110");
    save("p.asm", "cell EQU $FFF8 / stay: BR stay");
    says("reload", "is lost");
}

TEST(stops_follow_their_names_and_lines_and_belong_to_their_program) {
    start("p.asm",
          "n EQU V3 /  cpu chip8 / go: ADD n, 1 / gone: CLS /  ADD V1, 1 /  JP go / cell: DB 0");
    run("break go + 2 / break p.asm:5 / change cell cell+1 / watch n / break gone / break p.asm:4");
    run("break 206 / break go+d / disable 2 / display gone");
    save("p.asm", "n EQU V4 /  cpu chip8 /  LD V0, 0 /  LD V2, 0 / go: ADD n, 1 /  ADD V1, 1 /  JP "
                  "go / cell: DB 0");
    says("reload", "stop 2 (p.asm:5) has moved: break p.asm:6\n");
    assert_contains(said, "stop 5 (break gone) is lost");
    assert_contains(said, "display 1 (gone) is lost");
    assert_string_equal(run("stops"), " 1  break 0206  (0 hits)\n"
                                      " 2  break p.asm:6  (0 hits, disabled)\n"
                                      " 3  change 020A 020B  (0 hits)\n"
                                      " 4  watch v4  (0 hits)\n"
                                      " 5  break gone  (0 hits, lost)\n"
                                      " 6  break p.asm:4  (0 hits, lost)\n"
                                      " 7  break 0206  (0 hits)\n"
                                      " 8  break 0200  (0 hits)\n");
    save("p.asm", " cpu chip8 /  CLS / gone: JP gone");
    assert_true(open_file(NULL, "p.asm", &(read_request){0}, &error));
    says("delete 8 / continue", "stop 5 (break 0202)");
    save("q.asm", COUNTER);
    assert_true(open_file(NULL, "q.asm", &(read_request){0}, &error));
    assert_true(d->stops.all.count == 0 && d->displays.all.count == 0);
}

TEST(the_old_program_stays_until_the_new_one_builds) {
    start("p.asm", "go: SEQ /  BR go");
    save("p.asm", " FROB /  BR nowhere");
    run("break go / frame");
    refuses("reload", "nowhere");
    assert_int_equal(s->build->error_count, 2);
    check("continue", "cycles == #49");
    save("q.asm", " FROB");
    assert_false(open_file(NULL, "q.asm", &(read_request){0}, &error));
    save("q.asm", " REQ / mended: BR mended");
    check("reload", "mended == 1");
    assert_int_equal(s->build->error_count, 0);
}

TEST(files_of_names_are_read_again_too) {
    start("p.hex", "6001 1202");
    save("a.sym", "0200 first");
    save("b.sym", "0200 second");
    assert_true(session_add_symbols(s, "a.sym", &error));
    run("symbols b.sym / break first / break second");
    save("a.sym", "0202 first");
    save("b.sym", "0204 second");
    says("reload / stops", " 1  break 0202  (0 hits)\n 2  break 0204");
}

TEST(a_line_is_found_again_after_an_edit) {
    static const struct {
        const char *before, *after;
        uint32_t line, wanted;
    } cases[] = {{"a\nx\nb\nx\nc", "x\na\nx\nnew\nb\nx\nd", 4, 6},
                 {"a\nx\nb\nx\nc", "x\na\nx\nnew\nb\nx\nd", 2, 3},
                 {"a\nb\nc\nd", "c\nd\na\n\tb", 2, 4},
                 {"a\nLDI 1\nc", "new\na\nSEQ\nc", 2, 3},
                 {"a\nBNZ loop\nc", "a\nGLO R1\nBZ loop\nNOP\nc", 2, 3},
                 {"a\nBNZ loop\nSEQ\nc", "a\nREQ\nc", 2, 0},
                 {"a\nx\nb\nx\nc", "a\nb\nx\nc", 2, 0},
                 {"a", "", 1, 0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        source_map map = {0};
        source_add_file(&map, "before", cases[i].before);
        source_add_file(&map, "after", cases[i].after);
        const uint32_t line = line_match(&map.files[0], &map.files[1], cases[i].line);
        source_free(&map);
        require(line == cases[i].wanted, "case %zu gave line %u", i, line);
    }
}

/* The lines at which one command, given again and again, stops; 0 where there is no source. */
static void visits(const char *command, const char *lines) {
    char seen[200] = "";
    for (size_t i = 0; i <= count_of(lines, " "); i++) {
        run(command);
        const debug_place place = past_place(d->timeline);
        const source_span *span = source_position_of(&d->names, session_machine(s), &place).span;
        text_append(seen, sizeof seen, "%s%u", i ? " " : "", span ? span->place.line : 0);
    }
    assert_string_equal(seen, lines);
}

static const char OCTO[] = ":macro bump R { / "
                           "  R += 1  R += 0 } / "
                           ": main / "
                           "  v0 := 0  v1 := 0 / "
                           "  loop v0 += 1 if v0 != 2 then again / " /* 5 */
                           "  twice  v2 := 1 # a call / "
                           "  sprite v0 v0 1 / "
                           "  bump v3 / "
                           "  jump main / "
                           ": twice / " /* 10 */
                           "  bump v1 / "
                           "  bump v1 / "
                           "  return";

TEST(steps_by_line_in_octo_go_both_ways) {
    start("p.8o", OCTO);
    check("until p.8o:4", "cpc == main");
    for (int round = 0; round < 3; round++) {
        visits("lstep", "5 5 6 2 2 13 6 7 2 9 4");
        visits("lback", "9 2 7 6 13 2 2 6 5 5 4");
        visits("lnext", "5 5 6 7 2 9 4");
        visits("lprev", "9 2 7 6 5 5 4");
        visits("lstep 4", "2");
        visits("lout", "6");
        visits("lnext 4", "4");
    }
    refuses("lout", "not in a subroutine");
    says("break p.8o:2", "at 0210 and 2 more");
    says("continue", "  p.8o:2: R += 1  R += 0 }\n    in a macro used at p.8o:11\n");
    says("continue", "used at p.8o:12");
    says("continue", "used at p.8o:8");
    says("delete / break p.8o:12 / lnext 9", "stop 2");
    visits("lprev", "2 6");
    says("lback 1000", "the start of the history");
    visits("lstep", "4");
}

static const char CALLS[] =
    " LDI 0 /  PHI R1 /  PHI R2 /  PHI R3 /  PHI R4 /  PHI R5 /  PHI R7 /  LDI irq /  PLO R1 / "
    " LDI $FF /  PLO R2 /  LDI call /  PLO R4 /  LDI return /  PLO R5 /  LDI plain /  PLO R7 / "
    " LDI main /  PLO R3 / leave: SEP R3 / " /* 20 */
    "main: SEX R2 /  INP 1 / again: SEP R7 /  SEP R4 /  DW deep /  BR again / "
    "exit: SEP R3 / plain: INC R8 /  BR exit / " /* 29 */
    "deep: SEP R7 /  SEP R5 / "
    "called: SEP R3 / call: GLO R6 /  STXD /  GLO R3 /  PLO R6 /  GHI R3 /  PHI R6 /  LDA R6 / "
    " PHI R3 /  LDA R6 /  PLO R3 /  BR called / "
    "returned: SEP R3 / return: GLO R6 /  PLO R3 /  IRX /  LDX /  PLO R6 /  BR returned / "
    "done: LDXA /  RET / irq: DEC R2 /  SAV /  DEC R2 /  STR R2 / "
    "wait: BN1 wait / shown: B1 shown /  BR done";

TEST(steps_by_line_in_1802_code_pass_over_calls_and_interrupts) {
    start("p.asm", CALLS);
    run("start / until leave");
    visits("lnext", "21 22 23");
    visits("lprev", "22 21 20");
    run("until again");
    while (session_machine(s)->frames < 1) { /* the interrupt comes in one of these rounds */
        visits("lstep", "28 29 27 24");
        visits("lback", "27 29 28 23");
        visits("lnext", "24 26 23");
        visits("lprev", "26 24 23");
        run("until deep");
        visits("lnext", "31");
        visits("lprev", "30");
        visits("lout", "26");
        visits("lstep", "23");
    }
}

TEST(list_shows_the_source_with_its_stops) {
    start("p.asm", COUNTER);
    says("list", "      1         cpu chip8\n      2  0200  go: LD I, cell\n");
    says("break after / until again / list", "      3        ; count up\n"
                                             " >    4  0202  again: ADD V0, 1\n"
                                             "      5  0204   CALL keep\n"
                                             "*     6  0206  after: JP again\n");
    assert_lacks(said, "cell: DB");
    says("list 10", "p.asm\n      5  0204");
    says("list keep", "p.asm\n      2  0200");
    says("list p.asm:9", "p.asm\n >    4  0202");
    refuses("list 11", "only 10 lines");
    refuses("list $300", "no source for 0300");
    says("where", "ADD  V0, $01\n  p.asm:4: again: ADD V0, 1\n");
    assert_lacks(run("poke again 71 / where"), "p.asm");
    visits("lstep", "5");
    visits("lback 2", "2");
}

TEST(lines_are_found_through_mirrors) {
    start("p.asm", " LBR go + $1000 /  ORG $200 / go: SEQ /  REQ /  BR go");
    check("break p.asm:4 / continue", "pc == 1201");
    assert_contains(said, "p.asm:4: REQ");
    visits("lstep", "5 3 4");
}

TEST(octo_asks_for_stops_displays_and_names) {
    static const char program[] =
        ":alias line v1 / :alias top-score v2 / : text 72 105 1 2 5 / "
        ":monitor text \"%2c: %2i, %b%\" / :monitor v1 2 / : main / "
        "  line := 7  top-score := 9 / :breakpoint first / "
        ":alias line v3 /   line := 8 / :breakpoint second /   loop again";
    start("p.8o", program);
    says("until p.8o:7 / print @line + line", "write @line");
    says("continue", "stop 1 (:breakpoint first)");
    assert_contains(said, "  1: text = Hi: 258, 0b00000101%\n  2: v1 = 07 09\n");
    check("continue", "@line == 8 && top_score == 9");
    check("lback 2", "@line == 0 && v1 == 0");
    check("step 60", "@line == 7 && v3 == 0");

    assert_string_equal(debugger_complete(d, "change top").addition, "_score ");
    assert_string_equal(debugger_complete(d, "break p.").addition, "8o:");
    assert_string_equal(debugger_complete(d, "who pix").addition, "el ");

    run("disable 1 / display v0");
    save("p.8o", ":monitor v1 1 / : main / v1 := 3 / :breakpoint first / v1 := 4 / :breakpoint "
                 "third / loop again");
    says("reload / stops",
         " 1  :breakpoint first  (0 hits, disabled)\n 3  :breakpoint third  (0 hits)\n");
    assert_string_equal(run("continue / display"), "  2: v1 = 04\n  3: v0 = 00 (#0)\n");

    sh_ok("cosmac p.8o --headless --frames 9 --dump-state plain && "
          "cosmac p.8o --headless --frames 9 --warn --dump-state watched && cmp plain watched");
}

static const char SCORE[] = " cpu chip8 / "
                            "add: ADD V5, 1 / "
                            "show: LD I, $300 / "
                            " LD B, V5 / "
                            " LD F, V5 / " /* 5 */
                            " CLS / "
                            "draw: DRW V0, V0, 5 / "
                            " SNE V5, 1 / "
                            " JP add / "
                            "idle: LD I, $300 / " /* 10 */
                            " LD B, V5 / "
                            " JP idle";

TEST(who_names_the_last_change_as_well_as_the_last_write) {
    start("p.asm", SCORE);
    says("frame 200 / until idle / who v5", "in op_FX33");
    assert_contains(said, "V5 last changed from 01 to 02");
    assert_contains(said, "p.asm:2: add: ADD V5, 1");
    says("rchange v5", "this changes V5 from 01 to 02");
    check("where", "cpc == add && pc == fetch && v5 == 1");
    check("rchange 302", "cpc == show + 2 && [302] == 0");
    check("rchange v5", "v5 == 0");
    refuses("rchange v5", "no instruction has changed V5");
    says("frame 9 / poke 302 7 / rchange 302", "edited by hand");
}

TEST(a_pixel_leads_to_the_instruction_that_drew_it) {
    uint32_t x = 0;
    uint32_t y = 0;
    start("p.asm", SCORE);
    assert_false(pixel_at(d, 0.5, 0.5, &x, &y));
    refuses("who pixel 0 0", "no picture");
    says("frame 20 / who pixel 3 1", "pixel 3 1 was turned on");
    assert_contains(said, "p.asm:7: draw:");
    says("who pixel 2 1", "turned off"); /* the 1 had it, and the 2 has not */
    assert_contains(said, "p.asm:6: CLS");
    says("who pixel 63 31", "no instruction has changed pixel 63 31");
    refuses("who pixel 0 32", "64 by 32");
    refuses("who pixel 0", "both X and Y");
    assert_true(pixel_at(d, 0.26, 1, &x, &y) && x == 16 && y == 31);
    assert_false(pixel_at(d, -0.1, 0, &x, &y));
    check("rchange pixel 3 1", "cpc == draw && pc == fetch && v5 == 2");

    /* With R0 left to run on, each line is a row of its own. */
    start(
        "p.asm",
        " LDI 0 /  PHI R1 /  PHI R2 /  PHI R3 /  LDI irq /  PLO R1 /  LDI $FF /  PLO R2 / "
        " LDI main /  PLO R3 /  SEP R3 / main: SEX R2 /  LDI 7 /  PHI R4 /  LDI $F9 /  PLO R4 / "
        "pixel: STR R4 /  INP 1 / stay: BR stay / done: LDXA /  RET / irq: NOP /  DEC R2 /  SAV / "
        " DEC R2 /  STR R2 /  LDI 4 /  PHI R0 /  LDI 0 /  PLO R0 / wait: B1 wait /  BR done");
    run("frame 3");
    assert_true(pixel_at(d, 1, 0.999, &x, &y) && x == 63 && y == 127);
    says("who pixel", "no instruction has written");
    check("rchange pixel 15 127", "pc == pixel");
}

TEST(super_chip_is_seen_as_chip8_is) {
    need_data();
    start_as(KIND_SUPER_CHIP, "p.8o",
             ": dot 0x80 / : main /  i := dot  v1 := 5 /  sprite v1 v1 1 / "
             " delay := v1  loop v2 := delay  while v2 != 0 again /  hires / " /* 6 */
             " inner /  v0 := 100  sprite v0 v1 1 /  loop again / "
             ": inner /  saveflags v1 /  scroll-left /  scroll-down 2 ;");
    check("start", "cpc == 800");
    says("until p.8o:6 / who pixel 5 5", "p.8o:4:");
    refuses("who pixel 64 0", "64 by 32");
    check("where", "v1 == 5 && i == dot");
    visits("lstep", "7 11 12");
    says("stack", "CALL inner\n");
    says("cdisasm inner 3", "LD   R, V1");
    assert_contains(said, "SCL\n");
    says("lstep / cback / cstep / rcycle 99", "SCL\n");
    visits("lout", "8");
    says("frame 9 / rchange pixel 100 5", "p.8o:8:");
    says("casm main jp inner / mem main 2", " 12 1D");
    run("start / interrupts skip");
    for (; chip8_register(session_machine(s), 0) != 100; run("cstep")) {
        const vip *machine = session_machine(s);
        const uint16_t word = chip8_word(machine, machine->cpu.r[CHIP8_R_PC]);
        while (machine->cpu.p == CHIP8_R_FETCH)
            run("step");
        require(machine->cpu.r[machine->cpu.p] == chip8_handler(machine, word),
                "%04X is run at %04X", word, machine->cpu.r[machine->cpu.p]);
    }
}

TEST(a_line_of_a_macro_stops_in_each_use_and_is_stepped_into_over_and_out_of) {
    start("p.asm", "twice MACRO r /  INC r /  INC r /  ENDM / go: twice R8 /  twice R9 / " /* 6 */
                   " REPT 3 /  INC RA /  ENDR /  BR go");
    run("start");
    visits("lstep", "3 2 3 8 10 2");
    check("lnext", "pc == 2");
    check("lnext / lprev", "pc == 2");
    check("lprev", "pc == 0");
    check("lstep / lout", "pc == 2");
    run("start");
    says("break p.asm:3", "at 0001 and 1 more");
    check("continue / continue", "pc == 3");
    says("list", "*>    3  0003");
    says("delete / break p.asm:6", "p.asm:6, at 0002\n");
    says("break p.asm:8", "at 0004\n");
}

TEST(a_line_that_is_kept_is_found_whatever_is_added_and_deleted_round_it) {
    for (uint64_t seed = 1, round = 0; round < 500; round++) {
        char before[1024] = "";
        char after[2048] = "";
        uint32_t places[41] = {0};
        uint32_t count = 0;
        for (uint32_t line = 1; line < COUNT_OF(places); line++) {
            /* Many lines are the same, but none of those is next to an edit. */
            const uint64_t edit = line % 4 == 0 ? random_next(&seed) % 3 : 0;
            const char *text = line % 4 == 2 ? " SEP R4" : formatted("l%u: INC R1", line);
            text_append(before, sizeof before, "%s\n", text);
            if (edit == 1)
                text_append(after, sizeof after, " SEP R4\n");
            count += edit == 1;
            if (edit != 2)
                text_append(after, sizeof after, "%s\n", text);
            places[line] = edit == 2 ? 0 : ++count;
        }
        source_map map = {0};
        source_add_file(&map, "before", before);
        source_add_file(&map, "after", after);
        for (uint32_t line = 1; line < COUNT_OF(places); line++)
            assert_int_equal(line_match(&map.files[0], &map.files[1], line), places[line]);
        source_free(&map);
    }
}

TEST(going_back_by_lines_retraces_a_real_program) {
    start("p.asm", COUNTER);
    for (uint64_t example = 0; example < 2; example++) {
        assert_true(session_adopt(s, program_file_example(example), &error));
        uint64_t clocks[150];
        run("start");
        for (size_t i = 0; i < COUNT_OF(clocks); i++, run("lstep"))
            clocks[i] = session_machine(s)->clock;
        for (size_t i = COUNT_OF(clocks); i-- > 0;) {
            run("lback");
            assert_int_equal(session_machine(s)->clock, clocks[i]);
        }
    }
}

TEST(the_stopwatch_times_each_kind_of_call) {
    start("p.asm", CALLS);
    refuses("stopwatch plain", "let the program run first");
    run("frame 30");
    says("stopwatch plain", "work               6         6.0         6\n"); /* INC, BR and SEP */
    says("stopwatch deep", "work              24        24.0        24\n");
    says("stopwatch irq", "30 calls");
    says("stopwatch irq", "work               0         0.0         0\n");
    says("stopwatch again", "rounds in the last 0.5 seconds");
    start("p.8o", OCTO);
    run("frame 30");
    says("stopwatch twice",
         "work             362       362.0       362\n"); /* four 7XNN and 00EE */
    says("until p.8o:7 / stopwatch zero / lnext / stopwatch", "of which 302 work, ");
}

SUITE(T(a_stop_on_a_line_finds_the_next_code_in_either_language),
      T(change_passes_over_writes_of_the_same_value),
      T(a_v_register_changes_once_in_an_instruction_or_not_at_all),
      T(displays_are_shown_at_each_stop), T(start_and_reload_land_on_the_first_instruction),
      T(a_watch_that_would_pass_the_end_of_memory_is_lost),
      T(stops_follow_their_names_and_lines_and_belong_to_their_program),
      T(the_old_program_stays_until_the_new_one_builds), T(files_of_names_are_read_again_too),
      T(a_line_is_found_again_after_an_edit), T(steps_by_line_in_octo_go_both_ways),
      T(steps_by_line_in_1802_code_pass_over_calls_and_interrupts),
      T(list_shows_the_source_with_its_stops), T(lines_are_found_through_mirrors),
      T(octo_asks_for_stops_displays_and_names),
      T(who_names_the_last_change_as_well_as_the_last_write),
      T(a_pixel_leads_to_the_instruction_that_drew_it), T(super_chip_is_seen_as_chip8_is),
      T(a_line_of_a_macro_stops_in_each_use_and_is_stepped_into_over_and_out_of),
      T(a_line_that_is_kept_is_found_whatever_is_added_and_deleted_round_it),
      T(going_back_by_lines_retraces_a_real_program), T(the_stopwatch_times_each_kind_of_call))
