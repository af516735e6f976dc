/* The statements of Octo that are one instruction each, those of SUPER-CHIP among them. */
#ifndef VIP_OCTO_INSTRUCTIONS_H
#define VIP_OCTO_INSTRUCTIONS_H

#include "vip/octo/code.h"

/* Compiles one, if it is next. XO-CHIP's are an error. */
bool instruction_statement(octo_code *code);

#endif
