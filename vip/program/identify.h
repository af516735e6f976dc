/* Works out what a program's bytes are, from their content. */
#ifndef VIP_PROGRAM_IDENTIFY_H
#define VIP_PROGRAM_IDENTIFY_H

#include "vip/program/bytes.h"

typedef enum {
    KIND_UNKNOWN,
    KIND_IMAGE, /* runs as it is, from 0000 */
    KIND_CHIP8,
    KIND_CHIP8X,
    KIND_CHIP10,
    KIND_SUPER_CHIP,
    KIND_TWO_PAGE,
    KIND_FOUR_PAGE,
    KIND_COUNT
} program_kind;

typedef struct {
    const char *name;       /* for --as */
    const char *title;      /* "CHIP-8X" */
    uint16_t address;       /* where such a program goes */
    const char *extensions; /* each followed by a space */
} kind_facts;

extern const kind_facts program_kinds[KIND_COUNT];

/* The dialect of CHIP-8 whose programs go there, or KIND_UNKNOWN. */
program_kind program_kind_at(uint32_t address);

typedef struct {
    program_kind kind; /* what the user says it is, or KIND_UNKNOWN */
    bool has_address;  /* whether the user says where it goes */
    uint32_t address;
    const char *extension; /* with its dot; may be NULL */
} program_hints;

typedef struct {
    program_kind kind;
    bool had_room;     /* it was an image with zeros where the interpreter goes */
    uint16_t evidence; /* an opcode that only its dialect has, or 0 */
} program_identity;

/* Moves the bytes to where they belong in memory. Fails for another machine's program. */
bool program_identify(program_bytes *program, const program_hints *hints,
                      program_identity *identity, vip_error *error);

#endif
