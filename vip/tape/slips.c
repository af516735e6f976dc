#include "vip/tape/slips.h"

#include "vip/hardware/memory.h"

enum {
    LONGEST_SLIP = VIP_PAGE,
    WINDOW = 16,      /* changes of value that have to agree */
    LONGEST_JOIN = 8, /* bytes that a slip may garble */
    LONGEST_STRAYING = 64,
    SEARCH_STEP = 8
};

/* In what follows, `lead` is what to add to an address of the reading to get the other's. */
static bool agrees(const tape_recording *reading, const tape_recording *other, int32_t at,
                   int32_t lead) {
    return at < (int32_t)reading->size && at + lead >= 0 && at + lead < (int32_t)other->size &&
           !tape_byte_is_damaged(&reading->bytes[at]) &&
           !tape_byte_is_damaged(&other->bytes[at + lead]) &&
           reading->bytes[at].value == other->bytes[at + lead].value;
}

static bool is_in_step(const tape_recording *reading, const tape_recording *other, int32_t at,
                       int32_t lead) {
    int32_t changes = 0;
    for (int32_t i = at; changes < WINDOW && agrees(reading, other, i, lead); i++)
        changes += i > at && reading->bytes[i].value != reading->bytes[i - 1].value;
    return changes == WINDOW;
}

/* Moves `lead` by as little as brings the two into step. */
static bool find_step(const tape_recording *reading, const tape_recording *other, int32_t at,
                      int32_t *lead, int32_t range) {
    if (!is_in_step(reading, reading, at, 0))
        return false;
    for (int32_t distance = 0; distance <= range; distance++)
        for (int32_t sign = 1; sign >= -1; sign -= 2)
            if (is_in_step(reading, other, at, *lead + sign * distance)) {
                *lead += sign * distance;
                return true;
            }
    return false;
}

/* Whether its framing held over these addresses, so that it has counted them and not guessed. */
static bool is_unbroken(const tape_recording *r, int32_t from, int32_t to) {
    for (int32_t i = MAX_OF(from, 0); i <= to; i++)
        if (r->bytes[i].resumes || r->bytes[i].state >= TAPE_BYTE_DROPOUT)
            return false;
    return true;
}

void slips_mark(tape_recording *reading, const tape_recording *other) {
    int32_t lead = 0;
    /* Where they were last seen to part. Two leaders are in step. */
    int32_t parted = reading->leaderless || other->leaderless ? -2 * LONGEST_JOIN : 0;
    while (parted >= 0 && agrees(reading, other, parted, lead))
        parted++;
    for (int32_t at = MAX_OF(parted, 0); at < (int32_t)reading->size;) {
        const int32_t old_lead = lead;
        const bool is_at_join = at - parted <= LONGEST_JOIN;
        if (!find_step(reading, other, at, &lead,
                       parted < 0 ? (int32_t)other->size : LONGEST_SLIP)) {
            if (!is_at_join && parted >= 0 && at - parted > LONGEST_STRAYING &&
                at + lead < (int32_t)other->size && is_unbroken(other, parted + lead, at + lead) &&
                is_unbroken(reading, parted, at))
                return; /* they are different programs */
            at += is_at_join ? 1 : SEARCH_STEP;
            continue;
        }
        if (is_at_join && lead > old_lead && is_unbroken(reading, parted, at) &&
            is_unbroken(other, parted + old_lead, at + lead)) {
            for (int32_t i = MAX_OF(parted - 1, 0); i <= at; i++)
                reading->bytes[i].state = TAPE_BYTE_DROPOUT;
            reading->bytes[++at].resumes = true;
        }
        while (agrees(reading, other, at, lead))
            at++;
        parted = at;
    }
}
