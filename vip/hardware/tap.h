/* A tap is no part of the VIP, but an instrument clipped onto its bus. It hears of the accesses
 * that a board could answer, and changes none of them. Unlike vip_watch(), it keeps full speed. */
#ifndef VIP_HARDWARE_TAP_H
#define VIP_HARDWARE_TAP_H

#include <stdint.h>

typedef enum {
    VIP_TAP_INPUT,       /* `where` is the port */
    VIP_TAP_OUTPUT,      /* likewise; the keypad's is left out */
    VIP_TAP_EF4,         /* it is tested */
    VIP_TAP_MIRROR_WRITE /* `where` is an address at which the RAM only repeats */
} vip_access;

/* Zeroed, there is none. */
typedef struct {
    void (*hear)(void *context, vip_access access, uint16_t where);
    void *context;
} vip_tap;

#endif
