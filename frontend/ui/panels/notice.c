#include "frontend/ui/panels/notice.h"

void notice_show(window_notice *notice, double now, report_level level, const char *text) {
    if (level < notice->level && now <= notice->until - 2)
        return;
    *notice = (window_notice){"", level, now + (level == REPORT_NOTE ? 3 : 8), true};
    PRINT_TO(notice->text, "%s", text);
}

void notice_expire(window_notice *notice, double now) {
    if (notice->text[0] && now > notice->until)
        *notice = (window_notice){.changed = true};
}

void notice_draw(window_notice *notice, const ui_state *ui, ui_rect area) {
    static const uint32_t colours[] = {
        [REPORT_NOTE] = COLOUR_TEXT, [REPORT_WARNING] = COLOUR_AMBER, [REPORT_ERROR] = COLOUR_RED};
    notice->changed = false;
    if (!notice->text[0])
        return;
    const int32_t pad = ui->font.width;
    area = inset(area, pad, pad);
    area.w = MIN_OF(area.w, ui_text_width(ui, notice->text) + 2 * pad);
    const int32_t height = ui_paragraph(ui, inset(area, pad, 0), 0, notice->text, false);
    const ui_rect box = cut_top(&area, height + pad);
    ui_tint(ui, box, COLOUR_RAISED, 240);
    ui_paragraph(ui, inset(box, pad, pad / 2), colours[notice->level], notice->text, true);
}
