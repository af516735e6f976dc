#include "cdp1802/opcodes.h"

#include <string.h>

/* The first row that covers an opcode names it: IDL comes before LDN, and aliases come last. */
static const cdp1802_instruction instructions[] = {
    {"IDL", 0x00, CDP1802_NO_OPERAND},
    {"LDN", 0x00, CDP1802_REGISTER},
    {"INC", 0x10, CDP1802_REGISTER},
    {"DEC", 0x20, CDP1802_REGISTER},
    {"BR", 0x30, CDP1802_SHORT_TARGET},
    {"BQ", 0x31, CDP1802_SHORT_TARGET},
    {"BZ", 0x32, CDP1802_SHORT_TARGET},
    {"BDF", 0x33, CDP1802_SHORT_TARGET},
    {"B1", 0x34, CDP1802_SHORT_TARGET},
    {"B2", 0x35, CDP1802_SHORT_TARGET},
    {"B3", 0x36, CDP1802_SHORT_TARGET},
    {"B4", 0x37, CDP1802_SHORT_TARGET},
    {"SKP", 0x38, CDP1802_NO_OPERAND},
    {"BNQ", 0x39, CDP1802_SHORT_TARGET},
    {"BNZ", 0x3A, CDP1802_SHORT_TARGET},
    {"BNF", 0x3B, CDP1802_SHORT_TARGET},
    {"BN1", 0x3C, CDP1802_SHORT_TARGET},
    {"BN2", 0x3D, CDP1802_SHORT_TARGET},
    {"BN3", 0x3E, CDP1802_SHORT_TARGET},
    {"BN4", 0x3F, CDP1802_SHORT_TARGET},
    {"LDA", 0x40, CDP1802_REGISTER},
    {"STR", 0x50, CDP1802_REGISTER},
    {"IRX", 0x60, CDP1802_NO_OPERAND},
    {"OUT", 0x60, CDP1802_PORT},
    {"INP", 0x68, CDP1802_PORT},
    {"RET", 0x70, CDP1802_NO_OPERAND},
    {"DIS", 0x71, CDP1802_NO_OPERAND},
    {"LDXA", 0x72, CDP1802_NO_OPERAND},
    {"STXD", 0x73, CDP1802_NO_OPERAND},
    {"ADC", 0x74, CDP1802_NO_OPERAND},
    {"SDB", 0x75, CDP1802_NO_OPERAND},
    {"SHRC", 0x76, CDP1802_NO_OPERAND},
    {"SMB", 0x77, CDP1802_NO_OPERAND},
    {"SAV", 0x78, CDP1802_NO_OPERAND},
    {"MARK", 0x79, CDP1802_NO_OPERAND},
    {"REQ", 0x7A, CDP1802_NO_OPERAND},
    {"SEQ", 0x7B, CDP1802_NO_OPERAND},
    {"ADCI", 0x7C, CDP1802_IMMEDIATE},
    {"SDBI", 0x7D, CDP1802_IMMEDIATE},
    {"SHLC", 0x7E, CDP1802_NO_OPERAND},
    {"SMBI", 0x7F, CDP1802_IMMEDIATE},
    {"GLO", 0x80, CDP1802_REGISTER},
    {"GHI", 0x90, CDP1802_REGISTER},
    {"PLO", 0xA0, CDP1802_REGISTER},
    {"PHI", 0xB0, CDP1802_REGISTER},
    {"LBR", 0xC0, CDP1802_LONG_TARGET},
    {"LBQ", 0xC1, CDP1802_LONG_TARGET},
    {"LBZ", 0xC2, CDP1802_LONG_TARGET},
    {"LBDF", 0xC3, CDP1802_LONG_TARGET},
    {"NOP", 0xC4, CDP1802_NO_OPERAND},
    {"LSNQ", 0xC5, CDP1802_NO_OPERAND},
    {"LSNZ", 0xC6, CDP1802_NO_OPERAND},
    {"LSNF", 0xC7, CDP1802_NO_OPERAND},
    {"LSKP", 0xC8, CDP1802_NO_OPERAND},
    {"LBNQ", 0xC9, CDP1802_LONG_TARGET},
    {"LBNZ", 0xCA, CDP1802_LONG_TARGET},
    {"LBNF", 0xCB, CDP1802_LONG_TARGET},
    {"LSIE", 0xCC, CDP1802_NO_OPERAND},
    {"LSQ", 0xCD, CDP1802_NO_OPERAND},
    {"LSZ", 0xCE, CDP1802_NO_OPERAND},
    {"LSDF", 0xCF, CDP1802_NO_OPERAND},
    {"SEP", 0xD0, CDP1802_REGISTER},
    {"SEX", 0xE0, CDP1802_REGISTER},
    {"LDX", 0xF0, CDP1802_NO_OPERAND},
    {"OR", 0xF1, CDP1802_NO_OPERAND},
    {"AND", 0xF2, CDP1802_NO_OPERAND},
    {"XOR", 0xF3, CDP1802_NO_OPERAND},
    {"ADD", 0xF4, CDP1802_NO_OPERAND},
    {"SD", 0xF5, CDP1802_NO_OPERAND},
    {"SHR", 0xF6, CDP1802_NO_OPERAND},
    {"SM", 0xF7, CDP1802_NO_OPERAND},
    {"LDI", 0xF8, CDP1802_IMMEDIATE},
    {"ORI", 0xF9, CDP1802_IMMEDIATE},
    {"ANI", 0xFA, CDP1802_IMMEDIATE},
    {"XRI", 0xFB, CDP1802_IMMEDIATE},
    {"ADI", 0xFC, CDP1802_IMMEDIATE},
    {"SDI", 0xFD, CDP1802_IMMEDIATE},
    {"SHL", 0xFE, CDP1802_NO_OPERAND},
    {"SMI", 0xFF, CDP1802_IMMEDIATE},
    /* aliases */
    {"IDLE", 0x00, CDP1802_NO_OPERAND},
    {"BPZ", 0x33, CDP1802_SHORT_TARGET},
    {"BGE", 0x33, CDP1802_SHORT_TARGET},
    {"NBR", 0x38, CDP1802_SHORT_TARGET},
    {"BM", 0x3B, CDP1802_SHORT_TARGET},
    {"BL", 0x3B, CDP1802_SHORT_TARGET},
    {"IN", 0x68, CDP1802_PORT},
    {"RSHR", 0x76, CDP1802_NO_OPERAND},
    {"RSHL", 0x7E, CDP1802_NO_OPERAND},
    {"LBPZ", 0xC3, CDP1802_LONG_TARGET},
    {"LBGE", 0xC3, CDP1802_LONG_TARGET},
    {"NLBR", 0xC8, CDP1802_LONG_TARGET},
    {"LBM", 0xCB, CDP1802_LONG_TARGET},
    {"LBL", 0xCB, CDP1802_LONG_TARGET},
};

enum { INSTRUCTION_COUNT = sizeof instructions / sizeof *instructions };

static bool covers(const cdp1802_instruction *instruction, uint8_t opcode) {
    switch (instruction->operand) {
    case CDP1802_REGISTER: return (opcode & 0xF0) == instruction->opcode;
    case CDP1802_PORT: return (opcode & 0xF8) == instruction->opcode;
    default: return opcode == instruction->opcode;
    }
}

const cdp1802_instruction *cdp1802_decode(uint8_t opcode) {
    const cdp1802_instruction *instruction = instructions;
    while (!covers(instruction, opcode))
        instruction++;
    return instruction;
}

const cdp1802_instruction *cdp1802_find(const char *mnemonic) {
    for (size_t i = 0; i < INSTRUCTION_COUNT; i++)
        if (*instructions[i].mnemonic == *mnemonic &&
            strcmp(instructions[i].mnemonic, mnemonic) == 0)
            return &instructions[i];
    return NULL;
}

uint8_t cdp1802_length(const cdp1802_instruction *instruction) {
    switch (instruction->operand) {
    case CDP1802_IMMEDIATE:
    case CDP1802_SHORT_TARGET: return 2;
    case CDP1802_LONG_TARGET: return 3;
    default: return 1;
    }
}
