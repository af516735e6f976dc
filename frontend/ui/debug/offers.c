#include "frontend/ui/debug/offers.h"

void offer_watching(const panel_frame *frame, const char *value) {
    offer(frame, path_format("Watch the value of %s", value).text, NULL,
          commanding("display %s", value));
}

void offer_byte(const panel_frame *frame, const char *name) {
    debug_request going_back = commanding("rchange %s", name);
    going_back.wish = WISH_STOP;
    offer(frame, path_format("Go back to what last changed %s", name).text, NULL, going_back);
    offer(frame, "Stop when it changes", NULL, commanding("change %s", name));
    offer(frame, "Stop when it is written", NULL, commanding("watch %s", name));
    offer(frame, "Stop when it is read", NULL, commanding("rwatch %s", name));
}

debug_request toggling_stop(const char *prefix, const char *where, const debug_stop *stop) {
    return stop ? commanding("delete %u", stop->number) : commanding("%sbreak %s", prefix, where);
}

void offer_stopping(const panel_frame *frame, const char *prefix, const char *where,
                    const debug_stop *stop) {
    offer(frame, "Run to here", NULL, commanding("%suntil %s", prefix, where));
    offer(frame, stop ? "Remove the breakpoint" : "Set a breakpoint", "F9",
          toggling_stop(prefix, where, stop));
    debug_request conditional = suggesting("%sbreak %s if ", prefix, where);
    if (stop)
        PRINT_TO(conditional.command, "delete %u", stop->number);
    offer(frame, stop ? "Replace it by one with a condition" : "Set one with a condition", NULL,
          conditional);
    if (stop)
        offer(frame, stop->is_disabled ? "Enable it" : "Disable it", NULL,
              commanding("%s %u", stop->is_disabled ? "enable" : "disable", stop->number));
}

void draw_stop_mark(const ui_state *ui, ui_rect gutter, const debug_stop *stop) {
    const ui_point centre = {gutter.x + ui->font.width * 3 / 4, gutter.y + gutter.h / 2};
    const int32_t radius = ui->font.width * 5 / 8;
    if (stop || ui_hovers(ui, gutter))
        ui_disc(ui, centre, radius,
                !stop                ? COLOUR_FAINT
                : stop->condition[0] ? COLOUR_AMBER
                                     : COLOUR_RED);
    if (stop && (stop->is_disabled || stop->is_lost))
        ui_disc(ui, centre, radius * 2 / 3, COLOUR_PANEL);
}
