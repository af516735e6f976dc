/* The program's source, as far as memory still agrees with it. */
#ifndef VIP_DEBUG_SOURCE_LINES_H
#define VIP_DEBUG_SOURCE_LINES_H

#include "vip/debug/names.h"
#include "vip/debug/past.h"

/* The span that made the byte at an address or its mirror, if memory still holds all of it. Or
 * else NULL. */
const source_span *source_intact_at(const debug_names *names, const vip *machine, uint16_t address);

typedef struct {
    const source_span *span; /* NULL where there is no source for it */
    asm_language language;
    uint16_t address;
} source_position;

/* The instruction that the program's author would say is running: their own 1802 code if it is,
 * and otherwise CHIP-8's, if the interpreter is at work. */
source_position source_position_of(const debug_names *names, const vip *machine,
                                   const debug_place *place);

/* The line that the span stands for: its own, or the one that uses the macro which it begins. */
source_place source_standing_for(const source_map *map, const source_span *span);

/* Whether the machine is about to fetch such an instruction: one that is not the interpreter's. */
bool source_is_ahead(const debug_names *names, const chip8_view *view, const vip *machine,
                     source_position *position);

/* Makes a sieve catch every instruction of which that could be true. */
void source_mark_instructions(const debug_names *names, const chip8_view *view, vip_sieve *sieve);

#endif
