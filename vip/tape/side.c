#include "vip/tape/side.h"

#include <stdlib.h>

#include "vip/tape/scan/repair.h"

enum { MOST_DISPUTED = 8 };

typedef LIST_OF(size_t) index_list;

void capture_free(tape_capture *capture) {
    tape_contents_free(&capture->contents);
    free(capture->edits.items);
    *capture = (tape_capture){0};
}

/* Two wrong bits pass the parity check. So where two captures of one recording read a few bytes
 * differently, neither is believed. */
static bool repair_despite_disputes(tape_recording *program, const tape_recording *heard) {
    if (program->size != heard->size)
        return false;
    tape_recording both[2] = {tape_recording_copy(program), tape_recording_copy(heard)};
    uint32_t disputed = 0;
    for (uint32_t i = 0; i < program->size; i++) {
        tape_byte *a = &both[0].bytes[i];
        tape_byte *b = &both[1].bytes[i];
        if (a->value != b->value && !tape_byte_is_damaged(a) && !tape_byte_is_damaged(b)) {
            a->state = b->state = TAPE_BYTE_DISPUTED;
            disputed++;
        }
    }
    const bool same =
        disputed > 0 && disputed <= MOST_DISPUTED && repair_from_copy(&both[0], &both[1]);
    free(both[1].bytes);
    free(same ? program->bytes : both[0].bytes);
    if (same)
        *program = both[0];
    return same;
}

static bool repair_plainly(tape_recording *program, const tape_recording *heard) {
    tape_recording copy = tape_recording_copy(heard);
    const bool same = repair_from_copy(program, &copy);
    free(copy.bytes);
    return same;
}

/* Finds the program for each of a capture's recordings that has none yet. Copies on one side pair
 * off in order. */
static void match(tape_contents *side, const tape_contents *heard, uint32_t bit, size_t *matches,
                  bool (*repair)(tape_recording *, const tape_recording *)) {
    const size_t count = side->recordings.count;
    size_t next = 0;
    for (size_t i = 0; i < heard->recordings.count; i++) {
        for (size_t tries = 0; matches[i] == SIZE_MAX && tries < count; tries++) {
            tape_recording *program = &side->recordings.items[(next + tries) % count];
            if (!(program->captures & bit) && repair(program, &heard->recordings.items[i])) {
                program->captures |= bit;
                matches[i] = (next + tries) % count;
            }
        }
        next = matches[i] == SIZE_MAX ? next : matches[i] + 1;
    }
}

/* Adds to `all_matches` the index in the side of each of its recordings. */
static void add_capture(tape_contents *side, const tape_contents *heard, uint32_t index,
                        index_list *all_matches) {
    const size_t first = all_matches->count;
    for (size_t i = 0; i < heard->recordings.count; i++)
        LIST_ADD(*all_matches, SIZE_MAX);
    if (heard->recordings.count == 0)
        return;
    size_t *matches = all_matches->items + first;
    match(side, heard, 1U << index, matches, repair_plainly);
    match(side, heard, 1U << index, matches, repair_despite_disputes);
    for (size_t i = 0; i < heard->recordings.count; i++) {
        if (matches[i] != SIZE_MAX)
            continue;
        tape_recording program = tape_recording_copy(&heard->recordings.items[i]);
        program.capture = index;
        program.captures = 1U << index;
        program.copy_of = index == 0 ? program.copy_of : 0;
        matches[i] = LIST_ADD(side->recordings, program);
    }
}

static void apply_edit(tape_recording *program, const tape_edit *edit) {
    tape_byte *byte = edit->address < program->size ? &program->bytes[edit->address] : NULL;
    const bool was_read = byte && byte->state <= TAPE_BYTE_REPAIRED;
    if (!byte || (was_read && (edit->state == TAPE_BYTE_GUESSED || edit->value == byte->value)))
        return;
    byte->value = edit->value;
    byte->state = (uint8_t)edit->state;
}

tape_contents side_assemble(const tape_capture *captures, size_t count) {
    tape_contents side = count ? captures[0].contents : (tape_contents){0};
    side.recordings = (tape_contents){0}.recordings;
    LIST_RESERVE(side.recordings, side.recordings.count + 1);
    index_list matches = {0};
    for (size_t i = 0; i < count; i++)
        add_capture(&side, &captures[i].contents, (uint32_t)i, &matches);
    if (count > 1)
        repair_among(&side);
    /* The bench files an edit with the program's first capture, so that one has the last word. */
    for (size_t i = count; i-- > 0;) {
        const tape_capture *capture = &captures[i];
        matches.count -= capture->contents.recordings.count;
        for (size_t r = 0; r < capture->contents.recordings.count; r++)
            for (size_t e = 0; e < capture->edits.count; e++)
                if (edit_is_of(&capture->edits.items[e], &capture->contents.recordings.items[r]))
                    apply_edit(&side.recordings.items[matches.items[matches.count + r]],
                               &capture->edits.items[e]);
    }
    free(matches.items);
    return side;
}
