/* Ctrl+C and its kin, as flags that long loops look at. */
#ifndef FRONTEND_HOST_SIGNALS_H
#define FRONTEND_HOST_SIGNALS_H

#include <stdbool.h>

/* A closed pipe or a file size limit then makes a write fail, where it would kill the program. */
void signals_survive_failed_writes(void);

/* From here on the program ends by itself, so that recordings and saves are finished. */
void signals_catch(void);

/* Whether Ctrl+C has been pressed since the last call. */
bool signals_take_interrupt(void);

/* Whether the program has been told to end, or has lost its terminal. */
bool signals_terminated(void);

#endif
