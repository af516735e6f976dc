/* Measurements, the formulas in the docs, and users' tables. */
#include "firmware/firmware.h"
#include "tests/support/machines.h"
#include "vip/timing/probe.h"

static probe_base base;
static vip machine;

typedef struct {
    const char *name;
    int64_t value;
} variable;

static bool look_up(void *variables, const char *name, int64_t *value) {
    for (const variable *v = variables; v->name; v++)
        if (strcmp(v->name, name) == 0) {
            *value = v->value;
            return true;
        }
    return false;
}

static void read_formula(const char *opcode, char formula[200]) {
    const char *line = strstr(file_text(formatted("%s/docs/timing.md", getenv("PROJECT"))),
                              formatted("\n%s = ", opcode));
    require(line, "the docs have no formula for %s", opcode);
    snprintf(formula, 200, "%.*s", (int)strcspn(line + 8, "\n"), line + 8);
    const vip_setup setup = open_monitor();
    vip_error error;
    assert_true(probe_boot(&base, &setup, firmware_chip8.bytes, firmware_chip8.size, &error));
}

static void check_formula(const char *formula, variable *variables) {
    const expression wanted =
        expression_evaluate(&(expression_scope){.context = variables, .lookup = look_up}, formula);
    const probe_result result = probe_run(&machine, &base.view, 100000, NULL, NULL);
    require(!wanted.error[0] && !*wanted.end && result.finished && result.total == wanted.value,
            "%s is %d, but %u were measured, with %s=%d", formula, (int)wanted.value, result.total,
            variables->name, (int)variables->value);
}

TEST(the_draw_formula_holds_for_every_height_and_position_with_random_collisions) {
    char formula[200];
    read_formula("DXYN", formula);
    for (uint64_t i = 0, seed = 1; i < 16 * 64 * 32; i++) {
        const int n = (int)(i >> 11);
        const int x = (int)(i >> 5 & 63);
        const int y = (int)(i & 31);
        probe_prepare(&machine, &base,
                      &(probe_case){.word = 0xD120 | n,
                                    .v = {[1] = x + 64 * (i % 3), [2] = y + 32 * (i % 7)}});
        uint8_t *display = machine.memory.cells + CHIP8_DISPLAY + 8 * y + x / 8;
        const int rows = MIN_OF(n, 32 - y);
        int hits = 0;
        for (int row = 0; row < rows; row++, display += 8) {
            const int spread =
                (machine.memory.cells[PROBE_DATA + row] = (uint8_t)random_next(&seed))
                << (8 - x % 8);
            hits += (spread >> 8 & (display[0] = random_next(&seed) & 0x55)) != 0;
            hits += x < 56 && (spread & (display[1] = random_next(&seed) & 0xAA));
        }
        check_formula(
            formula,
            (variable[]){{"N", n}, {"x", x}, {"y", y}, {"rows", rows}, {"hits", hits}, {NULL}});
    }
}

TEST(so_do_those_for_fx33_fx55_and_fx65) {
    char formula[200];
    read_formula("FX33", formula);
    for (int value = 0; value < 256; value++) {
        probe_prepare(&machine, &base, &(probe_case){.word = 0xF133, .v = {[1] = value}});
        check_formula(formula, (variable[]){{"hundreds", value / 100},
                                            {"tens", value / 10 % 10},
                                            {"ones", value % 10},
                                            {NULL}});
    }
    for (int i = 0; i < 32; i++) {
        read_formula(i < 16 ? "FX55" : "FX65", formula);
        probe_prepare(&machine, &base,
                      &(probe_case){.word = (i < 16 ? 0xF055 : 0xF065) | i % 16 << 8});
        check_formula(formula, (variable[]){{"X", i % 16}, {NULL}});
    }
}

TEST(the_cost_in_a_listing_is_right_wherever_the_machine_has_stopped) {
    boot_chip8(&machine, "LD V1, 7 / again: DRW V1, V2, 1 / LD I, $400 / JP again");
    const chip8_view view = chip8_recognise(&machine);
    for (run_frames(&machine, 5); machine.frames < 7; vip_run(&machine, machine.clock + 97)) {
        assert_int_equal(probe_in_place(&machine, &view, 0x202, 0x0ECF).total, 398);
        assert_int_equal(probe_in_place(&machine, &view, 0x206, 0x0ECF).total, 80);
    }
}

