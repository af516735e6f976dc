#include "vip/hardware/cdp1861.h"

#include <string.h>

bool cdp1861_take(cdp1861 *chip, uint8_t byte) {
    const bool requested = cdp1861_requests_at(chip->beam - 1) == CDP1802_DMA_OUT;
    if (requested)
        chip->pictures[chip->frame & 1][cdp1861_slot(chip->beam)] = byte;
    return requested;
}

bool cdp1861_tick(cdp1861 *chip, cdp1802_state state) {
    /* A line that does not start on an S1 loses a cycle, which brings the CPU back into step. */
    const bool resync = chip->beam % CDP1861_LINE_CYCLES == 0 && state != CDP1802_S1_EXECUTE;
    chip->beam += resync ? 2 : 1;
    if (chip->beam < CDP1861_FRAME_CYCLES)
        return false;
    chip->beam = 0;
    chip->frame++;
    memset(chip->pictures[chip->frame & 1], 0, CDP1861_PICTURE_BYTES);
    return true;
}
