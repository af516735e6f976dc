/* Breakpoints, watchpoints and stops on events. */
#ifndef VIP_DEBUG_STOPS_H
#define VIP_DEBUG_STOPS_H

#include "vip/base/util.h"
#include "vip/chip8/view.h"
#include "vip/debug/mirrors.h"
#include "vip/debug/names.h"
#include "vip/debug/source_sites.h"
#include "vip/debug/writes.h"

enum { STOPS_MAX = 1000, STOP_MAX_CONDITION = 200, STOP_MAX_WHERE = 200, STOP_MAX_TEXT = 640 };

typedef enum {
    STOP_AT_1802,  /* before an instruction; one of CHIP-8 at that address counts too */
    STOP_AT_CHIP8, /* before one of CHIP-8 only */
    STOP_ON_OPCODE,
    STOP_ON_WRITE, /* from here on: after the cycle */
    STOP_ON_READ,
    STOP_ON_CHANGE, /* of a V register: after the CHIP-8 instruction */
    STOP_ON_INTERRUPT,
    STOP_ON_DMA,
    STOP_ON_IO,
    STOP_ON_Q,
    STOP_KINDS
} stop_kind;

/* What a stop keeps to when its program is read again. */
typedef enum { ANCHOR_ADDRESS, ANCHOR_NAME, ANCHOR_LINE, ANCHOR_MARK } stop_anchor;

typedef struct {
    uint32_t number;
    stop_kind kind;
    uint16_t first, last; /* addresses, V registers or ports */
    address_list sites;   /* of a breakpoint: `first`, and the others if it is in a macro */
    bool of_v_registers;
    stop_anchor anchor;
    /* Its FILE:LINE, its mark's name, or the expressions for `first` and `last`. */
    char where[STOP_MAX_WHERE], where_last[STOP_MAX_WHERE];
    source_place line; /* of a breakpoint, where there is source */
    bool is_disabled;
    bool is_lost; /* its name or line has gone from the program, so it does nothing */
    char pattern[5];
    char condition[STOP_MAX_CONDITION];
    uint64_t hits, first_stopping_hit;
    /* Going back and forth must not count a hit twice, or move the first stop. */
    uint64_t counted_until, stops_from;
} debug_stop;

static inline bool stop_is_active(const debug_stop *stop) {
    return !stop->is_disabled && !stop->is_lost;
}

/* Zeroed, it is empty. */
typedef struct {
    LIST_OF(debug_stop) all;
    uint32_t last_number;
    /* Quick first tests, made from the list. */
    uint32_t kinds;
    bool addresses[MIRROR_STEP]; /* by the part of an address that its mirrors share */
    vip_sieve sieve;             /* see stop_sieve.h */
    bool is_sieve_made;
    uint16_t sieve_fetch; /* the fetch loop that it was made for */
} stop_list;

/* What a run has to remember from one cycle to the next. */
typedef struct {
    chip8_view view;
    bool q;
    write_scan writes;
    register_scan registers;
    bool passes_marks;
    uint64_t clock; /* up to which it has followed the machine */
} stop_scan;

/* Call before each stretch of a run. The scan is zeroed unless it goes on from the last. */
void stops_resume(const stop_list *stops, stop_scan *scan, vip_timeline *timeline);

/* Makes a breakpoint stop at these addresses, which it takes over. With none, it is lost. */
void stop_place(debug_stop *stop, const source_map *map, address_list sites);
void stop_place_at(debug_stop *stop, const source_map *map, uint16_t address);

/* At the first line from `line` on that has code. */
void stop_place_on_line(debug_stop *stop, const source_map *map, source_place line);

/* Numbers it, and takes over its sites. NULL if there are too many. */
const debug_stop *stops_add(stop_list *stops, debug_stop stop);
void stops_remove(stop_list *stops, const debug_stop *stop);
void stops_free(stop_list *stops);

/* Call after changing any of them. */
void stops_changed(stop_list *stops);

void stop_forget_hits(debug_stop *stop);

/* Lets hits after this clock count again, for a future that has been replaced. */
void stops_recount_after(stop_list *stops, uint64_t clock);

/* A breakpoint of this kind at the address, or NULL. */
const debug_stop *stops_find(const stop_list *stops, stop_kind kind, uint16_t address);

/* A breakpoint on that line, however it was set, or NULL. */
const debug_stop *stops_on_line(const stop_list *stops, const source_map *map, uint32_t file,
                                uint32_t line);

/* Whether the fetch that comes next is of an instruction at one of these addresses. */
bool stop_is_ahead(stop_kind kind, const address_list *sites, const chip8_view *view,
                   const vip *machine);

/* The stop that the cycle just run has hit, or NULL. Only a run that is `counting` adds to hits. */
const debug_stop *stops_check(stop_list *stops, const debug_names *names, stop_scan *scan,
                              const vip *machine, const cdp1802_cycle *cycle, bool counting);

/* As the command that would set it. */
void stop_describe(const debug_stop *stop, char *text, size_t size);

/* "stop 1 (watch 0300), write 5A to 0300" */
void stop_explain(const debug_stop *stop, const stop_scan *scan, const cdp1802_cycle *cycle,
                  char *text, size_t size);

#endif
