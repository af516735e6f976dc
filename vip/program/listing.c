#include "vip/program/listing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vip/program/text.h"
#include "vip/program/words.h"

typedef struct {
    program_bytes *program;
    line_list lines;
    size_t line;   /* the index of the one being read */
    size_t ahead;  /* how far next_address() has looked */
    size_t column; /* of the address: 1 after an assembler's line numbers */
    vip_error *error;
} reader;

/* Where the bytes stop and a comment such as "ADD" or "B1" starts is often unclear. */
typedef struct {
    listing_word first;
    size_t firm;  /* bytes in words that are alike and evenly spaced */
    size_t loose; /* bytes in all the hex words */
    listing_word after;
} hex_run;

typedef struct {
    bool valid; /* it starts with an address */
    listing_word address_word;
    uint32_t address;
    hex_run data;
} addressed_line;

static hex_run run_from(listing_word word) {
    hex_run run = {.first = word};
    const bool spread = word_after(word).set_apart && word_bytes(word_after(word_after(word)));
    for (bool firm = true; word_bytes(word) > 0 && !(word.colon && run.loose);
         word = word_after(word)) {
        if (run.loose > 0)
            firm &= word.length <= run.first.length && (!word.set_apart || spread);
        run.loose += word_bytes(word);
        run.firm += firm ? word_bytes(word) : 0;
    }
    run.after = word;
    return run;
}

static bool put_run(const reader *r, listing_word word, size_t count, uint64_t address) {
    for (; count > 0; word = word_after(word))
        for (size_t i = 0; i < word_bytes(word) && count > 0; i++, count--)
            if (!program_put(r->program, address++, word_byte(word, i), r->error))
                return false;
    return true;
}

static bool reject(const reader *r, listing_word word) {
    const int length = (int)MIN_OF(word.length, 40);
    if (word_is_hex(word))
        return vip_fail(r->error, "'%.*s' has a digit too many or too few", length, word.text);
    const bool oh = memchr(word.text, 'O', word.length) || memchr(word.text, 'o', word.length);
    return vip_fail(r->error, "stray character in '%.*s'%s", length, word.text,
                    oh ? ": is that a letter O for a zero?" : ", which should be hex");
}

static addressed_line parse_addressed(const char *text, size_t column) {
    listing_word word = word_at(text);
    if (column > 0 && word_is_hex(word))
        word = word_after(word);
    addressed_line line = {.address_word = word};
    line.valid = word_is_hex(word) && word.length <= 8 && (word.length >= 3 || word.colon);
    if (line.valid)
        line.address = word_value(word);
    listing_word data = word_after(word);
    if (data.text && data.length == 1 && strchr("-=", *data.text))
        data = word_after(data);
    line.data = run_from(data);
    return line;
}

/* How well a column of numbers counts the bytes beside it. */
static int64_t address_votes(const line_list *lines, size_t column) {
    int64_t votes = 0;
    size_t seen = 0;
    addressed_line last = {0};
    for (size_t i = 0; i < lines->count; i++) {
        const addressed_line line = parse_addressed(lines->items[i], column);
        if (!line.valid || !line.data.loose)
            continue;
        const listing_word word = line.address_word;
        if (seen++ == 0)
            votes += word.colon || word.length != line.data.first.length ||
                     (word.length == 4 && (line.address == 0x200 || line.address == 0));
        else if (line.address > last.address && line.address - last.address <= last.data.loose)
            votes += 3;
        else
            votes += word.colon ? 1 : -1;
        last = line;
    }
    return votes;
}

/* The address on the next line that has bytes, or UINT32_MAX. */
static uint32_t next_address(reader *r) {
    for (r->ahead = MAX_OF(r->ahead, r->line + 1); r->ahead < r->lines.count; r->ahead++) {
        const addressed_line line = parse_addressed(r->lines.items[r->ahead], r->column);
        if (line.valid && line.data.loose)
            return line.address;
    }
    return UINT32_MAX;
}

/* What the lines so far have been like. */
typedef struct {
    uint32_t start, end; /* of the last line's bytes */
    size_t address_width, word_width;
    size_t widest; /* bytes on a line */
    size_t lines;
    bool repeats; /* hexdump's `*` stands for copies of the last line */
} pattern;

static bool check_line_without_bytes(reader *r, const pattern *so_far, addressed_line line) {
    const listing_word data = line.data.first;
    const size_t address_width = so_far->lines ? so_far->address_width : 4;
    if (!line.valid && line.data.loose && word_is_mistyped(line.address_word, address_width))
        return reject(r, line.address_word);
    const bool in_sequence = so_far->lines ? line.address == so_far->end : line.address % 256 == 0;
    if (line.valid && in_sequence && !data.colon && data.text &&
        word_is_mistyped(data, so_far->lines ? so_far->word_width : data.length) &&
        next_address(r) != line.address)
        return reject(r, data);
    const hex_run whole = run_from(word_at(r->lines.items[r->line]));
    const bool is_address = line.valid && (line.address == so_far->end || so_far->repeats ||
                                           line.address_word.length != so_far->word_width);
    if (so_far->lines && r->column == 0 && whole.loose && !whole.after.text && !is_address)
        return vip_fail(r->error, "these bytes have no address, though other lines do");
    return true;
}

static size_t bytes_on_line(const pattern *so_far, addressed_line line, uint32_t next) {
    if (next > line.address && next - line.address <= line.data.loose)
        return next - line.address;
    /* With no next address to go by, a line that runs into words is as long as the others. */
    if (line.data.after.text && so_far->lines > 1 && !line.data.after.set_apart)
        return MIN_OF(line.data.firm, so_far->widest);
    const bool like_a_dump = so_far->widest >= 16 && line.data.first.length == 2;
    const bool text_column = !line.data.after.text && *line.data.after.next == '|';
    return like_a_dump || text_column ? line.data.loose : line.data.firm;
}

