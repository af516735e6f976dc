#include "frontend/web/standins/posix.h"

#include <fcntl.h>
#include <string.h>

#include "frontend/web/browser.h"
#include "vip/base/path.h"

char *standin_realpath(const char *path, char *whole) {
    file_path folder = {""};
    if (access(path, F_OK) != 0 || (*path != '/' && !getcwd(folder.text, sizeof folder.text)))
        return NULL;
    const file_path joined = path_format("%s/%s", folder.text, path);
    *whole = '\0';
    for (const char *part = joined.text; *(part += strspn(part, "/"));) {
        const size_t length = strcspn(part, "/");
        const bool is_dots = length <= 2 && strspn(part, ".") == length;
        if (!is_dots)
            text_append(whole, PATH_SIZE, "/%.*s", (int)length, part);
        else if (length == 2 && *whole)
            *strrchr(whole, '/') = '\0';
        part += length;
    }
    if (!*whole)
        text_append(whole, PATH_SIZE, "/");
    return whole;
}

int standin_mkstemp(char *pattern) {
    static unsigned made;
    snprintf(pattern + strlen(pattern) - strlen("XXXXXX"), sizeof "XXXXXX", "%06u",
             made++ % 1000000);
    return open(pattern, O_RDWR | O_CREAT | O_TRUNC, 0);
}

FILE *standin_tmpfile(void) {
    char name[] = "/.XXXXXX";
    const int descriptor = standin_mkstemp(name);
    unlink(name);
    return descriptor < 0 ? NULL : fdopen(descriptor, "w+b");
}

mode_t standin_umask(mode_t mask) {
    return mask;
}

struct tm *standin_localtime_r(const time_t *time, struct tm *local) {
    return gmtime_r(&(time_t){*time + browser_seconds_ahead_of_utc((double)*time)}, local);
}
