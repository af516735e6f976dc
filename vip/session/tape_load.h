/* Gets a program off a tape: by the monitor's own tape routine, on a machine set up for that. */
#ifndef VIP_SESSION_TAPE_LOAD_H
#define VIP_SESSION_TAPE_LOAD_H

#include "vip/base/message.h"
#include "vip/program/bytes.h"
#include "vip/session/firmware.h"
#include "vip/tape/reel.h"

typedef struct {
    uint64_t number;               /* from 1; 0 is the first too */
    bool raw;                      /* the monitor hears it as it is, and not cleaned up */
    const found_firmware *monitor; /* with NULL, the decoded bytes are taken */
    bool for_deck;                 /* the whole side is wanted too */
} tape_wishes;

typedef struct {
    tape_signal signal;                 /* what the monitor listened to, if it did */
    uint8_t pages;                      /* likewise */
    tape_reel side;                     /* if it was wanted */
    double start_seconds, side_seconds; /* of its data, and of the file */
    bool damaged;
    size_t programs; /* on its side */
    char description[128];
} loaded_tape;

bool tape_load(loaded_tape *tape, program_bytes *bytes, const tape_source *source,
               const tape_wishes *wishes, const message_sink *sink, vip_error *error);

#endif
