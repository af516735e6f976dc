#include "frontend/host/output_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontend/host/overwrite_guard.h"
#include "frontend/host/temporaries.h"

static mode_t new_file_mode(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(output_file *output, mode_t mode) {
    file_path pattern = path_format("%s/.cosmac-XXXXXX", path_folder(output->target.text).text);
    const int descriptor = mkstemp(pattern.text);
    if (descriptor < 0)
        return NULL;
    output->temporary = pattern;
    temporaries_note(pattern.text);
    fchmod(descriptor, mode);
    return fdopen(descriptor, "w+b");
}

/* A copy of the descriptor keeps its place in the file, and whether it appends. */
static FILE *open_descriptor(int descriptor) {
    const int copy = dup(descriptor);
    FILE *file = copy < 0 ? NULL : fdopen(copy, "wb");
    if (copy >= 0 && !file)
        close(copy);
    return file;
}

static FILE *open_existing(output_file *output, const struct stat *status) {
    if (!S_ISREG(status->st_mode))
        return fopen(output->target.text, "wb");
    output->has_other_names = status->st_nlink > 1;
    FILE *file = access(output->target.text, W_OK) == 0
                     ? open_temporary(output, status->st_mode & 0777)
                     : NULL;
    if (file && fchown(fileno(file), status->st_uid, status->st_gid) != 0)
        errno = 0; /* only root may give a file away */
    return file;
}

bool output_open(output_file *output, const char *path, vip_error *error) {
    int descriptor = -1;
    const file_path target = path_follow_links(path, &descriptor); /* a symbolic link stays */
    const bool piped = strcmp(path, "-") == 0 || descriptor == STDOUT_FILENO;
    *output = (output_file){.name = path_format("%s", piped ? "standard output" : path),
                            .target = target};
    const char *objection = guard_objection(path);
    if (objection)
        return output_fail(output, objection, error);
    struct stat status;
    if (piped)
        output->file = stdout;
    else if (descriptor >= 0)
        output->file = open_descriptor(descriptor);
    else if (stat(target.text, &status) == 0)
        output->file = open_existing(output, &status);
    else if (errno == ENOENT)
        output->file = open_temporary(output, new_file_mode());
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

static bool copy_file(FILE *from, FILE *to) {
    char block[BUFSIZ];
    rewind(from);
    for (size_t size = 0; (size = fread(block, 1, sizeof block, from)) > 0;)
        if (fwrite(block, 1, size, to) != size)
            return false;
    return !ferror(from) && fflush(to) == 0 && ftruncate(fileno(to), ftello(to)) == 0;
}

/* Renaming would part the file from its other names. If the copying fails, the finished file is
 * all that is whole, and it is kept. */
static bool copy_in_place(output_file *output, vip_error *error) {
    FILE *target = fopen(output->target.text, "r+b");
    if (!target)
        return output_fail(output, strerror(errno), error);
    const bool copied = copy_file(output->file, target);
    if (fclose(target) == 0 && copied) {
        output_abandon(output);
        return true;
    }
    const char *cause = strerror(errno);
    const file_path kept = path_unused(output->target.text, ".new");
    rename(output->temporary.text, kept.text);
    return output_fail(
        output, path_format("%s; what it should hold is in %s", cause, kept.text).text, error);
}

bool output_commit(output_file *output, vip_error *error) {
    FILE *file = output->file;
    const bool replacing = output->temporary.text[0];
    if (fflush(file) != 0 || ferror(file) ||
        (replacing && fsync(fileno(file)) != 0 && errno != EINVAL))
        return output_fail(output, strerror(errno), error);
    if (output->has_other_names)
        return copy_in_place(output, error);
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
