#include "frontend/ui/timing/view.h"

#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/list.h"

enum { WIDE_LIST_COLUMNS = 63, NARROW_LIST_COLUMNS = 39, LEAST_DETAIL_COLUMNS = 66 };

static void focus_on_field(timing_view *view, int32_t field) {
    view->focus = FOCUS_FIELD;
    view->field = field;
    view->is_fresh = true;
}

static timing_request obey(timing_view *view, timing_request asked) {
    timing_worksheet *sheet = &view->sheet;
    switch (asked.wish) {
    case TIMING_PICK_FAMILY:
        view->focus = FOCUS_FAMILIES;
        worksheet_choose_family(sheet, asked.index);
        break;
    case TIMING_PICK_CASE:
        view->focus = FOCUS_CASES;
        worksheet_choose_case(sheet, asked.index);
        break;
    case TIMING_PICK_FIELD: focus_on_field(view, asked.index); break;
    case TIMING_NUDGE_FIELD:
        focus_on_field(view, asked.index);
        worksheet_nudge_field(sheet, asked.index, asked.step);
        break;
    case TIMING_CLEAR_FILTER:
        view->focus = FOCUS_FAMILIES;
        text_field_set(&sheet->filter, "");
        worksheet_filter(sheet);
        break;
    case TIMING_EDIT_FILTER: view->focus = FOCUS_FAMILIES; break;
    case TIMING_STEP:
        if (!worksheet_has_case(sheet))
            return (timing_request){0};
        sheet->line = asked.index;
        break;
    default: break;
    }
    return asked;
}

/* The stops are the two lists of rows, then each field, then the steps. */
static void move_focus(timing_view *view, bool backwards) {
    const int32_t fields = view->sheet.field_count;
    const int32_t stops = !worksheet_family(&view->sheet) ? 1 : FOCUS_FIELD + fields + (fields > 0);
    const int32_t now = view->focus == FOCUS_FIELD   ? FOCUS_FIELD + view->field
                        : view->focus == FOCUS_STEPS ? stops - 1
                                                     : (int32_t)view->focus;
    const int32_t next = (now + (backwards ? stops - 1 : 1)) % stops;
    if (next >= FOCUS_FIELD && next < FOCUS_FIELD + fields)
        focus_on_field(view, next - FOCUS_FIELD);
    else
        view->focus = next < FOCUS_FIELD ? (timing_focus)next : FOCUS_STEPS;
}

static bool move_in(int32_t *index, int32_t code, size_t count) {
    list_state list = {.selected = *index};
    const bool moved = count > 0 && list_key(&list, code, (int32_t)count);
    *index = list.selected;
    return moved;
}

static void edit_filter(timing_view *view, int32_t code, const char *text) {
    view->focus = FOCUS_FAMILIES;
    text_field_key(&view->sheet.filter, code);
    text_field_type(&view->sheet.filter, text);
    worksheet_filter(&view->sheet);
}

static void edit_field(timing_view *view, int32_t code, const char *text) {
    text_field *typed = &view->sheet.fields[view->field].typed;
    const bool changes = *text || code == KEY_BACKSPACE || code == KEY_DELETE;
    if (view->is_fresh && *text)
        text_field_set(typed, "");
    view->is_fresh = false;
    text_field_key(typed, code);
    text_field_type(typed, text);
    if (changes)
        worksheet_take_field(&view->sheet, view->field);
}

static timing_request key_in_field(timing_view *view, int32_t code) {
    const int32_t step = (code == KEY_UP) - (code == KEY_DOWN) +
                         16 * ((code == KEY_PAGE_UP) - (code == KEY_PAGE_DOWN));
    if (step != 0)
        return (timing_request){TIMING_NUDGE_FIELD, view->field, step};
    if (code == KEY_BACKSPACE || code == KEY_DELETE || (code >= KEY_HOME && code <= KEY_LEFT))
        edit_field(view, code, "");
    return (timing_request){0};
}

static timing_request key_in_lists(timing_view *view, int32_t code) {
    timing_worksheet *sheet = &view->sheet;
    int32_t index = view->focus == FOCUS_FAMILIES ? sheet->family : sheet->one;
    if (code == KEY_BACKSPACE)
        edit_filter(view, code, "");
    else if (view->focus == FOCUS_STEPS)
        move_in(&sheet->line, code, sheet->breakdown.lines.count);
    else if ((code == KEY_LEFT || code == KEY_RIGHT) && worksheet_family(sheet))
        view->focus = code == KEY_LEFT ? FOCUS_FAMILIES : FOCUS_CASES;
    else if (view->focus == FOCUS_FAMILIES && move_in(&index, code, sheet->shown.count))
        return (timing_request){TIMING_PICK_FAMILY, .index = index};
    else if (view->focus == FOCUS_CASES &&
             move_in(&index, code, worksheet_family(sheet)->cases.count))
        return (timing_request){TIMING_PICK_CASE, .index = index};
    return (timing_request){0};
}

