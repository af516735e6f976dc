/* Octo's directives, apart from labels and macros. */
#ifndef VIP_OCTO_DIRECTIVES_H
#define VIP_OCTO_DIRECTIVES_H

#include "vip/octo/code.h"

/* Obeys one, if it is next. */
bool directive_statement(octo_code *code);

#endif
