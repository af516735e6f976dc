/* The commands that the README and the manual show. test_install.c has those that build. */
#include "tests/support/test.h"

TEST(the_commands_in_the_manual_work) {
    static const char *const pages[] = {"using",    "tapes",     "debugger", "measuring",
                                        "firmware", "assembler", "selftest", "tour"};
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

TEST(the_commands_in_the_readme_work) {
    const char *script = sh_ok("sed -n 's|^    build/||p' $PROJECT/README.md").out;
    assert_int_equal(count_of(script, "cosmac "), 3);
    put_text("readme.sh", script);
    assert_contains(sh_ok("cp -R $PROJECT/firmware . && sh -e readme.sh").out, " 0 mismatch");
}

TEST(the_command_reference_is_current) {
    assert_contains(file_text(formatted("%s/docs/debugger.md", getenv("PROJECT"))),
                    sh_ok("echo help | cosmac debug --headless -q").out);
}

SUITE(T(the_commands_in_the_manual_work), T(the_commands_in_the_readme_work),
      T(the_command_reference_is_current))
