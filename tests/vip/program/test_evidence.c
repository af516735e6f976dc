/* What it takes for a file to be run, and what the others are called. The listings are in the
 * layouts of the assemblers that they name. */
#include "tests/support/machines.h"
#include "vip/program/hex_text.h"
#include "vip/program/identify.h"

#define RUN "cosmac --headless --frames 0 "

static program_bytes program;
static vip_error error;

/* The bytes in hex with -- for a hole, or else the error. */
static const char *reading_of(const char *text) {
    static char seen[2048];
    char *copy = text_copy(text);
    memset(&program, 0, sizeof program);
    const bool ok = program_from_text(&program, copy, &error);
    free(copy);
    seen[0] = '\0';
    for (uint32_t i = program.start; i < program.end; i++)
        text_append(seen, sizeof seen, program.filled[i] ? "%02X" : "--", program.values[i]);
    return ok ? seen : error.text;
}

TEST(each_assemblers_listing_gives_its_bytes) {
    static const char *const listings[] = {
        /* A18 */
        "   0000                 \torg\t0\n   00dc                 face\tequ\t0dch\n"
        "   0000   f8 db         go:\tldi\t0dbh\n   0002   01 02 03 04   \tdb\t1,2,3,4,5\n"
        "   0006   05 \n   0007                 \tds\t1\n   0008   c0 00 00      \tlbr\tgo\n"
        "   000b                 \tend\n00dc  face          0000  go\n000b  be\n",
        /* asmx */
        "0000  F8 DB             go: ldi $DB\n      = 00DC            face = 220\n"
        "0002  01020304 05           .db 1,2,3,4,5\n0007                        .ds 1\n"
        "0008  C0 0000               lbr go\n\n00000 Total Error(s)\n\n"
        "FACE               00DC E  GO                 0000\n",
        /* SB-Assembler */
        "SB-Cross Assembler\n0000-                  8                .OR     $0000\n"
        "0000-F8 DB             9 (   2) GO      LDI     #$DB\n0002-01 02 03 04\n"
        "     05               10                .DB     1,2,3,4,5\n"
        "0007-                 11                .BS     1\n"
        "0008-C0 00 00         12 (   3)         LBR     GO\n",
        /* asl */
        " AS V1.42 - Page 1\n(1)    3/       0 : =0DCH               face    equ 220\n"
        "       9/       0 : F8 DB               go:     ldi 0dbh\n"
        "      10/       2 : 01 02 03 04                 db 1,2,3,4,5\n"
        "                6 : 05\n      11/       7 :                             db ?\n"
        "      12/       8 : C0 00 00                    lbr go\n FACE :  0DC - |\n",
        /* Asm/02 */
        "[00001] 0000: f8 db       go: ldi 0dbh\n[00002] 0002: 01 02 03 04     db 1,2,3,4,5\n"
        "              05\n[00003]                       ds 1\n"
        "[00004] 0008: c0 00 00        lbr go\n[00005]                       org 20h\n",
        /* TASM */
        "0001   0000             .org 0\n0002   0000 F8 DB       add1 ldi $DB\n"
        "0003   0002 01 02 03 04  .db 1,2,3,4,5\n0003   0006 05 \n0004   0007              .ds 1\n"
        "0005   0008 C0 00 00     lbr add1\ntasm: Number of errors = 0\n",
        /* RCA's */
        "!M\n0000 ;             0001 ..A TEST\n0000 F8DB;         0002 GO: LDI #DB\n"
        "0002 0102030405;   0003  DC 1,2,3,4,5\n0007 ;             0004  ORG 8\n"
        "0008 C00000;       0005  LBR GO\n0000\n"};
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        assert_string_equal(reading_of(listings[i]), "F8DB0102030405--C00000");
        assert_string_equal(program.warning, "");
    }
}

TEST(our_own_listing_gives_its_bytes) {
    sh_ok("for p in bricks ripples; do cosmac asm $PROJECT/firmware/$p.asm -o p --listing l && " RUN
          "p --dump-ram a && " RUN "l --dump-ram - | cmp - a || exit; done");
}

