/* Programs as text and as files, and what they are taken for. */
#include "tests/support/machines.h"
#include "vip/base/text.h"
#include "vip/program/hex_text.h"
#include "vip/program/identify.h"

static program_bytes program;
static vip_error error;

static bool read_form(const void *bytes, size_t size) {
    memset(&program, 0, sizeof program);
    char *text = text_decode(bytes, size);
    require(text, "not taken for text: %s", (const char *)bytes);
    const bool ok = program_from_text(&program, text, &error);
    free(text);
    return ok;
}

static void assert_reads_as(const char *text, uint32_t start, const char *hex) {
    require(read_form(text, strlen(text)), "%s\n%s", text, error.text);
    char seen[2048] = "";
    for (uint32_t i = program.start; i < program.end; i++)
        text_append(seen, sizeof seen, "%02X", program.values[i]);
    require(program.start == start && strcmp(seen, hex) == 0, "%s\ngave %s at %X", text, seen,
            program.start);
}

TEST(listings_with_addresses) {
    static const char *const listings[] = {
        "0200 6007\n0202 A2BE\n0204 1204\n",
        "1978 RCA CORP\nFACE OFF\n\n0200 6007 ADD 1\n0202 A2BE BE CAREFUL\n; a comment\n0204 1204 "
        "DEAD END\nEND OF LISTING\n",
        "200: 60 07 a2 be\r204: 12 04\r",
        ":0200 60 07 A2 BE 12 04\r\n\x1A",
        "0200 \033[1;31m6007\033[0m A2BE\n0204 1204\n",
        "0200 6007A2BE;\n0204 1204\n",
        "0200 6007 A2BE 1204",
        "0x200\t0x6007\n0x202\t0xA2BE\n0x204\t0x1204\n",
        "0200- 60 07 A2 BE\n0204- 12 04\n",
        "0200 - 6007\n0202 - A2BE\n0204 - 1204\n",
        "0200,6007,set\n0202,A2BE,point\n0204,1204,stop\n",
        "00000200: 6007 a2be 1204                           `.....\n",
        "00000200  60 07 a2 be 12 04                                 |`.....|\n00000206\n",
        "   1  0200            ORG $200\n   2  0200 60 07  go: DB 96, 7\n   3  0202 A2 BE      DB "
        "X\n   4  0204         fin:\n   5  0204 12 04      DB 18,4\n",
        "\xEF\xBB\xBF"
        "0200\xC2\xA0"
        "6007\n\n\n0202 A2BE   caf\xC3\xA9\n0204 1204\n",
        "Caf\xE9 \x96 a game\n0200 6007\n0202 A2BE\n0204 1204\n",
        "S0050000484969\nS10902006007A2BE120417\nS5030001FB\nS9030200FA\n",
        "; a note\nS2070002006007A2ED\nS207000203BE12041F\nS604000002F9\nS804000000FB\n",
        "s30b000002006007a2be120415\ns70500000000fa\n",
        "A title\n:060200006007A2BE12041B\n; the end\n:00000001FF\n",
        ":020000040000FA\n:060200006007a2be12041b  \n:00000001ff"};
    for (size_t i = 0; i < COUNT_OF(listings); i++)
        assert_reads_as(listings[i], 0x200, "6007A2BE1204");
    assert_true(read_form("0200 6007\0\n0202 1202\n", 21) && program.end == 0x204);
    assert_reads_as("0000 F8 01  LDI 1\n0002 34 02  B1 $\n0004 35 04  B2 $\n", 0, "F80134023504");
}

TEST(bare_hex) {
    static const char *const dumps[] = {
        "60 07 A2 BE 12 04",
        "6007\nA2BE\n1204\n",
        "6007a2be1204\n",
        "0x60 0x07 0xA2 0xBE 0x12 0x04",
        "$60,$07,$A2,$BE,$12,$04",
        "[0x60, 0x7, 0xA2,\n 0xBE, 0x12, 0x4]",
        ("unsigned char game[] = {\n  0x60, 0x07, 0xa2, 0xbe, 0x12, 0x04\n};\n"
         "unsigned int game_len = 6;\n"),
        "ACE OF SPADES\n1978\n\n60 07 A2 BE  # start\n12 04 // loop\n",
        "6007 V0=07\nA2BE I=2BE\n1204 STOP\n"};
    for (size_t i = 0; i < COUNT_OF(dumps); i++)
        assert_reads_as(dumps[i], 0, "6007A2BE1204");
}

