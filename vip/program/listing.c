#include "vip/program/listing.h"

#include <string.h>

#include "vip/program/operations.h"

typedef enum {
    ADDRESS_FIRST,
    ADDRESS_AFTER_LINE_NUMBER,
    ADDRESS_IN_PAGE, /* two digits, as in listings for the Elf */
    ADDRESS_STYLES
} address_style;

typedef struct {
    hex_reader *reader;
    size_t ahead; /* how far next_address() has looked */
    address_style style;
} lister;

typedef struct {
    bool valid; /* it starts with an address */
    listing_word address_word;
    uint32_t address;
    hex_run data;
} addressed_line;

static addressed_line parse_addressed(const char *text, address_style style) {
    /* RCA's monitor UT4 takes `!M` before an address. */
    listing_word word = word_at(text + (strncmp(text, "!M", 2) == 0 ? 2 : 0));
    if (style == ADDRESS_AFTER_LINE_NUMBER && word_is_hex(word))
        word = word_after(word);
    addressed_line line = {.address_word = word};
    line.valid = word_is_hex(word) && !(word.length == 2 && is_ruler(text)) && word.length <= 8 &&
                 (word.length >= (style == ADDRESS_IN_PAGE ? 2 : 3) || word.colon);
    if (line.valid)
        line.address = word_value(word);
    listing_word data = word_after(word);
    if (data.text && data.length == 1 && strchr("-=", *data.text))
        data = word_after(data);
    line.data = run_from(data);
    return line;
}

typedef struct {
    int64_t votes;                  /* for its being addresses */
    size_t lines, commented, links; /* those with bytes; with words after; that run on */
    size_t bytes, other_words;
    uint32_t first_address;
} column_survey;

/* How well a column of numbers counts the bytes beside it. */
static column_survey survey(const line_list *lines, address_style style) {
    column_survey s = {0};
    addressed_line last = {0};
    for (size_t i = 0; i < lines->count; i++) {
        const addressed_line line = parse_addressed(lines->items[i], style);
        if (!line.valid || !line.data.loose) {
            s.other_words += line.valid ? 0 : words_on(lines->items[i]);
            continue;
        }
        const listing_word word = line.address_word;
        if (s.lines++ == 0) {
            s.first_address = line.address;
            s.votes += word.colon || word.length != line.data.first.length ||
                       (word.length == 4 && (line.address == 0x200 || line.address == 0));
        } else if (line.address > last.address && line.address - last.address <= last.data.loose) {
            s.links++;
            s.votes += 3;
        } else {
            s.votes += word.colon ? 1 : -1;
        }
        s.commented += line.data.after.text != NULL;
        s.bytes += line.data.loose;
        last = line;
    }
    return s;
}

/* Times of day, years and numbered lines start as a listing does, but go on in words. */
static bool has_structure(const column_survey *s) {
    const bool runs_on =
        s->links > 0 && (s->first_address % 256 == 0 ? 2 * s->links + 1 >= s->lines
                                                     : 3 * s->links + 2 >= 2 * s->lines);
    return runs_on || 2 * s->commented <= s->lines ||
           (s->lines <= 2 && s->first_address % 256 == 0);
}

