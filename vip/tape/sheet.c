#include "vip/tape/sheet.h"

#include <math.h>
#include <stdlib.h>

#include "vip/hardware/memory.h"

enum {
    MAX_DRIFT = 3 * VIP_PAGE / 2, /* by which one dropout's length may have been misjudged */
    SURE_FIT = 32,                /* telling bytes that agree */
    LEAST_FIT = 8,
    AGREEMENTS_TO_A_MISREADING = 16,
    LONGEST_SCRAP = 16 /* telling bytes that noise can make up */
};

static void cut(tape_sheet *sheet, const tape_recording *reading, size_t index) {
    sheet_stretch stretch = {.reading = reading, .index = index};
    bool has_sound = false;
    for (; stretch.to < (int32_t)reading->size; stretch.to++) {
        const tape_byte *byte = &reading->bytes[stretch.to];
        if (byte->resumes && has_sound) {
            LIST_ADD(sheet->stretches, stretch);
            stretch.from = stretch.to;
            has_sound = false;
        }
        has_sound |= !tape_byte_is_damaged(byte);
    }
    LIST_ADD(sheet->stretches, stretch);
}

/* How many telling bytes agree at this shift; -1 if more differ than misreading explains. */
static int32_t fit_at(const tape_sheet *sheet, const sheet_stretch *s, int32_t shift) {
    if (s->from + shift < -sheet->reach || s->to + shift > sheet->reach)
        return -1;
    int32_t agreeing = 0;
    int32_t differing = 0;
    for (int32_t i = MAX_OF(s->from, sheet->low - shift); i < MIN_OF(s->to, sheet->high - shift);
         i++) {
        const tape_byte *byte = &s->reading->bytes[i];
        const int32_t laid = sheet_value(sheet, i + shift);
        if (laid < 0 || tape_byte_is_damaged(byte))
            continue;
        if (laid == byte->value)
            agreeing += sheet_is_telling(sheet, i + shift);
        else if (++differing > 2 + agreeing / AGREEMENTS_TO_A_MISREADING)
            return -1;
    }
    return MAX_OF(agreeing - 2 * differing, differing > 0 ? -1 : 0);
}

static void lay(tape_sheet *sheet, sheet_stretch *s, int32_t shift) {
    s->shift = shift;
    s->state = STRETCH_LAID;
    for (int32_t i = s->from; i < s->to; i++) {
        const tape_byte *byte = &s->reading->bytes[i];
        if (tape_byte_is_damaged(byte) || sheet_value(sheet, i + shift) >= 0)
            continue;
        sheet->cells[sheet->reach + i + shift] = (int16_t)(byte->value + 1);
        sheet->low = MIN_OF(sheet->low, i + shift);
        sheet->high = MAX_OF(sheet->high, i + shift + 1);
    }
}

/* The nearest stretch of the same reading that has been laid, or NULL. */
static const sheet_stretch *guide_of(const tape_sheet *sheet, size_t at) {
    const sheet_stretch *all = sheet->stretches.items;
    for (size_t distance = 1; distance < sheet->stretches.count; distance++) {
        const size_t sides[] = {at - distance, at + distance};
        for (size_t i = 0; i < COUNT_OF(sides); i++)
            if (sides[i] < sheet->stretches.count && all[sides[i]].index == all[at].index &&
                all[sides[i]].state == STRETCH_LAID)
                return &all[sides[i]];
    }
    return NULL;
}

static bool lay_by_content(tape_sheet *sheet, size_t at, int32_t least_fit) {
    sheet_stretch *s = &sheet->stretches.items[at];
    const sheet_stretch *guide = guide_of(sheet, at);
    const int32_t expected = guide ? guide->shift : 0;
    const int32_t range = guide ? MAX_DRIFT : sheet->reach;
    int32_t best = 0;
    int32_t best_fit = least_fit - 1;
    for (int32_t distance = 0; distance <= range; distance++)
        for (int32_t sign = 1; sign >= -1; sign -= 2) {
            const int32_t fit = fit_at(sheet, s, expected + sign * distance);
            if (fit > best_fit) {
                best = expected + sign * distance;
                best_fit = fit;
            }
        }
    if (best_fit >= least_fit)
        lay(sheet, s, best);
    return best_fit >= least_fit;
}

