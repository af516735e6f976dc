#include "cdp1802/asm/spelling.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static bool is_same_letter(char a, char b) {
    return toupper((unsigned char)a) == toupper((unsigned char)b);
}

bool spelling_is_within(const char *a, const char *b, uint32_t slips) {
    while (*a && is_same_letter(*a, *b)) {
        a++;
        b++;
    }
    if (!*a || !*b)
        return strlen(a) + strlen(b) <= slips;
    if (slips-- == 0)
        return false;
    return spelling_is_within(a + 1, b, slips) || spelling_is_within(a, b + 1, slips) ||
           spelling_is_within(a + 1, b + 1, slips) ||
           (is_same_letter(a[0], b[1]) && is_same_letter(a[1], b[0]) &&
            spelling_is_within(a + 2, b + 2, slips));
}

void spelling_offer(asm_spelling *spelling, const char *name) {
    /* Any short name is near any other. */
    const size_t length = strlen(spelling->written);
    const uint32_t most = length < 3 ? 0 : length < 6 ? 1 : 2;
    const uint32_t too_many = spelling->advice[0] ? spelling->slips : most + 1;
    for (uint32_t slips = 0; slips < too_many; slips++)
        if (spelling_is_within(spelling->written, name, slips) &&
            strcmp(spelling->written, name) != 0) {
            spelling->slips = slips;
            snprintf(spelling->advice, sizeof spelling->advice, "; did you mean '%.63s'?", name);
            return;
        }
}
