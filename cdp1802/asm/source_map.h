/* Which line of which file made each byte. An assembler, a compiler or a reader of listings fills
 * it in, and a debugger asks it. When memory runs out, an addition is left out. */
#ifndef CDP1802_ASM_SOURCE_MAP_H
#define CDP1802_ASM_SOURCE_MAP_H

#include "cdp1802/expression.h"

enum { SOURCE_SPACE = 0x10000, SOURCE_MAX_FORMAT = 120 };

/* Each of these counts from 1, and is 0 for none. */
typedef struct {
    uint32_t file, line;
    uint32_t call; /* within a macro: the entry of `calls` that expanded it */
} source_place;

/* A file that was read. One that is binary, or was missing, has no lines. */
typedef struct {
    char *path;
    char *text; /* the lines, each ended by a zero */
    uint32_t *line_starts;
    uint32_t line_count;
} source_text;

/* Bytes that follow one another, from one line. Code may be several instructions. */
typedef struct {
    source_place place;
    uint32_t address, size;
    uint32_t language; /* the index of an instruction set; 0 is the 1802's */
    bool is_data;
} source_span;

/* What the source asks of a debugger. */
typedef enum {
    MARK_STOP,  /* before the instruction at `address` */
    MARK_WATCH, /* show `size` bytes at `address`, or at V register number `address` */
    MARK_ALIAS  /* from `address` on, `name` is V register number `size` */
} mark_kind;

typedef struct {
    mark_kind kind;
    source_place place;
    uint32_t address, size;
    bool of_registers;
    char name[EXPRESSION_MAX_NAME];
    char format[SOURCE_MAX_FORMAT]; /* as Octo's :monitor has it, or empty */
} source_mark;

/* Zeroed, it is empty. */
typedef struct {
    source_text *files;
    source_place *calls;
    source_span *spans; /* in the order in which they were made */
    source_mark *marks;
    uint32_t file_count, call_count, span_count, mark_count;
    uint8_t *bytes;    /* by address: what the spans made */
    uint32_t *span_of; /* by address: an index plus one */
} source_map;

/* The number of the file with this path, which is added if it is new. `text` has LF line ends, and
 * may be NULL. */
uint32_t source_add_file(source_map *map, const char *path, const char *text);

/* The `call` for the lines of a macro that is used at `place`. */
uint32_t source_add_call(source_map *map, source_place place);

/* `memory` is all SOURCE_SPACE bytes. A span hides those before it that it overlaps. */
void source_add_span(source_map *map, source_span span, const uint8_t *memory);
void source_add_mark(source_map *map, const source_mark *mark);

/* Adds all of `other`, with its addresses moved by `distance`. */
void source_add_map(source_map *map, const source_map *other, int32_t distance);

void source_free(source_map *map);

/* These two are "" where there is no such file or line. */
const char *source_path(const source_map *map, uint32_t file);
const char *source_line(const source_map *map, uint32_t file, uint32_t line);

/* NULL if no line made that byte. */
const source_span *source_span_at(const source_map *map, uint16_t address);

/* Where the macro around `place` was used; its `line` is 0 outside a macro. */
source_place source_caller(const source_map *map, source_place place);

/* Whether `place` is in that expansion, or in one that it leads to. All are in the call 0. */
bool source_is_in_call(const source_map *map, source_place place, uint32_t call);

/* Whether `place` is that line, or is within a macro that the line uses. */
bool source_is_within(const source_map *map, source_place place, uint32_t file, uint32_t line);

#endif
