/* One concrete instruction to measure, as a user writes it: "D12F,V1=7,I=300". */
#ifndef VIP_TIMING_CASE_H
#define VIP_TIMING_CASE_H

#include "vip/timing/probe.h"

/* Whether the text starts with four hex digits that stand alone. */
bool timing_case_is_meant(const char *text);

/* For text that is meant as a case. Commas or blanks part the items. */
bool timing_case_parse(probe_case *setup, const char *text, vip_error *error);

#endif
