/* A user's own table of figures. docs/formats.md describes its columns. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"
#include "vip/timing/compare.h"
#include "vip/timing/csv.h"

enum { MOST_TITLE_LINES = 50, MOST_ROWS = 100000, ABSENT = CSV_MAX_FIELDS };

typedef enum {
    COLUMN_SET,
    COLUMN_OPCODE,
    COLUMN_CASE,
    COLUMN_SOURCE,
    COLUMN_CYCLES,
    COLUMN_MICROSECONDS,
    COLUMNS
} column;

/* The earlier a heading in its list, the more it is preferred. */
static const char *const headings[COLUMNS] = {"set",
                                              "opcode,op,instruction",
                                              "case,condition",
                                              "source",
                                              "cycles,machinecycles,documented,measured,expected",
                                              "us,microseconds,timeus"};

typedef struct {
    csv_reader csv;
    size_t columns[COLUMNS];
} table;

/* Letters and digits alone, in lower case, with u for a micro sign in whatever code page. */
static void simplify(const char *text, char simple[CSV_FIELD_SIZE]) {
    for (; *text; text++)
        if (isalnum((unsigned char)*text))
            *simple++ = (char)tolower((unsigned char)*text);
        else if ((uint8_t)*text > 0x7F && tolower((uint8_t)text[1]) == 's' &&
                 !isalpha((uint8_t)text[2]))
            *simple++ = 'u';
    *simple = '\0';
}

static bool read_headings(table *t) {
    for (column c = 0; c < COLUMNS; c++) {
        t->columns[c] = ABSENT;
        char wanted[32];
        for (const char *list = headings[c];
             t->columns[c] == ABSENT && next_list_item(&list, wanted, sizeof wanted);)
            for (size_t i = t->csv.count; i-- > 0;) {
                char simple[CSV_FIELD_SIZE];
                simplify(t->csv.fields[i], simple);
                if (strcmp(simple, wanted) == 0)
                    t->columns[c] = i;
            }
    }
    return t->columns[COLUMN_OPCODE] != ABSENT &&
           (t->columns[COLUMN_CYCLES] != ABSENT || t->columns[COLUMN_MICROSECONDS] != ABSENT);
}

/* The separator is whichever one makes a row of headings appear. */
static bool find_headings(table *t, const char *text) {
    for (const char *separator = ",;\t|"; *separator; separator++) {
        t->csv = (csv_reader){.at = text, .separator = *separator};
        while (t->csv.line < MOST_TITLE_LINES && csv_next(&t->csv))
            if (read_headings(t))
                return true;
    }
    return false;
}

static const char *field(const table *t, column c) {
    return t->columns[c] < t->csv.count ? t->csv.fields[t->columns[c]] : "";
}

/* A mark before exactly three digits groups thousands; any other point or comma is a decimal one.
 */
static bool parse_number(const char *text, bool whole, double *value) {
    char plain[CSV_FIELD_SIZE];
    size_t length = 0;
    text += *text == '+';
    for (const char *at = text; *at; at++) {
        const bool groups =
            at > text && strspn(at + 1, "0123456789") == 3 && text[0] != '0' &&
            !strpbrk(text, "eE") &&
            (strchr(" '", *at) || (strchr(".,", *at) && (whole || strpbrk(at + 1, ".,"))));
        if (!groups)
            plain[length++] = (char)(*at == ',' ? '.' : *at);
    }
    plain[length] = '\0';
    char *end = NULL;
    *value = strtod(plain, &end);
    return isdigit((unsigned char)plain[0]) && !*end && !strpbrk(plain, "xX") && *value < 1e9 &&
           (!whole || fabs(*value - round(*value)) < 1e-6);
}

static void normalise_opcode(const char *text, const char *set, char opcode[CSV_FIELD_SIZE]) {
    text += *text == '$' ? 1 : strncmp(text, "0x", 2) == 0 ? 2 : 0;
    simplify(text, opcode);
    for (char *c = opcode; strlen(opcode) == 4 && *c; c++)
        *c = (char)(*c == 'k' ? 'n' : *c); /* Cowgod writes 6xkk */
    /* A spreadsheet takes 00E0 for zero times ten to the zero, and 07 for seven. */
    const bool zero = opcode[0] == '0' && strspn(opcode, "0e") == strlen(opcode) &&
                      strcmp(opcode, "00ee") != 0 && strcmp(opcode, "0e") != 0;
    if (zero && (strcmp(set, "chip8") == 0 || (strchr(opcode, 'e') && !*set)))
        snprintf(opcode, CSV_FIELD_SIZE, "00e0");
    else if (strlen(opcode) == 1)
        snprintf(opcode, CSV_FIELD_SIZE, "0%c", *text);
}

