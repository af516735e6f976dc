/* A program out of text, in whichever form of hex its structure shows. */
#ifndef VIP_PROGRAM_HEX_TEXT_H
#define VIP_PROGRAM_HEX_TEXT_H

#include "vip/program/listed_names.h"

enum { HEX_TEXT_MAX_LINES = 200000 };

/* `text` is from text_decode(), and is cut up. Any other kind of text is refused by name. */
bool program_from_text(program_bytes *program, char *text, vip_error *error);

/* The same for text that the user says is hex: whatever can be read is taken. */
bool program_from_hex(program_bytes *program, char *text, vip_error *error);

/* Either of those. If the text is an assembler's listing, it fills `names` too. */
bool program_read_text(program_bytes *program, char *text, bool insists, listed_names *names,
                       vip_error *error);

#endif
