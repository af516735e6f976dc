/* An Octo program in the making: its bytes, and the labels that they refer to. */
#ifndef VIP_OCTO_CODE_H
#define VIP_OCTO_CODE_H

#include "vip/octo/names.h"
#include "vip/octo/tokens.h"

enum { OCTO_START = 0x200, OCTO_LAST_ADDRESS = 0xFFF };

/* Where an address goes: its top four bits into the low half of one byte, and the rest into
 * another. */
typedef struct {
    uint32_t high_at, low_at;
} address_slot;

typedef struct {
    address_slot slot;
    token_site site;
    size_t previous; /* use of the same name, from 1 */
} label_use;

typedef struct {
    token_stream in;
    octo_names names;
    asm_output out;
    LIST_OF(label_use) uses;
    bool is_data; /* this statement's bytes */
} octo_code;

void code_byte(octo_code *code, uint32_t byte);
void code_word(octo_code *code, uint32_t word);

/* The slot of the instruction that starts here. */
static inline address_slot code_next_slot(const octo_code *code) {
    return (address_slot){code->out.address, code->out.address + 1};
}

void code_fill(octo_code *code, address_slot slot, uint32_t address);

/* Has the slot filled when the name becomes a label. */
void code_await_label(octo_code *code, octo_name *name, address_slot slot);

/* Gives a name its value. Only :calc may give it another, and not to a :const. */
void code_define(octo_code *code, octo_name *name, value_kind kind, double value);

/* Says what is wrong with a name, once, and which name with one of the `roles` is nearest. */
void code_report_name(octo_code *code, octo_name *name, token_site site, uint32_t roles,
                      const char *problem);

/* Reports each name that never became a label, at its first use. */
void code_check_labels(octo_code *code);

#endif
