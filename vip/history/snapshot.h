/* A copy of a machine that shares with the one before it whatever has not changed. */
#ifndef VIP_HISTORY_SNAPSHOT_H
#define VIP_HISTORY_SNAPSHOT_H

#include "vip/hardware/machine.h"

typedef struct vip_snapshot vip_snapshot;

/* `earlier` may be NULL. Either may be freed first. */
vip_snapshot *snapshot_take(const vip *machine, const vip_snapshot *earlier);
void snapshot_restore(const vip_snapshot *snapshot, vip *machine);
void snapshot_free(vip_snapshot *snapshot);

/* Its part of the memory that it holds; those of all snapshots add up. */
size_t snapshot_bytes(const vip_snapshot *snapshot);

#endif
