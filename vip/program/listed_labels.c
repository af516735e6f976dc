#include "vip/program/listed_labels.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

listed_name listed_name_of(const char *text, size_t length) {
    listed_name name = {""};
    for (size_t i = 0; i < length && length < sizeof name.text; i++)
        name.text[i] = (char)(isalnum((unsigned char)text[i]) || text[i] == '.' ? text[i] : '_');
    return name;
}

void listed_define(symbol_table *symbols, const char *name, symbol_kind kind, int64_t value) {
    symbol *added = *name && !symbols_find(symbols, name) ? symbols_add(symbols, name) : NULL;
    if (added) {
        added->kind = kind;
        added->value = value;
    }
}

typedef struct {
    bool is_known;
    uint32_t address;
} location;

/* What the lines from one on tell of it. */
typedef struct {
    location next;   /* of the next bytes, if nothing moves the address before them */
    bool is_skipped; /* code without bytes comes first: it is in a macro's text, or a false IF */
} outlook;

static outlook *look_ahead(const listed_lines *listing) {
    outlook *outlooks = allocate(listing->count, sizeof *outlooks);
    outlook seen = {0};
    for (size_t i = listing->count; i-- > 0; outlooks[i] = seen) {
        const listed_line *line = &listing->lines[i];
        if (line->size > 0)
            seen = (outlook){{true, line->start}, false};
        else if (line->operation.kind == OPERATION_MOVE)
            seen = (outlook){0};
        else if (is_instruction(listing, line) || line->operation.kind == OPERATION_DATA)
            seen.is_skipped = true;
        else if (line->source && block_step(line->source) > 0)
            seen.is_skipped = false;
    }
    return outlooks;
}

typedef struct {
    symbol_table *symbols;
    location here;
    listed_name outer;      /* the label that local ones belong to */
    bool is_ours;           /* so its expressions are read in our way */
    bool shows_values;      /* beside its equates */
    bool values_as_address; /* in that column */
} walk;

static bool look_up(void *context, const char *name, int64_t *value) {
    const walk *w = context;
    const symbol *found = symbols_find(w->symbols, name);
    const bool is_register = strchr("Rr", *name) && hex_digit(name[1]) >= 0 && !name[2];
    *value = found ? found->value : is_register ? hex_digit(name[1]) : (int64_t)w->here.address;
    return found || is_register || (strcmp(name, "$") == 0 && w->here.is_known);
}

/* Only for what the listing does not show, and only if every assembler would read it alike. */
static bool evaluate(walk *w, const char *text, int64_t *value) {
    for (expression_reading reading = 0; reading < (w->is_ours ? 1 : READING_COUNT); reading++) {
        const expression result = expression_evaluate(
            &(expression_scope){.reading = reading, .context = w, .lookup = look_up}, text);
        if (result.error[0] || !strchr(";.", *result.end) || (reading && result.value != *value))
            return false;
        *value = result.value;
    }
    return true;
}

static listed_name full_name(const walk *w, const char *label, size_t length) {
    if (!strchr(".@", *label))
        return listed_name_of(label, length);
    char text[2 * EXPRESSION_MAX_NAME] = "";
    text_append(text, sizeof text, "%s.%.*s", w->outer.text, (int)length - 1, label + 1);
    return listed_name_of(text, strlen(text));
}

static void define_equate(walk *w, const listed_line *line) {
    const char *label = line->label;
    size_t length = line->label_length;
    const char *operand = line->operation.operands;
    if (length == 0) { /* .EQU name, value */
        label = operand;
        length = expression_name_length(operand);
        operand += length + strspn(operand + length, ", \t");
    }
    const listed_name name = length ? full_name(w, label, length) : (listed_name){""};
    const bool is_in_column = w->values_as_address && line->has_address;
    int64_t value = line->has_value ? line->value : line->address;
    if (strchr("Vv", *operand) && *operand && expression_name_length(operand) == 2 &&
        hex_digit(operand[1]) >= 0 && !w->shows_values)
        listed_define(w->symbols, name.text, SYMBOL_REGISTER, hex_digit(operand[1]));
    else if (line->has_value || is_in_column || (!w->shows_values && evaluate(w, operand, &value)))
        listed_define(w->symbols, name.text,
                      *operand && strchr("$*", *operand) && strchr(" \t;", operand[1])
                          ? SYMBOL_LABEL
                          : SYMBOL_CONSTANT,
                      value);
}

static void follow_move(walk *w, const source_operation *operation) {
    const bool is_absolute = strcmp(operation->name, "ORG") == 0;
    const bool is_relative = strcmp(operation->name, "DS") == 0 && w->here.is_known;
    int64_t value = 0;
    const bool is_known = (is_absolute || is_relative) && evaluate(w, operation->operands, &value);
    w->here = (location){is_known, (uint32_t)value + (is_relative ? w->here.address : 0)};
}

static void define_label(walk *w, const listed_line *line, const outlook *ahead) {
    const listed_name name = full_name(w, line->label, line->label_length);
    const location at = ahead->next.is_known && !line->has_address ? ahead->next : w->here;
    const bool names_macro =
        strcmp(line->operation.name, "MACRO") == 0 || strcmp(line->operation.name, "MA") == 0;
    if (!strchr(".@", *line->label))
        w->outer = name;
    if (at.is_known && !ahead->is_skipped && !names_macro)
        listed_define(w->symbols, name.text, SYMBOL_LABEL, at.address);
}

static void walk_line(walk *w, const listed_line *line, const outlook *ahead) {
    if (line->operation.kind == OPERATION_EQUATE) {
        if (line->has_address && !w->values_as_address)
            w->here = (location){true, line->address};
        define_equate(w, line);
        return;
    }
    if (line->size > 0 || (line->has_address && line->count == 0))
        w->here = (location){true, line->size > 0 ? line->start : line->address};
    if (line->label_length > 0)
        define_label(w, line, ahead);
    w->here.address += line->size;
    if (line->operation.kind == OPERATION_MOVE && line->size == 0)
        follow_move(w, &line->operation);
}

/* Beside an equate, some listings have the current address, and others the value. */
static void learn_habits(walk *w, const listed_lines *listing) {
    location here = {true, 0};
    for (size_t i = 0; i < listing->count; i++) {
        const listed_line *line = &listing->lines[i];
        if (line->operation.kind == OPERATION_EQUATE) {
            w->shows_values |= line->has_value;
            w->values_as_address |=
                line->has_address && here.is_known && line->address != here.address;
            here = line->has_address ? (location){true, line->address} : here;
        } else if (line->has_address || line->count > 0) {
            here = (location){line->operation.kind != OPERATION_MOVE,
                              line->address + (uint32_t)line->count};
        }
    }
    w->values_as_address &= !w->shows_values;
    w->shows_values |= w->values_as_address;
}

void listed_labels_define(symbol_table *symbols, const listed_lines *listing) {
    outlook *outlooks = look_ahead(listing);
    walk start = {.symbols = symbols, .is_ours = listing->columns.has_bar};
    learn_habits(&start, listing);
    for (int pass = 0; pass < 2; pass++) { /* an equate may use a later name */
        walk w = start;
        for (size_t i = 0; i < listing->count; i++)
            walk_line(&w, &listing->lines[i], &outlooks[i]);
    }
    free(outlooks);
}
