/* The one place where users' text is decoded. */
#ifndef VIP_PROGRAM_TEXT_H
#define VIP_PROGRAM_TEXT_H

#include "vip/util.h"

/* From UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252, to UTF-8
 * with LF line ends. A word processor's spaces, quotes and dashes become plain ones. Returns NULL
 * if the bytes are not text. The caller frees it. */
char *text_decode(const uint8_t *bytes, size_t size);

/* Whether text_decode() has to fall back on Windows-1252, which is a guess. */
bool text_is_legacy(const uint8_t *bytes, size_t size);

/* The length of the well-formed UTF-8 sequence at `bytes`, or 0. */
size_t utf8_decode(const uint8_t *bytes, size_t size, uint32_t *character);

/* False for what a terminal would obey, and not show. */
bool is_printable(uint32_t character);

/* Splits `*text` at its next line end, in place. NULL after the last line. */
char *text_next_line(char **text);

/* Cuts blanks from both ends, in place. */
char *text_trim(char *text);

#endif
