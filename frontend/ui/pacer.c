#include "frontend/ui/pacer.h"

#include <math.h>

static const double LONGEST_STALL = 0.25; /* seconds */

frame_pacer pacer_start(double now) {
    return (frame_pacer){.next = now, .counting_since = now};
}

uint32_t pacer_frames_due(frame_pacer *pacer, double now, double frames_per_second) {
    if (now < pacer->next)
        return 0;
    if (now - pacer->next > LONGEST_STALL)
        pacer->next = now;
    const uint32_t due = 1 + (uint32_t)((now - pacer->next) * frames_per_second);
    pacer->next += due / frames_per_second;
    return due;
}

void pacer_count(frame_pacer *pacer, double now, uint32_t frames) {
    if (frames > 0 && now - pacer->counting_since >= 1) {
        pacer->frames_per_second = pacer->counted / (now - pacer->counting_since);
        pacer->counting_since = now;
        pacer->counted = 0;
    }
    pacer->counted += frames;
}

int32_t pacer_wait_ms(const frame_pacer *pacer, double now) {
    return (int32_t)ceil(fmax(pacer->next - now, 0) * 1000);
}
