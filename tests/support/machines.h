/* Machines that run programs given as assembly text. */
#ifndef TESTS_SUPPORT_MACHINES_H
#define TESTS_SUPPORT_MACHINES_H

#include "tests/support/test.h"
#include "vip/chip8/languages.h"
#include "vip/hardware/machine.h"

enum { CHIP8_FETCH = 0x001B, CHIP8_V = 0x0EF0, CHIP8_DISPLAY = 0x0F00 };

/* Lines may be separated by " / ". The result lasts until the next call. */
const assembly *assembled(const char *source);

/* The source has to assemble to these hex digits. */
const assembly *assert_bytes(const char *source, const char *hex);

/* The same as assembled(), for a source that may have errors. */
const assembly *attempt(const char *source);

vip_setup open_monitor(void);

/* Skips the test without the outside data. */
vip_setup rca_monitor(void);

/* Powers on with 1802 source at 0000, and runs up to its first fetch. */
void boot_native(vip *machine, vip_setup setup, const char *source);

/* Powers on with the interpreter and CHIP-8 bytes or source. */
void load_chip8(vip *machine, vip_setup setup, const uint8_t *bytes, size_t size);
void boot_chip8(vip *machine, const char *source);

/* Whether the interpreter is about to fetch a CHIP-8 instruction. */
bool at_chip8_fetch(const vip *machine);

void run_frames(vip *machine, uint32_t frames);

/* Of the CHIP-8 display in memory. */
bool chip8_pixel(const vip *machine, uint32_t x, uint32_t y);

static inline uint8_t chip8_v(const vip *machine, uint16_t x) {
    return vip_peek(machine, CHIP8_V + x);
}

/* Full of seeded noise, with no board for a seed below 4 and after that each in turn. */
void power_on_with_some_board(vip *machine, uint32_t seed);

/* Points the registers at random places, since random code soon idles or loops. */
void scramble(vip *machine, uint64_t *seed);

/* Holds a key, lets go, and waits out the monitor's debounce; for each hex digit in `keys`. */
void type_keys(vip *machine, const char *keys);

void assert_same_cpu(const cdp1802 *a, const cdp1802 *b);
void assert_same_machine(const vip *a, const vip *b);

/* Calls `check` for each row of programs/expected.tsv. */
typedef struct {
    char file[128], keys[1024], sha1[48];
    uint32_t frames;
} corpus_row;
size_t for_each_corpus_row(void (*check)(const corpus_row *row));

#endif
