/* Opens source text, stops at a label, and steps through the interpreter's 1802 code.
 *
 *     cc debug_program.c $(pkg-config --cflags --libs cosmac) && ./a.out
 */
#include <stdio.h>
#include <string.h>

#include <cosmac/session.h>

static const char SOURCE[] = "       cpu chip8\n"
                             "count: ADD V0, 1\n"
                             "       SE V0, 3\n"
                             "       JP count\n"
                             "done:  JP done\n";

int main(void) {
    static const char *const commands[] = {"cbreak done", "continue", "print V0", "step 2", NULL};
    cosmac_session *s = cosmac_session_create();
    bool ok = cosmac_session_open(s, "count.asm", SOURCE, strlen(SOURCE));
    for (const char *const *command = commands; ok && *command; command++) {
        const char *output = cosmac_session_debug(s, *command);
        ok = output != NULL;
        printf("> %s\n%s", *command, ok ? output : "");
    }
    if (!ok)
        fprintf(stderr, "%s\n", cosmac_session_error(s));
    cosmac_session_destroy(s);
    return !ok;
}
