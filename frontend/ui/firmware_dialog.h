/* Asks whether to download the missing firmware, and shows how that goes. */
#ifndef FRONTEND_UI_FIRMWARE_DIALOG_H
#define FRONTEND_UI_FIRMWARE_DIALOG_H

#include "frontend/ui/draw.h"
#include "frontend/ui/event.h"
#include "vip/session/firmware_fetch.h"
#include "vip/session/session.h"

/* Zeroed, it is closed. */
typedef struct {
    enum { DIALOG_CLOSED, DIALOG_ASKING, DIALOG_FETCHING, DIALOG_FAILED } phase;
    const firmware_fetcher *fetcher;
    firmware_fetch fetch;
    firmware_wait wait;
    bool on_second_button;
    bool has_fetched; /* since it opened */
    bool has_ended;   /* until its owner has dealt with that */
} firmware_dialog;

/* Stays closed, and is false, if nothing is missing. */
bool firmware_dialog_open(firmware_dialog *dialog, const firmware_fetcher *fetcher,
                          const firmware_wait *wait);
void firmware_dialog_close(firmware_dialog *dialog);

static inline bool firmware_dialog_is_open(const firmware_dialog *dialog) {
    return dialog->phase != DIALOG_CLOSED;
}

/* Takes the download further. Returns whether the dialog looks different. */
bool firmware_dialog_step(firmware_dialog *dialog);

void firmware_dialog_key(firmware_dialog *dialog, ui_key key);
void firmware_dialog_draw(firmware_dialog *dialog, ui_state *ui);

/* Whether the image that was waited for, if any, is now at hand. */
bool firmware_dialog_has_supplied(const firmware_dialog *dialog);

#endif