/* With no case named, whichever of the opcode's cases agrees, or else its first. */
static const measurement *find_case(const table *t, const measurement_list *measured,
                                    uint32_t cycles) {
    char set[CSV_FIELD_SIZE];
    char opcode[CSV_FIELD_SIZE];
    char name[CSV_FIELD_SIZE];
    simplify(field(t, COLUMN_SET), set);
    simplify(field(t, COLUMN_CASE), name);
    normalise_opcode(field(t, COLUMN_OPCODE), set, opcode);
    if (strcmp(field(t, COLUMN_OPCODE), "0") == 0 && !*set && cycles > 3)
        snprintf(opcode, sizeof opcode, "00e0");
    const measurement *first = NULL;
    for (const measurement *m = measured->items; m < measured->items + measured->count; m++) {
        char simple[CSV_FIELD_SIZE];
        if (tolower((unsigned char)m->opcode[0]) != opcode[0] ||
            (*set && strcmp(set, timing_set_names[m->set]) != 0))
            continue;
        simplify(m->opcode, simple);
        if (!names_equal(simple, opcode))
            continue;
        simplify(m->name, simple);
        if (*name ? strcmp(simple, name) == 0 : m->cycles == cycles)
            return m;
        first = first || (*name && *simple) ? first : m;
    }
    return first;
}

static bool add_row(timing_rows *rows, const table *t, const measurement_list *measured,
                    const char *name, vip_error *error) {
    const bool in_cycles = t->columns[COLUMN_CYCLES] != ABSENT;
    const char *figure = field(t, in_cycles ? COLUMN_CYCLES : COLUMN_MICROSECONDS);
    if (t->csv.unclosed)
        return vip_fail(error, "a quote is never closed");
    if (!*figure || names_equal(field(t, COLUMN_OPCODE), "total") ||
        (!*field(t, COLUMN_OPCODE) && !isdigit((unsigned char)*figure)))
        return true;
    double value = 0;
    if (!parse_number(figure, in_cycles, &value))
        return vip_fail(error, "'%.40s' is not a %s", figure,
                        in_cycles ? "whole number of cycles" : "number of microseconds");
    if (!*field(t, COLUMN_OPCODE))
        return vip_fail(error, "the figure %.40s has no opcode", figure);
    if (rows->count == MOST_ROWS)
        return vip_fail(error, "there are more than the limit of %d rows", MOST_ROWS);
    timing_row row = {
        .documented = (uint32_t)lround(in_cycles ? value : value * 1e-6 * VIP_CYCLES_PER_SECOND)};
    const measurement *m = find_case(t, measured, row.documented);
    if (m) {
        row.measured = *m;
    } else {
        row.measured.set = strlen(field(t, COLUMN_OPCODE)) > 2 ? SET_CHIP8 : SET_1802;
        snprintf(row.measured.opcode, sizeof row.measured.opcode, "%.15s", field(t, COLUMN_OPCODE));
        snprintf(row.measured.name, sizeof row.measured.name, "%.47s", field(t, COLUMN_CASE));
        row.why = "cosmac measures no such opcode and case; 'cosmac timing' lists them";
    }
    row.verdict =
        m && m->finished && m->cycles == row.documented ? VERDICT_MATCH : VERDICT_MISMATCH;
    snprintf(row.source, sizeof row.source, "%.47s",
             *field(t, COLUMN_SOURCE) ? field(t, COLUMN_SOURCE) : name);
    LIST_ADD(*rows, row);
    return true;
}

bool compare_with_table(timing_rows *rows, const measurement_list *measured, const char *csv,
                        const char *name, vip_error *error) {
    table t;
    if (!find_headings(&t, csv))
        return vip_fail(error,
                        "no row of headings has both 'opcode' and 'cycles' (or 'microseconds')");
    while (csv_next(&t.csv)) {
        table repeated = t; /* printed reports repeat their headings on each page */
        if (!read_headings(&repeated) && !add_row(rows, &t, measured, name, error))
            return vip_fail(error, "line %u: %s", t.csv.line, error->text);
    }
    return rows->count > 0 || vip_fail(error, "it has headings, but no figures");
}
