/* Everything that is written: when the write fails, and when the text in it is hostile. */
#include <signal.h>
#include <unistd.h>

#include "tests/support/test.h"

#define RUN "cosmac --headless --frames 20 "
#define DEBUG(commands) "printf 'frame 2\\n" commands "\\n' \"$OUT\" | cosmac debug --headless"

/* Each writes to "$OUT". */
static const char *const writers[] = {RUN "--dump-ram $OUT",
                                      RUN "--dump-screen $OUT",
                                      RUN "--dump-colours $OUT",
                                      RUN "--dump-state $OUT",
                                      RUN "--screenshot $OUT",
                                      RUN "--save-state $OUT",
                                      RUN "--record-audio $OUT",
                                      RUN "--record-gif $OUT",
                                      RUN "--record-input $OUT",
                                      RUN "--trace-bus $OUT",
                                      RUN "--trace-1802 $OUT",
                                      RUN "--trace-chip8 $OUT",
                                      DEBUG("save %s 0 FFF"),
                                      DEBUG("vcd %s"),
                                      "cosmac asm p.asm -o $OUT",
                                      "cosmac asm p.asm -o /dev/null --listing $OUT",
                                      "cosmac asm p.asm -o /dev/null --symbols $OUT",
                                      "cosmac disasm p.asm -o $OUT",
                                      "cosmac tape encode p.asm --force -o $OUT",
                                      "cosmac tape decode t.wav -o $OUT",
                                      "cosmac tape info t.wav --plot $OUT",
                                      "cosmac timing D121 -o $OUT",
                                      "cosmac quirks -o $OUT",
                                      "cosmac profile --frames 5 --format html -o $OUT"};

static void prepare(void) {
    put_text("p.asm", "start: LDI 1\n BR start\n");
    sh_ok("test -f t.wav || cosmac tape encode p.asm -o t.wav");
}

/* The message comes through a pipe, which no limit on files can touch. */
static void assert_all_fail(const char *setting, const char *cause) {
    char before[200];
    snprintf(before, sizeof before, "%s", setting);
    prepare();
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        const char *said =
            sh_ok("( (%s; %s) 2>&1 >/dev/null; echo status $?) | cat", before, writers[i]).out;
        require(strstr(said, "status 1\n") && strstr(said, "cannot write") && strstr(said, cause),
                "%s:\n%s", writers[i], said);
    }
}

TEST(a_full_device_is_reported) {
    if (access("/dev/full", W_OK) != 0)
        skip_because("there is no /dev/full");
    assert_all_fail("OUT=/dev/full", "No space left");
    static const char *const printers[] = {"cosmac --help", "cosmac", "cosmac firmware list",
                                           "cosmac tape info t.wav",
                                           "echo regs | cosmac debug --headless"};
    for (size_t i = 0; i < COUNT_OF(printers); i++)
        assert_contains(sh_expect(1, "%s >/dev/full", printers[i]).err, "No space left");
}

TEST(a_closed_pipe_ends_it_quietly_unless_that_signal_is_ignored) {
    sh_ok("mkfifo pipe");
    assert_all_fail("trap '' PIPE; exec 3<>pipe >pipe 3<&-; OUT=-", "Broken pipe");
    signal(SIGPIPE, SIG_DFL);
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        assert_lacks(
            sh_expect(128 + SIGPIPE, "exec 3<>pipe >pipe 3<&-; OUT=-; %s; exit", writers[i]).err,
            "cannot");
}

TEST(a_disk_that_fills_leaves_the_old_file_whole_and_nothing_beside_it) {
    sh_ok("mkdir small && echo old >small/file");
    /* Valgrind could not start within this limit, so the program is run directly. */
    assert_all_fail("PATH=${COSMAC%/*}:$PATH; ulimit -f 0; OUT=small/file", "too large");
    assert_string_equal(sh_ok("ls -A small; cat small/file").out, "file\nold\n");
}

TEST(a_file_or_folder_without_permission_is_left_alone) {
    const char *plain_user =
        geteuid() ? ":" : "cosmac() { setpriv --bounding-set=-dac_override cosmac \"$@\"; }";
    sh_ok("mkdir locked && echo old >protected && chmod a-w locked protected");
    assert_all_fail(formatted("%s; OUT=protected", plain_user), "Permission denied");
    assert_contains(sh_expect(1, "%s; " RUN "--dump-ram locked/new", plain_user).err, "denied");
    assert_string_equal(sh_ok("ls -A locked; cat protected").out, "old\n");
}

TEST(a_run_ends_when_its_recording_can_no_longer_be_written) {
    static const char *const streams[] = {"--record-audio", "--record-gif", "--trace-bus"};
    for (size_t i = 0; i < COUNT_OF(streams); i++)
        assert_contains(sh_expect(1,
                                  "ulimit -f 20; ulimit -t 60; cosmac --headless --demo ripples "
                                  "--frames 4000000000 %s stream",
                                  streams[i])
                            .err,
                        "too large");
}

