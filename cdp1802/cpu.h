/* RCA CDP1802, one machine cycle (8 clocks) at a time.
 *
 *             +---------+
 *   /CLEAR -->|         |--> SC0, SC1     state: S0 fetch, S1 execute, S2 DMA, S3 interrupt
 *    /WAIT -->|         |--> A0-A15       address
 *  /DMA-IN -->| CDP1802 |<-> BUS0-BUS7    data
 * /DMA-OUT -->|         |--> /MRD, /MWR   read, write
 *     /INT -->|         |--> N0-N2        port of an OUT or INP
 * /EF1-EF4 -->|         |--> Q
 *             +---------+
 *
 * An instruction is one S0 and one S1; C0-CF have two S1s. Requests are levels, sampled at the end
 * of an instruction, of S2 and of S3. Their priority is DMA-IN, DMA-OUT, INT.
 *
 *     const cdp1802_bus bus = {.context = memory, .read = my_read, .write = my_write};
 *     cdp1802 cpu = {0};
 *     cdp1802_reset(&cpu);
 *     for (;;)
 *         cdp1802_tick(&cpu, &bus);
 */
#ifndef CDP1802_CPU_H
#define CDP1802_CPU_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The state code on SC1 and SC0. */
typedef enum {
    CDP1802_S0_FETCH,
    CDP1802_S1_EXECUTE,
    CDP1802_S2_DMA,
    CDP1802_S3_INTERRUPT
} cdp1802_state;

/* What /CLEAR and /WAIT select. */
typedef enum { CDP1802_RUN, CDP1802_PAUSE, CDP1802_RESET, CDP1802_LOAD } cdp1802_mode;

/* What the next cycle will do. */
typedef enum {
    CDP1802_DO_INITIALISE,
    CDP1802_DO_FETCH,
    CDP1802_DO_EXECUTE,
    CDP1802_DO_EXECUTE_AGAIN, /* the second S1 of C0-CF */
    CDP1802_DO_DMA_IN,
    CDP1802_DO_DMA_OUT,
    CDP1802_DO_INTERRUPT
} cdp1802_phase;

/* The request pins, as bits that are set while a request is made. */
enum { CDP1802_DMA_IN = 1, CDP1802_DMA_OUT = 2, CDP1802_INTERRUPT = 4 };

typedef struct {
    uint16_t r[16];
    uint8_t d, p, x, t;
    uint8_t opcode; /* the I and N registers */
    uint8_t b;      /* holds a long branch's high byte between its two S1s */
    bool df, ie, q;
    cdp1802_mode mode;
    cdp1802_phase next;
} cdp1802;

/* The world outside the chip. Any function may be NULL: reads give FF and pins are false. */
typedef struct {
    void *context;
    uint8_t (*read)(void *context, uint16_t address);
    void (*write)(void *context, uint16_t address, uint8_t data);
    /* A device drives or takes the bus. `n` is 0 for DMA, and for opcode 68. */
    uint8_t (*input)(void *context, cdp1802_state state, uint8_t n);
    void (*output)(void *context, cdp1802_state state, uint8_t n, uint8_t data);
    bool (*flag)(void *context, uint8_t ef); /* EF1 to EF4; true is pin low */
    uint8_t (*requests)(void *context);
} cdp1802_bus;

/* What was on the pins during one cycle. */
typedef struct {
    cdp1802_state state;
    uint16_t address;
    uint8_t data; /* valid with `driven` */
    uint8_t n;
    uint8_t clocks; /* 8; 9 for the initialisation cycle; 0 while paused */
    bool read, write;
    /* The bus carries a byte: in every read and write, and from the CPU alone in GLO, GHI, PLO,
     * PHI, SEP, SEX, reset and initialisation. Otherwise it floats. */
    bool driven;
} cdp1802_cycle;

void cdp1802_set_mode(cdp1802 *cpu, cdp1802_mode mode);

/* RESET, then RUN. R1-RF, D, DF and T survive. */
void cdp1802_reset(cdp1802 *cpu);

cdp1802_cycle cdp1802_tick(cdp1802 *cpu, const cdp1802_bus *bus);

#ifdef __cplusplus
}
#endif

#endif
