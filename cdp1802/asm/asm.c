/* The passes, and what is done with each line. */
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/doubts.h"

enum { MAX_LAYOUT_PASSES = 8, LISTED_BYTES_PER_LINE = 4 };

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

static void define_label(assembler *as, const asm_line *line) {
    if (line->label[0] != '.')
        snprintf(as->outer_label, sizeof as->outer_label, "%.63s", line->label);
    asm_define(as, line->label, SYMBOL_LABEL, as->address, *line->statement ? "" : line->comment);
    as->placed = true;
}

static void read_operation(assembler *as, const char *word) {
    const bool native = as->language == LANGUAGE_1802;
    if (asm_directive(as, word) ||
        (native ? asm_1802_instruction(as, word) : asm_chip8_instruction(as, word)))
        return;
    if (asm_is_operation(word))
        asm_error(as, "'%s' needs 'cpu %s' before it", word, native ? "chip8" : "1802");
    else
        asm_error(as, "unknown instruction '%s'", word);
}

static void read_statement(assembler *as, const asm_line *line) {
    as->at = line->operands;
    if (line->equates)
        equate(as, line->label);
    else if (line->label[0])
        define_label(as, line);
    if (line->word[0])
        read_operation(as, line->word);
    if (*skip_blanks(as->at))
        asm_error(as, "unexpected '%.40s'", skip_blanks(as->at));
    as->at = "";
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

static void read_source(assembler *as, asm_source source);

static void read_included(assembler *as) {
    const asm_source source = as->included;
    as->included = (asm_source){0};
    as->include_depth++;
    read_source(as, source);
    as->include_depth--;
    as->line_bytes = 0;
}

static void read_line(assembler *as, const char *text, size_t length) {
    as->failed = as->warned = as->unresolved = as->looked_ahead = false;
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
    asm_line line;
    asm_split_line(&line, text, length);
    if (as->first_pass)
        asm_note_habits(as->habits, &line);
    read_statement(as, &line);
    if (as->final_pass) {
        asm_doubt_dropped_text(as, &line);
        asm_doubt_numbers(as, &line);
        asm_doubt_labels(as, &line);
    }
    if (as->included.text)
        read_included(as);
    if (as->final_pass && as->setup->listing)
        list_line(as, text, length);
}

/* False once there is no reason to look further. */
static bool look_past_end(assembler *as, const char *text, size_t length) {
    /* A file may be included many times over, so this work has a limit too. */
    as->bytes_past_end += length + 1;
    if (!as->final_pass || as->bytes_past_end > (size_t)ASM_MAX_MEGABYTES << 20)
        return false;
    asm_line line;
    asm_split_line(&line, text, length < ASM_MAX_LINE ? length : ASM_MAX_LINE - 1);
    as->warned = false;
    asm_doubt_line_past_end(as, &line);
    return !as->warned;
}

static void read_source(assembler *as, asm_source source) {
    const char *outer_file = as->file;
    const uint32_t outer_line = as->line;
    as->file = source.name;
    as->line = 0;
    for (const char *text = source.text; *text && !as->abandoned;) {
        const size_t length = strcspn(text, "\n");
        as->line++;
        if (!as->ended)
            read_line(as, text, length);
        else if (!look_past_end(as, text, length))
            break;
        text += length + (text[length] == '\n');
    }
    as->ended = false; /* END ends only its own file */
    as->file = outer_file;
    as->line = outer_line;
}

static void run_pass(assembler as) {
    read_source(&as, (asm_source){as.setup->name, as.setup->text});
}

assembly *assemble(const asm_setup *setup) {
    assembly *result = calloc(1, sizeof *result);
    if (!result)
        return NULL;
    asm_habits habits = {0};
    assembler start = {.setup = setup,
                       .habits = &habits,
                       .result = result,
                       .first_pass = true,
                       .language = setup->language,
                       .address = setup->origin,
                       .placed = setup->origin != 0};
    /* The first pass is repeated for as long as it resolves EQUs that use later names. */
    uint32_t passes = 0;
    uint32_t known = 0;
    do {
        known = result->symbols.count;
        run_pass(start);
        start.first_pass = false;
    } while (result->symbols.count > known && ++passes < MAX_LAYOUT_PASSES);
    start.final_pass = true;
    run_pass(start);
    return result;
}

void assembly_free(assembly *result) {
    if (result)
        symbols_free(&result->symbols);
    free(result);
}
