/* As a patience diff does, it closes in on the line by what both texts begin and end with, and by
 * the lines that each has only once. */
#include "vip/debug/line_match.h"

#include <string.h>

#include "vip/base/util.h"

enum { FARTHEST_LANDMARK = 100, NOWHERE = -1 };

/* The lines from `first` up to `end`, counted from 0. */
typedef struct {
    const source_text *file;
    int64_t first, end;
} stretch;

static const char *line_at(const stretch *s, int64_t index) {
    return skip_blanks(s->file->text + s->file->line_starts[index]);
}

static int64_t only_place_of(const stretch *s, const char *text) {
    int64_t place = NOWHERE;
    for (int64_t i = s->first; i < s->end; i++) {
        if (strcmp(line_at(s, i), text) != 0)
            continue;
        if (place != NOWHERE)
            return NOWHERE;
        place = i;
    }
    return place;
}

static int64_t twin_of(const stretch *old, const stretch *new, int64_t index) {
    if (index < old->first || index >= old->end || !*line_at(old, index))
        return NOWHERE;
    return only_place_of(old, line_at(old, index)) == index
               ? only_place_of(new, line_at(old, index))
               : NOWHERE;
}

/* Takes off what both begin and end with. Returns the line's new place, if that is where it is. */
static int64_t trim(stretch *old, stretch *new, int64_t index) {
    for (; new->first < new->end && !strcmp(line_at(old, old->first), line_at(new, new->first));
         old->first++, new->first++)
        if (old->first == index)
            return new->first;
    for (; new->first < new->end && !strcmp(line_at(old, old->end - 1), line_at(new, new->end - 1));
         old->end--, new->end--)
        if (old->end - 1 == index)
            return new->end - 1;
    return NOWHERE;
}

/* Cuts both at the nearest line that has a twin. Returns whether there was one. */
static bool narrow(stretch *old, stretch *new, int64_t index) {
    for (int64_t distance = 1; distance <= FARTHEST_LANDMARK; distance++) {
        const int64_t above = twin_of(old, new, index - distance);
        if (above != NOWHERE) {
            old->first = index - distance + 1;
            new->first = above + 1;
            return true;
        }
        const int64_t below = twin_of(old, new, index + distance);
        if (below != NOWHERE) {
            old->end = index + distance;
            new->end = below;
            return true;
        }
    }
    return false;
}

/* How much of the shorter they have in common at their two ends, in hundredths. */
static size_t likeness(const char *a, const char *b) {
    const size_t lengths[] = {strlen(a), strlen(b)};
    const size_t shorter = MIN_OF(lengths[0], lengths[1]);
    size_t same = 0;
    while (same < shorter && a[same] == b[same])
        same++;
    for (size_t i = 1; same < shorter && a[lengths[0] - i] == b[lengths[1] - i]; i++)
        same++;
    return shorter ? 100 * same / shorter : 0;
}

/* The line has been edited if another is like it, or if as many have come as have gone. */
static int64_t replacement(const stretch *old, const stretch *new, int64_t index) {
    const int64_t level = new->first + index - old->first;
    if (old->end - old->first == new->end - new->first)
        return level;
    int64_t best = NOWHERE;
    size_t best_likeness = 50;
    for (int64_t i = new->first; i < new->end; i++) {
        const size_t alike = likeness(line_at(old, index), line_at(new, i));
        if (alike > best_likeness || (alike == best_likeness && i <= level)) {
            best = i;
            best_likeness = alike;
        }
    }
    return best;
}

uint32_t line_match(const source_text *before, const source_text *after, uint32_t line) {
    if (line == 0 || line > before->line_count)
        return 0;
    stretch old = {before, 0, before->line_count};
    stretch new = {after, 0, after->line_count};
    const int64_t index = line - 1;
    int64_t place = twin_of(&old, &new, index);
    while (place == NOWHERE) {
        place = trim(&old, &new, index);
        place = place == NOWHERE ? twin_of(&old, &new, index) : place;
        if (place == NOWHERE && !narrow(&old, &new, index))
            return (uint32_t)(replacement(&old, &new, index) + 1);
    }
    return (uint32_t)(place + 1);
}
