#include "frontend/host/window_files.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/host/input_file.h"
#include "frontend/host/png_file.h"
#include "frontend/host/recent_files.h"
#include "frontend/host/settings_file.h"
#include "frontend/host/slots.h"
#include "frontend/host/tape_file.h"

enum { MOST_ENTRIES = 5000 };

static bool open_file(void *context, const char *path, bool for_deck) {
    vip_error error;
    const bool ok = for_deck ? desk_insert_tape(context, path, &error)
                             : desk_open(context, path, (read_request){0}, &error);
    if (!ok)
        report_failure(&error);
    else if (!for_deck)
        recent_files_add(path);
    return ok;
}

static void announce(bool ok, const vip_error *error, const char *what, const char *where) {
    if (ok)
        report(REPORT_NOTE, "%s %s", what, where);
    else
        report_failure(error);
}

static const struct {
    const char *extension;
    const char *recording; /* what to call it, if it is one */
    capture_kind capture;
} keepsakes[] = {[KEEP_STATE] = {.extension = ".state"},
                 [KEEP_SCREENSHOT] = {.extension = ".png"},
                 [KEEP_GIF] = {".gif", "the GIF", CAPTURE_GIF},
                 [KEEP_AUDIO] = {".wav", "the sound recording", CAPTURE_SOUND},
                 [KEEP_INPUT] = {".replay", "the input recording", CAPTURE_INPUT}};

static bool is_keeping(void *context, keepsake what) {
    return keepsakes[what].recording && desk_is_capturing(context, keepsakes[what].capture);
}

/* Under the program's name, in the current folder. */
static void keep(void *context, keepsake what) {
    desk *d = context;
    const capture_kind capture = keepsakes[what].capture;
    const char *name = path_name(d->session->program->name.text);
    const file_path path = path_unused(path_without_extension(name, path_extension(name)).text,
                                       keepsakes[what].extension);
    vip_error error;
    if (is_keeping(d, what))
        announce(desk_stop_capture(d, capture, &error), &error, "finished",
                 keepsakes[what].recording);
    else if (keepsakes[what].recording)
        announce(desk_start_capture(d, capture, path.text, &error), &error, "recording to",
                 path.text);
    else if (what == KEEP_STATE)
        announce(desk_save_state(d, path.text, &error), &error, "saved as", path.text);
    else
        announce(write_screenshot(path.text, session_machine(d->session), &error), &error,
                 "saved as", path.text);
}

static void save_slot(void *context, uint32_t number) {
    const session *s = ((desk *)context)->session;
    const file_path path = slot_for_saving(&s->key, number);
    vip_error error;
    make_folders_for(path.text);
    announce(desk_save_state(context, path.text, &error), &error, "saved in slot",
             path_format("%u", number).text);
}

static void load_slot(void *context, uint32_t number) {
    const session *s = ((desk *)context)->session;
    const found_slot slot = slot_for_loading(&s->key, s->program->name.text, number);
    vip_error error;
    if (slot.content == SLOT_EMPTY)
        report(REPORT_NOTE, "slot %u is empty", number);
    else if (!desk_load_state(context, slot.path.text, &error))
        report_failure(&error);
    else if (slot.content == SLOT_BY_NAME)
        report(REPORT_WARNING,
               "slot %u is an older one, kept by name alone, so it may be from another %s; "
               "saving leaves it as it is",
               number, path_name(s->program->name.text));
}

static void preview_slot(void *context, uint32_t number, slot_preview *preview) {
    const session *s = ((desk *)context)->session;
    const found_slot slot = slot_for_loading(&s->key, s->program->name.text, number);
    if (slot.content == SLOT_EMPTY)
        return;
    preview->is_used = true;
    slot_date(&slot, preview->date, sizeof preview->date);
    preview->has_picture = slot_picture(&slot, &preview->picture);
    preview->remark = !preview->has_picture          ? "unreadable"
                      : slot.content == SLOT_BY_NAME ? "older, by name"
                                                     : NULL;
}

static bool open_tape(const char *path, tape_source *source) {
    vip_error error;
    if (!tape_file_open(path, source, &error)) {
        report_failure(&error);
        return false;
    }
    recent_files_add(path);
    return true;
}

static uint64_t stamp_of(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return 0;
#ifdef __APPLE__
    const struct timespec time = status.st_mtimespec;
#else
    const struct timespec time = status.st_mtim;
#endif
    const uint64_t parts[] = {(uint64_t)time.tv_sec, (uint64_t)time.tv_nsec,
                              (uint64_t)status.st_size, status.st_ino};
    uint64_t stamp = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        stamp = (stamp + parts[i]) * 0x9E3779B97F4A7C15;
    return stamp ? stamp : 1;
}

static bool is_tape(const char *path) {
    input_file input = {0};
    vip_error unused; /* opening it for real reports the same */
    const bool is_audio = input_open(&input, path, &unused) && input.audio;
    input_close(&input);
    return is_audio;
}

static bool is_archive(const char *path) {
    uint8_t head[4];
    return is_zip(&(byte_list){head, path_read_head(path, head, sizeof head), sizeof head});
}

static bool find_folder(const char *path, file_path *whole) {
    struct stat status;
    file_path resolved;
    const bool is_folder =
        (stat(path, &status) == 0 && S_ISDIR(status.st_mode)) || is_archive(path);
    if (!is_folder || !realpath(path, resolved.text))
        return false;
    *whole = resolved;
    return true;
}

static void add_entry(folder_listing *entries, const char *name, folder_entry entry) {
    text_append(entry.name, sizeof entry.name, "%s", name);
    LIST_ADD(*entries, entry);
}

static void list_archive(folder_listing *entries, const char *path) {
    input_file input;
    vip_error error;
    if (!input_open(&input, path, &error)) {
        report_failure(&error);
        return;
    }
    for (size_t i = 0; input.archive && i < input.archive->members.count; i++)
        add_entry(entries, input.archive->members.items[i].name,
                  (folder_entry){.kind = ENTRY_IN_ARCHIVE});
    input_close(&input);
}

static folder_listing list_entries(const char *path) {
    folder_listing entries = {0};
    if (is_archive(path))
        list_archive(&entries, path);
    name_list names = list_folder(path, MOST_ENTRIES);
    for (size_t i = 0; i < names.count; i++) {
        struct stat status;
        if (stat(path_format("%s/%s", path, names.items[i]).text, &status) == 0 &&
            (S_ISDIR(status.st_mode) || S_ISREG(status.st_mode)))
            add_entry(&entries, names.items[i],
                      (folder_entry){"", S_ISDIR(status.st_mode) ? ENTRY_FOLDER : ENTRY_FILE,
                                     status.st_size});
    }
    names_free(&names);
    return entries;
}

ui_files files_interface(desk *d) {
    return (ui_files){.context = d,
                      .open = open_file,
                      .keep = keep,
                      .is_keeping = is_keeping,
                      .save_slot = save_slot,
                      .load_slot = load_slot,
                      .preview_slot = preview_slot,
                      .open_tape = open_tape,
                      .unused_path = path_unused,
                      .stamp_of = stamp_of,
                      .is_tape = is_tape,
                      .find_folder = find_folder,
                      .list_folder = list_entries,
                      .recent_files = recent_files,
                      .load_settings = settings_load_or_create,
                      .change_settings = settings_store};
}
