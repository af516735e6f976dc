#include "vip/octo/code.h"

#include "vip/octo/words.h"

void code_byte(octo_code *code, uint32_t byte) {
    if (code->in.log.failed) /* a faulty statement would only lead to more errors */
        return;
    if (code->out.address > OCTO_LAST_ADDRESS)
        tokens_abandon(&code->in,
                       "the program runs past address FFF; only XO-CHIP has more memory");
    else if (code->in.log.result->filled[code->out.address])
        tokens_abandon(&code->in, "address %03X is already filled", code->out.address);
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
        tokens_complain(&code->in, "address %X is past FFF; only XO-CHIP has more memory", address);
    if (code->in.log.result->error_count) /* then the slot may lie outside the memory */
        return;
    memory[slot.high_at] |= (uint8_t)(address >> 8);
    memory[slot.low_at] = (uint8_t)address;
}

void code_await_label(octo_code *code, octo_name *name, address_slot slot) {
    LIST_ADD(code->uses, (label_use){slot, tokens_site(&code->in), name->last_use});
    name->last_use = code->uses.count;
}

void code_define(octo_code *code, octo_name *name, value_kind kind, double value) {
    if (name->is_alias)
        tokens_complain(&code->in, "'%.60s' is already the name of a register", name->text);
    else if (name->kind != NAME_UNDEFINED &&
             (name->kind == NAME_CONSTANT || kind != NAME_CALCULATED))
        tokens_complain(&code->in, "'%.60s' is already defined%s", name->text,
                        name->is_given ? " by -D" : "");
    else if (name->last_use && kind != NAME_LABEL)
        tokens_complain(&code->in,
                        "'%.60s' is used before it is defined, which only a label may be",
                        name->text);
    name->is_doubtful = code->in.log.failed;
    name->kind = kind;
    name->value = value;
    for (; kind == NAME_LABEL && name->last_use;
         name->last_use = code->uses.items[name->last_use - 1].previous)
        code_fill(code, code->uses.items[name->last_use - 1].slot, (uint32_t)value);
}

void code_report_name(octo_code *code, octo_name *name, token_site site, uint32_t roles,
                      const char *problem) {
    tokens_turn_to(&code->in, site);
    code->in.log.failed |= name->is_doubtful;
    name->is_doubtful = true;
    asm_spelling spelling = {.written = name->text};
    if (asm_keeps_error(&code->in.log)) {
        octo_names_offer(&code->names, roles, &spelling);
        if (roles & AS_WORD)
            words_offer(&spelling);
    }
    tokens_complain(&code->in, "'%.60s' %s%s", name->text, problem, spelling.advice);
}

void code_check_labels(octo_code *code) {
    for (octo_name *name = code->names.first; name; name = name->next) {
        size_t use = name->last_use;
        while (use && code->uses.items[use - 1].previous)
            use = code->uses.items[use - 1].previous;
        if (use)
            code_report_name(code, name, code->uses.items[use - 1].site,
                             name->is_called ? AS_VALUE | AS_MACRO | AS_WORD : AS_VALUE,
                             name->macro ? "is a macro that is defined further down"
                                         : "is not defined");
    }
}
