/* Keeps the stops and displays with their program, as it is restarted, edited or left. */
#ifndef VIP_DEBUG_FOLLOW_H
#define VIP_DEBUG_FOLLOW_H

#include "vip/debug/debugger.h"

/* Call when the machine has been replaced. RAM below `loaded_size` counts as initialised. */
void follow_machine(debugger *d, uint32_t loaded_size);

/* Copies the names and source, and takes up the source's marks. If it `is_same` program as before,
 * the stops follow their names and lines, and the user is told how. Or else they are dropped. */
void follow_program(debugger *d, const symbol_table *symbols, const source_map *source,
                    bool is_same);

/* Adds names and lines, now and whenever the program is read again. */
bool follow_symbol_file(debugger *d, const char *path, vip_error *error);

#endif
