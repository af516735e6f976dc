/* `cosmac firmware list`, `add` and `fetch` */
#include <poll.h>
#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/host/firmware_fetcher.h"
#include "frontend/host/firmware_store.h"

enum { POLL_MS = 2 };

static void note_origin(void *context, const found_firmware *found) {
    file_path *origin = (file_path *)context + (found->entry - firmware_catalogue);
    if (!origin->text[0])
        *origin = found->origin;
}

exit_status command_firmware_list(const cli_options *options) {
    (void)options;
    file_path *origins = allocate(firmware_catalogue_size, sizeof *origins);
    origins[firmware_best(FIRMWARE_CHIP8) - firmware_catalogue] = path_format("built in");
    user_firmware.visit_all(NULL, note_origin, origins);
    printf("%-30s %6s  %-10s %s\n", "Image", "Bytes", "SHA-1", "Where");
    for (size_t i = 0; i < firmware_catalogue_size; i++) {
        const firmware_entry *entry = &firmware_catalogue[i];
        if (origins[i].text[0] || !entry->caveat)
            print_line(stdout, "%-30s %6zu  %.8s   %s", entry->title, entry->size, entry->sha1,
                       origins[i].text[0] ? origins[i].text : "missing");
    }
    free(origins);
    found_firmware monitor;
    vip_error error;
    if (!firmware_choose_monitor(NULL, &monitor, &error))
        return report_failure(&error);
    print_line(stdout, "%s", "");
    print_line(stdout, "Monitor in use: %s (%s)", monitor.title, monitor.origin.text);
    print_line(stdout, "Your folder:    %s", user_path(USER_DATA, "firmware").text);
    firmware_fetch fetch;
    user_fetcher.plan(&fetch);
    if (fetch.count > 0)
        print_line(stdout, "To download %zu more image%s: cosmac firmware fetch", fetch.count,
                   plural(fetch.count));
    return EXIT_DONE;
}

typedef struct {
    size_t found;
    bool failed;
} adding;

static void add(void *context, const found_firmware *found) {
    adding *progress = context;
    const firmware_entry *entry = found->entry;
    progress->found++;
    if (entry->role == FIRMWARE_CHIP8) {
        report(REPORT_NOTE, "the %s is built in already", entry->title);
        return;
    }
    vip_error error;
    if (!firmware_keep(found, &error)) {
        report_failure(&error);
        progress->failed = true;
        return;
    }
    report(REPORT_NOTE, "added the %s as %s", entry->title, firmware_kept_path(entry).text);
    if (entry->caveat)
        report(REPORT_WARNING, "%s: %s", entry->title, entry->caveat);
}

exit_status command_firmware_add(const cli_options *options) {
    adding progress = {0};
    vip_error error;
    if (!firmware_visit_file(options->file, add, &progress, &error))
        return report_failure(&error);
    if (progress.found == 0)
        report(REPORT_ERROR,
               "%s: it holds no firmware that cosmac knows. --monitor FILE and "
               "--interpreter FILE run any image",
               options->file);
    return progress.found && !progress.failed ? EXIT_DONE : EXIT_FAILED;
}

static void report_item(const fetch_item *item) {
    const firmware_entry *entry = item->entry;
    if (item->state == FETCH_KEPT)
        report(REPORT_NOTE, "added the %s as %s (SHA-1 verified)", entry->title,
               firmware_kept_path(entry).text);
    else if (item->state == FETCH_FAILED)
        report(REPORT_ERROR, "%s (%s): %s", entry->title, firmware_published_name(entry),
               item->error.text);
}

exit_status command_firmware_fetch(const cli_options *options) {
    firmware_fetch fetch;
    user_fetcher.plan(&fetch);
    if (option_given(options, OPTION_FROM))
        fetch.source = path_format("%s", options->text[OPTION_FROM]);
    if (fetch.count == 0) {
        report(REPORT_NOTE, "nothing to fetch: every ROM and interpreter is at hand already");
        return EXIT_DONE;
    }
    report(REPORT_NOTE, "fetching %zu image%s from %s", fetch.count, plural(fetch.count),
           fetch.source.text);
    for (size_t told = 0; told < fetch.count; poll(NULL, 0, POLL_MS))
        for (user_fetcher.step(&fetch); told < fetch.done; told++)
            report_item(&fetch.items[told]);
    const size_t lacking = fetch.count - fetch_kept(&fetch);
    if (lacking > 0)
        report(REPORT_ERROR,
               "%zu of %zu could not be fetched from %s. --from URL names another source, and "
               "'cosmac firmware add FILE' takes your own copy",
               lacking, fetch.count, fetch.source.text);
    return lacking > 0 ? EXIT_FAILED : EXIT_DONE;
}
