#include "frontend/ui/firmware_dialog.h"

#include <string.h>

#include "frontend/ui/widgets/button.h"
#include "frontend/ui/widgets/progress_bar.h"
#include "vip/base/text.h"

enum { COLUMNS = 66, TITLE_COLUMNS = 26 };

bool firmware_dialog_open(firmware_dialog *dialog, const firmware_fetcher *fetcher,
                          const firmware_wait *wait) {
    firmware_dialog_close(dialog);
    *dialog = (firmware_dialog){.fetcher = fetcher, .wait = *wait};
    fetcher->plan(&dialog->fetch);
    dialog->phase = dialog->fetch.count > 0 ? DIALOG_ASKING : DIALOG_CLOSED;
    return firmware_dialog_is_open(dialog);
}

void firmware_dialog_close(firmware_dialog *dialog) {
    if (!firmware_dialog_is_open(dialog))
        return;
    dialog->fetcher->stop(&dialog->fetch);
    dialog->phase = DIALOG_CLOSED;
    dialog->has_ended = true;
}

static bool is_awaited(const firmware_dialog *dialog, const fetch_item *item) {
    return dialog->wait.missing && strcmp(item->entry->title, dialog->wait.missing) == 0;
}

bool firmware_dialog_has_supplied(const firmware_dialog *dialog) {
    const firmware_fetch *fetch = &dialog->fetch;
    for (size_t i = 0; i < fetch->count; i++)
        if (is_awaited(dialog, &fetch->items[i]) && fetch->items[i].state != FETCH_KEPT)
            return false;
    return true;
}

bool firmware_dialog_step(firmware_dialog *dialog) {
    firmware_fetch *fetch = &dialog->fetch;
    const size_t done = fetch->done;
    if (dialog->phase != DIALOG_FETCHING)
        return false;
    if (done < fetch->count)
        dialog->fetcher->step(fetch);
    dialog->has_fetched |= fetch_kept(fetch) > 0;
    if (fetch_kept(fetch) == fetch->count) {
        firmware_dialog_close(dialog);
        return true;
    }
    if (fetch->done == fetch->count) {
        dialog->phase = DIALOG_FAILED;
        dialog->on_second_button = dialog->wait.missing && firmware_dialog_has_supplied(dialog);
    }
    return fetch->done != done;
}

static void start(firmware_dialog *dialog) {
    if (dialog->phase == DIALOG_FAILED)
        dialog->fetcher->plan(&dialog->fetch);
    dialog->phase = DIALOG_FETCHING;
    dialog->on_second_button = true;
}

void firmware_dialog_key(firmware_dialog *dialog, ui_key key) {
    if (key.repeated) /* the key that opened a file must not also say yes */
        return;
    const bool presses = key.code == KEY_ENTER || key.code == ' ';
    if (key.code == KEY_ESCAPE || (presses && dialog->on_second_button))
        firmware_dialog_close(dialog);
    else if (presses)
        start(dialog);
    else if (dialog->phase != DIALOG_FETCHING &&
             (key.code == KEY_TAB || key.code == KEY_LEFT || key.code == KEY_RIGHT))
        dialog->on_second_button =
            key.code == KEY_TAB ? !dialog->on_second_button : key.code == KEY_RIGHT;
}

/* The text is laid out twice: first to measure it, and then to draw it. */
typedef struct {
    const ui_state *ui;
    ui_rect area;
    bool draws;
} page;

static void add_paragraph(page *p, uint32_t colour, const char *text) {
    file_path printable = path_format("%s", text);
    cut_top(&p->area,
            ui_paragraph(p->ui, p->area, colour, make_printable(printable.text), p->draws));
}

static void add_gap(page *p) {
    cut_top(&p->area, p->ui->font.height / 2);
}

