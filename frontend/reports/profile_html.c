/* The profile as one HTML file, with no scripts and nothing fetched. */
#include <inttypes.h>
#include <stdlib.h>

#include "frontend/reports/html.h"
#include "frontend/reports/profile_report.h"

enum {
    CHART_WIDTH = 900,
    CHART_HEIGHT = 220,
    CHART_LEFT = 44,
    CHART_TOP = 8,
    MOST_BARS = 900,
    ROWS_SHOWN = 20
};

static const char *const cost_colours[COST_KINDS] = {"#2f9e5f", "#c9ced6", "#e3a13c", "#3f8fe0"};

static const char STYLE[] =
    "body{font:15px/1.45 "
    "system-ui,sans-serif;color:#20242a;background:#fff;max-width:62em;margin:2em auto;padding:0 "
    "1em}"
    "h1{font-size:1.5em;margin-bottom:0}h2{font-size:1.15em;margin-top:1.8em}"
    "table{border-collapse:collapse;width:100%;font:13px/1.5 ui-monospace,monospace}"
    "th{font-family:system-ui,sans-serif;border-bottom:1px solid #aab}td,th{padding:0 "
    ".6em;text-align:right;white-space:pre}"
    "td:nth-child(-n+2),th:nth-child(-n+2){text-align:left}tr:hover{background:#f1f4f8}"
    ".label td{color:#1c6b3f;font-weight:bold;padding-top:.6em}.missed{color:#c22}"
    ".key{display:inline-block;width:.8em;height:.8em;margin:0 .35em 0 0}.keys "
    "span{margin-right:1.4em}"
    "svg{width:100%}svg text{font-size:11px;fill:#556}";

/* Each bar is a frame, or the mean of several. The program's own share stands at the bottom. */
static void print_bars(const profiler *p, cost_kind kind, FILE *file) {
    const size_t bars = MIN_OF(p->frames.count, MOST_BARS);
    fprintf(file, "<path fill=\"%s\" d=\"M%d %d", cost_colours[kind], CHART_LEFT,
            CHART_TOP + CHART_HEIGHT);
    for (size_t bar = 0; bar < bars; bar++) {
        const size_t first = bar * p->frames.count / bars;
        const size_t end = (bar + 1) * p->frames.count / bars;
        double sum = 0;
        for (size_t i = first; i < end; i++)
            for (cost_kind below = 0; below <= kind; below++)
                sum += p->frames.items[i].cycles[below];
        fprintf(file, "V%.1fH%.1f",
                CHART_TOP + CHART_HEIGHT * (1 - sum / (double)(end - first) / CDP1861_FRAME_CYCLES),
                CHART_LEFT + (double)CHART_WIDTH * (double)(bar + 1) / (double)bars);
    }
    fprintf(file, "V%dZ\"/>\n", CHART_TOP + CHART_HEIGHT);
}

static void print_chart(const profiler *p, FILE *file) {
    fputs("<h2>Frame budget</h2>\n<p class=\"keys\">", file);
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file,
                "<span><i class=\"key\" style=\"background:%s\"></i>%s %" PRIu64 " (%.1f%%)</span>",
                cost_colours[kind], cost_titles[kind], p->total.cycles[kind],
                percent(p->total.cycles[kind], cost_total(&p->total)));
    fprintf(file,
            "</p>\n<svg viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"The cycles of each frame, "
            "by kind\">\n",
            CHART_LEFT + CHART_WIDTH + 24, CHART_TOP + CHART_HEIGHT + 34);
    for (size_t kind = COST_KINDS; kind-- > 0;)
        print_bars(p, (cost_kind)kind, file);
    for (int32_t i = 0; i <= 4; i++) {
        fprintf(file, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%d</text>", CHART_LEFT - 6,
                CHART_TOP + CHART_HEIGHT - i * CHART_HEIGHT / 4 + 4, i * CDP1861_FRAME_CYCLES / 4);
        fprintf(file, "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%zu</text>\n",
                CHART_LEFT + i * CHART_WIDTH / 4, CHART_TOP + CHART_HEIGHT + 15,
                (size_t)i * p->frames.count / 4);
    }
    fprintf(file,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">cycles in each frame</text></svg>\n",
            CHART_LEFT + CHART_WIDTH / 2, CHART_TOP + CHART_HEIGHT + 31);
}

static void print_head(const char *count_title, const char *last_title, FILE *file) {
    fprintf(file, "<table><tr><th>Address<th><th>%s<th style=\"width:11em\">Share of own",
            count_title);
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file, "<th>%s", cost_titles[kind]);
    fprintf(file, "<th>%s\n", last_title);
}

