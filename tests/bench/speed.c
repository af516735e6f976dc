/* CPU time beside MAME's on the same work, and how it grows with the length of a run. */
#include "tests/bench/bench.h"

enum { FRAMES = 36000, RUNS = 5, START_RUNS = 51 };

static measurement ours(const char *arguments, uint32_t frames) {
    return measure_median(formatted("exec $COSMAC %s --headless --frames %u", arguments, frames),
                          RUNS);
}

/* A one-frame run is taken off each side, so that MAME's slow start does not flatter us. */
static void compare(const char *title, const char *file) {
    measure_median(formatted("$COSMAC %s --headless --frames 0 --dump-ram work.ram", file), 1);
    const char *const mame = "$DATA/tools/mame-vip run $PWD/work.ram";
    const double theirs = measure_median(formatted("%s %d", mame, FRAMES), 1).cpu -
                          measure_median(formatted("%s 1", mame), 1).cpu;
    const char *const image = "work.ram --as image --board none";
    const double mine = (ours(image, 10 * FRAMES).cpu - ours(image, 1).cpu) / 10;
    printf("%-10s %4.0f times MAME, %5.0f times real time\n", title, theirs / mine,
           FRAMES / 60.0 / mine);
}

void bench_speed(void) {
    put_text("compute.asm", " cpu chip8\nagain: ADD V0, 7\n ADD V1, V0\n XOR V2, V1\n LD I, $400\n "
                            "LD B, V2\n JP again\n");
    put_text("wait.asm", " cpu chip8\nagain: LD V0, K\n JP again\n");
    put_text("native.asm",
             " LDI 1\n PHI R2\nagain: INC R3\n GLO R3\n STR R2\n ADI 3\n SHR\n BR again\n");
    compare("drawing", "$DATA/programs/chip8/particle-demo.ch8");
    compare("compute", "compute.asm");
    compare("native", "native.asm");
    compare("key wait", "wait.asm");

    const measurement start = measure_median("exec $COSMAC --headless --frames 1", START_RUNS);
    const measurement shell = measure_median(":", START_RUNS);
    const measurement once = ours("compute.asm", 36000);
    const measurement tenfold = ours("compute.asm", 360000);
    printf("start: %.1f ms, %.1f MB\n", 1000 * (start.wall - shell.wall), start.megabytes);
    printf("ten times the frames: %.1f times the time, %.2f times the memory\n",
           tenfold.cpu / once.cpu, tenfold.megabytes / once.megabytes);
    put_text("stops", "break 0FFF\ncbreak 0FFE\nwatch 0800\ncontinue\n");
    printf("with stops and history: %.0f times real time\n",
           600 / ours("debug compute.asm --script stops", 36000).cpu);
}
