/* Names and source lines: from listings, from beside a program, and when it moves. */
#include "firmware/examples.h"
#include "tests/support/test.h"
#include "vip/session/launch.h"

#define RUN "cosmac --headless --frames 0 "

static vip_error error;

static program_file *opened(const char *name, const char *text, read_request request) {
    const program_source source = {name, (const uint8_t *)text, strlen(text), NULL, NULL, NULL};
    program_file *file = program_file_read(&(session_host){0}, &source, &request, &error);
    require(file, "%s\n%s", text, error.text);
    return file;
}

static program_file *listed(const char *text) {
    return opened("p.lst", text, (read_request){0});
}

static const char *refusal_of(const char *text) {
    const program_source source = {"p.lst", (const uint8_t *)text, strlen(text), NULL, NULL, NULL};
    require(!program_file_read(&(session_host){0}, &source, &(read_request){0}, &error),
            "accepted: %s", text);
    return error.text;
}

static int64_t value_of(const program_file *file, const char *name) {
    const symbol *found = symbols_find(&file->symbols, name);
    return found ? found->value : -1;
}

static const char *line_at(const program_file *file, int64_t address) {
    const source_span *span = source_span_at(&file->source, (uint16_t)address);
    return span ? source_line(&file->source, span->place.file, span->place.line) : "(none)";
}

TEST(names_and_lines_move_with_the_program) {
    static const char source[] = " cpu chip8\nsize = 5\n CLS\ngo: JP go\n";
    static const struct {
        program_hints hints;
        uint32_t go;
    } cases[] = {{{.kind = KIND_SUPER_CHIP}, 0x802},
                 {{.has_address = true, .address = 0x100}, 0x102}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        program_file *file = opened("p.asm", source, (read_request){.hints = cases[i].hints});
        assert_int_equal(value_of(file, "go"), cases[i].go);
        assert_int_equal(value_of(file, "size"), 5);
        assert_string_equal(line_at(file, cases[i].go), "go: JP go");
        assert_string_equal(line_at(file, 0x202), "(none)");
        program_file_free(file);
    }
    static const found_firmware longer = {.size = 0x280};
    static launch_plan plan;
    program_file *file = opened("p.asm", source, (read_request){0});
    assert_true(
        launch_compose(&plan, file, &(launch_wishes){.interpreter = &longer}, NULL, &error));
    assert_int_equal(value_of(file, "go"), 0x282);
    assert_string_equal(line_at(file, 0x282), "go: JP go");
    program_file_free(file);
}

TEST(the_examples_carry_their_source) {
    for (uint64_t i = 0; i < 2; i++) {
        const firmware_image *image = i == 0 ? &firmware_bricks : &firmware_ripples;
        program_file *file = program_file_example(i);
        assert_int_equal(file->bytes.end - file->bytes.start, image->size);
        assert_memory_equal(file->bytes.values + file->bytes.start, image->bytes, image->size);
        assert_string_equal(source_path(&file->source, 1), i == 0 ? "bricks.asm" : "ripples.asm");
        assert_contains(i == 0 ? firmware_bricks_source : firmware_ripples_source,
                        line_at(file, file->bytes.start));
        program_file_free(file);
    }
}

