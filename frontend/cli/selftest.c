/* `cosmac selftest` */
#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/start.h"
#include "frontend/host/archive_choice.h"
#include "frontend/host/output_file.h"
#include "frontend/host/tape_file.h"
#include "frontend/host/text_file.h"
#include "frontend/reports/selftest_report.h"
#include "vip/selftest/model.h"
#include "vip/selftest/typed.h"

/* A recording of something else adds nothing. */
static bool read_recording(selftest_results *results, const tape_recording *recording,
                           vip_error *error) {
    uint8_t *bytes = allocate(recording->size + 1U, 1);
    tape_recording_values(recording, bytes);
    const uint8_t *page = selftest_find_page(bytes, recording->size);
    bool ok = true;
    for (size_t i = 0; ok && page && i < SELFTEST_PAGE_SIZE; i++) {
        if (tape_byte_is_damaged(&recording->bytes[(size_t)(page - bytes) + i]))
            ok = vip_fail(error, "the results are damaged; record them again, or type them");
    }
    ok = ok && (!page || selftest_read_page(results, page, error));
    free(bytes);
    return ok;
}

/* From program `number`, or with 0 from all that hold results. */
static bool read_recordings(selftest_results *results, const tape_contents *contents,
                            uint64_t number, vip_error *error) {
    const size_t count = contents->recordings.count;
    if (number > count)
        return vip_fail(error, "it has only %zu program%s", count, plural(count));
    for (size_t i = 0; i < count; i++) {
        if ((number && number != i + 1) ||
            read_recording(results, &contents->recordings.items[i], error))
            continue;
        if (count > 1 && !number)
            text_append(error->text, sizeof error->text,
                        " (program %zu of %zu; --program picks one)", i + 1, count);
        return false;
    }
    return true;
}

static bool read_tape(selftest_results *results, const input_file *input, uint64_t number,
                      vip_error *error) {
    const tape_source source = tape_file_source(input);
    tape_contents contents;
    bool ok = tape_source_read(&source, &report_sink, &contents, error);
    if (ok && !read_recordings(results, &contents, number, error)) {
        vip_error_within(error, input->name);
        ok = false;
    }
    tape_contents_free(&contents);
    return ok;
}

/* A dump of memory, or typed figures. */
static bool read_bytes(selftest_results *results, const input_file *input, vip_error *error) {
    const uint8_t *page = selftest_find_page(input->bytes.items, input->bytes.count);
    char *text = page ? NULL : input_text(input);
    const bool ok = page ? selftest_read_page(results, page, error)
                         : !text || selftest_read_typed(results, text, error);
    free(text);
    if (!ok)
        vip_error_within(error, input->name);
    return ok;
}

static bool read_results(selftest_results *results, const cli_options *options, vip_error *error) {
    input_file input;
    if (!input_open_tape(&input, options->file, error))
        return false;
    bool ok = input.audio
                  ? read_tape(results, &input, option_number(options, OPTION_PROGRAM, 0), error)
                  : read_bytes(results, &input, error);
    if (ok && selftest_count(results) == 0)
        ok = vip_fail(error, "%s: it holds no results of the self-test; %s", input.name,
                      input.audio ? "key F writes them to tape, once the tests have run"
                                  : "type each line of the screen, as in 31P 047C 0482 40");
    input_close(&input);
    return ok;
}

exit_status command_selftest(const cli_options *options) {
    vip_error error;
    launch_wishes wishes;
    if (!launch_wishes_parse(&wishes, options, &error))
        return report_usage(options->command, error.text);
    selftest_results machine = {0};
    selftest_results model;
    output_file output;
    if (!read_results(&machine, options, &error) ||
        !selftest_run_model(&model, wishes.boards, &error) ||
        !output_open(&output, options_output(options), &error))
        return report_failure(&error);
    const bool agrees = selftest_report(&machine, &model, output.file);
    if (!output_commit(&output, &error))
        return report_failure(&error);
    return agrees ? EXIT_DONE : EXIT_FAILED;
}
