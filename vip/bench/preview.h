/* What a program on a tape is, and what it looks like when it runs. */
#ifndef VIP_BENCH_PREVIEW_H
#define VIP_BENCH_PREVIEW_H

#include "vip/output/screen.h"
#include "vip/session/host.h"
#include "vip/tape/scan.h"

typedef struct {
    char kind[160];
    char sha1[SHA1_TEXT_SIZE];
    bool has_picture; /* not if it cannot run here, or shows nothing in its first seconds */
    vip_screen picture;
} program_preview;

/* Without a run: only the kind and the hash. */
void preview_describe(program_preview *preview, const tape_recording *recording);

/* It runs unseen and unheard, with no key pressed. With no `monitor`, on the open one. */
void preview_make(program_preview *preview, const tape_recording *recording,
                  const firmware_shelf *shelf, const found_firmware *monitor);

#endif
