/* A program's bytes, out of whatever form they came in. */
#ifndef VIP_PROGRAM_BYTES_H
#define VIP_PROGRAM_BYTES_H

#include "vip/error.h"
#include "vip/util.h"

enum { PROGRAM_SPACE = 0x10000 };

/* Zeroed, it is empty. */
typedef struct {
    uint8_t values[PROGRAM_SPACE];
    bool filled[PROGRAM_SPACE];
    uint32_t start, end; /* the span of the filled bytes; a form without addresses starts at 0 */
    const char *form;    /* "Intel HEX" */
    char warning[200];
} program_bytes;

/* Fails if the address is out of range or already holds something else. */
bool program_put(program_bytes *program, uint64_t address, uint8_t value, vip_error *error);

bool program_from_binary(program_bytes *program, const uint8_t *bytes, size_t size,
                         vip_error *error);

/* Intel HEX, or any listing or dump in hex. `text` is from text_decode(), and is cut up. */
bool program_from_text(program_bytes *program, char *text, vip_error *error);

/* Moves the bytes so that they start at `address`. */
bool program_move(program_bytes *program, uint32_t address, vip_error *error);

#endif
