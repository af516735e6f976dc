#include "frontend/ui/panels/build_errors.h"

#include "vip/base/path.h"
#include "vip/base/text.h"

enum { STRIP_ROWS = 5 };

void build_errors_heading(const ui_state *ui, ui_rect row, const assembly *build) {
    ui_text(ui, row, COLOUR_RED, "%u error%s in %s; the old program stays", build->error_count,
            plural(build->error_count), path_name(source_path(&build->source, 1)));
}

const asm_message *build_errors_draw(list_state *list, ui_state *ui, ui_rect area,
                                     const assembly *build) {
    list_rows rows = list_draw(list, ui, area, ui->font.height,
                               (int32_t)MIN_OF(build->error_count, ASM_MAX_ERRORS));
    for (int32_t i = rows.first; i < rows.end; i++) {
        asm_message error = build->errors[i];
        ui_rect row = cut_top(&rows.area, ui->font.height);
        if (error.place.line)
            row =
                ui_text(ui, row, COLOUR_ACCENT, "%s:%u  ",
                        path_name(source_path(&build->source, error.place.file)), error.place.line);
        ui_text(ui, row, COLOUR_TEXT, "%s", make_printable(error.text + error.after_place));
    }
    return rows.chosen ? &build->errors[list->selected] : NULL;
}

const asm_message *build_errors_strip(list_state *list, ui_state *ui, ui_rect *area,
                                      const assembly *build) {
    const int32_t line = ui->font.height;
    ui_rect strip = cut_bottom(area, ((int32_t)MIN_OF(build->error_count, STRIP_ROWS) + 2) * line);
    ui_fill(ui, strip, COLOUR_PANEL);
    strip = inset(strip, ui->font.width, line / 3);
    build_errors_heading(ui, cut_top(&strip, 5 * line / 4), build);
    return build_errors_draw(list, ui, strip, build);
}