TEST(a_typed_listing_keeps_its_last_bytes) {
    static const char *const listings[] = {"0000 7B SEQ\n0001 F8 01 LDI 1\n0003 C0 00 00 LBR 0\n",
                                           "0000 7B  SEQ\n0001 F8 01  LDI 1\n0003 C0 0000  LBR 0\n",
                                           "00 7B SEQ\n01 F8 LDI\n02 01\n03 C0 LBR\n04 00\n05 00\n",
                                           "!M0000 7BF801\n!M0003 C00000\n"};
    for (size_t i = 0; i < COUNT_OF(listings); i++)
        assert_string_equal(reading_of(listings[i]), "7BF801C00000");
}

TEST(the_dump_tools_defaults_are_undone) {
    static const char *const tools[] = {"od -tx1", "od -x", "od -Ax -tx2", "od -Ax -tx4"};
    for (size_t size = 9; size < 300; size += 47) {
        uint8_t bytes[300];
        fill_randomly(bytes, size, size);
        memset(bytes + 40, 7, 70);
        put_bytes("bytes", bytes, size);
        for (size_t i = 0; i < COUNT_OF(tools); i++) {
            const char *text = sh_ok("%s bytes", tools[i]).out;
            const char *read = reading_of(text);
            require(program.end == size && !memcmp(program.values, bytes, size), "%s\n%s", text,
                    read);
        }
    }
    assert_string_equal(
        reading_of("00000000: 64636261 68676665 6c6b6a69 706f6e6d  abcdefghijklmnop\n00000010:     "
                   "7271                             qr\n"),
        "6162636465666768696A6B6C6D6E6F707172");
    assert_string_equal(reading_of("0000000 0760 $2 0412\n0000005\n"), "6007021204");
}

