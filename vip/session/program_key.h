/* What a program's slots and controls are filed under. A binary is known by its content, so that a
 * copy in any form finds them; source is known by its path, so that they outlive an edit. */
#ifndef VIP_SESSION_PROGRAM_KEY_H
#define VIP_SESSION_PROGRAM_KEY_H

#include "vip/history/state.h"
#include "vip/program/bytes.h"

program_key program_key_of_bytes(const uint8_t *bytes, size_t size);

/* Of the program alone, without the interpreter and the padding that a tape or an image adds. */
program_key program_key_of_content(const program_bytes *program);

#endif
