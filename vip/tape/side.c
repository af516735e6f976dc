#include "vip/tape/side.h"

#include <stdlib.h>

#include "vip/tape/collate.h"
#include "vip/tape/scan/repair.h"

/* One recording of one capture. */
typedef struct {
    const tape_recording *recording;
    uint32_t capture;
    size_t first;   /* the index of its program's first reading */
    size_t program; /* its index in the side */
    int32_t lost_start;
} reading;

typedef struct {
    LIST_OF(reading) readings;
    LIST_OF(tape_recording) gathered; /* their bytes stay the captures' */
} side_work;

void capture_free(tape_capture *capture) {
    tape_contents_free(&capture->contents);
    free(capture->edits.items);
    *capture = (tape_capture){0};
}

/* Adds a program's readings to `gathered`, and gives a bit for each of their captures. */
static uint32_t gather(side_work *work, size_t first) {
    uint32_t captures = 0;
    for (size_t i = first; i < work->readings.count; i++)
        if (work->readings.items[i].first == first) {
            LIST_ADD(work->gathered, *work->readings.items[i].recording);
            captures |= 1U << work->readings.items[i].capture;
        }
    return captures;
}

/* One capture reads a program twice only if a long silence has broken it into pieces. */
static bool pieces_follow(const side_work *work, size_t a, size_t b, uint32_t captures) {
    for (size_t i = 1; i < work->readings.count; i++) {
        const reading *piece = &work->readings.items[i];
        const reading *before = piece - 1;
        const bool spans =
            (before->first == a && piece->first == b) || (before->first == b && piece->first == a);
        if (spans && before->capture == piece->capture && piece->recording->leaderless &&
            !collate_is_entire(before->recording))
            captures &= ~(1U << piece->capture);
    }
    return captures == 0;
}

static bool join_if_same(side_work *work, size_t earlier, size_t later, readings_likeness least) {
    work->gathered.count = 0;
    const uint32_t earlier_captures = gather(work, earlier);
    const size_t split = work->gathered.count;
    const uint32_t later_captures = gather(work, later);
    const uint32_t in_both = earlier_captures & later_captures;
    if ((in_both && !pieces_follow(work, earlier, later, in_both)) ||
        collate_compare(work->gathered.items, work->gathered.count, split) < least)
        return false;
    for (size_t i = later; i < work->readings.count; i++)
        if (work->readings.items[i].first == later)
            work->readings.items[i].first = earlier;
    return true;
}

/* Each search starts after the last match, so that copies on one side pair off in order. */
static bool join_programs(side_work *work, readings_likeness least) {
    const reading *all = work->readings.items;
    bool any = false;
    for (size_t later = 1; later < work->readings.count; later++)
        for (size_t tries = 0; all[later].first == later && tries < later; tries++) {
            const size_t earlier = (all[later - 1].first + 1 + tries) % later;
            any |= all[earlier].first == earlier && join_if_same(work, earlier, later, least);
        }
    return any;
}

static void add_program(tape_contents *side, side_work *work, size_t first) {
    work->gathered.count = 0;
    const uint32_t captures = gather(work, first);
    const size_t count = work->gathered.count;
    int32_t *lost_starts = allocate(count, sizeof *lost_starts);
    tape_recording program = count > 1 ? collate(work->gathered.items, count, lost_starts)
                                       : tape_recording_copy(work->readings.items[first].recording);
    program.capture = work->readings.items[first].capture;
    program.captures = captures;
    program.lost_start = lost_starts[0];
    for (size_t i = first, member = 0; i < work->readings.count; i++)
        if (work->readings.items[i].first == first) {
            work->readings.items[i].program = side->recordings.count;
            work->readings.items[i].lost_start = lost_starts[member++];
        }
    LIST_ADD(side->recordings, program);
    free(lost_starts);
}

/* What one copy on the side has gained from another capture, the rest gain too. */
static void repair_copies(tape_contents *side) {
    tape_recording *all = side->recordings.items;
    for (size_t later = 0; later < side->recordings.count; later++) {
        all[later].copy_of = 0;
        for (size_t i = later - MIN_OF(later, COPY_DISTANCE); i < later; i++)
            if (all[i].captures & all[later].captures && repair_from_copy(&all[i], &all[later]) &&
                !all[later].copy_of)
                all[later].copy_of = (uint32_t)i + 1;
    }
}

static void apply_edit(tape_recording *program, const tape_edit *edit, int32_t lost_start) {
    const uint16_t address = (uint16_t)(edit->address + (uint32_t)lost_start);
    tape_byte *byte = address < program->size ? &program->bytes[address] : NULL;
    const bool was_read = byte && byte->state <= TAPE_BYTE_REPAIRED;
    if (!byte || (was_read && (edit->state == TAPE_BYTE_GUESSED || edit->value == byte->value)))
        return;
    byte->value = edit->value;
    byte->state = (uint8_t)(was_read ? TAPE_BYTE_OVERRULED : edit->state);
}

tape_contents side_assemble(const tape_capture *captures, size_t count) {
    side_work work = {0};
    for (uint32_t i = 0; i < count; i++)
        for (size_t r = 0; r < captures[i].contents.recordings.count; r++)
            LIST_ADD(work.readings, (reading){&captures[i].contents.recordings.items[r], i,
                                              .first = work.readings.count});
    while (count > 1 &&
           (join_programs(&work, READINGS_AGREE) || join_programs(&work, READINGS_ALIKE))) {
    }
    tape_contents side = count ? captures[0].contents : (tape_contents){0};
    side.recordings = (tape_contents){0}.recordings;
    LIST_RESERVE(side.recordings, work.readings.count + 1);
    for (size_t i = 0; i < work.readings.count; i++)
        if (work.readings.items[i].first == i)
            add_program(&side, &work, i);
    if (count > 1)
        repair_copies(&side);
    /* The bench files an edit with the program's first capture, so that one has the last word. */
    for (size_t i = work.readings.count; i-- > 0;) {
        const reading *r = &work.readings.items[i];
        const tape_edits *edits = &captures[r->capture].edits;
        for (size_t e = 0; e < edits->count; e++)
            if (edit_is_of(&edits->items[e], r->recording))
                apply_edit(&side.recordings.items[r->program], &edits->items[e], r->lost_start);
    }
    free(work.readings.items);
    free(work.gathered.items);
    return side;
}
