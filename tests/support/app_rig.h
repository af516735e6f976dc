/* The screens on the recording canvas, with real files and a clock that moves only as they wait. */
#ifndef TESTS_SUPPORT_APP_RIG_H
#define TESTS_SUPPORT_APP_RIG_H

#include "frontend/host/desk.h"
#include "frontend/ui/app.h"
#include "tests/support/recording_canvas.h"

/* A CHIP-8 program that tests keys 4 and 6 for ever. */
#define POLLING_PROGRAM                                                                            \
    " cpu chip8\nagain: LD V0, 4\n SKP V0\n LD V0, 6\n SKP V0\n JP again\n JP again\n"

extern ui_app *app;
extern char copied[4096]; /* the clipboard */

/* Saves the source as poll.asm, and starts it with the default settings. */
desk *start_program(const char *source);
void finish_program(void);

void open_app(const char *source);
void reopen_app(void); /* round the same session */
void close_app(void);
const vip *machine(void);

/* Returns whether it drew. */
bool step(void);

#define step_until(condition)                                                                      \
    for (int steps = 0; !(condition); step())                                                      \
    require(++steps < 5000, "never: %s", #condition)

/* With the place that it has on a US keyboard. */
ui_key key_for(int32_t code);
void send_key(event_kind kind, ui_key key);

/* Each of these is followed by a step, and by more while the screen is out of date. */
void give(ui_event event);
void tap_key(ui_key key);
void tap(int32_t code);
void tap_ctrl(int32_t code);
void type(const char *text);
void click(ui_point point);
void right_click(ui_point point);
void hover(ui_point point);
void drag(ui_point from, ui_point to);
void resize(int32_t width, int32_t height);

/* Types it into the debugger's console. */
void command(const char *line);

/* Fails if any two texts overlap, or one is cut off. */
void assert_texts_have_room(void);

/* Chooses that row of the menu by the keyboard. */
void pick(const char *label);

#endif
