/* The files in a zip archive, through minizip. */
#ifndef FRONTEND_HOST_ZIP_FILE_H
#define FRONTEND_HOST_ZIP_FILE_H

#include <stdio.h>
#include <string.h>

#include "frontend/host/byte_stream.h"

enum { ZIP_MAX_MEMBERS = 4096 };

typedef struct {
    char *name;
    uint64_t size; /* as the archive claims it */
    uint64_t place[2];
} zip_member;

typedef struct {
    void *unzipper;
    LIST_OF(zip_member) members; /* by name; without folders and what macOS adds */
} zip_archive;

static inline bool is_zip(const byte_list *head) {
    return head->count >= 4 &&
           (memcmp(head->items, "PK\3\4", 4) == 0 || memcmp(head->items, "PK\5\6", 4) == 0);
}

/* Takes over `file`. NULL on failure. */
zip_archive *zip_open(FILE *file, vip_error *error);
void zip_close(zip_archive *archive);

/* One member is read at a time. Its checksum is checked at its end. */
bool zip_read_member(zip_archive *archive, size_t index, byte_stream *stream, vip_error *error);

#endif
