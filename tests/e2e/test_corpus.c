/* Outside programs with known results, through the command line. */
#include "frontend/host/firmware_store.h"
#include "tests/support/machines.h"

TEST(the_opcode_exercisers_agree_with_mame) {
    for (int i = 0; i < 8; i++) {
        const byte_list expected = file_bytes(data_path(formatted("cpu/opcodes-%d.expected", i)));
        sh_ok("cosmac --headless --frames 10 --monitor $DATA/firmware/monitor.rom "
              "$DATA/cpu/opcodes-%d.bin --dump-ram ram",
              i);
        assert_memory_equal(file_bytes("ram").items + 0xC00, expected.items, 0x300);
    }
}

static void check_picture(const corpus_row *row, const char *monitor) {
    const shell_result result =
        sh_ok("cosmac --headless --monitor %s --frames %u %s%s $DATA/programs/%s --dump-screen -",
              monitor, row->frames, *row->keys ? "--keys " : "", row->keys, row->file);
    char sha1[SHA1_TEXT_SIZE];
    sha1_text((const uint8_t *)result.out, strlen(result.out), sha1);
    require(strcmp(sha1, row->sha1) == 0, "%s differs on %s", row->file, monitor);
    require(count_of(result.err, "\n") == 1, "a false alarm: %s", result.err);
}

static void check_row(const corpus_row *row) {
    check_picture(row, "$DATA/firmware/monitor.rom");
    check_picture(row, "open");
}

TEST(every_picture_matches_on_both_monitors) {
    assert_true(for_each_corpus_row(check_row) > 100);
}

SUITE(T(the_opcode_exercisers_agree_with_mame), T(every_picture_matches_on_both_monitors))
