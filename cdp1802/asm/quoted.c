#include "cdp1802/asm/quoted.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool is_quote(char c) {
    return c == '"' || c == '\'';
}

static bool has_escapes(const char *at) {
    return toupper((unsigned char)at[0]) == 'E' && is_quote(at[1]);
}

/* The quote that closes the string at `at`, or the end of the text. */
static const char *closing_quote(const char *at) {
    const bool escapes = has_escapes(at);
    const char quote = at[escapes];
    for (at += escapes + 1; *at && (*at != quote || at[1] == quote); at++)
        at += *at == quote || (escapes && *at == '\\' && at[1]);
    return at;
}

const char *asm_skip_token(const char *at) {
    if (is_quote(*at) || has_escapes(at)) {
        at = closing_quote(at);
        return at + (*at != '\0');
    }
    const size_t length = expression_word_length(at);
    return at + (length ? length : *at != '\0');
}

bool asm_at_string(assembler *as) {
    const char *at = as->at = skip_blanks(as->at);
    const bool one_character = at[0] == '\'' && at[1] && at[2] == '\'' && at[3] != '\'';
    return (is_quote(*at) && !one_character) || has_escapes(at);
}

/* Reads what follows a backslash. */
static char read_escape(assembler *as) {
    static const char letters[] = "abefnrtv\\\"'";
    static const char meanings[] = "\a\b\033\f\n\r\t\v\\\"'";
    const char *letter = *as->at ? strchr(letters, *as->at) : NULL;
    if (letter) {
        as->at++;
        return meanings[letter - letters];
    }
    const bool hex = *as->at == 'x';
    char digits[4] = "";
    const size_t count = strspn(as->at + hex, hex ? "0123456789ABCDEFabcdef" : "01234567");
    const size_t most = hex ? 2 : 3;
    memcpy(digits, as->at + hex, count < most ? count : most);
    const uint64_t value = strtoull(digits, NULL, hex ? 16 : 8);
    if (count == 0 || value > 0xFF)
        asm_error(as, "bad escape at '\\%.3s'", as->at);
    as->at += hex + strlen(digits);
    return (char)value;
}

bool asm_read_string(assembler *as, asm_string *string) {
    const char *end = closing_quote(as->at);
    string->has_escapes = has_escapes(as->at);
    string->is_ascii = true;
    string->length = 0;
    const char quote = as->at[string->has_escapes];
    for (as->at += string->has_escapes + 1; as->at < end;) {
        char c = *as->at++;
        string->is_ascii &= (unsigned char)c < 0x80;
        if (c == quote)
            as->at++;
        else if (c == '\\' && string->has_escapes)
            c = read_escape(as);
        string->bytes[string->length++] = c;
    }
    string->bytes[string->length] = '\0';
    if (!asm_accept(as, quote))
        asm_error(as, "the closing %c is missing", quote);
    return !as->failed;
}

void asm_doubt_string(assembler *as, const asm_string *string) {
    if (!string->has_escapes && string->length > 1 && strchr(string->bytes, '\\'))
        asm_warn(as, "a backslash is a plain character here, but an escape in other assemblers; "
                     "write E\"...\" for escapes such as \\n, with \\\\ for the backslash itself");
    if (!string->is_ascii)
        asm_warn(as,
                 "the string is not ASCII, and is stored as UTF-8 whatever the file's encoding; "
                 "write the bytes that you mean, as in E\"\\xE9\"");
}
