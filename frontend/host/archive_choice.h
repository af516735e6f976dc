/* Finds the one program or tape in a zip archive, or lists them for the user to choose. */
#ifndef FRONTEND_HOST_ARCHIVE_CHOICE_H
#define FRONTEND_HOST_ARCHIVE_CHOICE_H

#include "frontend/host/input_file.h"

/* How much is unpacked in looking, all told. Audio is only glanced at. */
enum { ARCHIVE_MAX_SEARCH_MB = 64 };

typedef struct {
    /* Whether a member other than audio will do, or else why not. NULL wants audio alone. */
    bool (*is_wanted)(const void *context, const input_file *member, vip_error *error);
    const void *context;
    uint64_t number;  /* which of several, from 1; 0 if the user has not said */
    bool used_number; /* a result: if not, the number is about the tape inside */
} archive_wish;

bool archive_choose(input_file *member, const input_file *archive, archive_wish *wish,
                    vip_error *error);

/* As input_open(), but an archive stands for the one tape in it. */
bool input_open_tape(input_file *input, const char *path, vip_error *error);

#endif
