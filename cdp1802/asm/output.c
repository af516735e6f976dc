#include "cdp1802/asm/output.h"

#include <stdarg.h>

__attribute__((format(printf, 3, 0))) static void
write_message(const asm_log *log, asm_message *message, const char *format, va_list arguments) {
    const uint32_t used =
        (uint32_t)snprintf(message->text, ASM_MAX_MESSAGE, "%.200s:%u: ", log->file, log->line);
    vsnprintf(message->text + used, ASM_MAX_MESSAGE - used, format, arguments);
    message->after_place = used;
    message->place =
        (source_place){source_add_file(&log->result->source, log->file, NULL), log->line, 0};
}

void asm_error(asm_log *log, const char *format, ...) {
    assembly *result = log->result;
    va_list arguments;
    va_start(arguments, format);
    if (log->final_pass && !log->failed && result->error_count++ < ASM_MAX_ERRORS)
        write_message(log, &result->errors[result->error_count - 1], format, arguments);
    va_end(arguments);
    log->failed = true;
}

void asm_warn(asm_log *log, const char *format, ...) {
    assembly *result = log->result;
    va_list arguments;
    va_start(arguments, format);
    if (log->final_pass && !log->warned && result->warning_count++ < ASM_MAX_ERRORS)
        write_message(log, &result->warnings[result->warning_count - 1], format, arguments);
    va_end(arguments);
    log->warned = true;
}

void asm_emit(asm_output *out, int64_t byte) {
    assembly *result = out->log->result;
    if (out->address >= ASM_MEMORY_SIZE) {
        asm_error(out->log, "the program runs past address FFFF");
        return;
    }
    if (out->log->final_pass) {
        if (result->filled[out->address])
            asm_error(out->log, "address %04X is already filled", out->address);
        result->memory[out->address] = (uint8_t)byte;
        result->filled[out->address] = true;
        if (result->end == 0 || out->address < result->start)
            result->start = out->address;
        if (out->address >= result->end)
            result->end = out->address + 1;
    }
    out->address++;
    out->line_bytes++;
    out->placed = true;
}

void asm_emit_word(asm_output *out, int64_t word) {
    asm_emit(out, word >> 8);
    asm_emit(out, word);
}
