/* The passes, and the parts of a line: label, word, operands, comment. */
#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/assembler.h"
#include "cdp1802/opcodes.h"

enum { MAX_LAYOUT_PASSES = 8, LISTED_BYTES_PER_LINE = 4, WORD_SIZE = 2 * EXPRESSION_MAX_NAME };

void asm_error(assembler *as, const char *format, ...) {
    assembly *result = as->result;
    if (as->final_pass && !as->failed && result->error_count++ < ASM_MAX_ERRORS) {
        char *text = result->errors[result->error_count - 1];
        const size_t size = sizeof *result->errors;
        const size_t used = (size_t)snprintf(text, size, "%.200s:%u: ", as->file, as->line);
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(text + used, size - used, format, arguments);
        va_end(arguments);
    }
    as->failed = true;
}

void asm_emit(assembler *as, int64_t byte) {
    assembly *result = as->result;
    if (as->address >= ASM_MEMORY_SIZE) {
        asm_error(as, "the program runs past address FFFF");
        return;
    }
    if (as->final_pass) {
        if (result->filled[as->address])
            asm_error(as, "address %04X is already filled", as->address);
        result->memory[as->address] = (uint8_t)byte;
        result->filled[as->address] = true;
        if (result->end == 0 || as->address < result->start) {
            result->start = as->address;
            result->first_language = as->language;
        }
        if (as->address >= result->end)
            result->end = as->address + 1;
    }
    as->address++;
    as->line_bytes++;
    as->placed = true;
}

void asm_emit_word(assembler *as, int64_t word) {
    asm_emit(as, word >> 8);
    asm_emit(as, word);
}

/* Cuts off a comment, begun by `;` or RCA's `..`, and trailing blanks. Returns the comment. */
static const char *split_comment(char *line) {
    char quote = 0;
    char *at = line;
    if (line[0] != '*') /* a star in the first column makes the whole line a comment */
        for (; *at && (quote || (*at != ';' && strncmp(at, "..", 2) != 0)); at++)
            if (*at == quote || (!quote && (*at == '"' || *at == '\'')))
                quote = (char)(quote ? 0 : *at);
    const char *comment = *at ? skip_blanks(at + (*at == '.' ? 2 : 1)) : "";
    while (at > line && isspace((unsigned char)at[-1]))
        at--;
    *at = '\0';
    return comment;
}

/* Copies the name that comes next, and returns what follows it. */
static const char *copy_word(const char *at, char word[WORD_SIZE], bool upper_case) {
    const size_t length = expression_name_length(at);
    snprintf(word, WORD_SIZE, "%.*s", (int)length, at);
    for (char *c = word; upper_case && *c; c++)
        *c = (char)toupper((unsigned char)*c);
    return skip_blanks(at + length);
}

static bool is_operation(const char *word) {
    return asm_is_directive(word) || cdp1802_find(word) || asm_is_chip8_mnemonic(word);
}

/* What follows EQU or `=`, if that comes next; else NULL. */
static const char *after_equate(const char *at) {
    char word[WORD_SIZE];
    const char *rest = copy_word(at, word, true);
    if (strcmp(word + (word[0] == '.'), "EQU") == 0)
        return rest;
    return *at == '=' ? skip_blanks(at + 1) : NULL;
}

static void equate(assembler *as, const char *name) {
    const int32_t v = asm_v_register(as, as->at);
    if (v >= 0) {
        asm_define(as, name, SYMBOL_V_REGISTER, v, "");
        as->at = "";
        return;
    }
    const int64_t value = asm_value(as);
    if (!as->unresolved)
        asm_define(as, name, SYMBOL_CONSTANT, value, "");
}

/* A label ends in a colon, comes before EQU, or starts in the first column and is no mnemonic. */
static void read_label(assembler *as, const char *line, const char *comment) {
    char name[WORD_SIZE];
    char word[WORD_SIZE];
    const char *rest = copy_word(as->at, name, false);
    copy_word(as->at, word, true);
    const bool colon = *rest == ':';
    rest = skip_blanks(rest + colon);
    const char *value = after_equate(rest);
    if (!name[0] || !(colon || value || (as->at == line && !is_operation(word))))
        return;
    as->at = value ? value : rest;
    if (value) {
        equate(as, name);
        return;
    }
    if (name[0] != '.')
        snprintf(as->outer_label, sizeof as->outer_label, "%.63s", name);
    asm_define(as, name, SYMBOL_LABEL, as->address, *rest ? "" : comment);
    as->placed = true;
}

