#include "tests/bench/workloads.h"

static const struct {
    workload work;
    const char *file, *source;
} all[WORKLOADS] = {
    {{"drawing", "drawing.ram", true}, "$DATA/programs/chip8/particle-demo.ch8"},
    {{"compute", "compute.ram", true},
     "compute.asm",
     " cpu chip8\nagain: ADD V0, 7\n ADD V1, V0\n XOR V2, V1\n LD I, $400\n LD B, V2\n JP again\n"},
    {{"native", "native.ram", false},
     "native.asm",
     " LDI 1\n PHI R2\nagain: INC R3\n GLO R3\n STR R2\n ADI 3\n SHR\n BR again\n"},
    {{"key wait", "wait.ram", true}, "wait.asm", " cpu chip8\nagain: LD V0, K\n JP again\n"}};

workload workload_make(size_t index) {
    if (all[index].source)
        put_text(all[index].file, all[index].source);
    measure_median(formatted("$COSMAC %s --headless --frames 0 --dump-ram %s", all[index].file,
                             all[index].work.image),
                   1);
    return all[index].work;
}
