#include "vip/tape/playout.h"

#include <math.h>
#include <stdio.h>

#include "vip/hardware/clock.h"
#include "vip/hardware/memory.h"
#include "vip/tape/format.h"

tape_playout playout_of(const uint8_t *bytes, size_t size) {
    tape_playout playout = {.pages = (uint32_t)((size + VIP_PAGE - 1) / VIP_PAGE)};
    tape_encode(&playout.signal, bytes, size, TAPE_FULL_LEADER);
    playout.seconds =
        (double)playout.signal.length / VIP_CYCLES_PER_SECOND + 2 * SIGNAL_SILENCE_SECONDS;
    return playout;
}

bool playout_fits_monitor(const tape_playout *playout) {
    return playout->pages <= TAPE_MONITOR_PAGES;
}

playout_text playout_advice(const tape_playout *playout) {
    playout_text advice;
    if (playout_fits_monitor(playout))
        snprintf(advice.text, sizeof advice.text, "hold C and flip RUN up, press 0 0 0 0 B %X",
                 playout->pages);
    else
        snprintf(advice.text, sizeof advice.text,
                 "a VIP's monitor reads at most %d pages, so a real one needs a loader of its own "
                 "for this tape",
                 TAPE_MONITOR_PAGES);
    return advice;
}

playout_text playout_progress(const tape_playout *playout, double seconds) {
    const deck_tape tape = signal_as_tape(&playout->signal);
    const double cycles = (seconds - SIGNAL_SILENCE_SECONDS) * VIP_CYCLES_PER_SECOND;
    const uint32_t bits = deck_edges_until(&tape, (uint32_t)CLAMP(cycles, 0, tape.length)) / 2;
    playout_text progress = {"leader"};
    if (bits >= TAPE_FULL_LEADER) {
        const uint32_t page = (bits - TAPE_FULL_LEADER) / (TAPE_BYTE_BITS * VIP_PAGE) + 1;
        snprintf(progress.text, sizeof progress.text, "page %u of %u", MIN_OF(page, playout->pages),
                 playout->pages);
    }
    const uint32_t left = (uint32_t)ceil(fmax(playout->seconds - seconds, 0));
    text_append(progress.text, sizeof progress.text, ", %u:%02u left", left / 60, left % 60);
    return progress;
}