static bool fill_gap(const reader *r, pattern *so_far, uint32_t address) {
    program_bytes *program = r->program;
    if (so_far->repeats) {
        for (const uint32_t period = so_far->end - so_far->start; so_far->end < address;
             so_far->end++)
            if (!program_put(program, so_far->end, program->values[so_far->end - period], r->error))
                return false;
    } else if (so_far->lines && address > so_far->end && !program->warning[0]) {
        snprintf(program->warning, sizeof program->warning,
                 "line %zu: nothing is given for %04X-%04X", r->line + 1, so_far->end, address - 1);
    }
    so_far->repeats = false;
    return true;
}

static bool read_addressed_line(reader *r, pattern *so_far) {
    const char *text = r->lines.items[r->line];
    const addressed_line line = parse_addressed(text, r->column);
    if (!line.valid || !line.data.loose) {
        so_far->repeats |= strcmp(text, "*") == 0 && so_far->widest >= 16;
        return check_line_without_bytes(r, so_far, line) &&
               (!line.valid || !so_far->repeats || fill_gap(r, so_far, line.address));
    }
    const uint32_t next = next_address(r);
    const size_t count = bytes_on_line(so_far, line, next);
    const listing_word after = line.data.after;
    const bool falls_short = next == UINT32_MAX ? count < so_far->widest || so_far->lines == 0
                                                : next != line.address + count;
    if (falls_short && count == line.data.loose && !after.set_apart &&
        word_is_mistyped(after, line.data.first.length))
        return reject(r, after);
    if (!fill_gap(r, so_far, line.address) || !put_run(r, line.data.first, count, line.address))
        return false;
    *so_far = (pattern){.start = line.address,
                        .end = line.address + (uint32_t)count,
                        .address_width = line.address_word.length,
                        .word_width = line.data.first.length,
                        .widest = MAX_OF(so_far->widest, count),
                        .lines = so_far->lines + 1};
    return true;
}

static bool read_addressed(reader *r) {
    r->program->form = "hex listing";
    pattern so_far = {0};
    for (; r->line < r->lines.count; r->line++)
        if (!read_addressed_line(r, &so_far))
            return false;
    return true;
}

typedef struct {
    size_t width;   /* of most words */
    bool commented; /* whether most lines of bytes go on in words */
} bare_style;

static bare_style survey(const line_list *lines) {
    size_t bytes[3] = {0}; /* in words of 2, of 4 and of more digits */
    size_t longest = 0;
    int64_t commented = 0;
    for (size_t i = 0; i < lines->count; i++) {
        const hex_run run = run_from(word_at(lines->items[i]));
        if (run.loose == 0)
            continue;
        bytes[MIN_OF(word_bytes(run.first), 3) - 1] += run.loose;
        longest = MAX_OF(longest, run.first.length);
        commented += run.after.text ? 1 : -1;
    }
    const size_t width = bytes[2] > bytes[0] + bytes[1] ? longest : bytes[1] > bytes[0] ? 4 : 2;
    return (bare_style){width, commented > 0};
}

static bool read_bare_line(const reader *r, bare_style style) {
    const hex_run run = run_from(word_at(r->lines.items[r->line]));
    const listing_word after = run.after;
    const listing_word following = word_after(after);
    const bool started = r->program->end > 0;
    const bool bytes_follow = word_bytes(following) && following.length == style.width;
    const bool all_but_a_slip = after.length > 8 && after.hex_digits + 3 >= after.length;
    const bool slip = word_is_mistyped(after, style.width) || all_but_a_slip;
    if (run.loose == 0) {
        const bool like_data = bytes_follow || (slip && (!following.text || style.commented));
        return !like_data || !(slip || (started && !run_from(following).after.text)) ||
               reject(r, after);
    }
    if (!started && !run.first.prefixed &&
        ((style.width <= 4 && run.first.length != style.width) ||
         (after.text && !style.commented && !slip && !bytes_follow)))
        return true; /* a title that starts like hex */
    if (after.text && !after.set_apart && (bytes_follow || slip) &&
        !(style.commented && style.width > 2))
        return reject(r, after);
    return put_run(r, run.first, after.text ? run.firm : run.loose, r->program->end);
}

static bool read_bare(reader *r) {
    r->program->form = "hex dump";
    const bare_style style = survey(&r->lines);
    for (; r->line < r->lines.count; r->line++)
        if (!read_bare_line(r, style))
            return false;
    return true;
}

bool read_listing(program_bytes *program, char *text, vip_error *error) {
    reader r = {.program = program, .error = error};
    for (char *line = NULL; r.lines.count <= LISTING_MAX_LINES && (line = text_next_line(&text));)
        LIST_ADD(r.lines, text_trim(line));
    bool ok = r.lines.count <= LISTING_MAX_LINES ||
              vip_fail(error, "it has more than the limit of %d lines", LISTING_MAX_LINES);
    if (ok) {
        const int64_t votes[2] = {address_votes(&r.lines, 0), address_votes(&r.lines, 1)};
        r.column = votes[1] > MAX_OF(votes[0], 2);
        if (!(votes[r.column] > 0 ? read_addressed(&r) : read_bare(&r)))
            ok = vip_fail(error, "line %zu: %s", r.line + 1, error->text);
    }
    free(r.lines.items);
    return ok;
}
