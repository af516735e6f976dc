/* Merges the user's keys, a script's, the debugger's and a replay's into a machine's inputs. */
#ifndef VIP_SESSION_KEYS_H
#define VIP_SESSION_KEYS_H

#include "vip/history/timeline.h"
#include "vip/keys/ascii_typist.h"
#include "vip/keys/typist.h"
#include "vip/session/key_script.h"

typedef struct {
    vip_timeline *timeline;
    key_script script;
    uint64_t first_frame; /* from which the script counts */
    vip_typist typist, second_typist;
    ascii_typist ascii;
    uint16_t held_keys; /* by the debugger */
    bool holds_run_switch;
    bool passes_menu;    /* the interpreter opens with one */
    bool is_suspended;   /* a loader is pressing the keys */
    uint64_t replay_end; /* a clock; until then the inputs come from a recording */
} session_keys;

/* To be called before and after the machine is replaced by another. */
void keys_forget(session_keys *k);
void keys_start(session_keys *k);

/* Call as each frame starts. */
void keys_frame(session_keys *k);

/* Keys from VIP_KEYS on are the second keypad's. During a replay, a press takes over. */
void keys_press(session_keys *k, uint8_t key, bool down);
void keys_release_all(session_keys *k);

/* Changes a key on this very cycle, and keeps it so. */
void keys_hold(session_keys *k, uint8_t key, bool down);

/* Whether a host key should type on the ASCII keyboard, and not press the keypad. */
bool keys_want_text(const session_keys *k);

/* False if some of it had to be left out. */
bool keys_type(session_keys *k, const char *text);

void keys_set_run_switch(session_keys *k, bool up);

/* Flips RUN down and up, with or without key C held. */
void keys_reset(session_keys *k, bool into_monitor);

static inline bool keys_are_replayed(const session_keys *k) {
    return k->timeline->machine.clock < k->replay_end;
}

#endif
