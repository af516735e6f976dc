#include "frontend/host/firmware_store.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/host/input_file.h"
#include "frontend/host/output_file.h"
#include "frontend/host/tape_file.h"
#include "vip/base/text.h"
#include "vip/hardware/memory.h"
#include "vip/program/hex_text.h"

/* No firmware comes near these. */
enum { MAX_MEMBERS = 256, MAX_MEMBER_SIZE = 128 * 1024 };
enum { MAX_FOLDER_FILES = 512, MAX_FOLDER_FILE_SIZE = 256 * 1024 };

static bool unpack(program_bytes *program, const uint8_t *bytes, size_t size, vip_error *error) {
    char *text = text_decode(bytes, size);
    const bool ok = text ? program_from_hex(program, text, error)
                         : program_from_binary(program, bytes, size, error);
    free(text);
    return ok;
}

typedef struct {
    const char *path;
    firmware_visitor *visit;
    void *context;
    bool unreadable;
    vip_error error;
} search;

static void search_image(const search *s, const uint8_t *bytes, size_t size) {
    const firmware_entry *entry = firmware_recognise(bytes, size);
    found_firmware found;
    if (entry) {
        firmware_fill(&found, entry, bytes, entry->size, s->path);
        s->visit(s->context, &found);
    }
}

static void search_bytes(search *s, const uint8_t *bytes, size_t size) {
    program_bytes *program = allocate(1, sizeof *program);
    s->unreadable = !unpack(program, bytes, size, &s->error);
    if (!s->unreadable)
        search_image(s, program->values + program->start, program->end - program->start);
    free(program);
}

static void take(void *context, const found_firmware *found) {
    *(found_firmware *)context = *found;
}

bool firmware_in_bytes(const uint8_t *bytes, size_t size, found_firmware *found) {
    found->entry = NULL;
    if (size > 0)
        search_bytes(&(search){.path = "", .visit = take, .context = found}, bytes, size);
    return found->entry;
}

file_path firmware_kept_path(const firmware_entry *entry) {
    return user_path(USER_DATA, path_format("firmware/%s.bin", entry->name).text);
}

bool firmware_keep(const found_firmware *found, vip_error *error) {
    const file_path path = firmware_kept_path(found->entry);
    make_folders_for(path.text);
    return write_file(path.text, found->bytes, found->size, error);
}

static bool search_tape(const search *s, const input_file *input, vip_error *error) {
    tape_contents contents;
    const bool ok = tape_file_scan(input, NULL, &contents, error);
    for (size_t i = 0; ok && i < contents.recordings.count; i++) {
        uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
        tape_recording_values(&contents.recordings.items[i], values);
        search_image(s, values, contents.recordings.items[i].size);
    }
    tape_contents_free(&contents);
    return ok;
}

static bool search_archive(search *s, const input_file *input) {
    const size_t count = input->archive->members.count;
    if (count > MAX_MEMBERS)
        return vip_fail(&s->error, "it has more than the limit of %d members", MAX_MEMBERS);
    size_t too_large = 0;
    for (size_t i = 0; i < count; i++) {
        input_file member;
        if (input->archive->members.items[i].size > MAX_MEMBER_SIZE) {
            too_large++;
        } else if (input_open_member(&member, input, i, &s->error)) {
            if (!member.audio)
                search_bytes(s, member.bytes.items, member.bytes.count);
            input_close(&member);
        }
    }
    return too_large == 0 || too_large < count ||
           vip_fail(&s->error, "each of its members is larger than the limit of %d KB",
                    MAX_MEMBER_SIZE / 1024);
}

static bool search_input(const input_file *input, firmware_visitor *visit, void *context,
                         vip_error *error) {
    search s = {.path = input->name, .visit = visit, .context = context};
    if (input->audio)
        return search_tape(&s, input, error);
    if (input->archive)
        s.unreadable = !search_archive(&s, input);
    else
        search_bytes(&s, input->bytes.items, input->bytes.count);
    return !s.unreadable || vip_fail(error, "%s: %s", input->name, s.error.text);
}

