#include "cdp1802/asm/directives.h"

#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/quoted.h"

/* A value that moves the address has to be the same in every pass. */
static void refuse_looking_ahead(asm_course *c, const char *what) {
    if (c->in->looked_ahead)
        asm_error(c->in->log, "%s cannot depend on a name that is defined later", what);
}

static uint32_t layout_value(asm_course *c, int64_t low, const char *what) {
    const int64_t value = asm_value_in(c->in, low, ASM_MEMORY_SIZE - 1, what);
    refuse_looking_ahead(c, what);
    c->out->placed = true;
    return (uint32_t)(c->in->log->failed ? low : value);
}

static void advance(asm_course *c, uint32_t count) {
    if (c->out->address + count > ASM_MEMORY_SIZE)
        asm_error(c->in->log, "the program runs past address FFFF");
    else
        c->out->address += count;
}

static void do_org(asm_course *c) {
    const uint32_t address = layout_value(c, 0, "an origin");
    if (!c->in->log->failed)
        c->out->address = address;
}

static void do_reserve(asm_course *c) {
    advance(c, layout_value(c, 0, "a size"));
}

static void align_to(asm_course *c, uint32_t boundary) {
    advance(c, (boundary - c->out->address % boundary) % boundary);
}

static void do_align(asm_course *c) {
    align_to(c, layout_value(c, 1, "an alignment"));
}

static void do_page(asm_course *c) {
    align_to(c, 256);
}

static int64_t listed_value(asm_course *c, int64_t low, int64_t high, const char *what) {
    c->in->uses_address = false;
    const int64_t value = asm_value_in(c->in, low, high, what);
    if (c->in->uses_address && c->out->line_bytes > 0)
        asm_warn(c->in->log,
                 "$ is the address of the line here, but of the item in rcasm; start a new "
                 "line with this item, or use a label");
    return value;
}

static void read_byte_item(asm_course *c) {
    if (!asm_at_string(c->in)) {
        asm_emit(c->out, listed_value(c, -128, 255, "a byte"));
        return;
    }
    asm_string string;
    asm_read_string(c->in, &string);
    asm_doubt_string(c->in, &string);
    for (size_t i = 0; i < string.length; i++)
        asm_emit(c->out, (unsigned char)string.bytes[i]);
}

static void do_bytes(asm_course *c) {
    do
        read_byte_item(c);
    while (asm_accept(c->in, ','));
}

/* Whether an item starts with four hex digits, or with a label of which no byte is picked. */
static bool is_spelled_as_word(const asm_scope *scope, const char *item) {
    const bool marked = *item == '#' || *item == '$';
    const size_t digits = strspn(item + marked, "0123456789ABCDEFabcdef");
    if (marked || isdigit((unsigned char)*item))
        return digits >= 4 && (marked || toupper((unsigned char)item[digits]) == 'H');
    char name[EXPRESSION_MAX_NAME];
    const size_t length = expression_name_length(item);
    snprintf(name, sizeof name, "%.*s", (int)length, item);
    const symbol *named = asm_symbol(scope, name);
    return named && named->kind == SYMBOL_LABEL && item[length] != '.';
}

static void do_constants(asm_course *c) {
    do {
        const char *item = skip_blanks(c->in->at);
        if (is_spelled_as_word(c->in->scope, item))
            asm_warn(c->in->log,
                     "DC makes one byte of '%.*s' here, but two in RCA's syntax; write DB or DW",
                     (int)strcspn(item, ","), item);
        read_byte_item(c);
    } while (asm_accept(c->in, ','));
}

static void do_words(asm_course *c) {
    do
        asm_emit_word(c->out, listed_value(c, -32768, 65535, "a word"));
    while (asm_accept(c->in, ','));
}

static void do_cpu(asm_course *c) {
    const asm_instruction_set *const *sets = c->setup->sets;
    char choices[ASM_MAX_MESSAGE] = "";
    uint32_t i = 0;
    for (; sets[i] && !names_equal(c->in->at, sets[i]->name) &&
           !names_equal(c->in->at, sets[i]->alias);
         i++) {
        const size_t used = strlen(choices);
        snprintf(choices + used, sizeof choices - used, "%s%s",
                 i == 0        ? ""
                 : sets[i + 1] ? ", "
                               : " or ",
                 sets[i]->name);
    }
    if (sets[i])
        c->language = i;
    else
        asm_error(c->in->log, "the CPU must be %s, not '%.40s'", choices, c->in->at);
    if (!c->out->placed && sets[c->language]->origin)
        c->out->address = sets[c->language]->origin;
    c->in->at = "";
}

