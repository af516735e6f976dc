/* Bytes that the user has set on a tape. They are kept apart from the audio, as text:
 *
 *     12.345 1 03A7 5C edited
 *
 * That is the time at which the program starts, its channel, the address, the value, and `edited`
 * or `guessed`. The address is as that capture alone has it, so FFFF is the byte before a late
 * start. */
#ifndef VIP_TAPE_EDITS_H
#define VIP_TAPE_EDITS_H

#include "vip/base/sha1.h"
#include "vip/tape/scan.h"

typedef struct {
    double seconds;
    uint32_t channel, address;
    uint8_t value;
    tape_byte_state state; /* TAPE_BYTE_GOOD takes an edit away */
} tape_edit;

typedef LIST_OF(tape_edit) tape_edits;

/* Whether the edit is one of this recording, as its own capture has it. */
bool edit_is_of(const tape_edit *edit, const tape_recording *recording);

/* Puts it in the place of any for the same byte. Returns what would put that back. */
tape_edit edits_set(tape_edits *edits, tape_edit edit);

/* Adds those of `text`. A line that is wrong is left out, and `error` names it. */
bool edits_parse(tape_edits *edits, const char *text, vip_error *error);

/* The caller frees it. `name` is the tape's, for a comment. */
char *edits_text(const tape_edits *edits, const char *name);

/* What an audio file's edits are filed under: a hash of its size, and of samples from all over it.
 */
void edits_key(uint64_t size,
               void (*read_at)(void *file, uint64_t at, uint8_t *bytes, size_t count), void *file,
               char key[SHA1_TEXT_SIZE]);

#endif
