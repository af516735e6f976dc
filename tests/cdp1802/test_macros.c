/* The assembler's macros, conditionals and included binaries, and how it shows its errors. */
#include "tests/support/machines.h"

typedef struct {
    const char *source, *wanted;
} sample;

static void assert_all_bytes(const sample *samples, size_t count) {
    for (const sample *s = samples; s < samples + count; s++)
        assert_bytes(s->source, s->wanted);
}

static void assert_first_errors(const sample *samples, size_t count) {
    for (const sample *s = samples; s < samples + count; s++) {
        const assembly *result = attempt(s->source);
        require(result->error_count > 0, "no error in: %s", s->source);
        assert_contains(result->errors[0].text, s->wanted);
    }
}

TEST(arguments_take_the_place_of_parameters) {
    static const sample samples[] = {
        {"load MACRO r, a / LDI A.1(a) / PHI r / LDI a.0 / PLO R / ENDM / load R3, $1234",
         "F812B3F834A3"},
        {"m MACRO a, b / DB a, $a, #b, \"a\", 'b', b ; a / ENDM / m 1, \"x,;\"",
         "010A0B6162782C3B"},
        {"m: MACRO op, x / op x / ENDM / m INC, (1+2) / m SEQ,", "137B"},
        {"m\t.macro\n\tSEQ\n\t.endm\nm\nhere m\n\tM\n\tBR here", "7B7B7B3001"},
        {"m MACRO x / x: BR x.l / ENDM / NOP / m there / .l: BR there", "C430033001"},
        {"in2 MACRO x / DB x, x / ENDM / two MACRO y / in2 y+1 / ENDM / two 4", "0505"},
        {"make MACRO name, v / name MACRO w / DB v, w / ENDM / ENDM / make m, 1 / m 2", "0102"},
        {"down MACRO n / IF n / DB n / down n-1 / ENDIF / ENDM / down 3", "030201"},
        {"CALL MACRO to / SEP R4 / DW to / ENDM / CALL 5 / cpu chip8 / CALL 6", "D400052006"},
        {"m MACRO / DB 1 / END / DB 2 / ENDM / m / DB 3", "01"}};
    assert_all_bytes(samples, COUNT_OF(samples));
}

TEST(a_local_label_is_new_in_each_expansion) {
    static const sample samples[] = {
        {"m MACRO / BR .on / .on: BR .on / ENDM / m / m", "3002300230063006"},
        {"m MACRO to / .l: BR to / BR .l / ENDM / f: NOP / .l: NOP / m .l / BR .l",
         "C4C4300130023001"},
        {"m MACRO / BR .out / ENDM / f: m / .out: NOP", "3002C4"},
        {"m MACRO / .l: BR f.l / ENDM / f: NOP / .l: NOP / m", "C4C43001"},
        {"m MACRO / .top: REPT 2 / .l: DB .l, .top / ENDR / ENDM / m / m", "0000020004040604"},
        {"m MACRO n\n.v = n*2\n.if .v\n DB .v\n.endif\nENDM\n m 1\n m 0\n m 2", "0204"}};
    assert_all_bytes(samples, COUNT_OF(samples));
}

TEST(conditions_choose_and_counts_repeat) {
    static const sample samples[] = {
        {"IF 1 / DB 1 / ELSE / DB 2 / ENDIF / IF 0 / DB 3 / ELSE / DB 4 / ENDIF", "0104"},
        {"IF 0\nIF junk\n?\nELSE\n?\nENDIF\nELSEIF 2>1\nDB 5\nELSEIF junk\nELSE\n?\nENDIF", "05"},
        {"a = 0 / IFDEF a / DB 1 / ENDIF / IFDEF b / DB 2 / ENDIF / b = 1", "01"},
        {"IFNDEF n / n = 7 / ENDIF / IFNDEF n / n = 8 / ENDIF / DB n", "07"},
        {"REPT 2 / IFNDEF m / m MACRO / SEQ / ENDM / ENDIF / m / ENDR", "7B7B"},
        {"BR on / IF $ == 2 / NOP / ENDIF / on: IF 1 / END / ENDIF / SEQ", "3003C4"},
        {"t: REPT 4 / DB ($-t)*($-t) / ENDR / REPT 0 / junk / ENDR", "00010409"},
        {"REPT 2\nREPT 2\nSHL\nENDR\nSHR\nENDR", "FEFEF6FEFEF6"}};
    assert_all_bytes(samples, COUNT_OF(samples));
}

