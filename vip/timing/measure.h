/* Every timing that can be asked for, measured. Nothing here knows a documented figure. */
#ifndef VIP_TIMING_MEASURE_H
#define VIP_TIMING_MEASURE_H

#include "vip/base/util.h"
#include "vip/timing/probe.h"

typedef enum { SET_1802, SET_CHIP8, SET_FRAME, SET_COUNT } timing_set;

extern const char *const timing_set_names[SET_COUNT], *const timing_set_titles[SET_COUNT];

typedef struct {
    timing_set set;
    char opcode[16];
    char name[48]; /* of the case */
    bool finished;
    uint32_t cycles;
    uint32_t fetch;   /* the part of them in the fetch loop, if they are a whole instruction's */
    bool waits;       /* for the display, besides */
    probe_case setup; /* of a CHIP-8 instruction */
} measurement;

typedef LIST_OF(measurement) measurement_list;

/* By its opcode, its set's name, or a pattern such as 8XYN or C? in which any other letter is any
 * digit. */
bool measurement_is_chosen(const measurement *m, const char *wanted);

void measure_1802(measurement_list *list);

/* A branch takes as long whether or not it is taken. */
uint32_t measure_1802_opcode(uint8_t opcode);

/* With `sweep`, DXYN at every height and position and FX33 for every value; otherwise a case for
 * each thing that their time depends on. */
void measure_chip8(measurement_list *list, const probe_base *base, bool sweep);

/* One DXYN on an empty screen; 0 if it does not come back. */
uint32_t measure_draw(const probe_base *base, uint32_t height, uint32_t x, uint32_t y);

void measure_frame(measurement_list *list, const probe_base *base);

/* For the measuring files. */
measurement *measurement_add(measurement_list *list, timing_set set, const char *opcode,
                             const char *name, uint64_t cycles);

#endif
