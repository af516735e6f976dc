/* The timing view, as someone without the manual uses it. */
#include "tests/support/app_rig.h"

static void assert_shows(const char *text) {
    require(find_text(text), "'%s' is not in %s", text, drawn_text());
}

static void open_at(const char *filter) {
    open_app(POLLING_PROGRAM);
    resize(1280, 720);
    tap_ctrl('k');
    type(filter);
}

static void tab(int times) {
    while (times-- > 0)
        tap(KEY_TAB);
}

static const case_breakdown *breakdown(void) {
    return &app->timing.sheet.breakdown;
}

TEST(it_says_whether_fx33_takes_its_time_and_who_disagrees) {
    open_at("");
    assert_shows("As documented: 416 of 427");
    click(place_of_text("store decimal digits"));
    assert_shows("gulrak agrees; Sommerich differs in 1 of 3");
    assert_shows("gulrak says 456, as measured");
    assert_shows("Sommerich says 392, not 456");
    click(place_of_text("VX=69 decimal (45 hex)"));
    assert_shows("Sommerich says 392, as measured");
    assert_shows("392 cycles of work (68 to fetch)");
    type("draw");
    assert_null(find_text("FX33"));
    assert_shows("gulrak says 942, not 938");
    type("zz");
    assert_shows("Nothing matches");
    tab(2);
    tap(KEY_ENTER);
    tap(KEY_ESCAPE);
    assert_shows("FX33");
    assert_false(app_is_running(app));
    click(place_of_text("Close"));
    assert_true(app_is_running(app));
    close_app();
}

TEST(operands_are_measured_as_they_change) {
    open_at("fx33");
    tab(3);
    type("69");
    assert_shows("#105");
    assert_shows("248 cycles of work"); /* 152 + 16 * (1 + 0 + 5) */
    tap(KEY_UP);
    assert_shows("264 cycles of work");
    type("#69");
    assert_shows("392 cycles of work");
    assert_null(find_text("as measured"));
    type("9");
    assert_shows("V1 takes 0 to FF");
    assert_null(find_text("cycles of work"));
    tap(KEY_ENTER);
    assert_null(app->parked.session);
    click(place_of_text("F133"));
    type("D34F");
    assert_shows("V4");
    assert_shows("1602 cycles of work");
    assert_shows("of waiting");
    tap(KEY_ENTER); /* it leaves the field, and only the next steps */
    assert_null(app->parked.session);
    click(place_of_text("+")); /* the last field's: the screen is no longer empty */
    assert_int_equal(app->timing.sheet.setup.screen, 1);
    close_app();
}

TEST(every_breakdown_adds_up_to_its_row_and_can_be_replayed_to_its_last_line) {
    open_at("");
    timing_worksheet *sheet = &app->timing.sheet;
    int compared = 0;
    for (int32_t f = 0; f < (int32_t)sheet->shown.count; f++) {
        worksheet_choose_family(sheet, f);
        if (sheet->field_count == 0 || !breakdown()->finished)
            continue;
        const measurement *m = &worksheet_family(sheet)->cases.items[sheet->one].rows->measured;
        uint32_t work = 0;
        for (size_t i = 0; i < breakdown()->lines.count; i++)
            work += breakdown()->lines.items[i].work;
        assert_int_equal(work, breakdown()->work);
        if (m->fetch > 0) {
            assert_int_equal(work, m->cycles);
            assert_int_equal(breakdown()->fetch, m->fetch);
        }
        const breakdown_line *last = &breakdown()->lines.items[breakdown()->lines.count - 1];
        session *spare = probing_replay(sheet->probe, &sheet->setup, last->first_clock,
                                        &(session_host){0}, &(vip_error){0});
        const cdp1802 *cpu = &session_machine(spare)->cpu;
        require(cpu->next == CDP1802_DO_FETCH && cpu->r[cpu->p] == last->address,
                "%s is not at %04X", m->opcode, last->address);
        session_free(spare);
        compared++;
    }
    assert_int_equal(compared, 29);
    close_app();
}

TEST(a_click_steps_through_the_case_and_the_program_is_kept) {
    open_app(POLLING_PROGRAM);
    resize(1280, 720);
    step_until(machine()->frames > 10);
    tap(KEY_F(12));
    command("break 206");
    const session *own = app->session;
    const vip before = *machine();
    tap_ctrl('k');
    type("fx33");
    click(place_of_text("op_FX33"));
    assert_true(app->session != own && session_is_stopped(app->session));
    const vip *spare = session_machine(app->session);
    assert_int_equal(spare->cpu.r[spare->cpu.p], 0x133);
    assert_int_equal(chip8_register(spare, 1), 199);
    assert_shows("poll.asm waits as you left it");
    assert_texts_have_room();
    tap(KEY_F(11));
    assert_int_equal(spare->cpu.r[spare->cpu.p], 0x134);
    tap_ctrl('e'); /* which would read the parked program again */
    assert_int_equal(spare->cpu.r[spare->cpu.p], 0x134);
    click(place_of_text("Back to the timings"));
    assert_shows("456 cycles of work");
    tap(KEY_ENTER);
    assert_int_equal(session_machine(app->session)->cpu.r[CHIP8_R_FETCH], 0x1B);
    tap(KEY_F(12));
    tap_ctrl('k');
    assert_true(app->session == own && app->view.open && own->openings == 1);
    assert_memory_equal(machine(), &before, sizeof before);
    assert_int_equal(app->view.engine->stops.all.count, 1);
    tap_ctrl('k');
    tap(KEY_ENTER); /* the window closes in the middle of a case */
    close_app();
}

TEST(every_family_fits_a_large_and_a_small_window) {
    open_at("");
    for (int small = 0; small < 2; small++) {
        resize(small ? 896 : 1280, small ? 512 : 720);
        for (size_t i = 0; i < app->timing.sheet.shown.count; i++) {
            tap(KEY_DOWN);
            assert_texts_have_room();
            if (app->timing.sheet.field_count > 0)
                assert_shows("Routine");
        }
    }
    close_app();
}

TEST(it_measures_the_running_programs_interpreter_or_else_its_own) {
    open_app("again: BR again\n");
    tap_ctrl('k');
    assert_shows("As documented");
    close_app();
    open_app(POLLING_PROGRAM);
    uint8_t *image = app->session->plan.image.bytes;
    memcpy(image + 0x1F2, ((uint8_t[]){0xE2, 0x30, 0xB4}), 3); /* 6XNN takes a detour */
    image[0x66] = 0xF2;
    tap_ctrl('k');
    assert_shows("NOT as documented");
    close_app();
}

TEST(a_two_page_program_brings_its_own_changes_to_the_interpreter) {
    need_data();
    open_app(POLLING_PROGRAM);
    give((ui_event){EVENT_DROP, .text = data_path("programs/hires/hires-stars.ch8")});
    tap_ctrl('k');
    assert_shows("Not judged");
    close_app();
    open_app(
        " cpu chip8\n JP $260\n org $260\n JP $2C0\n org $2C0\nstay: JP stay\n"); /* only alike */
    tap_ctrl('k');
    assert_shows("As documented");
    close_app();
}

SUITE(T(a_two_page_program_brings_its_own_changes_to_the_interpreter),
      T(it_says_whether_fx33_takes_its_time_and_who_disagrees),
      T(operands_are_measured_as_they_change),
      T(every_breakdown_adds_up_to_its_row_and_can_be_replayed_to_its_last_line),
      T(a_click_steps_through_the_case_and_the_program_is_kept),
      T(every_family_fits_a_large_and_a_small_window),
      T(it_measures_the_running_programs_interpreter_or_else_its_own))
