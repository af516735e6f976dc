/* `cosmac quirks` */
#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/experiment.h"
#include "frontend/host/json.h"
#include "frontend/host/output_file.h"
#include "vip/timing/quirks.h"

static void print_table(const quirk *quirks, FILE *file) {
    for (const quirk *q = quirks; q < quirks + QUIRK_COUNT; q++)
        fprintf(file, "%-46s %s\n    %s\n", q->question, q->answer, q->evidence);
}

static void print_json(const quirk *quirks, FILE *file) {
    json_writer json = {.file = file};
    json_open(&json, NULL, '{');
    for (const quirk *q = quirks; q < quirks + QUIRK_COUNT; q++) {
        json_open(&json, q->id, '{');
        json_string(&json, "question", q->question);
        json_string(&json, "answer", q->answer);
        json_string(&json, "evidence", q->evidence);
        json_close(&json, '}');
    }
    json_close(&json, '}');
}

exit_status command_quirks(const cli_options *options) {
    vip_error error;
    output_file output;
    probe_base *base = allocate(1, sizeof *base);
    bool ok = experiment_boot(base, options, &error) &&
              (base->view.language != LANGUAGE_SUPER_CHIP ||
               vip_fail(&error, "the experiments are for RCA's interpreter and its near relatives; "
                                "SUPER-CHIP's has a menu of quirks")) &&
              output_open(&output, options_output(options), &error);
    if (ok) {
        quirk quirks[QUIRK_COUNT];
        quirks_find(quirks, base);
        if (strcmp(options_format(options), "json") == 0)
            print_json(quirks, output.file);
        else
            print_table(quirks, output.file);
        ok = output_commit(&output, &error);
    }
    free(base);
    return ok ? EXIT_DONE : report_failure(&error);
}