bool timing_view_key(timing_view *view, ui_key key, timing_request *left) {
    timing_request asked = {0};
    *left = asked;
    if (key.modifier || (key.code >= KEY_F(1) && key.code <= KEY_F(12)) ||
        (key.code == KEY_ESCAPE && !view->sheet.filter.text[0]))
        return false;
    if (key.code == KEY_TAB)
        move_focus(view, key.shifted);
    else if (key.code == KEY_ESCAPE)
        asked.wish = TIMING_CLEAR_FILTER;
    else if (key.code == KEY_ENTER && view->focus == FOCUS_FIELD)
        view->focus = worksheet_has_case(&view->sheet) ? FOCUS_STEPS : FOCUS_FIELD;
    else if (key.code == KEY_ENTER && !key.repeated)
        asked = (timing_request){TIMING_STEP,
                                 .index = view->focus == FOCUS_STEPS ? view->sheet.line : 0};
    else
        asked = view->focus == FOCUS_FIELD ? key_in_field(view, key.code)
                                           : key_in_lists(view, key.code);
    *left = obey(view, asked);
    return true;
}

void timing_view_text(timing_view *view, const char *text) {
    if (view->focus == FOCUS_FIELD)
        edit_field(view, 0, text);
    else
        edit_filter(view, 0, text);
}

static timing_request draw_verdict(ui_state *ui, ui_rect *area, const timing_worksheet *sheet) {
    const int32_t line = ui->font.height;
    ui_rect text = inset(*area, ui->font.width / 2, line / 4);
    ui_rect row = {text.x, text.y, text.w, 3 * line / 2};
    const bool closes = button_draw(ui, &row, "\u2039 Close", false);
    cut_left(&text, row.x - text.x + ui->font.width);
    cut_top(&text, ui_paragraph(ui, text, colour_of_verdict(digest_outcome(&sheet->digest)),
                                digest_verdict(&sheet->digest).text, true));
    ui_text(ui, cut_top(&text, line), COLOUR_DIM, "In machine cycles, on an emulated %s",
            sheet->probe->base.title);
    cut_top(area, text.y - area->y + line / 4);
    return (timing_request){.wish = closes ? TIMING_CLOSE : TIMING_NOTHING};
}

static void keep_if_any(timing_request *kept, timing_request asked) {
    if (asked.wish != TIMING_NOTHING)
        *kept = asked;
}

timing_request timing_view_draw(timing_view *view, ui_state *ui, ui_rect area) {
    const timing_worksheet *sheet = &view->sheet;
    if (view->seen_choices != sheet->choices) { /* the fetch loop is the same for all */
        view->steps = (following_bar){.bar.first = sheet->line, .followed = sheet->line};
        view->cases.followed = -1;
        view->seen_choices = sheet->choices;
    }
    timing_request asked = draw_verdict(ui, &area, sheet);
    const bool is_wide = area.w >= (WIDE_LIST_COLUMNS + LEAST_DETAIL_COLUMNS) * ui->font.width;
    const ui_rect list =
        ui_is_narrow(ui)
            ? cut_top(&area, area.h / 4)
            : cut_left(&area, (is_wide ? WIDE_LIST_COLUMNS : NARROW_LIST_COLUMNS) * ui->font.width);
    keep_if_any(&asked, families_draw((timing_frame){ui, list, sheet, &view->families,
                                                     view->focus == FOCUS_FAMILIES}));
    if (worksheet_family(sheet)) {
        const ui_rect cases = cut_top(
            &area, sheet->field_count ? MIN_OF(cases_height(ui, sheet), 2 * area.h / 5) : area.h);
        keep_if_any(&asked, cases_draw((timing_frame){ui, cases, sheet, &view->cases,
                                                      view->focus == FOCUS_CASES}));
    }
    if (sheet->field_count > 0) {
        keep_if_any(&asked,
                    operands_draw(ui, &area, sheet, view->focus == FOCUS_FIELD ? view->field : -1,
                                  view->is_fresh));
        keep_if_any(&asked, steps_draw((timing_frame){ui, area, sheet, &view->steps,
                                                      view->focus == FOCUS_STEPS}));
    }
    return obey(view, asked);
}
