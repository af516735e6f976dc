/* Signals and job control, as other Unix tools have them. */
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontend/host/output_file.h"
#include "frontend/host/signals.h"
#include "tests/support/test.h"

#define ENDLESS "cosmac --headless --frames 4000000000 "
#define TMUX "tmux -S tmux.socket "

/* Returns once the command has begun to write a file. Whatever started the tests may have been
 * ignoring signals. */
static pid_t start_writing(const char *command) {
    const pid_t child = fork();
    if (child == 0) {
        static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
        for (size_t i = 0; i < COUNT_OF(numbers); i++)
            signal(numbers[i], SIG_DFL);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    sh_until("find . -name '.cosmac-*' -size +0 | grep -q .");
    return child;
}

/* An exit status of 128 + N would not do: a shell's loop stops only for a death by the signal. */
static void assert_dies_of(pid_t child, int number) {
    int status = 0;
    kill(child, number);
    waitpid(child, &status, 0);
    require(WIFSIGNALED(status) && WTERMSIG(status) == number, "its wait status is %X", status);
    assert_string_equal(sh_ok("find . -name '.cosmac-*'").out, "");
}

TEST(a_run_finishes_its_files_and_then_dies_of_the_signal) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        assert_dies_of(start_writing("exec " ENDLESS "--demo ripples --record-gif g.gif "
                                     "--record-input replay --save-state state"),
                       numbers[i]);
        sh_ok("tail -c 1 g.gif | grep -q ';' && cosmac replay --headless --save-state replayed && "
              "cmp state replayed && rm g.gif replay state");
    }
}

TEST(ctrl_c_ends_a_debugger_script_in_the_same_way) {
    put_text("script", "continue\nsave never 0 FF\n");
    assert_dies_of(
        start_writing("exec cosmac debug --headless --script script --trace-chip8 trace"), SIGINT);
    sh_ok("test -s trace && test ! -e never");
}

/* No command dwells on a file for long enough to be caught at it for sure, so this stands in. */
TEST(a_command_that_is_killed_leaves_the_old_file_and_no_temporary_one) {
    put_text("kept", "old");
    const pid_t child = fork();
    if (child == 0) {
        output_file output;
        signals_start();
        if (output_open(&output, "kept", &(vip_error){0}))
            pause();
        _exit(1);
    }
    sh_until("ls .cosmac-*");
    assert_dies_of(child, SIGTERM);
    assert_string_equal(file_text("kept"), "old");
}

/* Were the hang-up obeyed, it would outrank Ctrl+C as the cause of death. */
TEST(under_nohup_a_hang_up_is_ignored) {
    const pid_t child =
        start_writing("exec nohup " ENDLESS "--demo ripples --record-gif g.gif >log");
    kill(child, SIGHUP);
    assert_dies_of(child, SIGINT);
}

TEST(a_reader_that_leaves_ends_the_run_quietly_and_other_files_are_finished) {
    signal(SIGPIPE, SIG_DFL);
    static const char *const commands[] = {ENDLESS "--trace-bus -",
                                           "yes regs | head -n 99999 | cosmac debug --headless"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_string_equal(sh_ok("{ %s -q --record-input replay; echo $? >status; } | head -n 1; "
                                  "cosmac -q replay --headless --frames 1 && rm replay",
                                  commands[i])
                                .err,
                            "");
        assert_string_equal(file_text("status"), "141\n");
    }
}

static void wait_for_line(const char *pattern) {
    sh_until(formatted(TMUX "capture-pane -p >messages; grep -q -e '%s' messages", pattern));
}

static void stop_tmux(void) {
    sh(TMUX "kill-server");
}

/* This shell, unlike bash, does not repair the terminal's modes itself. */
static void start_in_shell(const char *command, const char *pattern) {
    sh_ok(TMUX "new-session -d -x 100 -y 40 'exec sh -i'");
    atexit(stop_tmux);
    sh_ok(TMUX "send-keys 'stty -g >before; %s' Enter", command);
    wait_for_line(pattern);
}

static void suspend_and_resume(void) {
    sh_ok("rm -f during; " TMUX "send-keys C-z");
    wait_for_line("Stopped");
    sh_ok(TMUX "send-keys 'stty -g >during; clear; fg; echo $? >status' Enter");
    sh_until("test -s during");
    assert_string_equal(file_text("during"), file_text("before"));
}

TEST(ctrl_z_gives_the_terminal_back_and_fg_takes_it_again) {
    sh_ok("rm -f status");
    start_in_shell("cosmac debug --headless", "^(cosmac)");
    sh_ok(TMUX "send-keys pri");
    wait_for_line("^(cosmac) pri$");
    suspend_and_resume();
    wait_for_line("^(cosmac) pri$");
    sh_ok(TMUX "send-keys Tab 40+2 Enter");
    wait_for_line("(#66)");
    sh_ok(TMUX "send-keys quit Enter");
    sh_until("grep -q '^0' status && rm status");
    sh_ok(TMUX "send-keys 'cosmac' Enter");
    wait_for_line("Esc quit");
    suspend_and_resume();
    wait_for_line("Esc quit");
    sh_ok(TMUX "send-keys Escape");
    sh_until("grep -q '^0' status");
}

SUITE(T(a_run_finishes_its_files_and_then_dies_of_the_signal),
      T(ctrl_c_ends_a_debugger_script_in_the_same_way),
      T(a_command_that_is_killed_leaves_the_old_file_and_no_temporary_one),
      T(under_nohup_a_hang_up_is_ignored),
      T(a_reader_that_leaves_ends_the_run_quietly_and_other_files_are_finished),
      T(ctrl_z_gives_the_terminal_back_and_fg_takes_it_again))
