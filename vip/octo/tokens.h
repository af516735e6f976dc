/* Octo source as a stream of tokens, into which macros put more. After the first error the stream
 * is empty, so that whatever reads it comes to an end by itself. */
#ifndef VIP_OCTO_TOKENS_H
#define VIP_OCTO_TOKENS_H

#include "cdp1802/asm/output.h"
#include "vip/base/util.h"

/* The tokens that may wait at one time, and the characters that macros may add in all. */
enum { OCTO_MAX_TOKENS = 1000000, OCTO_MAX_EXPANSION = 2000000 };

typedef struct {
    const char *text; /* "" for a number that a macro has made, and at the end */
    double number;
    uint32_t length, line; /* a string may hold zeros */
    bool is_number, is_expanded;
} octo_token;

typedef LIST_OF(octo_token) token_list;

typedef struct {
    asm_log log;
    char *texts;
    token_list waiting;   /* the next is the last */
    uint32_t source_line; /* of the last token that came from no macro */
    size_t expanded;
} token_stream;

void tokens_open(token_stream *in, assembly *result, const char *name, const char *text);
void tokens_close(token_stream *in);

/* An error on the line of the last token. */
void tokens_fail(token_stream *in, const char *format, ...) __attribute__((format(printf, 2, 3)));

static inline bool tokens_remain(const token_stream *in) {
    return in->waiting.count > 0;
}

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
