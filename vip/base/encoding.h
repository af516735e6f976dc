/* Whether bytes are text, in which encoding, and where that text ends. */
#ifndef VIP_BASE_ENCODING_H
#define VIP_BASE_ENCODING_H

#include "vip/base/util.h"

typedef enum {
    ENCODING_UTF8,
    ENCODING_UTF16,
    ENCODING_UTF32,
    /* Nothing in a file marks these, so they are guesses. */
    ENCODING_WESTERN,
    ENCODING_CYRILLIC,
    ENCODING_SHIFT_JIS,
    ENCODING_GBK /* stands for Big5 and the EUC codes too, which pair their bytes alike */
} text_encoding;

typedef enum {
    TEXT_NO,
    TEXT_PERHAPS, /* so short and so odd that a program could look the same */
    TEXT_YES
} text_verdict;

typedef struct {
    text_verdict verdict;
    text_encoding encoding;
    bool big_endian;
    size_t start, end; /* without a paper tape's blank leader, or an end mark and what follows */
    uint8_t end_mark;
    size_t stale; /* bytes after the end mark that are not padding */
} text_survey;

text_survey survey_text(const uint8_t *bytes, size_t size);

/* Reads the character at `at`, and returns its length. We hold no tables for Cyrillic, Japanese and
 * Chinese, so their letters are U+FFFD; a host can convert such text first. */
size_t survey_character(const text_survey *survey, const uint8_t *bytes, size_t at,
                        uint32_t *character);

/* The name that iconv knows a guessed encoding by; NULL for Unicode. */
const char *code_page_name(text_encoding encoding);

/* The length of the well-formed UTF-8 sequence at `bytes`, or 0. */
size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character);

enum { UNKNOWN_CHARACTER = 0xFFFD };

#endif
