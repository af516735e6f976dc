/* What an Octo program asks of a debugger. */
#ifndef VIP_OCTO_MARKS_H
#define VIP_OCTO_MARKS_H

#include "vip/octo/code.h"

enum { OCTO_MAX_MARKS = 10000 };

/* Each reads what follows its directive. */
void mark_breakpoint(octo_code *code);
void mark_monitor(octo_code *code);

/* The name has just become an alias. */
void mark_alias(octo_code *code, const octo_name *name);

#endif
