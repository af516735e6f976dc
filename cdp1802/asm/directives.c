/* The words that tell the assembler what to do. EQU, which needs its label, is in asm.c. */
#include <string.h>

#include "cdp1802/asm/assembler.h"

/* A value that moves the address has to be the same in every pass. */
static uint32_t layout_value(assembler *as, int64_t low, const char *what) {
    const int64_t value = asm_value_in(as, low, ASM_MEMORY_SIZE - 1, what);
    if (as->looked_ahead)
        asm_error(as, "%s cannot depend on a name that is defined later", what);
    as->placed = true;
    return (uint32_t)(as->failed ? low : value);
}

static void advance(assembler *as, uint32_t count) {
    if (as->address + count > ASM_MEMORY_SIZE)
        asm_error(as, "the program runs past address FFFF");
    else
        as->address += count;
}

static void do_org(assembler *as) {
    const uint32_t address = layout_value(as, 0, "an origin");
    if (!as->failed)
        as->address = address;
}

static void do_reserve(assembler *as) {
    advance(as, layout_value(as, 0, "a size"));
}

static void align_to(assembler *as, uint32_t boundary) {
    advance(as, (boundary - as->address % boundary) % boundary);
}

static void do_align(assembler *as) {
    align_to(as, layout_value(as, 1, "an alignment"));
}

static void do_page(assembler *as) {
    align_to(as, 256);
}

/* Reads "text" or 'text', in which a doubled quote stands for one. */
static bool read_string(assembler *as, char text[ASM_MAX_LINE]) {
    const char quote = *as->at;
    size_t length = 0;
    for (as->at++; *as->at && (*as->at != quote || as->at[1] == quote); as->at++) {
        as->at += *as->at == quote;
        text[length++] = *as->at;
    }
    text[length] = '\0';
    if (!asm_accept(as, quote))
        asm_error(as, "the closing %c is missing", quote);
    return !as->failed;
}

static bool at_string(assembler *as) {
    const char *at = as->at = skip_blanks(as->at);
    const bool one_character = at[0] == '\'' && at[1] && at[2] == '\'' && at[3] != '\'';
    return (*at == '"' || *at == '\'') && !one_character;
}

static void do_bytes(assembler *as) {
    do {
        if (at_string(as)) {
            char text[ASM_MAX_LINE];
            read_string(as, text);
            for (const char *c = text; *c; c++)
                asm_emit(as, (unsigned char)*c);
        } else {
            asm_emit(as, asm_value_in(as, -128, 255, "a byte"));
        }
    } while (asm_accept(as, ','));
}

static void do_words(assembler *as) {
    do
        asm_emit_word(as, asm_value_in(as, -32768, 65535, "a word"));
    while (asm_accept(as, ','));
}

static void do_cpu(assembler *as) {
    if (names_equal(as->at, "1802") || names_equal(as->at, "CDP1802"))
        as->language = LANGUAGE_1802;
    else if (names_equal(as->at, "chip8") || names_equal(as->at, "chip-8"))
        as->language = LANGUAGE_CHIP8;
    else if (names_equal(as->at, "chip8x") || names_equal(as->at, "chip-8x"))
        as->language = LANGUAGE_CHIP8X;
    else
        asm_error(as, "the CPU must be 1802, chip8 or chip8x, not '%.40s'", as->at);
    if (!as->placed && as->language != LANGUAGE_1802)
        as->address = as->language == LANGUAGE_CHIP8 ? 0x200 : 0x300;
    as->at = "";
}

static void do_include(assembler *as) {
    char name[ASM_MAX_LINE];
    if (!at_string(as)) {
        snprintf(name, sizeof name, "%s", as->at);
        as->at = "";
    } else if (!read_string(as, name) || *skip_blanks(as->at)) {
        return;
    }
    if (as->include_depth == ASM_MAX_INCLUDE_DEPTH) {
        asm_error(as, "includes are nested more than %d deep; does '%.200s' include itself?",
                  ASM_MAX_INCLUDE_DEPTH, name);
        as->abandoned = true;
        return;
    }
    asm_source source = {0};
    const asm_setup *setup = as->setup;
    const char *problem = setup->include ? setup->include(setup->context, as->file, name, &source)
                                         : "there are no files here";
    if (problem)
        asm_error(as, "cannot include '%.200s': %s", name, problem);
    else
        as->included = source;
}

static void do_assert(assembler *as) {
    const char *condition = as->at;
    if (!asm_value(as))
        asm_error(as, "'%.100s' is false", condition);
}

static void do_end(assembler *as) {
    as->ended = true;
    as->at = ""; /* a start address may follow; the 1802 always starts at 0000 */
}

typedef struct {
    const char *word;
    void (*run)(assembler *as);
} directive;

static const directive *find_directive(const char *word) {
    static const directive directives[] = {
        {"ORG", do_org},       {"DB", do_bytes},  {"BYTE", do_bytes},      {"DC", do_bytes},
        {"TEXT", do_bytes},    {"DW", do_words},  {"WORD", do_words},      {"DS", do_reserve},
        {"BLK", do_reserve},   {"PAGE", do_page}, {"ALIGN", do_align},     {"CPU", do_cpu},
        {"ASSERT", do_assert}, {"END", do_end},   {"INCLUDE", do_include}, {"INCL", do_include},
    };
    for (size_t i = 0; i < sizeof directives / sizeof *directives; i++)
        if (strcmp(directives[i].word, word + (word[0] == '.')) == 0)
            return &directives[i];
    return NULL;
}

bool asm_is_directive(const char *word) {
    return find_directive(word) != NULL;
}

bool asm_directive(assembler *as, const char *word) {
    const directive *found = find_directive(word);
    if (found)
        found->run(as);
    return found != NULL;
}
