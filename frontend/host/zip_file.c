#include "frontend/host/zip_file.h"

#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>

bool is_zip(const byte_list *bytes) {
    return bytes->count >= 4 && memcmp(bytes->items, "PK\3\4", 4) == 0;
}

/* minizip's own file functions serve for all else, since a stream on memory is a FILE too. */
static voidpf open_memory(voidpf opaque, const char *name, int mode) {
    const byte_list *bytes = opaque;
    (void)name;
    (void)mode;
    return fmemopen(bytes->items, bytes->count, "rb");
}

bool zip_visit(byte_list bytes, zip_visitor *visit, void *context, vip_error *error) {
    zlib_filefunc_def functions;
    fill_fopen_filefunc(&functions);
    functions.zopen_file = open_memory;
    functions.opaque = &bytes;
    unzFile archive = unzOpen2("", &functions);
    if (!archive)
        return vip_fail(error, "the zip archive is damaged");
    uint8_t *member = allocate(ZIP_MAX_MEMBER_SIZE + 1, 1);
    size_t members = 0;
    size_t too_large = 0;
    for (int status = unzGoToFirstFile(archive); status == UNZ_OK && ++members <= ZIP_MAX_MEMBERS;
         status = unzGoToNextFile(archive)) {
        if (unzOpenCurrentFile(archive) != UNZ_OK)
            continue;
        const int size = unzReadCurrentFile(archive, member, ZIP_MAX_MEMBER_SIZE + 1);
        too_large += size > ZIP_MAX_MEMBER_SIZE;
        if (unzCloseCurrentFile(archive) == UNZ_OK && size > 0 && size <= ZIP_MAX_MEMBER_SIZE)
            visit(context, member, (size_t)size);
    }
    free(member);
    unzClose(archive);
    if (members > ZIP_MAX_MEMBERS)
        return vip_fail(error, "it has more than the limit of %d members", ZIP_MAX_MEMBERS);
    return too_large == 0 || too_large < members ||
           vip_fail(error, "each of its members is larger than the limit of %d KB",
                    ZIP_MAX_MEMBER_SIZE / 1024);
}
