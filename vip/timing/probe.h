/* Runs one CHIP-8 instruction on a machine, and counts its cycles. */
#ifndef VIP_TIMING_PROBE_H
#define VIP_TIMING_PROBE_H

#include "vip/base/error.h"
#include "vip/chip8/view.h"
#include "vip/debug/cost.h"

/* Where probes keep their instruction and their data. */
enum { PROBE_CODE = 0x500, PROBE_DATA = 0x600 };

/* An instruction that takes longer than this is taken never to end. */
enum { PROBE_PATIENCE = 20 * CDP1861_FRAME_CYCLES };

/* A machine that has run an interpreter's start-up, and is about to fetch a program's first
 * instruction. */
typedef struct {
    vip machine;
    chip8_view view;
    uint64_t start_up_cycles; /* without the initialisation cycle */
    bool is_relative;         /* another dialect, with its own start address or display */
    uint16_t distance;        /* how much higher it keeps a program than its addresses say */
    char title[224]; /* for whoever boots it to fill in: "4K VIP: CHIP-8 interpreter, open monitor"
                      */
} probe_base;

bool probe_boot(probe_base *base, const vip_setup *setup, const uint8_t *interpreter, size_t size,
                vip_error *error);

/* The same for a whole memory image, whose program starts at `entry`; 0 is the usual place. */
bool probe_boot_image(probe_base *base, const vip_setup *setup, const uint8_t *image, size_t size,
                      uint16_t entry, vip_error *error);

/* One concrete instruction, and the state in which it runs. */
typedef struct {
    uint16_t word;
    uint8_t v[16];
    uint16_t i;     /* 0 means PROBE_DATA */
    uint8_t data;   /* in every byte from PROBE_DATA on */
    uint8_t screen; /* in every byte of the display */
    uint16_t keys, second_keys;
    uint8_t delay, sound;
    bool high; /* SUPER-CHIP's high resolution */
} probe_case;

/* Copies the base, and sets it up to run the case from PROBE_CODE, inside one call. */
void probe_prepare(vip *machine, const probe_base *base, const probe_case *c);

/* Counts of own cycles, apart from `elapsed`. */
typedef struct {
    bool finished; /* it came back to the fetch loop */
    bool waited;   /* for the display */
    uint32_t total;
    uint32_t fetch;      /* in the fetch loop, with its branch back to the top */
    uint32_t dispatch;   /* from there to the routine that an FX.. names */
    uint32_t after_wait; /* after the IDL or the monitor's key wait, without the branch back */
    uint32_t in_monitor;
    uint64_t elapsed;
} probe_result;

/* Is shown each 1802 instruction of its own as it is fetched. */
typedef void probe_listener(void *context, const vip *machine, uint16_t address,
                            uint32_t cycles_before);

/* From the top of the fetch loop to the next time there. `listener` may be NULL. */
probe_result probe_run(vip *machine, const chip8_view *view, uint64_t most_cycles,
                       probe_listener *listener, void *context);

/* What the instruction at `address` would cost if it ran now, with R2 at `stack`. */
probe_result probe_in_place(const vip *machine, const chip8_view *view, uint16_t address,
                            uint16_t stack);

#endif
