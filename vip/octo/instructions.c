#include "vip/octo/instructions.h"

#include "vip/octo/operands.h"
#include "vip/octo/words.h"

enum { MOST_WORDS = 3 };

typedef enum { NOTHING, REGISTER, NIBBLE, ADDRESS, SPRITE, XO_CHIP } operand_shape;

/* The first whose words all come next is taken. */
static const struct {
    const char *words[MOST_WORDS];
    operand_shape shape;
    uint16_t opcode;
} statements[] = {
    {{";"}, NOTHING, 0x00EE},
    {{"return"}, NOTHING, 0x00EE},
    {{"clear"}, NOTHING, 0x00E0},
    {{"bcd"}, REGISTER, 0xF033},
    {{"save"}, REGISTER, 0xF055},
    {{"load"}, REGISTER, 0xF065},
    {{"sprite"}, SPRITE, 0xD000},
    {{"jump"}, ADDRESS, 0x1000},
    {{"jump0"}, ADDRESS, 0xB000},
    {{"native"}, ADDRESS, 0x0000},
    {{"delay", ":="}, REGISTER, 0xF015},
    {{"buzzer", ":="}, REGISTER, 0xF018},
    {{"i", "+="}, REGISTER, 0xF01E},
    {{"i", ":=", "hex"}, REGISTER, 0xF029},
    {{"i", ":=", "bighex"}, REGISTER, 0xF030},
    {{"i", ":=", "long"}, XO_CHIP, 0},
    {{"i", ":="}, ADDRESS, 0xA000},
    {{"hires"}, NOTHING, 0x00FF},
    {{"lores"}, NOTHING, 0x00FE},
    {{"exit"}, NOTHING, 0x00FD},
    {{"scroll-left"}, NOTHING, 0x00FC},
    {{"scroll-right"}, NOTHING, 0x00FB},
    {{"scroll-down"}, NIBBLE, 0x00C0},
    {{"saveflags"}, REGISTER, 0xF075},
    {{"loadflags"}, REGISTER, 0xF085},
    {{"scroll-up"}, XO_CHIP, 0},
    {{"plane"}, XO_CHIP, 0},
    {{"audio"}, XO_CHIP, 0},
    {{"pitch"}, XO_CHIP, 0},
};

/* Takes all of the words or none, and writes them out with blanks between. */
static bool accept_words(token_stream *in, const char *const *words, char *text, size_t size) {
    size_t count = 0;
    for (; count < MOST_WORDS && words[count]; count++)
        if (!token_is(tokens_ahead(in, count), words[count]))
            return false;
    for (size_t i = 0; i < count; i++)
        text_append(text, size, "%s%s", i ? " " : "", tokens_next(in).text);
    return true;
}

static void refuse_xo_chip(octo_code *code, const char *what) {
    tokens_fail(&code->in, "'%s' is XO-CHIP, which a VIP cannot run", what);
}

static void compile_operands(octo_code *code, operand_shape shape, uint32_t opcode,
                             const char *words) {
    if (shape == REGISTER || shape == SPRITE)
        opcode |= operand_register(code) << 8;
    if (shape == SPRITE)
        opcode |= operand_register(code) << 4;
    if (shape == NIBBLE || shape == SPRITE)
        opcode |= operand_nibble(code);
    if (shape == XO_CHIP)
        refuse_xo_chip(code, words);
    else if (shape == REGISTER && tokens_accept(&code->in, "-"))
        refuse_xo_chip(code, "vx - vy");
    else if (shape == ADDRESS)
        code_with_address(code, opcode);
    else
        code_word(code, opcode);
}

/* What follows the register that is assigned to, as an opcode without that register. */
static uint32_t read_assignment(octo_code *code) {
    static const char *const between_registers[16] = {
        ":=", "|=", "&=", "^=", "+=", "-=", ">>=", "=-", [0xE] = "<<="};
    token_stream *in = &code->in;
    const octo_token sign = tokens_next(in);
    if (token_is(sign, ":=") && !register_is_next(code))
        return tokens_accept(in, "random")  ? 0xC000 | operand_byte(code)
               : tokens_accept(in, "key")   ? 0xF00A
               : tokens_accept(in, "delay") ? 0xF007
                                            : 0x6000 | operand_byte(code);
    if (token_is(sign, "+=") && !register_is_next(code))
        return 0x7000 | operand_byte(code);
    if (token_is(sign, "-=") && !register_is_next(code))
        return 0x7000 | (uint8_t)(0x100 - operand_byte(code));
    for (uint32_t n = 0; n < COUNT_OF(between_registers); n++)
        if (between_registers[n] && token_is(sign, between_registers[n]))
            return 0x8000 | operand_register(code) << 4 | n;
    tokens_fail(in, "':=' or another assignment should follow a register, not '%.60s'", sign.text);
    return 0;
}

static bool is_macro(const octo_code *code, octo_token token) {
    const octo_name *name = octo_name_find(&code->names, token.text);
    return name && name->macro;
}

bool instruction_statement(octo_code *code) {
    const bool is_assigned =
        word_assigns(tokens_ahead(&code->in, 1)) && !word_is_reserved(tokens_peek(&code->in));
    if (register_is_next(code) || (is_assigned && !is_macro(code, tokens_peek(&code->in)))) {
        const uint32_t x = operand_register(code);
        code_word(code, x << 8 | read_assignment(code));
        return true;
    }
    char words[32] = "";
    for (size_t i = 0; i < COUNT_OF(statements); i++)
        if (accept_words(&code->in, statements[i].words, words, sizeof words)) {
            compile_operands(code, statements[i].shape, statements[i].opcode, words);
            return true;
        }
    return false;
}
