/* A stretch of a tape down to its samples and bits. Audio can only be read from its start, so the
 * stretch is fetched a little at a time:
 *
 *     detail_loader *loader = detail_begin(&detail, audio, &contents, channel, from, to);
 *     while (detail_continue(loader))
 *         ...
 *     detail_end(loader); */
#ifndef VIP_TAPE_DETAIL_H
#define VIP_TAPE_DETAIL_H

#include "vip/tape/scan/slicer.h"

typedef struct {
    LIST_OF(float) samples;
    double start, rate; /* the time of the first, and how many to a second */
} tape_trace;

/* Zeroed, it is empty. Times are those of a scan. */
typedef struct {
    double from, to;
    uint32_t channel;
    tape_trace raw;
    tape_trace cleaned; /* silent between the recordings */
    bit_list bits;      /* their positions are in `cleaned` */
} tape_detail;

typedef struct detail_loader detail_loader;

/* `contents` is what a scan has found in that audio, and must last. */
detail_loader *detail_begin(tape_detail *detail, const tape_audio *audio,
                            const tape_contents *contents, uint32_t channel, double from,
                            double to);

/* False once it is complete. */
bool detail_continue(detail_loader *loader);
double detail_share_loaded(const detail_loader *loader);
void detail_end(detail_loader *loader);

void detail_free(tape_detail *detail);

static inline double detail_seconds(const tape_detail *detail, double position) {
    return detail->cleaned.start + position / detail->cleaned.rate;
}

/* The index of the bit whose start is nearest; there must be some. */
size_t detail_bit_near(const tape_detail *detail, double seconds);

#endif
