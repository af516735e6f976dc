/* Runs the self-test on our own machine, to have figures to compare with. */
#ifndef VIP_SELFTEST_MODEL_H
#define VIP_SELFTEST_MODEL_H

#include "vip/hardware/machine.h"
#include "vip/selftest/results.h"

enum { SELFTEST_RAM = 0x800, SELFTEST_FRAMES = 15 * 60 /* ample for all but the optional test */ };

/* Powers on with the program in memory. */
void selftest_start(vip *machine, const vip_setup *setup);

/* The lines in its memory now. */
bool selftest_read_machine(selftest_results *results, const vip *machine, vip_error *error);

/* Does as an owner would, on a 2K machine with these boards. Fails if they keep it from finishing.
 */
bool selftest_run_model(selftest_results *results, uint32_t boards, vip_error *error);

#endif
