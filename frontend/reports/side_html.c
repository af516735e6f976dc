#include "frontend/reports/side_html.h"

#include <math.h>
#include <stdlib.h>

#include "frontend/host/png_file.h"
#include "frontend/reports/html.h"
#include "vip/base/text.h"
#include "vip/tape/damage.h"
#include "vip/tape/format.h"

enum { MOST_SHOWN_OPEN = 12, MOST_VALUES_SHOWN = 16 };

static const char STYLE[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#20242a;background:#fff;max-width:62em;"
    "margin:2em auto;padding:0 1em;overflow-wrap:anywhere}\n"
    "h1{font-size:1.5em;margin-bottom:0}h2{font-size:1.15em;margin:0 0 .6em}\n"
    "section{border-top:1px solid #ccd;margin-top:1.6em;padding-top:1em}\n"
    "code,li{font:13px/1.6 ui-monospace,monospace}p{margin:.5em 0}summary{cursor:pointer}\n"
    ".about{display:flex;flex-wrap:wrap;gap:1em 1.5em;margin-bottom:.8em}\n"
    ".picture{width:384px;height:192px;image-rendering:pixelated;background:#000;color:#aab;"
    "display:grid;place-items:center}\n"
    "dl{flex:1 1 24em;margin:0;display:grid;grid-template-columns:7em 1fr;align-content:start;"
    "align-items:baseline}dt{color:#667}dd{margin:0}\n"
    ".strip{position:relative;height:1.5em;background:#eef0f3;overflow:hidden}\n"
    ".strip span{position:absolute;height:100%;min-width:3px;background:currentColor}\n"
    ".strip .program{background:#c4d8f4}\n"
    ".sound,.repaired{color:#187a3a}.edited{color:#8428c4}.damaged{color:#d01818}\n";

static const char *class_of(tape_byte_state state) {
    return state == TAPE_BYTE_REPAIRED ? "repaired"
           : state < TAPE_BYTE_PARITY  ? "edited"
                                       : "damaged";
}

static void print_name(const char *name, FILE *file) {
    file_path printable = path_format("%s", name);
    html_print_text(make_printable(printable.text), file);
}

static void print_mark(const char *class, double from, double to, double whole, FILE *file) {
    fprintf(file, "<span class=\"%s\" style=\"left:%.3f%%;width:%.3f%%\"></span>", class,
            fmin(100 * from / whole, 99.7), 100 * (to - from) / whole);
}

/* As it was heard, before the other captures repaired it. */
static void print_capture(const side_files *side, size_t index, FILE *file) {
    const tape_contents *heard = &side->captures[index].contents;
    const double whole = fmax(heard->seconds, 0.01);
    fprintf(file, "<p>Capture %zu, <b>", index + 1);
    print_name(side->names[index], file);
    fprintf(file, "</b>: %s long, %zu program%s.", tape_time_text(heard->seconds).text,
            heard->recordings.count, plural(heard->recordings.count));
    if (side->count > 1 && side_files_shared(side, index) == 0)
        fputs(" <span class=\"damaged\">It shares no program with the other captures.</span>",
              file);
    fputs("</p>\n<div class=\"strip\">", file);
    for (size_t i = 0; i < heard->recordings.count; i++) {
        const tape_recording *r = &heard->recordings.items[i];
        print_mark("program", r->start_seconds, r->end_seconds, whole, file);
        for (tape_fault fault = {0}; tape_next_fault(r, &fault);)
            print_mark(class_of(fault.state), fault.seconds,
                       fmax(r->bytes[fault.address + fault.count - 1].seconds, fault.seconds),
                       whole, file);
    }
    fputs("</div>\n", file);
    for (size_t i = 0; i < side->unread[index].count; i++) {
        const audio_fault *fault = &side->unread[index].items[i];
        fprintf(file,
                "<p class=\"damaged\">From %s to %s the file could not be read well (%s).</p>\n",
                tape_time_text(fault->start).text, tape_time_text(fault->end).text,
                audio_fault_name(fault->kind));
    }
}

static void print_picture(const archived_program *program, FILE *file) {
    if (!program->preview.has_picture) {
        fputs("<div class=\"picture\">No picture in its first seconds</div>\n", file);
        return;
    }
    const byte_list png = screenshot_bytes(&program->preview.picture);
    fprintf(file, "<img class=\"picture\" alt=\"Program %zu, running\" src=\"", program->number);
    html_print_data("image/png", &png, file);
    fputs("\">\n", file);
    free(png.items);
}

static void print_condition(const tape_recording *r, FILE *file) {
    const uint32_t damaged = tape_damaged_bytes(r);
    const uint32_t altered = tape_altered_bytes(r);
    uint32_t repaired = 0;
    for (uint32_t i = 0; i < r->size; i++)
        repaired += r->bytes[i].state == TAPE_BYTE_REPAIRED;
    fputs("<dt>Condition</dt><dd>", file);
    if (damaged)
        fprintf(
            file,
            "<div class=\"damaged\"><b>Damaged: %u byte%s cannot be trusted.</b> The new tape has "
            "good parity, so it will load with no sign of that.</div>",
            damaged, plural(damaged));
    if (altered)
        fprintf(file, "<div class=\"edited\"><b>%u byte%s guessed or edited on the bench</b></div>",
                altered, plural(altered));
    if (!damaged && !altered)
        fputs("<div class=\"sound\"><b>Sound</b></div>", file);
    if (repaired)
        fprintf(file, "<div class=\"repaired\">%u byte%s repaired</div>", repaired,
                plural(repaired));
    if (r->leaderless)
        fputs("<div>There is no leader, so whole pages could be missing from its start.</div>",
              file);
    if (r->stray_bytes)
        fprintf(file, "<div>%u stray byte%s after the last page left out</div>", r->stray_bytes,
                plural(r->stray_bytes));
    fputs("</dd>\n", file);
}

static void print_places(const side_files *side, const archived_program *program, FILE *file) {
    fputs("<dt>On the tape</dt><dd>", file);
    for (size_t i = 0; i < side->contents.recordings.count; i++) {
        const tape_recording *r = &side->contents.recordings.items[i];
        if (!tape_values_are_equal(r, program->recording))
            continue;
        fprintf(file, "<div>%s to %s", tape_time_text(r->start_seconds).text,
                tape_time_text(r->end_seconds).text);
        if (side->count > 1)
            fprintf(file, " of capture %u; in %s", r->capture + 1, side_files_holding(r).text);
        if (r != program->recording)
            fprintf(file, " (program %zu, a copy)", i + 1);
        fputs("</div>", file);
    }
    fputs("</dd>\n", file);
}

static void print_facts(const side_files *side, const archived_program *program, FILE *file) {
    const tape_recording *r = program->recording;
    const uint32_t pages = r->size / VIP_PAGE;
    fputs("<dl>\n", file);
    print_condition(r, file);
    fprintf(file,
            "<dt>Files</dt><dd><a href=\"%s.bin\">%s.bin</a>, <a href=\"%s.wav\">%s.wav</a></dd>\n",
            program->stem, program->stem, program->stem, program->stem);
    fprintf(file,
            "<dt>Length</dt><dd>%u page%s, %u bytes</dd>\n<dt>SHA-1</dt><dd><code>%s</code></dd>\n",
            pages, plural(pages), r->size, program->preview.sha1);
    print_places(side, program, file);
    fprintf(file, "<dt>Signal</dt><dd>speed %.0f%%, quality %.0f%%, level %.0f dB</dd>\n",
            100 * r->speed, 100 * r->quality, 20 * log10(fmax(r->level, 1e-9)));
    if (pages <= TAPE_MONITOR_PAGES)
        fprintf(file, "<dt>On a VIP</dt><dd>hold C, flip RUN up, and press 0 0 0 0 B %X</dd>\n",
                pages);
    fputs("</dl>\n", file);
}

/* A map of its addresses, and then the same in words. */
static void print_faults(const tape_recording *r, FILE *file) {
    size_t count = 0;
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);)
        count++;
    if (count == 0)
        return;
    fprintf(file, "<div class=\"strip\" title=\"Addresses 0000 to %04X\">", r->size - 1);
    print_mark("program", 0, 1, 1, file);
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);)
        print_mark(class_of(fault.state), fault.address, fault.address + fault.count, r->size,
                   file);
    fprintf(file, "</div>\n<details%s><summary>%zu place%s</summary><ul>\n",
            count <= MOST_SHOWN_OPEN ? " open" : "", count, plural(count));
    for (tape_fault fault = {0}; tape_next_fault(r, &fault);) {
        char text[160];
        tape_describe_fault(&fault, text, sizeof text);
        fprintf(file, "<li class=\"%s\">%s", class_of(fault.state), text);
        const bool is_altered = tape_state_is_altered(fault.state);
        for (uint32_t i = 0; is_altered && fault.count <= MOST_VALUES_SHOWN && i < fault.count; i++)
            fprintf(file, "%s %02X", i == 0 ? ", as" : "", r->bytes[fault.address + i].value);
        fputs("</li>\n", file);
    }
    fputs("</ul></details>\n", file);
}

