/* A program's bytes, out of whatever form they came in. */
#ifndef VIP_PROGRAM_BYTES_H
#define VIP_PROGRAM_BYTES_H

#include "vip/base/error.h"
#include "vip/base/util.h"

enum { PROGRAM_SPACE = 0x10000 };

/* Zeroed, it is empty. */
typedef struct {
    uint8_t values[PROGRAM_SPACE];
    bool filled[PROGRAM_SPACE];
    uint32_t start, end; /* the span of the filled bytes; a form without addresses starts at 0 */
    const char *form;    /* "Intel HEX" */
    bool has_addresses;  /* the file says where they go */
    bool is_listing;     /* an assembler's, so its addresses are meant */
    bool is_1802;        /* its mnemonics say so */
    bool is_foreign;     /* most of them stand for other bytes than the 1802's or CHIP-8's */
    char warning[500];
} program_bytes;

/* Fails if the address is out of range or already holds something else. */
bool program_put(program_bytes *program, uint64_t address, uint8_t value, vip_error *error);

bool program_from_binary(program_bytes *program, const uint8_t *bytes, size_t size,
                         vip_error *error);

/* Adds to the warning. */
void program_warn(program_bytes *program, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* The first address from this one on that holds a byte, or else the end. */
uint32_t program_next_filled(const program_bytes *program, uint32_t address);

/* Moves the bytes so that they start at `address`. */
bool program_move(program_bytes *program, uint32_t address, vip_error *error);

#endif
