/* What an assembly yields: bytes and messages. */
#include <stdarg.h>

#include "cdp1802/asm/assembler.h"

void asm_error(assembler *as, const char *format, ...) {
    assembly *result = as->result;
    if (as->final_pass && !as->failed && result->error_count++ < ASM_MAX_ERRORS) {
        char *text = result->errors[result->error_count - 1];
        const size_t size = sizeof *result->errors;
        const size_t used = (size_t)snprintf(text, size, "%.200s:%u: ", as->file, as->line);
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(text + used, size - used, format, arguments);
        va_end(arguments);
    }
    as->failed = true;
}

void asm_emit(assembler *as, int64_t byte) {
    assembly *result = as->result;
    if (as->address >= ASM_MEMORY_SIZE) {
        asm_error(as, "the program runs past address FFFF");
        return;
    }
    if (as->final_pass) {
        if (result->filled[as->address])
            asm_error(as, "address %04X is already filled", as->address);
        result->memory[as->address] = (uint8_t)byte;
        result->filled[as->address] = true;
        if (result->end == 0 || as->address < result->start) {
            result->start = as->address;
            result->first_language = as->language;
        }
        if (as->address >= result->end)
            result->end = as->address + 1;
    }
    as->address++;
    as->line_bytes++;
    as->placed = true;
}

void asm_emit_word(assembler *as, int64_t word) {
    asm_emit(as, word >> 8);
    asm_emit(as, word);
}
