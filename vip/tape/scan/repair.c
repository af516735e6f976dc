#include "vip/tape/scan/repair.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/firmware.h"
#include "vip/hardware/memory.h"

enum {
    ROOM = (TAPE_MAX_PAGES + 1) * VIP_PAGE,
    MAX_SHIFT = 128, /* how far an inferred address may be out */
    MIN_OVERLAP = 8,
    INTERPRETER_SIZE = 2 * VIP_PAGE,
    MIN_EVIDENCE = 16
};

/* One copy, laid over the merged bytes a stretch at a time. A stretch runs between dropouts. */
typedef struct {
    const tape_recording *recording;
    uint32_t next; /* where its next stretch starts */
    int32_t shift; /* of the last one */
    tape_byte *moved;
} copy;

typedef struct {
    bool known[ROOM];
    uint8_t values[ROOM];
    uint32_t end;      /* of the known bytes */
    uint32_t size;     /* of the longer copy */
    uint32_t evidence; /* agreements that two different programs would not have */
} merger;

static uint32_t stretch_end(const copy *c) {
    uint32_t end = c->next + 1;
    while (end < c->recording->size && !c->recording->bytes[end].resumes)
        end++;
    return end;
}

/* How many of the stretch's bytes meet known ones at this shift; -1 if any of them differs. */
static int32_t agreement(const merger *m, const copy *c, int32_t shift) {
    int32_t count = 0;
    for (uint32_t i = c->next, end = stretch_end(c); i < end; i++) {
        const tape_byte *byte = &c->recording->bytes[i];
        const int32_t at = (int32_t)i + shift;
        if (tape_byte_is_damaged(byte))
            continue;
        if (at < 0 || at >= ROOM || (m->known[at] && m->values[at] != byte->value))
            return -1;
        count += m->known[at];
    }
    return count;
}

/* The other copy shows how many bytes a dropout really took. */
static bool find_shift(const merger *m, copy *c) {
    if (c->next == 0 || (agreement(m, c, c->shift) >= 0 && c->next + (uint32_t)c->shift >= m->end))
        return agreement(m, c, c->shift) >= 0;
    for (int32_t distance = 0; distance <= MAX_SHIFT; distance++)
        for (int32_t sign = 1; sign >= -1; sign -= 2)
            if (agreement(m, c, c->shift + sign * distance) >= MIN_OVERLAP) {
                c->shift += sign * distance;
                return true;
            }
    return agreement(m, c, c->shift) >= 0;
}

/* Unrelated programs share their interpreter, and one may be cut off before it shows any more. */
static bool may_be_interpreter(const merger *m, const copy *c, uint32_t at, uint8_t value) {
    return at < INTERPRETER_SIZE && m->size > INTERPRETER_SIZE &&
           (c->recording->size > INTERPRETER_SIZE || value == firmware_chip8.bytes[at]);
}

static void lay_stretch(merger *m, copy *c) {
    const uint32_t end = stretch_end(c);
    for (; c->next < end; c->next++) {
        const tape_byte *byte = &c->recording->bytes[c->next];
        const uint32_t at = c->next + (uint32_t)c->shift;
        if (at < ROOM)
            c->moved[at] = *byte;
        if (tape_byte_is_damaged(byte))
            continue;
        m->evidence +=
            m->known[at] && byte->value != 0 && !may_be_interpreter(m, c, at, byte->value);
        m->known[at] = true;
        m->values[at] = byte->value;
        m->end = MAX_OF(m->end, at + 1);
    }
}

static bool merge(merger *m, copy copies[2]) {
    for (;;) {
        const bool left[2] = {copies[0].next < copies[0].recording->size,
                              copies[1].next < copies[1].recording->size};
        if (!left[0] && !left[1])
            return true;
        copy *c = &copies[!left[0] || (left[1] && copies[1].next < copies[0].next)];
        if (!find_shift(m, c))
            return false;
        lay_stretch(m, c);
    }
}

static void adopt(tape_recording *recording, const tape_byte *moved, const merger *m,
                  uint32_t size) {
    free(recording->bytes);
    recording->bytes = allocate(size, sizeof *recording->bytes);
    recording->size = size;
    for (uint32_t i = 0; i < size; i++) {
        tape_byte *byte = &recording->bytes[i];
        *byte = moved[i];
        if (byte->seconds == 0 && i > 0)
            byte->seconds = byte[-1].seconds;
        if (m->known[i] && tape_byte_is_damaged(byte)) {
            byte->value = m->values[i];
            byte->state = TAPE_BYTE_REPAIRED;
        }
        byte->resumes &= i > 0 && !m->known[i - 1];
    }
}

static bool is_cut_short(const tape_recording *recording) {
    return recording->bytes[recording->size - 1].state == TAPE_BYTE_MISSING;
}

bool repair_from_copy(tape_recording *a, tape_recording *b) {
    const uint32_t damaged = MAX_OF(tape_damaged_bytes(a), tape_damaged_bytes(b));
    if (damaged == 0)
        return tape_values_are_equal(a, b);
    if (a->size != b->size && !is_cut_short(a->size < b->size ? a : b))
        return false;
    merger *m = allocate(1, sizeof *m);
    copy copies[2] = {{.recording = a}, {.recording = b}};
    for (size_t i = 0; i < 2; i++) {
        copies[i].moved = allocate(ROOM, sizeof(tape_byte));
        for (size_t at = 0; at < ROOM; at++)
            copies[i].moved[at].state = TAPE_BYTE_DROPOUT;
    }
    const uint32_t size = m->size = MAX_OF(a->size, b->size);
    const uint32_t wanted = damaged + size - MIN_OF(a->size, b->size);
    const bool same =
        merge(m, copies) && m->end <= size && m->evidence >= MAX_OF(MIN_EVIDENCE, wanted / 2);
    if (same) {
        adopt(a, copies[0].moved, m, size);
        adopt(b, copies[1].moved, m, size);
    }
    free(copies[0].moved);
    free(copies[1].moved);
    free(m);
    return same;
}

void repair_among(tape_contents *contents) {
    tape_recording *all = contents->recordings.items;
    /* Twice, so that what the last of three copies adds reaches the first. */
    for (size_t round = 0; round < 2; round++)
        for (size_t later = 1; later < contents->recordings.count; later++)
            for (size_t i = later - MIN_OF(later, COPY_DISTANCE); i < later; i++)
                if (repair_from_copy(&all[i], &all[later]) && !all[later].copy_of)
                    all[later].copy_of = (uint32_t)i + 1;
}
