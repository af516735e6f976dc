/* A macro assembler for the 1802, and for any instruction set that it is handed.
 * docs/assembler.md describes the language.
 *
 *     assembly *result = asm_assemble(&(asm_setup){.name = "demo", .text = "loop: BR loop"});
 *     if (result && result->error_count == 0)
 *         use(result->memory + result->start, result->end - result->start);
 *     assembly_free(result);
 */
#ifndef CDP1802_ASM_ASM_H
#define CDP1802_ASM_ASM_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"

enum {
    ASM_MEMORY_SIZE = 0x10000,
    ASM_MAX_ERRORS = 200, /* more are counted, not kept; likewise warnings */
    ASM_MAX_MESSAGE = 512,
    ASM_MAX_LINE = 1024,
    ASM_MAX_LINES =
        500000, /* these two count a file each time that it is included, and a macro likewise */
    ASM_MAX_MEGABYTES = 16,
    ASM_MAX_INCLUDE_DEPTH = 16,
    ASM_MAX_EXPANSION_DEPTH = 64, /* of macros and REPT */
    ASM_MAX_OPEN_BLOCKS = 256,
    ASM_MAX_MACROS = 4096,
    ASM_MAX_PARAMETERS = 32
};

typedef struct asm_instruction_set asm_instruction_set;

/* Text has LF line ends. */
typedef struct {
    const char *name, *text;
} asm_source;

typedef struct {
    const uint8_t *bytes;
    size_t size;
} asm_binary;

/* A value that the user gives from outside the source, as with -D. */
typedef struct {
    char name[EXPRESSION_MAX_NAME];
    int64_t value;
} asm_constant;

typedef struct {
    const char *name, *text;
    const asm_instruction_set *const *sets; /* ended by NULL; if NULL, the 1802's alone */
    uint32_t language;                      /* the index of the set to begin with */
    uint16_t origin;
    bool hex_by_default;       /* as in a debugger */
    const symbol_table *known; /* names from outside the source; may be NULL */
    const asm_constant *constants;
    size_t constant_count;
    FILE *listing; /* may be NULL */
    /* Finds `name` as included by the file `from`. The source must outlast the assembly.
     * Returns NULL, or why it could not. The function itself may be NULL. */
    const char *(*include)(void *context, const char *from, const char *name, asm_source *source);
    /* The same for INCBIN. */
    const char *(*include_binary)(void *context, const char *from, const char *name,
                                  asm_binary *binary);
    void *context;
} asm_setup;

typedef struct {
    source_place place;
    uint32_t column, length;    /* the bytes of that line that are meant; no length if unknown */
    char text[ASM_MAX_MESSAGE]; /* "file:line: what is wrong" */
    const char *format;         /* of that last part, which tells one fault from another */
    uint32_t after_place;       /* where in `text` that last part starts */
} asm_message;

typedef struct {
    uint8_t memory[ASM_MEMORY_SIZE];
    bool filled[ASM_MEMORY_SIZE];
    uint32_t start, end;     /* the span of the filled bytes */
    uint32_t first_language; /* the language in force at `start` */
    symbol_table symbols;
    source_map source;
    uint32_t error_count, warning_count;
    asm_message errors[ASM_MAX_ERRORS];
    asm_message warnings[ASM_MAX_ERRORS]; /* it assembles, but perhaps not to what was meant */
} assembly;

/* NULL only when memory runs out. */
assembly *asm_assemble(const asm_setup *setup);

void assembly_free(assembly *result);

#endif