TEST(a_slip_is_reported_with_its_line) {
    static const char *const cases[][2] = {
        {"0200 6007\n0202 A2BO\n0204 1204\n",
         "line 2: stray character in 'A2BO': is that a letter O"},
        {"0200 6O07\n0202 A2BE\n0204 1204\n", "line 1: stray character"},
        {"0200 6007\n0202 A2BE\n0204 12G4\n", "line 3: stray character"},
        {"0200 6007\nO202 A2BE\n0204 1204\n", "line 2: stray character in 'O202'"},
        {"0200 6007\n0202 A2B\n0204 1204\n", "line 2: 'A2B' has a digit too many or too few"},
        {"0200 60 07 A2 BE\n0204 12 O4 00 00\n0208 00 00\n", "line 2: stray character"},
        {"0200 60 07 A2 BE\n0204 12 04 0O 00\n", "line 2: stray character"},
        {"0200 6007\n0202 A2BE\n0202 1204\n", "line 3: address 0202 is given twice"},
        {"0200 6007\n0202 A2BE\n1204\n0206 0000\n", "line 3: these bytes have no address"},
        {"60 07 A2\nBE l2 04\n", "line 2: stray character in 'l2'"},
        {"60 07 A2\nBE 12 O4\n", "line 2: stray"},
        {"6007\nA2BX\n1204\n", "line 2: stray"},
        {"6O07 A2BE\n1204 0000\n", "line 1: stray"},
        {"60 07 A2 B 12 04\n", "line 1: 'B' has a digit"},
        {"0x60 0x07 0xAZ\n", "line 1: stray"},
        {"6007A2BE12046007A2BE\n6007A2BE12O46007A2BE\n", "line 2: stray"},
        {"\n:060200006007A2BE12041C\n", "line 2: wrong checksum: it is 1C, and should be 1B"},
        {":060200006007A2BE12041B\n:06020600O007A2BE12041B\n", "line 2: stray character"},
        {":060200006007A2BE121B\n", "line 1: the record has 20 digits"},
        {":060200006007A2BE12041B\n060206006007A2BE120415\n", "line 2: the record does not start"},
        {":020000040001F9\n:060200006007A2BE12041B\n", "beyond FFFF"},
        {"S1050200600792\n", "line 1: wrong checksum: it is 92, and should be 91"},
        {"S1050200600791\nS1O502021202E2\n", "line 2: stray character"},
        {"S1050200600791\n510502021202E2\n", "line 2: the record does not start"},
        {"S10602006007 90\n", "line 1: stray character"},
        {"S1050200600791\nS5030002FA\n", "line 2: it counts 2 data records, but there are 1"},
        {"S206010000600791\n", "beyond FFFF"},
        {"S3030200FA\n", "too short"},
        {"S4030200FA\n", "unknown record type S4"},
        {":00000009F7\n", "unknown record type"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        require(!read_form(cases[i][0], strlen(cases[i][0])), "accepted: %s", cases[i][0]);
        assert_contains(error.text, cases[i][1]);
    }
}

TEST(a_missing_line_or_end_record_is_warned_of) {
    assert_reads_as("0200 6007\n0202 A2BE\n0206 1204\n", 0x200, "6007A2BE00001204");
    assert_contains(program.warning, "line 3: nothing is given for 0204-0205");
    assert_reads_as(":060200006007A2BE12041B\n", 0x200, "6007A2BE1204");
    assert_contains(program.warning, "cut short");
    assert_reads_as("S1050200600791\n", 0x200, "6007");
    assert_contains(program.warning, "cut short");
}

TEST(utf_16_and_32_with_and_without_a_mark) {
    static const uint32_t text[] = {0xFEFF, 'x', 0x1F3AE, '\r',   '\r', '\n',
                                    '1',    '2', 0x3000,  0xFF10, '0',  '\n'};
    for (int variant = 0; variant < 8; variant++) {
        const size_t unit = variant & 1 ? 4 : 2;
        byte_list bytes = {0};
        for (size_t i = variant >> 2; i < COUNT_OF(text); i++) {
            const bool pair = unit == 2 && text[i] > 0xFFFF;
            for (size_t half = 0; half <= pair; half++)
                for (size_t b = 0; b < unit; b++)
                    LIST_ADD(bytes, (uint8_t)((!pair  ? text[i]
                                               : half ? 0xDFAE
                                                      : 0xD83C) >>
                                              8 * (variant & 2 ? unit - 1 - b : b)));
        }
        char *decoded = text_decode(bytes.items, bytes.count);
        require(decoded, "variant %d is not text", variant);
        assert_string_equal(decoded, "x\xF0\x9F\x8E\xAE\n12 00\n");
        free(decoded);
        free(bytes.items);
    }
}

TEST(random_bytes_come_back_from_the_usual_dump_tools) {
    for (uint64_t seed = 1; seed <= 6; seed++) {
        uint8_t bytes[300];
        const size_t size = 150 + 23 * seed;
        fill_randomly(bytes, size, seed);
        memset(bytes + 40, (int)seed, 70);
        put_bytes("bytes", bytes, size);
        static const char *const tools[] = {"od -A x -t x1", "od -v -A n -t x1",
                                            "od -v -A n -t x1 | tr -d ' '"};
        for (size_t i = 0; i < COUNT_OF(tools); i++) {
            const char *text = sh_ok("cat bytes | %s", tools[i]).out;
            require(read_form(text, strlen(text)), "%s\n%s", text, error.text);
            require(program.end == size && !memcmp(program.values, bytes, size), "misread: %s",
                    text);
        }
    }
}

static const char *taken_for(const char *source, const char *extension) {
    const assembly *code = assembled(source);
    memset(&program, 0, sizeof program);
    program_from_binary(&program, code->memory + code->start, code->end - code->start, &error);
    program_identity identity;
    return program_identify(&program, &(program_hints){.extension = extension}, &identity, &error)
               ? program_kinds[identity.kind].name
               : error.text;
}

TEST(content_decides_what_a_program_is) {
    assert_string_equal(taken_for("cpu chip8 / LD V0, 1 / go: JP go", ".bin"), "chip8");
    assert_string_equal(taken_for("cpu chip8 / LD V0, 1 / go: JP go", ".CH10"), "chip10");
    assert_string_equal(taken_for("cpu chip8x / CALL paint / go: JP go / paint: BGC / RET", ".ch8"),
                        "chip8x");
    assert_string_equal(taken_for("GHI R0 / PHI R1 / PHI R2 / LDI 9 / PLO R1 / go: BR go", ".ch8"),
                        "image");
    assert_string_equal(taken_for("SEQ / go: BR go", ""), "image");
    assert_string_equal(
        taken_for("DIS / DB 0 / LBR go / DS 60 / go: LDI 1 / PHI R2 / PLO R2 / IDL", ""), "image");
    assert_string_equal(
        taken_for("cpu chip8 / CALL setup / go: JP go / setup: DW $00FF / RET", ".ch8"),
        "superchip");
    assert_contains(taken_for("cpu chip8 / DW $F000, $1234 / go: JP go", ".ch8"), "XO-CHIP");
    assert_contains(taken_for("cpu chip8 / ORG $600 / LD I, go / CALL go / go: JP go", ".ch8"),
                    "ETI-660");
    assert_string_equal(
        taken_for("cpu chip8 / go: LD V0, K / SNE V0, 1 / DW $00FB / CLS / JP go", ".ch8"),
        "chip8");
    assert_contains(program.warning, "00FB");
}

static void assert_runs_like(const char *file, const char *said, const char *twin) {
    const char *run = "cosmac --headless --frames 100 --dump-screen - --dump-state -";
    assert_contains(sh_ok("cd $DATA/forms; %s %s >$OLDPWD/a", run, file).err, said);
    sh_ok("cd $DATA/forms; %s %s | cmp - $OLDPWD/a", run, twin);
}

TEST(the_outside_forms) {
    need_data();
    static const char *const rows[][3] = {
        {"Airplane.hex", "(Intel HEX): CHIP-8 program", "Airplane.ch8"},
        {"- <Airplane.hex", "standard input", "Airplane.ch8"},
        {"Flashing_1_Demo.c8", "CHIP-8 program", "--as chip8 Flashing_1_Demo.c8"},
        {"KALEID.bin", "CHIP-8 program", "--at 200 KALEID.bin"},
        {"ANIMAL.hex", "memory image with", "--as image ANIMAL.BIN"},
        {"LUNAR-LD.txt", "(binary): memory image", "--as binary,image LUNAR-LD.txt"},
        {"S.572.2B_4.vip", "memory image with", "--at 0 S.572.2B_4.vip"},
        {"CONNECT4.bin", "room for the CHIP-8",
         "--as image --interpreter ../firmware/chip8.bin --as chip8 CONNECT4.bin"},
        {"Color_Kaleido.bin", "CHIP-8", "--as image Color_Kaleido.bin"},
        {"beeper.ram", "1802 code", "--as image beeper.ram"},
        {"polka.ram", "(hex listing): memory image of 1802 code, 1024", "--as hex polka.ram"},
        {"Miniature_Golf.hex", "(hex dump): CHIP-8", "../programs/chip8/miniature-golf.ch8"},
        {"typed-dump.txt", "CHIP-8", "typed-digits.ch8"},
        {"typed-manual.txt", "CHIP-8", "typed-digits.ch8"},
        {"typed-octo.txt", "CHIP-8", "typed-digits.ch8"},
        {"typed-utf16.txt", "CHIP-8", "typed-digits.ch8"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        assert_runs_like(rows[i][0], rows[i][1], rows[i][2]);
    assert_contains(sh_expect(1, "cosmac $DATA/forms/typed-letter-o.txt").err, "line 4");
    assert_contains(sh_expect(1, "cosmac $DATA/forms/Airplane_eti660.hex").err, "ETI-660");
    assert_contains(sh_expect(1, "cosmac $DATA/expansions/blinky.sc8").err, "SUPER-CHIP");
}

TEST(no_outside_program_needs_its_extension) {
    need_data();
    sh_ok("for f in $DATA/programs/*/*.ch8; do cosmac --headless --frames 0 - <$f 2>&1 | grep -q "
          "'CHIP-8 program' || exit 1; done");
}

SUITE(T(listings_with_addresses), T(bare_hex), T(a_slip_is_reported_with_its_line),
      T(a_missing_line_or_end_record_is_warned_of), T(utf_16_and_32_with_and_without_a_mark),
      T(random_bytes_come_back_from_the_usual_dump_tools), T(content_decides_what_a_program_is),
      T(the_outside_forms), T(no_outside_program_needs_its_extension))
