/* The machine in a terminal, as over ssh. */
#ifndef FRONTEND_TERMINAL_TERMINAL_H
#define FRONTEND_TERMINAL_TERMINAL_H

#include "frontend/host/desk.h"

/* Runs the session until the user leaves. False if there is no terminal. */
bool terminal_run(const desk *d);

#endif
