#include "vip/session/host.h"

char *host_read_text(const session_host *host, const char *path, bool is_included,
                     vip_error *error) {
    vip_error_set(error, "cannot read %.300s: there are no files here", path);
    return host->read_text ? host->read_text(host->context, path, is_included, error) : NULL;
}

FILE *host_create_file(const session_host *host, const char *path, vip_error *error) {
    vip_error_set(error, "cannot write %.300s: there are no files here", path);
    return host->create_file ? host->create_file(host->context, path, error) : NULL;
}
