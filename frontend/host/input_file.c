#include "frontend/host/input_file.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontend/host/audio_format.h"
#include "frontend/host/report.h"
#include "vip/program/text.h"
#include "vip/state/state.h"

enum { MEGABYTE = 1 << 20, BLOCK = 1 << 16 };

static bool read_up_to(FILE *file, byte_list *bytes, size_t limit, vip_error *error) {
    while (bytes->count < limit && !feof(file)) {
        LIST_RESERVE(*bytes, bytes->count + BLOCK);
        bytes->count += fread(bytes->items + bytes->count, 1, BLOCK, file);
        if (ferror(file))
            return vip_fail(error, "%s", errno == EISDIR ? "it is a folder" : strerror(errno));
    }
    return true;
}

/* Decoders seek, so audio from a pipe goes to a temporary file first. */
static bool spool(FILE *pipe, input_file *input, vip_error *error) {
    input->audio = tmpfile();
    for (uint64_t total = 0; input->bytes.count > 0;) {
        if ((total += input->bytes.count) > (uint64_t)INPUT_MAX_PIPED_AUDIO_MB * MEGABYTE)
            return vip_fail(error, "piped audio is limited to %d MB", INPUT_MAX_PIPED_AUDIO_MB);
        if (!input->audio || !fwrite(input->bytes.items, input->bytes.count, 1, input->audio) ||
            fflush(input->audio) != 0)
            return vip_fail(error, "cannot make a temporary copy: %s", strerror(errno));
        input->bytes.count = 0;
        if (!read_up_to(pipe, &input->bytes, BLOCK, error))
            return false;
    }
    return true;
}

static bool read_input(input_file *input, FILE *file, bool audio_wanted, vip_error *error) {
    if (!read_up_to(file, &input->bytes, BLOCK, error))
        return false;
    struct stat status;
    const bool regular = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
    if (audio_wanted && is_audio(&input->bytes)) {
        if (!regular || file == stdin)
            return spool(file, input, error);
        input->audio = file;
        return true;
    }
    const int megabytes =
        is_saved_state(input->bytes.items, input->bytes.count) ? INPUT_MAX_STATE_MB : INPUT_MAX_MB;
    const size_t limit = (size_t)megabytes * MEGABYTE;
    const bool known_too_large = regular && (uint64_t)status.st_size > limit;
    if (!known_too_large && !read_up_to(file, &input->bytes, limit + 1, error))
        return false;
    return (!known_too_large && input->bytes.count <= limit) ||
           vip_fail(error, "it is too large: the limit is %d MB, except for audio", megabytes);
}

static bool open_any(input_file *input, const char *path, bool audio_wanted, vip_error *error) {
    const bool piped = strcmp(path, "-") == 0;
    *input = (input_file){.name = piped ? "standard input" : path};
    FILE *file = piped ? stdin : fopen(path, "rb");
    const bool ok = file ? read_input(input, file, audio_wanted, error)
                         : vip_fail(error, "%s", strerror(errno));
    if (file && !piped && file != input->audio)
        fclose(file);
    if (!ok) {
        vip_error_within(error, input->name);
        input_close(input);
    }
    return ok;
}

bool input_open(input_file *input, const char *path, vip_error *error) {
    if (!open_any(input, path, true, error))
        return false;
    if (input->audio || input->bytes.count > 0)
        return true;
    input_close(input);
    return vip_fail(error, "%s: it is empty", input->name);
}

void input_close(input_file *input) {
    if (input->audio)
        fclose(input->audio);
    free(input->bytes.items);
    *input = (input_file){.name = input->name};
}

/* NULL if the system lacks the code page, or the guess does not hold. */
static char *decode_code_page(const char *code_page, uint8_t *bytes, size_t size) {
    iconv_t converter = iconv_open("UTF-8", code_page);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t room = 3 * size; /* UTF-8 takes at most three bytes for one */
    char *converted = allocate(room, 1);
    char *in = (char *)bytes;
    char *out = converted;
    const bool ok = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
    iconv_close(converter);
    char *text = ok ? text_decode((uint8_t *)converted, (size_t)(out - converted)) : NULL;
    free(converted);
    return text;
}

char *input_text(const input_file *input) {
    const byte_list *bytes = &input->bytes;
    const text_survey survey = survey_text(bytes->items, bytes->count);
    char *text = survey.verdict != TEXT_NO && survey.encoding > ENCODING_WESTERN
                     ? decode_code_page(code_page_name(survey.encoding),
                                        bytes->items + survey.start, survey.end - survey.start)
                     : NULL;
    return text ? text : text_decode(bytes->items, bytes->count);
}

char *read_text_file(const char *path, vip_error *error) {
    input_file input;
    if (!open_any(&input, path, false, error))
        return NULL;
    char *text = input_text(&input);
    const char *code_page =
        code_page_name(survey_text(input.bytes.items, input.bytes.count).encoding);
    if (text && code_page)
        report(REPORT_WARNING,
               "%s is not Unicode, and is read as %s; if its letters come out wrong, save it as "
               "UTF-8",
               input.name, code_page);
    input_close(&input);
    if (!text)
        vip_error_set(error, "%s: it is not a text file", input.name);
    return text;
}
