#include "vip/history/snapshot.h"

#include <stdlib.h>
#include <string.h>

#include "vip/base/util.h"

enum { BLOCK = VIP_SECTION, BLOCKS = (sizeof(vip) + BLOCK - 1) / BLOCK };

typedef struct {
    size_t users;
    uint8_t bytes[BLOCK];
} block;

struct vip_snapshot {
    block *blocks[BLOCKS];
};

static size_t size_of_block(size_t i) {
    return MIN_OF(sizeof(vip) - i * BLOCK, BLOCK);
}

vip_snapshot *snapshot_take(const vip *machine, const vip_snapshot *earlier) {
    vip_snapshot *snapshot = allocate(1, sizeof *snapshot);
    for (size_t i = 0; i < BLOCKS; i++) {
        const uint8_t *bytes = (const uint8_t *)machine + i * BLOCK;
        block *copy = earlier ? earlier->blocks[i] : NULL;
        if (!copy || memcmp(copy->bytes, bytes, size_of_block(i)) != 0) {
            copy = allocate(1, sizeof *copy);
            memcpy(copy->bytes, bytes, size_of_block(i));
        }
        copy->users++;
        snapshot->blocks[i] = copy;
    }
    return snapshot;
}

void snapshot_restore(const vip_snapshot *snapshot, vip *machine) {
    for (size_t i = 0; i < BLOCKS; i++)
        memcpy((uint8_t *)machine + i * BLOCK, snapshot->blocks[i]->bytes, size_of_block(i));
}

void snapshot_free(vip_snapshot *snapshot) {
    for (size_t i = 0; i < BLOCKS; i++)
        if (--snapshot->blocks[i]->users == 0)
            free(snapshot->blocks[i]);
    free(snapshot);
}

size_t snapshot_bytes(const vip_snapshot *snapshot) {
    size_t bytes = sizeof *snapshot;
    for (size_t i = 0; i < BLOCKS; i++)
        bytes += (sizeof(block) + snapshot->blocks[i]->users - 1) / snapshot->blocks[i]->users;
    return bytes;
}
