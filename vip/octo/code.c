#include "vip/octo/code.h"

void code_byte(octo_code *code, uint32_t byte) {
    if (code->out.address > OCTO_LAST_ADDRESS)
        tokens_fail(&code->in, "the program runs past address FFF; only XO-CHIP has more memory");
    else if (code->in.log.result->filled[code->out.address])
        tokens_fail(&code->in, "address %03X is already filled", code->out.address);
    else
        asm_emit(&code->out, byte);
}

void code_word(octo_code *code, uint32_t word) {
    code_byte(code, word >> 8);
    code_byte(code, word);
}

void code_fill(octo_code *code, address_slot slot, uint32_t address) {
    uint8_t *memory = code->in.log.result->memory;
    if (address > OCTO_LAST_ADDRESS)
        tokens_fail(&code->in, "address %X is past FFF; only XO-CHIP has more memory", address);
    if (code->in.log.failed) /* then the slot may lie outside the memory */
        return;
    memory[slot.high_at] |= (uint8_t)(address >> 8);
    memory[slot.low_at] = (uint8_t)address;
}

void code_await_label(octo_code *code, octo_name *name, address_slot slot) {
    LIST_ADD(code->uses, (label_use){slot, code->in.log.line, name->last_use});
    name->last_use = code->uses.count;
}

void code_define(octo_code *code, octo_name *name, value_kind kind, double value) {
    if (name->is_alias)
        tokens_fail(&code->in, "'%.60s' is already the name of a register", name->text);
    else if (name->kind != NAME_UNDEFINED &&
             (name->kind == NAME_CONSTANT || kind != NAME_CALCULATED))
        tokens_fail(&code->in, "'%.60s' is already defined", name->text);
    else if (name->last_use && kind != NAME_LABEL)
        tokens_fail(&code->in, "'%.60s' is used before it is defined, which only a label may be",
                    name->text);
    name->kind = kind;
    name->value = value;
    for (; kind == NAME_LABEL && name->last_use;
         name->last_use = code->uses.items[name->last_use - 1].previous)
        code_fill(code, code->uses.items[name->last_use - 1].slot, (uint32_t)value);
}

void code_check_labels(octo_code *code) {
    for (const octo_name *name = code->names.first; name; name = name->next) {
        asm_log log = code->in.log;
        for (size_t use = name->last_use; use; use = code->uses.items[use - 1].previous)
            log.line = code->uses.items[use - 1].line;
        if (name->last_use)
            asm_error(&log, "'%.60s' is not defined", name->text);
    }
}