static void print_row(const profile_row *row, uint64_t all_own, uint64_t most_own, FILE *file) {
    fputs("<tr><td>", file);
    if (row->address >= 0)
        fprintf(file, "%04X", (unsigned)row->address);
    fputs("<td>", file);
    html_print_text(row->name, file);
    fprintf(file,
            "<td>%" PRIu64
            "<td style=\"background:linear-gradient(90deg,#a5dbba %.1f%%,transparent 0)\">%.1f%%",
            row->cost.count, percent(row->cost.cycles[COST_OWN], most_own),
            percent(row->cost.cycles[COST_OWN], all_own));
    for (cost_kind kind = 0; kind < COST_KINDS; kind++)
        fprintf(file, "<td>%" PRIu64, row->cost.cycles[kind]);
    if (row->inclusive)
        fprintf(file, "<td>%" PRIu64 "\n", row->inclusive);
    else
        fprintf(file, row->missed_frames ? "<td class=\"missed\">%" PRIu64 "\n" : "<td>\n",
                row->missed_frames);
}

static void print_table(const profile_summary *summary, profile_table table, FILE *file) {
    const profile_rows *rows = &summary->tables[table];
    fprintf(file, "<h2>By %s</h2>\n", profile_table_titles[table]);
    print_head(profile_count_titles[table],
               table == BY_SUBROUTINE ? "Inclusive"
               : table == BY_OPCODE   ? "Missed frames"
                                      : "",
               file);
    for (size_t i = 0; i < rows->count; i++) {
        if (i == ROWS_SHOWN) {
            fprintf(file, "</table><details><summary>%zu more</summary>", rows->count - i);
            print_head(profile_count_titles[table], "", file);
        }
        print_row(&rows->items[i], summary->profile->total.cycles[COST_OWN],
                  rows->items[0].cost.cycles[COST_OWN], file);
    }
    fputs(rows->count > ROWS_SHOWN ? "</table></details>\n" : "</table>\n", file);
}

static int by_address(const void *a, const void *b) {
    return ((const profile_row *)a)->address - ((const profile_row *)b)->address;
}

static profile_rows rows_of_listing(const profile_summary *summary) {
    const profiler *p = summary->profile;
    profile_rows rows = {0};
    for (size_t i = 0; i < summary->tables[BY_ADDRESS].count; i++)
        LIST_ADD(rows, summary->tables[BY_ADDRESS].items[i]);
    for (uint32_t address = 0; !p->view.recognised && address <= 0xFFFF; address++)
        if (p->by_1802_address[address].count > 0) {
            LIST_ADD(rows, (profile_row){.address = (int32_t)address,
                                         .cost = p->by_1802_address[address]});
            snprintf(
                rows.items[rows.count - 1].name, sizeof rows.items->name, "%s",
                names_disasm(summary->names, summary->machine, LANGUAGE_1802, (uint16_t)address)
                    .text);
        }
    if (rows.count > 0)
        qsort(rows.items, rows.count, sizeof *rows.items, by_address);
    return rows;
}

static void print_listing(const profile_summary *summary, FILE *file) {
    const profile_rows rows = rows_of_listing(summary);
    const profile_rows *subroutines = &summary->tables[BY_SUBROUTINE];
    uint64_t most = 0;
    for (size_t i = 0; i < rows.count; i++)
        most = MAX_OF(most, rows.items[i].cost.cycles[COST_OWN]);
    fputs("<h2>Listing</h2>\n<p>Every instruction that ran.</p>\n", file);
    print_head("Runs", "Missed frames", file);
    for (size_t i = 0; i < rows.count; i++) {
        const int32_t address = rows.items[i].address;
        const symbol *label =
            address >= 0 ? names_label(summary->names, summary->machine, (uint16_t)address) : NULL;
        const char *name = label ? label->name : NULL;
        for (size_t j = 0; !name && address >= 0 && j < subroutines->count; j++)
            name = subroutines->items[j].address == address ? subroutines->items[j].name : NULL;
        if (name) {
            fputs("<tr class=\"label\"><td colspan=\"9\">", file);
            html_print_text(name, file);
            fputs(":\n", file);
        }
        print_row(&rows.items[i], summary->profile->total.cycles[COST_OWN], most, file);
    }
    fputs("</table>\n", file);
    free(rows.items);
}

void profile_print_html(const profile_summary *summary, const char *title, FILE *file) {
    const profiler *p = summary->profile;
    fprintf(file,
            "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" "
            "content=\"width=device-width\">\n<style>%s</style>\n<title>",
            STYLE);
    html_print_text(title, file);
    fputs(" - cosmac profile</title>\n<h1>", file);
    html_print_text(title, file);
    char text[256];
    profile_describe(summary, text, sizeof text);
    fprintf(file, "</h1>\n<p>%zu frames, %" PRIu64 " machine cycles. %s</p>\n", p->frames.count,
            cost_total(&p->total), text);
    print_chart(p, file);
    for (profile_table table = 0; table < PROFILE_TABLES; table++)
        if (table != BY_ADDRESS && summary->tables[table].count > 0)
            print_table(summary, table, file);
    print_listing(summary, file);
    fputs("</html>\n", file);
}
