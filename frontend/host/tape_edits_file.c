#include "frontend/host/tape_edits_file.h"

#include <string.h>
#include <unistd.h>

#include "frontend/host/output_file.h"
#include "frontend/host/report.h"
#include "frontend/host/text_file.h"
#include "vip/tape/edits.h"

static void read_at(void *file, uint64_t at, uint8_t *bytes, size_t count) {
    if (pread(fileno(file), bytes, count, (off_t)at) < 0)
        memset(bytes, 0, count);
}

static file_path path_for(FILE *audio) {
    char key[SHA1_TEXT_SIZE];
    edits_key((uint64_t)lseek(fileno(audio), 0, SEEK_END), read_at, audio, key);
    return user_path(USER_DATA, path_format("edits/%s.txt", key).text);
}

char *edits_file_read(FILE *audio) {
    if (access(user_path(USER_DATA, "edits").text, F_OK) != 0)
        return NULL;
    const file_path path = path_for(audio);
    vip_error error;
    const bool exists = access(path.text, F_OK) == 0;
    char *text = exists ? read_text_file(path.text, &error) : NULL;
    if (exists && !text)
        report(REPORT_WARNING, "%s; the tape is read without its edits", error.text);
    return text;
}

bool edits_file_write(FILE *audio, const char *text, vip_error *error) {
    const file_path path = path_for(audio);
    make_folders_for(path.text);
    return write_file(path.text, text, strlen(text), error);
}
