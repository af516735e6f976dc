/* Which files count as one program, and so share their slots and controls. */
#include "frontend/cli/start.h"
#include "tests/support/test.h"

/* With no file, the built-in game. */
static program_key key_of(const char *file) {
    cli_options options = {.file = file};
    exit_status status = EXIT_DONE;
    desk *d = start_run(&options, &status);
    require(d, "the session did not start");
    const program_key key = d->session->key;
    finish_run(d, &options);
    assert_int_equal(strlen(key.text), PROGRAM_KEY_DIGITS);
    return key;
}

#define assert_same_program(a, b) assert_string_equal(key_of(a).text, key_of(b).text)
#define assert_other_program(a, b) assert_string_not_equal(key_of(a).text, key_of(b).text)

/* Users' slots and controls are filed under these, so they may never change. */
TEST(the_keys_are_the_documented_hashes) {
    sh_ok("printf '\\140\\1\\22\\2\\0\\0' >pinned.ch8 && echo ' BR $' >pinned.asm");
    assert_contains(sh_ok("head -c 4 pinned.ch8 | sha1sum").out, key_of("pinned.ch8").text);
    assert_contains(sh_ok("printf %%s \"$(pwd -P)/pinned.asm\" | sha1sum").out,
                    key_of("pinned.asm").text);
}

TEST(a_binary_is_the_same_program_under_any_name_and_in_any_form) {
    sh_ok("mkdir a b && cosmac asm $PROJECT/firmware/bricks.asm -o a/game.ch8 && cp a/game.ch8 copy"
          " && od -An -v -tx1 copy >dump.txt && cosmac tape encode copy -o tape.wav"
          " && cosmac tape decode tape.wav -o image.bin"
          " && cosmac copy --headless --frames 9 --save-state state --record-input replay"
          " && { cat copy; echo; } >b/game.ch8");
    sh_ok("zip -qj game.zip a/game.ch8");
    static const char *const copies[] = {"game.zip",  "copy",  "dump.txt", "tape.wav",
                                         "image.bin", "state", "replay",   NULL};
    for (size_t i = 0; i < COUNT_OF(copies); i++)
        assert_same_program("a/game.ch8", copies[i]);
    assert_other_program("a/game.ch8", "b/game.ch8");
}

TEST(source_is_the_same_program_after_an_edit_and_by_any_path) {
    put_text("p.asm", "start: LDI 1\n BR start\n");
    sh_ok("mkdir other && cp p.asm other && ln -s p.asm link.asm && cosmac p.asm --save-state own");
    assert_other_program("p.asm", "other/p.asm");
    const program_key before = key_of("p.asm");
    put_text("p.asm", "start: LDI 2\n BR start\n");
    assert_string_equal(key_of("other/../p.asm").text, before.text);
    assert_same_program("p.asm", "link.asm");
    assert_same_program("p.asm", "own");
}

TEST(piped_source_goes_by_its_bytes_and_a_headless_state_holds_no_path) {
    put_text("q.asm", "start: LDI 3\n BR start\n");
    sh_ok("cosmac asm q.asm -o q.bin && cosmac - --save-state piped <q.asm");
    assert_same_program("q.bin", "piped");
    sh_ok("mkdir far && cp q.asm far && for f in . far; do "
          "cosmac $f/q.asm --headless --frames 2 --save-state $f/q.state; done; cmp q.state "
          "far/q.state");
}

TEST(a_state_without_a_key_is_a_program_of_its_own) {
    const char *project = getenv("PROJECT");
    sh_ok("cp $PROJECT/tests/fixtures/version-1.state old && cosmac old --save-state later");
    assert_same_program("old", "later");
    assert_other_program("old", formatted("%s/tests/fixtures/by-name.game.ch8.1.state", project));
}

TEST(a_key_that_is_not_hex_is_refused) {
    static saved_state saved = {.key = {"../../elsewhere"}};
    vip_power_on(&saved.machine, &(vip_setup){0});
    const byte_list bytes = state_encode(&saved);
    put_bytes("odd.state", bytes.items, bytes.count);
    free(bytes.items);
    assert_contains(sh_expect(1, "cosmac odd.state").err, "'PROG' block");
}

SUITE(T(the_keys_are_the_documented_hashes),
      T(a_binary_is_the_same_program_under_any_name_and_in_any_form),
      T(source_is_the_same_program_after_an_edit_and_by_any_path),
      T(piped_source_goes_by_its_bytes_and_a_headless_state_holds_no_path),
      T(a_state_without_a_key_is_a_program_of_its_own), T(a_key_that_is_not_hex_is_refused))
