/* Text in the code pages and with the end marks that old files have. */
#include "tests/support/test.h"
#include "vip/base/text.h"

/* Mostly comments. Among the Japanese are bytes that look like a backslash, a bar and quotes. */
static const char *const comments[][2] = {
    {"CP1251", "установить начальное значение регистра"},
    {"KOI8-R", "установить начальное значение регистра"},
    {"CP866", "установить начальное значение регистра"},
    {"CP1253", "ορισμός της αρχικής τιμής του καταχωρητή"},
    {"CP437", "════════ réglage ════════"},
    {"GBK", "设置寄存器的初始值，然后等待"},
    {"BIG5", "設定暫存器的初始值，功能會"},
    {"EUC-KR", "레지스터의 초기값을 설정합니다"},
    {"CP932", "表示ポート　入力と倍率の初期化ｿﾌﾄ"},
    {"ISO-2022-JP", "表示ポートの初期化"},
    {"UTF-16", "表示ポート入力と倍率の初期化表示ポート入力と倍率の初期化"}};

TEST(comments_in_any_code_page_leave_the_bytes_alone) {
    for (size_t i = 0; i < COUNT_OF(comments); i++) {
        const char *c = comments[i][1];
        put_text("listing", formatted("%s\n0200 6007 %s\n0202 1202 ; %s\n", c, c, c));
        put_text("source",
                 formatted("; %s\n cpu chip8\n LD V0, 7 ; %s\ngo: JP go ; %s\n", c, c, c));
        assert_string_equal(sh_ok("for f in listing source; do iconv -f UTF-8 -t %s $f | "
                                  "cosmac disasm - | grep -o '; 020. *[0-9A-F]*'; done",
                                  comments[i][0])
                                .out,
                            "; 0200  6007\n; 0202  1202\n; 0200  6007\n; 0202  1202\n");
    }
}

TEST(a_table_in_a_code_page_gives_the_figures_of_the_clean_one) {
    const char *timing = "cosmac timing --format csv --against -";
    for (size_t i = 0; i < COUNT_OF(comments); i++)
        for (const char *separator = ",|"; *separator; separator++) {
            const char *c = comments[i][1];
            put_text("t", formatted("note,opcode,cycles\n%s,C4,3\n%s,7B,2\n", c, c));
            sh_ok("tr , '%c' <t >clean; %s <clean >a; iconv -f UTF-8 -t %s clean | %s | cmp - a",
                  *separator, timing, comments[i][0], timing);
        }
}

TEST(the_likely_code_pages_keep_their_letters) {
    static const char *const cases[][2] = {{"CP1251", "данные из руководства"},
                                           {"GBK", "手册中的数据"},
                                           {"CP932", "表のデータ"},
                                           {"CP1252", "données à vérifier"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        put_text("t", formatted("opcode,cycles,source\nC4,3,%s\n", cases[i][1]));
        assert_contains(
            sh_ok("iconv -f UTF-8 -t %s t | cosmac timing --format csv --against -", cases[i][0])
                .out,
            cases[i][1]);
    }
}

TEST(microseconds_are_found_in_any_code_page) {
    static const char *const signs[] = {"\xB5", "\xE6", "\xA6\xCC", "\x83\xCA", "\xCE\xBC"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        put_text("t", formatted("opcode,%ss\nC4,13.6\n", signs[i]));
        sh_ok("cosmac timing --check --against t");
    }
}

static void assert_decodes(const char *bytes, size_t size, const char *wanted) {
    char *text = text_decode((const uint8_t *)bytes, size);
    assert_string_equal(text ? text : "(not text)", wanted);
    free(text);
}

#define DECODES(bytes, wanted) assert_decodes(bytes, sizeof(bytes) - 1, wanted)

TEST(text_ends_at_its_end_mark) {
    DECODES("0200 1200\r\n\x1A\x01\xFF 0300 FFFF\n\x02", "0200 1200\n");
    DECODES("one\r\ntwo\x1A\x1A\x1A\0\0", "one\ntwo");
    DECODES(" SEQ\r END\r\x13 stale\r\x05", " SEQ\n END\n");
    DECODES("\0\0\0\0\0\0\0\0\0\0"
            "a line\n\0\0\0",
            "a line\n");
    DECODES("\x60\x0A\x61\x20\x13\x00", "(not text)");
    DECODES("\x1A\x00text\n", "(not text)");
}

SUITE(T(comments_in_any_code_page_leave_the_bytes_alone),
      T(a_table_in_a_code_page_gives_the_figures_of_the_clean_one),
      T(the_likely_code_pages_keep_their_letters), T(microseconds_are_found_in_any_code_page),
      T(text_ends_at_its_end_mark))
