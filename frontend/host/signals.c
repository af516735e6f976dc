#include "frontend/host/signals.h"

#include <signal.h>
#include <stddef.h>

static volatile sig_atomic_t interrupted, terminated;

static void on_signal(int number) {
    if (number == SIGINT)
        interrupted = 1;
    else
        terminated = 1;
}

void signals_survive_failed_writes(void) {
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

void signals_catch(void) {
    struct sigaction action = {.sa_handler = on_signal};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
}

bool signals_take_interrupt(void) {
    if (!interrupted)
        return false;
    interrupted = 0;
    return true;
}

bool signals_terminated(void) {
    return terminated;
}
