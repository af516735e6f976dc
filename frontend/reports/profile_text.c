/* The profile as a table and as JSON. */
#include <inttypes.h>

#include "frontend/host/json.h"
#include "frontend/host/report.h"
#include "frontend/reports/profile_report.h"

enum { ROWS_SHOWN = 15 };

const char *const cost_titles[COST_KINDS] = {"Own", "Waiting", "Interrupt", "DMA"};
const char *const profile_table_titles[PROFILE_TABLES] = {"CHIP-8 opcode", "CHIP-8 address",
                                                          "CHIP-8 subroutine", "1802 routine"};
const char *const profile_count_titles[PROFILE_TABLES] = {"Runs", "Runs", "Calls", "Fetches"};

void profile_describe(const profile_summary *summary, char *text, size_t size) {
    const profiler *p = summary->profile;
    snprintf(text, size, "%s instructions a frame: %.1f on average, %u to %u. ",
             p->view.recognised ? "CHIP-8" : "1802",
             (double)p->total.count / (double)MAX_OF(p->frames.count, 1),
             summary->fewest_instructions, summary->most_instructions);
    if (p->view.recognised)
        text_append(text, size, "Draws that missed their frame: %" PRIu64 " of %" PRIu64 ".",
                    summary->missed_frames, summary->draws);
    else
        text_append(text, size, "There are no CHIP-8 tables: " CHIP8_UNRECOGNISED ".");
}

static void print_row(const profile_row *row, profile_table table, uint64_t all_own, FILE *file) {
    char line[256] = "    ";
    if (row->address >= 0)
        snprintf(line, sizeof line, "%04X", (unsigned)row->address);
    text_append(line, sizeof line, "  %-26.26s %9" PRIu64 " %5.1f%%", row->name, row->cost.count,
                percent(row->cost.cycles[COST_OWN], all_own));
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        text_append(line, sizeof line, " %9" PRIu64, row->cost.cycles[kind]);
    if (table == BY_SUBROUTINE && row->inclusive)
        text_append(line, sizeof line, " %10" PRIu64, row->inclusive);
    print_line(file, "%s", line);
}

static void print_rows(const profile_summary *summary, profile_table table, FILE *file) {
    const profile_rows *rows = &summary->tables[table];
    const uint64_t all_own = summary->profile->total.cycles[COST_OWN];
    fprintf(file, "\nBy %-29s %9s %6s", profile_table_titles[table], profile_count_titles[table],
            "Share");
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file, " %9s", cost_titles[kind]);
    fputs(table == BY_SUBROUTINE ? "  Inclusive\n" : "\n", file);
    profile_row rest = {.address = -1};
    for (size_t i = 0; i < rows->count; i++) {
        if (i < ROWS_SHOWN) {
            print_row(&rows->items[i], table, all_own, file);
            continue;
        }
        rest.cost.count += rows->items[i].cost.count;
        for (cost_kind kind = 0; kind < COST_KINDS; kind++)
            rest.cost.cycles[kind] += rows->items[i].cost.cycles[kind];
    }
    snprintf(rest.name, sizeof rest.name, "%zu more", rows->count - ROWS_SHOWN);
    if (rows->count > ROWS_SHOWN)
        print_row(&rest, table, all_own, file);
}

void profile_print_table(const profile_summary *summary, const char *title, FILE *file) {
    const profiler *p = summary->profile;
    const uint64_t total = cost_total(&p->total);
    fprintf(file, "%s: %zu frames, %" PRIu64 " cycles\n\n", title, p->frames.count, total);
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file, "%-10s %11" PRIu64 " %5.1f%%\n", cost_titles[kind], p->total.cycles[kind],
                percent(p->total.cycles[kind], total));
    char text[256];
    profile_describe(summary, text, sizeof text);
    fprintf(file, "\n%s\n", text);
    const profile_rows *addresses = &summary->tables[BY_ADDRESS];
    for (size_t i = 0; i < addresses->count; i++)
        if (addresses->items[i].missed_frames)
            print_line(file, "%04X  %-26s missed %" PRIu64 " of %" PRIu64,
                       (unsigned)addresses->items[i].address, addresses->items[i].name,
                       addresses->items[i].missed_frames, addresses->items[i].cost.count);
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        if (summary->tables[table].count > 0)
            print_rows(summary, table, file);
}

static const char *const cost_keys[COST_KINDS] = {"own", "waiting", "interrupt", "dma"};

static void json_cost(json_writer *json, const cost_sum *cost) {
    json_integer(json, "cycles", (int64_t)cost_total(cost));
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        json_integer(json, cost_keys[kind], (int64_t)cost->cycles[kind]);
}

static void json_rows(json_writer *json, const profile_summary *summary, profile_table table) {
    static const char *const keys[PROFILE_TABLES] = {"opcodes", "addresses", "subroutines",
                                                     "routines"};
    json_open(json, keys[table], '[');
    for (size_t i = 0; i < summary->tables[table].count; i++) {
        const profile_row *row = &summary->tables[table].items[i];
        json_open(json, NULL, '{');
        json_string(json, "name", row->name);
        if (row->address >= 0)
            json_integer(json, "address", row->address);
        json_integer(json, "count", (int64_t)row->cost.count);
        json_cost(json, &row->cost);
        if (table == BY_SUBROUTINE)
            json_integer(json, "inclusive", (int64_t)row->inclusive);
        if (table != BY_ROUTINE)
            json_integer(json, "missed_draws", (int64_t)row->missed_frames);
        json_close(json, '}');
    }
    json_close(json, ']');
}

void profile_print_json(const profile_summary *summary, const char *title, FILE *file) {
    const profiler *p = summary->profile;
    json_writer json = {.file = file};
    json_open(&json, NULL, '{');
    json_string(&json, "program", title);
    json_boolean(&json, "chip8", p->view.recognised);
    json_integer(&json, "frames", (int64_t)p->frames.count);
    json_cost(&json, &p->total);
    json_integer(&json, "instructions", (int64_t)p->total.count);
    json_integer(&json, "draws", (int64_t)summary->draws);
    json_integer(&json, "missed_draws", (int64_t)summary->missed_frames);
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        json_rows(&json, summary, table);
    json_open(&json, "per_frame", '{');
    for (size_t column = 0; column <= COST_KINDS; column++) {
        json_open(&json, column < COST_KINDS ? cost_keys[column] : "instructions", '[');
        for (size_t i = 0; i < p->frames.count; i++)
            json_integer(&json, NULL,
                         column < COST_KINDS ? p->frames.items[i].cycles[column]
                                             : p->frames.items[i].instructions);
        json_close(&json, ']');
    }
    json_close(&json, '}');
    json_close(&json, '}');
}
