/* Octo's macros and string modes. A string mode is a macro for each character of its alphabet. */
#ifndef VIP_OCTO_MACROS_H
#define VIP_OCTO_MACROS_H

#include "vip/octo/code.h"

typedef struct {
    token_list parameters, body;
    bool is_string_mode;
    character_list alphabet;
    size_t other_alphabet; /* an earlier definition of the same mode, from 1 */
} octo_macro;

typedef LIST_OF(octo_macro) macro_list;

/* Each reads what follows its directive. */
void macro_define(macro_list *macros, octo_code *code);
void macro_define_string_mode(macro_list *macros, octo_code *code);

/* If a macro's name is next, replaces it and its arguments with its body. */
bool macro_expand(const macro_list *macros, octo_code *code);

void macros_free(macro_list *macros);

#endif
