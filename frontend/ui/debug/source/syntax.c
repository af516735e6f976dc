#include "frontend/ui/debug/source/syntax.h"

#include <ctype.h>
#include <string.h>

#include "vip/base/path.h"
#include "vip/octo/names.h"

enum { LINES_LOOKED_AT = 1000 };

bool syntax_is_octo(const source_map *map, uint32_t file) {
    for (uint32_t line = 1; line <= LINES_LOOKED_AT; line++) {
        const char *text = skip_blanks(source_line(map, file, line));
        if (text[0] == ':' && isblank((unsigned char)text[1]))
            return true;
    }
    return extension_is_among(path_extension(source_path(map, file)), ".8o");
}

const symbol *syntax_symbol(const tokenizer *t, source_token token, const symbol *routine) {
    char text[2 * EXPRESSION_MAX_NAME];
    snprintf(text, sizeof text, "%s%.*s", routine && token.text[0] == '.' ? routine->name : "",
             (int)token.length, token.text);
    if (t->is_octo)
        return symbols_find_octo(t->symbols, text);
    if (token.length > 2 && token.text[token.length - 2] == '.' &&
        strchr("01", token.text[token.length - 1]))
        text[strlen(text) - 2] = '\0'; /* one of its bytes */
    return symbols_find(t->symbols, text);
}

static size_t string_length(const char *text, bool has_escapes) {
    size_t length = 1;
    while (text[length] && text[length] != text[0])
        length += has_escapes && text[length] == '\\' && text[length + 1] ? 2 : 1;
    return length + (text[length] != '\0');
}

static bool is_octo_keyword(source_token token) {
    static const char words[] =
        "again,bcd,begin,bighex,buzzer,clear,delay,else,end,exit,hex,hires,if,jump,jump0,key,-key,"
        "load,loadflags,loop,lores,native,random,return,save,saveflags,scroll-down,scroll-left,"
        "scroll-right,sprite,then,while,;";
    char word[16];
    for (const char *list = words; next_list_item(&list, word, sizeof word);)
        if (strlen(word) == token.length && strncmp(word, token.text, token.length) == 0)
            return true;
    return token.text[0] == ':' && token.text[1] != '=';
}

static source_token next_in_octo(tokenizer *t, const char *text) {
    source_token token = {TOKEN_SIGN, text, strcspn(text, " \t")};
    if (*text == '#')
        token = (source_token){TOKEN_COMMENT, text, strlen(text)};
    else if (*text == '"')
        token = (source_token){TOKEN_STRING, text, string_length(text, true)};
    else if (t->expects_label)
        token.kind = TOKEN_LABEL;
    else if (is_octo_keyword(token))
        token.kind = TOKEN_KEYWORD;
    else if (isdigit((unsigned char)text[*text == '-']))
        token.kind = TOKEN_NUMBER;
    else if (expression_word_length(text) > 0)
        token.kind = TOKEN_NAME;
    t->expects_label = *text == ':' && token.length == 1;
    return token;
}

static token_kind kind_of_word(tokenizer *t, source_token token) {
    const char *after = token.text + token.length;
    if (t->has_keyword)
        return TOKEN_NAME;
    if (*after == ':' || *skip_blanks(after) == '=' || syntax_symbol(t, token, NULL))
        return TOKEN_LABEL;
    t->has_keyword = true;
    return TOKEN_KEYWORD;
}

static source_token next_in_assembly(tokenizer *t, const char *text) {
    const size_t name = expression_name_length(text);
    const size_t digits = expression_word_length(text + 1);
    if (*text == ';' || strncmp(text, "..", 2) == 0 ||
        (*text == '*' && text == skip_blanks(t->line)))
        return (source_token){TOKEN_COMMENT, text, strlen(text)};
    if (*text == '"' || *text == '\'')
        return (source_token){TOKEN_STRING, text, string_length(text, false)};
    if (isdigit((unsigned char)*text) || (strchr("$#%", *text) && isxdigit((unsigned char)text[1])))
        return (source_token){TOKEN_NUMBER, text, 1 + digits};
    source_token token = {TOKEN_SIGN, text, MAX_OF(name, 1)};
    if (name > 0)
        token.kind = kind_of_word(t, token);
    while ((text[token.length] & 0xC0) == 0x80) /* the rest of a character */
        token.length++;
    return token;
}

source_token syntax_next(tokenizer *t) {
    const char *text = skip_blanks(t->line + t->at);
    if (!*text)
        return (source_token){TOKEN_END, text, 0};
    const source_token token = t->is_octo ? next_in_octo(t, text) : next_in_assembly(t, text);
    t->at = (size_t)(text - t->line) + token.length;
    return token;
}