static void read_operation(assembler *as) {
    char word[WORD_SIZE];
    as->at = copy_word(as->at, word, true);
    const bool native = as->language == LANGUAGE_1802;
    if (!word[0] || asm_directive(as, word) ||
        (native ? asm_1802_instruction(as, word) : asm_chip8_instruction(as, word)))
        return;
    if (is_operation(word))
        asm_error(as, "'%s' needs 'cpu %s' before it", word, native ? "chip8" : "1802");
    else
        asm_error(as, "unknown instruction '%s'", word);
}

static void list_line(const assembler *as, const char *text, size_t length) {
    FILE *file = as->setup->listing;
    uint32_t i = 0;
    do {
        char bytes[4 * LISTED_BYTES_PER_LINE] = "";
        for (size_t j = 0; j < LISTED_BYTES_PER_LINE && i + j < as->line_bytes; j++)
            snprintf(bytes + 3 * j, 4, "%02X ", as->result->memory[as->line_address + i + j]);
        if (as->line_bytes)
            fprintf(file, "%04X  %-12s", as->line_address + i, bytes);
        else
            fprintf(file, "%18s", "");
        fprintf(file, " | %.*s\n", i == 0 ? (int)length : 0, text);
        i += LISTED_BYTES_PER_LINE;
    } while (i < as->line_bytes);
}

static bool is_within_limits(assembler *as, size_t line_length) {
    if (++as->statement > ASM_MAX_LINES)
        asm_error(as, "the source has more than %d lines", ASM_MAX_LINES);
    else if ((as->bytes_read += line_length) > (size_t)ASM_MAX_MEGABYTES << 20)
        asm_error(as, "the source has more than %d MB", ASM_MAX_MEGABYTES);
    return !as->failed;
}

static void read_line(assembler *as, const char *text, size_t length) {
    as->failed = as->unresolved = as->looked_ahead = false;
    as->line_address = as->address;
    as->line_bytes = 0;
    if (!is_within_limits(as, length)) {
        as->abandoned = true;
        return;
    }
    if (length >= ASM_MAX_LINE) {
        asm_error(as, "the line is longer than %d characters", ASM_MAX_LINE - 1);
        return;
    }
    char line[ASM_MAX_LINE];
    memcpy(line, text, length);
    line[length] = '\0';
    const char *comment = split_comment(line);
    as->at = skip_blanks(line);
    read_label(as, line, comment);
    read_operation(as);
    if (*skip_blanks(as->at))
        asm_error(as, "unexpected '%.40s'", skip_blanks(as->at));
    as->at = "";
    if (as->final_pass && as->setup->listing)
        list_line(as, text, length);
}

void asm_read_source(assembler *as, asm_source source) {
    const char *outer_file = as->file;
    const uint32_t outer_line = as->line;
    as->file = source.name;
    as->line = 0;
    for (const char *text = source.text; *text && !as->ended && !as->abandoned;) {
        const size_t length = strcspn(text, "\n");
        as->line++;
        read_line(as, text, length);
        text += length + (text[length] == '\n');
    }
    as->ended = false; /* END ends only its own file */
    as->file = outer_file;
    as->line = outer_line;
}

static void run_pass(const asm_setup *setup, assembly *result, bool final_pass) {
    assembler as = {.setup = setup,
                    .result = result,
                    .final_pass = final_pass,
                    .language = setup->language,
                    .address = setup->origin,
                    .placed = setup->origin != 0};
    asm_read_source(&as, (asm_source){setup->name, setup->text});
}

assembly *assemble(const asm_setup *setup) {
    assembly *result = calloc(1, sizeof *result);
    if (!result)
        return NULL;
    /* The first pass is repeated for as long as it resolves EQUs that use later names. */
    uint32_t passes = 0;
    uint32_t known = 0;
    do {
        known = result->symbols.count;
        run_pass(setup, result, false);
    } while (result->symbols.count > known && ++passes < MAX_LAYOUT_PASSES);
    run_pass(setup, result, true);
    return result;
}

void assembly_free(assembly *result) {
    if (result)
        symbols_free(&result->symbols);
    free(result);
}
