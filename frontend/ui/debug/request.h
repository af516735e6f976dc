/* What a panel can ask the view for, at once or as a choice in a context menu. */
#ifndef FRONTEND_UI_DEBUG_REQUEST_H
#define FRONTEND_UI_DEBUG_REQUEST_H

#include "cdp1802/asm/source_map.h"
#include "frontend/ui/widgets/popup.h"
#include "vip/debug/host.h"

typedef enum {
    WISH_NOTHING,
    WISH_STOP,
    WISH_NEXT_LEVEL,
    WISH_OTHER_CODE, /* disassembly for source, or the reverse */
    WISH_MEMORY,     /* at `address` */
    WISH_CODE,       /* at `address`, as source if there is any */
    WISH_LINE,       /* at `place` */
    WISH_ERROR,      /* at `place` in the build that failed */
    WISH_COPY,       /* `text`, or else what is selected in the console */
    WISH_PASTE,
    WISH_SELECT_ALL,
    WISH_CLEAR,
    WISH_NEW_PROFILE,
    WISH_LARGER_TEXT,
    WISH_SMALLER_TEXT,
    WISH_USUAL_ARRANGEMENT
} debug_wish;

/* Zeroed, it asks for nothing. */
typedef struct {
    debug_wish wish;
    uint16_t address;
    bool is_chip8; /* the code there */
    source_place place;
    char text[DEBUG_MAX_LINE];
    char command[DEBUG_MAX_LINE]; /* for the engine */
    char suggestion[200];         /* the start of a command, for the user to finish */
    char hint[200];               /* about what the mouse is on */
    char tip[120];                /* the same, to show beside the mouse */
} debug_request;

debug_request commanding(const char *format, ...) __attribute__((format(printf, 1, 2)));
debug_request suggesting(const char *format, ...) __attribute__((format(printf, 1, 2)));
debug_request copying(const char *text);

/* Zeroed, it is closed. */
typedef struct {
    ui_popup popup;
    LIST_OF(debug_request) requests;
} context_menu;

/* Adds an item, and so opens the menu at the mouse. `key_name` may be NULL. */
void context_offer(context_menu *menu, const ui_state *ui, const char *label, const char *key_name,
                   debug_request request);

/* What an item that the popup has returned asks for. */
debug_request context_choice(const context_menu *menu, int32_t item);

void context_free(context_menu *menu);

#endif
