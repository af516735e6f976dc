#include "vip/bench/bench.h"

#include <stdlib.h>
#include <string.h>

#include "vip/tape/damage.h"

static const double FETCHED_SECONDS = 4 * BENCH_DETAIL_SECONDS;

tape_bench *bench_create(const session_host *host, const found_firmware *monitor) {
    tape_bench *bench = allocate(1, sizeof *bench);
    bench->host = host;
    bench->monitor = monitor;
    return bench;
}

static void assemble_side(tape_bench *bench) {
    tape_contents old = bench->side;
    bench->side = side_assemble(bench->heard, bench->capture_count);
    bench->previews = reserve(bench->previews, &bench->preview_room,
                              bench->side.recordings.count + 1, sizeof *bench->previews);
    for (size_t i = 0; i < bench->side.recordings.count; i++) {
        const tape_recording *program = &bench->side.recordings.items[i];
        if (i >= old.recordings.count || !tape_values_are_equal(program, &old.recordings.items[i]))
            preview_make(&bench->previews[i], program, &bench->host->firmware, bench->monitor);
    }
    tape_contents_free(&old);
}

static bool start_playing(tape_bench *bench, size_t index) {
    bench_capture *capture = bench->captures[index];
    bench->playing = index;
    bench->audio = capture->source.play(capture->source.context, &capture->error);
    if (!bench->audio) {
        capture->state = CAPTURE_FAILED;
        tell(&bench->host->messages, REPORT_ERROR, "%s", capture->error.text);
    }
    return bench->audio != NULL;
}

static void stop_playing(tape_bench *bench, tape_contents *scanned) {
    const tape_source *source = &bench->captures[bench->playing]->source;
    source->stop(source->context, bench->audio, scanned);
    bench->audio = NULL;
}

static void end_loading(tape_bench *bench) {
    detail_end(bench->loader);
    bench->loader = NULL;
    stop_playing(bench, NULL);
}

static void drop_detail(tape_bench *bench) {
    if (bench->loader)
        end_loading(bench);
    detail_free(&bench->detail);
}

static void begin_scan(tape_bench *bench, size_t index) {
    drop_detail(bench);
    if (!start_playing(bench, index))
        return;
    bench->captures[index]->state = CAPTURE_SCANNING;
    bench->observer = overview_observer(&bench->captures[index]->overview);
    bench->scanner = scanner_open(bench->audio, &bench->observer, &bench->heard[index].contents);
    bench->listed = 0;
}

/* Says what a further capture has been good for. */
static void report_mending(const tape_bench *bench) {
    const uint32_t bit = 1U << bench->playing;
    uint32_t shared = 0;
    uint32_t damaged = 0;
    uint32_t overruled = 0;
    for (size_t i = 0; i < bench->side.recordings.count; i++) {
        const tape_recording *program = &bench->side.recordings.items[i];
        shared += (program->captures & bit) && program->captures != bit;
        damaged += tape_damaged_bytes(program);
        for (uint32_t at = 0; at < program->size; at++)
            overruled += program->bytes[at].state == TAPE_BYTE_OVERRULED;
    }
    const char *name = path_name(bench->captures[bench->playing]->source.name);
    if (shared == 0)
        tell(&bench->host->messages, REPORT_WARNING, "%s shares no program with the other captures",
             name);
    else if (overruled)
        tell(&bench->host->messages, REPORT_WARNING,
             "%u of your edits differ%s from what is now read clearly; Next damage goes there",
             overruled, overruled == 1 ? "s" : "");
    else
        tell(&bench->host->messages, REPORT_NOTE,
             "%s shares %u program%s with the others; %u damaged byte%s left", name, shared,
             plural(shared), damaged, plural(damaged));
}

static void end_scan(tape_bench *bench, capture_state state) {
    bench_capture *capture = bench->captures[bench->playing];
    tape_contents *contents = &bench->heard[bench->playing].contents;
    capture->state = scanner_close(bench->scanner, &capture->error) ? state : CAPTURE_FAILED;
    bench->scanner = NULL;
    stop_playing(bench, contents);
    if (capture->state == CAPTURE_FAILED)
        vip_error_within(&capture->error, capture->source.name);
    else if (state == CAPTURE_SCANNED)
        tape_choose(contents, 1, capture->source.name, &capture->error);
    assemble_side(bench);
    if (capture->error.text[0])
        tell(&bench->host->messages, REPORT_ERROR, "%s", capture->error.text);
    else if (bench->playing > 0 && state == CAPTURE_SCANNED)
        report_mending(bench);
}

static void continue_scan(tape_bench *bench) {
    if (!scanner_step(bench->scanner)) {
        end_scan(bench, CAPTURE_SCANNED);
        return;
    }
    /* Putting the side together costs as much as it is long, so a long one waits for several. */
    const size_t found = bench->heard[bench->playing].contents.recordings.count;
    if (found > bench->listed + bench->listed / 32) {
        bench->listed = found;
        assemble_side(bench);
    }
}

static size_t first_waiting(const tape_bench *bench) {
    size_t index = 0;
    while (index < bench->capture_count && bench->captures[index]->state != CAPTURE_WAITING)
        index++;
    return index;
}