bool firmware_visit_file(const char *path, firmware_visitor *visit, void *context,
                         vip_error *error) {
    input_file input;
    const bool ok = input_open(&input, path, error) && search_input(&input, visit, context, error);
    input_close(&input);
    return ok;
}

static void visit_folder(const char *folder, firmware_visitor *visit, void *context) {
    name_list names = list_folder(folder, MAX_FOLDER_FILES);
    for (size_t i = 0; i < names.count; i++) {
        const file_path path = path_format("%s/%s", folder, names.items[i]);
        struct stat status;
        vip_error ignored; /* a folder may hold other things too */
        if (stat(path.text, &status) == 0 && S_ISREG(status.st_mode) &&
            status.st_size <= MAX_FOLDER_FILE_SIZE)
            firmware_visit_file(path.text, visit, context, &ignored);
    }
    names_free(&names);
}

static name_list firmware_folders(void) {
    name_list folders = {0};
    for (const char *list = getenv("COSMAC_FIRMWARE"); list && *list;) {
        const size_t length = strcspn(list, ":");
        if (length > 0)
            LIST_ADD(folders, text_copy(path_format("%.*s", (int)length, list).text));
        list += length + (list[length] == ':');
    }
    LIST_ADD(folders, text_copy(user_path(USER_DATA, "firmware").text));
    return folders;
}

static void visit_all(void *unused, firmware_visitor *visit, void *context) {
    (void)unused;
    name_list folders = firmware_folders();
    for (size_t i = 0; i < folders.count; i++)
        visit_folder(folders.items[i], visit, context);
    names_free(&folders);
}

static bool find_named(void *unused, const char *name, found_firmware *found, vip_error *error) {
    (void)unused;
    name_list folders = firmware_folders();
    bool ok = false;
    for (size_t i = 0; i < folders.count && !ok; i++)
        ok = firmware_read(path_format("%s/%s", folders.items[i], name).text, FIRMWARE_CHIP8, found,
                           error);
    names_free(&folders);
    return ok || vip_fail(error, "Give your copy with --interpreter FILE, or keep it as %s",
                          user_path(USER_DATA, path_format("firmware/%s", name).text).text);
}

const firmware_shelf user_firmware = {visit_all, find_named, NULL};

static bool read_plain(const input_file *input, found_firmware *found, vip_error *error) {
    program_bytes *program = allocate(1, sizeof *program);
    bool ok = unpack(program, input->bytes.items, input->bytes.count, error);
    const uint8_t *bytes = program->values + program->start;
    const size_t size = program->end - program->start;
    if (ok && size > FIRMWARE_MAX_SIZE)
        ok = vip_fail(error, "it is too large for firmware: %zu bytes", size);
    if (ok) {
        const firmware_entry *entry = firmware_recognise(bytes, size);
        firmware_fill(found, entry && entry->size == size ? entry : NULL, bytes, size, input->name);
    } else {
        vip_error_within(error, input->name);
    }
    free(program);
    return ok;
}

bool firmware_read(const char *path, firmware_role role, found_firmware *found, vip_error *error) {
    input_file input;
    found->entry = NULL;
    if (!input_open(&input, path, error))
        return false;
    const bool is_container = input.audio || input.archive;
    const bool ok = is_container ? search_input(&input, firmware_keep_best,
                                                &(wanted_firmware){role, found}, error)
                                 : read_plain(&input, found, error);
    input_close(&input);
    return ok && (!is_container || found->entry ||
                  vip_fail(error, "%s: it holds no %s", path, firmware_best(role)->title));
}

bool firmware_choose_monitor(const char *choice, found_firmware *found, vip_error *error) {
    if (choice ? strcmp(choice, "open") == 0
               : !firmware_find(&user_firmware, FIRMWARE_MONITOR, found, error))
        firmware_open_monitor(found);
    else if (choice && !firmware_read(choice, FIRMWARE_MONITOR, found, error))
        return false;
    if (found->size > VIP_MAX_MONITOR)
        return vip_fail(error, "%s: a monitor has at most %d bytes, and this has %zu", choice,
                        VIP_MAX_MONITOR, found->size);
    while (found->size & (found->size - 1)) /* a ROM's size is a power of two */
        found->bytes[found->size++] = VIP_UNDRIVEN;
    return true;
}
