#include "vip/timing/digest.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vip/timing/family_names.h"

static bool is_difference(timing_verdict verdict) {
    return verdict == VERDICT_DIFFERS || verdict == VERDICT_MISMATCH;
}

static timing_verdict graver(timing_verdict a, timing_verdict b) {
    return a == VERDICT_UNDOCUMENTED ? b : b == VERDICT_UNDOCUMENTED ? a : MAX_OF(a, b);
}

static bool is_same_case(const measurement *a, const measurement *b) {
    return a->set == b->set && strcmp(a->opcode, b->opcode) == 0 && strcmp(a->name, b->name) == 0;
}

/* The sets keep their order, however a user's table mixes them. */
static digest_family *family_for(timing_digest *digest, const measurement *m) {
    const family_name named = family_of(m);
    size_t at = 0;
    for (; at < digest->families.count && digest->families.items[at].set <= m->set; at++)
        if (digest->families.items[at].set == m->set &&
            strcmp(digest->families.items[at].name, named.name) == 0)
            return &digest->families.items[at];
    LIST_RESERVE(digest->families, digest->families.count + 1);
    digest_family *family = &digest->families.items[at];
    memmove(family + 1, family, (digest->families.count++ - at) * sizeof *family);
    *family = (digest_family){m->set, .title = named.title, .verdict = VERDICT_UNDOCUMENTED};
    snprintf(family->name, sizeof family->name, "%s", named.name);
    return family;
}

static void add_row(timing_digest *digest, const timing_row *row, bool repeats_case) {
    digest_family *family = family_for(digest, &row->measured);
    if (!repeats_case || family->cases.count == 0) {
        LIST_ADD(family->cases, (digest_case){row, 0, VERDICT_UNDOCUMENTED});
        digest->case_count++;
    }
    digest_case *last = &family->cases.items[family->cases.count - 1];
    last->count++;
    last->verdict = graver(last->verdict, row->verdict);
    family->verdict = graver(family->verdict, row->verdict);
    digest->verdicts[row->verdict]++;
}

static bool differ_alike(const timing_row *a, const timing_row *b) {
    return a->verdict == b->verdict && a->why == b->why && strcmp(a->source, b->source) == 0 &&
           (a->why || family_of(&a->measured).name == family_of(&b->measured).name);
}

static void add_difference(timing_digest *digest, const timing_row *row) {
    enum { MOST_SEARCHED = 200 }; /* a user's table may name a source of its own in every row */
    size_t at = digest->differences.count - MIN_OF(digest->differences.count, MOST_SEARCHED);
    while (at < digest->differences.count &&
           !differ_alike(digest->differences.items[at].first, row))
        at++;
    if (at == digest->differences.count)
        LIST_ADD(digest->differences, (digest_difference){.first = row});
    digest_difference *difference = &digest->differences.items[at];
    const char *family = family_of(&row->measured).name;
    if (!strstr(difference->families, family))
        text_append(difference->families, sizeof difference->families, "%s%s",
                    difference->count ? ", " : "", family);
    difference->count++;
}

timing_digest digest_make(const timing_rows *rows) {
    timing_digest digest = {0};
    bool has_chip8 = false;
    bool has_figure = false;
    for (size_t i = 0; i < rows->count; i++) {
        const timing_row *row = &rows->items[i];
        add_row(&digest, row, i > 0 && is_same_case(&row[-1].measured, &row->measured));
        has_chip8 |= row->measured.set == SET_CHIP8;
        has_figure |= row->measured.set == SET_CHIP8 && row->verdict != VERDICT_UNDOCUMENTED;
    }
    digest.lacks_figures = has_chip8 && !has_figure;
    for (timing_verdict verdict = VERDICT_MISMATCH; is_difference(verdict); verdict--)
        for (size_t i = 0; i < rows->count; i++)
            if (rows->items[i].verdict == verdict)
                add_difference(&digest, &rows->items[i]);
    return digest;
}

void digest_free(timing_digest *digest) {
    for (size_t i = 0; i < digest->families.count; i++)
        free(digest->families.items[i].cases.items);
    free(digest->families.items);
    free(digest->differences.items);
    *digest = (timing_digest){0};
}

timing_verdict digest_outcome(const timing_digest *digest) {
    const size_t *counts = digest->verdicts;
    if (counts[VERDICT_MISMATCH] > 0)
        return VERDICT_MISMATCH;
    return digest->lacks_figures || counts[VERDICT_MATCH] + counts[VERDICT_DIFFERS] == 0
               ? VERDICT_UNDOCUMENTED
               : VERDICT_MATCH;
}

#define SAY(result, ...) text_append((result).text, sizeof(result).text, __VA_ARGS__)

digest_text digest_verdict(const timing_digest *digest) {
    const size_t match = digest->verdicts[VERDICT_MATCH];
    const size_t known = digest->verdicts[VERDICT_DIFFERS];
    const size_t unknown = digest->verdicts[VERDICT_MISMATCH];
    const size_t all = match + known + unknown;
    digest_text said = {""};
    if (all == 0)
        return (digest_text){"Not judged: no figures have been published for these cases."};
    if (unknown > 0)
        SAY(said, "NOT as documented: %zu unexplained difference%s. ", unknown, plural(unknown));
    else if (digest->lacks_figures)
        SAY(said,
            "Not judged: no figures have been published for these instructions. Of the rest, ");
    else
        SAY(said, "As documented: ");
    SAY(said, "%zu of %zu figure%s match%s", match, all, plural(all), match == 1 ? "es" : "");
    if (known > 0)
        SAY(said, ", and %zu differ%s for a known reason", known, known == 1 ? "s" : "");
    SAY(said, ".");
    return said;
}

