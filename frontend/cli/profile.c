/* `cosmac profile` */
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/start.h"
#include "frontend/host/output_file.h"
#include "frontend/host/signals.h"
#include "frontend/reports/profile_report.h"

enum { USUAL_FRAMES = 600 };

static bool write_report(session *s, const profiler *p, const cli_options *options,
                         vip_error *error) {
    const char *format = options_format(options);
    output_file output;
    if (!output_open(&output, options_output(options), error))
        return false;
    profile_summary summary;
    summary_make(&summary, p, &session_debugger(s)->names, session_machine(s));
    file_path title = path_format("%s", path_name(s->program->name.text));
    make_printable(title.text);
    if (strcmp(format, "json") == 0)
        profile_print_json(&summary, title.text, output.file);
    else if (strcmp(format, "callgrind") == 0)
        profile_print_callgrind(&summary, title.text, output.file);
    else if (strcmp(format, "html") == 0)
        profile_print_html(&summary, title.text, output.file);
    else
        profile_print_table(&summary, title.text, output.file);
    summary_free(&summary);
    return output_commit(&output, error);
}

exit_status command_profile(const cli_options *options) {
    const uint64_t frames = option_number(options, OPTION_FRAMES, USUAL_FRAMES);
    if (frames > PROFILE_MAX_FRAMES)
        return report_usage(options->command,
                            "a profile is limited to 216000 frames, which is an hour");
    exit_status status = EXIT_DONE;
    desk *d = start_run(options, &status);
    if (!d)
        return status;
    session *s = d->session;
    signals_catch();
    const vip *machine = session_machine(s);
    profiler *p = profiler_create(machine);
    for (uint64_t i = 0; i < frames && !signals_want_end(); i++)
        timeline_sift(&s->timeline, machine->clock + CDP1861_FRAME_CYCLES, &p->sieve,
                      profiler_watch, p);
    profiler_finish(p);
    vip_error error;
    if (!write_report(s, p, options, &error))
        session_fail(s, &error);
    profiler_free(p);
    return finish_run(d, options);
}
