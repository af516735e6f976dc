/* The columns of an assembler's listing, and a line cut up by them. Tabs stop every 8 columns.
 *
 *     (1)   32/     2A : F8 44          17 (   2) start:  LDI  44H
 *                     ^  ^    ^                  ^^
 *           address_end  bytes, bytes_end   margin_end, source
 */
#ifndef VIP_PROGRAM_COLUMNS_H
#define VIP_PROGRAM_COLUMNS_H

#include "vip/base/text.h"

enum { ROW_WIDTH = 512, ROW_MAX_BYTES = ROW_WIDTH / 2 };

typedef struct {
    /* Source and bytes have lines of their own. The bytes come second, after the source's file and
     * line, and their columns count from there. */
    bool is_interleaved;
    size_t address_end; /* addresses may be of any width, but they end alike */
    size_t bytes, bytes_end;
    size_t margin_end; /* of line numbers, cycles or a bar before the source; 0 if it has none */
    size_t source;     /* the leftmost that it starts beside bytes; ROW_WIDTH if it never does */
    bool has_bar;
} listing_columns;

/* False if no addresses run on in any columns. */
bool columns_find(listing_columns *columns, const line_list *lines);

/* What follows "file(12).. " at the start of a line, or NULL. */
const char *after_place(const char *line);

typedef struct {
    char text[ROW_WIDTH];
    bool has_address; /* bytes without one go on from the line above */
    uint32_t address;
    size_t count; /* of the bytes, and of any source word straight after that looks like some */
    uint8_t values[ROW_MAX_BYTES];
    uint16_t ends[ROW_MAX_BYTES + 1]; /* the column after so many bytes; 0 in mid-word */
} listing_row;

void row_read(listing_row *row, const char *line, const listing_columns *columns);

/* Whether the row's bytes can be those that lead up to `address`. */
bool row_runs_on_to(const listing_row *row, uint32_t address);

/* How many are bytes, going by the columns alone. */
size_t row_bytes_in_columns(const listing_row *row, const listing_columns *columns);

/* The column of whatever follows the first `count` bytes. */
size_t row_rest(const listing_row *row, size_t count);

/* The same, past the margin. */
size_t row_source(const listing_row *row, size_t count, const listing_columns *columns);

/* The line from a column on, with any tab that reaches over it. */
const char *line_from_column(const char *line, size_t column);

#endif