static void print_summary(const archived_programs *programs, FILE *file) {
    size_t damaged = 0;
    size_t altered = 0;
    for (size_t i = 0; i < programs->count; i++) {
        damaged += tape_damaged_bytes(programs->items[i].recording) > 0;
        altered += tape_altered_bytes(programs->items[i].recording) > 0;
    }
    fprintf(file, "<p>%zu distinct program%s for the RCA COSMAC VIP", programs->count,
            plural(programs->count));
    if (damaged)
        fprintf(file, ", <b class=\"damaged\">%zu damaged</b>", damaged);
    if (altered)
        fprintf(file, ", <b class=\"edited\">%zu edited</b>", altered);
    fputs(". Archived by cosmac " COSMAC_VERSION ".</p>\n", file);
}

void side_print_html(const side_files *side, const archived_programs *programs, FILE *file) {
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width\">\n<title>",
          file);
    print_name(path_name(side->names[0]), file);
    fprintf(file, "</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>", STYLE);
    print_name(path_name(side->names[0]), file);
    fputs("</h1>\n", file);
    print_summary(programs, file);
    fputs("<section>\n<h2>As it was heard</h2>\n<p>Programs are blue, and what could not be read "
          "is red.</p>\n",
          file);
    for (size_t i = 0; i < side->count; i++)
        print_capture(side, i, file);
    fputs("</section>\n", file);
    for (size_t i = 0; i < programs->count; i++) {
        const archived_program *program = &programs->items[i];
        fprintf(file, "<section>\n<h2>%zu. ", program->number);
        html_print_text(program->preview.kind, file);
        fputs("</h2>\n<div class=\"about\">\n", file);
        print_picture(program, file);
        print_facts(side, program, file);
        fputs("</div>\n", file);
        print_faults(program->recording, file);
        fputs("</section>\n", file);
    }
    fputs("</body>\n</html>\n", file);
}
