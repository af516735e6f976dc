#include "frontend/reports/timing_report.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/json.h"
#include "frontend/host/report.h"
#include "vip/timing/csv.h"
#include "vip/timing/documented.h"

typedef struct {
    char text[16];
} figure_text;

static figure_text figure(bool present, uint32_t value) {
    figure_text result = {""};
    if (present)
        snprintf(result.text, sizeof result.text, "%u", value);
    return result;
}

static bool is_split(const measurement *m) {
    return m->finished && m->fetch > 0;
}

size_t note_number(note_list *notes, const char *text) {
    size_t i = 0;
    while (i < notes->count && notes->texts[i] != text)
        i++;
    if (i == notes->count && i < MOST_NOTES)
        notes->texts[notes->count++] = text;
    return i + 1;
}

bool timing_rows_cite(const timing_rows *rows, const char *source) {
    for (size_t i = 0; i < rows->count; i++)
        if (strcmp(rows->items[i].source, source) == 0)
            return true;
    return false;
}

static void print_row(const timing_row *row, bool repeats_case, note_list *notes, FILE *file) {
    const measurement *m = &row->measured;
    char left[160] = "";
    char opcode[32];
    snprintf(opcode, sizeof opcode, "%s%s%s", m->opcode, m->set == SET_1802 ? " " : "",
             m->set == SET_1802 && m->finished
                 ? cdp1802_decode((uint8_t)strtoul(m->opcode, NULL, 16))->mnemonic
                 : "");
    if (!repeats_case) {
        snprintf(left, sizeof left, "%-9s %-28s %5s %7s %6s", opcode, m->name,
                 figure(is_split(m), m->fetch).text, figure(is_split(m), m->cycles - m->fetch).text,
                 m->finished ? figure(true, m->cycles).text : "-");
        if (m->finished)
            text_append(left, sizeof left, " %8.1f", microseconds(m->cycles));
    }
    char note[16] = "";
    if (row->why)
        snprintf(note, sizeof note, " [%zu]", note_number(notes, row->why));
    print_line(file, "%-68s %6s  %-9s %s%s", left,
               figure(row->verdict != VERDICT_UNDOCUMENTED, row->documented).text, row->source,
               verdict_names[row->verdict], note);
}

static void print_footer(const timing_rows *rows, const note_list *notes, FILE *file) {
    size_t verdicts[VERDICT_COUNT] = {0};
    for (size_t i = 0; i < rows->count; i++)
        verdicts[rows->items[i].verdict]++;
    fputc('\n', file);
    for (size_t i = 0; i < notes->count; i++)
        fprintf(file, "[%zu] %s\n", i + 1, notes->texts[i]);
    for (size_t s = 0; s < timing_source_count; s++)
        if (timing_rows_cite(rows, timing_sources[s].name))
            fprintf(file, "%s: %s\n", timing_sources[s].name, timing_sources[s].citation);
    fprintf(file, "\n%zu match, %zu differ for a known reason, %zu mismatch, %zu undocumented\n",
            verdicts[VERDICT_MATCH], verdicts[VERDICT_DIFFERS], verdicts[VERDICT_MISMATCH],
            verdicts[VERDICT_UNDOCUMENTED]);
}

void timing_print_table(const timing_rows *rows, FILE *file) {
    note_list notes = {0};
    for (size_t i = 0; i < rows->count; i++) {
        const measurement *m = &rows->items[i].measured;
        const measurement *last = i ? &rows->items[i - 1].measured : NULL;
        if (!last || last->set != m->set)
            fprintf(file, "%s%-9s %-28s %5s %7s %6s %8s %6s  %-9s %s\n", last ? "\n" : "",
                    timing_set_titles[m->set], "Case", m->set == SET_CHIP8 ? "Fetch" : "",
                    m->set == SET_CHIP8 ? "Handler" : "", "Cycles", "us", "Stated", "Source",
                    "Verdict");
        print_row(&rows->items[i],
                  last && !strcmp(last->opcode, m->opcode) && !strcmp(last->name, m->name), &notes,
                  file);
    }
    print_footer(rows, &notes, file);
}

void timing_print_csv(const timing_rows *rows, FILE *file) {
    fputs("set,opcode,case,measured,documented,source,verdict\n", file);
    for (size_t i = 0; i < rows->count; i++) {
        timing_row row = rows->items[i];
        measurement *m = &row.measured;
        fprintf(file, "%s,", timing_set_names[m->set]);
        csv_write_text(file, make_printable(m->opcode));
        fputc(',', file);
        csv_write_text(file, make_printable(m->name));
        fprintf(file, ",%s,%s,", figure(m->finished, m->cycles).text,
                figure(row.verdict != VERDICT_UNDOCUMENTED, row.documented).text);
        csv_write_text(file, make_printable(row.source));
        fprintf(file, ",%s\n", verdict_names[row.verdict]);
    }
}

static void json_figure(json_writer *json, const char *name, bool present, uint32_t value) {
    if (present)
        json_integer(json, name, value);
    else
        json_string(json, name, NULL);
}

void timing_print_json(const timing_rows *rows, FILE *file) {
    json_writer json = {.file = file};
    json_open(&json, NULL, '[');
    for (const timing_row *row = rows->items; row < rows->items + rows->count; row++) {
        const measurement *m = &row->measured;
        json_open(&json, NULL, '{');
        json_string(&json, "set", timing_set_names[m->set]);
        json_string(&json, "opcode", m->opcode);
        json_string(&json, "case", m->name);
        json_figure(&json, "measured", m->finished, m->cycles);
        json_figure(&json, "fetch", is_split(m), m->fetch);
        json_figure(&json, "handler", is_split(m), m->cycles - m->fetch);
        if (m->finished)
            json_real(&json, "microseconds", microseconds(m->cycles), 1);
        else
            json_string(&json, "microseconds", NULL);
        json_figure(&json, "documented", row->verdict != VERDICT_UNDOCUMENTED, row->documented);
        json_string(&json, "source", row->source[0] ? row->source : NULL);
        json_string(&json, "verdict", verdict_names[row->verdict]);
        json_string(&json, "note", row->why);
        json_close(&json, '}');
    }
    json_close(&json, ']');
}
