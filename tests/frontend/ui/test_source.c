/* The source view, and reading the files again as they are edited. */
#include "tests/support/app_rig.h"

static const char COUNTER[] = "ptr     EQU 7\n"
                              "start:\tLDI LOW total\t; aim\n"
                              "        PLO ptr\n"
                              "        LDI 0\n"
                              "        PHI ptr\n"
                              "loop:   LDN ptr ; read\n"
                              "        ADI 1 ; count\n"
                              "        STR ptr ; store\n"
                              "        LBR loop ; again\n"
                              "total:  DB 0\n";

static void function_key(int32_t number, bool shifted) {
    tap_key((ui_key){.code = KEY_F(number), .shifted = shifted});
    step_until(session_is_stopped(app->session) && !app->stale);
}

static void debug(const char *source) {
    open_app(source);
    tap(KEY_F(12));
    function_key(2, true);
}

static bool is_running_line(const char *text) {
    return find_text(text) && colour_at(place_of_text(text)) == COLOUR_SELECTED;
}

static ui_point gutter_of(const char *text) {
    return (ui_point){412, place_of_text(text).y};
}

static void save(const char *path, const char *text) {
    const uint64_t openings = app->session->openings;
    for (int i = 0; i < 30; i++)
        step();
    assert_int_equal(app->session->openings, openings);
    put_text("saved", text);
    assert_int_equal(rename("saved", path), 0);
    step_until(app->session->openings > openings && !app->stale);
}

TEST(lines_show_their_cycles_and_are_stepped_both_ways) {
    debug(COUNTER);
    assert_true(is_running_line("; aim"));
    assert_contains(drawn_text(), "|   9 |000A|    3 |LBR|loop|; again|");
    assert_int_equal(place_of_text("LDI").x, place_of_text("PLO").x);
    click(gutter_of("; store"));
    assert_int_equal(colour_at(gutter_of("; store")), COLOUR_RED);
    function_key(5, false);
    assert_true(is_running_line("; store"));
    function_key(10, true);
    assert_true(is_running_line("; count"));
    function_key(10, false);
    function_key(9, false);
    assert_int_equal(app->view.engine->stops.all.count, 0);
    close_app();
}

TEST(registers_have_the_sources_names_and_values_show_under_the_mouse) {
    debug(COUNTER);
    command("until poll.asm:9");
    step_until(session_is_stopped(app->session) && !app->stale);
    assert_contains(drawn_text(), "|R7 |000D| ptr|");
    hover((ui_point){place_of_text("STR").x + 4 * 8, place_of_text("STR").y});
    assert_non_null(find_text("ptr: R7 = 000D (13), where memory holds 01 00"));
    hover(place_of_text("total"));
    assert_non_null(find_text("total = 000D, where memory holds 01 00"));
    close_app();
}

TEST(it_falls_back_on_disassembly_where_memory_differs_and_comes_back) {
    debug(COUNTER);
    command("poke 8 5");
    command("until 7");
    step_until(session_is_stopped(app->session) && !app->stale);
    assert_true(find_text("differs from the source") && find_text("$05") && !find_text("; count"));
    function_key(10, false);
    assert_true(is_running_line("; store"));
    assert_int_equal(find_text("; count")->colour, COLOUR_FAINT);
    tap_ctrl('d');
    function_key(10, false);
    assert_true(!find_text("; again") && find_text("Steps: 1802"));
    tap_ctrl('d');
    assert_true(is_running_line("; again"));
    close_app();
}

TEST(octo_shows_its_aliases_macros_and_monitors) {
    debug(":alias ball-x v3\n:macro bump R {\n R += 0 R += 2 # inner\n}\n:monitor ball-x 1\n"
          ": main\n ball-x := 5 # first\n loop\n bump ball-x # outer\n again\n");
    assert_true(is_running_line("# first"));
    function_key(11, false);
    assert_true(is_running_line("# outer"));
    assert_contains(drawn_text(), "|V3 |05|ball-x|");
    hover((ui_point){place_of_text("# outer").x - 3 * 8, place_of_text("# outer").y});
    assert_non_null(find_text("ball-x: V3 = 05 (5)"));
    assert_int_equal(app->view.engine->displays.all.count, 1);
    command("cstep");
    step_until(session_is_stopped(app->session) && !app->stale);
    assert_true(is_running_line("# inner") && find_text("expanded at poll.asm:9"));
    tap_ctrl('f');
    command("# FIRST");
    assert_int_equal(colour_at(place_of_text("# first")), COLOUR_RAISED);
    send_key(EVENT_KEY_DOWN, (ui_key){.code = '=', WITH_CTRL});
    type("=");
    assert_null(strstr(drawn_text(), "|> |=|"));
    close_app();
}

