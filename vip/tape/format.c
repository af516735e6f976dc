#include "vip/tape/format.h"

#include "vip/hardware/memory.h"

static void add_bit(tape_signal *signal, bool one) {
    signal_add(signal, true, one ? TAPE_ONE_HIGH : TAPE_ZERO_HIGH);
    signal_add(signal, false, one ? TAPE_ONE_LOW : TAPE_ZERO_LOW);
}

void tape_encode(tape_signal *signal, const uint8_t *bytes, size_t size, uint32_t leader_bits) {
    for (uint32_t i = 0; i < leader_bits; i++)
        add_bit(signal, false);
    for (size_t i = 0; i < size || i % VIP_PAGE != 0; i++) {
        bool parity = false;
        add_bit(signal, true);
        for (uint32_t bit = 0; bit < 8; bit++) {
            const bool one = i < size && (bytes[i] >> bit & 1);
            add_bit(signal, one);
            parity ^= one;
        }
        add_bit(signal, parity);
    }
    add_bit(signal, true);
}
