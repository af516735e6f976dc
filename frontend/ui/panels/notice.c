#include "frontend/ui/panels/notice.h"

void notice_show(window_notice *notice, double now, report_level level, const char *text) {
    if (level < notice->level && now <= notice->until - 2 && !notice->is_past)
        return;
    *notice = (window_notice){"", level, now + (level == REPORT_NOTE ? 3 : 8), .changed = true};
    PRINT_TO(notice->text, "%s", text);
}

void notice_expire(window_notice *notice, double now) {
    if (notice->text[0] && now > notice->until)
        *notice = (window_notice){.changed = true};
}

ui_point notice_size(const window_notice *notice, const ui_state *ui, int32_t width) {
    if (!notice->text[0])
        return (ui_point){0};
    const int32_t pad = ui->font.width;
    const ui_rect box = {.w = MIN_OF(width, ui_text_width(ui, notice->text) + 2 * pad)};
    return (ui_point){box.w, ui_paragraph(ui, inset(box, pad, 0), 0, notice->text, false) +
                                 ui->font.height / 2};
}

void notice_draw(window_notice *notice, const ui_state *ui, ui_rect box) {
    static const uint32_t colours[] = {
        [REPORT_NOTE] = COLOUR_TEXT, [REPORT_WARNING] = COLOUR_AMBER, [REPORT_ERROR] = COLOUR_RED};
    notice->changed = false;
    if (!notice->text[0])
        return;
    ui_tint(ui, box, COLOUR_RAISED, 240);
    ui_paragraph(ui, inset(box, ui->font.width, ui->font.height / 4), colours[notice->level],
                 notice->text, true);
}
