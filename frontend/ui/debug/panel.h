/* A panel of the debugger: its own state, and a function that draws a scene and returns what the
 * user asked for. It changes nothing else. arrangement.c says where each one goes. */
#ifndef FRONTEND_UI_DEBUG_PANEL_H
#define FRONTEND_UI_DEBUG_PANEL_H

#include "frontend/ui/event.h"
#include "frontend/ui/panels/panels.h"
#include "vip/debug/debugger.h"
#include "vip/debug/recent.h"

typedef struct {
    cdp1802 cpu;
    uint8_t v[16];
    uint64_t clock;
} register_values;

/* What there is to show. */
typedef struct {
    const debugger *engine;
    const vip *machine;
    uint64_t stamp; /* changes whenever the machine has run or been edited */
    debug_place place;
    cycle_records records; /* the last two frames, and what is known of the rest of this one */
    size_t past_records;
    register_values now, before; /* at this stop and the last */
    bool chip8_level;            /* what the stepping keys step */
    const picture_view *picture;
    keyboard_map keyboard;
} debug_scene;

/* Zeroed, it asks for nothing. */
typedef struct {
    char command[DEBUG_MAX_LINE]; /* for the engine */
    char suggestion[32];          /* the start of a command, for the user to finish */
    char hint[200];               /* about what the mouse is on */
    bool stops, changes_level, shows_memory;
    uint16_t address; /* to show */
} debug_request;

typedef struct {
    void *state; /* the panel's own */
    const debug_scene *scene;
    ui_state *ui;
    ui_rect heading, area; /* the room beside its title, and below */
    bool focused;
} panel_frame;

typedef struct {
    const char *title; /* NULL for a strip with no frame */
    debug_request (*draw)(const panel_frame *frame);
    size_t state_size; /* it starts out zeroed */
    /* With this, the panel can have the focus, and is then given the keys. */
    debug_request (*take)(void *state, const debug_scene *scene, const ui_event *event);
    const char *typed; /* the characters that it takes as text; the rest go to the console */
    const char *(*title_in)(const debug_scene *scene); /* if its title changes */
} debug_panel;

extern const debug_panel toolbar_panel, beam_panel, board_panel, budget_panel, cycles_panel,
    pins_panel, cpu_panel, chip8_panel, cpu_listing_panel, chip8_listing_panel, memory_panel,
    console_panel;

/* What the view tells some of the panels; each takes that panel's state. */
void console_print(void *state, uint32_t colour, const char *text);
void console_suggest(void *state, const char *text);
bool console_is_typing(const void *state);
void memory_show(void *state, uint16_t address);

/* Returns whether the key is one of the toolbar's. */
bool toolbar_key(const debug_scene *scene, ui_key key, debug_request *asked);

/* Puts what ran in a cycle into the hint, and travels there on a click within `area`. */
void point_at_cycle(const panel_frame *frame, const cycle_record *record, ui_rect area,
                    debug_request *asked);

enum { HANDLER_COLOUR = 0xD99A3D };
extern const uint32_t use_colours[USE_COUNT];

#endif