static void add_item(page *p, const firmware_dialog *dialog, size_t index) {
    static const struct {
        const char *text;
        uint32_t colour;
    } states[] = {[FETCH_WAITING] = {"", COLOUR_DIM},
                  [FETCH_KEPT] = {"verified", COLOUR_GREEN},
                  [FETCH_FAILED] = {"failed", COLOUR_RED},
                  [FETCH_SKIPPED] = {"not tried", COLOUR_DIM}};
    const fetch_item *item = &dialog->fetch.items[index];
    ui_rect row = cut_top(&p->area, p->ui->font.height);
    if (!p->draws)
        return;
    row = ui_text(p->ui, row, is_awaited(dialog, item) ? COLOUR_AMBER : COLOUR_TEXT, "  %-*s",
                  TITLE_COLUMNS, item->entry->title);
    row = ui_text(p->ui, row, COLOUR_DIM, "%5zu bytes   ", item->entry->size);
    const bool is_current = dialog->phase == DIALOG_FETCHING && index == dialog->fetch.done;
    ui_text(p->ui, row, states[item->state].colour, "%s",
            is_current ? "downloading" : states[item->state].text);
}

static void add_text(page *p, const firmware_dialog *dialog) {
    const firmware_fetch *fetch = &dialog->fetch;
    const firmware_wait *wait = &dialog->wait;
    const char *name = path_name(wait->home.path.text);
    add_paragraph(p, COLOUR_ACCENT,
                  wait->missing
                      ? path_format("%s needs the %s", *name ? name : "This", wait->missing).text
                      : "Some firmware is missing");
    add_gap(p);
    add_paragraph(p, COLOUR_TEXT,
                  "cosmac may not distribute these images. It can download them, and keeps each "
                  "one only if its hash is right:");
    add_gap(p);
    for (size_t i = 0; i < fetch->count; i++)
        add_item(p, dialog, i);
    add_gap(p);
    add_paragraph(p, COLOUR_TEXT, "The source is");
    add_paragraph(p, COLOUR_DIM, fetch->source.text);
    const fetch_item *failed = NULL;
    for (const fetch_item *item = fetch->items; item < fetch->items + fetch->count; item++)
        if (item->state == FETCH_FAILED && (!failed || is_awaited(dialog, item)))
            failed = item;
    if (failed) {
        add_gap(p);
        add_paragraph(p, COLOUR_RED,
                      path_format("%s: %s", failed->entry->title, failed->error.text).text);
    }
}

static void draw_buttons(firmware_dialog *dialog, ui_state *ui, ui_rect row) {
    const bool has_failed = dialog->phase == DIALOG_FAILED;
    const bool goes_on = dialog->wait.missing && firmware_dialog_has_supplied(dialog);
    const char *leave = !has_failed ? "Cancel" : goes_on ? "Continue" : "Close";
    /* The bar takes the first button's place, so that a double click does not cancel. */
    if (dialog->phase == DIALOG_FETCHING) {
        const ui_rect bar = cut_left(&row, row.w - ui_text_width(ui, leave) - 2 * ui->font.width);
        progress_bar_draw(ui, inset(bar, ui->font.width, 0), COLOUR_ACCENT,
                          &(uint32_t){(uint32_t)dialog->fetch.done}, (uint32_t)dialog->fetch.count);
    } else if (button_draw(ui, &row, has_failed ? "Try again" : "Download",
                           !dialog->on_second_button)) {
        start(dialog);
    }
    if (button_draw(ui, &row, leave, dialog->on_second_button))
        firmware_dialog_close(dialog);
}

void firmware_dialog_draw(firmware_dialog *dialog, ui_state *ui) {
    const int32_t pad = 2 * ui->font.width;
    const int32_t line = ui->font.height;
    const int32_t width = MIN_OF(COLUMNS * ui->font.width + 2 * pad, ui->bounds.w - pad);
    page measured = {ui, {0, 0, width - 2 * pad, INT16_MAX}, false};
    add_text(&measured, dialog);
    ui_rect box = inset(ui_overlay(ui, width, measured.area.y + 4 * line), pad, 3 * line / 4);
    const ui_rect buttons = cut_bottom(&box, 3 * line / 2);
    add_text(&(page){ui, box, true}, dialog);
    draw_buttons(dialog, ui, buttons);
}
