#include "vip/program/hex_dump.h"

#include <string.h>

#include "vip/program/flow.h"
#include "vip/program/native.h"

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
    const listing_word word = word_at(line);
    if (r->program->end > 0 && strcmp(line, "*") == 0)
        return reader_doubt(r, "'*' stands for repeated lines, but not how many; od -v shows them");
    if (is_between && word.length == style->width && !word.colon &&
        (style->commented || !word_after(word).text))
        return reader_reject(r, word);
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
    const char *below = r->line + 1 < r->lines.count ? r->lines.items[r->line + 1] : "";
    if (!started && is_ruler(reader_line(r)) && strspn(below, " -=+") > 4)
        return true;
    if (!started && !run.first.prefixed &&
        ((style->width <= 4 && run.first.length != style->width) ||
         (after.text && !style->commented && !slip && !bytes_follow)))
        return pass_over(r, style); /* a title that starts like hex */
    if (after.text && !after.set_apart && (bytes_follow || slip) &&
        !(style->commented && style->width > 2))
        return reader_reject(r, after);
    const size_t count = after.text ? run.firm : run.loose;
    if (!style->commented && !reader_check_ending(r, run, count))
        return false;
    const listing_word rest = word_after_bytes(run.first, count);
    return (style->commented || !words_look_like_data(rest) ||
            reader_doubt(r, "it is unclear whether '%.30s' is bytes or a comment", rest.text)) &&
           reader_put(r, run.first, count, r->program->end);
}

/* Numbers alone, words such as "be" and "face", or a number on each line of a table could be any
 * list. */
static bool needs_proof(const dump_style *style) {
    return !style->has_digits || !style->has_letters || style->commented;
}

static bool reads_as_code(const program_bytes *program) {
    const chip8_flow flow = flow_follow(program, CHIP8_START, LANGUAGE_CHIP8, FLOW_THROUGH_FOREIGN);
    return flow_is_convincing(flow) || native_is_closed(program) ||
           native_register_loads(program) > 0;
}

/* Blanks out C's comments, and the declaration before an array's first bytes. */
static void remove_c_syntax(const line_list *lines) {
    bool in_comment = false;
    bool has_array = false;
    for (size_t i = 0; i < lines->count; i++) {
        char *line = lines->items[i];
        for (char *at = line; *at; at++) {
            const bool is_mark = strncmp(at, in_comment ? "*/" : "/*", 2) == 0 &&
                                 (in_comment || at == line || strchr(" \t,{", at[-1]));
            if (is_mark)
                *at++ = ' ';
            if (is_mark || in_comment)
                *at = ' ';
            in_comment ^= is_mark;
        }
        const size_t declaration = strcspn(line, "{;#");
        if (line[declaration] == '{' && !has_array && memchr(line, '=', declaration) &&
            word_at(line + declaration).prefixed)
            memset(line, ' ', declaration);
        has_array |= word_at(line).prefixed;
    }
}

hex_outcome read_hex_dump(hex_reader *r) {
    remove_c_syntax(&r->lines);
    const dump_style style = survey(&r->lines);
    /* One line that starts with a number, or a list of checksums and names */
    const bool is_prose =
        style.commented && ((style.lines < 3 && style.bytes < 2 * style.lines) || style.width > 16);
    if (!reader_is_convinced(r, style.bytes, style.other_words) ||
        (!r->insists && (is_prose || style.bytes < 2)))
        return HEX_TOO_LITTLE;
    r->program->form = "hex dump";
    const bool is_wordy = style.commented || style.other_words > style.bytes;
    for (r->line = 0; r->line < r->lines.count; r->line++)
        if (!read_line(r, &style))
            return is_wordy && !(style.has_digits && style.has_letters) && !r->insists
                       ? HEX_TOO_LITTLE
                       : HEX_FAULTY;
    return r->insists || !needs_proof(&style) || reads_as_code(r->program) ? HEX_READ
                                                                           : HEX_TOO_LITTLE;
}
