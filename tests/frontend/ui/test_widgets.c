/* Each widget on its own, in cells of 8 by 16. */
#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/list.h"
#include "frontend/ui/widgets/popup.h"
#include "frontend/ui/widgets/progress_bar.h"
#include "frontend/ui/widgets/table.h"
#include "frontend/ui/widgets/tabs.h"
#include "frontend/ui/widgets/text_field.h"
#include "frontend/ui/widgets/text_log.h"
#include "tests/support/recording_canvas.h"

static const ui_rect AREA = {0, 0, 160, 160}, ROW = {0, 0, 160, 16};

typedef enum { RESTS, MOVES, CLICKS, DRAGS } mouse_doing;

/* A new drawing. */
static ui_state *mouse(mouse_doing doing, int32_t x, int32_t y) {
    static ui_state ui;
    ui = (ui_state){recording_canvas(),
                    .bounds = AREA,
                    .mouse = {x, y},
                    .mouse_down = doing >= CLICKS,
                    .moved = doing == MOVES || doing == DRAGS,
                    .clicked = doing == CLICKS};
    ui_fit_font(&ui, 8, 16);
    ui_clip(&ui, AREA);
    return &ui;
}

static ui_state *no_mouse(void) {
    return mouse(RESTS, -1, -1);
}

TEST(text_is_cut_short_and_a_clip_keeps_the_mouse_out) {
    ui_state *ui = mouse(CLICKS, 100, 100);
    ui_text(ui, (ui_rect){0, 0, 39, 16}, 0, "abcde");
    ui_text(ui, (ui_rect){0, 0, 39, 16}, 0, "abcd  ");
    ui_paragraph(ui, (ui_rect){0, 0, 56, 0}, 0, "one two three", true);
    assert_string_equal(drawn_text(), "abc~|abcd|one two|three|");
    ui_clip(ui, ROW);
    assert_false(ui_take_click(ui, AREA));
}

TEST(a_click_goes_to_one_button) {
    ui_state *ui = mouse(CLICKS, 50, 8);
    ui_rect row = ROW;
    assert_false(button_draw(ui, &row, "One", true));
    assert_true(button_draw(ui, &row, "Two", false));
    assert_false(ui->clicked);
    assert_int_equal(colour_at(place_of_text("One")), COLOUR_SELECTED);
    assert_int_equal(colour_at(place_of_text("Two")), COLOUR_HOVER);
}

TEST(a_list_keeps_its_selection_in_sight) {
    list_state list = {0};
    assert_false(list_key(&list, 'a', 100));
    assert_true(list_key(&list, KEY_UP, 100));
    list_rows rows = list_draw(&list, no_mouse(), AREA, 16, 100);
    assert_true(list.selected == 99 && rows.first == 90 && rows.end == 100);
    assert_int_equal(colour_at((ui_point){5, 150}), COLOUR_SELECTED);
    ui_state *ui = mouse(RESTS, 5, 5);
    ui->wheel = -2;
    rows = list_draw(&list, ui, AREA, 16, 100);
    assert_true(list.selected == 93 && rows.first == 84);
    assert_false(list_draw(&list, mouse(MOVES, 5, 20), AREA, 16, 100).chosen);
    assert_int_equal(list.selected, 85);
    list_key(&list, KEY_PAGE_UP, 100);
    list_draw(&list, mouse(RESTS, 5, 20), AREA, 16, 100);
    assert_int_equal(list.selected, 75);
    assert_true(list_draw(&list, mouse(CLICKS, 5, 40), AREA, 16, 100).chosen);
    assert_int_equal(list.selected, 77);
    assert_false(list_draw(&list, mouse(CLICKS, 5, 40), AREA, 16, 2).chosen);
    assert_int_equal(list_draw(&list, mouse(CLICKS, 5, 5), AREA, 16, 0).end, 0);
}

TEST(a_scroll_bar_follows_a_drag_until_it_is_let_go) {
    const ui_rect track = {152, 0, 8, 160};
    scroll_bar bar = {.first = 3};
    scroll_bar_draw(&bar, mouse(CLICKS, 155, 2), track, 10, 1450);
    assert_int_equal(bar.first, 3);
    scroll_bar_draw(&bar, mouse(DRAGS, 20, 74), track, 10, 1450);
    assert_int_equal(bar.first, 720);
    assert_int_equal(colour_at((ui_point){156, 74}), COLOUR_DIM);
    scroll_bar_draw(&bar, mouse(DRAGS, 20, 900), track, 10, 1450);
    assert_int_equal(bar.first, 1440);
    scroll_bar_draw(&bar, mouse(MOVES, 155, 0), track, 10, 1450);
    assert_int_equal(bar.first, 1440);
    scroll_bar_draw(&bar, mouse(CLICKS, 155, 44), track, 10, 1450);
    assert_int_equal(bar.first, 360);
    scroll_bar_draw(&bar, no_mouse(), track, 10, 10);
    assert_true(bar.first == 0 && drawn.count == 0);
}

TEST(a_table_lines_its_columns_up_and_stops_when_full) {
    const ui_state *ui = no_mouse();
    ui_table table = {{0, 0, 160, 40}, {4, TABLE_REST, TABLE_FIT}};
    table_row(&table, ui, (table_cell[]){{"a"}, {"b"}, {"cd"}});
    table_row(&table, ui, (table_cell[]){{"efghi"}, {"jklmnopqrstuvwxyz"}, {"123"}});
    table_row(&table, ui, (table_cell[]){{"no"}, {"more"}, {"room"}});
    assert_string_equal(drawn_text(), "a|cd|b|efg~|123|jklmnopqrstu~|");
    assert_int_equal(place_of_text("b").x, place_of_text("j").x);
    assert_int_equal(place_of_text("d").x, place_of_text("3").x);
}

