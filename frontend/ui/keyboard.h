/* Which of the host's keys are the keypad. */
#ifndef FRONTEND_UI_KEYBOARD_H
#define FRONTEND_UI_KEYBOARD_H

#include "frontend/ui/event.h"
#include "vip/keys/keypad_layout.h"

typedef struct {
    keypad_layout layout;
    const char *(*key_name)(int32_t place);
} keyboard_map;

/* The VIP key that a host key stands for, or -1. */
int32_t keyboard_vip_key(keyboard_map map, ui_key key);

/* What is printed on the host's key for a position on the keypad, counted row by row. */
const char *keyboard_name_at(keyboard_map map, size_t position);

#endif
