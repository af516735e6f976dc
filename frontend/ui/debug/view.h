/* The debugger's view. It holds only what is being looked at; all that it does goes through the
 * engine's commands. */
#ifndef FRONTEND_UI_DEBUG_VIEW_H
#define FRONTEND_UI_DEBUG_VIEW_H

#include "frontend/ui/draw.h"
#include "vip/debug/past.h"
#include "vip/debug/recent.h"

struct window;

enum { CONSOLE_LINES = 300, CONSOLE_HISTORY = 50, CONSOLE_WIDTH = 256 };

typedef enum { FOCUS_CHIP8, FOCUS_1802, FOCUS_MEMORY, FOCUS_PROMPT, FOCUS_COUNT } view_focus;

typedef struct {
    uint16_t top, cursor;
    bool must_show;
} listing_state;

typedef struct {
    uint16_t top, cursor;
    bool low_digit_next;
} memory_state;

typedef struct {
    struct {
        char text[CONSOLE_WIDTH];
        uint32_t colour;
    } lines[CONSOLE_LINES];
    size_t line_count; /* ever */
    int32_t scrolled_back;
    char input[CONSOLE_WIDTH];
    size_t caret;
    char history[CONSOLE_HISTORY][CONSOLE_WIDTH];
    size_t history_count, recalled;
} console_state;

typedef struct {
    cdp1802 cpu;
    uint8_t v[16];
    uint64_t clock;
} register_values;

typedef struct {
    bool open;
    view_focus focus;
    bool chip8_level; /* what the stepping keys step */
    uint64_t seen_clock, seen_changes;
    debug_place place;
    cycle_records records; /* the last two frames, and what is known of the rest of this one */
    size_t past_records;
    register_values now, before; /* at this stop and the last */
    listing_state listings[2];   /* by FOCUS_CHIP8 and FOCUS_1802 */
    memory_state memory;
    console_state console;
    char hint[200]; /* about what the mouse is on */
} debug_view;

void view_open(struct window *w);
void view_close(struct window *w);
void view_fit_font(ui_state *ui);
void view_draw(struct window *w, SDL_Rect area);

/* Each returns whether it took the key or the text. */
bool view_key(struct window *w, SDL_Keysym key, bool repeated);
bool view_text(struct window *w, const char *text);

/* Gives the engine a command. It is shown in the console if it fails. */
void view_command(struct window *w, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For the panels. */
debugger *view_engine(const struct window *w);

/* Draws a panel's ground and title, and returns the room inside. */
SDL_Rect view_panel(struct window *w, SDL_Rect area, const char *title, const char *subtitle,
                    bool focused);

/* The switches go into `second_row`, unless that is empty. */
void draw_toolbar(struct window *w, SDL_Rect area, SDL_Rect second_row);

void draw_listing(struct window *w, SDL_Rect area, view_focus which);
void draw_explanation(struct window *w, SDL_Rect area);
void draw_cpu_registers(struct window *w, SDL_Rect area);
void draw_chip8_registers(struct window *w, SDL_Rect area);
void draw_board(struct window *w, SDL_Rect area);
void draw_beam_picture(struct window *w, SDL_Rect area);
void draw_memory(struct window *w, SDL_Rect area);
void draw_cycle_map(struct window *w, SDL_Rect area);
void draw_budget(struct window *w, SDL_Rect area);
void draw_pins(struct window *w, SDL_Rect area);
void draw_console(struct window *w, SDL_Rect area);

void listing_key(struct window *w, view_focus which, SDL_Keycode key);
void listing_toggle_breakpoint(struct window *w, view_focus which, uint16_t address);
void memory_key(struct window *w, SDL_Keycode key);
void memory_type(struct window *w, char typed);
void memory_show(debug_view *view, uint16_t address);
void console_key(struct window *w, SDL_Keycode key);
void console_type(console_state *console, const char *text);
void console_print(console_state *console, uint32_t colour, const char *text);

/* Starts a command at the prompt, for the user to finish. */
void console_suggest(debug_view *view, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Puts what ran in a cycle into the hint, and travels there on a click within `area`. */
void point_at_cycle(struct window *w, const cycle_record *record, SDL_Rect area);

enum { HANDLER_COLOUR = 0xD99A3D };
extern const uint32_t use_colours[USE_COUNT];

#endif
