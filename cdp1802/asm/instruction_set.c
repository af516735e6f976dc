/* The 1802 as the assembler sees it, and the other assemblers that people use for it. */
#include "cdp1802/asm/instruction_set.h"

#include <string.h>

#include "cdp1802/opcodes.h"

static int64_t short_target(asm_reader *in) {
    const int64_t target = asm_value_in(in, 0, 0xFFFF, "an address");
    const uint32_t page = (in->line_address + 1) >> 8 & 0xFF; /* the operand byte's */
    if (target >> 8 != page)
        asm_error(in->log,
                  "the short branch to %04X leaves its page, %02X00-%02XFF; use a long branch",
                  (unsigned)target, page, page);
    return target;
}

static void encode(const asm_instruction_set *set, const char *word, asm_reader *in,
                   asm_output *out) {
    (void)set;
    const cdp1802_instruction *instruction = cdp1802_find(word);
    if (!*in->at && (strcmp(word, "NBR") == 0 || strcmp(word, "NLBR") == 0))
        asm_error(in->log, "%s needs an address here; for the opcode alone write %s", word,
                  cdp1802_decode(instruction->opcode)->mnemonic);
    int64_t opcode = instruction->opcode;
    if (instruction->operand == CDP1802_PORT)
        opcode |= asm_value_in(in, 0, 7, "a port");
    if (instruction->operand == CDP1802_REGISTER) {
        opcode |= asm_value_in(in, 0, 15, "a register");
        if (opcode == CDP1802_IDL)
            asm_error(in->log, "there is no LDN R0: its opcode is IDL");
    }
    asm_emit(out, opcode);
    if (instruction->operand == CDP1802_IMMEDIATE)
        asm_emit(out, asm_value_in(in, -128, 255, "a byte"));
    if (instruction->operand == CDP1802_SHORT_TARGET)
        asm_emit(out, short_target(in));
    if (instruction->operand == CDP1802_LONG_TARGET)
        asm_emit_word(out, asm_value_in(in, 0, 0xFFFF, "an address"));
}

static bool has_mnemonic(const char *word) {
    return cdp1802_find(word) != NULL;
}

static const char *mnemonic(uint8_t opcode, bool if_bare) {
    const cdp1802_instruction *instruction = cdp1802_decode(opcode);
    return !if_bare || instruction->operand == CDP1802_NO_OPERAND ? instruction->mnemonic : NULL;
}

static void doubt_number(asm_log *log, const asm_habits *habits, const char *number,
                         bool in_force) {
    const char *digits = number + 1;
    const int shown = asm_ambiguous_digits(digits);
    if (shown && *number == '#' && in_force && asm_may_be_sb(habits))
        asm_warn(log, "#%.*s is hex here, but decimal in SB-Assembler; write $%.*s or %.*s", shown,
                 digits, shown, digits, shown, digits);
}

static const asm_rival rivals[] = {
    {"A18", READ_BYTES_LAST, "write (HIGH x)+1 or HIGH (x+1), and likewise for LOW, .1 and .0",
     false, false},
    {"A18", READ_TRUE_AS_ONES, "write !!(a > b) for a comparison that gives 1", false, false},
    {"asmx", READ_BITS_LAST, "add parentheses", false, true},
    {"asl", READ_BITS_FIRST, "add parentheses", false, true},
    {"SB-Assembler", READ_LEFT_TO_RIGHT, "add parentheses", true, false},
    {0}};

const asm_instruction_set cdp1802_instruction_set = {.name = "1802",
                                                     .alias = "CDP1802",
                                                     .has_mnemonic = has_mnemonic,
                                                     .encode = encode,
                                                     .mnemonic = mnemonic,
                                                     .rivals = rivals,
                                                     .doubt_number = doubt_number};
