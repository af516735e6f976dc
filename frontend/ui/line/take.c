#include "frontend/ui/line/take.h"

#include <stdio.h>

#include "vip/bench/preview.h"
#include "vip/hardware/memory.h"

enum { BLOCK_SAMPLES = 4096, BLOCKS_AT_A_TIME = 64 };

bool take_start(line_take *take, const line_host *line, uint64_t seconds, vip_error *error) {
    *take = (line_take){.line = line};
    if (!line->start_listening)
        return vip_fail(error, "there is no sound input to listen to");
    if (!line->start_listening(line->context, &take->input, error))
        return false;
    take->listener = listener_open(take->input.rate, take->input.channels);
    take->frames_left = MIN_OF(seconds, TAPE_MAX_SECONDS) * take->input.rate;
    return true;
}

bool take_listen(line_take *take) {
    float frames[BLOCK_SAMPLES];
    const size_t room = BLOCK_SAMPLES / take->input.channels;
    size_t blocks = 0;
    for (; blocks < BLOCKS_AT_A_TIME && take->frames_left > 0; blocks++) {
        const size_t count =
            take->line->hear(take->line->context, frames, (size_t)MIN_OF(room, take->frames_left));
        if (count == 0)
            break;
        listener_take(take->listener, frames, count);
        take->frames_left -= count;
    }
    return blocks > 0;
}

bool take_is_over(const line_take *take) {
    return take->frames_left == 0 || take->line->has_failed(take->line->context);
}

bool take_finish(line_take *take, vip_error *error) {
    take_listen(take);
    vip_error of_scan;
    const bool stopped = take->line->stop(take->line->context, error);
    const bool scanned = listener_finish(take->listener, &of_scan);
    return stopped &&
           (scanned || vip_fail(error, "%.200s: %.200s", take->input.capture.text, of_scan.text));
}

take_row take_describe(const line_take *take, size_t index) {
    const tape_recording *program = &listener_contents(take->listener)->recordings.items[index];
    const uint32_t start = (uint32_t)program->start_seconds;
    const uint32_t pages = program->size / VIP_PAGE;
    const uint32_t damaged = tape_damaged_bytes(program);
    char state[32] = "no errors";
    if (damaged > 0)
        snprintf(state, sizeof state, "%u damaged", damaged);
    program_preview preview;
    preview_describe(&preview, program);
    take_row row;
    snprintf(row.text, sizeof row.text, "%2zu %3u:%02u %3u page%-1s  %-12s %s", index + 1,
             start / 60, start % 60, pages, plural(pages), state, preview.kind);
    return row;
}
