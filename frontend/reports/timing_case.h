/* One concrete instruction, with the 1802 instructions that make up its time. */
#ifndef FRONTEND_REPORTS_TIMING_CASE_H
#define FRONTEND_REPORTS_TIMING_CASE_H

#include <stdio.h>

#include "vip/timing/probe.h"

/* `format` is "table", "csv" or "json". */
void timing_case_print(const probe_base *base, const probe_case *setup, const char *format,
                       FILE *file);

#endif
