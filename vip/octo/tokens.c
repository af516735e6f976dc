#include "vip/octo/tokens.h"

#include <stdlib.h>
#include <string.h>

#include "vip/base/encoding.h"

static const char BLANKS[] = " \t\n\r\f\v";

/* Decimal, 0x or 0b, after an optional sign. */
static bool read_number(const char *text, double *number) {
    const char *digits = text + (*text == '-' || *text == '+');
    const char mark = (char)(digits[0] == '0' ? digits[1] | 0x20 : 0);
    const int32_t base = mark == 'x' ? 16 : mark == 'b' ? 2 : 10;
    const char *at = digits += base == 10 ? 0 : 2;
    double value = 0;
    for (; hex_digit(*at) >= 0 && hex_digit(*at) < base; at++)
        value = value * base + hex_digit(*at);
    *number = *text == '-' ? -value : value;
    return at > digits && !*at;
}

/* Copies what follows an opening quote to `to`. Returns where the source goes on. */
static const char *read_string(token_stream *in, const char *at, char *to, uint32_t *length) {
    static const char letters[] = "tnrv0\\\"";
    static const char meanings[] = "\t\n\r\v\0\\\"";
    for (; *at && *at != '"'; at++) {
        const char *escape = *at == '\\' && at[1] ? strchr(letters, at[1]) : NULL;
        if (*at == '\\' && !escape)
            tokens_abandon(in, "a backslash in a string has to be followed by one of %s", letters);
        to[(*length)++] = (char)(escape ? meanings[escape - letters] : *at);
        at += escape != NULL;
    }
    if (!*at)
        tokens_abandon(in, "this string has no closing quote");
    return at + (*at == '"');
}

static const char *read_token(token_stream *in, const char *at, char **room) {
    const char *start = at;
    octo_token token = {.text = *room, .site = tokens_site(in)};
    if (*at == '"') {
        at = read_string(in, at + 1, *room, &token.length);
    } else {
        token.length = (uint32_t)strcspn(at, " \t\n\r\f\v#");
        memcpy(*room, at, token.length);
        token.is_number = read_number(token.text, &token.number);
        at += token.length;
    }
    *room += token.length + 1;
    const char *line_end = memchr(start, '\n', (size_t)(at - start));
    token.site.length = (uint32_t)((line_end ? line_end : at) - start);
    if (in->waiting.count == OCTO_MAX_TOKENS)
        tokens_abandon(in, "the limit is %d tokens", OCTO_MAX_TOKENS);
    if (!in->log.failed)
        LIST_ADD(in->waiting, token);
    return at;
}

void tokens_open(token_stream *in, assembly *result, const char *name, const char *text) {
    *in = (token_stream){.log = {.result = result, .final_pass = true, .length = 1},
                         .texts = allocate(strlen(text) + 1, 1)};
    in->log.place = (source_place){source_add_file(&result->source, name, text), 1, 0};
    char *room = in->texts;
    while (*text && !in->log.failed) {
        const char *next = *text == '#'            ? text + strcspn(text, "\n")
                           : strchr(BLANKS, *text) ? text + 1
                                                   : read_token(in, text, &room);
        for (; text < next; text++) {
            in->log.place.line += *text == '\n';
            in->log.column = *text == '\n' ? 0 : in->log.column + 1;
        }
    }
    octo_token *tokens = in->waiting.items;
    for (size_t low = 0, high = in->waiting.count; low + 1 < high--; low++) {
        const octo_token first = tokens[low];
        tokens[low] = tokens[high];
        tokens[high] = first;
    }
}

void tokens_close(token_stream *in) {
    free(in->texts);
    free(in->waiting.items);
}

octo_token tokens_ahead(const token_stream *in, size_t count) {
    return tokens_remain(in) && count < in->waiting.count
               ? in->waiting.items[in->waiting.count - 1 - count]
               : (octo_token){.text = ""};
}

static void point_at(token_stream *in, token_site site) {
    in->log.place = site.place;
    in->log.column = site.column;
    in->log.length = site.length;
}

void tokens_turn_to(token_stream *in, token_site site) {
    point_at(in, site);
    in->log.failed = in->state != STREAM_READING;
}

octo_token tokens_next(token_stream *in) {
    const octo_token token = tokens_peek(in);
    if (!tokens_remain(in)) {
        tokens_fail(in, "the source ends in the middle of a statement");
        return token;
    }
    in->waiting.count--;
    point_at(in, token.site);
    if (!token.site.place.call)
        in->source_line = token.site.place.line;
    in->open_braces += token_is(token, "{");
    in->open_braces -= in->open_braces && token_is(token, "}");
    return token;
}

bool tokens_skip(token_stream *in, octo_token *skipped) {
    if (in->state != STREAM_LOST)
        return false;
    in->state = STREAM_READING;
    in->has_skipped = true;
    const source_place next = tokens_peek(in).site.place;
    if (!tokens_remain(in) || (!next.call && next.line != in->source_line && !in->open_braces))
        return false;
    *skipped = tokens_next(in);
    in->state = STREAM_LOST;
    return true;
}

character_list token_characters(octo_token token) {
    character_list characters = {0};
    for (size_t at = 0, length = 0; at < token.length; at += MAX_OF(length, 1)) {
        uint32_t character = UNKNOWN_CHARACTER;
        length = utf8_decode((const uint8_t *)token.text + at, token.length - at, &character);
        LIST_ADD(characters, character);
    }
    return characters;
}

bool token_is(octo_token token, const char *word) {
    return strcmp(token.text, word) == 0 && token.length == strlen(word);
}

bool tokens_accept(token_stream *in, const char *word) {
    const bool is_next = token_is(tokens_peek(in), word);
    if (is_next)
        tokens_next(in);
    return is_next;
}

void tokens_expect(token_stream *in, const char *word) {
    const octo_token token = tokens_next(in);
    if (!token_is(token, word))
        tokens_fail(in, "'%s' should come here, not '%.60s'", word, token.text);
}

void tokens_push(token_stream *in, octo_token token) {
    in->expanded += 1 + token.length;
    if (in->waiting.count == OCTO_MAX_TOKENS || in->expanded > OCTO_MAX_EXPANSION)
        tokens_abandon(in, "the macros expand past the limit; does one of them use itself?");
    if (in->state == STREAM_READING)
        LIST_ADD(in->waiting, token);
}