TEST(the_words_are_still_names) {
    static const char *const words[] = {"MACRO",  "ENDM", "IF",    "IFDEF", "IFNDEF",
                                        "ELSEIF", "ELSE", "ENDIF", "REPT",  "ENDR",
                                        "INCBIN", ".if",  ".else"};
    for (const char *const *w = words; w < words + COUNT_OF(words); w++) {
        assert_bytes(formatted(" NOP\n%s\n BR %s\nBR %s", *w, *w, *w), "C430013001");
        assert_bytes(formatted(" NOP\n%s DEC 7\n DB %s", *w, *w), "C42701");
        assert_bytes(formatted("%s EQU 5\n LDI %s\n END %s", *w, *w, *w), "F805");
        assert_bytes(formatted(" cpu chip8\n IF 1\n %s: CALL %s\n ENDIF", *w, *w), "2200");
        assert_int_equal(assembled(formatted(" SEQ; %s x", *w))->warning_count, 0);
    }
}

TEST(what_is_probably_a_slip_draws_a_warning) {
    static const char *const split[] = {">x", "x.1", "2 * x", "x/2", "9-x"};
    for (size_t i = 0; i < COUNT_OF(split); i++) {
        assert_contains(assembled(formatted("m MACRO x / NOP / DB %s / ENDM / m 1+2", split[i]))
                            ->warnings[0]
                            .text,
                        "test:5: an operator beside 'x' on line 3 takes only a part of '1+2'");
        assert_int_equal(
            assembled(formatted("m MACRO x / DB %s / ENDM / m (1+2) / m +1 / m '+'", split[i]))
                ->warning_count,
            0);
    }
    assert_int_equal(assembled("m MACRO x / DB >(x), x+1, x / ENDM / m 1+2")->warning_count, 0);
    assert_contains(assembled("m MACRO id / DB \"ID\", id / ENDM / m 1")->warnings[0].text,
                    "not replaced");
    assert_contains(assembled(" NOP\nENDIF")->warnings[0].text, "belongs to no block");
}

TEST(a_faulty_block_is_an_error) {
    static const sample samples[] = {
        {"NOP / IF 1 / NOP", "test:2: this IF has no ENDIF"},
        {"m MACRO / NOP", "test:1: this MACRO has no ENDM"},
        {"NOP / ENDR", "this ENDR has no REPT"},
        {"m MACRO / IF 1 / ENDM", "test:3: the IF on line 2 needs its ENDIF first"},
        {"IF 1 / ELSE / ELSE / ENDIF", "has had its ELSE"},
        {"IF 0 / ELSE IF 1 / ENDIF", "unexpected 'IF 1'"},
        {"m MACRO / .out: ENDM", "takes no label"},
        {"IF later / ENDIF / later = 1", "IF cannot depend on a name that is defined later"},
        {"n = later / REPT n / NOP / ENDR / later: NOP", "REPT cannot depend"},
        {"n = later / IFDEF n / NOP / ENDIF / later: NOP", "IFDEF cannot depend"},
        {"REPT -1 / ENDR", "a count must be from 0"},
        {"m MACRO a / ENDM / m 1, 2", "'m' takes 1 argument, not 2"},
        {"m MACRO a, A / ENDM", "two parameters"},
        {"m MACRO a b / ENDM", "plain name"},
        {"m MACRO / ENDM / m MACRO / ENDM", "already defined"},
        {"m\nm MACRO\nENDM", "test:1: the macro 'm' has to be defined above"},
        {" MACRO m / ENDM", "name comes first"},
        {"ADD MACRO x / ENDM", "needs another name"},
        {"m MACRO / l: NOP / ENDM / m / m",
         "test:2: 'l' is already defined (in the macro used on line 5)"},
        {"m MACRO / m / m / ENDM / m",
         "use itself? (in the macro used on line 2, from line 2, ... from line 5)"},
        {"m MACRO x / m x x x x / ENDM / m 1", "longer than 1023"},
        {"REPT 65536 / REPT 65536 / ENDR / ENDR", "more than 500000 lines"}};
    assert_first_errors(samples, COUNT_OF(samples));
    assert_int_equal(attempt("REPT 9 / LDI 256+$ / ENDR")->error_count, 1);
}

