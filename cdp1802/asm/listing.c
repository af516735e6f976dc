#include "cdp1802/asm/listing.h"

enum { BYTES_PER_ROW = 4 };

void asm_list_line(FILE *file, const assembly *result, uint32_t address, uint32_t size,
                   const char *text, size_t length) {
    uint32_t i = 0;
    do {
        char bytes[4 * BYTES_PER_ROW] = "";
        for (size_t j = 0; j < BYTES_PER_ROW && i + j < size; j++)
            snprintf(bytes + 3 * j, 4, "%02X ", result->memory[address + i + j]);
        if (size)
            fprintf(file, "%04X  %-12s", address + i, bytes);
        else
            fprintf(file, "%18s", "");
        fprintf(file, " | %.*s\n", i == 0 ? (int)length : 0, text);
        i += BYTES_PER_ROW;
    } while (i < size);
}
