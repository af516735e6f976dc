#include "frontend/session/debugging.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/symbols.h"
#include "frontend/host/signals.h"
#include "frontend/host/text_file.h"
#include "frontend/session/session.h"
#include "vip/base/text.h"

static void say(void *context, debug_channel channel, const char *line) {
    const session_debugging *debugging = &((session *)context)->debugging;
    if (debugging->speaker)
        debugging->speaker(debugging->speaker_context, channel, line);
    else if (channel == DEBUG_OUTPUT)
        print_line(stdout, "%s", line);
    else if (channel == DEBUG_WARNING || ((session *)context)->options->command == COMMAND_DEBUG)
        report(channel == DEBUG_WARNING ? REPORT_WARNING : REPORT_NOTE, "%s", line);
}

static bool was_interrupted(void *context) {
    const session *s = context;
    return (!s->debugging.in_script && signals_take_interrupt()) || signals_want_end();
}

static void press(void *context, uint8_t key, bool down) {
    session_hold(context, key, down);
}

static char *read_text(void *context, const char *path, vip_error *error) {
    (void)context;
    return read_text_file(path, error);
}

static FILE *create_file(void *context, const char *path, vip_error *error) {
    session_debugging *debugging = &((session *)context)->debugging;
    output_file output;
    if (!output_open(&output, path, error))
        return NULL;
    LIST_ADD(debugging->files, output);
    return output.file;
}

static bool finish_file(void *context, FILE *file, vip_error *error) {
    session_debugging *debugging = &((session *)context)->debugging;
    output_file *output = debugging->files.items;
    while (output->file != file)
        output++;
    const bool ok = output_commit(output, error);
    *output = debugging->files.items[--debugging->files.count];
    return ok;
}

void debugging_follow_program(session *s) {
    debugger *d = s->debugging.engine;
    if (!d)
        return;
    const found_firmware *monitor = &s->monitor;
    const bool is_rca = monitor->entry && monitor->entry->role == FIRMWARE_MONITOR;
    names_describe(&d->names.images[NAMED_INTERPRETER], 0, firmware_chip8.bytes,
                   firmware_chip8.size, firmware_chip8.symbols);
    names_describe(&d->names.images[NAMED_MONITOR], VIP_ROM_ADDRESS,
                   is_rca ? monitor->bytes : firmware_monitor.bytes,
                   is_rca ? monitor->size : firmware_monitor.size,
                   is_rca ? firmware_rca_monitor.symbols : firmware_monitor.symbols);
    symbols_free(&d->names.program);
    names_add_program(&d->names, &s->program->symbols);
    warnings_reset(&d->warnings, s->loaded_size);
    for (size_t i = 0; i < d->stops.all.count; i++)
        d->stops.all.items[i].counted_until = 0;
    const uint64_t frames = option_number(s->options, OPTION_FRAMES, UINT64_MAX);
    d->last_frame = frames == UINT64_MAX ? frames : s->first_frame + frames;
    d->last_clock =
        option_given(s->options, OPTION_HEADLESS) && frames == UINT64_MAX ? s->saves.replay_end : 0;
    d->stopwatch = session_machine(s)->clock;
    d->changes++;
}

debugger *session_debugger(session *s) {
    if (!s->debugging.engine) {
        s->debugging.engine =
            debugger_create(&s->timeline, &(debug_host){s, say, was_interrupted, press, read_text,
                                                        create_file, finish_file});
        debugging_follow_program(s);
    }
    return s->debugging.engine;
}

bool debugging_start(session *s, vip_error *error) {
    static const option_id traces[TRACE_LEVELS] = {OPTION_TRACE_BUS, OPTION_TRACE_1802,
                                                   OPTION_TRACE_CHIP8};
    const cli_options *options = s->options;
    const char *symbols = options->text[OPTION_SYMBOLS];
    if (symbols && !program_file_add_symbols(s->program, symbols, error))
        return false;
    if (option_given(options, OPTION_TRACE_CHIP8) &&
        !chip8_recognise(session_machine(s)).recognised)
        return vip_fail(error, "there is nothing for --trace-chip8: " CHIP8_UNRECOGNISED);
    for (trace_level level = 0; level < TRACE_LEVELS; level++)
        if (option_given(options, traces[level]) &&
            !debugger_start_trace(session_debugger(s), level, options->text[traces[level]], error))
            return false;
    if (option_given(options, OPTION_WARN))
        session_debugger(s)->warnings.mode = WARNINGS_ON;
    if (options->command == COMMAND_DEBUG) {
        timeline_keep_history(&s->timeline);
        session_debugger(s);
    } else if (s->debugging.engine) {
        debugger_start(s->debugging.engine, (debug_goal){.kind = GOAL_FOREVER});
    }
    return true;
}

bool debugging_finish(session *s, vip_error *error) {
    const bool ok = !s->debugging.engine || debugger_destroy(s->debugging.engine, error);
    free(s->debugging.files.items);
    s->debugging = (session_debugging){0};
    return ok;
}

bool debugging_run_command(session *s, const char *line, vip_error *error) {
    debugger *d = session_debugger(s);
    if (!debugger_command(d, line, error))
        return false;
    while (debugger_is_running(d) && !was_interrupted(s))
        debugger_run_frame(d);
    if (debugger_is_running(d))
        debugger_stop(d, signals_lost_reader() ? NULL : "interrupted");
    return true;
}

bool debugging_run_script(session *s, const char *path, vip_error *error) {
    char *text = read_text_file(path, error);
    bool ok = text != NULL;
    char *rest = text;
    char *line = NULL;
    s->debugging.in_script = true;
    for (uint32_t number = 1;
         ok && !session_debugger(s)->wants_to_quit && (line = text_next_line(&rest)); number++) {
        const bool obeyed = debugging_run_command(s, line, error);
        if (signals_lost_reader())
            break;
        if (!obeyed || signals_want_end())
            ok = vip_fail(error, "%.200s: line %u: %s",
                          strcmp(path, "-") == 0 ? "standard input" : path, number,
                          obeyed ? "interrupted" : error->text);
    }
    s->debugging.in_script = false;
    free(text);
    return ok;
}
