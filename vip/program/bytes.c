#include "vip/program/bytes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool program_put(program_bytes *program, uint64_t address, uint8_t value, vip_error *error) {
    if (address >= PROGRAM_SPACE)
        return vip_fail(error, "address %llX is beyond FFFF", (unsigned long long)address);
    const uint32_t at = (uint32_t)address;
    if (program->filled[at] && program->values[at] != value)
        return vip_fail(error, "address %04X is given twice, as %02X and as %02X", at,
                        program->values[at], value);
    program->start = program->end == 0 ? at : MIN_OF(program->start, at);
    program->end = MAX_OF(program->end, at + 1);
    program->values[at] = value;
    program->filled[at] = true;
    return true;
}

bool program_from_binary(program_bytes *program, const uint8_t *bytes, size_t size,
                         vip_error *error) {
    if (size > PROGRAM_SPACE)
        return vip_fail(error, "it is too large: %zu bytes, and a VIP holds at most 32768", size);
    program->form = "binary";
    for (size_t i = 0; i < size; i++)
        program_put(program, i, bytes[i], error);
    return true;
}

void program_warn(program_bytes *program, const char *format, ...) {
    char text[sizeof program->warning];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    text_append(program->warning, sizeof program->warning, "%s%s", *program->warning ? "; " : "",
                text);
}

uint32_t program_next_filled(const program_bytes *program, uint32_t address) {
    while (address < program->end && !program->filled[address])
        address++;
    return address;
}

bool program_move(program_bytes *program, uint32_t address, vip_error *error) {
    const uint32_t size = program->end - program->start;
    if (address + size > PROGRAM_SPACE)
        return vip_fail(error, "its %u bytes do not fit from address %04X", size, address);
    memmove(program->values + address, program->values + program->start, size);
    memmove(program->filled + address, program->filled + program->start, size);
    for (uint32_t i = program->start; i < program->end; i++)
        if (i < address || i >= address + size)
            program->values[i] = program->filled[i] = false;
    program->start = address;
    program->end = address + size;
    return true;
}
