/* The words that Octo keeps for itself. */
#ifndef VIP_OCTO_WORDS_H
#define VIP_OCTO_WORDS_H

#include "cdp1802/asm/spelling.h"
#include "vip/octo/tokens.h"

bool word_is_reserved(octo_token token);

/* Whether it is one of the signs that follow a register at the start of a statement. */
bool word_assigns(octo_token token);

void words_offer(asm_spelling *spelling);

#endif
