/* Draws a tape's level and bit lengths against time, with its programs and errors marked. */
#ifndef FRONTEND_CLI_TAPE_PLOT_H
#define FRONTEND_CLI_TAPE_PLOT_H

#include "vip/tape/scan.h"

typedef struct tape_plot tape_plot;

/* The caller frees it. Its size does not depend on the tape's length. */
tape_plot *plot_start(void);

/* To be given to tape_scan(). */
tape_observer plot_observer(tape_plot *plot);

/* Of a side with several captures, it shows the programs of the first. */
bool plot_write(const tape_plot *plot, const tape_contents *contents, const char *path,
                vip_error *error);

#endif
