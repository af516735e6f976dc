/* The Octo compiler. The bytes are those that Octo's manual gives, or that Octo itself makes. */
#include "tests/support/test.h"
#include "vip/chip8/opcodes.h"
#include "vip/octo/octo.h"

typedef struct {
    const char *source, *wanted;
} sample;

/* The bytes in hex, or else the errors. */
static const char *compiled(const char *source) {
    static char text[8192];
    assembly *result = octo_compile(&(asm_setup){.name = "t", .text = source});
    text[0] = '\0';
    for (uint32_t i = 0; i < MIN_OF(result->error_count, ASM_MAX_ERRORS); i++)
        text_append(text, sizeof text, "%s\n", result->errors[i].text);
    for (uint32_t i = result->start; i < result->end && result->error_count == 0; i++)
        text_append(text, sizeof text, "%s%02X", i > result->start && i % 2 == 0 ? " " : "",
                    result->memory[i]);
    assembly_free(result);
    return text;
}

static void assert_after_main(const sample *samples, size_t count) {
    for (const sample *s = samples; s < samples + count; s++)
        assert_string_equal(compiled(formatted(": main %s", s->source)), s->wanted);
}

TEST(each_statement_is_its_instruction) {
    static const sample samples[] = {
        {"clear return ; bcd v1 save v2 load V3", "00E0 00EE 00EE F133 F255 F365"},
        {"sprite vA vb 15 jump 0x345 jump0 main native 0x1F0", "DABF 1345 B200 01F0"},
        {"delay := v1 buzzer := v2 i := 0x300 i := hex v3 i += v4", "F115 F218 A300 F329 F41E"},
        {"v1 := v2 v1 := -1 v1 := random 0b101 v1 := delay v1 := key", "8120 61FF C105 F107 F10A"},
        {"v1 += 3 v1 -= 3 v1 += v2 v1 -= v2 v1 =- v2", "7103 71FD 8124 8125 8127"},
        {"v1 |= v2 v1 &= v2 v1 ^= v2 v1 >>= v2 v1 <<= v2", "8121 8122 8123 8126 812E"},
        {"hires lores exit scroll-down 3 scroll-left scroll-right",
         "00FF 00FE 00FD 00C3 00FC 00FB"},
        {"i := bighex v1 saveflags v2 loadflags v3", "F130 F275 F385"},
        {"v0 := OCTO_KEY_W# no blank is needed\n255 -128 010", "6005 FF80 0A"}};
    assert_after_main(samples, COUNT_OF(samples));
}

TEST(control_becomes_skips_and_jumps) {
    static const sample samples[] = {
        {"if v1 == 2 then if v1 != 2 then if v1 == v2 then if v1 != v2 then",
         "4102 3102 9120 5120"},
        {"if v1 key then if v1 -key then", "E1A1 E19E"},
        {"if v1 < 3 then if v1 >= v2 then", "6F03 8F17 4F00 8F20 8F17 3F00"},
        {"if v1 > 3 then if v1 <= v2 then", "6F03 8F15 4F00 8F20 8F15 3F00"},
        {"if v1 == 2 begin clear else ; end", "3102 1208 00E0 120A 00EE"},
        {"loop while v1 != 5 loop while v2 key again while v3 < 1 again",
         "4105 1214 E29E 120A 1204 6F01 8F37 3F00 1214 1200"}};
    assert_after_main(samples, COUNT_OF(samples));
}

TEST(labels_may_come_later) {
    static const sample samples[] = {
        {"f :call f i := f :pointer f : f", "2208 2208 A208 0208"},
        {":unpack 0xA f :unpack long f :unpack long 0xABCD : f", "60A2 610C 6002 610C 60AB 61CD"},
        {":alias unpack-hi v4 :unpack 1 main", "6412 6100"},
        {"i := t :next t va := 2", "A203 6A02"},
        {"jump f : F : f :byte { @ 0x201 } 0", "1202 0200"},
        {"1 :org 0x204 2", "0100 0000 02"},
        {":org 0 7 :org 0x200 :byte { @ 0 } 1", "0701"}};
    assert_after_main(samples, COUNT_OF(samples));
    assert_string_equal(compiled(": data 1 2 : main jump data"), "1204 0102 1202");
}

