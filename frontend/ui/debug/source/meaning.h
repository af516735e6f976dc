/* What a name in the source stands for just now. */
#ifndef FRONTEND_UI_DEBUG_SOURCE_MEANING_H
#define FRONTEND_UI_DEBUG_SOURCE_MEANING_H

#include "frontend/ui/debug/scene.h"
#include "frontend/ui/debug/source/syntax.h"

/* Zeroed, the token means nothing that could be shown. */
typedef struct {
    char text[120];                           /* "count = 05 (5)" */
    char expression[EXPRESSION_MAX_NAME + 4]; /* its value, for `display` */
    char byte[EXPRESSION_MAX_NAME + 4];       /* for `change`, if it is a byte or a V register */
    bool is_address;
    uint16_t address;
} token_meaning;

/* `span` is that of the token's line, and may be NULL. */
token_meaning meaning_of(const debug_scene *scene, const tokenizer *t, source_token token,
                         const source_span *span);

#endif
