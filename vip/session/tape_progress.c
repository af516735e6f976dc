#include "vip/session/tape_progress.h"

#include "vip/hardware/wiring.h"
#include "vip/tape/format.h"

enum {
    NEEDED_LEADER = 2305 * TAPE_ZERO_CYCLES, /* the least that the monitor takes */
    SURE_LEADER_BITS = 1000,                 /* a program's note is seldom so pure for so long */
    MOST_ODD_BITS = 2
};

static tape_progress loading(const cassette_state *cassette, const vip *machine, uint32_t asked) {
    tape_progress progress = {.job = TAPE_LOADING, .stage = STAGE_WAITING};
    const cassette_tape *tape = cassette_in_deck(cassette, machine);
    if (!tape || !deck_is_moving(&machine->deck, machine->clock))
        return progress;
    const tape_reel *reel = &tape->reel;
    const uint32_t position = deck_position(&machine->deck, machine->clock);
    const reel_program *program = reel_program_at(reel, position);
    progress.stage = STAGE_SEEKING;
    if (!program || program->start < cassette->heard_from + NEEDED_LEADER)
        return progress;
    progress.pages = asked ? MIN_OF(asked, program->pages) : program->pages;
    const uint32_t end = reel_end_of_pages(reel, program, progress.pages);
    progress.cycles_left = end - MIN_OF(position, end);
    if (position >= program->leader)
        progress.stage = position < program->start ? STAGE_LEADER : STAGE_PAGES;
    while (progress.page < progress.pages &&
           position >= reel_end_of_pages(reel, program, progress.page))
        progress.page++;
    return progress;
}

/* A 1 takes nearly three times as long as a 0, so the time goes by what is in memory. */
static uint32_t cycles_to_write(uint8_t value) {
    uint32_t ones = 0;
    for (; value; value >>= 1)
        ones += value & 1;
    ones += 1 + ones % 2;
    return ones * TAPE_ONE_CYCLES + (TAPE_BYTE_BITS - ones) * TAPE_ZERO_CYCLES;
}

static tape_progress saving(const tape_recorder *recorder, const vip *machine, uint16_t address,
                            uint32_t pages) {
    const uint32_t written = recorder->data_bits / TAPE_BYTE_BITS;
    tape_progress progress = {TAPE_SAVING, STAGE_LEADER, .pages = pages};
    if (recorder->data_bits > 0) {
        progress.stage = STAGE_PAGES;
        progress.page = MIN_OF(written / VIP_PAGE + 1, pages ? pages : UINT32_MAX);
    } else if (pages && recorder->leader_bits < TAPE_FULL_LEADER) {
        progress.cycles_left = (TAPE_FULL_LEADER - recorder->leader_bits) * TAPE_ZERO_CYCLES;
    }
    for (uint32_t i = written; i < pages * VIP_PAGE; i++)
        progress.cycles_left += cycles_to_write(vip_peek(machine, (uint16_t)(address + i)));
    return progress;
}

tape_progress tape_progress_of(const cassette_state *cassette, const vip *machine,
                               const monitor_command *keyed) {
    const tape_recorder *recorder = &cassette->recorder;
    if (cassette_is_listened_to(machine))
        return loading(cassette, machine, monitor_pages_for(keyed, MONITOR_LOAD));
    const uint32_t pages = monitor_pages_for(keyed, MONITOR_SAVE);
    const bool is_writing = !machine->video.on && recorder->odd_bits <= MOST_ODD_BITS &&
                            machine->clock - recorder->last_edge <= TAPE_ONE_CYCLES &&
                            recorder->leader_bits >= (pages ? 1 : SURE_LEADER_BITS);
    return is_writing ? saving(recorder, machine, keyed->address, pages) : (tape_progress){0};
}
