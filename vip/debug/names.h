/* Names for addresses: the program's own symbols, and those of the firmware that it runs on. */
#ifndef VIP_DEBUG_NAMES_H
#define VIP_DEBUG_NAMES_H

#include "cdp1802/asm/symbols.h"
#include "vip/base/error.h"
#include "vip/chip8/languages.h"
#include "vip/hardware/machine.h"

/* A routine's name applies only while memory holds that routine's bytes. */
typedef struct {
    symbol_table symbols;
    const uint8_t *bytes;
    uint32_t address, size;
} named_image;

enum { NAMED_INTERPRETER, NAMED_MONITOR, NAMED_IMAGES };

/* Zeroed, it knows none. */
typedef struct {
    symbol_table program;
    source_map source; /* the program's */
    named_image images[NAMED_IMAGES];
} debug_names;

/* `bytes` must outlast the names. */
void names_describe(named_image *image, uint32_t address, const uint8_t *bytes, size_t size,
                    const char *symbols);
void names_release(debug_names *names);

const symbol *names_find(const debug_names *names, const vip *machine, const char *name);

/* The V register that the program calls so, where it is now; or -1. */
int32_t names_v_register(const debug_names *names, const vip *machine, const char *name);

/* The label exactly at an address, or NULL. */
const symbol *names_label(const debug_names *names, const vip *machine, uint16_t address);

/* The last label at or before it that is not local, or NULL. */
const symbol *names_routine(const debug_names *names, const vip *machine, uint16_t address);

/* The instruction that memory holds now, with its target named. */
disasm_line names_disasm(const debug_names *names, const vip *machine, asm_language language,
                         uint16_t address);

#endif
