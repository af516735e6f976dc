/* Lines of text in columns. */
#ifndef FRONTEND_UI_WIDGETS_TABLE_H
#define FRONTEND_UI_WIDGETS_TABLE_H

#include "frontend/ui/draw.h"

/* Widths are in characters, or one of these. Columns after TABLE_REST end at the right edge. */
enum { TABLE_REST = -1, TABLE_FIT = -2 /* as wide as each row's text */, TABLE_MOST_COLUMNS = 8 };

typedef struct {
    ui_rect area;                       /* what is left for more rows */
    int32_t widths[TABLE_MOST_COLUMNS]; /* up to the first 0 */
} ui_table;

typedef struct {
    const char *text;
    uint32_t colour;
} table_cell;

/* Draws a cell for each column, unless the table is full. */
void table_row(ui_table *table, const ui_state *ui, const table_cell *cells);

#endif
