/* The watched values and the stops. */
#include <inttypes.h>

#include "frontend/ui/debug/offers.h"
#include "frontend/ui/widgets/button.h"

/* Takes its room from the right of `row`. */
static bool remove_button(ui_state *ui, ui_rect *row, debug_request *asked) {
    const ui_rect area = cut_right(row, 2 * ui->font.width);
    ui_text_centred(ui, area, ui_hovers(ui, area) ? COLOUR_RED : COLOUR_FAINT, "\u00D7");
    if (ui_hovers(ui, area))
        PRINT_TO(asked->hint, "Click to remove it");
    return ui_take_click(ui, area);
}

static void draw_display(const panel_frame *frame, ui_rect row, const debug_display *display,
                         debug_request *asked) {
    ui_state *ui = frame->ui;
    char value[160];
    display_show(display, &frame->scene->engine->names, frame->scene->machine, value, sizeof value);
    if (ui_hovers(ui, row))
        PRINT_TO(asked->hint, "%.36s = %s", display->text, value);
    if (ui_take_right_click(ui, row)) {
        offer(frame, "Copy", NULL, copying(value));
        offer(frame, "Remove it", NULL, commanding("undisplay %u", display->number));
    }
    if (remove_button(ui, &row, asked))
        *asked = commanding("undisplay %u", display->number);
    ui_text(ui, ui_text(ui, row, COLOUR_GREEN, "  %s ", display->text), COLOUR_TEXT, "%s", value);
}

static debug_request showing(const debug_stop *stop) {
    if (stop->line.line && !stop->is_lost)
        return (debug_request){WISH_LINE, .place = stop->line};
    if (stop->kind == STOP_AT_1802 || stop->kind == STOP_AT_CHIP8)
        return (debug_request){WISH_CODE, stop->first, .is_chip8 = stop->kind == STOP_AT_CHIP8};
    const bool is_on_memory =
        stop->kind >= STOP_ON_WRITE && stop->kind <= STOP_ON_CHANGE && !stop->of_v_registers;
    return (debug_request){is_on_memory ? WISH_MEMORY : WISH_NOTHING, .address = stop->first};
}

static void draw_stop(const panel_frame *frame, ui_rect row, const debug_stop *stop,
                      debug_request *asked) {
    ui_state *ui = frame->ui;
    const debug_request switching =
        commanding("%s %u", stop->is_disabled ? "enable" : "disable", stop->number);
    char text[DEBUG_MAX_LINE];
    stop_describe(stop, text, sizeof text);
    if (stop->anchor == ANCHOR_NAME && !stop->is_lost)
        text_append(text, sizeof text, " (%s)", stop->where);
    if (ui_hovers(ui, row))
        PRINT_TO(asked->hint, "%.100s: %s", text,
                 stop->is_lost ? "what it was on is gone from the program"
                               : "click to see where; its dot turns it on and off");
    if (ui_take_right_click(ui, row)) {
        offer(frame, stop->is_disabled ? "Enable it" : "Disable it", NULL, switching);
        offer(frame, "Remove it", NULL, commanding("delete %u", stop->number));
        offer(frame, "Remove all stops", NULL, commanding("delete"));
    }
    if (remove_button(ui, &row, asked))
        *asked = commanding("delete %u", stop->number);
    const ui_rect mark = cut_left(&row, 2 * ui->font.width);
    draw_stop_mark(ui, mark, stop);
    if (ui_take_click(ui, mark))
        *asked = switching;
    if (ui_take_click(ui, row))
        *asked = showing(stop);
    char hits[32] = "";
    if (stop->is_lost || stop->hits)
        PRINT_TO(hits, stop->is_lost ? " lost" : " %" PRIu64 " hit%s", stop->hits,
                 plural(stop->hits));
    ui_text(ui, cut_right(&row, ui_text_width(ui, hits)), stop->is_lost ? COLOUR_AMBER : COLOUR_DIM,
            "%s", hits);
    ui_text(ui, ui_text(ui, row, COLOUR_DIM, "%u ", stop->number),
            stop->is_disabled || stop->is_lost ? COLOUR_DIM : COLOUR_TEXT, "%s", text);
}

static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    scroll_bar *bar = frame->state;
    const debugger *d = frame->scene->engine;
    const int32_t displays = (int32_t)d->displays.all.count;
    const int32_t count = displays + (int32_t)d->stops.all.count;
    debug_request asked = {0};
    ui_rect heading = frame->heading;
    heading = inset(cut_right(&heading, 18 * ui->font.width), 0, 1);
    if (button_draw(ui, &heading, "+ value", false))
        asked = suggesting("display ");
    if (button_draw(ui, &heading, "+ stop", false))
        asked = suggesting("break ");
    ui_rect area = frame->area;
    if (count == 0)
        ui_paragraph(ui, area, COLOUR_DIM,
                     "Click a gutter for a breakpoint. Right-click a name, a register or a byte to "
                     "watch it.",
                     true);
    bar->first += ui_take_wheel(ui, area);
    scroll_bar_draw(bar, ui, cut_right(&area, ui->font.width), area.h / ui->font.height, count);
    for (int32_t i = bar->first; i < count && area.h >= ui->font.height; i++) {
        const ui_rect row = cut_top(&area, ui->font.height);
        if (i < displays)
            draw_display(frame, row, &d->displays.all.items[i], &asked);
        else
            draw_stop(frame, row, &d->stops.all.items[i - displays], &asked);
    }
    return asked;
}

const debug_panel stops_panel = {"Stops", {40, 5}, draw, .state_size = sizeof(scroll_bar)};
