/* The 1802's instruction set as data, for the assembler and the disassembler. */
#ifndef CDP1802_OPCODES_H
#define CDP1802_OPCODES_H

#include <stddef.h>

#include "cdp1802/cpu.h"

enum {
    CDP1802_IDL = 0x00,
    CDP1802_RET = 0x70,
    CDP1802_DIS = 0x71,
    CDP1802_REQ = 0x7A,
    CDP1802_SEQ = 0x7B,
    CDP1802_SEP = 0xD0
};

typedef enum {
    CDP1802_NO_OPERAND,
    CDP1802_REGISTER, /* R0-RF in the opcode's low four bits */
    CDP1802_PORT,     /* 0-7 in its low three */
    CDP1802_IMMEDIATE,
    CDP1802_SHORT_TARGET,
    CDP1802_LONG_TARGET
} cdp1802_operand;

typedef struct {
    const char *mnemonic;
    uint8_t opcode;
    cdp1802_operand operand;
} cdp1802_instruction;

const cdp1802_instruction *cdp1802_decode(uint8_t opcode);

/* By mnemonic or alias, in upper case. NULL if there is none. */
const cdp1802_instruction *cdp1802_find(const char *mnemonic);

uint8_t cdp1802_length(const cdp1802_instruction *instruction);

/* Whether the opcode has two execute cycles. */
static inline bool cdp1802_is_long(uint8_t opcode) {
    return opcode >> 4 == 0xC;
}

static inline cdp1802_state cdp1802_state_of(cdp1802_phase phase) {
    switch (phase) {
    case CDP1802_DO_FETCH: return CDP1802_S0_FETCH;
    case CDP1802_DO_DMA_IN:
    case CDP1802_DO_DMA_OUT: return CDP1802_S2_DMA;
    case CDP1802_DO_INTERRUPT: return CDP1802_S3_INTERRUPT;
    default: return CDP1802_S1_EXECUTE;
    }
}

/* What follows a sampling point: a request, or else `otherwise`. */
static inline cdp1802_phase cdp1802_serve(uint8_t requests, bool may_interrupt,
                                          cdp1802_phase otherwise) {
    if (requests & CDP1802_DMA_IN)
        return CDP1802_DO_DMA_IN;
    if (requests & CDP1802_DMA_OUT)
        return CDP1802_DO_DMA_OUT;
    return may_interrupt && (requests & CDP1802_INTERRUPT) ? CDP1802_DO_INTERRUPT : otherwise;
}

#endif
