#include "cdp1802/asm/expansion.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/keywords.h"
#include "cdp1802/asm/quoted.h"

enum { IS_LOCAL = -1 };

typedef struct {
    symbol_table names; /* each with the index of its argument, or IS_LOCAL */
    const asm_slices *arguments;
    char suffix[16];
    asm_line line;
    char *text; /* NULL while it is only measured */
    size_t length;
} expansion;

void asm_split_list(asm_slices *list, const char *text) {
    list->count = 0;
    for (bool more = *text != '\0'; more; list->count++) {
        const char *start = text = skip_blanks(text);
        const char *end = start;
        for (int32_t depth = 0; *text && (*text != ',' || depth > 0); text = skip_blanks(end)) {
            depth += (*text == '(') - (*text == ')');
            end = asm_skip_token(text);
        }
        if (list->count < ASM_MAX_PARAMETERS)
            list->items[list->count] = (asm_slice){start, (size_t)(end - start)};
        more = *text == ',';
        text += more;
    }
}

/* Takes the first line off the body. A line that is too long was an error where it was written. */
static bool take_line(asm_slice *body, char line[ASM_MAX_LINE]) {
    if (body->length == 0)
        return false;
    const size_t length = strcspn(body->start, "\n");
    snprintf(line, ASM_MAX_LINE, "%.*s", length < ASM_MAX_LINE ? (int)length : 0, body->start);
    body->start += length + 1;
    body->length -= length + 1;
    return true;
}

/* Steps over a token. `$a`, `.a` and the start of `A.1(x)` are one each, and so are no use of `a`.
 */
static const char *skip_piece(const char *at) {
    if (*at == '.' && expression_name_length(at))
        return at + expression_name_length(at);
    if (*at == '$' || *at == '#')
        return at + 1 + expression_word_length(at + 1);
    if (toupper((unsigned char)*at) == 'A' &&
        (!strncmp(at + 1, ".0(", 3) || !strncmp(at + 1, ".1(", 3)))
        return at + 4;
    return asm_skip_token(at);
}

static bool copy_name(char name[EXPRESSION_MAX_NAME], const char *start, size_t length) {
    if (length >= EXPRESSION_MAX_NAME)
        return false;
    memcpy(name, start, length);
    name[length] = '\0';
    return true;
}

static void add_name(expansion *e, asm_slice written, int64_t value) {
    char name[EXPRESSION_MAX_NAME];
    symbol *added =
        copy_name(name, written.start, written.length) ? symbols_add(&e->names, name) : NULL;
    if (added)
        added->value = value;
}

static void add_locals(expansion *e, const asm_instruction_set *const *sets, asm_slice body) {
    const asm_line *line = &e->line;
    for (char text[ASM_MAX_LINE]; take_line(&body, text);) {
        if (*skip_blanks(text) != '.')
            continue;
        asm_split_line(&e->line, sets, text, strlen(text));
        const bool is_directive = asm_has_bare_label(line) && (asm_keyword_of(line->label) ||
                                                               names_equal(line->label, ".INCBIN"));
        if (line->label[0] && !is_directive)
            add_name(e, (asm_slice){line->label, strlen(line->label)}, IS_LOCAL);
    }
}

static void put(expansion *e, const char *start, size_t length) {
    if (e->text)
        memcpy(e->text + e->length, start, length);
    e->length += length;
}

static void put_line(expansion *e, const char *line) {
    const char *comment = asm_find_comment(line);
    const char *at = line;
    for (const char *end = NULL; at < comment; at = end) {
        end = skip_piece(at);
        /* In `outer.local`, the second part is not this body's. */
        const bool is_joined = at > line && expression_word_length(at - 1) > 0;
        char name[EXPRESSION_MAX_NAME];
        const symbol *found = !is_joined && copy_name(name, at, (size_t)(end - at))
                                  ? symbols_find(&e->names, name)
                                  : NULL;
        if (found && found->value != IS_LOCAL)
            put(e, e->arguments->items[found->value].start,
                e->arguments->items[found->value].length);
        else
            put(e, at, (size_t)(end - at));
        if (found && found->value == IS_LOCAL)
            put(e, e->suffix, strlen(e->suffix));
    }
    put(e, at, strlen(at));
    put(e, "\n", 1);
}

static void put_body(expansion *e, asm_slice body, size_t most) {
    e->length = 0;
    for (char line[ASM_MAX_LINE]; e->length <= most && take_line(&body, line);)
        put_line(e, line);
}

char *asm_expand(const asm_instruction_set *const *sets, asm_slice body,
                 const asm_slices *parameters, const asm_slices *arguments, uint32_t number,
                 size_t most) {
    expansion e = {.arguments = arguments};
    snprintf(e.suffix, sizeof e.suffix, "__%u", number);
    for (size_t i = 0; i < parameters->count; i++)
        add_name(&e, parameters->items[i], (int64_t)i);
    add_locals(&e, sets, body);
    put_body(&e, body, most);
    e.text = e.length <= most ? calloc(e.length + 1, 1) : NULL;
    if (e.text)
        put_body(&e, body, most);
    symbols_free(&e.names);
    return e.text;
}

static bool is_name(const char *wanted, const char *start, size_t length) {
    char name[EXPRESSION_MAX_NAME];
    return copy_name(name, start, length) && names_equal(name, wanted);
}

static bool has_word(const char *wanted, const char *at, const char *end) {
    for (size_t length = 0; at < end; at += length ? length : 1)
        if (is_name(wanted, at, length = expression_word_length(at)))
            return true;
    return false;
}

/* Whether `>x`, `x.1`, `-x`, `x*2` or the like is written round the name from `start` to `end`. */
static bool is_bound_tightly(const char *line, const char *start, const char *end) {
    const char *before = start;
    while (before > line && isspace((unsigned char)before[-1]))
        before--;
    const char *after = skip_blanks(end);
    const bool takes_high_byte =
        (start > line + 1 && start[-1] == '>' && strchr(" \t,(", start[-2])) ||
        strncmp(after, ".1", 2) == 0;
    return takes_high_byte || (before > line && strchr("*/%-~", before[-1])) ||
           (*after && strchr("*/%", *after));
}

name_use asm_use_of(asm_slice name, asm_slice body) {
    char wanted[EXPRESSION_MAX_NAME] = "";
    copy_name(wanted, name.start, name.length);
    name_use use = {0};
    char line[ASM_MAX_LINE];
    for (uint32_t number = 1; take_line(&body, line); number++) {
        const char *comment = asm_find_comment(line);
        for (const char *at = line, *end = NULL; at < comment; at = end) {
            end = skip_piece(at);
            use.is_in_string |= strchr("\"'", end[-1]) && has_word(wanted, at, end);
            if (!is_name(wanted, at, (size_t)(end - at)))
                continue;
            use.is_in_code = true;
            if (!use.tight_line && is_bound_tightly(line, at, end))
                use.tight_line = number;
        }
    }
    return use;
}

bool asm_is_sum(asm_slice argument) {
    int32_t depth = 0;
    for (const char *at = argument.start; at < argument.start + argument.length;
         at = asm_skip_token(at)) {
        depth += (*at == '(') - (*at == ')');
        if (at > argument.start && depth == 0 && strchr("+-&|^<>", *at))
            return true;
    }
    return false;
}