TEST(an_edit_of_an_included_file_is_read_and_the_stop_keeps_to_its_line) {
    put_text("part.inc", " SEQ ; on\n REQ ; off\n");
    debug("start: NOP ; first\n INCLUDE \"part.inc\"\n BR start\n");
    click(place_of_text("poll.asm ?"));
    click(place_of_text("part.inc"));
    click(gutter_of("; off"));
    save("part.inc", " NOP\n NOP\n SEQ ; on\n REQ ; off\n");
    step_until(session_is_stopped(app->session) && !app->stale);
    assert_true(is_running_line("; first"));
    function_key(5, false);
    assert_true(is_running_line("; off"));
    assert_int_equal(app->view.scene.place.pc, 4);
    close_app();
}

TEST(all_errors_are_listed_while_the_old_program_runs_and_go_when_mended) {
    open_app("start: SEQ\n BR start\n");
    save("poll.asm", "m MACRO\n LDI one ; here\n ENDM\n m\n m\n BR two ; there\n");
    assert_true(find_text("2 errors") && find_text("'one'") && find_text("'two'"));
    assert_true(app_is_running(app) && vip_stored(machine(), 0) == 0x7B);
    click(place_of_text("'two'"));
    assert_true(app->view.open && find_text("does not build"));
    assert_int_equal(colour_at(place_of_text("; there")), COLOUR_RAISED);
    click(place_of_text("'one'"));
    assert_int_equal(colour_at(place_of_text("; here")), COLOUR_RAISED);
    assert_texts_have_room();
    function_key(10, false);
    assert_true(find_text("as it last built") && !find_text("; here"));
    tap(KEY_F(12));
    save("poll.asm", "start: REQ\n BR start\n");
    assert_true(!find_text("error") && !find_text("'two'"));
    assert_true(app_is_running(app) && vip_stored(machine(), 0) == 0x7A);
    close_app();
}

TEST(the_profile_names_the_costliest_routine_and_heats_its_lines) {
    open_app(" cpu chip8\nagain: CALL cheap\n CALL draws\n JP again\ncheap: RET\ndraws: DRW V0, "
             "V0, 1 ; hot\n RET\n");
    step_until(machine()->video.frame > 30);
    click(place_of_text("View"));
    click(place_of_text("Profile: "));
    assert_true(app_is_running(app));
    step_until(machine()->video.frame > 60);
    function_key(5, false);
    const live_profile *live = app->view.scene.profile;
    const profile_row *first = &live->summary.tables[BY_SUBROUTINE].items[0];
    assert_int_equal(cost_total(&live->closed->total), machine()->clock - live->from);
    assert_string_equal(first->name, "draws");
    assert_true(first->cost.cycles[COST_WAIT] > 3 * first->cost.cycles[COST_OWN]);
    assert_contains(drawn_text(), formatted("|%5.1f%%|  258+|draws|",
                                            100 * live_profile_share(live, true, 0x208)));
    assert_texts_have_room();
    command("until 20A");
    step_until(session_is_stopped(app->session) && !app->stale);
    click(place_of_text("Clear"));
    function_key(10, false);
    assert_string_equal(live->summary.tables[BY_SUBROUTINE].items[0].name,
                        "draws"); /* though its call was not seen */
    close_app();
}

SUITE(T(lines_show_their_cycles_and_are_stepped_both_ways),
      T(registers_have_the_sources_names_and_values_show_under_the_mouse),
      T(it_falls_back_on_disassembly_where_memory_differs_and_comes_back),
      T(octo_shows_its_aliases_macros_and_monitors),
      T(an_edit_of_an_included_file_is_read_and_the_stop_keeps_to_its_line),
      T(all_errors_are_listed_while_the_old_program_runs_and_go_when_mended),
      T(the_profile_names_the_costliest_routine_and_heats_its_lines))
