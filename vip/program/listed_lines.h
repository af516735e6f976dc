/* An assembler's listing, line by line: the address, the bytes, and the statement that made them.
 */
#ifndef VIP_PROGRAM_LISTED_LINES_H
#define VIP_PROGRAM_LISTED_LINES_H

#include "vip/program/columns.h"
#include "vip/program/operations.h"

typedef struct {
    /* What is printed on this line. */
    bool has_address; /* for an equate, that column may hold its value */
    bool has_value;   /* it is shown between the address and the source */
    uint32_t address, value;
    size_t first_byte, count; /* in the listing's `bytes` */
    size_t maker;             /* the index of the line whose statement gave those bytes */
    const char *source;       /* within the line; NULL for a heading or a table */

    /* What its statement is, and has made, on whichever lines that is printed. */
    const char *label;
    size_t label_length;
    source_operation operation;
    uint32_t start, size;
    uint8_t code[2], last_byte;
    operation_agreement agreement;
    size_t length; /* of the instruction, if it agrees */
} listed_line;

typedef struct {
    listing_columns columns;
    listed_line *lines; /* one for each of the text's */
    size_t count;
    byte_list bytes;
    size_t mnemonics[AGREEMENTS]; /* of those that have bytes */
    asm_language language;        /* of most of them */
} listed_lines;

/* False, with nothing to free, if the text has no such columns. It must outlast the result. */
bool listed_lines_read(listed_lines *listing, const line_list *text);
void listed_lines_free(listed_lines *listing);

/* Whether the line's operation is a mnemonic of the listing's main language. */
bool is_instruction(const listed_lines *listing, const listed_line *line);

#endif
