/* What the page's script calls; script/engine.js declares the same. The page is one window, as in
 * frontend/ui/app.h, at a desk whose files the script keeps. */
#ifndef FRONTEND_WEB_PAGE_H
#define FRONTEND_WEB_PAGE_H

#include "frontend/web/browser.h"

/* With "" the demo starts; with -1 the boards are chosen for the program. */
EXPORTED void page_start(const char *program, int32_t boards, bool is_touched);
EXPORTED void page_step(void);

EXPORTED void page_resize(int32_t width, int32_t height, int32_t fineness, bool is_touched);

/* Returns whether the key is the page's, and not the browser's. */
EXPORTED bool page_key_down(const char *code, const char *key, bool ctrl, bool alt, bool shift,
                            bool repeated);
EXPORTED void page_key_up(const char *code);
EXPORTED void page_learn_key(const char *code, const char *character);
EXPORTED void page_release_keys(void);
EXPORTED void page_text(const char *text);

EXPORTED void page_mouse_move(int32_t x, int32_t y);
EXPORTED void page_mouse_button(int32_t x, int32_t y, bool is_right, bool down);
EXPORTED void page_wheel(int32_t notches);
EXPORTED void page_finger_down(int32_t finger, int32_t x, int32_t y);
EXPORTED void page_finger_move(int32_t finger, int32_t x, int32_t y);
EXPORTED void page_finger_up(int32_t finger, int32_t x, int32_t y);

/* Buttons and axes are numbered as on the Gamepad API's standard pad. */
EXPORTED void page_pad_button(int32_t pad, int32_t button, bool down);
EXPORTED void page_pad_tilt(int32_t pad, int32_t axis, int32_t percent);
EXPORTED void page_pad_gone(int32_t pad);

/* The page's own buttons. */
EXPORTED void page_open(void);
EXPORTED void page_pause(void);
EXPORTED void page_help(void);
EXPORTED void page_debug(void);
EXPORTED void page_save_copy(void);

/* Whether the browser has to decode a file before it is taken. */
EXPORTED bool page_needs_decoding(const char *path);
EXPORTED void page_add_file(const char *path);
EXPORTED void page_take_files(bool were_asked_for);

EXPORTED void page_tell(bool is_error, const char *message);

EXPORTED void *page_allocate(size_t size);
EXPORTED void page_free(void *memory);

#endif
