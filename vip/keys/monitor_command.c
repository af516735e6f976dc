#include "vip/keys/monitor_command.h"

static void press(monitor_command *keyed, uint8_t key) {
    keyed->keys++;
    if (keyed->keys <= KEYED_ADDRESS)
        keyed->address = (uint16_t)(keyed->address << 4 | key);
    else if (keyed->keys == KEYED_COMMAND)
        keyed->command = key;
    else if (keyed->keys == KEYED_PAGES)
        keyed->pages = key;
}

monitor_command monitor_command_keyed(const vip_timeline *timeline) {
    monitor_command keyed = {0};
    uint32_t down = 0;
    for (size_t i = 0; i < timeline->inputs_applied; i++) {
        const vip_input *input = &timeline->inputs.items[i];
        if (input->kind == VIP_INPUT_RUN_SWITCH)
            keyed = (monitor_command){.is_entered = input->value && (down >> VIP_MONITOR_KEY & 1)};
        if (input->kind != VIP_INPUT_KEYS)
            continue;
        for (uint8_t key = 0; keyed.is_entered && key < VIP_KEYS; key++)
            if ((input->value & ~down) >> key & 1)
                press(&keyed, key);
        down = input->value;
    }
    return keyed;
}
