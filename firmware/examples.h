/* The example programs, assembled during the build. */
#ifndef FIRMWARE_EXAMPLES_H
#define FIRMWARE_EXAMPLES_H

#include "firmware/firmware.h"

extern const firmware_image firmware_bricks;   /* CHIP-8, for 0200 */
extern const firmware_image firmware_ripples;  /* 1802 code, for 0000 */
extern const firmware_image firmware_selftest; /* likewise */

/* Their text, for a debugger to show. */
extern const char *const firmware_bricks_source;
extern const char *const firmware_ripples_source;
extern const char *const firmware_selftest_source;

#endif
