#include "frontend/terminal/prompt.h"

#include <histedit.h>
#include <locale.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "frontend/host/report.h"
#include "frontend/host/signals.h"
#include "vip/base/text.h"

enum { HISTORY_LINES = 500, SIGNAL_WAIT_MS = 200 };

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

static void pause_editing(EditLine *editor) {
    el_set(editor, EL_PREP_TERM, 0);
    if (!signals_pause())
        return;
    el_set(editor, EL_PREP_TERM, 1);
    el_set(editor, EL_REFRESH);
}

static bool read_byte(EditLine *editor, char *byte) {
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    while (!signals_want_end()) {
        if (signals_want_pause())
            pause_editing(editor);
        else if (poll(&input, 1, SIGNAL_WAIT_MS) > 0)
            return read(STDIN_FILENO, byte, 1) == 1;
    }
    return false;
}

/* In place of libedit's reader and its EL_SIGNAL, which would take over the signals that are
 * ignored too. Returns 1, or 0 if the line is to be dropped. */
static int read_character(EditLine *editor, wchar_t *character) {
    mbstate_t state = {0};
    for (char byte = 0; read_byte(editor, &byte);) {
        const size_t length = mbrtowc(character, &byte, 1, &state);
        if (length <= 1)
            return 1;
        if (length == (size_t)-1)
            state = (mbstate_t){0};
    }
    return 0;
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
    vip_error error;
    if (debugging_run(&s->debugging, *command ? command : session_debugger(s)->repeatable, &error))
        return;
    if (error.quote[0]) /* the last of the source's errors is shown as the others were */
        report_failure(&error);
    else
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
    el_wset(editor, EL_GETCFN, read_character);
    /* The narrow call would leak its copies of the two texts. */
    el_wset(editor, EL_ADDFN, L"complete", L"complete a command or a name", complete);
    el_set(editor, EL_BIND, "^I", "complete", NULL);
    debugger_say_where(d, DEBUG_STATUS, "'help' lists the commands");
    while (!d->wants_to_quit && !signals_want_end()) {
        int count = 0;
        signals_hold_suspend(true);
        const char *typed = el_gets(editor, &count);
        signals_hold_suspend(false);
        if (typed) {
            obey(s, past, typed);
            signals_take_interrupt(); /* one that came too late to stop the command */
        } else {
            putchar('\n');
            d->wants_to_quit = !signals_take_interrupt(); /* Ctrl+C only drops the line */
        }
    }
    if (!signals_want_end()) /* it sets the modes again, which would stop a job killed after Ctrl+Z
                              */
        el_end(editor);
    history_end(past);
}