TEST(expressions_run_from_right_to_left) {
    static const sample samples[] = {{"2 * 3 + 4", "0E00"},    {"( 2 * 3 ) + 4", "0A00"},
                                     {"- 1 + 2", "FD00"},      {"2 * 7 / 2", "0700"},
                                     {"-2.7", "FE00"},         {".5 * 1e2", "3200"},
                                     {"-7 % 3", "FF00"},       {"-7 >> 1", "FC00"},
                                     {"1 << 33", "0200"},      {"0xF0 & ~ 0x30 | 1", "C000"},
                                     {"3 ^ 2 pow 3", "0B00"},  {"3 min 9 max 1", "0300"},
                                     {"1 / 0", "0000"},        {"3 max sqrt -1", "0000"},
                                     {"ceil 10 * PI", "2000"}, {"100 * sin PI / 2", "6400"},
                                     {"log E", "0100"},        {"! 2 >= 3", "0100"},
                                     {"HERE >> 8", "0200"},    {"vA + strlen \"λ\\n\"", "0C00"}};
    for (const sample *s = samples; s < samples + COUNT_OF(samples); s++)
        assert_string_equal(compiled(formatted(": main :byte { %s }", s->source)), s->wanted);
}

TEST(macros_and_string_modes_expand) {
    static const sample samples[] = {
        {":macro swap A B { vf := A A := B B := vf } swap v1 v2", "8F10 8120 82F0"},
        {":macro n { CALLS } :macro m CALLS { n CALLS } m 7 m 8", "0007 0108"},
        {":calc n { 1 } :macro m { :calc n { n * 2 } :byte n } m m", "0204"},
        {":stringmode s \"ABCDEFGHIJKLMNOPQRSTUVWXYZ !\" { :byte { 8 * VALUE } } s \"GO !\"",
         "3070 D0D8"},
        {":stringmode s \"a\\0\" { CHAR INDEX } :stringmode s c { CALLS VALUE } s \"ac\\0\" s c",
         "6100 0100 0002 0300"}};
    assert_after_main(samples, COUNT_OF(samples));
    assert_contains(
        compiled(file_text(formatted("%s/tests/vip/octo/language.8o", getenv("PROJECT")))),
        "00EE 7F7F 0005 1402 05FF");
}

TEST(an_error_names_its_line_and_cause) {
    static const sample samples[] = {
        {"\nv0 := 256", "t:2: 256 does not fit: a byte is from -128 to 255\n"},
        {"a\nb\na", "t:1: 'a' is not defined\nt:2: 'b' is not defined\n"},
        {"v0 := N\n:const N 1", "t:1: 'N' is not defined above\n"},
        {"N\n:const N 1", "t:2: 'N' is used before it is defined, which only a label may be\n"},
        {": main", "t:1: 'main' is already defined\n"},
        {": key", "t:1: 'key' is a word of Octo's, and cannot be a name\n"},
        {"1\n:org 0x200 2", "t:2: address 200 is already filled\n"},
        {"\nloop\nclear", "t:2: this 'loop' has no 'again'\n"},
        {"\nif v0 key begin\nclear", "t:2: this 'begin' has no 'end'\n"},
        {"end", "t:1: this 'end' has no 'begin'\n"},
        {"if v0 == 1 clear", "t:1: 'then' should come here, not 'clear'\n"},
        {"sprite v0", "t:1: the source ends in the middle of a statement\n"},
        {"\n\"open\n\n", "t:2: this string has no closing quote\n"},
        {":macro m {\nclear", "t:1: this '{' has no '}'\n"},
        {":macro m R {\n:assert \"not vF\" { R != vF } }\nm v1\nm vF",
         "t:2: the assertion fails: not vF (in the macro used on line 4)\n"},
        {":stringmode s a { 1 } s ab",
         "t:1: character 2 of this string is not in the alphabet of 's'\n"}};
    assert_after_main(samples, COUNT_OF(samples));
    assert_contains(compiled("clear"), "': main'");
}

