#include "vip/program/operations.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "cdp1802/opcodes.h"

/* From the manuals of the assemblers that are used for the 1802 and CHIP-8. */
static const struct {
    operation_kind kind;
    const char *names, *dotted_names;
} directives[] = {
    {OPERATION_DATA, " DB DW DC DA BYTE WORD TEXT DEFB DEFW FCB FDB FCC INCBIN ",
     " AS AZ AT DR DL "},
    {OPERATION_MOVE, " ORG DS BLK BLOCK PAGE ALIGN DEFS RMB RES EVEN PHASE SEG ", " OR BS NO SM "},
    {OPERATION_EQUATE, " EQU ", " EQ "},
    {OPERATION_OTHER, " END CPU INCLUDE INCL MACRO ENDM ENDIF ENDI TITL OPTION ",
     " EN CR TF IN DO FI LF "}};

bool is_chip8_mnemonic(const char *name) {
    for (size_t i = 0; i < chip8_instruction_count; i++)
        if (strcmp(chip8_instructions[i].mnemonic, name) == 0)
            return true;
    return false;
}

static bool is_among(const char *name, const char *names) {
    char key[16];
    snprintf(key, sizeof key, " %s ", name);
    return strstr(names, key) != NULL;
}

static operation_kind kind_of(const char *name, bool dotted) {
    for (size_t i = 0; i < COUNT_OF(directives); i++)
        if (is_among(name, directives[i].names) ||
            (dotted && is_among(name, directives[i].dotted_names)))
            return directives[i].kind;
    return is_chip8_mnemonic(name) || cdp1802_find(name) ? OPERATION_MNEMONIC : OPERATION_NONE;
}

static source_operation operation_at(const char *word, size_t length) {
    source_operation operation = {.operands = word + length + strspn(word + length, " \t")};
    const bool dotted = *word == '.';
    if (length - dotted >= sizeof operation.name || word[length] == ':')
        return operation;
    for (size_t i = dotted; i < length; i++)
        operation.name[i - dotted] = (char)toupper((unsigned char)word[i]);
    operation.kind = kind_of(operation.name, dotted);
    /* Some assemblers reserve room as `DB ?`, or move the address as `* = 100`. */
    if ((operation.kind == OPERATION_DATA && word[strcspn(word, "?;'\"")] == '?') ||
        (length == 1 && strchr("*$", *word) && *operation.operands == '='))
        operation.kind = OPERATION_MOVE;
    return operation;
}

source_operation operation_on(const char *line) {
    const char *at = line + strspn(line, " \t0123456789()[]|+");
    for (size_t words = 0; words < 2 && *at && *at != ';' && strncmp(at, "..", 2) != 0; words++) {
        const size_t length = strcspn(at, " \t:;=");
        const source_operation operation = operation_at(at, length);
        if (length > 0 && operation.kind != OPERATION_NONE)
            return operation;
        if (*at == '*')
            break;
        at += length + strspn(at + length, " \t:");
    }
    return (source_operation){.operands = ""};
}

source_operation operation_starting(const char *text) {
    if (*text == '=')
        return (source_operation){OPERATION_EQUATE, "", text + 1 + strspn(text + 1, " \t")};
    source_operation operation = operation_at(text, *text == '*' ? 1 : strcspn(text, " \t:;=,*#"));
    if (is_among(operation.name, *text == '.' ? " SET SE " : " SET "))
        operation.kind = OPERATION_EQUATE;
    return operation;
}

bool operation_ends(const source_operation *operation) {
    return operation->kind == OPERATION_OTHER && is_among(operation->name, " END EN ");
}

bool operation_is_plain(const source_operation *operation) {
    return operation->kind == OPERATION_MNEMONIC && strcmp(operation->name, "CALL") != 0;
}

int32_t block_step(const char *line) {
    const char *at = line + strspn(line, " \t#");
    for (size_t words = 0; words < 2 && *at && !strchr(";*", *at); words++) {
        const size_t length = strcspn(at, " \t:;(");
        const source_operation word = operation_at(at, length);
        const bool dotted = *at == '.';
        if (is_among(word.name, " IF IFDEF IFNDEF IFUND MACRO REPT ") ||
            (dotted && is_among(word.name, " DO MA ")))
            return 1;
        if (is_among(word.name, " ENDIF ENDI ENDM ENDR ") ||
            (dotted && is_among(word.name, " FI EM ")))
            return -1;
        if (word.kind != OPERATION_NONE || strncmp(at, "..", 2) == 0)
            break;
        at += length + strspn(at + length, " \t:");
    }
    return 0;
}

operation_agreement operation_agrees(const source_operation *operation, const uint8_t code[2],
                                     size_t *length) {
    if (operation->kind != OPERATION_MNEMONIC)
        return AGREES_NOT;
    const cdp1802_instruction *named = cdp1802_find(operation->name);
    const cdp1802_instruction *found = cdp1802_decode(code[0]);
    if (named && named->opcode == found->opcode) {
        *length = cdp1802_length(found);
        return AGREES_AS_1802;
    }
    const uint16_t word = (uint16_t)(code[0] << 8 | code[1]);
    for (size_t i = 0; i < chip8_instruction_count; i++)
        if (strcmp(chip8_instructions[i].mnemonic, operation->name) == 0 &&
            chip8_matches(chip8_instructions[i].pattern, word)) {
            *length = 2;
            return chip8_instructions[i].language == LANGUAGE_CHIP8X ? AGREES_AS_CHIP8X
                                                                     : AGREES_AS_CHIP8;
        }
    return AGREES_NOT;
}

size_t operation_least_bytes(const source_operation *operation) {
    if (operation->kind != OPERATION_DATA)
        return 0;
    size_t least = 0;
    for (const char *at = operation->operands;; at += 1 + strspn(at + 1, " \t")) {
        const char *closing = *at == '"' || *at == '\'' ? strchr(at + 1, *at) : NULL;
        const char *end = closing ? closing + 1 : at + strcspn(at, " \t,;('\"");
        const bool escaped = memchr(at, '\\', (size_t)(end - at));
        size_t characters = 0;
        for (const char *c = at + 1; closing && c < closing; c++)
            characters += (*c & 0x80) == 0;
        least += closing && !escaped ? characters : end > at;
        at = end;
        if (*at != ',' || escaped)
            return least * (strcmp(operation->name, "DW") == 0 && !closing ? 2 : 1);
    }
}
