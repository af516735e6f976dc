/* CPU time beside MAME's on the same work, and how it grows with the length of a run. */
#include "tests/bench/workloads.h"

enum { FRAMES = 36000, RUNS = 5, START_RUNS = 51 };

static measurement ours(const char *arguments, uint32_t frames) {
    return measure_median(formatted("exec $COSMAC %s --headless --frames %u", arguments, frames),
                          RUNS);
}

/* A one-frame run is taken off each side, so that MAME's slow start does not flatter us. */
static void compare(workload work) {
    measure_median(formatted("cp %s work.ram", work.image), 1);
    const char *const mame = "$DATA/tools/mame-vip run $PWD/work.ram";
    const double theirs = measure_median(formatted("%s %d", mame, FRAMES), 1).cpu -
                          measure_median(formatted("%s 1", mame), 1).cpu;
    const char *const image = "work.ram --as image --board none";
    const double mine = (ours(image, 10 * FRAMES).cpu - ours(image, 1).cpu) / 10;
    printf("%-10s %4.0f times MAME, %5.0f times real time\n", work.title, theirs / mine,
           FRAMES / 60.0 / mine);
}

void bench_speed(void) {
    for (size_t i = 0; i < WORKLOADS; i++)
        compare(workload_make(i));

    const measurement start = measure_median("exec $COSMAC --headless --frames 1", START_RUNS);
    const measurement shell = measure_median(":", START_RUNS);
    const measurement once = ours("compute.asm", 36000);
    const measurement tenfold = ours("compute.asm", 360000);
    printf("start: %.1f ms, %.1f MB\n", 1000 * (start.wall - shell.wall), start.megabytes);
    printf("ten times the frames: %.1f times the time, %.2f times the memory\n",
           tenfold.cpu / once.cpu, tenfold.megabytes / once.megabytes);
}
