/* Other words for a host where ours would be wrong, such as the name of a key that it lacks. */
#ifndef FRONTEND_UI_WORDING_H
#define FRONTEND_UI_WORDING_H

#include "vip/base/message.h"

typedef struct {
    const char *from, *to;
} ui_rewording;

typedef struct {
    char text[MESSAGE_SIZE];
} ui_phrase;

/* `wording` ends with a zeroed row, or is NULL. Only whole words are replaced. F5 is also a byte,
 * so this is for our own phrases, and not for whatever is drawn. */
ui_phrase reword(const ui_rewording *wording, const char *text);

#endif