static bool lay_all_by_content(tape_sheet *sheet, int32_t least_fit) {
    bool any = false;
    for (size_t at = 0; at < sheet->stretches.count; at++)
        if (sheet->stretches.items[at].state == STRETCH_LOOSE)
            any |= lay_by_content(sheet, at, least_fit);
    return any;
}

static bool is_scrap(const sheet_stretch *s) {
    const tape_byte *bytes = s->reading->bytes;
    int32_t telling = 0;
    for (int32_t i = s->from + 1; i < s->to; i++)
        telling += !tape_byte_is_damaged(&bytes[i]) && bytes[i].value != bytes[i - 1].value;
    return telling < LONGEST_SCRAP;
}

static bool ends_its_reading(const sheet_stretch *s) {
    return s->to == (int32_t)s->reading->size && !s->reading->leaderless &&
           s->reading->bytes[s->to - 1].state != TAPE_BYTE_MISSING;
}

/* Where no reading bridges a gap, one stretch has to go where its own reading infers. The last is
 * the surest, since a program ends on a page. False if none is left that can. */
static bool lay_by_inference(tape_sheet *sheet) {
    for (int32_t only_ends = 1; only_ends >= 0; only_ends--)
        for (size_t at = 0; at < sheet->stretches.count; at++) {
            sheet_stretch *s = &sheet->stretches.items[at];
            if (s->state != STRETCH_LOOSE || (only_ends && !ends_its_reading(s)))
                continue;
            const sheet_stretch *guide = guide_of(sheet, at);
            if (!guide)
                continue;
            const int32_t shift = only_ends
                                      ? VIP_PAGE * (int32_t)lround((double)guide->shift / VIP_PAGE)
                                      : guide->shift;
            if (fit_at(sheet, s, shift) >= 0) {
                lay(sheet, s, shift);
                return true;
            }
        }
    return false;
}

static bool starts_at_zero(const sheet_stretch *s) {
    const tape_byte *first = s->reading->bytes;
    return s->from == 0 && !s->reading->leaderless && first->state != TAPE_BYTE_DROPOUT;
}

bool sheet_lay(tape_sheet *sheet, const tape_recording *readings, size_t count) {
    *sheet = (tape_sheet){.low = INT32_MAX / 2, .high = INT32_MIN / 2, .reach = MAX_DRIFT};
    for (size_t i = 0; i < count; i++) {
        cut(sheet, &readings[i], i);
        sheet->reach += (int32_t)readings[i].size;
    }
    sheet->cells = allocate(2 * (size_t)sheet->reach, sizeof *sheet->cells);
    sheet_stretch *const all = sheet->stretches.items;
    sheet_stretch *first = NULL; /* of the readings with a leader, or else of any */
    for (sheet_stretch *s = all; s < all + sheet->stretches.count; s++) {
        if (s->from == 0 && (!first || (first->reading->leaderless && !s->reading->leaderless)))
            first = s;
        if (starts_at_zero(s) && fit_at(sheet, s, 0) < 0)
            return false;
        if (starts_at_zero(s))
            lay(sheet, s, 0);
    }
    if (first && sheet->low > sheet->high)
        lay(sheet, first, 0);
    while (lay_all_by_content(sheet, SURE_FIT) || lay_all_by_content(sheet, LEAST_FIT) ||
           lay_by_inference(sheet)) {
    }
    for (size_t at = 0; at < sheet->stretches.count; at++) {
        if (all[at].state != STRETCH_LOOSE)
            continue;
        const sheet_stretch *guide = guide_of(sheet, at);
        if (!guide || !is_scrap(&all[at]))
            return false;
        all[at].shift = guide->shift;
        all[at].state = STRETCH_DROPPED;
    }
    return sheet->low < sheet->high;
}

void sheet_free(tape_sheet *sheet) {
    free(sheet->stretches.items);
    free(sheet->cells);
}
