/* Judges whether a program's first bytes read as 1802 code, on paper. */
#ifndef VIP_PROGRAM_NATIVE_H
#define VIP_PROGRAM_NATIVE_H

#include "vip/program/bytes.h"

/* 1802 code cannot do much before it loads D and puts it into registers. */
uint32_t native_register_loads(const program_bytes *program);

/* Whether it is one small loop: nearly every byte is reached, and no path leads out. */
bool native_is_closed(const program_bytes *program);

#endif