/* One program, in the layout of each assembler. `far` is in an include that is not listed. */
static const struct {
    const char *text;
    const char *data;
    uint32_t data_line;
    bool has_table;
} layouts[] = {
    {/* A18 */
     "   00dc                 face\tequ\t0dch\n"
     "   0000   f8 dc         go\tldi\tface\n"
     "   0002                 add\n"
     "   0002   01 02 03 04   \tdb\t1,2,3,4,5\n"
     "   0006   05 \n"
     "   0007                 room\tds\t1\n"
     "   0008   c0 00 00      \tlbr\tgo\n"
     "   000b                 \tend\n"
     "0002  add           00dc  face          0000  go            0007  room\n"
     "8123  far\n",
     "\tdb\t1,2,3,4,5", 4, true},
    {/* asmx */
     "      = 00DC            face = 220\n"
     "0000  F8 DC             go: ldi face\n"
     "0002  01020304 05       add .db 1,2,3,4,5\n"
     "0007                    room .ds 1\n"
     "0008  C0 0000               lbr go\n\n00000 Total Error(s)\n\n"
     "ADD                0002    FACE               00DC E  FAR                8123 E\n"
     "DEAD               0008\n"
     "GO                 0000    GO2                0000    ROOM               0007\n",
     "add .db 1,2,3,4,5", 3, true},
    {/* SB-Assembler */
     "SB-Cross Assembler\n"
     "0000-                  7        * a test\n"
     "00DC-                  8        FACE    .EQ     $DC\n"
     "0000-F8 DC             9 (   2) GO      LDI     #FACE\n"
     "0002-01 02 03 04\n"
     "     05               10        ADD     .DB     1,2,3,4,5\n"
     "0007-                 11        ROOM    .BS     1\n"
     "0008-C0 00 00         12 (   3)         LBR     GO\n\n0 Errors found during assembly.\n",
     "ADD     .DB     1,2,3,4,5", 6, false},
    {/* asl */
     " AS V1.42 - Page 1\n\n"
     "(1)    3/       0 : =0DCH               face    equ 220\n"
     "       5/       0 : =>FALSE                     if 0\n"
     "       6/       0 :                     room:   nop\n"
     "       7/       0 : [5]                         endif\n"
     "       9/       0 : (MACRO)             go:     load face\n"
     "       9/       0 : F8 DC                       ldi face\n"
     "      10/       2 : 01 02 03 04         add:    db 1,2,3,4,5\n"
     "                6 : 05\n"
     "      11/       7 :                     room:   db ?\n"
     "      12/       8 : C0 00 00                    lbr go\n"
     "\f AS V1.42 - Page 2\n\n"
     " ADD :         2 C |  FACE :      0DC - |\n FAR :      8123 - | *TRUE :        1 - |\n",
     "add:    db 1,2,3,4,5", 9, true},
    {/* Asm/02 */
     "[00001] 0000:             face: equ 200+20\n"
     "[00002]                   go:\n"
     "[00003] 0000: f8 dc        ldi face\n"
     "[00004] 0002: 01 02 03 04 add: db 1,2,3,4,5\n"
     "              05 \n"
     "[00005] 0007:             room: ds 1\n"
     "[00006] 0008: c0 00 00     lbr go\n",
     "add: db 1,2,3,4,5", 4, false},
    {/* rcasm */
     "    1 0000:             face: equ 0dch\n"
     "    2 0000: f8 dc       go: ldi face\n"
     "    3 0002: 01 02 03 04 \n"
     "            05          add: db 1,2,3,4,5\n"
     "    4 0007:             room: ds 1\n"
     "    5 0008: c0 00 00     lbr go\n\n"
     "00dch: FACE    -      1\n8123h: FAR     -      9\n\n5 Lines assembled\n0 Errors\n",
     "add: db 1,2,3,4,5", 4, true},
    {/* TASM */
     "0001   0000             face .equ $DC\n"
     "0002   0000 F8 DC       go  ldi face\n"
     "0003   0002 01020304    add .db 1,2,3,4,5\n"
     "0003   0006 05\n"
     "0004   0007             room .block 1\n"
     "0005   0008 C0 00 00        lbr go\n\n"
     "Label        Value      Label        Value\n------------------      ------------------\n"
     "far           8123      room          0007\ngo            0000\n\n"
     "tasm: Number of errors = 0\n",
     "add .db 1,2,3,4,5", 3, true},
    {/* RCA's */
     "!M\n0000 ;             0001 FACE=#DC ..A TEST\n"
     "0000 F8DC;         0002 GO: LDI FACE\n"
     "0002 01020304;     0003 ADD: ,1,2,3,4,5\n"
     "0006 05;           \n"
     "0007 ;             0004 ROOM: ORG*+1\n"
     "0008 C00000;       0005  LBR GO\n0000\n",
     "ADD: ,1,2,3,4,5", 4, false},
    {/* ours */
     "                   | face = 220\n"
     "0000  F8 DC        | go: LDI face\n"
     "                   | add:\n"
     "0002  01 02 03 04  |  DB 1,2,3,4,5\n"
     "0006  05           | \n"
     "                   | room: DS 1\n"
     "0008  C0 00 00     |  LBR go\n",
     " DB 1,2,3,4,5", 4, false}};

