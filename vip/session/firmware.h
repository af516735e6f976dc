/* Firmware by its content, and the best image for a job among those that the host has. */
#ifndef VIP_SESSION_FIRMWARE_H
#define VIP_SESSION_FIRMWARE_H

#include "firmware/catalogue.h"
#include "vip/base/error.h"
#include "vip/base/path.h"
#include "vip/base/sha1.h"

enum { FIRMWARE_MAX_SIZE = 0x4000 };

typedef struct {
    const firmware_entry *entry; /* NULL if the catalogue does not know it */
    uint8_t bytes[FIRMWARE_MAX_SIZE];
    size_t size;
    char title[96];
    file_path origin;
} found_firmware;

typedef void firmware_visitor(void *context, const found_firmware *found);

/* Zeroed, it holds only what is built in. */
typedef struct {
    void (*visit_all)(void *context, firmware_visitor *visit, void *visitor_context);
    /* For an image of which no hash is published. The error says where it was looked for. */
    bool (*find_named)(void *context, const char *name, found_firmware *found, vip_error *error);
    void *context;
} firmware_shelf;

void firmware_fill(found_firmware *found, const firmware_entry *entry, const uint8_t *bytes,
                   size_t size, const char *origin);
void firmware_open_monitor(found_firmware *found);

/* The entry for these bytes, which may go on past the image as a tape or a larger ROM does. */
const firmware_entry *firmware_recognise(const uint8_t *bytes, size_t size);

/* The firmware that a memory image starts with, or FIRMWARE_ROLES. */
firmware_role firmware_role_within(const uint8_t *bytes, size_t size);

typedef struct {
    firmware_role role;
    found_firmware *best; /* its entry is NULL until one is found */
} wanted_firmware;

/* A visitor whose context is a wanted_firmware. */
firmware_visitor firmware_keep_best;

/* Adds to the error how to get the image with this hash. */
void firmware_advise(const char *sha1, vip_error *error);

/* The error says which is missing and how to get it. */
bool firmware_find(const firmware_shelf *shelf, firmware_role role, found_firmware *found,
                   vip_error *error);

/* `found` holds the first to try. */
bool firmware_find_monitor(const firmware_shelf *shelf, const char *sha1, found_firmware *found);

bool firmware_has_hash(const found_firmware *firmware, const char *sha1);

#endif
