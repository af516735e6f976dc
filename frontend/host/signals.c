#include "frontend/host/signals.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "frontend/host/progress_line.h"
#include "frontend/host/temporaries.h"
#include "vip/base/util.h"

static const int endings[] = {SIGINT, SIGTERM, SIGHUP};

static volatile sig_atomic_t interrupted, terminated_by, lost_reader, suspended, continued;

static void handle(int number, void (*handler)(int), int flags) {
    struct sigaction old;
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    if (sigaction(number, NULL, &old) == 0 && old.sa_handler != SIG_IGN)
        sigaction(number, &action, NULL);
}

static void die_of(int number) {
    temporaries_remove();
    progress_line_clear();
    handle(number, SIG_DFL, 0);
    raise(number);
}

static void on_ending(int number) {
    if (number == SIGINT)
        interrupted = 1;
    else
        terminated_by = number;
}

/* The signal does not say which pipe it was. Any other, or a socket, is an ordinary failure. */
static void on_closed_pipe(int number) {
    (void)number;
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};
    if (poll(&output, 1, 0) == 1 && (output.revents & (POLLERR | POLLHUP)))
        lost_reader = 1;
}

static void on_job_control(int number) {
    if (number == SIGTSTP)
        suspended = 1;
    else
        continued = 1;
}

void signals_start(void) {
    signal(SIGXFSZ, SIG_IGN);
    handle(SIGPIPE, on_closed_pipe, SA_RESTART);
    handle(SIGQUIT, die_of, 0);
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        handle(endings[i], die_of, 0);
}

void signals_catch(void) {
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        handle(endings[i], on_ending, 0);
}

void signals_finish(void) {
    if (signals_want_end())
        die_of(terminated_by ? terminated_by : interrupted ? SIGINT : SIGPIPE);
}

bool signals_take_interrupt(void) {
    if (!interrupted)
        return false;
    interrupted = 0;
    return true;
}

bool signals_want_end(void) {
    return interrupted || terminated_by || lost_reader;
}

bool signals_lost_reader(void) {
    return lost_reader;
}

void signals_hold_suspend(bool hold) {
    handle(SIGTSTP, hold ? on_job_control : SIG_DFL, SA_RESTART);
    handle(SIGCONT, hold ? on_job_control : SIG_DFL, SA_RESTART);
}

bool signals_want_pause(void) {
    return suspended || continued;
}

bool signals_pause(void) {
    signals_hold_suspend(false);
    if (suspended)
        raise(SIGTSTP);
    /* After `bg` the terminal is the shell's. Reading it would stop the program too. */
    while (!signals_want_end() && tcgetpgrp(STDOUT_FILENO) > 0 &&
           tcgetpgrp(STDOUT_FILENO) != getpgrp()) {
        raise(SIGTTIN);
        poll(NULL, 0, 10); /* in case that signal is ignored */
    }
    suspended = continued = 0;
    signals_hold_suspend(true);
    return !signals_want_end();
}
