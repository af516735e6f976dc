#include "frontend/host/zip_file.h"

#include <minizip/unzip.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontend/host/paths.h"

enum { ENCRYPTED = 1, STORED = 0 };

/* minizip's own file functions serve for all else. */
static voidpf hand_over(voidpf opaque, const void *name, int mode) {
    (void)name;
    (void)mode;
    return opaque;
}

static bool is_content(const char *name) {
    const char *base = path_name(name);
    return *base && strncmp(base, "._", 2) != 0 && strcmp(base, ".DS_Store") != 0;
}

static bool add_member(zip_archive *archive) {
    unz_file_info64 info;
    unz64_file_pos place;
    file_path name = {""};
    if (unzGetCurrentFileInfo64(archive->unzipper, &info, name.text, sizeof name.text - 1, NULL, 0,
                                NULL, 0) != UNZ_OK ||
        unzGetFilePos64(archive->unzipper, &place) != UNZ_OK)
        return false;
    for (char *slash = name.text; (slash = strchr(slash, '\\')) != NULL;)
        *slash = '/'; /* as some Windows programs write them */
    if (is_content(name.text))
        LIST_ADD(archive->members, (zip_member){text_copy(name.text),
                                                info.uncompressed_size,
                                                {place.pos_in_zip_directory, place.num_of_file}});
    return true;
}

static int compare_members(const void *a, const void *b) {
    const char *first = ((const zip_member *)a)->name;
    const char *second = ((const zip_member *)b)->name;
    return strcasecmp(first, second) ? strcasecmp(first, second) : strcmp(first, second);
}

static bool list_members(zip_archive *archive, vip_error *error) {
    unz_global_info64 info;
    if (!archive->unzipper || unzGetGlobalInfo64(archive->unzipper, &info) != UNZ_OK)
        return vip_fail(error, "the zip archive is empty, damaged or cut short");
    if (info.number_entry > ZIP_MAX_MEMBERS)
        return vip_fail(error, "it has more than the limit of %d members", ZIP_MAX_MEMBERS);
    for (size_t i = 0; i < info.number_entry; i++)
        if ((i ? unzGoToNextFile : unzGoToFirstFile)(archive->unzipper) != UNZ_OK ||
            !add_member(archive))
            return vip_fail(error, "the zip archive's list of files is damaged");
    if (archive->members.count > 0)
        qsort(archive->members.items, archive->members.count, sizeof(zip_member), compare_members);
    return true;
}

zip_archive *zip_open(FILE *file, vip_error *error) {
    zlib_filefunc64_def functions;
    fill_fopen64_filefunc(&functions);
    functions.zopen64_file = hand_over;
    functions.opaque = file;
    zip_archive *archive = allocate(1, sizeof *archive);
    archive->unzipper = unzOpen2_64("", &functions); /* which closes the file if it fails */
    if (list_members(archive, error))
        return archive;
    zip_close(archive);
    return NULL;
}

void zip_close(zip_archive *archive) {
    if (archive->unzipper)
        unzClose(archive->unzipper);
    for (size_t i = 0; i < archive->members.count; i++)
        free(archive->members.items[i].name);
    free(archive->members.items);
    free(archive);
}

static bool read_block(void *unzipper, uint8_t *block, size_t *count, vip_error *error) {
    const int got = unzReadCurrentFile(unzipper, block, STREAM_BLOCK);
    *count = (size_t)MAX_OF(got, 0);
    /* Once the member has been closed, there is nothing more to read. */
    const bool ok = got > 0 || got == UNZ_PARAMERROR ||
                    (got == 0 && unzeof(unzipper) == 1 && unzCloseCurrentFile(unzipper) == UNZ_OK);
    return ok || vip_fail(error, "its data in the zip archive is damaged");
}

bool zip_read_member(zip_archive *archive, size_t index, byte_stream *stream, vip_error *error) {
    const uint64_t *place = archive->members.items[index].place;
    unz_file_info64 info;
    *stream = (byte_stream){read_block, archive->unzipper};
    if (unzGoToFilePos64(archive->unzipper, &(unz64_file_pos){place[0], place[1]}) != UNZ_OK ||
        unzGetCurrentFileInfo64(archive->unzipper, &info, NULL, 0, NULL, 0, NULL, 0) != UNZ_OK)
        return vip_fail(error, "the zip archive's list of files is damaged");
    if (info.flag & ENCRYPTED)
        return vip_fail(error, "it is locked with a password; unpack it first");
    if (info.compression_method != STORED && info.compression_method != Z_DEFLATED)
        return vip_fail(error, "it is packed by method %lu, and not deflated; unpack it first",
                        info.compression_method);
    return unzOpenCurrentFile(archive->unzipper) == UNZ_OK ||
           vip_fail(error, "its header in the zip archive is damaged");
}
