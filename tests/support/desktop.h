/* The real program in a real window, on an X server of the suite's own. */
#ifndef TESTS_SUPPORT_DESKTOP_H
#define TESTS_SUPPORT_DESKTOP_H

#include "tests/support/test.h"

/* Starts the server if need be, or skips the test where there is none. Sets DISPLAY. */
void desktop_start(void);

/* The same, in place of any server that is running. */
void desktop_start_with_screen(int width, int height);

/* Starts `cosmac` with the arguments in `passing`, with its window at the top left and focused. Its
 * messages go to the file "messages". */
void desktop_launch(const char *passing);

/* Quits by Ctrl+Q, and expects status 0. */
void desktop_quit(void);

#define xdo(...) sh_ok("xdotool " __VA_ARGS__)
void desktop_resize(int width, int height);
void desktop_click(int x, int y);

/* As 0xRRGGBB. */
uint32_t desktop_pixel(int x, int y);

/* Each fails the test after half a minute. */
void wait_for_pixel(int x, int y, uint32_t colour);
void wait_for_message(const char *part);

/* The middle of the first patch of this colour within an area, from the top left. */
typedef struct {
    int x, y;
} desktop_point;
desktop_point wait_for_colour(uint32_t colour, int x, int y, int width, int height);

void pause_ms(int milliseconds);

#endif
