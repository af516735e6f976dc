/* Octo's constant expressions: in floating point, and strictly from right to left. */
#ifndef VIP_OCTO_CALC_H
#define VIP_OCTO_CALC_H

#include "vip/octo/code.h"

/* Reads one, with its braces. */
double calc_braced(octo_code *code);

/* One in braces, or else a plain number or name. */
double calc_or_value(octo_code *code);

/* As bitwise operators see it: without its fraction, and wrapped to 32 bits. */
int32_t calc_bits(double value);

#endif
