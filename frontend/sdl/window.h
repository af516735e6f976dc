/* What the parts of the window share. */
#ifndef FRONTEND_SDL_WINDOW_H
#define FRONTEND_SDL_WINDOW_H

#include "frontend/host/desk.h"
#include "frontend/sdl/speaker.h"
#include "frontend/ui/debug/view.h"
#include "frontend/ui/key_holders.h"
#include "frontend/ui/menu/menu.h"
#include "frontend/ui/pacer.h"
#include "frontend/ui/panels/picture.h"
#include "frontend/ui/settings.h"
#include "vip/keys/keypad_layout.h"

/* The latest message, shown over the picture for a while. */
typedef struct {
    char text[512];
    report_level level;
    double until;
} window_notice;

/* Whatever the status line and the deck show that can change by itself. */
typedef struct {
    vip_leds leds;
    int32_t percent;
    uint32_t tape_tenths;
    uint32_t keys; /* down and polled, if the keypad is on screen */
} window_gauges;

typedef enum { HELD_NOTHING, HELD_FAST, HELD_REWIND } held_control;

typedef struct window {
    desk *desk;
    session *session;
    SDL_Window *handle;
    ui_state ui;
    speaker speaker;
    picture_view picture;
    frame_pacer pacer;
    menu_state menu;
    debug_view view;
    window_notice notice;
    window_gauges gauges;
    user_settings settings;
    key_watch watch;
    key_holders holders;
    uint32_t slot;
    held_control held;
    bool paused, slow;
    bool shows_help, shows_deck;
    bool takes_text;  /* the last key went to the ASCII keyboard */
    bool stale;       /* it needs drawing */
    uint32_t redraws; /* still owed after a change of size */
    bool leaving;
} window;

/* NULL if there is no display. */
window *window_open(desk *d, vip_error *error);
void window_close(window *w);

bool window_is_running(const window *w);

/* --frames does not close a window that shows the debugger. */
bool window_has_frames_left(const window *w);
void window_run_frame(window *w);

/* Waits for an event or the next frame, runs the frames that are due, and draws. */
void window_step(window *w);

/* Runs the file, or puts it into the deck; or says why not. */
void window_take_file(window *w, const char *path, bool for_deck);

void window_handle_event(window *w, const SDL_Event *event);
void window_draw(window *w);

/* Each takes its room from the bottom of `area`. */
void draw_status_line(window *w, SDL_Rect *area);
void draw_deck(window *w, SDL_Rect *area);

/* Takes its room from the left of `row`. */
void draw_leds(window *w, SDL_Rect *row);

typedef struct {
    uint16_t down, lit, outlined;
} keypad_marks;

/* Returns the key under the mouse, or -1. */
int32_t draw_keypad(window *w, SDL_Rect area, keypad_marks marks);

/* Takes its room from the right of `area`. */
void draw_clickable_keypad(window *w, SDL_Rect *area);

void draw_help(window *w, SDL_Rect area);

controls_owner controls_owner_of(const session *s);

/* The user's choices for this program, each of which may be CONTROL_AUTOMATIC. */
controls_origin controls_chosen(const window *w, uint8_t keys[CONTROL_COUNT]);

/* The same, with the guess in place of each that is. */
void controls_in_use(const window *w, uint8_t keys[CONTROL_COUNT]);
void controls_key_down(window *w, SDL_Keysym key);
void controls_pad_event(window *w, const SDL_Event *event);

/* On a layout without Latin letters, a key counts as the letter that it has on a US keyboard. */
SDL_Keysym latin_key(SDL_Keysym key);

/* The VIP key that a host key stands for, or -1. */
int32_t keypad_key_for(const window *w, SDL_Keysym key);

/* What is printed on the host key for a place on the keypad. */
const char *keypad_host_key_name(const window *w, size_t place);

#endif