/* A name in quotes, or else all up to one of the characters of `enders`. */
static bool read_file_name(asm_course *c, asm_string *name, const char *enders) {
    if (asm_at_string(c->in))
        return asm_read_string(c->in, name);
    const char *start = c->in->at;
    c->in->at += strcspn(start, enders);
    asm_point(c->in->log, start, c->in->at);
    snprintf(name->bytes, sizeof name->bytes, "%.*s", (int)(c->in->at - start), start);
    return true;
}

static const char *this_file(const asm_course *c) {
    return source_path(&c->in->log->result->source, c->in->log->place.file);
}

static const char NO_FILES[] = "there are no files here";

static void do_include(asm_course *c) {
    asm_string string;
    const char *name = string.bytes;
    if (!read_file_name(c, &string, "") || *skip_blanks(c->in->at))
        return;
    if (c->include_depth == ASM_MAX_INCLUDE_DEPTH) {
        asm_error(c->in->log,
                  "includes are nested more than %d deep; does '%.200s' include itself?",
                  ASM_MAX_INCLUDE_DEPTH, name);
        c->abandoned = true;
        return;
    }
    asm_source source = {0};
    const asm_setup *setup = c->setup;
    const char *problem =
        setup->include ? setup->include(setup->context, this_file(c), name, &source) : NO_FILES;
    if (problem)
        asm_error(c->in->log, "cannot include '%.200s': %s", name, problem);
    else
        c->included = source;
}

/* After a comma, a number of bytes up to `most`; without one, `usual`. */
static size_t read_extent(asm_course *c, size_t usual, size_t most, const char *what) {
    if (!asm_accept(c->in, ','))
        return usual;
    const int64_t value = asm_value_in(c->in, 0, (int64_t)most, what);
    refuse_looking_ahead(c, what);
    return (size_t)value;
}

static void do_incbin(asm_course *c) {
    asm_string name;
    if (!read_file_name(c, &name, ","))
        return;
    asm_binary file = {0};
    const asm_setup *setup = c->setup;
    const char *problem =
        setup->include_binary
            ? setup->include_binary(setup->context, this_file(c), name.bytes, &file)
            : NO_FILES;
    if (problem) {
        asm_error(c->in->log, "cannot include '%.200s': %s", name.bytes, problem);
        return;
    }
    const size_t start = read_extent(c, 0, file.size, "the offset");
    const size_t count = read_extent(c, file.size - start, file.size - start, "the length");
    for (size_t i = 0; i < count && !c->in->log->failed; i++)
        asm_emit(c->out, file.bytes[start + i]);
}

static void do_assert(asm_course *c) {
    const char *condition = c->in->at;
    if (!asm_condition(c->in))
        asm_error(c->in->log, "'%.100s' is false", condition);
}

static void do_end(asm_course *c) {
    c->ended = true;
    c->in->at = ""; /* a start address may follow; the 1802 always starts at 0000 */
}

typedef struct {
    const char *word;
    void (*run)(asm_course *c);
} directive;

static const directive directives[] = {
    {"ORG", do_org},       {"DB", do_bytes},  {"BYTE", do_bytes},      {"DC", do_constants},
    {"TEXT", do_bytes},    {"DW", do_words},  {"WORD", do_words},      {"DS", do_reserve},
    {"BLK", do_reserve},   {"PAGE", do_page}, {"ALIGN", do_align},     {"CPU", do_cpu},
    {"ASSERT", do_assert}, {"END", do_end},   {"INCLUDE", do_include}, {"INCL", do_include},
    {"INCBIN", do_incbin}};

enum { DIRECTIVE_COUNT = sizeof directives / sizeof *directives };

static const directive *find_directive(const char *word) {
    for (size_t i = 0; i < DIRECTIVE_COUNT; i++)
        if (strcmp(directives[i].word, word + (word[0] == '.')) == 0)
            return &directives[i];
    return NULL;
}

void asm_offer_directives(asm_spelling *spelling) {
    for (size_t i = 0; i < DIRECTIVE_COUNT; i++)
        spelling_offer(spelling, directives[i].word);
}

bool asm_is_directive(const char *word) {
    const directive *found = find_directive(word);
    return found && found->run != do_incbin;
}

bool asm_directive(asm_course *course, const char *word) {
    const directive *found = find_directive(word);
    if (found)
        found->run(course);
    return found != NULL;
}
