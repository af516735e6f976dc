/* The assembler and the disassembler. */
#include "tests/support/machines.h"
#include "vip/chip8/languages.h"

static void assert_error(const char *source, const char *message) {
    const assembly *result = attempt(source);
    require(result->error_count > 0, "no error in: %s", source);
    assert_contains(result->errors[0].text, message);
}

/* Written out as the opcode map is printed, and not from the assembler's table. */
TEST(bytes_agree_with_an_independent_opcode_map) {
    assert_bytes("IDL / LDN R1 / INC R2 / DEC R3 / LDA R4 / STR R5 / GLO R6 / GHI R7 / PLO R8 / "
                 "PHI R9 / SEP RA / SEX RF",
                 "0001122344558697A8B9DAEF");
    assert_bytes("BR 1 / BQ 1 / BZ 1 / BDF 1 / B1 1 / B2 1 / B3 1 / B4 1 / SKP / BNQ 1 / BNZ 1 / "
                 "BNF 1 / BN1 1 / BN2 1 / BN3 1 / BN4 1",
                 "30013101320133013401350136013701"
                 "3839013A013B013C013D013E013F01");
    assert_bytes("IRX / OUT 1 / OUT 7 / INP 1 / INP 7", "606167696F");
    assert_bytes("RET / DIS / LDXA / STXD / ADC / SDB / SHRC / SMB / SAV / MARK / REQ / SEQ / ADCI "
                 "0 / SDBI 0 / SHLC / SMBI 0",
                 "707172737475767778797A7B7C007D007E7F00");
    assert_bytes("LBR $1234 / LBQ 0 / LBZ 0 / LBDF 0 / NOP / LSNQ / LSNZ / LSNF / LSKP / LBNQ 0 / "
                 "LBNZ 0 / LBNF 0 / LSIE / LSQ / LSZ / LSDF",
                 "C01234C10000C20000C30000C4C5C6C7C8C90000CA0000CB0000CCCDCECF");
    assert_bytes("LDX / OR / AND / XOR / ADD / SD / SHR / SM / LDI 0 / ORI 0 / ANI 0 / XRI 0 / ADI "
                 "0 / SDI 0 / SHL / SMI 0",
                 "F0F1F2F3F4F5F6F7F800F900FA00FB00FC00FD00FEFF00");
    assert_bytes("BPZ 0 / BGE 0 / BM 0 / BL 0 / NBR 0 / RSHR / RSHL / NLBR 0",
                 "330033003B003B003800767EC80000");
}

TEST(chip8_bytes_agree_with_cowgod) {
    assert_bytes("cpu chip8 / CLS / RET / SYS $123 / JP $345 / CALL $567 / SE V1, 2 / SNE V1, 2 / "
                 "SE V1, V2 / LD V1, 2 / ADD V1, -1 / LD V1, V2 / OR V1, V2 / AND V1, V2 / XOR V1, "
                 "V2 / ADD V1, V2 / SUB V1, V2 / SHR V1, V2 / SUBN V1, V2 / SHL V1",
                 "00E000EE012313452567310241025120610271FF81208121812281238124812581268127811E");
    assert_bytes("cpu chip8 / SNE V1, V2 / LD I, $234 / JP V0, $234 / RND V1, $F / DRW V1, V2, 3 / "
                 "SKP V1 / SKNP V1 / LD V1, DT / LD V1, K / LD DT, V1 / LD ST, V1 / ADD I, V1 / LD "
                 "F, V1 / LD B, V1 / ld [ i ], v1 / LD VA, [I]",
                 "9120A234B234C10FD123E19EE1A1F107F10AF115F118F11EF129F133F155FA65");
}

TEST(every_opcode_survives_disassembly_and_reassembly) {
    for (int opcode = 0; opcode < 256; opcode++)
        for (uint16_t address = 0x01FE; address <= 0x01FF; address++) {
            const uint8_t bytes[] = {(uint8_t)opcode, 0xBF, 0x35};
            const disasm_line line = disasm(LANGUAGE_1802, address, bytes);
            const assembly *result = assembled(formatted("ORG %u / %s", address, line.text));
            assert_int_equal(result->end - result->start, line.length);
            assert_memory_equal(result->memory + address, bytes, line.length);
        }
}

