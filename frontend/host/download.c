#include "frontend/host/download.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontend/host/child.h"
#include "frontend/host/input_file.h"
#include "vip/base/text.h"

enum { MOST_KB = 256 };

/* Exit statuses: curl's, and that of a spawned child which could not be started. */
enum { CURL_HTTP_ERROR = 22, NOT_STARTED = 127 };

static const char NO_CURL[] = "downloading needs the curl program, which is not installed";

static bool has_scheme(const char *address, const char *scheme) {
    return strncasecmp(address, scheme, strlen(scheme)) == 0;
}

/* Takes file:/a, file:///a and file://localhost/a alike. */
static file_path path_of(const char *address) {
    if (!has_scheme(address, "file:"))
        return path_format("%s", address);
    const char *from =
        address + strlen(has_scheme(address, "file://localhost/") ? "file://localhost"
                         : has_scheme(address, "file://")         ? "file://"
                                                                  : "file:");
    file_path path = {0};
    for (char *to = path.text; *from && to < path.text + PATH_SIZE - 1; to++) {
        const bool is_escape = from[0] == '%' && hex_digit(from[1]) >= 0 && hex_digit(from[2]) >= 0;
        *to = (char)(is_escape ? 16 * hex_digit(from[1]) + hex_digit(from[2]) : *from);
        from += is_escape ? 3 : 1;
    }
    return path;
}

static download_state read_locally(download *d, const char *address, const char *name) {
    const file_path folder = path_of(address);
    struct stat status;
    if (stat(folder.text, &status) != 0 || !S_ISDIR(status.st_mode)) {
        vip_error_set(
            &d->error,
            "there is no folder %.200s; a source is a folder, or a file:, http: or https: address",
            folder.text);
        return DOWNLOAD_UNREACHABLE;
    }
    const file_path path = path_format("%s/%s", folder.text, name);
    input_file input;
    if (!input_open_raw(&input, path.text, &d->error))
        return DOWNLOAD_FAILED;
    bytes_append(&d->bytes, input.bytes.items, input.bytes.count);
    input_close(&input);
    return DOWNLOAD_DONE;
}

/* Gives an errno, or 0. --disable leaves out ~/.curlrc, which could send the file elsewhere. */
static int spawn(download *d, const char *address) {
    // clang-format off
    const char *const arguments[] = {
        "curl", "--disable", "--fail", "--silent", "--show-error", "--globoff", "--location",
        "--proto", "=http,https", "--connect-timeout", "20", "--max-time", "60",
        "--url", address, NULL};
    // clang-format on
    if (!(d->log = tmpfile()))
        return errno;
    const child_process curl = child_start(arguments, -1, d->log);
    if (curl.failure)
        return curl.failure;
    d->child = curl.id;
    d->output = curl.output;
    fcntl(d->output, F_SETFL, O_NONBLOCK);
    return 0;
}

static download_state start_curl(download *d, const char *folder, const char *name) {
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    const int failure = spawn(d, path_format("%s%s%s", folder, slash, name).text);
    if (failure == ENOENT)
        vip_error_set(&d->error, "%s", NO_CURL);
    else if (failure)
        vip_error_set(&d->error, "curl cannot be started: %s", strerror(failure));
    return failure ? DOWNLOAD_UNREACHABLE : DOWNLOAD_RUNNING;
}

download *download_start(const char *folder, const char *name) {
    download *d = allocate(1, sizeof *d);
    d->output = -1;
    const bool is_remote = has_scheme(folder, "http://") || has_scheme(folder, "https://");
    d->state = (is_remote ? start_curl : read_locally)(d, folder, name);
    return d;
}

/* Gives its exit status, or -1 if it was killed. */
static int reap(download *d) {
    int status = 0;
    while (waitpid(d->child, &status, 0) < 0 && errno == EINTR)
        ;
    d->child = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static download_state judge(download *d, int status) {
    if (status == 0)
        return DOWNLOAD_DONE;
    char line[300] = ""; /* like "curl: (6) Could not resolve host" */
    rewind(d->log);
    const char *words = fgets(line, sizeof line, d->log) ? strstr(text_trim(line), ") ") : NULL;
    words = words ? words + 2 : "curl gives no reason";
    if (status == NOT_STARTED)
        vip_error_set(&d->error, "%s", NO_CURL);
    else if (status == CURL_HTTP_ERROR || d->bytes.count > 0)
        vip_error_set(&d->error, "the source did not deliver it (%s)", words);
    else
        vip_error_set(&d->error, "the source cannot be reached; is this machine offline? (%s)",
                      words);
    return status == CURL_HTTP_ERROR || d->bytes.count > 0 ? DOWNLOAD_FAILED : DOWNLOAD_UNREACHABLE;
}

download_state download_poll(download *d) {
    while (d->state == DOWNLOAD_RUNNING) {
        uint8_t block[4096];
        const ssize_t size = read(d->output, block, sizeof block);
        if (size < 0)
            break;
        if (size == 0) {
            d->state = judge(d, reap(d));
        } else if (d->bytes.count + (size_t)size > (size_t)MOST_KB * 1024) {
            vip_error_set(&d->error, "the source sends more than the limit of %d KB", MOST_KB);
            d->state = DOWNLOAD_FAILED;
        } else {
            bytes_append(&d->bytes, block, (size_t)size);
        }
    }
    return d->state;
}

void download_free(download *d) {
    if (!d)
        return;
    if (d->child) {
        kill(d->child, SIGKILL);
        reap(d);
    }
    if (d->output >= 0)
        close(d->output);
    if (d->log)
        fclose(d->log);
    free(d->bytes.items);
    free(d);
}
