/* `cosmac debug` with scripts and at the terminal's prompt, and traces. */
#include "tests/support/test.h"

static shell_result script(int status, const char *commands, const char *arguments) {
    put_text("script", commands);
    return sh_expect(status, "cosmac debug --headless --script script %s", arguments);
}

TEST(a_script_that_cuts_up_a_run_ends_as_a_free_run_does) {
    const char *options =
        "--frames 200 --keys 5@20-30,4@100-150 --dump-state - --dump-ram - --dump-screen - >";
    sh_ok("cosmac --headless %sfree", options);
    script(0,
           "\xEF\xBB\xBF# a title\r\n\r\ncbreak turn\r\ncontinue\r\nstep 500\r\nrframe 90\r\ncycle "
           "7\r\ncontinue\r\nback 33\r\ndelete\r\ncontinue\r\n",
           formatted("%scut", options));
    sh_ok("cmp free cut");
}

TEST(a_wrong_line_is_named_and_ends_the_script_with_1) {
    const shell_result result = script(1, "print 1\n\nprint nonsense\nprint 2\n", "");
    assert_string_equal(result.out, "01 (#1)\n");
    assert_contains(result.err, "script: line 3: unknown name 'nonsense'");
    assert_string_equal(sh_ok("printf 'print 3\\nquit\\nprint 4' | cosmac debug --headless").out,
                        "03 (#3)\n");
    assert_contains(script(1, "save no/such/file 0 1", "").err, "line 1: cannot write");
}

TEST(a_source_is_assembled_and_its_names_are_known) {
    put_text("prog.asm", " cpu chip8\nscore EQU V3\nstart: LD score, 7\nstop: JP stop\n");
    assert_string_equal(
        script(0, "cbreak stop\ncontinue\nprint score\nsave \"a b\" start stop+1", "prog.asm").out,
        "07 (#7)\n");
    assert_string_equal(file_text("a b"), "\x63\x07\x12\x02");
    sh_ok("cosmac asm prog.asm -o prog.ch8 --symbols prog.sym");
    assert_string_equal(script(0, "print stop", "prog.ch8 --symbols prog.sym").out,
                        "0202 (#514)\n");
    assert_string_equal(script(0, "symbols prog.sym\nprint stop", "prog.ch8").out, "0202 (#514)\n");
}

TEST(reload_reads_a_file_as_it_was_read_before_but_not_a_pipe) {
    put_text("p.hex", "6001 1202");
    const shell_result result =
        script(0, "poke 400 \"6007 1202\"\nsave p.hex 400 408\nreload\nmem 202 2",
               "p.hex --force --as chip8 --at 202");
    assert_string_equal(result.out, "0202  60 07\n");
    assert_contains(script(1, "reload", "- <p.hex").err, "cannot be read again");
}

TEST(outside_programs_native_and_hybrid) {
    need_data();
    assert_string_equal(script(0, "break 7\ncontinue\nstep 2\nprint r2.1\nframe 5\nprint frame",
                               "$DATA/programs/native/dragon.bin")
                            .out,
                        "08 (#8)\n05 (#5)\n");
    const shell_result clock = script(
        0, "cbreak 266\ncontinue\nuntil 2D8\nwhere\nout\ncstep\nprint cpc\ndisasm 8146 1",
        "$DATA/programs/chip8/clock-program.ch8 --monitor $DATA/firmware/monitor.rom --frames 900 "
        "--keys 1@9-15,2@30-35,3@50-55,4@70-75,5@90-95,6@110-115,0@160-165");
    assert_contains(clock.out, "1802   02D8  LDI  $FA");
    assert_contains(clock.out, "CHIP-8 0266  SYS  $2D8\n0268 (#616)\n");
    assert_contains(clock.out, "interrupt: Saves T and D");
    assert_contains(script(0, "frame 300\nwho pixel 56 0", "$DATA/programs/chip8/brix.ch8").out,
                    "CHIP-8 0302  DRW  V3, V4, 5");
}

TEST(traces_have_a_fixed_form) {
    put_text("two.hex", "6107 1202");
    sh_ok("cosmac two.hex --headless --frames 1 --trace-bus bus --trace-1802 cpu --trace-chip8 "
          "chip8");
    assert_int_equal(count_of(file_text("bus"), "\n"), 3668);
    assert_contains(
        file_text("bus"),
        "       45   3.03 S0 0000 R 91 N=0 Q=0\n       46   3.04 S1 0FFF - 0F N=0 Q=0\n");
    assert_contains(file_text("bus"), " - -- N=0 ");
    assert_contains(file_text("cpu"),
                    "       49 0002 FF 01     SMI  $01    D=0F DF=0 P=0 X=0 RX=0002\n");
    assert_contains(file_text("chip8"), "     3325 0202 1202 V=00 07 00 00 00 00 00 00 00 00 00 00 "
                                        "00 00 00 00 I=8135 DT=00 ST=00 JP   $202\n");
    script(0, "trace chip8 again\ncycle 3251\ncycle 1\nframe", "two.hex");
    sh_ok("cmp chip8 again");
    assert_contains(sh_ok("echo 7001 1202 | cosmac - --headless --frames 2 --warn").err,
                    "uninitialised memory at 0EF0");
}

TEST(vcd_files_hold_the_pins) {
    script(0, "frame 3\nvcd pins.vcd", "");
    const char *vcd = file_text("pins.vcd");
    assert_contains(vcd, "$var wire 1 . nDMAO $end");
    assert_int_equal(count_of(vcd, "\n0.\n"), 128);
    assert_int_equal(count_of(vcd, "\n1!\n"), 3668);
    assert_contains(vcd, "#1666667\n");
}

static void wait_for_screen(const char *text) {
    sh_until(formatted("tmux -S tmux.socket capture-pane -p | grep -q -F '%s'", text));
}

TEST(the_prompt_has_completion_and_history_and_ctrl_c_stops_a_run) {
    sh_ok("tmux -S tmux.socket new-session -d -x 100 -y 50 'exec cosmac debug --headless "
          "--dump-state state'");
    wait_for_screen("(cosmac)");
    sh_ok("tmux -S tmux.socket send-keys pri Tab cycles+1 Enter");
    wait_for_screen("01 (#1)");
    sh_ok("tmux -S tmux.socket send-keys 'cycle 7' Enter Enter Up Up Enter");
    wait_for_screen("0F (#15)");
    sh_ok("tmux -S tmux.socket send-keys wrong Enter");
    wait_for_screen("unknown command");
    sh_ok("tmux -S tmux.socket send-keys continue Enter");
    sh_until("tmux -S tmux.socket send-keys C-c; sleep 0.3; tmux -S tmux.socket capture-pane -p | "
             "grep -q 'interrupted: cycle'");
    sh_ok("tmux -S tmux.socket send-keys C-d");
    sh_until("test -s state");
    assert_true(json_number(file_text("state"), "cycles") >= 14);
}

SUITE(T(reload_reads_a_file_as_it_was_read_before_but_not_a_pipe),
      T(a_script_that_cuts_up_a_run_ends_as_a_free_run_does),
      T(a_wrong_line_is_named_and_ends_the_script_with_1),
      T(a_source_is_assembled_and_its_names_are_known), T(outside_programs_native_and_hybrid),
      T(traces_have_a_fixed_form), T(vcd_files_hold_the_pins),
      T(the_prompt_has_completion_and_history_and_ctrl_c_stops_a_run))
