/* What a host tells the screens. */
#ifndef FRONTEND_UI_EVENT_H
#define FRONTEND_UI_EVENT_H

#include "frontend/ui/layout.h"
#include "vip/keys/controls.h"

/* Where a key lies, whatever the layout prints on it: its usage in the USB keyboard table, named as
 * on a US keyboard. Letters follow A, and the digits 2 to 9 and then 0 follow each 1. */
enum {
    PLACE_A = 4,
    PLACE_1 = 30,
    PLACE_SEMICOLON = 51,
    PLACE_COMMA = 54,
    PLACE_PERIOD,
    PLACE_SLASH,
    PLACE_NUMBER_PAD_1 = 89
};

/* What a key means: its character without Shift, or else KEY_NAMED plus its usage. */
enum {
    KEY_BACKSPACE = '\b',
    KEY_TAB = '\t',
    KEY_ENTER = '\r',
    KEY_ESCAPE = 0x1B,
    KEY_DELETE = 0x7F,
    KEY_NAMED = 1 << 30,
    KEY_F1 = KEY_NAMED + 58,
    KEY_HOME = KEY_NAMED + 74,
    KEY_PAGE_UP,
    KEY_END = KEY_NAMED + 77,
    KEY_PAGE_DOWN,
    KEY_RIGHT,
    KEY_LEFT,
    KEY_DOWN,
    KEY_UP
};
#define KEY_F(number) (KEY_F1 - 1 + (number))

/* Command counts as Ctrl, and AltGr as nothing. */
typedef enum { WITH_NOTHING, WITH_CTRL, WITH_ALT } key_modifier;

typedef struct {
    int32_t place, code;
    key_modifier modifier;
    bool shifted, repeated;
} ui_key;

/* A controller's other buttons are each a game_control. */
enum { PAD_START = CONTROL_COUNT };

/* Two sticks, each across and then down. */
enum { PAD_AXES = 4 };

enum { MOUSE_LEFT, MOUSE_RIGHT };

typedef enum {
    EVENT_KEY_DOWN, /* key */
    EVENT_KEY_UP,
    EVENT_TEXT,       /* text: UTF-8 that was typed, after its key's own event */
    EVENT_MOUSE_MOVE, /* point, which is negative once it has left */
    EVENT_MOUSE_DOWN, /* point and button */
    EVENT_MOUSE_UP,
    EVENT_FINGER_DOWN, /* finger and point */
    EVENT_FINGER_MOVE,
    EVENT_FINGER_UP,
    EVENT_WHEEL,    /* notches: down is positive */
    EVENT_PAD_DOWN, /* pad, from 0 on, and button */
    EVENT_PAD_UP,
    EVENT_PAD_TILT, /* pad, axis and percent: right and down are positive */
    EVENT_PAD_CAME, /* pad */
    EVENT_PAD_GONE,
    EVENT_DROP,  /* text: the file's path */
    EVENT_RESIZE /* point: the canvas has this size, and needs drawing; fineness, is_touched */
} event_kind;

typedef struct {
    event_kind kind;
    ui_key key;
    const char *text;
    ui_point point;
    int32_t notches, pad, button, axis, percent, finger;
    int32_t fineness; /* the canvas's pixels to 100 of an ordinary display's; 0 counts as 100 */
    bool is_touched;  /* it is worked with fingers */
} ui_event;

#endif
