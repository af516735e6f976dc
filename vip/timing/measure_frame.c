/* Where the cycles of a frame go. */
#include "vip/timing/measure.h"

typedef struct {
    uint64_t kinds[COST_KINDS];
    uint64_t before_dma; /* between S3 and the first S2 */
} frame_counts;

/* One whole frame of a program that only loops. */
static frame_counts count_frame(const probe_base *base, uint8_t delay, uint8_t sound) {
    vip machine;
    probe_prepare(&machine, base,
                  &(probe_case){.word = 0x1000 | PROBE_CODE, .delay = delay, .sound = sound});
    vip_run_frame(&machine);
    frame_counts counts = {0};
    cost_classifier classifier = {0};
    for (const uint64_t frame = machine.frames; machine.frames == frame;) {
        const cdp1802_cycle cycle = vip_tick(&machine);
        const cost_kind kind = cost_classify(&classifier, &machine, &cycle);
        counts.kinds[kind]++;
        counts.before_dma += kind == COST_INTERRUPT && cycle.state != CDP1802_S3_INTERRUPT &&
                             counts.kinds[COST_DMA] == 0;
    }
    return counts;
}

void measure_frame(measurement_list *list, const probe_base *base) {
    static const char *const timers[] = {"timers idle", "delay timer", "sound timer",
                                         "both timers"};
    frame_counts counts[4];
    for (size_t i = 0; i < 4; i++)
        counts[i] = count_frame(base, i & 1 ? 9 : 0, i & 2 ? 9 : 0);
    const uint64_t *idle = counts[0].kinds;
    measurement_add(list, SET_FRAME, "frame", "",
                    idle[COST_OWN] + idle[COST_WAIT] + idle[COST_INTERRUPT] + idle[COST_DMA]);
    measurement_add(list, SET_FRAME, "dma", "", idle[COST_DMA]);
    measurement_add(list, SET_FRAME, "dma", "lead from S3", counts[0].before_dma);
    for (size_t i = 0; i < 4; i++)
        measurement_add(list, SET_FRAME, "interrupt", timers[i],
                        counts[i].kinds[COST_INTERRUPT] + counts[i].kinds[COST_DMA]);
    for (size_t i = 0; i < 4; i++)
        measurement_add(list, SET_FRAME, "program", timers[i], counts[i].kinds[COST_OWN]);
    if (base->view.language != LANGUAGE_SUPER_CHIP) /* which starts by waiting at a menu */
        measurement_add(list, SET_FRAME, "start-up", "4K", base->start_up_cycles);
}
