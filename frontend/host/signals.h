/* Ctrl+C and its kin. They become flags that long loops look at, so that files are finished, and
 * then the program dies of the signal after all, as its parent expects. A signal that was ignored
 * when the program started, as under nohup, stays ignored. */
#ifndef FRONTEND_HOST_SIGNALS_H
#define FRONTEND_HOST_SIGNALS_H

#include <stdbool.h>

/* A closed pipe or a file size limit now makes a write fail. Until signals_catch(), the other
 * signals kill at once, but leave no temporary file. */
void signals_start(void);

/* From here on the program ends by itself. */
void signals_catch(void);

/* Dies of the signal that asked for the end, if there was one. */
void signals_finish(void);

/* Whether Ctrl+C has been pressed. It then counts as dealt with, and does not end the program. */
bool signals_take_interrupt(void);

/* Whether to end: the program has been told to, has lost its terminal or its reader, or has had a
 * Ctrl+C that nobody has taken. */
bool signals_want_end(void);

/* Whether whoever read standard output has gone, as `head` does. That is no error to report. */
bool signals_lost_reader(void);

/* For those who change the terminal's modes. While it is held, Ctrl+Z waits for signals_pause(). */
void signals_hold_suspend(bool hold);

/* Whether Ctrl+Z is waiting, or the program has been stopped and continued without being asked.
 * The caller then gives the terminal back, calls signals_pause(), and sets it up again. */
bool signals_want_pause(void);

/* Returns after `fg`. False if the program is to end instead, and should leave the terminal be. */
bool signals_pause(void);

#endif
