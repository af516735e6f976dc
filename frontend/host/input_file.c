#include "frontend/host/input_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/host/gzip_file.h"
#include "vip/history/state.h"
#include "vip/program/audio_format.h"
#include "vip/session/program_file.h"

enum { MEGABYTE = 1 << 20 };

/* What may be done with a stream other than reading it whole. */
enum { KEEP_AUDIO = 1, KEEP_ARCHIVE = 2, UNPACK_GZIP = 4 };

static bool read_block(void *file, uint8_t *block, size_t *count, vip_error *error) {
    *count = feof((FILE *)file) ? 0 : fread(block, 1, STREAM_BLOCK, file);
    return !ferror((FILE *)file) ||
           vip_fail(error, "%s", errno == EISDIR ? "it is a folder" : strerror(errno));
}

/* Decoders seek, so what comes from a pipe or an archive goes to a temporary file first. */
static bool spool(byte_stream stream, byte_list *bytes, FILE *copy, vip_error *error) {
    for (uint64_t total = 0; bytes->count > 0;) {
        if ((total += bytes->count) > (uint64_t)INPUT_MAX_PIPED_AUDIO_MB * MEGABYTE)
            return vip_fail(error, "piped or packed audio is limited to %d MB",
                            INPUT_MAX_PIPED_AUDIO_MB);
        if (!copy || !fwrite(bytes->items, bytes->count, 1, copy) || fflush(copy) != 0)
            return vip_fail(error, "cannot make a temporary copy: %s", strerror(errno));
        bytes->count = 0;
        if (!stream_read_up_to(stream, bytes, STREAM_BLOCK, error))
            return false;
    }
    return true;
}

static bool keep_on_disk(input_file *input, byte_stream stream, FILE **seekable, vip_error *error) {
    const bool is_archive = is_zip(&input->bytes);
    FILE *file = *seekable ? *seekable : tmpfile();
    const bool ok = *seekable || spool(stream, &input->bytes, file, error);
    *seekable = NULL;
    input->bytes.count = 0;
    if (ok && is_archive)
        return (input->archive = zip_open(file, error)) != NULL;
    input->audio = file;
    return ok;
}

static bool read_whole(input_file *input, byte_stream stream, vip_error *error) {
    const int megabytes =
        is_saved_state(input->bytes.items, input->bytes.count) ? STATE_MAX_MB : PROGRAM_MAX_MB;
    const size_t limit = (size_t)megabytes * MEGABYTE;
    return stream_read_up_to(stream, &input->bytes, limit + 1, error) &&
           (input->bytes.count <= limit ||
            vip_fail(error, "it is too large: the limit is %d MB, except for audio", megabytes));
}

/* `*seekable` is the stream's file, if it is a regular one, and is NULL afterwards if it is kept.
 */
static bool take(input_file *input, byte_stream stream, FILE **seekable, uint32_t allowed,
                 vip_error *error) {
    if (!stream_read_up_to(stream, &input->bytes, AUDIO_HEAD_BYTES, error))
        return false;
    if ((allowed & UNPACK_GZIP) && is_gzip(&input->bytes)) {
        gzip_reader *gzip = gzip_open(stream, &input->bytes);
        const bool ok =
            take(input, gzip_stream(gzip), &(FILE *){NULL}, allowed & KEEP_AUDIO, error);
        gzip_close(gzip);
        return ok;
    }
    if (is_zip(&input->bytes) ? allowed & KEEP_ARCHIVE
                              : (allowed & KEEP_AUDIO) && is_audio(&input->bytes))
        return keep_on_disk(input, stream, seekable, error);
    return read_whole(input, stream, error);
}

static bool take_member(input_file *input, zip_archive *archive, size_t index, uint32_t allowed,
                        vip_error *error) {
    byte_stream stream;
    return zip_read_member(archive, index, &stream, error) &&
           take(input, stream, &(FILE *){NULL}, allowed & KEEP_AUDIO, error);
}

static bool take_file(input_file *input, const char *path, uint32_t allowed, vip_error *error) {
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!file)
        return vip_fail(error, "%s", strerror(errno));
    struct stat status;
    const bool regular =
        file != stdin && fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
    FILE *seekable = regular ? file : NULL;
    const bool ok = take(input, (byte_stream){read_block, file}, &seekable, allowed, error);
    if (file != stdin && (seekable || !regular))
        fclose(file);
    return ok;
}

static bool take_path(input_file *input, const char *path, uint32_t allowed, vip_error *error) {
    const file_path container = path_container(path);
    if (!container.text[0])
        return take_file(input, path, allowed, error);
    input_file outer = {0};
    bool ok =
        take_file(&outer, container.text, KEEP_ARCHIVE, error) &&
        (outer.archive || vip_fail(error, "%.200s is no folder or zip archive", container.text));
    const char *wanted = path + strlen(container.text) + 1;
    size_t index = 0;
    while (ok && index < outer.archive->members.count &&
           strcmp(outer.archive->members.items[index].name, wanted) != 0)
        index++;
    ok = ok && (index < outer.archive->members.count
                    ? take_member(input, outer.archive, index, allowed, error)
                    : vip_fail(error, "there is no such file in the zip archive"));
    input_close(&outer);
    return ok;
}

static bool finish_opening(input_file *input, bool ok, bool may_be_empty, vip_error *error) {
    if (ok && (may_be_empty || input->audio || input->archive || input->bytes.count > 0))
        return true;
    if (ok)
        vip_error_set(error, "it is empty");
    vip_error_within(error, input->name);
    input_close(input);
    return false;
}

static bool open_path(input_file *input, const char *path, uint32_t allowed, vip_error *error) {
    *input = (input_file){.name = strcmp(path, "-") == 0 ? "standard input" : path};
    return finish_opening(input, take_path(input, path, allowed, error), !(allowed & KEEP_AUDIO),
                          error);
}

bool input_open(input_file *input, const char *path, vip_error *error) {
    return open_path(input, path, KEEP_AUDIO | KEEP_ARCHIVE | UNPACK_GZIP, error);
}

bool input_open_whole(input_file *input, const char *path, vip_error *error) {
    return open_path(input, path, UNPACK_GZIP, error);
}

bool input_open_raw(input_file *input, const char *path, vip_error *error) {
    return open_path(input, path, 0, error);
}

bool input_open_member(input_file *member, const input_file *archive, size_t index,
                       vip_error *error) {
    const char *name = archive->archive->members.items[index].name;
    *member = (input_file){.member_name = path_format("%s/%s", archive->name, name)};
    member->name = member->member_name.text;
    return finish_opening(member, take_member(member, archive->archive, index, KEEP_AUDIO, error),
                          false, error);
}

bool input_member_is_audio(const input_file *archive, size_t index) {
    byte_stream stream;
    byte_list head = {0};
    vip_error unused; /* opening it says the same */
    const bool audio = zip_read_member(archive->archive, index, &stream, &unused) &&
                       stream_read_up_to(stream, &head, AUDIO_HEAD_BYTES, &unused) &&
                       is_audio(&head);
    free(head.items);
    return audio;
}

void input_close(input_file *input) {
    if (input->audio)
        fclose(input->audio);
    if (input->archive)
        zip_close(input->archive);
    free(input->bytes.items);
    input->audio = NULL;
    input->archive = NULL;
    input->bytes = (byte_list){0};
}
