#include "vip/octo/calc.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "vip/octo/operands.h"

enum { MAX_DEPTH = 500 };

int32_t calc_bits(double value) {
    return isfinite(value) ? (int32_t)(uint32_t)(int64_t)fmod(value, 0x1p32) : 0;
}

/* clang-format off */
static double negate(double a) { return -a; }
static double complement(double a) { return ~calc_bits(a); }
static double is_zero(double a) { return a == 0 || isnan(a); }
static double sign(double a) { return (a > 0) - (a < 0); }

static double add(double a, double b) { return a + b; }
static double subtract(double a, double b) { return a - b; }
static double multiply(double a, double b) { return a * b; }
static double divide(double a, double b) { return a / b; }
static double bits_and(double a, double b) { return calc_bits(a) & calc_bits(b); }
static double bits_or(double a, double b) { return calc_bits(a) | calc_bits(b); }
static double bits_xor(double a, double b) { return calc_bits(a) ^ calc_bits(b); }
static double left(double a, double b) { return calc_bits(ldexp(calc_bits(a), calc_bits(b) & 31)); }
static double right(double a, double b) { return floor(ldexp(calc_bits(a), -(calc_bits(b) & 31))); }
static double lower(double a, double b) { return a < b || isnan(a) ? a : b; }
static double higher(double a, double b) { return a > b || isnan(a) ? a : b; }
static double less(double a, double b) { return a < b; }
static double at_most(double a, double b) { return a <= b; }
static double equal(double a, double b) { return a == b; }
static double unequal(double a, double b) { return a != b; }
static double at_least(double a, double b) { return a >= b; }
static double greater(double a, double b) { return a > b; }
/* clang-format on */

static const struct {
    const char *word;
    double (*apply)(double);
} unary[] = {{"-", negate},  {"~", complement}, {"!", is_zero},  {"sin", sin},  {"cos", cos},
             {"tan", tan},   {"exp", exp},      {"log", log},    {"abs", fabs}, {"sqrt", sqrt},
             {"sign", sign}, {"ceil", ceil},    {"floor", floor}};

static const struct {
    const char *word;
    double (*apply)(double, double);
} binary[] = {{"+", add},      {"-", subtract}, {"*", multiply}, {"/", divide},   {"%", fmod},
              {"&", bits_and}, {"|", bits_or},  {"^", bits_xor}, {"<<", left},    {">>", right},
              {"pow", pow},    {"min", lower},  {"max", higher}, {"<", less},     {"<=", at_most},
              {"==", equal},   {"!=", unequal}, {">", greater},  {">=", at_least}};

static double evaluate(octo_code *code, uint32_t depth);

/* Such as 0.5, -.5 or 1e3, which only an expression may have. strtod() would heed the locale. */
static bool read_real(const char *text, double *value) {
    static const char digits[] = "0123456789";
    const char *start = text + (*text == '-');
    const size_t whole = strspn(start, digits);
    const char *fraction = start + whole + (start[whole] == '.');
    const size_t places = strspn(fraction, digits);
    char *end = (char *)fraction + places;
    const long exponent = (*end | 0x20) == 'e' && end[1] ? strtol(end + 1, &end, 10) : 0;
    char plain[96];
    snprintf(plain, sizeof plain, "%.*s%.*se%ld", (int)(start + whole - text), text, (int)places,
             fraction, CLAMP(exponent, -999, 999) - (long)places);
    *value = strtod(plain, NULL);
    return !*end && whole + places > 0 && whole + places < 80;
}

static double term(octo_code *code, uint32_t depth) {
    token_stream *in = &code->in;
    if (tokens_accept(in, "(")) {
        const double value = evaluate(code, depth + 1);
        tokens_expect(in, ")");
        return value;
    }
    if (tokens_accept(in, "PI"))
        return PI;
    if (tokens_accept(in, "E"))
        return exp(1);
    if (tokens_accept(in, "HERE"))
        return code->out.address;
    double real = 0;
    if (read_real(tokens_peek(in).text, &real)) {
        tokens_next(in);
        return real;
    }
    return register_is_next(code) ? operand_register(code) : operand_value(code);
}

static double evaluate(octo_code *code, uint32_t depth) {
    token_stream *in = &code->in;
    if (depth == MAX_DEPTH)
        tokens_fail(in, "an expression is limited to %d operators", MAX_DEPTH);
    if (tokens_accept(in, "strlen")) {
        const character_list string = operand_string(code);
        free(string.items);
        return (double)string.count;
    }
    if (tokens_accept(in, "@")) {
        const int32_t address = calc_bits(evaluate(code, depth + 1));
        return address >= 0 && address <= OCTO_LAST_ADDRESS ? in->log.result->memory[address] : 0;
    }
    for (size_t i = 0; i < COUNT_OF(unary); i++)
        if (tokens_accept(in, unary[i].word))
            return unary[i].apply(evaluate(code, depth + 1));
    const double value = term(code, depth);
    for (size_t i = 0; i < COUNT_OF(binary); i++)
        if (tokens_accept(in, binary[i].word))
            return binary[i].apply(value, evaluate(code, depth + 1));
    return value;
}

double calc_braced(octo_code *code) {
    tokens_expect(&code->in, "{");
    const double value = evaluate(code, 0);
    tokens_expect(&code->in, "}");
    return value;
}

double calc_or_value(octo_code *code) {
    return token_is(tokens_peek(&code->in), "{") ? calc_braced(code) : operand_value(code);
}
