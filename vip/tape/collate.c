#include "vip/tape/collate.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/catalogue.h"
#include "firmware/firmware.h"
#include "vip/base/sha1.h"
#include "vip/hardware/memory.h"
#include "vip/tape/sheet.h"
#include "vip/tape/slips.h"

enum {
    MOST_STRAY = 16,  /* bytes after the last page */
    MOST_MISREAD = 8, /* bytes, in readings that show no damage */
    DAMAGE_REACH = 4, /* bytes from damage, within which anything may be misread */
    LEAST_EVIDENCE = 16,
    AMPLE_EVIDENCE = 128,
    TRUST_FOR_EVIDENCE = 4, /* bytes that only one side has, for each that both have */
    LEAST_LIKE_CHIP8 = 32
};

/* The readings side by side, address by address. */
typedef struct {
    tape_recording *readings; /* copies, with their slips marked */
    size_t count;
    tape_sheet sheet;
    int32_t start, size;     /* on the sheet */
    const tape_byte **bytes; /* `count` for each address; NULL where a reading has none */
} collation;

bool collate_is_entire(const tape_recording *reading) {
    for (uint32_t i = 0; i < reading->size; i++)
        if (reading->bytes[i].resumes || reading->bytes[i].state == TAPE_BYTE_MISSING)
            return false;
    return !reading->leaderless && reading->stray_bytes == 0;
}

static int32_t whole_pages(int32_t size) {
    return (size + VIP_PAGE - 1) / VIP_PAGE * VIP_PAGE;
}

static bool measure(collation *c) {
    const tape_sheet *sheet = &c->sheet;
    bool has_leader = false;
    int32_t certain = 0;
    int32_t end = sheet->high;
    int32_t most_stray = 0; /* a reading that has its leader and its end is rid of them */
    for (size_t i = 0; i < sheet->stretches.count; i++) {
        const sheet_stretch *s = &sheet->stretches.items[i];
        if (s->to < (int32_t)s->reading->size)
            continue;
        has_leader |= !s->reading->leaderless;
        if (s->reading->leaderless || s->reading->bytes[s->to - 1].state == TAPE_BYTE_MISSING)
            most_stray = MOST_STRAY;
        end = MAX_OF(end, s->to + s->shift - VIP_PAGE / 2);
        if (!collate_is_entire(s->reading))
            continue;
        if (certain && certain != s->to)
            return false;
        certain = s->to;
    }
    c->size = certain ? certain : whole_pages(has_leader ? end : sheet->high - sheet->low);
    c->start = has_leader ? 0 : sheet->high - c->size;
    return sheet->low >= c->start - MOST_STRAY && sheet->high <= c->start + c->size + most_stray &&
           c->size > 0 && c->size <= TAPE_MAX_PAGES * VIP_PAGE;
}

static bool is_sound(const tape_byte *byte) {
    return byte && !tape_byte_is_damaged(byte);
}

static const tape_byte **column(const collation *c, int32_t address) {
    return c->bytes + (size_t)address * c->count;
}

static bool collation_make(collation *c, const tape_recording *readings, size_t count) {
    *c = (collation){.readings = allocate(count, sizeof *c->readings), .count = count};
    for (size_t i = 0; i < count; i++) {
        c->readings[i] = tape_recording_copy(&readings[i]);
        for (size_t other = 0; other < count; other++)
            if (other != i && !collate_is_entire(&readings[i]))
                slips_mark(&c->readings[i], &readings[other]);
    }
    if (!sheet_lay(&c->sheet, c->readings, count) || !measure(c))
        return false;
    c->bytes = allocate((size_t)c->size * count, sizeof(const tape_byte *));
    for (size_t i = 0; i < c->sheet.stretches.count; i++) {
        const sheet_stretch *s = &c->sheet.stretches.items[i];
        for (int32_t own = s->from; s->state == STRETCH_LAID && own < s->to; own++) {
            const int32_t address = own + s->shift - c->start;
            if (address >= 0 && address < c->size && !is_sound(column(c, address)[s->index]))
                column(c, address)[s->index] = &s->reading->bytes[own];
        }
    }
    return true;
}

static void collation_free(collation *c) {
    for (size_t i = 0; i < c->count; i++)
        free(c->readings[i].bytes);
    free(c->readings);
    sheet_free(&c->sheet);
    free(c->bytes);
}

/* Unrelated programs start with the same interpreter, so agreement there shows nothing. */
static int32_t interpreter_size(const collation *c) {
    uint8_t *values = allocate((size_t)c->size, 1);
    size_t like_chip8 = 0;
    for (int32_t i = 0; i < c->size; i++) {
        values[i] = (uint8_t)MAX_OF(sheet_value(&c->sheet, c->start + i), 0);
        like_chip8 +=
            (size_t)i < firmware_chip8.size && values[i] && values[i] == firmware_chip8.bytes[i];
    }
    size_t size = like_chip8 >= LEAST_LIKE_CHIP8 ? firmware_chip8.size : 0;
    for (size_t i = 0; i < firmware_catalogue_size; i++) {
        const firmware_entry *entry = &firmware_catalogue[i];
        char sha1[SHA1_TEXT_SIZE] = "";
        if (entry->size > size && entry->size < (size_t)c->size)
            sha1_text(values, entry->size, sha1);
        size = strcmp(sha1, entry->sha1) == 0 ? entry->size : size;
    }
    free(values);
    return (int32_t)size;
}

