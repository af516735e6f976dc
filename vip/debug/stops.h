/* Breakpoints, watchpoints and stops on events. */
#ifndef VIP_DEBUG_STOPS_H
#define VIP_DEBUG_STOPS_H

#include "vip/base/util.h"
#include "vip/chip8/view.h"
#include "vip/debug/mirrors.h"
#include "vip/debug/names.h"

enum { STOPS_MAX = 1000, STOP_MAX_CONDITION = 200 };

typedef enum {
    STOP_AT_1802,  /* before an instruction */
    STOP_AT_CHIP8, /* likewise */
    STOP_ON_OPCODE,
    STOP_ON_WRITE, /* from here on: after the cycle */
    STOP_ON_READ,
    STOP_ON_INTERRUPT,
    STOP_ON_DMA,
    STOP_ON_IO,
    STOP_ON_Q,
    STOP_KINDS
} stop_kind;

typedef struct {
    uint32_t number;
    stop_kind kind;
    uint16_t first, last; /* addresses, V registers or ports */
    bool of_v_registers;
    char pattern[5];
    char condition[STOP_MAX_CONDITION];
    uint64_t hits, first_stopping_hit;
    /* Going back and forth must not count a hit twice, or move the first stop. */
    uint64_t counted_until, stops_from;
} debug_stop;

/* Zeroed, it is empty. */
typedef struct {
    LIST_OF(debug_stop) all;
    uint32_t last_number;
    /* A quick first sieve, made from the list. */
    uint32_t kinds;
    bool addresses[MIRROR_STEP]; /* by the part of an address that its mirrors share */
} stop_list;

/* What a run has to remember from one cycle to the next. */
typedef struct {
    chip8_view view;
    bool q;
} stop_scan;

stop_scan stops_begin(const vip *machine);

/* Numbers it. NULL if there are too many. */
const debug_stop *stops_add(stop_list *stops, debug_stop stop);
void stops_remove(stop_list *stops, const debug_stop *stop);

/* Lets hits after this clock count again, for a future that has been replaced. */
void stops_recount_after(stop_list *stops, uint64_t clock);

/* A breakpoint of this kind at the address, or NULL. */
const debug_stop *stops_find(const stop_list *stops, stop_kind kind, uint16_t address);

/* The stop that the cycle just run has hit, or NULL. Only a run that is `counting` adds to hits. */
const debug_stop *stops_check(stop_list *stops, const debug_names *names, stop_scan *scan,
                              const vip *machine, const cdp1802_cycle *cycle, bool counting);

/* As the command that would set it. */
void stop_describe(const debug_stop *stop, char *text, size_t size);

/* "stop 1 (watch 0300), write 5A to 0300" */
void stop_explain(const debug_stop *stop, const cdp1802_cycle *cycle, char *text, size_t size);

#endif