TEST(errors_come_together_without_their_echoes) {
    static const sample samples[] = {
        {"v0 = 1\nsprite v0 5 5\nv1 := 300",
         "t:1: ':=' or another assignment should follow a register, not '='\n"
         "t:2: a register should come here, not '5'\n"
         "t:3: 300 does not fit: a byte is from -128 to 255\n"},
        {":calc n { a / b }\nv0 := n v1 := a :assert { n }\njump c",
         "t:1: 'a' is not defined above\nt:1: 'b' is not defined above\nt:3: 'c' is not defined\n"},
        {"if v0 = 1 begin : f\nend f",
         "t:1: a comparison, key or -key should come here, not '='\n"},
        {"i := sprit\nv0 := 256",
         "t:1: 'sprit' is not defined\nt:2: 256 does not fit: a byte is from -128 to 255\n"},
        {":byte { 1 2\n+ 3 }\nclear", "t:1: '}' should come here, not '2'\n"},
        {":macro key { 1 }\nkey", "t:1: 'key' is a word of Octo's, and cannot be a name\n"},
        {":stringmode s a { 256 } s aaa",
         "t:1: 256 does not fit: a byte is from -128 to 255 (in the macro used on line 1)\n"}};
    assert_after_main(samples, COUNT_OF(samples));
}

TEST(an_unknown_name_gets_the_nearest) {
    static const sample samples[] = {
        {"draw-bal : draw-ball", "t:1: 'draw-bal' is not defined; did you mean 'draw-ball'?\n"},
        {":const SPEED 1 v0 := speed",
         "t:1: 'speed' is not defined above; did you mean 'SPEED'?\n"},
        {":alias score v1 scroe += 1", "t:1: 'scroe' is not a register; did you mean 'score'?\n"},
        {"sprit v0 v1 5", "t:1: 'sprit' is no statement or macro; did you mean 'sprite'?\n"},
        {"claer", "t:1: 'claer' is not defined; did you mean 'clear'?\n"}};
    assert_after_main(samples, COUNT_OF(samples));
    assembly *result =
        octo_compile(&(asm_setup){.name = "t", .text = ": main \"a\nb\" : \"a\nb\"  jump far"});
    assert_int_equal(result->errors[0].place.line, 3);
    assert_int_equal(result->errors[0].column, 9);
    assert_int_equal(result->errors[0].length, 3);
    assembly_free(result);
}

static const char MAPPED[] = ": dot 0x80 0x40\n"
                             ":macro twice R {\n"
                             "  R += 1 R += 1 }\n"
                             ": main :alias x v3 :alias y v4\n"
                             "  twice x jump on\n"
                             ":breakpoint here :alias y v5\n"
                             ": on :monitor dot 2 :monitor x \"%i of %2x\"\n";

TEST(statements_are_mapped_to_their_lines) {
    assembly *result = octo_compile(&(asm_setup){.name = "t", .text = MAPPED});
    const source_map *map = &result->source;
    char spans[200] = "";
    for (const source_span *s = map->spans; s < map->spans + map->span_count; s++)
        text_append(spans, sizeof spans, "%X+%u %u<%u%s, ", s->address, s->size, s->place.line,
                    source_caller(map, s->place).line, s->is_data ? " data" : "");
    assert_string_equal(spans, "200+2 4<0, 202+2 1<0 data, 204+2 3<5, 206+2 3<5, 208+2 5<0, ");
    assert_memory_equal(map->bytes + 0x200, "\x12\x04\x80\x40\x73\x01\x73\x01\x12\x0A", 10);
    char marks[200] = "";
    for (const source_mark *m = map->marks; m < map->marks + map->mark_count; m++)
        text_append(marks, sizeof marks, "%c%u %s %s%X %u%s, ", "SWA"[m->kind], m -> place.line,
                    m->name, m->of_registers ? "V" : "", m->address, m->size, m->format);
    assert_string_equal(marks, "A4 x 204 3, A4 y 204 4, S6 here 20A 0, A6 y 20A 5, W7 dot 202 2, "
                               "W7 x V3 3%i of %2x, ");
    assert_int_equal(symbols_find(&result->symbols, "x")->kind, SYMBOL_REGISTER);
    assert_null(symbols_find(&result->symbols, "y"));
    assembly_free(result);
    result = octo_compile(&(asm_setup){.name = "t", .text = ": main clear hires"});
    assert_int_equal(source_span_at(&result->source, 0x200)->language, LANGUAGE_CHIP8);
    assert_int_equal(source_span_at(&result->source, 0x202)->language, LANGUAGE_SUPER_CHIP);
    assembly_free(result);
}

