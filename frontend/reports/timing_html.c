/* The timings as one HTML file, with no scripts and nothing fetched. */
#include <string.h>

#include "frontend/host/report.h"
#include "frontend/reports/html.h"
#include "frontend/reports/timing_report.h"
#include "vip/timing/digest.h"
#include "vip/timing/documented.h"

enum { MOST_LISTED = 300 }; /* differences, or cases of a family */
enum { USUAL_SCALE = 120 };
enum { HEIGHTS = 16, ACROSS = 64, DOWN = 32, CELL = 13, MAP_LEFT = 40, MAP_BOTTOM = 34 };

static const char *const verdict_classes[VERDICT_COUNT] = {"match", "differs", "mismatch", "none"};

static const char STYLE[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#20242a;background:#fff;max-width:62em;"
    "margin:2em auto;padding:0 1em;overflow-wrap:anywhere}"
    "h1{font-size:1.5em}h2{font-size:1.15em;margin-top:1.8em}h3{font-size:1em;margin-bottom:.3em}"
    ".match{--c:#2f9e5f}.differs{--c:#d98a10}.mismatch{--c:#d22}.none{--c:#9aa3b0}"
    ".measured{--c:#2b4c7e}"
    ".verdict{font-size:1.15em;padding:.6em .9em;border-left:.35em solid "
    "var(--c);background:#f3f5f8}"
    "small,.aside{color:#566070}li{margin:.3em 0}"
    ".key{display:inline-block;width:.8em;height:.8em;margin:0 .35em 0 .9em;background:var(--c)}"
    ".chart{columns:24em;column-gap:2.5em;font-size:13px}"
    ".chart>div{break-inside:avoid;padding-bottom:.6em}"
    ".bar{display:grid;grid-template-columns:6.5em 1fr 3.5em;align-items:center;line-height:1.2}"
    ".bar i{height:.7em;background:var(--c)}.bar b{font-weight:normal;text-align:right}"
    ".map{overflow-x:auto}svg text{font-size:11px;fill:#556}svg rect:hover{stroke:#000}"
    "details{border-bottom:1px solid #e3e6eb}summary{cursor:pointer;padding:.15em .5em;"
    "border-left:.35em solid var(--c);display:flex;flex-wrap:wrap;column-gap:1em}"
    "summary:hover{background:#f1f4f8}summary b{width:5em}summary span{width:13em}"
    "summary span+span{width:8.5em}"
    "table{border-collapse:collapse;font-size:13px;margin:.3em 0 .8em 1em}"
    "td,th{padding:0 .6em;text-align:left;vertical-align:top}"
    "td:nth-child(2){text-align:right;white-space:nowrap}";

static void print_element(const char *tag, const char *text, FILE *file) {
    digest_text printable;
    snprintf(printable.text, sizeof printable.text, "%s", text);
    fprintf(file, "<%s>", tag);
    html_print_text(make_printable(printable.text), file);
    fprintf(file, "</%.*s>", (int)strcspn(tag, " "), tag);
}

static void print_differences(const timing_digest *digest, FILE *file) {
    const size_t count = digest->differences.count;
    if (count == 0)
        return;
    fputs("<h2>Differences</h2>\n<ul>\n", file);
    for (size_t i = 0; i < MIN_OF(count, MOST_LISTED); i++) {
        const digest_difference *difference = &digest->differences.items[i];
        fputs("<li>", file);
        print_element("span", digest_example(difference->first).text, file);
        if (difference->count > 1)
            fprintf(file, " (%zu figures, in %s)", difference->count, difference->families);
        fputs(difference->first->verdict == VERDICT_MISMATCH ? " <b>MISMATCH</b><br>" : "<br>",
              file);
        print_element("small", digest_reason(difference->first), file);
        fputs("</li>\n", file);
    }
    if (count > MOST_LISTED)
        fprintf(file, "<li>and %zu more</li>\n", count - MOST_LISTED);
    fputs("</ul>\n", file);
}

static void print_bar(const char *kind, const char *label, uint32_t cycles, uint32_t longest,
                      FILE *file) {
    fprintf(file, "<div class=\"bar %s\">", kind);
    print_element("span", label, file);
    fprintf(file, "<i style=\"width:%.1f%%\"></i><b>%u</b></div>\n", 100.0 * cycles / longest,
            cycles);
}

static void print_chart_entry(const digest_case *one, FILE *file) {
    const measurement *m = &one->rows->measured;
    const size_t figures =
        one->verdict == VERDICT_UNDOCUMENTED ? 0 : MIN_OF(one->count, MOST_LISTED);
    uint32_t longest = MAX_OF(m->cycles, USUAL_SCALE);
    for (size_t i = 0; i < figures; i++)
        longest = MAX_OF(longest, one->rows[i].documented);
    fputs("<div>", file);
    print_element("strong", digest_case_name(m).text, file);
    print_bar("measured", "measured", m->cycles, longest, file);
    for (const timing_row *row = one->rows; row < one->rows + figures; row++)
        print_bar(verdict_classes[row->verdict], row->source, row->documented, longest, file);
    fputs("</div>\n", file);
}

/* Those that differ come first. */
static void print_chart(const timing_digest *digest, FILE *file) {
    static const timing_verdict order[] = {VERDICT_MISMATCH, VERDICT_DIFFERS, VERDICT_MATCH};
    if (digest->verdicts[VERDICT_MISMATCH] + digest->verdicts[VERDICT_DIFFERS] +
            digest->verdicts[VERDICT_MATCH] ==
        0)
        return;
    fputs("<h2>Measured against documented</h2>\n<p class=\"aside\">One case of each family: one "
          "that differs, if any does. Short ones share a scale, and a long one has its own.<br><i "
          "class=\"key measured\"></i>measured"
          "<i class=\"key match\"></i>agrees<i class=\"key differs\"></i>differs for a known reason"
          "<i class=\"key mismatch\"></i>unexplained</p>\n"
          "<div class=\"chart\" role=\"group\" aria-label=\"Chart of measured and documented "
          "cycles\">\n",
          file);
    for (size_t rank = 0; rank < COUNT_OF(order); rank++)
        for (size_t i = 0; i < digest->families.count; i++) {
            const digest_family *family = &digest->families.items[i];
            const digest_case *one = &family->cases.items[digest_telling_case(family)];
            if (family->verdict == order[rank] && one->rows->measured.finished)
                print_chart_entry(one, file);
        }
    fputs("</div>\n", file);
}

/* From pale yellow through orange to dark red. */
static void print_heat(double share, FILE *file) {
    fprintf(file, "hsl(%.0f,90%%,%.0f%%)", 55 - 60 * share, 92 - 64 * share);
}

/* DXYN along one axis, with the other coordinate at 0. */
typedef struct {
    char axis;
    uint32_t places;
    uint32_t cycles[HEIGHTS][ACROSS];
} draw_costs;

static void print_heat_map(const draw_costs *costs, uint32_t most, FILE *file) {
    const uint32_t width = costs->places * CELL;
    fprintf(
        file,
        "<h3>By height and %c, at %c=0</h3>\n<div class=\"map\"><svg width=\"%u\" height=\"%d\" "
        "role=\"img\" aria-label=\"Heat map of DXYN's cycles by height and %c\">\n",
        costs->axis, costs->axis == 'x' ? 'y' : 'x', MAP_LEFT + width, HEIGHTS * CELL + MAP_BOTTOM,
        costs->axis);
    for (uint32_t n = 0; n < HEIGHTS; n++) {
        fprintf(file, "<text x=\"%d\" y=\"%u\" text-anchor=\"end\">N=%u</text>", MAP_LEFT - 5,
                n * CELL + CELL - 2, n);
        for (uint32_t place = 0; place < costs->places; place++) {
            const uint32_t cycles = costs->cycles[n][place];
            fprintf(file, "<rect x=\"%u\" y=\"%u\" width=\"%d\" height=\"%d\" fill=\"",
                    MAP_LEFT + place * CELL, n * CELL, CELL - 1, CELL - 1);
            print_heat((double)cycles / most, file);
            fprintf(file, "\"><title>N=%u %c=%u: ", n, costs->axis, place);
            fprintf(file,
                    cycles ? "%u cycles</title></rect>\n" : "does not come back</title></rect>\n",
                    cycles);
        }
    }
    for (uint32_t place = 0; place < costs->places; place += 4)
        fprintf(file, "<text x=\"%u\" y=\"%d\" text-anchor=\"middle\">%u</text>",
                MAP_LEFT + place * CELL + CELL / 2, HEIGHTS * CELL + 12, place);
    fprintf(file, "<text x=\"%d\" y=\"%d\">%c, in decimal</text></svg></div>\n", MAP_LEFT,
            HEIGHTS * CELL + 28, costs->axis);
}

static void print_draws(const probe_base *base, FILE *file) {
    enum { KEYS = 4 };
    draw_costs maps[] = {{'x', .places = ACROSS}, {'y', .places = DOWN}};
    uint32_t most = 1;
    for (draw_costs *map = maps; map < maps + COUNT_OF(maps); map++)
        for (uint32_t n = 0; n < HEIGHTS; n++)
            for (uint32_t place = 0; place < map->places; place++) {
                map->cycles[n][place] = map->axis == 'x' ? measure_draw(base, n, place, 0)
                                                         : measure_draw(base, n, 0, place);
                most = MAX_OF(most, map->cycles[n][place]);
            }
    fputs(
        "<h2>What DXYN costs</h2>\n<p class=\"aside\">Cycles on an empty screen, without any wait "
        "for the display. Point at a cell for its figure.<br>",
        file);
    for (uint32_t i = 0; i <= KEYS; i++) {
        fputs("<i class=\"key\" style=\"--c:", file);
        print_heat((double)i / KEYS, file);
        fprintf(file, "\"></i>%u", most * i / KEYS);
    }
    fputs("</p>\n", file);
    for (size_t i = 0; i < COUNT_OF(maps); i++)
        print_heat_map(&maps[i], most, file);
}

static void print_family(const digest_family *family, FILE *file) {
    fprintf(file, "<details><summary class=\"%s\">", verdict_classes[family->verdict]);
    print_element("b", family->name, file);
    print_element("span", family->title, file);
    print_element("span", digest_cycles(family).text, file);
    print_element("small", digest_opinions(family).text, file);
    fputs("</summary>\n<table><tr><th>Case</th><th>Cycles</th><th>Sources</th></tr>\n", file);
    for (size_t i = 0; i < MIN_OF(family->cases.count, MOST_LISTED); i++) {
        const digest_case *one = &family->cases.items[i];
        const measurement *m = &one->rows->measured;
        fputs("<tr>", file);
        print_element("td", digest_case_name(m).text, file);
        fprintf(file, m->finished ? "<td>%u</td>" : "<td>-</td>", m->cycles);
        print_element("td", digest_figures(one).text, file);
        fputs("</tr>\n", file);
    }
    if (family->cases.count > MOST_LISTED)
        fprintf(file, "<tr><td>and %zu more</td></tr>\n", family->cases.count - MOST_LISTED);
    fputs("</table></details>\n", file);
}

static void print_families(const timing_digest *digest, FILE *file) {
    fputs("<h2>Families</h2>\n<p class=\"aside\">Click one for its cases.</p>\n", file);
    for (size_t i = 0; i < digest->families.count; i++) {
        const digest_family *family = &digest->families.items[i];
        if (i == 0 || family[-1].set != family->set)
            print_element("h3", timing_set_titles[family->set], file);
        print_family(family, file);
    }
}

static void print_sources(const timing_rows *rows, FILE *file) {
    const char *heading = "<h2>Sources</h2>\n";
    for (const timing_source *s = timing_sources; s < timing_sources + timing_source_count; s++) {
        if (!timing_rows_cite(rows, s->name))
            continue;
        fprintf(file, "%s<p><b>%s</b>: ", heading, s->name);
        html_print_text(s->citation, file);
        fputs("</p>\n", file);
        heading = "";
    }
}

void timing_print_html(const timing_rows *rows, const probe_base *base, FILE *file) {
    timing_digest digest = digest_make(rows);
    fprintf(file,
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
            "<title>COSMAC VIP timings</title>\n<style>%s</style></head><body>\n"
            "<h1>COSMAC VIP timings</h1>\n<p class=\"verdict %s\">%s</p>\n"
            "<p class=\"aside\">In machine cycles of %.3f \u00B5s, without the interrupt, DMA and "
            "waiting. Counted on an emulated ",
            STYLE, verdict_classes[digest_outcome(&digest)], digest_verdict(&digest).text,
            microseconds(1));
    print_element("span", base->title, file);
    fputs(".</p>\n", file);
    print_differences(&digest, file);
    print_chart(&digest, file);
    for (size_t i = 0; i < digest.families.count; i++)
        if (strcmp(digest.families.items[i].name, "DXYN") == 0)
            print_draws(base, file);
    print_families(&digest, file);
    print_sources(rows, file);
    fputs("</body></html>\n", file);
    digest_free(&digest);
}