TEST(what_another_assembler_would_read_otherwise_is_refused) {
    static const sample samples[] = {
        {"IF 0 / NOP / ELSIF 1 / SEQ / ENDIF", "'ELSIF' is another assembler's"},
        {"IF 0\n#else\n SEQ\nENDIF", "'#ELSE' is another assembler's"},
        {"IF 1 / NOP / ELSEIF / SEQ / ENDIF", "a value is missing"},
        {"IF 1 / NOP / ENDI", "unknown instruction 'ENDI'"},
        {"REPT 2 / NOP / ENDM", "needs its ENDR"},
        {"IF 1|2&4 / NOP / ENDIF", "is $1 here, but $0 in asmx"},
        {"m MACRO / DB 1<<2+1 / ENDM / m", "in asl"},
        {"DB \"a\\n\" / IF 1 / ENDIF", "a backslash"},
        {"say MACRO what / DB \"WHAT\", 0 / ENDM / say hello", "only within a string"},
        {"m MACRO / DB \\1 / ENDM / m 5", "takes 0 arguments"}};
    assert_first_errors(samples, COUNT_OF(samples));
}

TEST(an_error_points_at_its_cause_as_it_is_written) {
    static const sample samples[] = {{"x: DB 1, 2+oops, 3", "oops"},
                                     {" DB 1, 200 + 100 , 3", "200 + 100"},
                                     {"x: FROB 1 ; why", "FROB"},
                                     {"x: / x: NOP", "x"},
                                     {" NOP 1 2", "1 2"},
                                     {"cpu chip8 / LD V1, 256", "256"},
                                     {"m MACRO a / DB a, oops / ENDM / m 1+2+3", "oops"},
                                     {"m MACRO value / DB 1, value, 2 / ENDM / m 300", "value"}};
    for (const sample *s = samples; s < samples + COUNT_OF(samples); s++) {
        const assembly *result = attempt(s->source);
        const asm_message *error = &result->errors[0];
        const char *line = source_line(&result->source, error->place.file, error->place.line);
        assert_string_equal(formatted("%.*s", (int)error->length, line + error->column), s->wanted);
    }
}

TEST(an_unknown_name_gets_the_nearest) {
    static const sample samples[] = {
        {"counter = 1 / counted = 2 / LDI countre", "mean 'counter'?"},
        {"f: / .loop: BR .lop", "mean '.loop'?"},
        {" LID 5", "mean 'LDI'?"},
        {"cpu chip8 / DRAW V0, V1, 2", "mean 'DRW'?"},
        {" INCLDUE x", "mean 'INCLUDE'?"},
        {"delay MACRO / ENDM / dealy", "mean 'delay'?"},
        {"GLOO R1", "'GLOO' is taken as a label, so 'R1' is unexpected; did you mean 'GLO'?"}};
    assert_first_errors(samples, COUNT_OF(samples));
    assert_lacks(attempt("a = 1 / LDI b")->errors[0].text, "mean");
}

TEST(the_command_shows_each_line_with_a_caret) {
    put_text("m.inc", "put MACRO x\n\tDB \"\xC3\xA9\", x\n ENDM\n");
    put_text("a.asm",
             formatted(" INCLUDE m.inc\nsize = 1\n put sise\n DB %0150d, 256 ; %0150d", 0, 0));
    const char *said = sh_expect(1, "cosmac asm a.asm -o a.bin").err;
    assert_contains(said, "cosmac: m.inc:2: unknown name 'sise'; did you mean 'size'? (in the "
                          "macro used on line 3 of a.asm)\n"
                          "    2 |     DB \"\xC3\xA9\", x\n"
                          "      |             ^\n");
    assert_contains(said,
                    formatted("    4 | ...%062d, 256 ; %019d...\n      | %67s^~~\n", 0, 0, ""));
}

