#include "vip/keys/ascii_typist.h"

#include <ctype.h>

#include "vip/history/input.h"

/* A program that is waiting for a key tests EF4 over and over. One that is busy tests it now and
 * then, and may take a key for a break, so it gets one only after a while. */
enum { WAITING_TESTS = 12, BUSY_PATIENCE = 120, UNREAD_PATIENCE = 30 };

bool ascii_type(ascii_typist *typist, const char *text) {
    if (typist->typed == typist->queue.count)
        typist->typed = typist->queue.count = 0;
    bool whole = true;
    for (; *text; text++) {
        const unsigned char c = (unsigned char)*text;
        if (c > 0x7F || typist->queue.count == ASCII_MAX_QUEUED)
            whole = false;
        else if (c != '\r' || text[1] != '\n')
            LIST_ADD(typist->queue, (uint8_t)(c == '\n' ? '\r' : toupper(c)));
    }
    return whole;
}

bool ascii_typist_frame(ascii_typist *typist, const vip *machine, uint32_t *value) {
    const vp601_state *keyboard = &machine->expansion.ascii;
    const uint32_t tests = keyboard->tests - typist->tests;
    typist->was_read |= keyboard->reads != typist->reads;
    typist->is_listened_to = tests > 0;
    typist->tests = keyboard->tests;
    typist->reads = keyboard->reads;
    typist->frames += typist->frames < BUSY_PATIENCE;
    if (keyboard->key_down) {
        /* A program may read the port only once the key is up again. */
        if (!typist->was_read &&
            (tests == 0 || (tests < WAITING_TESTS && typist->frames < UNREAD_PATIENCE)))
            return false;
        *value = 0;
    } else {
        const bool ready = tests >= WAITING_TESTS || (tests > 0 && typist->frames == BUSY_PATIENCE);
        if (typist->typed == typist->queue.count || !ready)
            return false;
        *value = VIP_ASCII_DOWN | typist->queue.items[typist->typed++];
    }
    typist->frames = 0;
    typist->was_read = false;
    return true;
}
