/* What an assembly yields: bytes and messages. */
#include <stdarg.h>

#include "cdp1802/asm/assembler.h"

__attribute__((format(printf, 3, 0))) static void write_message(const assembler *as,
                                                                char text[ASM_MAX_MESSAGE],
                                                                const char *format,
                                                                va_list arguments) {
    const size_t used = (size_t)snprintf(text, ASM_MAX_MESSAGE, "%.200s:%u: ", as->file, as->line);
    vsnprintf(text + used, ASM_MAX_MESSAGE - used, format, arguments);
}

void asm_error(assembler *as, const char *format, ...) {
    assembly *result = as->result;
    va_list arguments;
    va_start(arguments, format);
    if (as->final_pass && !as->failed && result->error_count++ < ASM_MAX_ERRORS)
        write_message(as, result->errors[result->error_count - 1], format, arguments);
    va_end(arguments);
    as->failed = true;
}

void asm_warn(assembler *as, const char *format, ...) {
    assembly *result = as->result;
    va_list arguments;
    va_start(arguments, format);
    if (as->final_pass && !as->warned && result->warning_count++ < ASM_MAX_ERRORS)
        write_message(as, result->warnings[result->warning_count - 1], format, arguments);
    va_end(arguments);
    as->warned = true;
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
