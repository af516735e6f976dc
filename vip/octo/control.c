#include "vip/octo/control.h"

#include <stdlib.h>

#include "vip/octo/operands.h"

enum { JUMP = 0x1000 };

/* Each test stands beside its opposite, which is its index with the low bit flipped. */
typedef enum {
    EQUAL,
    UNEQUAL,
    KEY_DOWN,
    KEY_UP,
    LESS,
    AT_LEAST,
    GREATER,
    AT_MOST,
    TESTS
} test_kind;

typedef struct {
    uint32_t x;
    test_kind test;
    bool against_register;
    uint32_t operand;
} condition;

static condition read_condition(octo_code *code) {
    static const char *const words[TESTS] = {"==", "!=", "key", "-key", "<", ">=", ">", "<="};
    condition c = {.x = operand_register(code)};
    const octo_token token = tokens_next(&code->in);
    while (c.test < TESTS && !token_is(token, words[c.test]))
        c.test++;
    if (c.test == TESTS)
        tokens_fail(&code->in, "a comparison, key or -key should come here, not '%.60s'",
                    token.text);
    if (c.test != KEY_DOWN && c.test != KEY_UP) {
        c.against_register = register_is_next(code);
        c.operand = c.against_register ? operand_register(code) : operand_byte(code);
    }
    return c;
}

/* CHIP-8 cannot compare sizes, so this subtracts in vF and tests the borrow. */
static void skip_by_borrow(octo_code *code, condition c) {
    code_word(code, c.against_register ? 0x8F00 | c.operand << 4 : 0x6F00 | c.operand);
    code_word(code, c.x << 4 | (c.test == LESS || c.test == AT_LEAST ? 0x8F07 : 0x8F05));
    code_word(code, c.test == LESS || c.test == GREATER ? 0x4F00 : 0x3F00);
}

static void skip_unless(octo_code *code, condition c) {
    const uint32_t x = c.x << 8;
    if (c.test == KEY_DOWN || c.test == KEY_UP)
        code_word(code, x | (c.test == KEY_DOWN ? 0xE0A1 : 0xE09E));
    else if (c.test >= LESS)
        skip_by_borrow(code, c);
    else if (c.against_register)
        code_word(code, x | c.operand << 4 | (c.test == EQUAL ? 0x9000 : 0x5000));
    else
        code_word(code, x | c.operand | (c.test == EQUAL ? 0x4000 : 0x3000));
}

/* Returns the address of the jump, whose target is still to be filled in. */
static uint32_t jump_unless(octo_code *code, condition c) {
    c.test ^= 1;
    skip_unless(code, c);
    const uint32_t address = code->out.address;
    code_word(code, JUMP);
    return address;
}

static void land_here(octo_code *code, uint32_t jump) {
    code_fill(code, (address_slot){jump, jump + 1}, code->out.address);
}

static void compile_if(octo_control *control, octo_code *code) {
    const condition c = read_condition(code);
    if (tokens_accept(&code->in, "begin")) {
        LIST_ADD(control->branches, (open_block){jump_unless(code, c), tokens_site(&code->in), 0});
    } else {
        tokens_expect(&code->in, "then");
        skip_unless(code, c);
    }
}

static bool is_open(octo_code *code, size_t count, const char *word, const char *opener) {
    if (count == 0) {
        code->in.log.failed |= code->in.has_skipped;
        tokens_fail(&code->in, "this '%s' has no '%s'", word, opener);
    }
    return count > 0;
}

static void compile_else(octo_control *control, octo_code *code) {
    if (!is_open(code, control->branches.count, "else", "begin"))
        return;
    open_block *branch = &control->branches.items[control->branches.count - 1];
    const uint32_t earlier = branch->address;
    branch->address = code->out.address;
    code_word(code, JUMP);
    land_here(code, earlier);
}

static void compile_end(octo_control *control, octo_code *code) {
    if (is_open(code, control->branches.count, "end", "begin"))
        land_here(code, control->branches.items[--control->branches.count].address);
}

static void compile_loop(octo_control *control, octo_code *code) {
    LIST_ADD(control->loops,
             (open_block){code->out.address, tokens_site(&code->in), control->exits.count});
}

static void compile_while(octo_control *control, octo_code *code) {
    if (is_open(code, control->loops.count, "while", "loop"))
        LIST_ADD(control->exits, jump_unless(code, read_condition(code)));
}

static void compile_again(octo_control *control, octo_code *code) {
    if (!is_open(code, control->loops.count, "again", "loop"))
        return;
    const open_block loop = control->loops.items[--control->loops.count];
    const address_slot slot = code_next_slot(code);
    code_word(code, JUMP);
    code_fill(code, slot, loop.address);
    while (control->exits.count > loop.first_exit)
        land_here(code, control->exits.items[--control->exits.count]);
}

bool control_statement(octo_control *control, octo_code *code) {
    static const struct {
        const char *word;
        void (*compile)(octo_control *control, octo_code *code);
    } statements[] = {{"if", compile_if},     {"else", compile_else},   {"end", compile_end},
                      {"loop", compile_loop}, {"while", compile_while}, {"again", compile_again}};
    for (size_t i = 0; i < COUNT_OF(statements); i++)
        if (tokens_accept(&code->in, statements[i].word)) {
            statements[i].compile(control, code);
            return true;
        }
    return false;
}

static void report_open(octo_code *code, const open_block *block, const char *message) {
    tokens_turn_to(&code->in, block->site);
    if (!code->in.has_skipped)
        tokens_complain(&code->in, "%s", message);
}

void control_finish(octo_control *control, octo_code *code) {
    if (control->branches.count > 0)
        report_open(code, control->branches.items, "this 'begin' has no 'end'");
    if (control->loops.count > 0)
        report_open(code, control->loops.items, "this 'loop' has no 'again'");
    free(control->branches.items);
    free(control->loops.items);
    free(control->exits.items);
}
