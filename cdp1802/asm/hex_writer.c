#include "cdp1802/asm/hex_writer.h"

enum { RECORD_BYTES = 16 };

static void write_record(FILE *file, uint32_t address, const uint8_t *bytes, uint32_t count) {
    uint32_t sum = count + (address >> 8) + address;
    fprintf(file, ":%02X%04X00", count, address);
    for (uint32_t i = 0; i < count; i++) {
        fprintf(file, "%02X", bytes[i]);
        sum += bytes[i];
    }
    fprintf(file, "%02X\n", (0 - sum) & 0xFF);
}

void assembly_write_hex(const assembly *result, FILE *file) {
    for (uint32_t address = result->start; address < result->end;) {
        uint32_t count = 0;
        while (count < RECORD_BYTES && address + count < result->end &&
               result->filled[address + count])
            count++;
        if (count > 0)
            write_record(file, address, result->memory + address, count);
        address += count > 0 ? count : 1;
    }
    fputs(":00000001FF\n", file);
}
