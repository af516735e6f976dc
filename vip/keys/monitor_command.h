/* What has been keyed into the monitor, going by the log of inputs alone: a reset with key C down,
 * four digits of an address, a command, and for a tape the count of pages. */
#ifndef VIP_KEYS_MONITOR_COMMAND_H
#define VIP_KEYS_MONITOR_COMMAND_H

#include "vip/history/timeline.h"

enum { MONITOR_WRITE = 0x0, MONITOR_READ = 0xA, MONITOR_LOAD = 0xB, MONITOR_SAVE = 0xF };

/* How many keys have been pressed once each part is complete. */
enum { KEYED_ADDRESS = 4, KEYED_COMMAND, KEYED_PAGES };

/* Zeroed, the last reset did not enter the monitor, or is forgotten. */
typedef struct {
    bool is_entered;
    uint32_t keys; /* pressed since */
    uint16_t address;
    uint8_t command, pages;
} monitor_command;

monitor_command monitor_command_keyed(const vip_timeline *timeline);

/* The count that was keyed for that command, or else 0. */
static inline uint32_t monitor_pages_for(const monitor_command *keyed, uint8_t command) {
    return keyed->command == command ? keyed->pages : 0;
}

#endif
