/* The debugger at a prompt in the terminal, with history and completion through libedit. */
#ifndef FRONTEND_TERMINAL_PROMPT_H
#define FRONTEND_TERMINAL_PROMPT_H

#include "vip/session/session.h"

/* Standard input is a terminal. Runs until `quit` or the end of the input. */
void prompt_run(session *s);

#endif
