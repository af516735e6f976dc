/* The firmware that cosmac knows by its hash. Apart from CHIP-8, it holds none of it. */
#ifndef FIRMWARE_CATALOGUE_H
#define FIRMWARE_CATALOGUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
    FIRMWARE_MONITOR,
    FIRMWARE_CHIP8,
    FIRMWARE_CHIP8X,
    FIRMWARE_CHIP10,
    FIRMWARE_SUPER_CHIP,
    FIRMWARE_TINY_BASIC,
    FIRMWARE_FLOATING_POINT_BASIC,
    FIRMWARE_ROLES
} firmware_role;

typedef struct {
    firmware_role role;
    const char *name; /* also its file name in the user's folder, with ".bin" */
    const char *title;
    size_t size;
    const char *sha1;   /* of the bytes from its first address, with gaps as zeros */
    const char *caveat; /* how it differs from the genuine one, or NULL */
} firmware_entry;

/* Within a role, the best image comes first. */
extern const firmware_entry firmware_catalogue[];
extern const size_t firmware_catalogue_size;

/* Programs lie in a gap within CHIP-10, so inside an image it is known by its first two pages. */
enum { FIRMWARE_CHIP10_HEAD = 512 };
#define FIRMWARE_CHIP10_HEAD_SHA1 "e2459fab43927bd499c5628189302878a897f871"

const firmware_entry *firmware_best(firmware_role role);

/* Where Emma 02 publishes its copies. It names a commit, so the files there cannot change. */
#define FIRMWARE_USUAL_SOURCE                                                                      \
    "https://raw.githubusercontent.com/etxmato/emma_02/7c674fbbfc3f75a064d166a6bc5dd08701863068/"  \
    "data/Vip"

/* Its file at a source. NULL for an image that is built in, altered, or needed by no program. */
const char *firmware_published_name(const firmware_entry *entry);

#endif
