/* What the readers of hex text share: the lines, and the rules on evidence and doubt. */
#ifndef VIP_PROGRAM_HEX_READER_H
#define VIP_PROGRAM_HEX_READER_H

#include "vip/base/text.h"
#include "vip/program/bytes.h"
#include "vip/program/words.h"

typedef enum {
    HEX_READ,
    HEX_FAULTY, /* the text has this form, and the error says what is wrong on the current line */
    HEX_TOO_LITTLE, /* some lines have this form, but the text as a whole is something else */
    HEX_NOT_THIS_FORM
} hex_outcome;

typedef struct {
    program_bytes *program;
    line_list lines;
    size_t line;  /* the index of the one being read */
    bool insists; /* the user has said that it is hex */
    bool has_doubted;
    vip_error *error;
} hex_reader;

/* The current line, without blanks in front. */
const char *reader_line(const hex_reader *r);

/* Puts the first `count` bytes that the words spell. */
bool reader_put(const hex_reader *r, listing_word word, size_t count, uint64_t address);

/* Says what is wrong with a word that should be hex, and is false. */
bool reader_reject(const hex_reader *r, listing_word word);

/* For a line that may have been misread. It fails, unless the user insists: then the first such
 * line is a warning. */
bool reader_doubt(hex_reader *r, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For a line that gives no bytes: doubts it if it looks as though it should. */
bool reader_pass_over(hex_reader *r);

/* For a line whose bytes no later address vouches for, where lines have no comments as a rule: a
 * last word of the bytes' width is a slip, and a last byte before words may be the first of them.
 */
bool reader_check_ending(hex_reader *r, hex_run run, size_t count);

/* How many words a line has before any comment mark. */
size_t words_on(const char *line);

/* Whether so many bytes among so many other words are a program with its titles and notes, and
 * not an example within some other text. */
bool reader_is_convinced(const hex_reader *r, size_t bytes, size_t other_words);

/* The rest is for forms that are made of records. */

enum { RECORD_MAX_BYTES = 260 };

typedef bool record_test(const char *line);

/* HEX_READ if the text is such records, with at most titles and notes among them. */
hex_outcome reader_weigh_records(hex_reader *r, record_test *is_record);

/* A record starts with a count of its bytes, which leaves `uncounted` of them out, and ends with a
 * byte that brings their sum to `total`. */
bool reader_parse_record(const hex_reader *r, const char *digits, size_t uncounted, uint8_t total,
                         uint8_t record[RECORD_MAX_BYTES]);

/* Warns if there was no end record, or if there are records from the current line on. */
void reader_check_end_record(hex_reader *r, bool has_ended, record_test *is_record);

#endif
