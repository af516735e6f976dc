/* What an assembly yields: messages and bytes. Only the final pass keeps either. */
#ifndef CDP1802_ASM_OUTPUT_H
#define CDP1802_ASM_OUTPUT_H

#include "cdp1802/asm/asm.h"

typedef struct {
    assembly *result;
    bool final_pass; /* earlier passes only find the values of symbols */
    source_place place;
    uint32_t column, length; /* the part of that line that a message would be about */
    const char *text;        /* the line, with a macro's arguments in it; may be NULL */
    const char *code;        /* the copy of that which is being read */
    bool failed, warned;     /* on this line */
    bool is_strict;          /* see asm_differs() */
} asm_log;

typedef struct {
    asm_log *log;
    uint32_t address;
    bool placed; /* whether an ORG, a label or a byte has fixed the address */
    uint32_t line_address, line_bytes;
} asm_output;

/* Whether an error would be kept, and so is worth the search for advice. */
bool asm_keeps_error(const asm_log *log);

/* Makes this part of `code` the subject of any message, unless it is empty. */
void asm_point(asm_log *log, const char *start, const char *end);

/* Reports the line's first error. */
void asm_error(asm_log *log, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Likewise its first warning: the line assembles, but perhaps not to what its author meant. */
void asm_warn(asm_log *log, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For text that asmx or asl reads otherwise. They write macros and conditionals as we do, so a
 * source that has those may well be theirs, and there this is an error; elsewhere it is a warning.
 */
#define asm_differs(log, ...) ((log)->is_strict ? asm_error : asm_warn)(log, __VA_ARGS__)

void asm_emit(asm_output *out, int64_t byte);
void asm_emit_word(asm_output *out, int64_t word);

#endif