bool bench_is_scanning(const tape_bench *bench) {
    return bench->scanner || first_waiting(bench) < bench->capture_count;
}

bool bench_is_busy(const tape_bench *bench) {
    return bench->loader || bench_is_scanning(bench);
}

void bench_work(tape_bench *bench) {
    if (bench->scanner)
        continue_scan(bench);
    else if (bench_is_scanning(bench))
        begin_scan(bench, first_waiting(bench));
    else if (bench->loader && !detail_continue(bench->loader))
        end_loading(bench);
}

double bench_share_done(const tape_bench *bench) {
    const tape_source *source = bench->scanner ? &bench->captures[bench->playing]->source : NULL;
    return bench->loader                    ? detail_share_loaded(bench->loader)
           : source && source->share_played ? source->share_played(bench->audio)
                                            : 0;
}

void bench_cancel(tape_bench *bench) {
    if (bench->scanner)
        end_scan(bench, CAPTURE_CANCELLED);
    while (bench_is_scanning(bench))
        bench->captures[first_waiting(bench)]->state = CAPTURE_CANCELLED;
}

static void close_source(const tape_source *source) {
    if (source->close)
        source->close(source->context);
}

bool bench_add_capture(tape_bench *bench, tape_source source, vip_error *error) {
    if (bench->capture_count == SIDE_MAX_CAPTURES) {
        close_source(&source);
        return vip_fail(error, "the bench takes at most %d captures", SIDE_MAX_CAPTURES);
    }
    bench->heard[bench->capture_count].edits = tape_source_edits(&source, &bench->host->messages);
    bench->captures[bench->capture_count] = allocate(1, sizeof(bench_capture));
    bench->captures[bench->capture_count++]->source = source;
    return true;
}

void bench_free(tape_bench *bench) {
    if (!bench)
        return;
    vip_error unused;
    if (bench->scanner) {
        scanner_close(bench->scanner, &unused);
        stop_playing(bench, NULL);
    }
    drop_detail(bench);
    for (size_t i = 0; i < bench->capture_count; i++) {
        close_source(&bench->captures[i]->source);
        free(bench->captures[i]);
        capture_free(&bench->heard[i]);
    }
    tape_contents_free(&bench->side);
    free(bench->previews);
    free(bench->undoing.items);
    free(bench->redoing.items);
    free(bench);
}

const tape_detail *bench_detail(tape_bench *bench, const tape_recording *program, double from,
                                double to) {
    const tape_detail *detail = &bench->detail;
    if (bench_is_scanning(bench) || bench->captures[program->capture]->state == CAPTURE_FAILED)
        return NULL;
    if (bench->detail_capture == program->capture && detail->channel == program->channel &&
        detail->from <= from && detail->to >= to && detail->to > detail->from)
        return bench->loader ? NULL : detail;
    drop_detail(bench);
    bench->detail_capture = program->capture;
    const double start = (from + to - FETCHED_SECONDS) / 2;
    if (start_playing(bench, program->capture))
        bench->loader =
            detail_begin(&bench->detail, bench->audio, &bench->heard[program->capture].contents,
                         program->channel, start, start + FETCHED_SECONDS);
    return NULL;
}

/* Returns the step that would undo it. */
static bench_step take_step(tape_bench *bench, bench_step step) {
    const tape_source *source = &bench->captures[step.capture]->source;
    tape_edits *edits = &bench->heard[step.capture].edits;
    step.edit = edits_set(edits, step.edit);
    assemble_side(bench);
    char *text = edits_text(edits, path_name(source->name));
    vip_error error = {.text = "there is nowhere to keep them"};
    if (!source->write_edits || !source->write_edits(source->context, text, &error))
        tell(&bench->host->messages, REPORT_ERROR, "the edits will be lost on quitting: %s",
             error.text);
    free(text);
    return step;
}

void bench_set_byte(tape_bench *bench, size_t program, uint32_t address, uint8_t value,
                    tape_byte_state state) {
    const tape_recording *r = &bench->side.recordings.items[program];
    const bench_step undoing = take_step(
        bench, (bench_step){r->capture,
                            {r->start_seconds, r->channel,
                             (uint16_t)(address - (uint32_t)r->lost_start), value, state}});
    LIST_ADD(bench->undoing, undoing);
    bench->redoing.count = 0;
}

static bool move_step(tape_bench *bench, step_list *from, step_list *to, size_t *program,
                      uint32_t *address) {
    if (from->count == 0)
        return false;
    const bench_step step = take_step(bench, from->items[--from->count]);
    LIST_ADD(*to, step);
    for (size_t i = 0; i < bench->side.recordings.count; i++) {
        const tape_recording *r = &bench->side.recordings.items[i];
        if (r->capture == step.capture && edit_is_of(&step.edit, r)) {
            *program = i;
            *address = (uint16_t)(step.edit.address + (uint32_t)r->lost_start);
        }
    }
    return true;
}

bool bench_undo(tape_bench *bench, size_t *program, uint32_t *address) {
    return move_step(bench, &bench->undoing, &bench->redoing, program, address);
}

bool bench_redo(tape_bench *bench, size_t *program, uint32_t *address) {
    return move_step(bench, &bench->redoing, &bench->undoing, program, address);
}
