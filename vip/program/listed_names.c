#include "vip/program/listed_names.h"

#include <stdlib.h>
#include <string.h>

#include "vip/program/listed_labels.h"
#include "vip/program/listed_table.h"

static uint32_t add_text(source_map *map, const char *path, const listed_lines *listing) {
    byte_list text = {0};
    for (size_t i = 0; i < listing->count; i++) {
        const char *source = listing->lines[i].source;
        if (source)
            bytes_append(&text, source, strlen(source));
        LIST_ADD(text, '\n');
    }
    LIST_ADD(text, '\0');
    const uint32_t file = source_add_file(map, path, (const char *)text.items);
    free(text.items);
    return file;
}

/* RCA's assembler takes bare values as data. Any other word that made bytes is a macro. */
static bool is_data(const listed_line *line) {
    if (line->operation.kind != OPERATION_NONE)
        return line->operation.kind != OPERATION_MNEMONIC;
    const char *word = line->source ? line->label + line->label_length : "";
    word += strspn(word, ": \t");
    return strchr(",#'\"0123456789", *word) != NULL;
}

static void add_spans(source_map *map, uint32_t file, const listed_lines *listing,
                      const program_bytes *program) {
    const asm_language chip8 =
        listing->mnemonics[AGREES_AS_CHIP8X] ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8;
    asm_language language = listing->language;
    for (size_t i = 0; i < listing->count; i++) {
        const listed_line *line = &listing->lines[i];
        /* A macro's first byte can match its namesake in CHIP-8, but hardly its length too. */
        if (line->agreement == AGREES_AS_1802)
            language = LANGUAGE_1802;
        else if (line->agreement && line->size == line->length)
            language = chip8;
        source_add_span(
            map,
            (source_span){
                {file, (uint32_t)i + 1, 0}, line->start, line->size, language, is_data(line)},
            program->values);
    }
}

/* Most sources define R0 to RF, which a debugger has for its registers. */
static bool restates_register(const symbol *s) {
    const char *digits = s->name + 1;
    char *end = NULL;
    return s->kind == SYMBOL_CONSTANT && strchr("Rr", *s->name) && *digits && s->value < 16 &&
           strtol(digits, &end, digits[1] ? 10 : 16) == s->value && !*end;
}

void listed_names_take(listed_names *names, const listed_lines *listing, const line_list *text,
                       const program_bytes *program) {
    names->is_ours = listing->columns.has_bar;
    add_spans(&names->source, add_text(&names->source, names->path, listing), listing, program);
    symbol_table all = {0};
    listed_labels_define(&all, listing);
    listed_table_read(&all, listing, text, &names->source, program);
    for (uint32_t i = 0; i < all.count; i++)
        if (!restates_register(&all.all[i]))
            listed_define(&names->symbols, all.all[i].name, all.all[i].kind, all.all[i].value);
    symbols_free(&all);
}

void listed_names_free(listed_names *names) {
    symbols_free(&names->symbols);
    source_free(&names->source);
}
