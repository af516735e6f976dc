/* One side of a tape under examination: its captures, its programs and the user's edits. Nothing
 * here takes long, because the work is done a little at a time:
 *
 *     tape_bench *bench = bench_create(&host, &monitor);
 *     bench_add_capture(bench, source, &error);
 *     while (bench_is_busy(bench))
 *         bench_work(bench);
 *     ... bench->side.recordings ...
 *     bench_free(bench); */
#ifndef VIP_BENCH_BENCH_H
#define VIP_BENCH_BENCH_H

#include "vip/bench/overview.h"
#include "vip/bench/preview.h"
#include "vip/tape/detail.h"
#include "vip/tape/source.h"

/* How much of the signal can be seen at once. */
enum { BENCH_DETAIL_SECONDS = 20 };

typedef enum {
    CAPTURE_WAITING,
    CAPTURE_SCANNING,
    CAPTURE_SCANNED,
    CAPTURE_CANCELLED,
    CAPTURE_FAILED
} capture_state;

typedef struct {
    tape_source source;
    capture_state state;
    vip_error error; /* if it has failed, or holds no program */
    tape_overview overview;
} bench_capture;

typedef struct {
    uint32_t capture;
    tape_edit edit;
} bench_step;

typedef LIST_OF(bench_step) step_list;

typedef struct {
    const session_host *host;
    const found_firmware *monitor;
    size_t capture_count;
    bench_capture *captures[SIDE_MAX_CAPTURES];
    tape_capture heard[SIDE_MAX_CAPTURES];

    tape_contents side;
    program_preview *previews; /* one for each of its recordings */
    size_t preview_room;
    step_list undoing, redoing;

    /* One capture plays at a time, for a scan or for the detail. */
    size_t playing;
    const tape_audio *audio;
    tape_observer observer;
    tape_scanner *scanner;
    size_t listed; /* how many recordings that scan had found when the side was last put together */
    detail_loader *loader;
    tape_detail detail;
    size_t detail_capture;
} tape_bench;

/* Both must outlast the bench. */
tape_bench *bench_create(const session_host *host, const found_firmware *monitor);
void bench_free(tape_bench *bench);

/* Takes over the source, even if it fails. */
bool bench_add_capture(tape_bench *bench, tape_source source, vip_error *error);

bool bench_is_scanning(const tape_bench *bench);
bool bench_is_busy(const tape_bench *bench);
void bench_work(tape_bench *bench);

/* Of the work in hand: 0 to 1, or 0 if that cannot be told. */
double bench_share_done(const tape_bench *bench);

/* Ends all scanning. What has been found stays. */
void bench_cancel(tape_bench *bench);

/* The signal of a program's capture, between times at most BENCH_DETAIL_SECONDS apart. NULL until
 * bench_work() has fetched it, which it does once no scan is running. */
const tape_detail *bench_detail(tape_bench *bench, const tape_recording *program, double from,
                                double to);

/* `state` is TAPE_BYTE_EDITED or TAPE_BYTE_GUESSED, or TAPE_BYTE_GOOD for the byte as it was read.
 * These three store the edits at once, and tell the user if they cannot. */
void bench_set_byte(tape_bench *bench, size_t program, uint32_t address, uint8_t value,
                    tape_byte_state state);

/* Each returns whether there was such a step, and says which byte it has changed. */
bool bench_undo(tape_bench *bench, size_t *program, uint32_t *address);
bool bench_redo(tape_bench *bench, size_t *program, uint32_t *address);

#endif
