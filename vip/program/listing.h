/* Hex as people type, dump and print it: bare bytes, or lines that start with an address, among
 * titles and comments. It never guesses at a mistyped byte. */
#ifndef VIP_PROGRAM_LISTING_H
#define VIP_PROGRAM_LISTING_H

#include "vip/program/bytes.h"

enum { LISTING_MAX_LINES = 200000 };

bool read_listing(program_bytes *program, char *text, vip_error *error);

#endif
