/* Saved states and input recordings. docs/formats.md gives the format byte by byte. */
#ifndef VIP_HISTORY_STATE_H
#define VIP_HISTORY_STATE_H

#include "vip/base/error.h"
#include "vip/history/input.h"
#include "vip/tape/signal.h"

enum {
    STATE_VERSION = 1,
    STATE_MAGIC_SIZE = 8,
    STATE_MAX_MB = 256 /* it may hold a tape */,
    PROGRAM_KEY_DIGITS = 40
};

/* Hex digits that tell one program from another. */
typedef struct {
    char text[PROGRAM_KEY_DIGITS + 1];
} program_key;

/* Zeroed, it is empty. */
typedef struct {
    char program[128];
    program_key key; /* may be empty */
    char monitor_sha1[41], monitor_title[96];
    vip machine; /* once decoded, it has no monitor and no tape: see state_mount() */
    bool has_tape;
    tape_signal tape;
    /* A recording is a state, with what happened next. */
    bool is_recording;
    LIST_OF(vip_input) inputs;
    uint64_t end_clock;
} saved_state;

/* By its first bytes. */
bool is_saved_state(const uint8_t *bytes, size_t size);
bool is_recording(const uint8_t *bytes, size_t size);

/* The tape is the one in the machine's deck. The caller frees the bytes. */
byte_list state_encode(saved_state *state);

/* Free the state either way. */
bool state_decode(saved_state *state, const uint8_t *bytes, size_t size, vip_error *error);

/* Makes `machine` the decoded one. `tape` holds the state's tape, and has to outlast it. */
void state_mount(const saved_state *state, vip *machine, const uint8_t *monitor,
                 size_t monitor_size, const tape_signal *tape);

void state_free(saved_state *state);

#endif
