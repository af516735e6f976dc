/* The words that tell the assembler what to do. EQU, which needs its label, is in asm.c. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/quoted.h"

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

static int64_t listed_value(assembler *as, int64_t low, int64_t high, const char *what) {
    as->uses_address = false;
    const int64_t value = asm_value_in(as, low, high, what);
    if (as->uses_address && as->line_bytes > 0)
        asm_warn(as, "$ is the address of the line here, but of the item in rcasm; start a new "
                     "line with this item, or use a label");
    return value;
}

static void read_byte_item(assembler *as) {
    if (!asm_at_string(as)) {
        asm_emit(as, listed_value(as, -128, 255, "a byte"));
        return;
    }
    asm_string string;
    asm_read_string(as, &string);
    asm_doubt_string(as, &string);
    for (size_t i = 0; i < string.length; i++)
        asm_emit(as, (unsigned char)string.bytes[i]);
}

static void do_bytes(assembler *as) {
    do
        read_byte_item(as);
    while (asm_accept(as, ','));
}

/* Whether an item starts with four hex digits, or with a label of which no byte is picked. */
static bool is_spelled_as_word(const assembler *as, const char *item) {
    const bool marked = *item == '#' || *item == '$';
    const size_t digits = strspn(item + marked, "0123456789ABCDEFabcdef");
    if (marked || isdigit((unsigned char)*item))
        return digits >= 4 && (marked || toupper((unsigned char)item[digits]) == 'H');
    char name[EXPRESSION_MAX_NAME];
    const size_t length = expression_name_length(item);
    snprintf(name, sizeof name, "%.*s", (int)length, item);
    const symbol *named = asm_symbol(as, name);
    return named && named->kind == SYMBOL_LABEL && item[length] != '.';
}

static void do_constants(assembler *as) {
    do {
        const char *item = skip_blanks(as->at);
        if (is_spelled_as_word(as, item))
            asm_warn(as,
                     "DC makes one byte of '%.*s' here, but two in RCA's syntax; write DB or DW",
                     (int)strcspn(item, ","), item);
        read_byte_item(as);
    } while (asm_accept(as, ','));
}

static void do_words(assembler *as) {
    do
        asm_emit_word(as, listed_value(as, -32768, 65535, "a word"));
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
    asm_string string;
    const char *name = string.bytes;
    if (!asm_at_string(as)) {
        name = as->at;
        as->at = "";
    } else if (!asm_read_string(as, &string) || *skip_blanks(as->at)) {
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
    if (!asm_condition(as))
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
        {"ORG", do_org},       {"DB", do_bytes},  {"BYTE", do_bytes},      {"DC", do_constants},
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