static bool is_near_damage(const collation *c, int32_t address, size_t reading) {
    for (int32_t i = MAX_OF(address - DAMAGE_REACH, 0);
         i <= MIN_OF(address + DAMAGE_REACH, c->size - 1); i++)
        if (!column(c, i)[reading] || column(c, i)[reading]->state != TAPE_BYTE_GOOD)
            return true;
    return false;
}

/* Two wrong bits pass the parity check. Four, amid clear bytes, mean another version. */
static bool may_be_misread(const collation *c, int32_t address, size_t a, size_t b) {
    uint32_t differing = column(c, address)[a]->value ^ column(c, address)[b]->value;
    differing &= differing - 1;
    differing &= differing - 1;
    return differing == 0 || is_near_damage(c, address, a) || is_near_damage(c, address, b);
}

static size_t count_faults(const collation *c) {
    size_t faults = 0;
    for (size_t i = 0; i < c->count; i++)
        for (tape_fault fault = {0}; tape_next_fault(&c->readings[i], &fault);)
            faults++;
    return faults;
}

/* The first of the readings from `from` to before `to` that has a sound byte there, or `to`. */
static size_t first_sound(const collation *c, int32_t address, size_t from, size_t to) {
    while (from < to && !is_sound(column(c, address)[from]))
        from++;
    return from;
}

static readings_likeness judge(const collation *c, size_t split) {
    const int32_t common = interpreter_size(c);
    size_t shared = 0, evidence = 0, on_trust = 0, differing = 0;
    for (int32_t address = 0; address < c->size; address++) {
        const size_t a = first_sound(c, address, 0, split);
        const size_t b = first_sound(c, address, split, c->count);
        const bool tells = address >= common && sheet_is_telling(&c->sheet, c->start + address);
        if (a == split || b == c->count) {
            on_trust += tells;
        } else if (column(c, address)[a]->value == column(c, address)[b]->value) {
            shared++;
            evidence += tells;
        } else if (may_be_misread(c, address, a, b)) {
            differing++;
        } else {
            return READINGS_UNRELATED;
        }
    }
    /* With little evidence, next to nothing may be taken on trust, and neither may be cut short. */
    const bool has_end = first_sound(c, c->size - 1, 0, c->count) < c->count;
    const bool is_shown =
        evidence >= LEAST_EVIDENCE
            ? evidence >= AMPLE_EVIDENCE || TRUST_FOR_EVIDENCE * evidence >= on_trust
            : shared >= LEAST_EVIDENCE && has_end && evidence >= 2 * on_trust;
    if (!is_shown || differing > MOST_MISREAD + count_faults(c) / 2)
        return READINGS_UNRELATED;
    return differing > 0 ? READINGS_ALIKE : READINGS_AGREE;
}

readings_likeness collate_compare(const tape_recording *readings, size_t count, size_t split) {
    collation c;
    const readings_likeness likeness =
        collation_make(&c, readings, count) ? judge(&c, split) : READINGS_UNRELATED;
    collation_free(&c);
    return likeness;
}

/* With no sound reading, the least damaged one stands. */
static tape_byte elect(const collation *c, int32_t address) {
    const tape_byte *const *bytes = column(c, address);
    const tape_byte *best = NULL;
    size_t best_votes = 0;
    bool is_tied = false;
    for (size_t i = 0; i < c->count; i++) {
        size_t votes = 0;
        for (size_t other = 0; is_sound(bytes[i]) && other < c->count; other++)
            votes += is_sound(bytes[other]) && bytes[other]->value == bytes[i]->value;
        if (bytes[i] &&
            (!best || votes > best_votes || (best_votes == 0 && bytes[i]->state < best->state))) {
            best = bytes[i];
            best_votes = votes;
            is_tied = false;
        } else if (votes > 0 && votes == best_votes && bytes[i]->value != best->value) {
            is_tied = true;
        }
    }
    const int32_t place = c->start + address;
    if (!best)
        return (tape_byte){.state = place < c->sheet.low || place >= c->sheet.high
                                        ? TAPE_BYTE_MISSING
                                        : TAPE_BYTE_DROPOUT};
    const bool is_borrowed = best_votes > 0 && best != bytes[0];
    return (tape_byte){best->value, .state = is_tied       ? TAPE_BYTE_DISPUTED
                                             : is_borrowed ? TAPE_BYTE_REPAIRED
                                                           : best->state};
}

static void fill(tape_recording *result, const collation *c) {
    result->size = (uint32_t)c->size;
    result->bytes = allocate(result->size, sizeof *result->bytes);
    float seconds = c->readings[0].bytes[0].seconds;
    for (int32_t address = 0; address < c->size; address++) {
        const tape_byte *own = column(c, address)[0];
        tape_byte *byte = &result->bytes[address];
        *byte = elect(c, address);
        seconds = byte->seconds = own ? own->seconds : seconds;
        byte->resumes =
            address > 0 && is_sound(byte) &&
            (byte[-1].state == TAPE_BYTE_DROPOUT || byte[-1].state == TAPE_BYTE_MISSING);
    }
}

tape_recording collate(const tape_recording *readings, size_t count, int32_t *lost_starts) {
    collation c;
    const bool fits = collation_make(&c, readings, count);
    tape_recording result = fits ? readings[0] : tape_recording_copy(&readings[0]);
    if (fits)
        fill(&result, &c);
    for (size_t i = 0; fits && i < c.sheet.stretches.count; i++) {
        const sheet_stretch *s = &c.sheet.stretches.items[i];
        if (s->from == 0)
            lost_starts[s->index] = s->shift - c.start;
        result.leaderless &= s->reading->leaderless;
    }
    result.stray_bytes = result.size == readings[0].size ? result.stray_bytes : 0;
    collation_free(&c);
    return result;
}
