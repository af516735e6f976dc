/* Which keys are held in which frames. */
#ifndef VIP_SESSION_KEY_SCRIPT_H
#define VIP_SESSION_KEY_SCRIPT_H

#include "vip/base/error.h"
#include "vip/base/util.h"

typedef struct {
    uint8_t keypad; /* 0 or 1 */
    uint8_t key;
    uint64_t first, end; /* frames */
} key_hold;

typedef LIST_OF(key_hold) key_script;

/* `text` may be NULL. */
bool key_script_parse(key_script *script, const char *text, vip_error *error);

uint16_t key_script_keys(const key_script *script, uint8_t keypad, uint64_t frame);

#endif