TEST(tabs_mark_the_front_one_and_a_lone_title_is_plain) {
    static const char *const titles[] = {"One", "Two"};
    ui_rect row = ROW;
    assert_int_equal(tabs_draw(mouse(CLICKS, 45, 5), &row, titles, 2, 0), 1);
    assert_true(find_text("One")->colour == COLOUR_ACCENT &&
                find_text("Two")->colour != COLOUR_ACCENT);
    assert_int_equal(tabs_draw(mouse(CLICKS, 5, 100), &row, titles, 2, 1), 2);
    row = ROW;
    tabs_draw(no_mouse(), &row, titles, 1, 0);
    assert_int_equal(drawn.count, 1);
}

TEST(a_text_field_edits_whole_characters_and_keeps_its_caret_in_sight) {
    text_field field = {0};
    text_field_type(&field, "a\u00E9\u20ACb");
    text_field_key(&field, KEY_LEFT);
    text_field_key(&field, KEY_BACKSPACE);
    text_field_type(&field, "-");
    assert_string_equal(field.text, "a\u00E9-b");
    text_field_draw(&field, mouse(CLICKS, 9, 5), ROW, true);
    assert_int_equal(colour_at((ui_point){8, 5}), COLOUR_AMBER);
    text_field_key(&field, KEY_DELETE);
    text_field_type(&field, formatted("%300s", ""));
    assert_string_equal(field.text, "a-b");
    text_field_set(&field, "0123456789abcdefghijklmnopqrstuvwxyz");
    text_field_draw(&field, no_mouse(), ROW, true);
    assert_string_equal(drawn_text(), "ijklmnopqrstuvwxyz|");
    text_field_key(&field, KEY_HOME);
    text_field_draw(&field, no_mouse(), ROW, true);
    assert_string_equal(drawn_text(), "0123456789abcdefghi~|");
}

TEST(a_progress_bar_shows_its_share_and_takes_a_click) {
    uint32_t position = 1000000000;
    assert_true(progress_bar_draw(mouse(CLICKS, 120, 2), ROW, COLOUR_RED, &position, 4000000000));
    assert_int_equal(position, 3000000000);
    assert_int_equal(colour_at((ui_point){39, 8}), COLOUR_RED);
    assert_int_equal(colour_at((ui_point){40, 8}), COLOUR_RAISED);
    assert_false(progress_bar_draw(mouse(CLICKS, 120, 2), ROW, COLOUR_RED, &position, 0));
}

TEST(a_popup_stays_in_the_window_and_closes_on_a_choice_or_a_click_elsewhere) {
    ui_popup popup = {0};
    for (int round = 0; round < 3; round++) {
        popup_add(&popup, (ui_point){150, 150}, "One", NULL);
        popup_add(&popup, (ui_point){150, 150}, "Two", "F2");
        assert_int_equal(popup_draw(&popup, no_mouse()), POPUP_NOTHING);
        const ui_point key = place_of_text("F2");
        assert_true(contains(AREA, key));
        if (round == 0)
            assert_int_equal(popup_draw(&popup, mouse(CLICKS, key.x, key.y)), 1);
        else if (round == 1)
            assert_int_equal(popup_draw(&popup, mouse(CLICKS, 1, 1)), POPUP_NOTHING);
        else
            assert_true(popup_key(&popup, KEY_UP) == POPUP_NOTHING &&
                        popup_key(&popup, KEY_ENTER) == 1);
        assert_false(popup_is_open(&popup));
    }
}

static void assert_selected(const text_log *log, const char *expected) {
    char *text = log_selected_text(log);
    assert_string_equal(text, expected);
    free(text);
}

TEST(a_log_wraps_scrolls_and_gives_back_what_is_dragged_over) {
    static text_log log;
    for (int i = 0; i < LOG_LINES + 5; i++)
        log_add(&log, COLOUR_TEXT, formatted("line %d", i));
    log_add(&log, COLOUR_TEXT, "caf\u00E9 words that need two rows");
    log_draw(&log, no_mouse(), AREA);
    assert_contains(drawn_text(), "|line 2004|caf? words that|need two rows|");
    log_draw(&log, mouse(CLICKS, 4 * 8, 9 * 16), AREA);
    log_draw(&log, mouse(DRAGS, 5 * 8, 7 * 16), AREA);
    assert_selected(&log, "2004\ncaf\u00E9 words that need");
    log.rows_back = INT16_MAX;
    log_draw(&log, no_mouse(), AREA);
    assert_contains(drawn_text(), "line 6|line 7|");
    assert_null(find_text("line 5"));
    log_clear(&log);
    log_add(&log, COLOUR_TEXT, "alone");
    log_select_all(&log);
    assert_selected(&log, "alone\n");
}

SUITE(T(a_popup_stays_in_the_window_and_closes_on_a_choice_or_a_click_elsewhere),
      T(a_log_wraps_scrolls_and_gives_back_what_is_dragged_over),
      T(text_is_cut_short_and_a_clip_keeps_the_mouse_out), T(a_click_goes_to_one_button),
      T(a_list_keeps_its_selection_in_sight), T(a_scroll_bar_follows_a_drag_until_it_is_let_go),
      T(a_table_lines_its_columns_up_and_stops_when_full),
      T(tabs_mark_the_front_one_and_a_lone_title_is_plain),
      T(a_text_field_edits_whole_characters_and_keeps_its_caret_in_sight),
      T(a_progress_bar_shows_its_share_and_takes_a_click))