TEST(headings_checksums_and_declarations_are_not_bytes) {
    static const char *const texts[] = {
        "ADDR 00 01 02 03\n0200 60 07 A2 BE\n0204 12 04\n",
        "     00 01 02 03\n0200 60 07 A2 BE\n0204 12 04\n",
        "00 01 02 03\n-----------\n60 07 A2 BE\n12 04\n",
        "FEB 1979\n0200 6007\n0202 A2BE\n0204 1204\n",
        "0200 60 07  67\n0202 A2 BE  60\n0204 12 04  16\n",
        "unsigned char rom[] = {0x60, 0x07, 0xA2,\n /* 0203 */ 0xBE, 0x12, 0x04};\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        assert_string_equal(reading_of(texts[i]), "6007A2BE1204");
    assert_string_equal(reading_of("30 00\n"), "3000");
}

TEST(no_line_that_looks_like_data_is_dropped) {
    static const char *const cases[][2] = {
        {"0000 7B      SEQ\n0001 01 02   DB 1,2,3,4\n0005 00      IDL\n",
         "line 2: the listing leaves"},
        {"0000 7B      SEQ\n0001 7A      REQ\n0002 01 02   DB 'long'\n",
         "line 3: the listing leaves"},
        {"0000 01      DB 1\n0001 7A      REQ\n             FOUR\n0006 00      IDL\n",
         "line 4: the listing leaves out the bytes for 0002-0005"},
        {"0000 01      DB 1\n0001 7A      REQ\n0002 C0 00   LBR 0\n", "line 3: LBR has 3 bytes"},
        {"0000 01      DB 1\n0001 7A      REQ\n0002 F8 O1   LDI 1\n", "line 3: stray character"},
        {"0000         ORG 0\n0000 EA      NOP\n0001 A9 01   LDA #1\n", "another processor"},
        {"0200 6007\n0202 A2BE\n* 0204 1204\n", "line 3: '* 0204 1204' looks like data"},
        {"0200 6007  0204 1204\n0202 A2BE  0206 0000\n", "line 1: it is unclear"},
        {"0200 60 07 07\n0202 A2 BE\n", "line 1: it is unclear"},
        {"0200 60 07\n0202 A2 BE\n0204 12  04\n", "line 3: it is unclear"},
        {"6007\n????\nA2BE\n1204\n", "line 2: stray"},
        {"60 07 A2 AS\n12 04 00 00\n", "line 1"},
        {"60 07 A2 BE\n*\n12 04 00 00\n", "line 2: '*' stands for"},
        {"0200 60 07\n0202 A2 BE\n0204 12 AS\n", "line 3: stray"},
        {"0200 6007\n0202 A2BE\n02041204\n", "line 3: a blank"},
        {"0200 0E0\n0202 A2BE\n0204 1204\n", "line 1: '0E0' has a digit"},
        {"0200 60 07 A2 00\n0204 12 04 BE SURE TO SAVE\n", "line 2: it is unclear whether 'BE'"},
        {"start 60 07 A2\nBE 12 04\n", "line 1"},
        {"char a[] = {\n0x60, 0x07\n};\nchar b[] = {\n0x12, 0x02\n};\n", "line 4"},
        {":020200006007 95\n", "line 1"},
        {":02020000600795\n20 :020202001202E6\n:00000001FF\n", "line 2: the record does not"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(reading_of(cases[i][0]), cases[i][1]);
    put_text("doubtful", cases[6][0]);
    assert_contains(sh_ok(RUN "--as hex doubtful").err, "warning: doubtful: line 3");
}

TEST(other_text_is_refused_by_name) {
    static const char *const cases[][2] = {
        {": main\n  v0 := 7\n  loop\n: dot\n  0x80 0x40 0x20 0x10\n", "Octo source"},
        {":const A 1\n: art 0xF0 0x90\n0xF0 0x90 0xF0\n0xF0 0x90 0xF0\n", "Octo source"},
        {"<html>\n12 00\n</html>\n", "HTML"},
        {"#!/bin/sh\ncd 12\n", "a script"},
        {"10 PRINT \"HELLO\"\n20 GOTO 10\n", "BASIC"},
        {"Use it like this, and then be sure to read the rest of the manual with care, for\n"
         "there is a great deal more to say about it than fits on a page such as this one:\n"
         "```\n0200 6007\n```\n",
         "Markdown"},
        {"A game.\n30 cycles a frame is best.\nBe quick.\n", "no program"},
        {"add\nbe\nface\ndead\n", "no program"},
        {"10,20,30\n40,50,60\n", "no program"},
        {"1978: 12 games\n1979: 14 more\n1985: 10 ports\n", "no program"},
        {"da39a3ee5e6b4b0d3255bfef95601890afd80709  empty.bin\n", "no program"},
        {" foo 1\n DB 10, 20\n DB 30, 40\n DB 50, 60\n", "assembler source"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(reading_of(cases[i][0]), cases[i][1]);
    assert_string_equal(reading_of("6007 1202"), "60071202");
    sh_ok("cd $PROJECT; for f in README.md LICENSE Makefile docs/*.md vip/*/*.[ch]; do "
          "! " RUN "$f || exit; done");
    put_text("other.asm", " .CR 1802\n .OR $0000\nGO LDI #1\n BR GO\n");
    assert_contains(sh_expect(1, RUN "other.asm").err, "source for SB-Assembler");
}

TEST(foreign_formats_are_refused_by_name_unless_overruled) {
    static const char *const cases[][2] = {
        {"GIF89a\\1\\0\\1\\0", "GIF"},   {"%%PDF-1.4\\n12 00\\n", "PDF"},
        {"\\177ELF\\2\\1\\1\\0", "ELF"}, {"RCA2\\5\\1\\0\\0", "Studio II"},
        {"\\2COMXD\\14\\0", "COMX"},     {"\\40\\0\\0\\2\\40\\0\\173\\0", "Elf/OS"},
        {"BZh91AY&SY\\0", "bzip2"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(sh_expect(1, "printf '%s' >f.bin; " RUN "f.bin", cases[i][0]).err,
                        cases[i][1]);
        sh_ok(RUN "--as binary f.bin");
    }
    assert_contains(sh_expect(1, RUN "--screenshot s && " RUN "s").err, "it is a PNG picture");
    sh_ok(RUN "--as chip8 s && " RUN "--as image s");
}

TEST(a_headerless_binary_still_runs) {
    for (uint64_t seed = 1; seed <= 40; seed++) {
        uint8_t bytes[4000];
        fill_randomly(bytes, sizeof bytes, seed);
        put_bytes(formatted("noise%d", (int)seed), bytes, 100 * seed);
    }
    sh_ok("for f in noise*; do " RUN "-q $f 2>err || exit; done");
    put_bytes("short", "\xF8\x0A\xA2\xF8\xC4\xB2\x7B\xE2\xF0\xA3", 10);
    assert_contains(sh_ok(RUN "short").err, "(binary)");
}

TEST(an_address_is_overruled_only_on_strong_evidence) {
    put_text("native", ":060000007A3F007B300195\n:00000001FF\n");
    assert_contains(sh_ok(RUN "native").err, "1802 code, 6 bytes at 0000");
    put_text("weak", "0000: 6007 7101 6203\n");
    assert_contains(sh_ok(RUN "weak").err, "6 bytes at 0000");
    put_text("dump", "00000000: 6007 a200 1204\n");
    const char *said = sh_ok(RUN "-q dump").err;
    assert_contains(said, "is moved to 0200; --as image");
    put_text("placed", "0200 F8 01 B2 F8 FF A2 30 06\n");
    assert_contains(sh_expect(1, RUN "placed").err, "1802 code for 0200");
}

TEST(what_follows_the_end_is_ignored_and_said_to_be) {
    assert_string_equal(reading_of(":02020000600795\n:00000001FF\n:020202001202E6\n:9"), "6007");
    assert_contains(program.warning, "line 3: the records after the end record");
    put_text("stale", "0200 6007\r\n0202 1202\r\n\x1A"
                      "04 0000\r\n0206 1234\r\n\x01\x02");
    const char *said = sh_ok(RUN "stale").err;
    assert_contains(said, "CHIP-8 program, 4 bytes");
    assert_contains(said, "Ctrl+Z");
}

TEST(the_true_cause_is_given) {
    put_text("table", "0000: 7B 30 01\nFF00: 01 02\n");
    assert_contains(sh_expect(1, RUN "table").err, "bytes for FF00-FF01, where a VIP has its ROM");
    put_text("far", "0200: 12 00\n2000: 01 02\n");
    assert_contains(sh_expect(1, RUN "--ram 32k far").err, "CHIP-8 uses no more");
    put_bytes("large", "\xA2\x06\xD0\x10\x12\x04\xFF\xFF", 8);
    assert_contains(sh_ok(RUN "large").err, "D010 draws nothing on a VIP");
    assert_contains(sh_ok("cosmac --headless --frames 20 --warn large").err,
                    "CHIP-8 at 0202: DXY0");
    put_bytes("printer", "\x36\x00\x63\x38\x7B\x7A\x30\x00", 8);
    assert_contains(sh_ok(RUN "printer").err, "1802 code");
}

SUITE(T(each_assemblers_listing_gives_its_bytes), T(our_own_listing_gives_its_bytes),
      T(a_typed_listing_keeps_its_last_bytes), T(the_dump_tools_defaults_are_undone),
      T(headings_checksums_and_declarations_are_not_bytes),
      T(no_line_that_looks_like_data_is_dropped), T(other_text_is_refused_by_name),
      T(foreign_formats_are_refused_by_name_unless_overruled), T(a_headerless_binary_still_runs),
      T(an_address_is_overruled_only_on_strong_evidence),
      T(what_follows_the_end_is_ignored_and_said_to_be), T(the_true_cause_is_given))
