/* The manual's commands, and the installation that it describes. */
#include "tests/support/test.h"

TEST(the_commands_in_the_manual_work) {
    static const char *const pages[] = {"using",     "tapes",    "debugger",
                                        "measuring", "firmware", "assembler"};
    sh_ok("cp -R $PROJECT/firmware $PROJECT/docs .");
    for (size_t i = 0; i < COUNT_OF(pages); i++) {
        const char *script = sh_ok("awk '/^```/ {on = /sh$/; next} on' docs/%s.md", pages[i]).out;
        assert_contains(script, "cosmac ");
        put_text("page.sh", script);
        const shell_result result = sh_ok("sh -e page.sh 2>&1");
        if (strcmp(pages[i], "debugger") == 0)
            assert_contains(result.out, "3458 cycles");
    }
}

TEST(the_command_reference_is_current) {
    assert_contains(file_text(formatted("%s/docs/debugger.md", getenv("PROJECT"))),
                    sh_ok("echo help | cosmac debug --headless -q").out);
}

SUITE(T(the_commands_in_the_manual_work), T(the_command_reference_is_current))
