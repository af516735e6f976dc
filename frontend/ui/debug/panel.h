/* A panel of the debugger: its own state, and a function that draws a scene and returns what the
 * user asked for. It changes nothing else. arrangement.c says where each one goes. */
#ifndef FRONTEND_UI_DEBUG_PANEL_H
#define FRONTEND_UI_DEBUG_PANEL_H

#include "frontend/ui/debug/request.h"
#include "frontend/ui/debug/scene.h"
#include "frontend/ui/widgets/text_log.h"

typedef struct {
    void *state; /* the panel's own */
    const debug_scene *scene;
    ui_state *ui;
    context_menu *menu;    /* to fill on a right click */
    ui_rect heading, area; /* the room beside its title, and below */
    bool focused;
} panel_frame;

static inline void offer(const panel_frame *frame, const char *label, const char *key_name,
                         debug_request request) {
    context_offer(frame->menu, frame->ui, label, key_name, request);
}

typedef struct {
    const char *title;
    ui_point least; /* the columns and rows that it needs, with its frame */
    debug_request (*draw)(const panel_frame *frame);
    size_t state_size; /* it starts out zeroed */
    /* With this, the panel can have the focus, and is then given the keys. */
    debug_request (*take)(void *state, const debug_scene *scene, const ui_event *event);
    const char *typed; /* the characters that it takes as text; the rest go to the console */
    bool (*applies)(const debug_scene *scene); /* if it is not for every program */
} debug_panel;

extern const debug_panel source_panel, chip8_listing_panel, cpu_listing_panel, interpreter_panel,
    errors_panel, beam_panel, cpu_panel, chip8_panel, stops_panel, board_panel, cycles_panel,
    memory_panel, pins_panel, profile_panel, console_panel;

/* What the view tells some of the panels; each takes that panel's state. */
text_log *console_log(void *state);
void console_suggest(void *state, const char *text);
bool console_is_typing(const void *state);
void memory_show(void *state, uint16_t address);
void listing_show(void *state, const debug_scene *scene, uint16_t address);
void source_show(void *state, const debug_scene *scene, source_place place, bool in_failed_build);

/* Moves the cursor to the next line that has the text, in any case and any file. */
bool source_find(void *state, const debug_scene *scene, const char *text);

/* The strips above and below the panels. Each takes its room from `area`. */
debug_request toolbar_draw(ui_state *ui, ui_rect *area, const debug_scene *scene);
ui_rect explanation_room(const ui_state *ui, ui_rect *area);
debug_request explanation_draw(ui_state *ui, ui_rect room, const debug_scene *scene,
                               const char *hint);

/* Returns whether the key is one of the toolbar's. */
bool toolbar_key(const debug_scene *scene, ui_key key, debug_request *asked);

/* A bar of where the last frame's cycles went. */
void budget_draw(const ui_state *ui, ui_rect area, const debug_scene *scene, debug_request *asked);

/* Puts what ran in a cycle into the hint, and travels there on a click within `area`. */
void point_at_cycle(const panel_frame *frame, const cycle_record *record, ui_rect area,
                    debug_request *asked);

enum { HANDLER_COLOUR = 0xD99A3D };
extern const uint32_t use_colours[USE_COUNT];

#endif
