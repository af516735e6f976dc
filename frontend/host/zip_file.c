#include "frontend/host/zip_file.h"

#include <stdlib.h>
#include <string.h>
#include <unzip.h>

bool is_zip(const byte_list *bytes) {
    return bytes->count >= 4 && memcmp(bytes->items, "PK\3\4", 4) == 0;
}

bool zip_visit(const char *path, void (*visit)(void *context, const uint8_t *bytes, size_t size),
               void *context, vip_error *error) {
    unzFile archive = unzOpen(path);
    if (!archive)
        return vip_fail(error, "%s: the zip archive is damaged", path);
    uint8_t *bytes = allocate(ZIP_MAX_MEMBER_SIZE + 1, 1);
    size_t members = 0;
    for (int status = unzGoToFirstFile(archive); status == UNZ_OK && ++members <= ZIP_MAX_MEMBERS;
         status = unzGoToNextFile(archive)) {
        if (unzOpenCurrentFile(archive) != UNZ_OK)
            continue;
        const int size = unzReadCurrentFile(archive, bytes, ZIP_MAX_MEMBER_SIZE + 1);
        if (unzCloseCurrentFile(archive) == UNZ_OK && size > 0 && size <= ZIP_MAX_MEMBER_SIZE)
            visit(context, bytes, (size_t)size);
    }
    free(bytes);
    unzClose(archive);
    return members <= ZIP_MAX_MEMBERS ||
           vip_fail(error, "%s: it has more than the limit of %d members", path, ZIP_MAX_MEMBERS);
}
