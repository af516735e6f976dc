/* The assembler as another machine would take it: alone, or with a language of its own. */
#include "cdp1802/asm/instruction_set.h"
#include "tests/support/machines.h"

static bool has_mnemonic(const char *word) {
    return strcmp(word, "PUSH") == 0;
}

static void encode(const asm_instruction_set *set, const char *word, asm_reader *in,
                   asm_output *out) {
    asm_emit(out, 0x90 + asm_register(in->scope, in->at));
    in->at = "";
}

static const asm_instruction_set toy = {"toy", "plaything",  0x40,
                                        'S',   has_mnemonic, .encode = encode};
static const asm_instruction_set *const with_toy[] = {&cdp1802_instruction_set, &toy, NULL};

static const assembly *assemble_with(const asm_instruction_set *const *sets, const char *text) {
    static assembly *last;
    assembly_free(last);
    last = asm_assemble(&(asm_setup){.name = "t", .text = text, .sets = sets});
    assert_non_null(last);
    return last;
}

TEST(alone_it_knows_only_the_1802) {
    const assembly *result = assemble_with(NULL, "V1: SEQ\ncls BR V1\n");
    assert_int_equal(result->error_count, 0);
    assert_memory_equal(result->memory, "\x7B\x30\x00", 3);
    assert_string_equal(assemble_with(NULL, " CLS")->errors[0].text,
                        "t:1: unknown instruction 'CLS'");
    assert_string_equal(assemble_with(NULL, " cpu chip8")->errors[0].text,
                        "t:1: the CPU must be 1802, not 'chip8'");
}

TEST(a_set_brings_its_mnemonics_registers_and_origin) {
    const assembly *result =
        assemble_with(with_toy, " cpu Plaything\ntop EQU S3\n PUSH top\n cpu 1802\n SEQ\n");
    assert_int_equal(result->error_count, 0);
    assert_int_equal(result->start, 0x40);
    assert_int_equal(result->first_language, 1);
    assert_memory_equal(result->memory + 0x40, "\x93\x7B", 2);
}

TEST(errors_name_the_sets_that_were_given) {
    assert_contains(assemble_with(with_toy, " PUSH S1")->errors[0].text,
                    "needs 'cpu toy' before it");
    assert_contains(assemble_with(with_toy, " cpu z80")->errors[0].text,
                    "must be 1802 or toy, not");
    assert_contains(assemble_with(with_toy, "S1: SEQ")->errors[0].text, "the name of a register");
}

SUITE(T(alone_it_knows_only_the_1802), T(a_set_brings_its_mnemonics_registers_and_origin),
      T(errors_name_the_sets_that_were_given))
