#include "frontend/terminal/prompt.h"

#include <histedit.h>
#include <locale.h>
#include <string.h>

#include "frontend/host/signals.h"
#include "vip/program/text.h"

enum { HISTORY_LINES = 500 };

static char *prompt_text(EditLine *editor) {
    static char text[] = "(cosmac) ";
    (void)editor;
    return text;
}

static unsigned char complete(EditLine *editor, int key) {
    (void)key;
    debugger *d = NULL;
    el_get(editor, EL_CLIENTDATA, &d);
    const LineInfo *info = el_line(editor);
    char line[DEBUG_MAX_LINE];
    snprintf(line, sizeof line, "%.*s", (int)(info->cursor - info->buffer), info->buffer);
    const debug_completion completion = debugger_complete(d, line);
    if (completion.addition[0])
        return el_insertstr(editor, completion.addition) == 0 ? CC_REFRESH : CC_ERROR;
    if (!completion.choices[0])
        return CC_REFRESH_BEEP;
    putchar('\n');
    print_line(stdout, "%s", completion.choices);
    return CC_REDISPLAY;
}

static void print_plainly(void *context, debug_channel channel, const char *line) {
    (void)context;
    print_line(stdout, "%s%s", channel == DEBUG_WARNING ? "warning: " : "", line);
}

static void obey(session *s, History *past, const char *typed) {
    char line[DEBUG_MAX_LINE + 1];
    snprintf(line, sizeof line, "%s", typed);
    const char *command = text_trim(line);
    HistEvent unused;
    if (*command)
        history(past, &unused, H_ENTER, command);
    bool interrupted = false;
    vip_error error;
    if (!debugging_run_command(s, *command ? command : session_debugger(s)->repeatable,
                               &interrupted, &error))
        print_line(stderr, "%s", error.text);
}

void prompt_run(session *s) {
    debugger *d = session_debugger(s);
    s->debugging.speaker = print_plainly;
    setlocale(LC_CTYPE, "");
    History *past = history_init();
    HistEvent unused;
    history(past, &unused, H_SETSIZE, HISTORY_LINES);
    history(past, &unused, H_SETUNIQUE, 1);
    EditLine *editor = el_init("cosmac", stdin, stdout, stderr);
    el_set(editor, EL_PROMPT, prompt_text);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_HIST, history, past);
    el_set(editor, EL_CLIENTDATA, d);
    el_set(editor, EL_ADDFN, "complete", "complete a command or a name", complete);
    el_set(editor, EL_BIND, "^I", "complete", NULL);
    debugger_say_where(d, DEBUG_STATUS, "'help' lists the commands");
    while (!d->wants_to_quit && !signals_terminated()) {
        int count = 0;
        const char *typed = el_gets(editor, &count);
        if (typed) {
            obey(s, past, typed);
        } else {
            putchar('\n');
            d->wants_to_quit = !signals_take_interrupt(); /* Ctrl+C only drops the line */
        }
    }
    el_end(editor);
    history_end(past);
}
