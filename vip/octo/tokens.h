/* Octo source as a stream of tokens, into which macros put more. After an error of syntax the
 * stream seems empty until the next statement, so that whatever reads it comes to an end by itself.
 */
#ifndef VIP_OCTO_TOKENS_H
#define VIP_OCTO_TOKENS_H

#include "cdp1802/asm/output.h"
#include "vip/base/util.h"

/* The tokens that may wait at one time, and the characters that macros may add in all. */
enum { OCTO_MAX_TOKENS = 1000000, OCTO_MAX_EXPANSION = 2000000 };

/* Where a token is written. */
typedef struct {
    source_place place;
    uint32_t column, length;
} token_site;

typedef struct {
    const char *text; /* "" for a number that a macro has made, and at the end */
    double number;
    uint32_t length; /* a string may hold zeros */
    bool is_number;
    token_site site;
} octo_token;

typedef LIST_OF(octo_token) token_list;

typedef enum { STREAM_READING, STREAM_LOST, STREAM_ABANDONED } stream_state;

typedef struct {
    asm_log log; /* at the last token; it has `failed` if this statement has */
    stream_state state;
    char *texts;
    token_list waiting;   /* the next is the last */
    uint32_t source_line; /* of the last token that came from no macro */
    uint32_t open_braces;
    size_t expanded;
    bool has_skipped; /* so blocks may seem open, and addresses may be wrong */
} token_stream;

void tokens_open(token_stream *in, assembly *result, const char *name, const char *text);
void tokens_close(token_stream *in);

/* Errors at the last token. After the first kind the statement is read on, after the second the
 * rest of it is skipped, and after the third nothing more is read. */
#define tokens_complain(in, ...) asm_error(&(in)->log, __VA_ARGS__)
#define tokens_fail(in, ...) (tokens_complain(in, __VA_ARGS__), tokens_stop(in, STREAM_LOST))
#define tokens_abandon(in, ...)                                                                    \
    (tokens_complain(in, __VA_ARGS__), tokens_stop(in, STREAM_ABANDONED))

static inline void tokens_stop(token_stream *in, stream_state state) {
    in->state = MAX_OF(in->state, state);
}

static inline bool tokens_remain(const token_stream *in) {
    return in->state == STREAM_READING && in->waiting.count > 0;
}

/* In a stream that is lost, takes a token of what is left of the line, its macros and its braces.
 * False when there is none, and the stream can be read again. */
bool tokens_skip(token_stream *in, octo_token *skipped);

static inline token_site tokens_site(const token_stream *in) {
    return (token_site){in->log.place, in->log.column, in->log.length};
}

/* Makes that the subject of the next error, even if this statement has had one. */
void tokens_turn_to(token_stream *in, token_site site);

/* At the end of the source, this is an error. */
octo_token tokens_next(token_stream *in);

/* What comes after `count` others, or an empty token. */
octo_token tokens_ahead(const token_stream *in, size_t count);

static inline octo_token tokens_peek(const token_stream *in) {
    return tokens_ahead(in, 0);
}

/* Takes the next token if it is this word. */
bool tokens_accept(token_stream *in, const char *word);
void tokens_expect(token_stream *in, const char *word);

/* Makes it the next one. */
void tokens_push(token_stream *in, octo_token token);

/* The caller frees them. */
typedef LIST_OF(uint32_t) character_list;
character_list token_characters(octo_token token);

bool token_is(octo_token token, const char *word);

static inline octo_token token_of_number(double number) {
    return (octo_token){.text = "", .number = number, .is_number = true};
}

#endif
