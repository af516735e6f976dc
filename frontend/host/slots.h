/* Where a program's numbered saves are kept. The first release filed them under the program's name,
 * which two programs may share; those are still offered, and never written. */
#ifndef FRONTEND_HOST_SLOTS_H
#define FRONTEND_HOST_SLOTS_H

#include "frontend/host/paths.h"
#include "vip/history/state.h"
#include "vip/output/screen.h"

typedef enum { SLOT_EMPTY, SLOT_OWN, SLOT_BY_NAME } slot_content;

typedef struct {
    slot_content content;
    file_path path;
} found_slot;

file_path slot_for_saving(const program_key *key, uint32_t number);

/* `program` is the path or the name of the program's file. */
found_slot slot_for_loading(const program_key *key, const char *program, uint32_t number);

/* When it was saved, in local time, as "1978-03-31 17:05"; or else "". */
void slot_date(const found_slot *slot, char *text, size_t size);

/* What was on the screen. False if the state cannot be read. */
bool slot_picture(const found_slot *slot, vip_screen *picture);

#endif