TEST(no_output_replaces_an_input_or_another_output) {
    static const char *const cases[] = {
        RUN "--tape mine --dump-ram ./mine",        RUN "--monitor mine --screenshot mine",
        RUN "--interpreter mine --save-state mine", "cosmac debug --script mine --trace-bus mine",
        "cosmac timing --against mine -o mine",     "cosmac disasm p.asm --symbols mine -o mine",
        RUN "--dump-ram mine --dump-state ./mine",  "cosmac asm p.asm -o new --listing $PWD/./new"};
    put_text("mine", "old");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(sh_expect(2, "%s", cases[i]).err, "would overwrite");
    put_text("outer.asm", " DB 1\n include mine\n");
    assert_contains(sh_expect(1, "cosmac asm outer.asm -o ./mine").err, "the source includes it");
    assert_contains(sh_expect(1, RUN "outer.asm --dump-ram mine").err, "the source includes it");
    assert_string_equal(file_text("mine"), "old");
    sh_ok(RUN "--dump-ram /dev/null --dump-state /dev/null --dump-screen - --dump-colours -");
}

TEST(nothing_that_a_run_was_given_is_overwritten_later) {
    prepare();
    const char *save = "echo 'save p.asm 0 3' | cosmac debug --headless p.asm";
    assert_contains(sh_expect(1, "%s", save).err, "one of this run's inputs");
    assert_contains(file_text("p.asm"), "start:");
    assert_contains(sh_expect(1, "cp t.wav u.wav; cosmac tape decode t.wav -o u.wav").err,
                    "--force");
    sh_ok("cmp t.wav u.wav && cosmac tape decode t.wav -o u.wav --force && %s --force", save);
    assert_contains(
        sh_expect(2, "ln -s unborn link; " RUN "--dump-ram link --dump-state unborn").err,
        "would overwrite");
}

TEST(links_and_descriptors_are_written_through) {
    prepare();
    for (size_t i = 0; i < COUNT_OF(writers); i++)
        sh_ok(
            "rm -rf out; mkdir out; w() { OUT=$1; %s; }; w out/plain && "
            "ln -s unborn out/soft && w out/soft && test -L out/soft && cmp out/unborn out/plain "
            "&& "
            "seq 9999 >out/hard && ln out/hard out/twin && w out/hard && cmp out/twin out/plain && "
            "echo old >out/log && w /dev/fd/7 7>>out/log && (echo old; cat out/plain) | cmp - "
            "out/log && "
            "test $(ls -A out | wc -l) = 6",
            writers[i]);
    sh_ok("echo old >log; " RUN "-q --dump-screen /dev/stderr --dump-colours /dev/stderr 2>>log");
    assert_string_equal(sh_ok("head -n 1 log; wc -l <log").out, "old\n257\n");
}

/* ESC, the 8-bit CSI in UTF-8 and raw, a right-to-left override, and markup. */
#define IN_TEXT                                                                                    \
    "\xC2\x9B"                                                                                     \
    "2J\xE2\x80\xAE<script>\xE2\x80\xAC"
#define IN_NAME "\033]0;x\a\x9B" IN_TEXT

static const char *assert_tame(const char *command) {
    const char *said = sh("N=$(cat name); (%s) 2>&1", command).out;
    assert_contains(said, "2J");
    require(!strpbrk(said, "\033\a\x9B") && !strstr(said, "\x80\xAE"), "%s:\n%s", command, said);
    return said;
}

TEST(names_and_text_cannot_steer_a_terminal_or_a_page) {
    static const char *const commands[] = {
        RUN "\"$N.missing\"",
        RUN "\"$N.asm\" --monitor \"$N.rom\" --dump-state -",
        RUN "\"$N.state\"",
        RUN "--keys \"$N\"",
        "cosmac \"--$N\"",
        "cosmac asm \"$N.asm\" -o out --listing - --symbols -",
        "cosmac asm bad.asm -o out",
        "cosmac disasm \"$N.asm\"",
        "cosmac tape info \"$N.wav\"",
        "cosmac tape info \"$N.wav\" --json",
        "COSMAC_FIRMWARE=$N XDG_DATA_HOME=$PWD/$N cosmac firmware list",
        "echo 'cdisasm start' | cosmac debug --headless \"$N.asm\"",
        "cosmac debug --headless --script bad.asm",
        "for f in table csv json; do cosmac timing --against \"$N.csv\" --format $f; done",
        "for f in table callgrind json; do cosmac profile \"$N.asm\" --frames 3 --format $f; done"};
    prepare();
    put_text("name", IN_NAME);
    put_text(IN_NAME ".asm", " cpu chip8\nstart: ; " IN_TEXT "\n JP start\n");
    put_text("bad.asm", IN_TEXT "\n");
    put_text(IN_NAME ".csv", "opcode,case,cycles\n" IN_TEXT ",=cmd|' /C calc'!A0,3\n");
    sh_ok("N=$(cat name); cp t.wav \"$N.wav\"; head -c 512 t.wav | tail -c 256 >\"$N.rom\"; " RUN
          "\"$N.asm\" --save-state \"$N.state\"");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_tame(commands[i]);
    assert_lacks(assert_tame("cosmac profile -q \"$N.asm\" --frames 3 --format html"), "<script");
    assert_contains(assert_tame("cosmac timing --against \"$N.csv\" --format csv"), ",'=cmd");
}

SUITE(T(a_full_device_is_reported), T(a_closed_pipe_ends_it_quietly_unless_that_signal_is_ignored),
      T(a_disk_that_fills_leaves_the_old_file_whole_and_nothing_beside_it),
      T(a_file_or_folder_without_permission_is_left_alone),
      T(a_run_ends_when_its_recording_can_no_longer_be_written),
      T(no_output_replaces_an_input_or_another_output),
      T(nothing_that_a_run_was_given_is_overwritten_later),
      T(links_and_descriptors_are_written_through),
      T(names_and_text_cannot_steer_a_terminal_or_a_page))
