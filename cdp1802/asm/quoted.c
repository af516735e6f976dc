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

bool asm_at_string(asm_reader *in) {
    const char *at = in->at = skip_blanks(in->at);
    const bool one_character = at[0] == '\'' && at[1] && at[2] == '\'' && at[3] != '\'';
    return (is_quote(*at) && !one_character) || has_escapes(at);
}

/* Reads what follows a backslash. */
static char read_escape(asm_reader *in) {
    static const char letters[] = "abefnrtv\\\"'";
    static const char meanings[] = "\a\b\033\f\n\r\t\v\\\"'";
    const char *letter = *in->at ? strchr(letters, *in->at) : NULL;
    if (letter) {
        in->at++;
        return meanings[letter - letters];
    }
    const bool hex = *in->at == 'x';
    char digits[4] = "";
    const size_t count = strspn(in->at + hex, hex ? "0123456789ABCDEFabcdef" : "01234567");
    const size_t most = hex ? 2 : 3;
    memcpy(digits, in->at + hex, count < most ? count : most);
    const uint64_t value = strtoull(digits, NULL, hex ? 16 : 8);
    if (count == 0 || value > 0xFF)
        asm_error(in->log, "bad escape at '\\%.3s'", in->at);
    in->at += hex + strlen(digits);
    return (char)value;
}

bool asm_read_string(asm_reader *in, asm_string *string) {
    const char *end = closing_quote(in->at);
    asm_point(in->log, in->at, end + (*end != '\0'));
    string->has_escapes = has_escapes(in->at);
    string->is_ascii = true;
    string->length = 0;
    const char quote = in->at[string->has_escapes];
    for (in->at += string->has_escapes + 1; in->at < end;) {
        char c = *in->at++;
        string->is_ascii &= (unsigned char)c < 0x80;
        if (c == quote)
            in->at++;
        else if (c == '\\' && string->has_escapes)
            c = read_escape(in);
        string->bytes[string->length++] = c;
    }
    string->bytes[string->length] = '\0';
    if (!asm_accept(in, quote))
        asm_error(in->log, "the closing %c is missing", quote);
    return !in->log->failed;
}

void asm_doubt_string(asm_reader *in, const asm_string *string) {
    if (!string->has_escapes && string->length > 1 && strchr(string->bytes, '\\'))
        asm_differs(in->log,
                    "a backslash is a plain character here, but an escape in other assemblers; "
                    "write E\"...\" for escapes such as \\n, with \\\\ for the backslash itself");
    if (!string->is_ascii)
        asm_warn(in->log,
                 "the string is not ASCII, and is stored as UTF-8 whatever the file's encoding; "
                 "write the bytes that you mean, as in E\"\\xE9\"");
}
