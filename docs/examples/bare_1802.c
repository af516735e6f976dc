/* A CDP1802 with 256 bytes of its own memory and a hex display on port 4, as in an Elf.
 *
 *     cc bare_1802.c $(pkg-config --cflags --libs cosmac)
 */
#include <stdio.h>

#include <cosmac/cdp1802.h>

static uint8_t read_memory(void *memory, uint16_t address) {
    return ((const uint8_t *)memory)[address & 0xFF];
}

static void write_memory(void *memory, uint16_t address, uint8_t data) {
    ((uint8_t *)memory)[address & 0xFF] = data;
}

static void show(void *memory, cdp1802_state state, uint8_t port, uint8_t data) {
    (void)memory;
    if (state == CDP1802_S1_EXECUTE && port == 4)
        printf("%02X\n", data);
}

int main(void) {
    uint8_t memory[256] = {
        0xF8, 0x80, 0xA2, 0xE2, /*       LDI 80, PLO R2, SEX R2 */
        0xF8, 0x01,             /*       LDI 01 */
        0x52, 0x64, 0x22,       /* loop: STR R2, OUT 4, DEC R2 */
        0xFE, 0x3B, 0x06,       /*       SHL, BNF loop */
        0x7B,                   /*       SEQ */
    };
    const cdp1802_bus bus = {
        .context = memory, .read = read_memory, .write = write_memory, .output = show};
    cdp1802 cpu = {0};
    cdp1802_reset(&cpu);
    unsigned cycles = 0;
    for (; !cpu.q; cycles++)
        cdp1802_tick(&cpu, &bus);
    printf("%u cycles\n", cycles);
    return 0;
}
