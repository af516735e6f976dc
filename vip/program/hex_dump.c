#include "vip/program/hex_dump.h"

#include <string.h>

#include "vip/program/flow.h"

typedef struct {
    size_t width;   /* of most words */
    bool commented; /* whether most lines of bytes go on in words */
    size_t bytes, lines, last_line;
    size_t other_words;
    bool has_digits, has_letters; /* a prefix such as 0x counts as both */
} dump_style;

static void note_characters(dump_style *style, hex_run run) {
    for (listing_word word = run.first; word_bytes(word); word = word_after(word)) {
        style->has_digits |= word.prefixed || strcspn(word.text, "0123456789") < word.length;
        style->has_letters |= word.prefixed || strspn(word.text, "0123456789") < word.length;
    }
}

static dump_style survey(const line_list *lines) {
    dump_style style = {0};
    size_t bytes[3] = {0}; /* in words of 2, of 4 and of more digits */
    size_t longest = 0;
    size_t commented = 0;
    for (size_t i = 0; i < lines->count; i++) {
        const hex_run run = run_from(word_at(lines->items[i]));
        if (run.loose == 0) {
            style.other_words += words_on(lines->items[i]);
            continue;
        }
        bytes[MIN_OF(word_bytes(run.first), 3) - 1] += run.loose;
        longest = MAX_OF(longest, run.first.length);
        commented += run.after.text != NULL;
        style.bytes += run.loose;
        style.lines++;
        style.last_line = i;
        note_characters(&style, run);
    }
    style.width = bytes[2] > bytes[0] + bytes[1] ? longest : bytes[1] > bytes[0] ? 4 : 2;
    style.commented = 2 * commented > style.lines;
    return style;
}

/* With no addresses to check them by, the bytes on either side of a declaration could be anything.
 */
static bool pass_over(hex_reader *r, const dump_style *style) {
    const char *line = reader_line(r);
    const bool is_between = r->program->end > 0 && r->line < style->last_line;
    const size_t code = strcspn(line, "={}");
    if (is_between && line[code] && code < strcspn(line, ";#/") && words_on(line) > 0)
        return reader_doubt(r, "'%.40s' stands between the bytes, which may not be one program",
                            line);
    return reader_pass_over(r);
}

static bool read_line(hex_reader *r, const dump_style *style) {
    const hex_run run = run_from(word_at(reader_line(r)));
    const listing_word after = run.after;
    const listing_word following = word_after(after);
    const bool started = r->program->end > 0;
    const bool bytes_follow = word_bytes(following) && following.length == style->width;
    const bool all_but_a_slip = after.length > 8 && after.hex_digits + 3 >= after.length;
    const bool slip = word_is_mistyped(after, style->width) || all_but_a_slip;
    if (run.loose == 0) {
        const bool like_data = bytes_follow || (slip && (!following.text || style->commented));
        return like_data && (slip || (started && !run_from(following).after.text))
                   ? reader_reject(r, after)
                   : pass_over(r, style);
    }
    if (!started && !run.first.prefixed &&
        ((style->width <= 4 && run.first.length != style->width) ||
         (after.text && !style->commented && !slip && !bytes_follow)))
        return pass_over(r, style); /* a title that starts like hex */
    if (after.text && !after.set_apart && (bytes_follow || slip) &&
        !(style->commented && style->width > 2))
        return reader_reject(r, after);
    const size_t count = after.text ? run.firm : run.loose;
    const listing_word rest = word_after_bytes(run.first, count);
    return (style->commented || !words_look_like_data(rest) ||
            reader_doubt(r, "it is unclear whether '%.30s' is bytes or a comment", rest.text)) &&
           reader_put(r, run.first, count, r->program->end);
}

/* Numbers alone, or words such as "be" and "face", could be any list. */
static bool needs_proof(const dump_style *style) {
    return !style->has_digits || !style->has_letters;
}

hex_outcome read_hex_dump(hex_reader *r) {
    const dump_style style = survey(&r->lines);
    /* One line that starts with a number, or a list of checksums and names */
    const bool is_prose =
        style.commented && ((style.lines < 3 && style.bytes < 2 * style.lines) || style.width > 16);
    if (!reader_is_convinced(r, style.bytes, style.other_words) ||
        (!r->insists && (is_prose || style.bytes < 2)))
        return HEX_TOO_LITTLE;
    r->program->form = "hex dump";
    const bool unproved = needs_proof(&style) && !r->insists;
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (!read_line(r, &style))
            return unproved && (style.commented || style.other_words > style.bytes) ? HEX_TOO_LITTLE
                                                                                    : HEX_FAULTY;
    return unproved && !flow_is_closed(flow_follow(r->program, CHIP8_START, LANGUAGE_CHIP8,
                                                   FLOW_THROUGH_FOREIGN))
               ? HEX_TOO_LITTLE
               : HEX_READ;
}