TEST(each_layout_gives_its_bytes_names_and_lines) {
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        program_file *file = listed(layouts[i].text);
        const source_span *data = source_span_at(&file->source, 6);
        const source_span *code = source_span_at(&file->source, 9);
        require(data && code, "no lines in\n%s", layouts[i].text);
        const char *seen =
            formatted("%X %X %X %X %X; %u: %s, %u+%u %d; %u+%u %d; %s", (int)value_of(file, "face"),
                      (int)value_of(file, "go"), (int)value_of(file, "add"),
                      (int)value_of(file, "room"), (int)value_of(file, "far"), data->place.line,
                      line_at(file, 2), data->address, data->size, data->is_data, code->address,
                      code->size, code->is_data, file->bytes.warning);
        assert_string_equal(seen, formatted("DC 0 2 7 %X; %u: %s, 2+5 1; 8+3 0; ",
                                            layouts[i].has_table ? 0x8123 : -1,
                                            layouts[i].data_line, layouts[i].data));
        assert_memory_equal(file->bytes.values, "\xF8\xDC\1\2\3\4\5\0\xC0\0\0", 11);
        assert_int_equal(file->bytes.end, 11);
        assert_int_equal(value_of(file, "true"), -1);
        assert_ptr_equal(symbols_label_at(&file->symbols, 0), symbols_find(&file->symbols, "go"));
        assert_null(symbols_label_at(&file->symbols, 0xDC));
        program_file_free(file);
    }
}

TEST(chippers_listing_has_its_source_above_its_bytes) {
    program_file *file =
        listed("Reading: my game.ch\n\n-----   *INSTRUCTIONS*   -----\n\n"
               " LD V0, size \nmy game.ch(4).. 200: 6005\n"
               " JP GO ; for ever\nmy game.ch(6).. 202: 1202\n"
               " DB 1 \nmy game.ch(7).. 204: 01\n"
               " DA 'abc' \nmy game.ch(9).. 20A: 616263\n\n"
               "-----   *SYMBOLS*   -----\n\n"
               "206 BUF my game.ch(8)\n202 GO my game.ch(5)\n  my game.ch(6)\n"
               "005 SIZE my game.ch(2)\n\n-----   *CONDITIONS*   -----\n\nDEF CHIP48\n");
    assert_int_equal(file->identity.kind, KIND_CHIP8);
    assert_memory_equal(file->bytes.values + 0x200, "\x60\5\x12\2\1\0\0\0\0\0abc", 13);
    assert_string_equal(line_at(file, 0x203), " JP GO ; for ever");
    assert_int_equal(source_span_at(&file->source, 0x202)->place.line, 7);
    assert_int_equal(source_span_at(&file->source, 0x202)->language, LANGUAGE_CHIP8);
    assert_string_equal(symbols_label_at(&file->symbols, 0x206)->name, "BUF");
    assert_string_equal(symbols_label_at(&file->symbols, 0x202)->name, "GO");
    assert_int_equal(value_of(file, "size"), 5);
    assert_int_equal(file->symbols.count, 3);
    program_file_free(file);
}

TEST(our_own_listing_tells_all_that_its_source_does) {
    for (uint64_t i = 0; i < 2; i++) {
        program_file *own = program_file_example(i);
        program_file *file = listed(
            sh_ok("cosmac asm $PROJECT/firmware/%s -o p --listing -", source_path(&own->source, 1))
                .out);
        assert_memory_equal(file->bytes.values, own->bytes.values, PROGRAM_SPACE);
        for (uint32_t j = 0; j < own->symbols.count; j++) {
            const symbol *wanted = &own->symbols.all[j];
            const symbol *found = symbols_find(&file->symbols, wanted->name);
            require(found && found->value == wanted->value && found->kind == wanted->kind, "%s",
                    wanted->name);
        }
        for (uint32_t j = 0; j < own->source.span_count; j++) {
            const source_span *wanted = &own->source.spans[j];
            const source_span *found = source_span_at(&file->source, (uint16_t)wanted->address);
            assert_string_equal(line_at(file, wanted->address), line_at(own, wanted->address));
            assert_true(found->size == wanted->size && found->is_data == wanted->is_data &&
                        found->language == wanted->language);
        }
        program_file_free(own);
        program_file_free(file);
    }
}

TEST(names_are_made_fit_for_the_debugger) {
    program_file *file = listed("   0003           R3\tequ\t3\n   0002           s$stack\tequ\t2\n"
                                "   0000   7b      one\tseq\n   0001   7a      .off\treq\n"
                                "   0002   d4      two\tcall\n   0003   7a      .off\treq\n");
    assert_int_equal(value_of(file, "r3"), -1);
    assert_int_equal(value_of(file, "s_stack"), 2);
    assert_int_equal(value_of(file, "one.off"), 1);
    assert_int_equal(value_of(file, "two.off"), 3);
    assert_int_equal(source_span_at(&file->source, 2)->language, LANGUAGE_1802);
    program_file_free(file);
}

