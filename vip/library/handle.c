/* Makes a cosmac_session, and plays the host to the session inside it. */
#include "vip/library/handle.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_DEBUGGER_OUTPUT = 16 << 20 };

static void pass_message(void *context, report_level level, const char *text) {
    static const cosmac_level levels[] = {[REPORT_NOTE] = COSMAC_NOTE,
                                          [REPORT_WARNING] = COSMAC_WARNING,
                                          [REPORT_ERROR] = COSMAC_ERROR};
    const cosmac_session *s = context;
    if (s->message_listener)
        s->message_listener(s->message_context, levels[level], text);
}

static void visit_firmware(void *context, firmware_visitor *visit, void *visitor_context) {
    const cosmac_session *s = context;
    for (size_t i = 0; i < s->firmware.count; i++)
        if (s->firmware.items[i].entry)
            visit(visitor_context, &s->firmware.items[i]);
}

static bool find_named(void *context, const char *name, found_firmware *found, vip_error *error) {
    const cosmac_session *s = context;
    for (size_t i = s->firmware.count; i-- > 0;)
        if (strcmp(path_name(s->firmware.items[i].origin.text), name) == 0) {
            *found = s->firmware.items[i];
            return true;
        }
    return vip_fail(error, "Add your copy as firmware named %s", name);
}

static bool refuse_tape(void *context, const tape_signal *signal, file_path *path) {
    (void)signal;
    (void)path;
    pass_message(context, REPORT_WARNING, "the machine saved to tape, and nothing recorded it");
    return false;
}

/* What the debugger says outside a command, as at a breakpoint. */
static void pass_debugger_line(void *context, debug_channel channel, const char *line) {
    pass_message(context, channel == DEBUG_WARNING ? REPORT_WARNING : REPORT_NOTE, line);
}

static bool has_run_too_long(void *context) {
    cosmac_session *s = context;
    s->was_interrupted |= session_machine(s->inner)->frames >= s->last_debug_frame ||
                          s->debugger_output.count >= MOST_DEBUGGER_OUTPUT;
    return s->was_interrupted;
}

cosmac_session *cosmac_session_create(void) {
    cosmac_session *s = allocate(1, sizeof *s);
    s->inner =
        session_create(&(session_setup){.host = {.context = s,
                                                 .messages = {.take = pass_message, .context = s},
                                                 .firmware = {visit_firmware, find_named, s},
                                                 .store_tape = refuse_tape,
                                                 .debugger_says = pass_debugger_line,
                                                 .interrupted = has_run_too_long}});
    return s;
}

void cosmac_session_destroy(cosmac_session *s) {
    if (!s)
        return;
    session_stop(s->inner);
    session_free(s->inner);
    handle_forget_tape(s);
    free(s->tape_programs.items);
    free(s->firmware.items);
    free(s->saved.items);
    free(s->debugger_output.items);
    free(s);
}

const char *cosmac_session_error(const cosmac_session *s) {
    return s->error.text;
}

void cosmac_session_on_message(cosmac_session *s, cosmac_message_listener *listener,
                               void *context) {
    s->message_listener = listener;
    s->message_context = context;
}
