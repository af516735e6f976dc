/* What the window costs, as a share of one core, on an X server with no graphics hardware. */
#include "tests/bench/bench.h"

enum { SHORT_SECONDS = 3, LONG_SECONDS = 23 };

/* With the shorter run taken off, opening and closing do not count. */
static void show_share(const char *title, const char *arguments) {
    const char *const command =
        "DISPLAY=:$(cat display) SDL_AUDIODRIVER=dummy timeout %d $COSMAC %s; "
        "test $? = 124";
    const double brief = measure_median(formatted(command, SHORT_SECONDS, arguments), 1).cpu;
    const double longer = measure_median(formatted(command, LONG_SECONDS, arguments), 1).cpu;
    printf("%-32s %5.2f %% of a core\n", title,
           100 * (longer - brief) / (LONG_SECONDS - SHORT_SECONDS));
}

void bench_window(void) {
    put_text("tone.asm", " cpu chip8\n LD V0, 255\nagain: LD ST, V0\n JP again\n");
    measure_median("Xvfb -displayfd 3 -noreset -nolisten tcp 3>display & echo $! >server; "
                   "for _ in $(seq 100); do test -s display && exit; sleep 0.1; done; exit 1",
                   1);
    show_share("emulation and sound, no drawing", "tone.asm");
    show_share("drawing every frame in software", "--demo ripples");
    show_share("stopped in the debugger", "debug");
    measure("kill $(cat server)");
}