TEST(every_chip8_word_does_too) {
    static char source[0x4000 * 24];
    for (asm_language language = LANGUAGE_CHIP8; language <= LANGUAGE_CHIP8X; language++)
        for (uint32_t first = 0; first < 0x10000; first += 0x4000) {
            char *end = source + sprintf(source, " cpu chip8%s\n ORG 0\n",
                                         language == LANGUAGE_CHIP8X ? "x" : "");
            for (uint32_t word = first; word < first + 0x4000; word++)
                end += sprintf(end, " %s\n",
                               disasm(language, 0, (uint8_t[]){word >> 8, word & 0xFF, 0}).text);
            const assembly *result = assembled(source);
            for (size_t i = 0; i < 0x4000; i++)
                assert_int_equal(result->memory[2 * i] << 8 | result->memory[2 * i + 1], first + i);
        }
}

TEST(the_disassembler_shows_operands_and_true_targets) {
    assert_string_equal(disasm(LANGUAGE_1802, 0, (uint8_t[]){0x7C, 1, 0}).text, "ADCI $01");
    assert_string_equal(disasm(LANGUAGE_1802, 0, (uint8_t[]){0x7D, 2, 0}).hex, "7D 02");
    assert_int_equal(disasm(LANGUAGE_1802, 0, (uint8_t[]){0x7F, 3, 0}).length, 2);
    assert_string_equal(disasm(LANGUAGE_1802, 0x1FE, (uint8_t[]){0x30, 0xBF, 0}).text,
                        "BR   $01BF");
    assert_string_equal(disasm(LANGUAGE_1802, 0x1FF, (uint8_t[]){0x30, 0xBF, 0}).text,
                        "BR   $02BF");
    disasm_line line = disasm(LANGUAGE_1802, 0, (uint8_t[]){0xC0, 0x20, 0x35});
    assert_string_equal(line.text, "LBR  $2035");
    disasm_name_target(&line, "there");
    assert_string_equal(line.text, "LBR  there");
}

TEST(numbers_and_operators) {
    assert_bytes("DB 10, $10, #10, 0x10, 10h, 0FFH, %101, 101b, 0b101, 'A', ';', -1",
                 "0A10101010FF050505413BFF");
    assert_bytes("DB 1+2*3, (1+2)*3, 7/2, 7 % 4, 1<<4|1, $F0>>4&3, 5^1, ~0, !5, 2>1, 2<1, 2<=2, "
                 "1>=2, 1==1, 1!=1, 1&&0, 1||0, 8-2-1, +3, 4/-1",
                 "07090303110304FF0001000100010000010503FC");
    assert_bytes("x = $1234 / DB HIGH x, LOW x, >x, <x, x.1, x.0, A.1(x), a.0(x), hi(x), lo(x+1)",
                 "12341234123412341235");
    assert_bytes("ORG 5 / DB $, *, * * 2", "05050A");
}

TEST(labels_and_directives) {
    assert_bytes("start: BR end_\nagain LDI size\nend_: DB \"a;\"\"b\", 'it''s'\nsize EQU later - "
                 "again\nlater: DW start, $1234",
                 "3004F80A613B22626974277300001234");
    assert_bytes("a: NOP\n.l: BR .l\nb: NOP\n.l: BR .l\n BR a.l", "C43001C430043001");
    assert_bytes("DB 1 / DS 2 / DB 2 / ALIGN 8 / .byte 3 / END / junk", "010000020000000003");
    assert_bytes("R5 EQU 5 / sp = R2 / GLO sp / GLO R15 / GLO 10 .. RCA's comment\n* and another",
                 "828F8A");
    assert_bytes("cpu chip8 / x EQU VA / go: LD x, ',' / SYS native / cpu 1802 / native: SEP R4",
                 "6A2C0204D4");
    assert_int_equal(assembled("cpu chip8x / BGC")->start, 0x300);
    assert_int_equal(assembled("DB 1 / PAGE / DB 2")->end, 0x101);
}

TEST(e_strings_have_escapes) {
    assert_bytes("DB E\"A\\r\\n\\0\", e'\\t\\\\\\'\\e' ; it's", "410D0A00095C271B");
    assert_bytes("DB E\"\\x41B\\x7\\1011\\377\\a\\b\\f\\v\"", "4142074131FF07080C0B");
    assert_bytes("DB E\"\\\";..\"\"\", 1", "223B2E2E2201");
    assert_bytes("e = 5 / DB e / BYTE\"\\\"", "055C");
}

