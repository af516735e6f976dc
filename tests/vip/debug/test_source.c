/* Debugging a program in its own source. */
#include "tests/support/test.h"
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

static bool open_file(void *context, const char *path, read_request request, vip_error *why) {
    const byte_list file = file_bytes(path);
    return session_open(s, &(program_source){path, file.items, file.count}, &request, why);
}

static void start(const char *path, const char *source) {
    if (s) {
        session_stop(s);
        session_free(s);
    }
    s = session_create(&(session_setup){
        .host = {.read_text = read_text, .debugger_says = say, .interrupted = is_endless}});
    save(path, source);
    require(open_file(NULL, path, (read_request){0}, &error), "%s", error.text);
    timeline_keep_history(&s->timeline);
    d = session_debugger(s);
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

SUITE(T(a_stop_on_a_line_finds_the_next_code_in_either_language),
      T(change_passes_over_writes_of_the_same_value),
      T(a_v_register_changes_once_in_an_instruction_or_not_at_all))