TEST(the_timing_page_is_current_and_the_check_passes_on_both_monitors) {
    sh_ok("cosmac timing --check --format markdown | diff - $PROJECT/docs/timing.md >&2");
    need_data();
    sh_ok("cosmac timing --check --format csv >open && cosmac timing --check --monitor "
          "$DATA/firmware/monitor.rom -o rca.csv && cmp open rca.csv");
}

TEST(the_csv_has_its_fixed_form) {
    const char *csv = sh_ok("cosmac timing --check --format csv").out;
    assert_memory_equal(csv, "set,opcode,case,measured,documented,source,verdict\n", 51);
    static const char *const rows[] = {"\n1802,C2,taken,3,3,RCA,match\n",
                                       "\n1802,3F,not taken,2,2,RCA,match\n",
                                       "\nchip8,8XY4,,112,112,gulrak,match\n",
                                       "\nchip8,3XNN,skip,82,82,gulrak,match\n",
                                       "\nchip8,00E0,,3118,64,Sommerich,differs\n",
                                       "\nchip8,DXYN,N=15 x=0 y=31,898,902,gulrak,differs\n",
                                       "\nframe,start-up,4K,3250,3250,gulrak,match\n",
                                       "\nframe,program,timers idle,1836,,,undocumented\n",
                                       "\nchip8,8XY8,,,,,undocumented\n"};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_contains(csv, rows[i]);
    assert_int_equal(count_of(csv, "\n1802,"),
                     256 + 14 + 13); /* the conditional branches and skips twice */
}

TEST(filters_and_single_cases) {
    assert_int_equal(count_of(sh_ok("cosmac timing --opcode 6xnn,c2 --format csv").out, "\n"),
                     1 + 2 + 2);
    assert_int_equal(count_of(sh_ok("cosmac timing --opcode 8XYN --json").out, "\"opcode\""),
                     9 * 2 + 7);
    assert_contains(sh_ok("cosmac timing --opcode 00E0").out, "40    3078   3118  14167.6");
    assert_contains(sh_expect(1, "cosmac timing --opcode zz").err, "no opcode matches");
    const char *json = sh_ok("cosmac timing D12F V1=7 --json").out;
    assert_true(json_number(json, "measured") == 3702 && json_number(json, "fetch") == 68 &&
                count_of(json, "\"address\"") == 3702 / 2);
    assert_contains(sh_ok("cosmac timing f133 v1=#199").out, "456 cycles");
    assert_contains(sh_ok("cosmac timing E59E V5=A key=A --format csv").out, "chip8,E59E,,86,");
    assert_contains(sh_ok("cosmac timing F00A").out, "has not come back");
    assert_contains(sh_expect(2, "cosmac timing D12F V1=100").err, "cannot set 'V1'");
    sh_expect(2, "cosmac timing DXYN V1=7");
    sh_expect(2, "cosmac timing zz");
}

static void assert_fits_a_page(const char *text) {
    require(count_of(text, "\n") <= 100, "it has %d lines", (int)count_of(text, "\n"));
    for (const char *line = text; *line; line += strcspn(line, "\n") + 1)
        require(strcspn(line, "\n") <= 100, "too wide: %.120s", line);
}

TEST(the_summary_gives_the_verdict_then_the_reasons_then_the_families) {
    const char *text = sh_ok("cosmac timing --summary --check").out;
    assert_fits_a_page(text);
    assert_memory_equal(text, "As documented: 416 of 427 figures match, and 11 differ", 54);
    const char *reason = strstr(text, "199 has 19");
    assert_non_null(reason);
    assert_contains(reason, "152-456  gulrak agrees; Sommerich differs in 1 of 3\n");
    assert_contains(reason, "162-3822 + wait");
    assert_int_equal(count_of(text, "\nFX55 "), 1);
    sh_expect(2, "cosmac timing --summary --json");
    sh_expect(2, "cosmac timing --summary F133");
}

