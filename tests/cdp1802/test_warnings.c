/* Source that assembles, but may not mean what its author thinks; and source that plainly does. */
#include "tests/support/machines.h"

/* The bytes stay as they are, and there is one warning. */
static void warns(const char *source, const char *hex, const char *message) {
    const assembly *result = assert_bytes(source, hex);
    require(result->warning_count == 1, "%u warnings for: %s", result->warning_count, source);
    assert_contains(result->warnings[0].text, message);
}

static void is_quiet(const char *source) {
    const assembly *result = assembled(source);
    require(result->warning_count == 0, "%s\n%s", source, result->warnings[0].text);
}

TEST(strings_whose_bytes_depend_on_the_assembler) {
    warns(" DB \"A\\r\\n\"", "415C725C6E", "test:1: a backslash is a plain character");
    warns(" DB \"a\\\";b\"", "615C", "write E\"");
    warns(" TEXT '\xC3\xA9'", "C3A9", "not ASCII");
    is_quiet(" DB E\"A\\r\\\\\\xE9\", '\\', \"\\\" ; \xC3\xA9 \\n");
}

TEST(code_that_end_leaves_out) {
    warns(" SEQ\nend\n; more\n REQ\n REQ", "7B", "test:4: the code from here on is left out");
    warns(" SEQ\nend BR $", "7B", "'BR $' is left out");
    warns(" SEQ\n.end IDL", "7B", "'IDL' is left out");
    warns(" SEQ\n END\ntable DB 1, \"x\"", "7B", "left out");
    warns(" cpu chip8\n CLS\nend\nLD [I], V3", "00E0", "left out");
    is_quiet("go: SEQ\nend: BR end\n END go\n; notes\nAdd the score later.\nOr not\n END");
    is_quiet("idle: SEQ\nEND idle");
}

TEST(labels_named_like_an_operation) {
    warns("go SEQ\n REQ\nmark\n BR go", "7B7A793000", "test:3: 'mark' is an instruction");
    assert_contains(assembled(" SEQ\n SEQ\npage\n REQ")->warnings[0].text, "'page' is a directive");
    assert_contains(attempt("text DB \"hi\"")->warnings[0].text, "add a colon");
    warns("low = 5\n LDI low+1", "F801", "LOW is the operator");
    warns(" SEQ\nat ORG 2\n BR at", "7B003001", "before the ORG");
    is_quiet("SEQ\nREQ\nloop: NOP\nBR loop");
    is_quiet("ORG 0\n SEQ\n SEQ\nPAGE\n REQ\nEND");
    is_quiet("page: SEQ\ntext: DB \"hi\"\nlow: DW page, text, LOW text");
}

TEST(mistyped_mnemonics_in_the_first_column) {
    warns("SEQQ\n REQ", "7A", "test:1: 'SEQQ' is taken as a label");
    warns(" SEQ\nnpo ; wait\n REQ", "7B7A", "write NOP");
    warns(" cpu chip8\nCLR\n RET", "00EE", "write CLS");
    warns("SEQ\nHALT\nREQ", "7B7A", "'HALT' is no instruction");
    warns("a: SEQ\nb: SEQ\nRETURN", "7B7B", "'RETURN' is no instruction");
    warns("idle: SEQ\nBRR idle", "7B00", "'BRR' is no instruction");
    is_quiet("START\n SEQ\ntop\n BR top\nunused\n REQ\nskip: NOP\nsum ADD");
    is_quiet("start\nSEQ\nREQ");
}

TEST(rcas_statements_after_a_semicolon) {
    warns(" GHI 0;PHI 3", "90", "'PHI 3' is a comment here");
    warns(" ghi 0 ; phi 3", "90", "'phi 3' is a comment here");
    warns("; header\n LDA R7; STR R8; INC R8", "47", "'STR R8'");
    warns("; header\n GHI 0 ; PHI 3", "90", "'PHI 3'");
    warns(" GLO 1;SHL ..double it", "81", "'SHL'");
    warns(".. header\n SEQ    ; CALL PRINT", "7B", "'CALL PRINT'");
    warns(" SEP 4;,#12", "D4", "',#12'");
    warns(" DC 1;DC 2", "01", "'DC 2'");
    is_quiet("count = R3 ; a counter\n ; LDI 5\n SMI 1 ; dec count\n smi 1  ; dec count\n"
             " SEP R4 ; RET\n LDI 1;add one\n DB $F8, 5 ; LDI 5\n GHI 0;;PHI 3\n PLO 3 ; IN R3\n"
             " LDI 5      ; LDI 6\n BR 0 ; END");
    is_quiet(" SEP R4 ; RET");
    is_quiet(" ldi 1;add one\n smi 1; sub 1\n db 0; byte 0\n dw 0; text\nx: sep 4; call x");
}

TEST(rcas_widths_of_constants) {
    warns(" DC 0023H", "23", "one byte of '0023H'");
    warns(" DC 1, #0012", "0112", "write DB or DW");
    warns("here: DC here+1", "01", "'here+1'");
    is_quiet("n = 8\nhere: DC 0FFH, #12, 0010, n, A.0(here), here.1, 'text'\n DB $0012, here");
}

