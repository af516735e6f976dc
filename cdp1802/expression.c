#include "cdp1802/expression.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const expression_scope *scope;
    const char *at;
    uint32_t depth;
    expression *result;
} parser;

/* Longer spellings come first. The code is the operator's character, or a letter standing in. */
static const struct {
    const char *spelling;
    char code;
} operators[] = {
    {"||", 'o'}, {"&&", 'a'}, {"==", '='}, {"!=", 'n'}, {"<=", 'l'}, {">=", 'g'},
    {"<<", 'L'}, {">>", 'R'}, {"|", '|'},  {"^", '^'},  {"&", '&'},  {"<", '<'},
    {">", '>'},  {"+", '+'},  {"-", '-'},  {"*", '*'},  {"/", '/'},  {"%", '%'},
};

enum { OPERATOR_COUNT = sizeof operators / sizeof *operators };

/* The level of an operator's code, from 1 for the loosest. */
static uint8_t precedence(expression_reading reading, char code) {
    static const char *const levels[READING_COUNT] = {
        [READ_AS_C] = "o a | ^ & =n <>lg LR +- */%",
        [READ_BITS_LAST] = "o a |^&LR =n <>lg +- */%",
        [READ_BITS_FIRST] = "o a | ^ =n <>lg +- & LR */%",
        [READ_LEFT_TO_RIGHT] = "oa|^&=n<>lgLR+-*/%",
        [READ_ANGLES_AS_SHIFTS] = "o a % |^& =n lg LR +- */ <>"};
    uint32_t level = 1;
    for (const char *c = levels[reading] ? levels[reading] : levels[READ_AS_C]; *c != code; c++)
        level += *c == ' ';
    return (uint8_t)level;
}

const char *skip_blanks(const char *text) {
    while (isspace((unsigned char)*text))
        text++;
    return text;
}

bool names_equal(const char *a, const char *b) {
    while (*a && toupper((unsigned char)*a) == toupper((unsigned char)*b)) {
        a++;
        b++;
    }
    return *a == *b;
}

static bool starts_name(const char *text) {
    const char first = text[text[0] == '.'];
    return isalpha((unsigned char)first) || first == '_';
}

size_t expression_word_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

size_t expression_name_length(const char *text) {
    size_t length = 0;
    while (starts_name(text + length)) {
        length += text[length] == '.';
        length += expression_word_length(text + length);
    }
    return length;
}

/* Keeps the first complaint, quoting `length` characters from where the parser stands. */
static int64_t fail(parser *p, const char *complaint, size_t length) {
    if (!p->result->error[0])
        snprintf(p->result->error, sizeof p->result->error, length ? "%s '%.*s'" : "%s%.*s",
                 complaint, length < 40 ? (int)length : 40, p->at);
    return 0;
}

static bool accept(parser *p, const char *spelling) {
    p->at = skip_blanks(p->at);
    const size_t length = strlen(spelling);
    for (size_t i = 0; i < length; i++)
        if (toupper((unsigned char)p->at[i]) != spelling[i])
            return false;
    p->at += length;
    return true;
}

static bool convert(const char *digits, size_t length, int32_t base, int64_t *value) {
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        const int32_t c = toupper((unsigned char)digits[i]);
        const int32_t digit = isdigit(c) ? c - '0' : isxdigit(c) ? c - 'A' + 10 : base;
        if (digit >= base || *value > (INT64_MAX - digit) / base)
            return false;
        *value = *value * base + digit;
    }
    return length > 0;
}

static bool convert_unmarked(const parser *p, const char *digits, size_t length, int64_t *value) {
    const int32_t second = digits[0] == '0' ? toupper((unsigned char)digits[1]) : 0;
    const int32_t last = toupper((unsigned char)digits[length - 1]);
    if (second == 'X')
        return convert(digits + 2, length - 2, 16, value);
    if (last == 'H')
        return convert(digits, length - 1, 16, value);
    if (p->scope->hex_by_default)
        return convert(digits, length, 16, value);
    if (last == 'B')
        return convert(digits, length - 1, 2, value);
    if (second == 'B')
        return convert(digits + 2, length - 2, 2, value);
    return convert(digits, length, 10, value);
}

static int64_t parse_number(parser *p) {
    const char mark = *p->at;
    const bool marked = !isdigit((unsigned char)mark);
    const size_t length = expression_word_length(p->at + marked);
    const int32_t base = mark == '%' ? 2 : mark == '#' && p->scope->hex_by_default ? 10 : 16;
    int64_t value = 0;
    if (marked ? !convert(p->at + 1, length, base, &value)
               : !convert_unmarked(p, p->at, length, &value))
        return fail(p, "bad number", length + marked);
    p->at += length + marked;
    return value;
}

static int64_t parse_binary(parser *p, uint8_t lowest);
static int64_t parse_unary(parser *p);

static int64_t parse_byte_suffix(parser *p, int64_t value) {
    if (accept(p, ".0"))
        return value & 0xFF;
    return accept(p, ".1") ? value >> 8 & 0xFF : value;
}

static int64_t parse_until(parser *p, const char *closing) {
    const int64_t value = parse_binary(p, 1);
    if (!accept(p, closing))
        return fail(p, *closing == ')' ? "a ')' is missing" : "a ']' is missing", 0);
    return value;
}

