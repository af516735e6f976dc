/* Whose time a cycle is. Every cycle is of exactly one kind, so the kinds add up. */
#ifndef VIP_DEBUG_COST_H
#define VIP_DEBUG_COST_H

#include "cdp1802/opcodes.h"
#include "vip/hardware/machine.h"

typedef enum {
    COST_OWN,       /* the program's instructions, with the first two cycles of an IDL */
    COST_WAIT,      /* the rest of an IDL: waiting for the display */
    COST_INTERRUPT, /* from S3 through the handler's RET */
    COST_DMA,
    COST_KINDS
} cost_kind;

/* Zeroed, it starts outside the handler. */
typedef struct {
    bool in_handler, idling;
} cost_classifier;

static inline cost_kind cost_classify(cost_classifier *c, const vip *machine,
                                      const cdp1802_cycle *cycle) {
    const bool idles = cycle->state == CDP1802_S1_EXECUTE && machine->cpu.opcode == CDP1802_IDL;
    c->in_handler |= cycle->state == CDP1802_S3_INTERRUPT;
    const cost_kind kind = cycle->state == CDP1802_S2_DMA ? COST_DMA
                           : c->in_handler                ? COST_INTERRUPT
                           : idles && c->idling           ? COST_WAIT
                                                          : COST_OWN;
    c->idling = idles;
    c->in_handler &= !machine->cpu.ie;
    return kind;
}

#endif