TEST(a_listing_has_every_line_and_each_expansion) {
    put_text("m.8o", MAPPED);
    assert_string_equal(sh_ok("cosmac asm m.8o -o m.ch8 --listing -").out,
                        "0200  12 04        | jump main\n"
                        "0202  80 40        | : dot 0x80 0x40\n"
                        "                   | :macro twice R {\n"
                        "                   |   R += 1 R += 1 }\n"
                        "                   | : main :alias x v3 :alias y v4\n"
                        "                   |   twice x jump on\n"
                        "0204  73 01 73 01  |   R += 1 R += 1 }\n"
                        "0208  12 0A        | \n"
                        "                   | :breakpoint here :alias y v5\n"
                        "                   | : on :monitor dot 2 :monitor x \"%i of %2x\"\n");
}

TEST(xo_chip_is_refused_by_name) {
    static const char *const statements[] = {"plane 1",     "audio",           "pitch := v0",
                                             "scroll-up 1", "save v1 - v2",    "i := long main",
                                             "jump 0x1000", ":org 0xFFF clear"};
    for (size_t i = 0; i < COUNT_OF(statements); i++)
        assert_contains(compiled(formatted(": main %s", statements[i])), "XO-CHIP");
}

TEST(macros_without_end_meet_a_limit) {
    assert_contains(compiled(":macro m { m } m"), "past the limit");
    assert_contains(compiled(":macro m { m m } m"), "past the limit");
    char deep[4096] = ":byte {";
    for (int i = 0; i < 1000; i++)
        text_append(deep, sizeof deep, " (");
    assert_contains(compiled(deep), "limited to 500");
}

TEST(the_commands_take_octo_by_its_name_or_its_look) {
    sh_ok(
        "cp $PROJECT/docs/examples/bounce.8o . && cosmac asm bounce.8o -o b.ch8 --symbols b.sym && "
        "{ printf '\\357\\273\\277'; sed 's/$/\\r/' bounce.8o; } >b.txt");
    const char *run = "--headless --frames 90 --dump-ram";
    sh_ok("cosmac b.ch8 %s want && cosmac bounce.8o %s got && cmp want got", run, run);
    assert_contains(sh_ok("cosmac b.txt %s got && cmp want got", run).err, "(Octo source): CHIP-8");
    assert_contains(
        sh_ok("printf 'cbreak step_ball\\nc\\n' | cosmac debug --headless b.ch8 --symbols b.sym")
            .err,
        "stop 1 (cbreak 021C)");
    put_text("bad.8o", ": main\n  v0 = 1\n");
    assert_contains(sh_expect(1, "cosmac bad.8o %s got", run).err, "bad.8o:2: ':=' or another");
}

TEST(a_program_that_needs_super_chip_gets_it) {
    need_data();
    put_text("s.8o", ": main hires i := bighex v0 sprite v0 v0 10 loop again");
    assert_contains(sh_ok("COSMAC_FIRMWARE=$DATA/firmware cosmac s.8o --headless --frames 1").err,
                    "SUPER-CHIP program");
}

SUITE(T(each_statement_is_its_instruction), T(control_becomes_skips_and_jumps),
      T(labels_may_come_later), T(expressions_run_from_right_to_left),
      T(macros_and_string_modes_expand), T(an_error_names_its_line_and_cause),
      T(errors_come_together_without_their_echoes), T(an_unknown_name_gets_the_nearest),
      T(statements_are_mapped_to_their_lines), T(a_listing_has_every_line_and_each_expansion),
      T(xo_chip_is_refused_by_name), T(macros_without_end_meet_a_limit),
      T(the_commands_take_octo_by_its_name_or_its_look), T(a_program_that_needs_super_chip_gets_it))
