#include "frontend/ui/wording.h"

#include <ctype.h>
#include <string.h>

#include "vip/base/util.h"

static bool splits_word(const char *text, size_t at) {
    return at > 0 && isalnum((unsigned char)text[at - 1]) && isalnum((unsigned char)text[at]);
}

static const ui_rewording *row_at(const ui_rewording *row, const char *text, size_t at) {
    for (; row && row->from && !splits_word(text, at); row++)
        if (strncmp(text + at, row->from, strlen(row->from)) == 0 &&
            !splits_word(text, at + strlen(row->from)))
            return row;
    return NULL;
}

ui_phrase reword(const ui_rewording *wording, const char *text) {
    ui_phrase phrase = {""};
    for (size_t at = 0; text[at];) {
        const ui_rewording *row = row_at(wording, text, at);
        text_append(phrase.text, sizeof phrase.text, "%s",
                    row ? row->to : (char[]){text[at], '\0'});
        at += row ? strlen(row->from) : 1;
    }
    return phrase;
}
