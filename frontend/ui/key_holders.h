/* What is holding each of the VIP's keys down. A key, an arrow, a controller and the mouse can all
 * be on one key, which comes up when the last of them lets go. */
#ifndef FRONTEND_UI_KEY_HOLDERS_H
#define FRONTEND_UI_KEY_HOLDERS_H

#include "vip/session/session.h"

/* A controller's device is its own number, from 0 on. */
enum { DEVICE_KEYBOARD = -1, DEVICE_MOUSE = -2, DEVICE_FINGERS = -3, MOST_HOLDERS = 64 };

typedef struct {
    int32_t device, button;
} key_holder;

/* Zeroed, nothing is held. */
typedef struct {
    struct {
        key_holder holder;
        uint8_t key;
    } holds[MOST_HOLDERS];
    size_t count;
} key_holders;

void holders_press(key_holders *all, session *s, key_holder holder, uint8_t key);

/* Lets go of the key that it pressed, whatever it stands for by now. */
void holders_release(key_holders *all, session *s, key_holder holder);

void holders_release_device(key_holders *all, session *s, int32_t device);
void holders_release_all(key_holders *all, session *s);

#endif
