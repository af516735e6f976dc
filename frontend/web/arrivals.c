#include "frontend/web/arrivals.h"

#include <stdlib.h>

#include "frontend/host/firmware_store.h"
#include "frontend/host/input_file.h"
#include "frontend/host/report.h"
#include "frontend/web/trial.h"

enum { MOST_TRIED = 64 }; /* among more, the user chooses at once */

typedef LIST_OF(const char *) path_list;

/* An interpreter with a program behind it is a program, but a monitor may repeat in its ROM. */
static bool is_firmware(const char *path, found_firmware *found) {
    input_file input;
    if (!input_open(&input, path, &(vip_error){0}))
        return false;
    const bool is_known = firmware_in_bytes(input.bytes.items, input.bytes.count, found);
    input_close(&input);
    return is_known &&
           (found->entry->role == FIRMWARE_MONITOR ||
            (firmware_read(path, found->entry->role, found, &(vip_error){0}) && found->entry));
}

static void keep_firmware(session *s, const found_firmware *found) {
    vip_error error;
    if (found->entry->role == FIRMWARE_CHIP8) {
        report(REPORT_NOTE, "the %s is built in already", found->entry->title);
        return;
    }
    if (!firmware_keep(found, &error)) {
        report_failure(&error);
        return;
    }
    report(REPORT_NOTE, "added the %s, for the programs to come", found->entry->title);
    if (found->entry->caveat)
        report(REPORT_WARNING, "%s: %s", found->entry->title, found->entry->caveat);
    const firmware_wait wait = s->wait;
    s->wait = (firmware_wait){0};
    if (!session_use_new_firmware(s, &wait, &error))
        report_failure(&error);
}

/* Leaves those that no other reads: the ones that start, if any does. */
static void keep_main_files(path_list *paths) {
    const size_t count = paths->count;
    program_trial *trials = allocate(count, sizeof *trials);
    bool *is_part = allocate(count, sizeof *is_part);
    for (size_t i = 0; i < count; i++)
        trials[i] = trial_open_file(paths->items[i]);
    /* A listing and its source may read each other, and then the first stays. */
    for (size_t i = 0; i < count; i++)
        for (size_t other = 0; other < count && !is_part[i]; other++)
            is_part[other] |= other != i && trial_has_read(&trials[i], paths->items[other]);
    bool any_starts = false;
    for (size_t i = 0; i < count; i++)
        any_starts |= !is_part[i] && trials[i].session;
    paths->count = 0;
    for (size_t i = 0; i < count; i++) {
        if (!is_part[i] && (trials[i].session || !any_starts))
            paths->items[paths->count++] = paths->items[i];
        trial_free(&trials[i]);
    }
    free(is_part);
    free(trials);
}

/* Such as an include that the last source lacked. */
static bool are_parts_of(const char *program, const path_list *paths) {
    program_trial trial = *program ? trial_open_file(program) : (program_trial){0};
    bool all = true;
    for (size_t i = 0; i < paths->count; i++)
        all &= trial_has_read(&trial, paths->items[i]);
    trial_free(&trial);
    return all;
}

static void hand_over(ui_app *app, const char *path, bool was_asked_for) {
    if (was_asked_for)
        app_take_chosen(app, app->purpose, path);
    else
        app_event(app, &(ui_event){EVENT_DROP, .text = path});
}

static void take_tapes(ui_app *app, const path_list *tapes, bool were_asked_for) {
    const bool adds = were_asked_for ? app->purpose == BROWSE_TO_MEND : app->bench.open;
    if (tapes->count == 1)
        hand_over(app, tapes->items[0], were_asked_for);
    for (size_t i = 0; tapes->count > 1 && i < tapes->count; i++)
        app_take_chosen(app, i > 0 || adds ? BROWSE_TO_MEND : BROWSE_FOR_BENCH, tapes->items[i]);
}

static void take_programs(ui_app *app, path_list *paths, bool were_asked_for) {
    const file_path last = app->session->wanted.path;
    if (are_parts_of(last.text, paths)) {
        app_take_chosen(app, BROWSE_TO_RUN, last.text);
        return;
    }
    if (paths->count > 1 && paths->count <= MOST_TRIED)
        keep_main_files(paths);
    if (paths->count == 1)
        hand_over(app, paths->items[0], were_asked_for);
    else
        app_choose_beside(app, paths->items[0]);
}

void arrivals_take(ui_app *app, const name_list *paths, bool were_asked_for) {
    path_list tapes = {0};
    path_list others = {0};
    app_leave_case(app);
    for (size_t i = 0; i < paths->count; i++) {
        const char *path = paths->items[i];
        found_firmware found;
        if (app->host.files.is_tape(path))
            LIST_ADD(tapes, path);
        else if (is_firmware(path, &found))
            keep_firmware(app->session, &found);
        else
            LIST_ADD(others, path);
    }
    if (tapes.count + others.count > 0)
        app->session->wait = (firmware_wait){0};
    if (tapes.count > 0 && others.count > 0)
        app_choose_beside(app, tapes.items[0]);
    else if (others.count > 0)
        take_programs(app, &others, were_asked_for);
    else
        take_tapes(app, &tapes, were_asked_for);
    free(tapes.items);
    free(others.items);
}
