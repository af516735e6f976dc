/* What each way of running costs, against a plain run of the same program. */
#include <time.h>

#include "firmware/examples.h"
#include "tests/bench/workloads.h"
#include "tests/support/debug_rig.h"

enum { MINUTE = 60 * VIP_FRAMES_PER_SECOND, FRAMES = 20 * MINUTE, ROUNDS = 7, PLACES = 300 };

/* The two take turns, so that a busy host slows both alike. Each command takes the image and its
 * options last. */
static double ratio(const char *command, const char *against, workload work) {
    double least[2] = {1e9, 1e9};
    for (size_t run = 0; run < 2 * ROUNDS; run++) {
        const measurement m =
            measure_median(formatted("exec %s %s --as image --frames %d",
                                     run % 2 ? against : command, work.image, FRAMES),
                           1);
        least[run % 2] = MIN_OF(least[run % 2], m.cpu);
    }
    return least[0] / least[1];
}

#define PLAIN " --headless --board none"

static void put_scripts(workload work) {
    char stops[64];
    snprintf(stops, sizeof stops, "break 0FFF\n%s 0FFE\nwatch 0800\ncontinue\n",
             work.is_chip8 ? "cbreak" : "break");
    put_text("stops", stops);
    put_text("search", formatted("%swho 0800\nrcontinue\n", stops));
}

static void show_row(const char *title, const char *command, const char *against) {
    printf("%-36s", title);
    for (size_t i = 0; i < WORKLOADS; i++) {
        const workload work = workload_make(i);
        put_scripts(work);
        printf(" %8.2f", ratio(command, against, work));
    }
    putchar('\n');
}

static void show_titles(void) {
    printf("%-36s", "CPU time, against a plain run");
    for (size_t i = 0; i < WORKLOADS; i++)
        printf(" %8s", workload_make(i).title);
    putchar('\n');
}

static double slowest(debug_rig *rig, const char *command) {
    const uint64_t start = timeline_start(&rig->timeline);
    double most = 0;
    for (uint64_t seed = 1, place = 0; place < PLACES; place++) {
        timeline_seek(&rig->timeline,
                      start + random_next(&seed) % (rig->timeline.frontier - start));
        const clock_t before = clock();
        debug_do(rig, command);
        const double seconds = (double)(clock() - before) / CLOCKS_PER_SEC;
        most = MAX_OF(most, seconds);
    }
    return most;
}

static void show_history(const char *title, const vip *machine, const char *command) {
    static debug_rig rig;
    debug_rig_start(&rig, machine);
    for (uint32_t frame = 0; frame < 60 * MINUTE; frame++) {
        if (frame % 20 == 0)
            timeline_input(&rig.timeline, VIP_INPUT_KEYS, 1U << (4 + frame / 20 % 3));
        timeline_run(&rig.timeline, UINT64_MAX, NULL, NULL);
    }
    printf("an hour of %s: %.1f MB; the slowest '%s' takes %.1f ms\n", title,
           (double)timeline_bytes(&rig.timeline) / 1e6, command, 1000 * slowest(&rig, command));
}

void bench_modes(void) {
    show_titles();
    show_row("with the colour board", "$COSMAC --headless --board colour", "$COSMAC" PLAIN);
    show_row("with three stops and history", "$COSMAC debug --script stops" PLAIN, "$COSMAC" PLAIN);
    show_row("the same, then who and rcontinue", "$COSMAC debug --script search" PLAIN,
             "$COSMAC" PLAIN);
    show_row("cosmac profile", "$COSMAC profile --board none", "$COSMAC" PLAIN);
    show_row("built by clang, against gcc", "$BUILDS/clang/cosmac" PLAIN,
             "$BUILDS/gcc/cosmac" PLAIN);

    static vip machine;
    load_chip8(&machine, open_monitor(), firmware_bricks.bytes, firmware_bricks.size);
    show_history("a game", &machine, "back");
    show_history("a game", &machine, "cback");
    /* The fast path stops at each change of Q. */
    boot_native(&machine, open_monitor(), "again: SEQ / REQ / BR again");
    show_history("the highest tone", &machine, "back");
}
