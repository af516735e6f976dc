/* A profile summed up in each of the ways that reports show. Every table adds up to the total. */
#ifndef VIP_TIMING_PROFILE_TABLES_H
#define VIP_TIMING_PROFILE_TABLES_H

#include "vip/debug/names.h"
#include "vip/timing/profile.h"

enum { PROFILE_NAME_SIZE = 96 };

typedef enum { BY_OPCODE, BY_ADDRESS, BY_SUBROUTINE, BY_ROUTINE, PROFILE_TABLES } profile_table;

typedef struct {
    char name[PROFILE_NAME_SIZE];
    int32_t address;    /* -1 if it has none */
    cost_sum cost;      /* a subroutine's count is of its calls */
    uint64_t inclusive; /* a subroutine's cycles, with those of what it calls */
    uint64_t missed_frames;
} profile_row;

typedef LIST_OF(profile_row) profile_rows;

typedef struct {
    const profiler *profile;
    const debug_names *names;
    const vip *machine;
    profile_rows tables[PROFILE_TABLES]; /* by falling own cycles; only BY_ROUTINE without CHIP-8 */
    uint64_t missed_frames, draws;
    uint32_t fewest_instructions, most_instructions; /* in a frame */
} profile_summary;

void summary_make(profile_summary *summary, const profiler *profile, const debug_names *names,
                  const vip *machine);
void summary_free(profile_summary *summary);

/* Its label, or one made from its address. */
void summary_subroutine_name(const profile_summary *summary, uint16_t entry,
                             char name[PROFILE_NAME_SIZE]);

/* The 1802 routine that holds an address: its entry, and its name. */
uint16_t summary_routine(const profile_summary *summary, uint16_t address,
                         char name[PROFILE_NAME_SIZE]);

#endif
