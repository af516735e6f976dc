/* The RCA COSMAC VIP, from the outside: a power lead, a RUN switch, three lights and a speaker.
 * wiring.h shows what is inside.
 *
 * A machine is a plain struct. A copy is a snapshot, and the same inputs on the same cycles give
 * the same run.
 *
 *     vip machine;
 *     vip_power_on(&machine, &(vip_setup){.monitor = rom, .monitor_size = 512});
 *     vip_load(&machine, 0, image, size);
 *     vip_run_frame(&machine);
 *     show(cdp1861_picture(&machine.video));
 */
#ifndef VIP_HARDWARE_MACHINE_H
#define VIP_HARDWARE_MACHINE_H

#include "vip/hardware/sieve.h"
#include "vip/hardware/wiring.h"

typedef struct {
    const uint8_t *monitor;
    size_t monitor_size;      /* a power of two, up to VIP_MAX_MONITOR */
    uint32_t ram_size;        /* a multiple of 1K; 0 means 4K */
    uint32_t noise_seed;      /* if not 0, RAM and the registers power up with noise */
    uint32_t boards;          /* BOARD_BITs with no conflict; more than 4K adds the VP-570 */
    const uint8_t *board_rom; /* the VP-700's 4K */
    uint8_t tempo_hz;         /* the VP-550's knob; 0 means its slowest */
    vip_tap tap;
} vip_setup;

typedef struct {
    bool power, q, tape;
} vip_leds;

/* Leaves RUN up, before the initialisation cycle. */
void vip_power_on(vip *machine, const vip_setup *setup);

void vip_fit_monitor(vip *machine, const uint8_t *rom, size_t size);

/* Puts bytes into RAM; those beyond it are dropped. */
void vip_load(vip *machine, uint32_t address, const uint8_t *bytes, size_t size);

/* Down resets the CPU, the 1861 and the output port, and sets the reset latch. RAM is kept. */
void vip_set_run_switch(vip *machine, bool up);

/* Runs at full speed until the clock reads `until`, a frame starts, or the sound changes. */
void vip_advance(vip *machine, uint64_t until);

/* Runs until the clock reads `until`. */
void vip_run(vip *machine, uint64_t until);

/* Runs to the start of the next frame, or for as long while RUN is down. */
void vip_run_frame(vip *machine);

/* As vip_advance(), but a cycle at a time, each shown to `hook` once it has run. It also stops if
 * `hook` says false, and returns the hook's last answer. */
typedef bool vip_hook(void *context, const vip *machine, const cdp1802_cycle *cycle);
bool vip_watch(vip *machine, uint64_t until, vip_hook *hook, void *context);

/* The same at speed, if there is a sieve. The hook is shown the first cycle, every S3, the last of
 * a frame, the instructions that the sieve catches, and some others. For each stretch of cycles
 * that it misses it is shown `vip_gap`, an S1 with nothing on the bus, with the machine as the last
 * of them left it. So it also sees the machine just before each instruction that is caught. */
extern const cdp1802_cycle vip_gap;
bool vip_sift(vip *machine, uint64_t until, const vip_sieve *sieve, vip_hook *hook, void *context);

/* What is stored at an address, whether or not the reset latch hides it. */
static inline uint8_t vip_stored(const vip *machine, uint16_t address) {
    return machine->memory.cells[vip_memory_stored_cell(&machine->memory, address)];
}

/* Changes that byte, if it is RAM. */
bool vip_poke(vip *machine, uint16_t address, uint8_t data);

/* Where the instruction at `address` really lies: in the ROM, while the reset latch is set. */
static inline uint16_t vip_code_address(const vip *machine, uint16_t address) {
    return machine->memory.reset_latch ? address | VIP_ROM_ADDRESS : address;
}

/* By the convention that a handler runs in R1 with interrupts off. */
static inline bool vip_in_handler(const vip *machine) {
    return machine->cpu.p == 1 && !machine->cpu.ie;
}

/* Whether anything will make the request that ends an IDL. */
bool vip_can_wake(const vip *machine);

/* Cycles since reset, the initialisation cycle among them. */
static inline uint64_t vip_cycles(const vip *machine) {
    return machine->clock - machine->reset_clock;
}

/* Machine cycles a second. */
double vip_cycle_rate(const vip *machine);

vip_leds vip_get_leds(const vip *machine);
vip_sound vip_get_sound(const vip *machine);

static inline bool board_is_fitted(const vip *machine, board_id id) {
    return machine->expansion.fitted >> id & 1;
}

#endif
