#include "tests/support/cpu_rig.h"

static uint8_t rig_read(void *rig, uint16_t address) {
    return ((cpu_rig *)rig)->memory[address];
}

static void rig_write(void *rig, uint16_t address, uint8_t data) {
    ((cpu_rig *)rig)->memory[address] = data;
}

static uint8_t rig_input(void *rig, cdp1802_state state, uint8_t n) {
    return ((cpu_rig *)rig)->input;
}

static void rig_output(void *rig, cdp1802_state state, uint8_t n, uint8_t data) {
    ((cpu_rig *)rig)->output = data;
}

static bool rig_flag(void *rig, uint8_t ef) {
    return ((cpu_rig *)rig)->flags >> (ef - 1) & 1;
}

static uint8_t rig_requests(void *rig) {
    return ((cpu_rig *)rig)->requests;
}

cdp1802_cycle rig_tick(cpu_rig *rig) {
    return cdp1802_tick(&rig->cpu, &(cdp1802_bus){rig, rig_read, rig_write, rig_input, rig_output,
                                                  rig_flag, rig_requests});
}

void rig_start(cpu_rig *rig, const char *source) {
    memset(rig, 0, sizeof *rig);
    memcpy(rig->memory, assembled(source)->memory, sizeof rig->memory);
    cdp1802_reset(&rig->cpu);
    rig_tick(rig);
}

const char *rig_states(cpu_rig *rig, size_t cycles) {
    char states[64] = "";
    for (size_t i = 0; i < cycles; i++)
        states[i] = (char)('0' + rig_tick(rig).state);
    return formatted("%s", states);
}