TEST(a_pattern_picks_rows_and_readable_reports_show_the_base) {
    assert_string_equal(sh_ok("cosmac timing fx33").out, sh_ok("cosmac timing --opcode FX33").out);
    const char *text = sh_ok("cosmac timing FX33 --summary").out;
    assert_contains(text, "FX33 VX=69 decimal (45 hex)");
    assert_contains(text, "456  gulrak agrees; Sommerich says 392\n");
    assert_null(strstr(text, "DXYN"));
    assert_contains(sh_ok("cosmac timing F533 V5=69").out, "V5 = 69 hex = 105 decimal\n");
}

TEST(a_long_and_wrong_table_still_fits_the_summary) {
    FILE *table = fopen("wrong.csv", "w");
    fputs("opcode,cycles,source\n", table);
    for (int i = 0; i < 300; i++)
        fprintf(table, "%s,7,the figures of a rather long-winded source %d\n",
                (const char *[]){"FX33", "C2", "frame", "ZZZZ"}[i % 4], i);
    fclose(table);
    const char *text = sh_expect(1, "cosmac timing --against wrong.csv --summary --check").out;
    assert_memory_equal(text, "NOT as documented: 300 unexplained", 34);
    assert_contains(text, " more; --format table");
    assert_fits_a_page(text);
}

TEST(the_html_page_stands_alone_and_keeps_a_tables_names_as_text) {
    put_text("names.csv", "opcode,case,cycles,source\nDXYN,N=1 x=0 y=0,250,<script>a</script>\n"
                          "<img src=x>,<b id=y>,1,\"\"\"&\"\n");
    const char *page = sh_ok("cosmac timing --against names.csv --format html").out;
    assert_contains(page, "&#60;script&#62;a");
    static const char *const absent[] = {"<script", "<img", "<b id", "href=", "url("};
    for (size_t i = 0; i < COUNT_OF(absent); i++)
        assert_null(strstr(page, absent[i]));
    assert_contains(page, "<i style=\"width:96.9%\"></i><b>250</b>"); /* of 258 */
    assert_int_equal(count_of(page, "<rect"), 16 * (64 + 32));
    assert_contains(page, "N=15 x=7: 3702 cycles");
    assert_contains(page, "N=15 y=31: 898 cycles");
}

TEST(other_dialects_are_measured_and_not_judged) {
    need_data();
    const char *super = sh_ok("cosmac timing --check --format csv --interpreter %s",
                              data_path("firmware/super-chip.bin"))
                            .out;
    assert_contains(super, "\nchip8,00FB,hi-res,12372,,,undocumented\n");
    assert_contains(super, "\nchip8,DXYN,N=1 x=0 y=0,644,,,");
    assert_contains(super, "\nchip8,DXYN,N=1 x=0 y=0 hi-res,374,,,");
    assert_contains(super, "\nchip8,0NNN,a bare SEP R4,46,");
    assert_null(strstr(super, "gulrak"));
    const char *colour =
        sh_ok("cosmac timing --summary --interpreter %s", data_path("firmware/chip8x.bin")).out;
    assert_memory_equal(colour, "Not judged", 10);
    assert_contains(colour, "skip if down on pad 2             82-86  no published figure");
    assert_fits_a_page(colour);
}

TEST(a_patched_interpreter_changes_the_figures_and_the_quirks) {
    uint8_t patched[512];
    memcpy(patched, firmware_chip8.bytes, sizeof patched);
    memcpy(patched + 0x1F2, ((uint8_t[]){0xE2, 0x30, 0xB4}), 3); /* 6XNN takes a detour */
    patched[0x66] = 0xF2;
    patched[0xAC] = 0xEC;  /* DXYN does not wait */
    patched[0x1CE] = 0x06; /* 8XYN takes VX for VY */
    put_bytes("patched", patched, sizeof patched);
    assert_contains(sh_expect(1, "cosmac timing --check --interpreter patched --format csv").out,
                    "\nchip8,6XNN,,78,74,gulrak,MISMATCH\n");
    const char *quirks = sh_ok("cosmac quirks --interpreter patched").out;
    assert_contains(quirks, "interrupt?              no\n");
    assert_contains(quirks, "shift?                   VX\n");
    put_bytes("other", patched + 1, 511);
    assert_contains(sh_expect(1, "cosmac timing --interpreter other").err,
                    "no CHIP-8 interpreter is recognised");
}

