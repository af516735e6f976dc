/* The one place where users' text is decoded. */
#ifndef VIP_BASE_TEXT_H
#define VIP_BASE_TEXT_H

#include "vip/base/encoding.h"

/* From whatever survey_text() finds to UTF-8 with LF line ends. A word processor's spaces, quotes
 * and dashes become plain ones. Returns NULL if the bytes are not text. The caller frees it. */
char *text_decode(const uint8_t *bytes, size_t size);

/* False for what a terminal would obey, and not show. */
bool is_printable(uint32_t character);

/* Replaces control characters and broken UTF-8 with '?', in place. */
char *make_printable(char *text);

/* Splits `*text` at its next line end, in place. NULL after the last line. */
char *text_next_line(char **text);

typedef LIST_OF(char *) line_list;

/* The first `most` lines, cut apart in place. The caller frees the list's items array. */
line_list text_split_lines(char *text, size_t most);

/* Cuts blanks from both ends, in place. */
char *text_trim(char *text);

#endif
