/* The instructions at which a stop could be hit, so that all others can run at full speed. */
#ifndef VIP_DEBUG_STOP_SIEVE_H
#define VIP_DEBUG_STOP_SIEVE_H

#include "vip/debug/stops.h"

/* Brings the list's sieve up to date with its stops, and with the interpreter. */
void stop_sieve_update(stop_list *stops, const chip8_view *view);

#endif