/* The address on the next line that has bytes, or UINT32_MAX. */
static uint32_t next_address(lister *l) {
    const hex_reader *r = l->reader;
    for (l->ahead = MAX_OF(l->ahead, r->line + 1); l->ahead < r->lines.count; l->ahead++) {
        const addressed_line line = parse_addressed(r->lines.items[l->ahead], l->style);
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
    bool has_gap, has_comments;
    bool has_checksum; /* the last line had a hex word beyond its bytes */
    bool repeats;      /* hexdump's `*` stands for copies of the last line */
} pattern;

static bool check_line_without_bytes(lister *l, const pattern *so_far, addressed_line line) {
    hex_reader *r = l->reader;
    const listing_word data = line.data.first;
    const size_t address_width = so_far->lines ? so_far->address_width : 4;
    if (!line.valid && line.data.loose && word_is_mistyped(line.address_word, address_width))
        return reader_reject(r, line.address_word);
    const bool in_sequence = so_far->lines ? line.address == so_far->end : line.address % 256 == 0;
    if (line.valid && in_sequence && !data.colon && data.text &&
        word_is_mistyped(data, so_far->lines ? so_far->word_width : data.length) &&
        next_address(l) != line.address)
        return reader_reject(r, data);
    const bool lacks_bytes = line.valid && in_sequence && data.text && !so_far->lines &&
                             next_address(l) > line.address && next_address(l) - line.address <= 16;
    if (lacks_bytes)
        return reader_reject(r, data);
    if (so_far->lines && !data.text && word_is_hex(line.address_word) &&
        line.address_word.length > so_far->address_width)
        return reader_doubt(r, "a blank seems to be missing in '%.20s'", reader_line(r));
    const hex_run whole = run_from(word_at(reader_line(r)));
    const bool is_address = line.valid && (line.address == so_far->end || so_far->repeats ||
                                           line.address_word.length != so_far->word_width);
    if (so_far->lines && l->style != ADDRESS_AFTER_LINE_NUMBER && whole.loose &&
        !whole.after.text && !is_address && !is_ruler(reader_line(r)))
        return vip_fail(r->error, "these bytes have no address, though other lines do");
    /* An assembler prints a line number and an address beside a label, or an equate's value. */
    return (line.valid && !words_look_like_data(data)) || reader_pass_over(r);
}

/* The length of the instruction that the line's comment names, if its bytes are that; else 0. */
static size_t named_length(hex_run data) {
    listing_word word = data.first;
    const uint8_t code[2] = {word_byte(word, 0), word_bytes(word) > 1 ? word_byte(word, 1)
                                                 : word_bytes(word_after(word))
                                                     ? word_byte(word_after(word), 0)
                                                     : 0};
    for (size_t count = 0; word_bytes(word) > 0; word = word_after(word)) {
        count += word_bytes(word);
        const source_operation operation = operation_on(word.next);
        size_t length = 0;
        if (operation_agrees(&operation, code, &length) && length == count)
            return length;
    }
    return 0;
}

static size_t bytes_on_line(const pattern *so_far, addressed_line line, uint32_t next) {
    const hex_run data = line.data;
    if (next > line.address && next - line.address <= data.loose)
        return next - line.address;
    const size_t named = named_length(data);
    if (named > 0 && !words_look_like_data(word_after_bytes(data.first, named)) &&
        (named >= data.firm || hex_digit(*word_after_bytes(data.first, named).text) > 9))
        return named;
    /* With no next address to go by, a line that runs into words is as long as the others. */
    if (data.after.text && so_far->lines > 1 && !data.after.set_apart)
        return MIN_OF(data.firm, so_far->widest);
    const bool like_a_dump = so_far->widest >= 16 && data.first.length == 2;
    const bool text_column = !data.after.text && *data.after.next == '|';
    return (like_a_dump && !so_far->has_checksum) || text_column ? data.loose : data.firm;
}

/* Whether what follows a line's bytes is more of them: too many, or a second column. */
static bool leaves_bytes(addressed_line line, size_t count, bool is_confirmed) {
    const listing_word rest = word_after_bytes(line.data.first, count);
    const bool is_text_column = line.address_word.length > 4 || count >= 16;
    if (!rest.text || (rest.set_apart && is_text_column))
        return false;
    const bool is_one_more =
        word_bytes(rest) && hex_digit(*rest.text) <= 9 && rest.length == line.data.first.length &&
        (is_confirmed ? count < line.data.firm && !line.data.after.text : true);
    const listing_word second = word_after(rest);
    const bool is_column = word_bytes(rest) && rest.length == line.address_word.length &&
                           word_bytes(second) && second.length == line.data.first.length &&
                           word_value(rest) > line.address;
    return is_one_more || is_column ||
           ((!is_confirmed || !line.data.after.text) && words_look_like_data(rest));
}

static bool fill_gap(const hex_reader *r, pattern *so_far, uint32_t address) {
    program_bytes *program = r->program;
    if (so_far->repeats) {
        for (const uint32_t period = so_far->end - so_far->start; so_far->end < address;
             so_far->end++)
            if (!program_put(program, so_far->end, program->values[so_far->end - period], r->error))
                return false;
    } else if (so_far->lines && address > so_far->end && !so_far->has_gap) {
        so_far->has_gap = true;
        program_warn(program, "line %zu: nothing is given for %04X-%04X", r->line + 1, so_far->end,
                     address - 1);
    }
    so_far->repeats = false;
    return true;
}

static bool read_line(lister *l, pattern *so_far) {
    hex_reader *r = l->reader;
    const char *text = reader_line(r);
    const addressed_line line = parse_addressed(text, l->style);
    if (!line.valid || !line.data.loose) {
        so_far->repeats |= strcmp(text, "*") == 0 && so_far->widest >= 16;
        return check_line_without_bytes(l, so_far, line) &&
               (!line.valid || !so_far->repeats || fill_gap(r, so_far, line.address));
    }
    const uint32_t next = next_address(l);
    const size_t count = bytes_on_line(so_far, line, next);
    const listing_word after = line.data.after;
    const bool falls_short = next == UINT32_MAX ? count < so_far->widest || so_far->lines == 0
                                                : next != line.address + count;
    if (falls_short && count == line.data.loose && !after.set_apart &&
        word_is_mistyped(after, line.data.first.length))
        return reader_reject(r, after);
    const bool runs_on = next == line.address + count;
    /* A month or a short word before a year */
    if (strcspn(line.address_word.text, "0123456789") >= line.address_word.length &&
        !line.address_word.colon && !runs_on && line.address != so_far->end)
        return reader_pass_over(r);
    if (line.address_word.length < 3 && so_far->address_width >= 3 && line.address < so_far->end)
        return vip_fail(r->error, "the address %02X lacks its page", line.address);
    if (falls_short && so_far->lines && !so_far->has_comments &&
        !reader_check_ending(r, line.data, count))
        return false;
    const listing_word rest = word_after_bytes(line.data.first, count);
    const bool has_checksum = rest.set_apart && word_bytes(rest) == 1 && !word_after(rest).text;
    if (!(has_checksum && so_far->has_checksum) && leaves_bytes(line, count, runs_on) &&
        !reader_doubt(r, "it is unclear whether '%.30s' is more bytes or a comment", rest.text))
        return false;
    if (!fill_gap(r, so_far, line.address) || !reader_put(r, line.data.first, count, line.address))
        return false;
    *so_far = (pattern){.start = line.address,
                        .end = line.address + (uint32_t)count,
                        .address_width = line.address_word.length,
                        .word_width = line.data.first.length,
                        .widest = MAX_OF(so_far->widest, count),
                        .lines = so_far->lines + 1,
                        .has_gap = so_far->has_gap,
                        .has_comments = so_far->has_comments || after.text,
                        .has_checksum = has_checksum};
    return true;
}

hex_outcome read_listing(hex_reader *r) {
    lister l = {.reader = r};
    column_survey best = survey(&r->lines, ADDRESS_FIRST);
    for (address_style style = ADDRESS_AFTER_LINE_NUMBER; style < ADDRESS_STYLES; style++) {
        const column_survey other = survey(&r->lines, style);
        /* A column of bytes can rise by luck for a line or two. */
        const bool is_sure = style != ADDRESS_IN_PAGE ||
                             (other.links >= 3 && 4 * other.links >= 3 * (other.lines - 1));
        if (is_sure && other.votes > MAX_OF(best.votes, 2)) {
            best = other;
            l.style = style;
        }
    }
    const column_survey *s = &best;
    if (s->votes <= 0)
        return HEX_NOT_THIS_FORM;
    /* Addresses that run on are evidence enough for twice the notes. */
    if (!(r->insists || has_structure(s)) || !reader_is_convinced(r, s->bytes, s->other_words / 2))
        return HEX_TOO_LITTLE;
    r->program->form = "hex listing";
    r->program->has_addresses = true;
    pattern so_far = {0};
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (!read_line(&l, &so_far))
            return HEX_FAULTY;
    return HEX_READ;
}
