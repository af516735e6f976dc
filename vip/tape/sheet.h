/* Lays several readings of one recording over each other, so that equal bytes meet.
 *
 * The tape holds no addresses. A reading knows those of its first bytes if it heard the leader, and
 * only infers them after each dropout. So it is cut into stretches there, and each is put where it
 * fits what has been laid already. */
#ifndef VIP_TAPE_SHEET_H
#define VIP_TAPE_SHEET_H

#include "vip/tape/scan.h"

typedef struct {
    const tape_recording *reading;
    size_t index;     /* of that reading */
    int32_t from, to; /* its own addresses; the dropout that follows is included */
    int32_t shift;    /* from those to places on the sheet */
    enum { STRETCH_LOOSE, STRETCH_LAID, STRETCH_DROPPED } state;
} sheet_stretch;

/* Place 0 is address 0000 if any reading has its leader. Otherwise places may be negative. */
typedef struct {
    LIST_OF(sheet_stretch) stretches; /* reading by reading, in order */
    int32_t low, high;                /* the places from the first sound byte to after the last */
    int32_t reach;                    /* no place is further from 0 */
    int16_t *cells;
} tape_sheet;

/* False if some reading fits nowhere. Free the sheet either way. */
bool sheet_lay(tape_sheet *sheet, const tape_recording *readings, size_t count);
void sheet_free(tape_sheet *sheet);

/* The first sound value that was laid there, or -1. */
static inline int32_t sheet_value(const tape_sheet *sheet, int32_t place) {
    return place >= sheet->low && place < sheet->high ? sheet->cells[sheet->reach + place] - 1 : -1;
}

/* A run of one value, such as empty memory, would fit anywhere, and so shows nothing. */
static inline bool sheet_is_telling(const tape_sheet *sheet, int32_t place) {
    return sheet_value(sheet, place) != sheet_value(sheet, place - 1);
}

#endif