static int64_t parse_name(parser *p, size_t length) {
    char name[2 * EXPRESSION_MAX_NAME];
    if (length >= sizeof name)
        return fail(p, "too long a name", length);
    snprintf(name, sizeof name, "%.*s", (int)length, *p->at == '*' ? "$" : p->at);
    const bool high = names_equal(name, "HIGH") || names_equal(name, "HI");
    const bool low = names_equal(name, "LOW") || names_equal(name, "LO");
    /* HI and LO make likely labels, so they are operators only before a parenthesis. */
    if ((high || low) && (length > 2 || p->at[length] == '(')) {
        p->at += length;
        const bool takes_sum = p->scope->reading == READ_BYTES_LAST && length > 2;
        const int64_t word =
            takes_sum ? parse_binary(p, precedence(READ_BYTES_LAST, 'L')) : parse_unary(p);
        return word >> (high ? 8 : 0) & 0xFF;
    }
    int64_t value = 0;
    if (!p->scope->lookup(p->scope->context, name, &value) &&
        !(p->scope->hex_by_default && convert(name, length, 16, &value)))
        return fail(p, "unknown name", length);
    p->at += length;
    return value;
}

static int64_t parse_primary(parser *p) {
    if (accept(p, "("))
        return parse_until(p, ")");
    if (accept(p, "A.0("))
        return parse_until(p, ")") & 0xFF;
    if (accept(p, "A.1("))
        return parse_until(p, ")") >> 8 & 0xFF;
    if (p->scope->peek && accept(p, "["))
        return p->scope->peek(p->scope->context, (uint16_t)parse_until(p, "]"));
    const char *at = p->at;
    if (at[0] == '\'' && at[1] && at[2] == '\'') {
        p->at += 3;
        return (unsigned char)at[1];
    }
    if (*at == '*' || (*at == '$' && !expression_word_length(at + 1)))
        return parse_name(p, 1);
    if (*at && strchr("0123456789$#%", *at))
        return parse_number(p);
    if (starts_name(at))
        return parse_name(p, expression_name_length(at));
    if (*at == '@' && p->scope->has_marked_names && starts_name(at + 1))
        return parse_name(p, 1 + expression_name_length(at + 1));
    return fail(p, *at ? "expected a value at" : "a value is missing", strlen(at));
}

static int64_t parse_unary(parser *p) {
    if (p->depth == EXPRESSION_MAX_DEPTH)
        return fail(p, "the expression is nested too deeply", 0);
    p->depth++;
    int64_t value = 0;
    if (accept(p, "-")) {
        value = (int64_t)(0 - (uint64_t)parse_unary(p));
    } else if (accept(p, "+")) {
        value = parse_unary(p);
    } else if (accept(p, "~")) {
        value = ~parse_unary(p);
    } else if (accept(p, "!")) {
        value = !parse_unary(p);
    } else if (accept(p, "<")) {
        value = parse_unary(p) & 0xFF;
    } else if (accept(p, ">")) {
        value = parse_unary(p) >> 8 & 0xFF;
    } else {
        value = parse_primary(p);
        if (p->scope->reading != READ_BYTES_LAST)
            value = parse_byte_suffix(p, value);
    }
    p->depth--;
    return value;
}

/* Arithmetic is done unsigned, so that it wraps where it would overflow. */
static int64_t apply(parser *p, char code, int64_t a, int64_t b) {
    switch (code) {
    case 'o': return a || b;
    case 'a': return a && b;
    case '=': return a == b;
    case 'n': return a != b;
    case 'l': return a <= b;
    case 'g': return a >= b;
    case '<': return a < b;
    case '>': return a > b;
    case 'L': return (uint64_t)b < 64 ? (int64_t)((uint64_t)a << b) : 0;
    case 'R': return (uint64_t)b < 64 ? a >> b : 0;
    case '|': return a | b;
    case '^': return a ^ b;
    case '&': return a & b;
    case '+': return (int64_t)((uint64_t)a + (uint64_t)b);
    case '-': return (int64_t)((uint64_t)a - (uint64_t)b);
    case '*': return (int64_t)((uint64_t)a * (uint64_t)b);
    default:
        if (b == 0)
            return fail(p, "division by zero", 0);
        if (b == -1)
            return code == '/' ? (int64_t)(0 - (uint64_t)a) : 0;
        return code == '/' ? a / b : a % b;
    }
}

static int64_t apply_as_read(parser *p, char code, int64_t a, int64_t b) {
    if (p->scope->reading == READ_ANGLES_AS_SHIFTS && (code == '<' || code == '>'))
        return apply(p, code == '<' ? 'L' : 'R', a, b);
    const int64_t value = apply(p, code, a, b);
    return p->scope->reading == READ_TRUE_AS_ONES && strchr("=n<>lg", code) ? -value : value;
}

static int64_t parse_binary(parser *p, uint8_t lowest) {
    const expression_reading reading = p->scope->reading;
    int64_t value = parse_unary(p);
    while (!p->result->error[0]) {
        if (reading == READ_BYTES_LAST && lowest < precedence(reading, 'L'))
            value = parse_byte_suffix(p, value);
        const char *before = p->at;
        size_t i = 0;
        while (i < OPERATOR_COUNT && !accept(p, operators[i].spelling))
            i++;
        const uint8_t level = i < OPERATOR_COUNT ? precedence(reading, operators[i].code) : 0;
        if (level < lowest) {
            p->at = before;
            break;
        }
        value = apply_as_read(p, operators[i].code, value, parse_binary(p, (uint8_t)(level + 1)));
    }
    return value;
}

expression expression_evaluate(const expression_scope *scope, const char *text) {
    expression result = {0};
    parser p = {.scope = scope, .at = text, .result = &result};
    result.value = parse_binary(&p, 1);
    result.end = skip_blanks(p.at);
    return result;
}
