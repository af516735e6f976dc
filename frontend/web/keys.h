/* The keyboard, shared with the browser: which keys are the page's, and what they are called. */
#ifndef FRONTEND_WEB_KEYS_H
#define FRONTEND_WEB_KEYS_H

#include "frontend/ui/event.h"
#include "frontend/ui/wording.h"

typedef struct {
    const char *code, *key; /* of a KeyboardEvent */
    bool ctrl, alt, shift;
} web_key;

/* False if it is the browser's. A stand-in becomes the key that it stands for. */
bool web_key_translate(web_key from, ui_key *key);

/* What is printed on a key, as far as that has been learnt. */
const char *web_key_name(int32_t place);
void web_key_learn(const char *code, const char *character);

/* Puts the stand-ins' names in place of those of the browser's keys. */
const ui_rewording *web_key_wording(void);

#endif
