#include "vip/program/listing_match.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "vip/program/operations.h"

enum { MOST_RUNS_TRIED = 8 };

/* A binary may leave out a few variables that lie below it. */
static bytes_match compare(const program_bytes *listed, const program_bytes *program,
                           int32_t distance, uint32_t *same) {
    uint32_t below = 0;
    for (uint32_t at = listed->start; at < listed->end; at++) {
        const int64_t there = (int64_t)at + distance;
        if (!listed->filled[at])
            continue;
        if (there < program->start)
            below++;
        else if (there < program->end && program->filled[there] &&
                 program->values[there] == listed->values[at])
            ++*same;
        else
            return (bytes_match){false, distance, at};
    }
    return (bytes_match){8 * below < *same, distance, listed->start};
}

bytes_match listing_match_bytes(const program_bytes *listed, const program_bytes *program) {
    uint32_t most = 0;
    bytes_match best = compare(listed, program, 0, &most);
    uint32_t run = listed->start;
    for (size_t tried = 0; !best.agrees && tried < MOST_RUNS_TRIED && run < listed->end; tried++) {
        uint32_t same = 0;
        const bytes_match match =
            compare(listed, program, (int32_t)program->start - (int32_t)run, &same);
        best = match.agrees || same > most ? match : best;
        most = MAX_OF(most, same);
        while (run < listed->end && listed->filled[run])
            run++;
        run = program_next_filled(listed, run);
    }
    return best;
}

/* A listing may cut long lines short. */
enum { COMPARED_CHARACTERS = 24 };

static const uint64_t HASH_FACTOR = 0x100000001B3;

/* 0 for a line with no statement. */
static uint64_t hash_of(const char *line) {
    uint64_t hash = 0;
    line = skip_blanks(line);
    for (size_t count = 0; *line != '*' || count > 0; line++) {
        if (!*line || *line == ';' || strncmp(line, "..", 2) == 0 || count == COMPARED_CHARACTERS)
            break;
        if (isspace((unsigned char)*line))
            continue;
        hash = (hash + (uint64_t)toupper((unsigned char)*line)) * HASH_FACTOR;
        count++;
    }
    return hash;
}

/* A statement, or two in a row, which shows up a line that has been moved or taken out. */
typedef struct {
    uint64_t hash;
    uint32_t line;
    bool is_pair;
} fragment;

typedef LIST_OF(fragment) fragment_list;

static int by_hash_then_line(const void *a, const void *b) {
    const fragment *left = a;
    const fragment *right = b;
    if (left->hash != right->hash)
        return left->hash < right->hash ? -1 : 1;
    return (left->line > right->line) - (left->line < right->line);
}

static void add_fragments(fragment_list *list, uint64_t before, uint64_t hash, uint32_t line) {
    LIST_ADD(*list, (fragment){hash, line, false});
    if (before)
        LIST_ADD(*list, (fragment){(before * HASH_FACTOR) ^ hash, line, true});
}

static fragment_list listed_fragments(const source_map *listed, uint32_t *statements) {
    fragment_list list = {0};
    uint64_t before = 0;
    for (uint32_t line = 1; line <= listed->files[0].line_count; line++) {
        const uint64_t hash = hash_of(source_line(listed, 1, line));
        if (hash == 0)
            continue;
        add_fragments(&list, before, hash, line);
        before = hash;
        ++*statements;
    }
    return list;
}

/* Only what a listing is bound to show: not what is in a condition or a macro, or after the end,
 * nor the directives that it obeys without listing them. */
static fragment_list source_fragments(const source_map *map, uint32_t file, bool only_bytes) {
    fragment_list list = {0};
    uint64_t before = 0;
    int32_t depth = 0;
    for (uint32_t number = 1; number <= map->files[file - 1].line_count; number++) {
        const char *line = source_line(map, file, number);
        const uint64_t hash = hash_of(line);
        const source_operation operation = operation_on(line);
        const operation_kind kind = operation.kind;
        if (hash == 0)
            continue;
        if (operation_ends(&operation) && depth == 0 && !only_bytes)
            break;
        const int32_t step = block_step(line);
        depth = MAX_OF(depth + step, 0);
        const bool is_shown =
            kind == OPERATION_MNEMONIC || kind == OPERATION_DATA ||
            (!only_bytes && kind != OPERATION_OTHER && !strchr("#.", *skip_blanks(line)));
        const bool counts = is_shown && depth == 0 && step == 0;
        if (counts)
            add_fragments(&list, before, hash, number);
        /* The lines of a macro's expansion may come between its use and the next. */
        before = counts && operation_is_plain(&operation) ? hash : 0;
    }
    return list;
}

source_match listing_match_source(const source_map *listed, const source_map *written,
                                  uint32_t file) {
    uint32_t statements = 0;
    fragment_list shown = listed_fragments(listed, &statements);
    fragment_list own = source_fragments(written, file, statements <= listed->span_count);
    source_match match = {0};
    size_t found = 0;
    size_t lacking = 0;
    if (shown.count > 0 && own.count > 0) {
        qsort(shown.items, shown.count, sizeof *shown.items, by_hash_then_line);
        qsort(own.items, own.count, sizeof *own.items, by_hash_then_line);
    }
    for (size_t i = 0, j = 0; i < own.count; i++) {
        const fragment *each = &own.items[i];
        while (j < shown.count && shown.items[j].hash < each->hash)
            j++;
        const bool is_listed = j < shown.count && shown.items[j].hash == each->hash;
        j += is_listed;
        *(is_listed ? &found : &lacking) += !each->is_pair;
        if (!is_listed && (match.changed_line == 0 || each->line < match.changed_line))
            match.changed_line = each->line;
    }
    match.is_related = found > 2 * lacking;
    free(shown.items);
    free(own.items);
    return match;
}

bool listing_has_statement(const source_map *listed, const char *line) {
    const uint64_t hash = hash_of(line);
    for (uint32_t i = 1; i <= listed->files[0].line_count; i++)
        if (hash_of(source_line(listed, 1, i)) == hash)
            return true;
    return false;
}
