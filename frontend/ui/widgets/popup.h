/* A short menu at a point. While it is open, nothing else should have the mouse or the keys. */
#ifndef FRONTEND_UI_WIDGETS_POPUP_H
#define FRONTEND_UI_WIDGETS_POPUP_H

#include "frontend/ui/widgets/list.h"

enum { POPUP_NOTHING = -1 };

typedef struct {
    char label[96];
    const char *key_name;
    bool is_on, is_dim, starts_section;
} popup_item;

/* Zeroed, it is closed. */
typedef struct {
    LIST_OF(popup_item) items;
    list_state list;
    ui_point corner;
} ui_popup;

/* The first item opens it, with its top left there. `key_name` may be NULL. Returns the item, for
 * the caller to mark. */
popup_item *popup_add(ui_popup *popup, ui_point corner, const char *label, const char *key_name);
void popup_close(ui_popup *popup);

static inline bool popup_is_open(const ui_popup *popup) {
    return popup->items.count > 0;
}

/* Each returns the item that was chosen, or POPUP_NOTHING. A choice closes it, and so do Esc and a
 * click elsewhere. */
int32_t popup_key(ui_popup *popup, int32_t code);
int32_t popup_draw(ui_popup *popup, ui_state *ui);

#endif
