/* Installing from the archive, a clone and the package. The builds are unoptimised, for speed. */
#include "tests/support/test.h"

#define MAKE "make -s -j2 SDL=no CFLAGS=-O0 "

static void assert_runs_a_tape(const char *prefix) {
    sh_ok("mkdir -p elsewhere && cd elsewhere && p=../%s && $p/bin/cosmac tape encode "
          "$p/share/cosmac/examples/bricks.ch8 -o t.wav --force && $p/bin/cosmac t.wav --headless "
          "--frames 60 --dump-screen screen",
          prefix);
    assert_contains(file_text("elsewhere/screen"), "####");
}

TEST(the_archive_installs_a_program_and_a_library_that_outlive_it) {
    sh_ok("make -s -C $PROJECT dist BUILD=$PWD/made && tar xzf made/cosmac-*.tar.gz && mv cosmac-* "
          "source");
    assert_contains(sh_ok(MAKE "-C source run").out, "#######.#######.");
    sh_ok(MAKE "-C source install PREFIX=$PWD/prefix && mv source gone");
    assert_runs_a_tape("prefix");
    sh_ok("export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig; for name in bare_1802 vip_picture "
          "run_tape debug_program time_instruction; do "
          "cc prefix/share/cosmac/examples/$name.c $(pkg-config --cflags --libs cosmac) -o $name "
          "|| exit; done");
    sh_ok("LD_LIBRARY_PATH=prefix/lib ./bare_1802");
    assert_contains(sh_ok("LD_LIBRARY_PATH=prefix/lib ./vip_picture").out, "####");
    sh_ok(
        "sox elsewhere/t.wav -t f32 -r 22050 -c 1 - | LD_LIBRARY_PATH=prefix/lib ./run_tape >ran");
    assert_contains(file_text("ran"), "1280 bytes, 0 damaged");
    assert_contains(file_text("ran"), sh_ok("awk 'NR %% 4 == 1' elsewhere/screen").out);
    assert_contains(sh_ok("LD_LIBRARY_PATH=prefix/lib ./debug_program").out, "> print V0\n03");
    assert_contains(sh_ok("LD_LIBRARY_PATH=prefix/lib ./time_instruction 6000").out,
                    "6000: 74 cycles");
    sh_ok(MAKE "-C gone uninstall PREFIX=$PWD/prefix");
    assert_string_equal(sh_ok("find prefix ! -type d").out, "");
}

/* This and the next reuse the objects of the first, since the sources are the same. */
TEST(a_clone_installs) {
    sh_ok("cd gone && git init -q && git add -A && git -c user.name=test -c "
          "user.email=test@localhost commit -qm all");
    sh_ok("git clone -q file://$PWD/gone clone && cp -R gone/build clone && find clone/build -type "
          "f -exec touch -r clone/.git/index {} +");
    sh_ok(MAKE "-C clone install PREFIX=/opt DESTDIR=$PWD/staged && rm -rf clone");
    assert_runs_a_tape("staged/opt");
}

TEST(the_package_unpacks_into_a_working_program) {
    if (sh("command -v dpkg-shlibdeps").status != 0)
        skip_because("this is not a Debian system");
    sh_ok(MAKE "-C gone deb && dpkg-deb -x gone/build/*.deb unpacked && rm -rf gone");
    assert_runs_a_tape("unpacked/usr");
}

TEST(every_command_has_help_and_a_version) {
    static const char *const commands[] = {"",
                                           "debug",
                                           "timing",
                                           "profile",
                                           "quirks",
                                           "tape info",
                                           "tape decode",
                                           "tape encode",
                                           "asm",
                                           "disasm",
                                           "firmware list",
                                           "firmware add",
                                           "firmware fetch",
                                           "tape extract"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_contains(sh_ok("cosmac %s --help", commands[i]).out,
                        formatted("Usage: cosmac %s", commands[i]));
        assert_contains(sh_ok("cosmac %s --version", commands[i]).out, "cosmac ");
    }
}

SUITE(T(the_archive_installs_a_program_and_a_library_that_outlive_it), T(a_clone_installs),
      T(the_package_unpacks_into_a_working_program), T(every_command_has_help_and_a_version))
