/* RCA CDP1861 video display controller.
 *
 *              +---------+
 *  SC0, SC1 -->|         |--> /INT      lines 78-79, if on
 * BUS0-BUS7 -->| CDP1861 |--> /DMAO     cycles 2-9 of lines 80-207, if on
 *   DISP ON -->|         |--> /EFX      lines 76-79 and 204-207, on or off
 *  DISP OFF -->|         |--> VIDEO     each DMA byte as 8 pixels, bit 7 first
 *              +---------+
 *
 * A frame is 262 lines of 14 machine cycles. The chip has no memory and no address counter: it
 * shows whatever the CPU puts on the bus in answer to its requests. In each machine cycle:
 *
 *     requests = cdp1861_requests(&chip);      for the CPU to sample
 *     cdp1861_take(&chip, byte);               if the cycle is an S2
 *     cdp1861_tick(&chip, state);
 */
#ifndef VIP_HARDWARE_CDP1861_H
#define VIP_HARDWARE_CDP1861_H

#include "cdp1802/cpu.h"

enum {
    CDP1861_LINE_CYCLES = 14,
    CDP1861_LINES = 262,
    CDP1861_FRAME_CYCLES = CDP1861_LINE_CYCLES * CDP1861_LINES,
    CDP1861_INTERRUPT_LINE = 78,
    CDP1861_FIRST_LINE = 80,
    CDP1861_HEIGHT = 128,
    CDP1861_END_LINE = CDP1861_FIRST_LINE + CDP1861_HEIGHT,
    CDP1861_FLAG_LINES = 4, /* EFX warns of the picture's start, and of its end */
    CDP1861_FIRST_REQUEST = 2,
    CDP1861_LINE_BYTES = 8,
    CDP1861_WIDTH = 8 * CDP1861_LINE_BYTES,
    CDP1861_PICTURE_BYTES = CDP1861_HEIGHT * CDP1861_LINE_BYTES
};

/* Zeroed, it is in its reset state. */
typedef struct {
    uint64_t frame;
    uint32_t beam; /* line * 14 + cycle, of the cycle about to run */
    bool on;
    uint8_t pictures[2][CDP1861_PICTURE_BYTES]; /* even and odd frames */
} cdp1861;

static inline bool cdp1861_within(uint32_t beam, uint32_t first_line, uint32_t end_line) {
    return beam >= first_line * CDP1861_LINE_CYCLES && beam < end_line * CDP1861_LINE_CYCLES;
}

static inline bool cdp1861_flag_at(uint32_t beam) {
    return cdp1861_within(beam, CDP1861_FIRST_LINE - CDP1861_FLAG_LINES, CDP1861_FIRST_LINE) ||
           cdp1861_within(beam, CDP1861_END_LINE - CDP1861_FLAG_LINES, CDP1861_END_LINE);
}

/* The requests that a chip that is on makes during the cycle at `beam`. */
static inline uint8_t cdp1861_requests_at(uint32_t beam) {
    if (cdp1861_within(beam, CDP1861_FIRST_LINE, CDP1861_END_LINE))
        return beam % CDP1861_LINE_CYCLES - CDP1861_FIRST_REQUEST < CDP1861_LINE_BYTES
                   ? CDP1802_DMA_OUT
                   : 0;
    return cdp1861_within(beam, CDP1861_INTERRUPT_LINE, CDP1861_FIRST_LINE) ? CDP1802_INTERRUPT : 0;
}

static inline uint8_t cdp1861_requests(const cdp1861 *chip) {
    return chip->on ? cdp1861_requests_at(chip->beam) : 0;
}

/* The first cycle from `beam` on in which a chip that is on requests DMA or, unless it is
 * `masked`, an interrupt; the frame's end if there is none. */
static inline uint32_t cdp1861_next_request(uint32_t beam, bool masked) {
    const uint32_t interrupt = CDP1861_INTERRUPT_LINE * CDP1861_LINE_CYCLES;
    const uint32_t picture = CDP1861_FIRST_LINE * CDP1861_LINE_CYCLES;
    if (beam < picture)
        return masked ? picture + CDP1861_FIRST_REQUEST : beam > interrupt ? beam : interrupt;
    const uint32_t line =
        (beam + CDP1861_LINE_CYCLES - CDP1861_FIRST_REQUEST - CDP1861_LINE_BYTES) /
        CDP1861_LINE_CYCLES;
    const uint32_t first = line * CDP1861_LINE_CYCLES + CDP1861_FIRST_REQUEST;
    return line >= CDP1861_END_LINE ? CDP1861_FRAME_CYCLES : beam > first ? beam : first;
}

/* Where in the picture an S2 at `beam` lands. An S2 follows its request by one cycle. */
static inline uint32_t cdp1861_slot(uint32_t beam) {
    return (beam / CDP1861_LINE_CYCLES - CDP1861_FIRST_LINE) * CDP1861_LINE_BYTES +
           beam % CDP1861_LINE_CYCLES - (CDP1861_FIRST_REQUEST + 1);
}

/* The last whole frame. */
static inline const uint8_t *cdp1861_picture(const cdp1861 *chip) {
    return chip->pictures[~chip->frame & 1];
}

/* Returns whether the byte was one that the chip had asked for. */
bool cdp1861_take(cdp1861 *chip, uint8_t byte);

/* Ends a machine cycle. Returns whether the next one starts a frame. */
bool cdp1861_tick(cdp1861 *chip, cdp1802_state state);

#endif