TEST(chippers_numbers_padding_and_shifts) {
    warns(" DB $1......1", "01", "'$1......1'");
    warns(" DB $..1111.. ; a row", "00", "a dot is no digit");
    warns(" DB %11......", "03", "a dot is no digit");
    warns(" DB $.1......", "00", "a dot is no digit");
    warns(" DB $00000011", "11", "binary in CHIPPER");
    warns("cpu chip8 / LD V0, #F / LD V1, $10", "600F6110", "write 0x10 or %10");
    warns("cpu chip8 / DB #1 / a: DB 1, 2 / CLS", "01010200E0", "test:3: this is at the odd");
    warns("cpu chip8 / LD V3, #F / SHR V3", "630F8336", "name both registers");
    warns("cpu chip8 / LD V0, 1<3", "6001", "$8 in CHIPPER");
    warns("cpu chip8 / LD V0, 7%4+1", "6004", "$2 in CHIPPER");
    is_quiet("cpu chip8 / LD V1, $10 / SHR V1 / DB 1 / CLS / LD V0, 1<<3|1 / ASSERT 1 < 3");
    is_quiet("cpu chip8 / DB #1 / ALIGN 1 / CLS / SHR V3, V3");
    is_quiet(" DB $.1, $1000.1, $10..ten\n BR $... stay\n DB $11.. eleven\n DB $01, $10..");
}

TEST(sb_assemblers_decimal_numbers) {
    warns(" ORG $0\n LDI #10", "F810", "write $10 or 10");
    warns(" ORG $0\n LDI #2+3*4", "F80E", "$14 in SB-Assembler");
    is_quiet(" LDI #10\n LDI 2+3*4");
    is_quiet(" LDI #10\n LDI #FF\n LDI $10");
}

TEST(expressions_that_others_read_differently) {
    warns("x = $1234 / LDI HIGH x+1", "F813", "'HIGH x+1' is $13 here, but $12 in A18");
    warns("x = $1234 / LDI HIGH(x)+1", "F813", "(HIGH x)+1");
    warns("x = $1234 / DW x+256.1", "1235", "$13 in A18");
    warns(" DB 1|2&4", "01", "$0 in asmx");
    warns(" DB 1|1<<2", "05", "$4 in asmx");
    warns(" DB 1<<2+1", "08", "$5 in asl");
    warns(" DB 6&3+1", "04", "$3 in asl");
    warns(" DB 2^3", "01", "a power in asl");
    warns(" DB 2>1", "01", "$FF in A18");
    warns("ORG 1 / DB 0, $", "0001", "of the item in rcasm");
    is_quiet("x = $1200 / DB (HIGH x)+1, HIGH (x+1), hi(x)+1, >x+1, x.1+1, LOW x+1, LOW x-1 / "
             "DB 1<<4|1, 1|(1<<2), $12^3, 7%4+1, !!(2>1), HIGH x | $80 / DW $ / "
             "ASSERT HIGH x+1 == $13 && HIGH x == HIGH $1201");
}

TEST(a_star_does_not_set_the_address) {
    warns("*= $200\n SEQ", "7B", "write ORG");
    is_quiet("*======\n* = see above\n SEQ");
}

TEST(the_command_reports_warnings_and_still_writes) {
    put_text("w.asm", " GHI 0;PHI 3\n");
    assert_contains(sh_ok("cosmac asm -q w.asm -o w.bin").err, "warning: w.asm:1: 'PHI 3'");
    assert_string_equal(file_text("w.bin"), "\x90");
    const char *many = sh_ok("yes ' DC 0001H' | head -25 >w.asm; cosmac asm w.asm -o w.bin").err;
    assert_int_equal(count_of(many, "DC makes"), 20);
    assert_contains(many, "and 5 more warnings");
}

TEST(our_own_sources_and_disassemblies_are_quiet) {
    assert_string_equal(
        sh_ok("for f in $PROJECT/firmware/*.asm $PROJECT/docs/examples/*.asm; do "
              "cosmac asm -q $f -o x.bin && for cpu in 1802 chip8; do "
              "cosmac disasm -q --as binary --cpu $cpu x.bin -o x.asm 2>/dev/null && "
              "cosmac asm -q x.asm -o y.bin || exit 1; done; done")
            .err,
        "");
}

SUITE(T(strings_whose_bytes_depend_on_the_assembler), T(code_that_end_leaves_out),
      T(labels_named_like_an_operation), T(mistyped_mnemonics_in_the_first_column),
      T(rcas_statements_after_a_semicolon), T(rcas_widths_of_constants),
      T(chippers_numbers_padding_and_shifts), T(sb_assemblers_decimal_numbers),
      T(expressions_that_others_read_differently), T(a_star_does_not_set_the_address),
      T(the_command_reports_warnings_and_still_writes),
      T(our_own_sources_and_disassemblies_are_quiet))
