/* One concrete instruction to measure, as a user writes it: "D12F,V1=7,I=300". */
#ifndef VIP_TIMING_CASE_H
#define VIP_TIMING_CASE_H

#include "vip/timing/probe.h"

/* Whether the text starts with four hex digits that stand alone. */
bool timing_case_is_meant(const char *text);

/* For text that is meant as a case. Commas or blanks part the items. */
bool timing_case_parse(probe_case *setup, const char *text, vip_error *error);

/* Something that a case can set. */
typedef struct {
    char name[8];  /* as in the text: "V1", "DATA" */
    int32_t value; /* -1 for no key */
    int32_t most;
} case_operand;

enum { MOST_OPERANDS = 8 };

/* Those that the case's instruction uses. Returns how many. */
size_t timing_case_operands(const probe_case *setup, asm_language language,
                            case_operand operands[MOST_OPERANDS]);

/* From hex, or decimal after #. A key is held besides any others. */
bool timing_case_set(probe_case *setup, const char *name, const char *text);

#endif
