/* What an assembly yields: messages and bytes. Only the final pass keeps either. */
#ifndef CDP1802_ASM_OUTPUT_H
#define CDP1802_ASM_OUTPUT_H

#include "cdp1802/asm/asm.h"

typedef struct {
    assembly *result;
    bool final_pass; /* earlier passes only find the values of symbols */
    const char *file;
    uint32_t line;
    bool failed, warned; /* on this line */
} asm_log;

typedef struct {
    asm_log *log;
    uint32_t address;
    bool placed; /* whether an ORG, a label or a byte has fixed the address */
    uint32_t line_address, line_bytes;
} asm_output;

/* Reports the line's first error. */
void asm_error(asm_log *log, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Likewise its first warning: the line assembles, but perhaps not to what its author meant. */
void asm_warn(asm_log *log, const char *format, ...) __attribute__((format(printf, 2, 3)));

void asm_emit(asm_output *out, int64_t byte);
void asm_emit_word(asm_output *out, int64_t word);

#endif