TEST(what_is_doubtful_in_a_listing_is_said) {
    static const char start[] = "0000 7B     go: SEQ\n0001 7A         REQ\n";
    static const char *const cases[][2] = {
        {"0002 F9 01      LDI 1\n", "line 3: F9 is not LDI"},
        {"0002            TWICE\n0006            END\n", "no bytes for 0002-0005"},
        {"0002            ORG 8\n0008            TWICE\n000C 7B         SEQ\n",
         "no bytes for 0008-000B"},
        {"0002            TWICE\n0006            ; more\n0020            ORG 32\n",
         "no bytes for 0002-0005"},
        {"\n2 Errors\n", "counted 2 errors"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        program_file *file = listed(formatted("%s%s", start, cases[i][0]));
        assert_contains(file->bytes.warning, cases[i][1]);
        program_file_free(file);
    }
    char other[400] = "";
    for (int i = 0; i < 9; i++)
        text_append(other, sizeof other, "%04X  4F        CLRA\n", i);
    assert_contains(refusal_of(formatted("%s\n00000 Total Error(s)\n", other)),
                    "another processor");
}

TEST(line_numbers_alone_show_an_assembler) {
    static const char *const texts[] = {"[00001] 0000: 7b   seq\n[00002] 0001: 7a   req\n",
                                        "0000-7B    1   seq\n0001-7A    2   req\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        program_file *file = listed(texts[i]);
        assert_string_equal(line_at(file, 1), "req");
        program_file_free(file);
    }
}

TEST(a_listing_loads_where_it_says) {
    program_file *file =
        listed("1FFA 20 00      DW go\n1FFC 7B     go: SEQ\n1FFD 7A         REQ\n");
    assert_int_equal(file->identity.kind, KIND_IMAGE);
    assert_int_equal(file->bytes.start, 0x1FFA);
    assert_contains(file->bytes.warning, "nothing is at 0000");
    program_file_free(file);
    file = listed("0200 02 02      DW sub\n0202 7B     sub: SEQ\n0203 D4         SEP 4\n");
    assert_int_equal(file->identity.kind, KIND_CHIP8);
    program_file_free(file);
    file = opened("p.asm", " ORG $400\ngo: SEQ\n BR go\n", (read_request){0});
    assert_contains(file->bytes.warning, "loaded at 0400");
    program_file_free(file);
    assert_contains(refusal_of("8000 7B     go: SEQ\n8001 7A         REQ\n"),
                    "where a VIP has its ROM");
}

static const char FOREIGN_SOURCE[] = "\t.CR 1802\n\t.OR $0400\nGO\tLDI /GO ; the page\n\tPHI 3\n"
                                     "\tSEQ\n\tREQ\n\tSHL\n\tSHR\n\tBR GO\n";
static const char FOREIGN_LISTING[] =
    "0000-           1        \t.CR 1802\n0400-           2        \t.OR $0400\n"
    "0400-F8 04      3 (   2) GO\tLDI /GO\n0402-B3         4 (   2) \tPHI 3\n"
    "0403-7B         5 (   2) \tSEQ\n0404-7A         6 (   2) \tREQ\n"
    "0405-FE         7 (   2) \tSHL\n0406-F6         8 (   2) \tSHR\n"
    "0407-30 00      9 (   2) \tBR GO\n";

TEST(a_binary_finds_its_listing_if_the_bytes_agree) {
    put_text("b.Lst", FOREIGN_LISTING);
    put_bytes("b.bin", "\xF8\4\xB3\x7B\x7A\xFE\xF6\x30\0", 9);
    const shell_result found = sh_ok("cosmac disasm b.bin");
    assert_contains(found.err, "9 bytes at 0400");
    assert_contains(found.err, "the listing b.Lst");
    assert_contains(found.out, "GO:");
    assert_contains(sh_ok("echo 'print go' | cosmac debug --headless --at 0 b.bin").out, "(#0)");
    put_bytes("b.bin", "\xF8\4\xB3\x7B\x7B\xFE\xF6\x30\0", 9);
    const shell_result other = sh_ok("cosmac disasm b.bin");
    assert_contains(other.err, "b.Lst is not used, since its bytes differ at 0404");
    assert_lacks(other.out, "GO:");
}

TEST(a_binary_is_refused_if_its_listing_is_for_another_processor) {
    put_text("o.lst", "0000         ORG 0\n0000 EA      NOP\n0001 A9 01   LDA #1\n");
    put_bytes("o.bin", "\xEA\xA9\1", 3);
    assert_contains(sh_expect(1, RUN "o.bin").err, "o.lst is for another processor (--as image");
    sh_ok(RUN "o.bin --as image");
    put_bytes("o.bin", "\x7B\x30\1", 3);
    assert_contains(sh_ok(RUN "o.bin").err, "o.lst is not used");
}

TEST(foreign_source_runs_by_its_listing) {
    put_text("f.asm", FOREIGN_SOURCE);
    assert_contains(sh_expect(1, RUN "f.asm").err, ".LF makes a listing");
    put_text("f.asm.lst", FOREIGN_LISTING);
    const char *said = sh_ok(RUN "f.asm").err;
    assert_contains(said, "the listing f.asm.lst");
    assert_lacks(said, "stale");
    assert_lacks(said, "error");
    static const char *const edits[][2] = {
        {"s/PHI 3/PHI 4/", "line 4"}, {"/REQ/d", "line 6"}, {"/SHL/p", "line 8"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        put_text("f.asm", FOREIGN_SOURCE);
        said = sh_ok("sed '%s' f.asm >e; mv e f.asm; " RUN "f.asm", edits[i][0]).err;
        assert_contains(said, formatted("looks stale: it differs at %s", edits[i][1]));
    }
    put_text("f.asm", "\t.CR 1802\nA\tGLO 1\n\tPLO 2\n\tBR A\n");
    assert_contains(sh_expect(1, RUN "f.asm").err, "a listing of other source");
}

TEST(a_listing_settles_what_two_assemblers_read_differently) {
    put_text("d.asm", " LDI #10\n DB 1\n SEQ\n");
    put_text("d.lst", "0000-F8 0A    1  LDI #10\n0002-01       2  DB 1\n0003-7B       3  SEQ\n");
    assert_int_equal(sh_ok(RUN "d.asm --dump-ram -").out[1], 10);
    assert_int_equal(sh_ok(RUN "--as asm d.asm --dump-ram -").out[1], 16);
}

TEST(a_slip_in_our_own_source_does_not_bring_back_its_listing) {
    put_text("o.asm", "go: SEQ\n REQ\n SHL\n SHR\n BR go\n");
    sh_ok("cosmac asm o.asm -o o.bin --listing o.lst");
    put_text("o.asm", " SEQ\n REQ\n SHL\n SHR\n BR go\n");
    assert_contains(sh_expect(1, RUN "o.asm").err, "o.asm:5");
}

TEST(every_command_takes_a_listing) {
    put_text("c.asm", " cpu chip8\n CLS\n LD V0, 1\nspin: JP spin\n");
    sh_ok("cosmac asm c.asm -o game --listing c.lst && cosmac tape encode c.lst -o a.wav && "
          "cosmac tape encode game -o b.wav && cmp a.wav b.wav");
    assert_contains(sh_ok("cosmac profile c.lst --frames 30").out, "spin");
    static const char *const ways[] = {"c.lst", "game --symbols c.lst"};
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const shell_result stopped = sh_ok("printf 'break c.lst:3\\ncontinue\\nprint spin\\n' | "
                                           "cosmac debug --headless --frames 99 %s",
                                           ways[i]);
        assert_contains(stopped.err, "c.lst:3");
        assert_contains(stopped.out, "0204");
    }
    assert_contains(
        sh_ok("echo 'print spin' | cosmac debug --headless --at 300 game --symbols c.lst").out,
        "0304");
    assert_contains(sh_ok(RUN "--symbols c.lst").err, "its names may be wrong");
}

SUITE(T(names_and_lines_move_with_the_program), T(the_examples_carry_their_source),
      T(each_layout_gives_its_bytes_names_and_lines),
      T(chippers_listing_has_its_source_above_its_bytes),
      T(our_own_listing_tells_all_that_its_source_does), T(names_are_made_fit_for_the_debugger),
      T(what_is_doubtful_in_a_listing_is_said), T(line_numbers_alone_show_an_assembler),
      T(a_listing_loads_where_it_says), T(a_binary_finds_its_listing_if_the_bytes_agree),
      T(a_binary_is_refused_if_its_listing_is_for_another_processor),
      T(foreign_source_runs_by_its_listing),
      T(a_listing_settles_what_two_assemblers_read_differently),
      T(a_slip_in_our_own_source_does_not_bring_back_its_listing), T(every_command_takes_a_listing))