TEST(the_quirks_of_rcas_interpreter) {
    static const char *const answers[] = {"calls 1802 code",
                                          "cleared",
                                          "VY",
                                          "1",
                                          "8XY7",
                                          "the flag",
                                          "wraps",
                                          "clipped",
                                          "yes",
                                          "X + 1",
                                          "no",
                                          "V0",
                                          "release, and beeps",
                                          "ROM at 8110",
                                          "1 4 7 B D",
                                          "unchecked",
                                          "352 bytes"};
    const char *json = sh_ok("cosmac quirks --json").out;
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        json = strstr(json + 1, "\"answer\": ");
        require(json && strncmp(json + 10, formatted("\"%s\"", answers[i]),
                                strlen(answers[i]) + 2) == 0,
                "%s is not the answer", answers[i]);
    }
}

static const char *against(int status, const char *table) {
    put_text("mine.csv", table);
    const shell_result result =
        sh_expect(status, "cosmac timing --against mine.csv --format csv --check");
    return *result.out ? strchr(result.out, '\n') + 1 : result.err;
}

TEST(a_users_table_in_any_usual_dialect) {
    static const char *const tables[] = {
        "opcode,case,cycles\n00E0,,3118\n3XNN,skip,82\n07,,2\n",
        "opcode,case,cycles\n00E0,,3.118E+03\n3XNN,skip,8.2e1\n07,,2\nTotal,,3202\n",
        "\xEF\xBB\xBFsep=;\r\nMy "
        "table;;\r\n\r\nOpcode;Case;Cycles\r\n0,00E+00;;3.118\r\n3xkk;Skip;82,0\r\n;;\r\n7;;2\r\n",
        "Cycles\tInstruction\tNotes\n\"3,118\"\t0\t\"two\nlines\"\n82\t3xnn\t\"a "
        "\"\"b\"\"\"\n2\t0x07\n",
        "Opcode | Time (\xC2\xB5s)\n=\"00E0\" | 14,167.6\n'3XNN | 372,6\n$07 | 9\n"};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        assert_string_equal(against(0, tables[i]),
                            "chip8,00E0,,3118,3118,mine.csv,match\nchip8,3XNN,skip,82,82,mine.csv,"
                            "match\n1802,07,,2,2,mine.csv,match\n");
    sh_ok("cosmac timing --format csv | grep -v differs >ours.csv && cosmac timing --against "
          "ours.csv --check");
}

TEST(its_differences_fail_the_check_and_its_text_stays_text) {
    assert_string_equal(
        against(1, "opcode,cycles,source\n6XNN,70,\"=HYPERLINK(\"\"x\"\",1)\"\n@SUM(A1),5,-1\n"),
        "chip8,6XNN,,74,70,\"'=HYPERLINK(\"\"x\"\",1)\",MISMATCH\nchip8,'@SUM(A1),,,5,'-1,"
        "MISMATCH\n");
    assert_contains(against(1, "opcode,cycles\n\n6XNN,7x\n"), "line 3: '7x' is not a whole number");
    assert_contains(against(1, "opcode,cycles\n6XNN,\"74\n"), "line 2: a quote is never closed");
    assert_contains(against(1, "a,b\n1,2\n"), "no row of headings");
    assert_contains(against(1, "opcode,cycles\n"), "no figures");
}

SUITE(T(the_draw_formula_holds_for_every_height_and_position_with_random_collisions),
      T(so_do_those_for_fx33_fx55_and_fx65),
      T(the_cost_in_a_listing_is_right_wherever_the_machine_has_stopped),
      T(the_timing_page_is_current_and_the_check_passes_on_both_monitors),
      T(the_csv_has_its_fixed_form), T(filters_and_single_cases),
      T(the_summary_gives_the_verdict_then_the_reasons_then_the_families),
      T(a_pattern_picks_rows_and_readable_reports_show_the_base),
      T(a_long_and_wrong_table_still_fits_the_summary),
      T(the_html_page_stands_alone_and_keeps_a_tables_names_as_text),
      T(other_dialects_are_measured_and_not_judged),
      T(a_patched_interpreter_changes_the_figures_and_the_quirks),
      T(the_quirks_of_rcas_interpreter), T(a_users_table_in_any_usual_dialect),
      T(its_differences_fail_the_check_and_its_text_stays_text))