TEST(errors_name_the_file_the_line_and_the_cause) {
    assert_error("NOP / ORG $F0 / BR $100", "test:3: the short branch to 0100 leaves its page");
    assert_error("ORG $FF / BZ $FE", "leaves its page, 0100-01FF");
    static const char *const cases[][2] = {{" FROB", "unknown instruction 'FROB'"},
                                           {"BR nowhere", "unknown name 'nowhere'"},
                                           {"LDI 256", "not 256"},
                                           {"LDN R0", "no LDN R0"},
                                           {"OUT 8", "a port"},
                                           {"GLO 16", "a register"},
                                           {"LDI", "a value is missing"},
                                           {"NOP 1", "unexpected '1'"},
                                           {"a: / a:", "already defined"},
                                           {"DB 1/0", "division by zero"},
                                           {"DB (1", "')' is missing"},
                                           {"DB 12x", "bad number '12x'"},
                                           {"DB \"open", "closing \""},
                                           {"DB @", "expected a value"},
                                           {"DB 99999999999999999999", "bad number"},
                                           {"ORG later / later = 5", "defined later"},
                                           {"DB 1 / ORG 0 / DB 2", "already filled"},
                                           {"ORG $FFFF / DW 0", "past address FFFF"},
                                           {"ORG $FFFF / DS 2", "past address"},
                                           {"CLS", "needs 'cpu chip8'"},
                                           {"cpu chip8 / SEP R4", "needs 'cpu 1802'"},
                                           {"cpu z80", "must be 1802"},
                                           {"cpu chip8 / LD DT, 5", "no instruction 'LD DT, 5'"},
                                           {"cpu chip8 / JP $1000", "an address"},
                                           {"cpu chip8 / JP 1 2", "unexpected '2'"},
                                           {"cpu chip8 / DRW V0, V1, 16", "a height"},
                                           {"cpu chip8 / BGC", "no instruction"},
                                           {"LDI V1", "is a register"},
                                           {"R3: NOP", "name of a register"},
                                           {"ASSERT 1 == 2", "is false"},
                                           {"a = b / b = a / DB a", "unknown name"},
                                           {"x EQU 5 NOP", "unexpected 'NOP'"},
                                           {"NBR", "write SKP"},
                                           {"NLBR", "write LSKP"},
                                           {"DB E\"\\q\"", "bad escape at '\\q"},
                                           {"DB E\"\\x\"", "bad escape"},
                                           {"DB E\"\\400\"", "bad escape"},
                                           {"DB E\"a\\\"", "closing \""},
                                           {"DB E\"a\\", "bad escape"},
                                           {"INCLUDE x", "cannot include"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_error(cases[i][0], cases[i][1]);
}

TEST(an_error_does_not_move_later_labels) {
    assert_int_equal(attempt("LDI oops / BR later / ORG $10 / later: NOP")->error_count, 1);
}

TEST(limits_are_refused) {
    char deep[400] = "DB ";
    memset(deep + 3, '(', 300);
    assert_error(deep, "nested too deeply");
    assert_error(formatted("DB %01100d", 1), "longer than 1023");
    assert_error(formatted("a%080d: NOP", 1), "characters fit");
    assert_error(formatted("DB a%0200d", 1), "too long a name");
}

TEST(includes_listing_and_symbols_through_the_command) {
    sh_ok("mkdir -p src/lib");
    put_text("src/main.asm", "start: ; where it begins\n INCLUDE \"lib/one.inc\"\n DB 1,2,3,4,5\n");
    put_text("src/lib/one.inc", " INCLUDE two.inc\n");
    put_text("src/lib/two.inc", "\xEF\xBB\xBFsize = 7\r\n LDI size\r\n");
    sh_ok("cosmac asm src/main.asm -o out.bin --listing out.lst --symbols out.sym");
    assert_string_equal(file_text("out.bin"), "\xF8\7\1\2\3\4\5");
    assert_contains(file_text("out.lst"), "0000  F8 07        |  LDI size\n");
    assert_contains(file_text("out.lst"), "0002  01 02 03 04  |  DB 1,2,3,4,5\n0006  05 ");
    assert_string_equal(file_text("out.sym"), "0000 start ; where it begins\n0007 =size\n");
    assert_contains(sh_ok("cosmac disasm --cpu 1802 out.bin --symbols out.sym").out,
                    "start: ; where it begins\n");
    assert_memory_equal(
        file_text("out.bin"),
        (sh_ok("cosmac -q --headless --frames 0 --as image out.lst --dump-ram -").out), 7);
    put_text("src/lib/two.inc", "\n LDI\n");
    assert_contains(sh_expect(1, "cosmac asm src/main.asm -o out.bin").err, "src/lib/two.inc:2: ");
    assert_int_equal(file_bytes("out.bin").count, 7);
    put_text("loop.asm", " INCLUDE loop.asm\n INCLUDE loop.asm\n");
    assert_contains(sh_expect(1, "cosmac asm loop.asm -o x").err, "include itself");
}

TEST(a_hex_name_gets_intel_hex_with_its_gaps) {
    put_text("a.asm", " BR $\n DB \"0123456789ABCDE\"\n DS 2\n DB 0\n ORG $2FF\n DW $ABCD\n");
    sh_ok("cosmac asm a.asm -o a.hex && cosmac asm a.asm -o A.IHX && cmp a.hex A.IHX");
    assert_string_equal(file_text("a.hex"),
                        ":10000000300030313233343536373839414243"
                        "44A9\n"
                        ":0100100045AA\n:0100130000EC\n:0202FF00ABCD85\n:00000001FF\n");
    put_text("a.asm",
             " LDI 3\n PHI R2\n LDI 0\n PLO R2\n LBR far\n ORG $123\nfar: STR R2\n BR $\n");
    put_text("b.asm", " cpu chip8\n LD V1, 7\n JP far\n ORG $400\nfar: JP far\n");
    sh_ok("run='cosmac --headless --frames 3 --dump-ram'; for p in a b; do cosmac asm $p.asm -o "
          "$p.hex && "
          "$run 1.ram $p.asm && $run 2.ram $p.hex && cmp 1.ram 2.ram || exit 1; done");
    assert_string_equal(sh_ok("cosmac asm -q a.asm -o a.hex").err, "");
    put_text("c.asm", " DW $00E0, $6001, $A200, $D001, $1208\n");
    assert_contains(sh_ok("cosmac asm c.asm -o c.hex").err, "--as image");
    put_text("top.asm", " ORG $FFFF\n DB 1\n");
    assert_contains(sh_ok("cosmac asm top.asm -o top.hex && cat top.hex").out, ":01FFFF000100\n:0");
}

TEST(a_name_of_another_format_is_refused) {
    static const char *const cases[][2] = {{"x.wav", "tape encode"}, {"x.S19", "objcopy"},
                                           {"x.srec", "objcopy"},    {"x.png", "--screenshot"},
                                           {"x.lst", "--listing"},   {"x.bin.gz", "pack"}};
    put_text("a.asm", " SEQ\n");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(sh_expect(1, "cosmac asm a.asm -o %s", cases[i][0]).err, cases[i][1]);
        sh_ok("test ! -e %s", cases[i][0]);
    }
    assert_string_equal(sh_ok("cosmac asm a.asm -o x.hex.rom && cat x.hex.rom").out, "\x7B");
}

TEST(disassembled_programs_assemble_to_the_same_bytes) {
    need_data();
    sh_ok("for f in $DATA/programs/native/* $DATA/programs/hybrid/* $DATA/programs/chip8/b* "
          "$DATA/expansions/*.c8x; do "
          "cosmac disasm $f -o x.asm && cosmac asm x.asm -o x.bin && cmp x.bin $f || exit 1; done");
    assert_contains(sh_ok("cosmac disasm $DATA/forms/ANIMAL.BIN").out, "cpu  chip8\n        CLS ");
}

SUITE(T(bytes_agree_with_an_independent_opcode_map), T(chip8_bytes_agree_with_cowgod),
      T(every_opcode_survives_disassembly_and_reassembly), T(every_chip8_word_does_too),
      T(the_disassembler_shows_operands_and_true_targets), T(numbers_and_operators),
      T(labels_and_directives), T(e_strings_have_escapes),
      T(errors_name_the_file_the_line_and_the_cause), T(an_error_does_not_move_later_labels),
      T(limits_are_refused), T(includes_listing_and_symbols_through_the_command),
      T(a_hex_name_gets_intel_hex_with_its_gaps), T(a_name_of_another_format_is_refused),
      T(disassembled_programs_assemble_to_the_same_bytes))
