#include "frontend/host/output_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontend/host/temporaries.h"

static name_list included_files;

static bool is_included(const char *path) {
    for (size_t i = 0; i < included_files.count; i++)
        if (paths_are_same_file(path, included_files.items[i]))
            return true;
    return false;
}

void output_spare_included(const char *path) {
    if (!is_included(path))
        LIST_ADD(included_files, text_copy(path));
}

static mode_t new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(output_file *output, mode_t mode) {
    /* A symbolic link stays, and the file that it points to is replaced. */
    if (!realpath(output->name.text, output->target.text))
        output->target = output->name;
    file_path pattern = path_format("%s/.cosmac-XXXXXX", path_folder(output->target.text).text);
    const int descriptor = mkstemp(pattern.text);
    if (descriptor < 0)
        return NULL;
    output->temporary = pattern;
    temporaries_note(pattern.text);
    fchmod(descriptor, mode);
    return fdopen(descriptor, "w+b");
}

bool output_open(output_file *output, const char *path, vip_error *error) {
    const bool piped = strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
    *output = (output_file){.name = path_format("%s", piped ? "standard output" : path)};
    if (is_included(path))
        return output_fail(output, "the source includes it", error);
    struct stat status;
    if (piped)
        output->file = stdout;
    else if (stat(path, &status) != 0)
        output->file = errno == ENOENT ? open_temporary(output, new_file_mode()) : NULL;
    else if (!S_ISREG(status.st_mode))
        output->file = fopen(path, "wb");
    else if (access(path, W_OK) == 0)
        output->file = open_temporary(output, status.st_mode & 0777);
    return output->file || output_fail(output, strerror(errno), error);
}

void output_abandon(output_file *output) {
    if (output->file == stdout)
        clearerr(stdout); /* it has been reported */
    else if (output->file)
        fclose(output->file);
    output->file = NULL;
    if (output->temporary.text[0])
        unlink(output->temporary.text);
    output->temporary.text[0] = '\0';
}

bool output_fail(output_file *output, const char *reason, vip_error *error) {
    vip_error_set(error, "cannot write %.300s: %s", output->name.text, reason);
    output_abandon(output);
    return false;
}

bool output_commit(output_file *output, vip_error *error) {
    FILE *file = output->file;
    const bool replacing = output->temporary.text[0];
    if (fflush(file) != 0 || ferror(file) ||
        (replacing && fsync(fileno(file)) != 0 && errno != EINVAL))
        return output_fail(output, strerror(errno), error);
    output->file = NULL;
    if ((file != stdout && fclose(file) != 0) ||
        (replacing && rename(output->temporary.text, output->target.text) != 0))
        return output_fail(output, strerror(errno), error);
    output->temporary.text[0] = '\0';
    return true;
}

bool output_is_possible(const char *path, vip_error *error) {
    struct stat status;
    output_file trial;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode))
        return true;
    if (!output_open(&trial, path, error))
        return false;
    output_abandon(&trial);
    return true;
}

bool write_file(const char *path, const void *bytes, size_t size, vip_error *error) {
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    fwrite(bytes, 1, size, output.file);
    return output_commit(&output, error);
}
