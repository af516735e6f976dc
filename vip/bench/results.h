/* What comes off the bench: a running program, its bytes, or a clean tape. */
#ifndef VIP_BENCH_RESULTS_H
#define VIP_BENCH_RESULTS_H

#include "vip/bench/bench.h"
#include "vip/session/session.h"

#define ALL_PROGRAMS SIZE_MAX

bool bench_run(const tape_bench *bench, size_t program, session *s, vip_error *error);

/* "side-program-2", with "-damaged" or "-edited" where that is so. For ALL_PROGRAMS, "side-clean".
 */
file_path bench_file_stem(const tape_bench *bench, size_t program);

/* These two tell the user how it went. A tape gets each program once, and none that is damaged,
 * since its good parity would hide the damage for ever. */
void bench_save_bytes(const tape_bench *bench, size_t program, const char *path);
void bench_write_tape(const tape_bench *bench, size_t program, const char *path);

#endif
