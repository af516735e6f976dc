#include "frontend/host/file_services.h"

#include <stdlib.h>
#include <unistd.h>

#include "frontend/host/audio/writer.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/output_file.h"
#include "frontend/host/overwrite_guard.h"
#include "frontend/host/report.h"
#include "frontend/host/text_file.h"

static LIST_OF(output_file) open_files;
static source_wishes wishes;

/* Source must not make us wait on a device, nor lose a file that it includes. */
static bool may_include(const char *path, vip_error *error) {
    if (!path_holds_data(path) && !path_container(path).text[0])
        return vip_fail(error, "there is no such file, or it is empty");
    guard_spare(path, FILE_INCLUDED, "an included file");
    return true;
}

static char *read_text(void *context, const char *path, bool is_included, vip_error *error) {
    (void)context;
    return !is_included || may_include(path, error) ? read_text_file(path, error) : NULL;
}

static bool read_binary(void *context, const char *path, byte_list *bytes, vip_error *error) {
    (void)context;
    input_file input;
    if (!may_include(path, error) || !input_open_raw(&input, path, error))
        return false;
    *bytes = input.bytes;
    input.bytes = (byte_list){0};
    input_close(&input);
    return true;
}

static bool has_file(void *context, const char *path) {
    (void)context;
    if (!path_container(path).text[0])
        return access(path, F_OK) == 0;
    input_file member;
    vip_error unused;
    const bool is_there = input_open_raw(&member, path, &unused);
    input_close(&member);
    return is_there;
}

static FILE *create_file(void *context, const char *path, vip_error *error) {
    (void)context;
    output_file output;
    if (!output_open(&output, path, error))
        return NULL;
    LIST_ADD(open_files, output);
    return output.file;
}

static bool finish_file(void *context, FILE *file, vip_error *error) {
    (void)context;
    output_file *output = open_files.items;
    while (output->file != file)
        output++;
    const bool ok = output_commit(output, error);
    *output = open_files.items[--open_files.count];
    return ok;
}

static bool try_writing(const char *path, const tape_signal *signal) {
    vip_error error;
    if (!write_tape(path, signal, &error)) {
        report_failure(&error);
        return false;
    }
    return true;
}

static bool store_tape(void *context, const tape_signal *signal, file_path *path) {
    (void)context;
    if (path->text[0])
        return try_writing(path->text, signal);
    const char *temporary = getenv("TMPDIR");
    const file_path stems[] = {path_format("vip-save"), user_path(USER_DATA, "tapes/vip-save"),
                               path_format("%s/vip-save", temporary ? temporary : "/tmp")};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        make_folders_for(stems[i].text);
        *path = path_unused(stems[i].text, ".wav");
        if (try_writing(path->text, signal))
            return true;
    }
    return false;
}

void file_services_set_source_wishes(source_wishes source) {
    wishes = source;
}

session_host file_services(void) {
    return (session_host){.messages = report_sink,
                          .firmware = user_firmware,
                          .source = wishes,
                          .read_text = read_text,
                          .read_binary = read_binary,
                          .has_file = has_file,
                          .create_file = create_file,
                          .finish_file = finish_file,
                          .store_tape = store_tape};
}
