#include "frontend/host/side_files.h"

#include <stdlib.h>

#include "frontend/host/archive_choice.h"
#include "frontend/host/report.h"

static bool add_capture(side_files *side, const char *path, const tape_observer *observer,
                        vip_error *error) {
    input_file input;
    if (!input_open_tape(&input, path, error))
        return false;
    const size_t index = side->count++;
    tape_capture *capture = &side->captures[index];
    side->names[index] = path;
    const bool ok =
        tape_file_examine(&input, observer, &capture->contents, &side->unread[index], error);
    const tape_source source = tape_file_source(&input);
    if (ok)
        capture->edits = tape_source_edits(&source, &report_sink);
    input_close(&input);
    return ok;
}

/* A capture that was given twice would outvote another. */
static bool is_repeated(const side_files *side, const char *path) {
    for (size_t i = 0; i < side->count; i++)
        if (paths_are_same_file(path, side->names[i])) {
            report(REPORT_WARNING, "%s is given twice, and counts once", path);
            return true;
        }
    return false;
}

size_t side_files_shared(const side_files *side, size_t capture) {
    const uint32_t bit = 1U << capture;
    size_t shared = 0;
    for (size_t i = 0; i < side->contents.recordings.count; i++) {
        const uint32_t captures = side->contents.recordings.items[i].captures;
        shared += (captures & bit) && captures != bit;
    }
    return shared;
}

/* If none shares anything, it is the later ones that are said to be strangers. */
static void warn_of_strangers(const side_files *side) {
    bool any_shares = false;
    for (size_t i = 0; i < side->count; i++)
        any_shares |= side_files_shared(side, i) > 0;
    bool has_usable = false;
    for (size_t i = 0; i < side->count; i++) {
        const bool is_empty = side->captures[i].contents.recordings.count == 0;
        if (is_empty)
            report(REPORT_WARNING, "%s: no VIP program was found in this capture", side->names[i]);
        else if (side_files_shared(side, i) == 0 && (any_shares || has_usable))
            report(REPORT_WARNING,
                   "%s shares no program with the other captures, so nothing is repaired from it; "
                   "is it of another tape?",
                   side->names[i]);
        has_usable |= !is_empty;
    }
}

bool side_files_read(side_files *side, const name_list *paths, const tape_observer *observer,
                     vip_error *error) {
    *side = (side_files){0};
    if (paths->count > SIDE_MAX_CAPTURES)
        return vip_fail(error, "that is more than the limit of %d captures of one tape",
                        SIDE_MAX_CAPTURES);
    for (size_t i = 0; i < paths->count; i++)
        if (!is_repeated(side, paths->items[i]) &&
            !add_capture(side, paths->items[i], i == 0 ? observer : NULL, error))
            return false;
    side->contents = side_assemble(side->captures, side->count);
    if (side->count > 1)
        warn_of_strangers(side);
    return true;
}

void side_files_free(side_files *side) {
    for (size_t i = 0; i < side->count; i++) {
        capture_free(&side->captures[i]);
        free(side->unread[i].items);
    }
    tape_contents_free(&side->contents);
}

capture_numbers side_files_holding(const tape_recording *program) {
    capture_numbers numbers = {"capture"};
    const char *before = program->captures & (program->captures - 1) ? "s " : " ";
    for (uint32_t i = 0; i < SIDE_MAX_CAPTURES; i++)
        if (program->captures >> i & 1) {
            text_append(numbers.text, sizeof numbers.text, "%s%u", before, i + 1);
            before = ", ";
        }
    return numbers;
}
