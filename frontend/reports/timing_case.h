/* One concrete instruction, with the 1802 instructions that make up its time. */
#ifndef FRONTEND_REPORTS_TIMING_CASE_H
#define FRONTEND_REPORTS_TIMING_CASE_H

#include <stdio.h>

#include "vip/timing/probe.h"

/* Whether the text starts with four hex digits that stand alone. */
bool timing_case_is_meant(const char *text);

/* From "D12F,V1=7,I=300". Failure is wrong usage. */
bool timing_case_parse(probe_case *setup, const char *text, vip_error *error);

/* `format` is "table", "csv" or "json". */
void timing_case_print(const probe_base *base, const probe_case *setup, const char *format,
                       FILE *file);

#endif