TEST(an_expansion_is_listed_and_mapped) {
    static const char source[] =
        "wait MACRO n\n LDI n ; n times\n.l: BR .l\n ENDM\n IF 0\n SEQ\n ENDIF\n wait 3\n";
    put_text("a.asm", source);
    assert_contains(sh_ok("cosmac asm a.asm -o a.bin --listing -").out,
                    "                   |  SEQ\n"
                    "                   |  ENDIF\n"
                    "                   |  wait 3\n"
                    "0000  F8 03        |  LDI 3 ; n times\n"
                    "0002  30 02        | .l__1: BR .l__1\n");
    const source_map *map = &assembled(source)->source;
    assert_int_equal(source_span_at(map, 2)->place.line, 3);
    assert_int_equal(source_caller(map, source_span_at(map, 2)->place).line, 8);
}

TEST(incbin_takes_bytes_as_they_are) {
    put_text("d.gz", "\x1F\x8B\x08\r\nxyz");
    put_text("a.asm", "INCBIN d.gz\n INCBIN \"d.gz\", 5\n INCBIN d.gz, 6, 1\n");
    assert_string_equal(sh_ok("cosmac asm a.asm -o -").out, "\x1F\x8B\x08\r\nxyzxyzy");
    sh_expect(1, "cosmac asm a.asm -o d.gz --format binary");
    put_text("a.asm", " INCBIN d.gz, 6, 3\n INCBIN none\n");
    const char *said = sh_expect(1, "cosmac asm a.asm -o -").err;
    assert_contains(said, "the length must be from 0 to 2");
    assert_contains(said, "cannot include 'none': there is no such file");
}

TEST(constants_and_folders_come_from_the_command_line) {
    sh_ok("mkdir -p a,b c && echo ' DB 1' >a,b/x && echo ' DB 2' >c/x && echo ' DB 3' >c/y");
    put_text("p.asm", " INCLUDE x\n INCLUDE y\n IFNDEF n\nn = 9\n ENDIF\n DB n, on\n");
    assert_string_equal(sh_ok("cosmac asm p.asm -o - -Ia,b -I c/ -D on").out, "\1\3\x09\1");
    assert_string_equal(sh_ok("cosmac asm p.asm -o - -Ic -Don=4 -Dn=1 -D n=on+0x10").out,
                        "\2\3\x14\4");
    assert_contains(
        sh_ok("printf 'reload\\nmem 0 4\\n' | cosmac debug --headless p.asm -Ic -Don=7").out,
        "02 03 09 07");
    assert_contains(sh_expect(2, "cosmac asm p.asm -o - -Dn=x").err, "-D n=x: unknown name");
    put_text("q.asm", "n = 1\n DB n\n");
    assert_contains(sh_expect(1, "cosmac asm q.asm -o - -Dn").err, "already defined by -D");
    put_text("o.8o", ":const top-speed 1 : main v0 := top-speed v1 := N");
    assert_string_equal(sh_ok("cosmac asm o.8o -o - -D top-speed=5 -DN=-1").out,
                        "\x60\x05\x61\xFF");
    assert_contains(sh_expect(1, "cosmac asm o.8o -o - -Dloop").err, "-D cannot define 'loop'");
}

TEST(format_overrules_the_name) {
    put_text("a.asm", " SEQ\n");
    assert_string_equal(sh_ok("cosmac asm a.asm -o - --format hex").out,
                        ":010000007B84\n:00000001FF\n");
    assert_string_equal(sh_ok("cosmac asm a.asm -o a.hex --format binary && cat a.hex").out,
                        "\x7B");
}

SUITE(T(arguments_take_the_place_of_parameters), T(a_local_label_is_new_in_each_expansion),
      T(conditions_choose_and_counts_repeat), T(the_words_are_still_names),
      T(what_is_probably_a_slip_draws_a_warning), T(a_faulty_block_is_an_error),
      T(what_another_assembler_would_read_otherwise_is_refused),
      T(an_error_points_at_its_cause_as_it_is_written), T(an_unknown_name_gets_the_nearest),
      T(the_command_shows_each_line_with_a_caret), T(an_expansion_is_listed_and_mapped),
      T(incbin_takes_bytes_as_they_are), T(constants_and_folders_come_from_the_command_line),
      T(format_overrules_the_name))
