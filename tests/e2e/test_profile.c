#include "tests/support/test.h"

static const char PROGRAM[] =
    " cpu chip8\n LD V1, 7\nagain: CALL outer\n DRW V0, V0, 1\n DRW V1, V0, 15\n JP again\n"
    "outer: CALL inner\n CALL inner\n RET\ninner: ADD V2, 1\n RET\n";

static double sum_in(const char *json, const char *table, const char *field) {
    const char *at = strstr(json, formatted("\"%s\": [", table));
    require(at, "there is no table %s", table);
    const char *end = strstr(at, "\n  ]");
    double sum = 0;
    while ((at = strstr(at + 1, formatted("\"%s\": ", field))) != NULL && at < end)
        sum += json_number(at, field);
    return sum;
}

static void check_sums(const char *arguments, bool chip8) {
    static const char *const tables[] = {"routines", "opcodes", "addresses", "subroutines"};
    static const char *const fields[] = {"cycles", "own", "waiting", "interrupt", "dma"};
    char *json =
        text_copy(sh_ok("cosmac profile --frames 120 --json --dump-state state %s", arguments).out);
    assert_true(json_number(json, "cycles") == json_number(file_text("state"), "cycles"));
    for (size_t table = 0; table < (chip8 ? 4 : 1); table++)
        for (size_t field = 0; field < COUNT_OF(fields); field++)
            assert_true(sum_in(json, tables[table], fields[field]) ==
                        json_number(json, fields[field]));
    const double cycles = json_number(json, "cycles");
    assert_true(json_number(json, "own") + json_number(json, "waiting") +
                    json_number(json, "interrupt") + json_number(json, "dma") ==
                cycles);
    free(json);
    sh_ok("cosmac profile --frames 120 --format callgrind %s | awk '/^calls=/ { getline; next } "
          "/^0x/ { sum += $3 } "
          "/^summary:/ { total = $2 } END { exit !(sum == %.0f && sum == total) }'",
          arguments, cycles);
}

TEST(the_parts_add_up_to_the_cycles_run) {
    check_sums("--keys 5@20-30", true);
    check_sums("--demo ripples", false);
    need_data();
    check_sums("$DATA/programs/hybrid/blackjack.ch8", true);
    check_sums("$DATA/programs/hires/hires-particle-demo.ch8", true);
    check_sums("$DATA/programs/native/dragon.bin", false);
}

static const char *row_named(const char *json, const char *table, const char *name) {
    const char *row = strstr(strstr(json, table), formatted("\"name\": \"%s\"", name));
    require(row, "there is no row %s", name);
    return row;
}

TEST(costs_calls_and_missed_frames_are_those_of_the_program) {
    put_text("prog.asm", PROGRAM);
    char *json = text_copy(sh_ok("cosmac profile prog.asm --frames 61 --json").out);
    const char *add = row_named(json, "opcodes", "7XNN");
    const char *inner = row_named(json, "subroutines", "inner");
    const char *outer = row_named(json, "subroutines", "outer");
    assert_true(json_number(add, "own") == 78 * json_number(add, "count"));
    assert_true(json_number(inner, "count") == json_number(add, "count"));
    assert_true(json_number(inner, "own") == (78 + 50) * json_number(inner, "count"));
    assert_true(json_number(outer, "inclusive") ==
                json_number(outer, "cycles") + json_number(inner, "cycles"));
    /* Shifting 15 rows by 7 takes more than a frame's worth. */
    const char *tall = row_named(json, "addresses", "DRW  V1, V0, $F");
    assert_near(json_number(tall, "missed_draws"), json_number(tall, "count"), 1);
    assert_true(json_number(tall, "count") > 10 && json_number(json, "dma") == 60 * 1024);
    assert_true(json_number(row_named(json, "routines", "display_row"), "dma") == 60 * 1024);
    free(json);
    assert_contains(sh_ok("cosmac profile prog.asm").out, "Draws that missed their frame");
}

TEST(the_html_report_stands_alone_and_names_stay_text) {
    put_text("<b>&\033[2J.asm", PROGRAM);
    sh_ok("cosmac profile '<b>'* -o report.html");
    const char *html = file_text("report.html");
    assert_contains(html, "<h1>&#60;b&#62;&#38;?[2J.asm</h1>");
    assert_contains(html, "<svg");
    assert_contains(html, "inner:");
    assert_true(!strstr(html, "http") && !strstr(html, "<script") && !strstr(html, "src="));
}

SUITE(T(the_parts_add_up_to_the_cycles_run),
      T(costs_calls_and_missed_frames_are_those_of_the_program),
      T(the_html_report_stands_alone_and_names_stay_text))