/* Some measurements are of a part of what their family's name stands for. */
static bool is_whole(const measurement *m) {
    if (m->set == SET_FRAME)
        return strcmp(m->opcode, "dma") != 0 || !m->name[0];
    return m->set == SET_1802 || m->fetch > 0 || strcmp(m->opcode, "fetch") == 0;
}

digest_text digest_cycles(const digest_family *family) {
    uint32_t least = UINT32_MAX;
    uint32_t most = 0;
    bool has_part = false;
    bool waits = false;
    for (size_t i = 0; i < family->cases.count; i++) {
        const measurement *m = &family->cases.items[i].rows->measured;
        has_part |= m->finished;
        if (m->finished && is_whole(m)) {
            least = MIN_OF(least, m->cycles);
            most = MAX_OF(most, m->cycles);
            waits |= m->waits;
        }
    }
    if (least > most)
        return has_part ? (digest_text){"varies"} : (digest_text){"-"};
    digest_text said = {""};
    SAY(said, least == most ? "%u" : "%u-%u", least, most);
    SAY(said, "%s", waits ? " + wait" : "");
    return said;
}

static digest_text or_no_figure(digest_text said, const measurement *m) {
    if (!said.text[0])
        SAY(said, "%s", m->finished ? "no published figure" : "does not come back");
    return said;
}

digest_text digest_opinions(const digest_family *family) {
    enum { MOST_SOURCES = 4 };
    struct {
        const char *source;
        size_t figures, differing;
    } tallies[MOST_SOURCES + 1] = {[MOST_SOURCES] = {.source = "the rest"}};
    for (size_t i = 0; i < family->cases.count; i++)
        for (size_t j = 0; j < family->cases.items[i].count; j++) {
            const timing_row *row = &family->cases.items[i].rows[j];
            if (row->verdict == VERDICT_UNDOCUMENTED)
                continue;
            size_t at = 0;
            while (at < MOST_SOURCES && tallies[at].source &&
                   strcmp(tallies[at].source, row->source) != 0)
                at++;
            tallies[at].source = tallies[at].source ? tallies[at].source : row->source;
            tallies[at].figures++;
            tallies[at].differing += is_difference(row->verdict);
        }
    digest_text said = {""};
    for (size_t i = 0; i <= MOST_SOURCES && tallies[i].figures > 0; i++) {
        SAY(said, "%s%s %s", i ? "; " : "", tallies[i].source,
            tallies[i].differing ? "differs" : "agrees");
        if (tallies[i].differing > 0 && tallies[i].differing < tallies[i].figures)
            SAY(said, " in %zu of %zu", tallies[i].differing, tallies[i].figures);
    }
    return or_no_figure(said, &family->cases.items->rows->measured);
}

digest_text digest_figures(const digest_case *one) {
    digest_text said = {""};
    for (size_t i = 0; i < one->count && one->verdict != VERDICT_UNDOCUMENTED; i++)
        SAY(said, one->rows[i].verdict == VERDICT_MATCH ? "%s%s agrees" : "%s%s says %u",
            i ? "; " : "", one->rows[i].source, one->rows[i].documented);
    return or_no_figure(said, &one->rows->measured);
}

digest_text digest_case_name(const measurement *m) {
    digest_text said = {""};
    SAY(said, "%s", m->opcode);
    if (m->set == SET_1802 && m->finished)
        SAY(said, " %s", cdp1802_decode((uint8_t)strtoul(m->opcode, NULL, 16))->mnemonic);
    SAY(said, "%s%s", m->name[0] ? " " : "", m->name);
    const char *equals = strchr(m->name, '=');
    if (!m->finished || !equals)
        return said;
    if (strncmp(m->name, "VX=", 3) == 0 && m->setup.v[1] > 9)
        SAY(said, " decimal (%02X hex)", m->setup.v[1]);
    else if (m->name[0] == 'N' &&
             ((m->setup.word & 15) > 9 || m->setup.v[1] > 9 || m->setup.v[2] > 9))
        SAY(said, " (decimal)");
    return said;
}

digest_text digest_example(const timing_row *row) {
    digest_text said = digest_case_name(&row->measured);
    SAY(said, row->measured.finished ? ": measured %u" : ": not measured", row->measured.cycles);
    SAY(said, ", %s says %u", row->source, row->documented);
    return said;
}

const char *digest_reason(const timing_row *row) {
    return row->why                 ? row->why
           : row->measured.finished ? "no reason is known"
                                    : "it did not come back to the fetch loop";
}

size_t digest_telling_case(const digest_family *family) {
    for (size_t i = 0; i < family->cases.count; i++) {
        const digest_case *one = &family->cases.items[i];
        if (is_whole(&one->rows->measured) &&
            (!is_difference(family->verdict) || one->verdict == family->verdict))
            return i;
    }
    for (size_t i = 0; i < family->cases.count; i++)
        if (family->cases.items[i].verdict == family->verdict)
            return i;
    return 0;
}
