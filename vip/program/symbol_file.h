/* Names, and perhaps source lines, from a file beside the program. */
#ifndef VIP_PROGRAM_SYMBOL_FILE_H
#define VIP_PROGRAM_SYMBOL_FILE_H

#include "cdp1802/asm/source_map.h"
#include "cdp1802/asm/symbols.h"
#include "vip/base/message.h"
#include "vip/program/bytes.h"

/* From a symbol file or an assembler's listing. A bad file adds nothing. */
bool symbol_file_read(symbol_table *table, source_map *source, const char *text, const char *path,
                      vip_error *error);

/* The same, for a program that may have been moved from a listing's addresses. It warns if the
 * listing has other bytes for them. */
bool symbol_file_read_for(const program_bytes *program, const message_sink *sink,
                          symbol_table *table, source_map *source, const char *text,
                          const char *path, vip_error *error);

/* Adds `distance` to the labels. */
void symbols_move(symbol_table *table, int32_t distance);

#endif
