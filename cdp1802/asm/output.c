#include "cdp1802/asm/output.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

enum { NAMED_CALLS = 3 };

__attribute__((format(printf, 2, 3))) static void append(asm_message *message, const char *format,
                                                         ...) {
    const size_t used = strlen(message->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message->text + used, ASM_MAX_MESSAGE - used, format, arguments);
    va_end(arguments);
}

/* Names the innermost calls of macros that led to the line, and the outermost. */
static void append_calls(asm_message *message, const source_map *map) {
    uint32_t count = 0;
    for (source_place at = source_caller(map, message->place); at.line;
         at = source_caller(map, at)) {
        if (++count >= NAMED_CALLS && at.call)
            continue;
        append(message, "%s line %u",
               count == 1            ? " (in the macro used on"
               : count > NAMED_CALLS ? ", ... from"
                                     : ", from",
               at.line);
        if (at.file != message->place.file)
            append(message, " of %.100s", source_path(map, at.file));
    }
    if (count)
        append(message, ")");
}

/* From a part of the line as it was read to that part as it is written. An argument stands for all
 * that was replaced. */
static void find_as_written(asm_message *message, const char *read, const char *written) {
    const size_t read_length = strlen(read);
    const size_t written_length = strlen(written);
    size_t head = 0;
    size_t tail = 0;
    while (read[head] && read[head] == written[head])
        head++;
    while (head + tail < read_length && head + tail < written_length &&
           read[read_length - 1 - tail] == written[written_length - 1 - tail])
        tail++;
    size_t start = message->column;
    size_t end = start + message->length;
    if (start > head)
        start = start < read_length - tail ? head : start + written_length - read_length;
    if (end > head)
        end = end < read_length - tail ? written_length - tail : end + written_length - read_length;
    message->column = (uint32_t)start;
    message->length = (uint32_t)(end - start);
}

/* A message with no text yet. */
static void locate(asm_message *message, const asm_log *log) {
    message->place = log->place;
    message->column = log->column;
    message->length = log->length;
    if (log->text)
        find_as_written(message, log->text,
                        source_line(&log->result->source, log->place.file, log->place.line));
}

static bool is_same_line(source_place a, source_place b) {
    return a.file == b.file && a.line == b.line;
}

/* A line may be read thousands of times, so each part of it gets one message; or, if that part is
 * an argument, one for each line that gives it. */
static bool is_said_already(const asm_log *log, const asm_message *messages, uint32_t count,
                            const char *format) {
    const source_map *map = &log->result->source;
    asm_message next;
    locate(&next, log);
    const char *written = source_line(map, next.place.file, next.place.line);
    const bool is_as_written =
        log->text && next.length > 0 && next.length == log->length &&
        strncmp(written + next.column, log->text + log->column, next.length) == 0;
    for (const asm_message *said = messages; said < messages + count; said++)
        if ((!format || said->format == format) && is_same_line(said->place, next.place) &&
            said->column == next.column && said->length == next.length &&
            (is_as_written ||
             is_same_line(source_caller(map, said->place), source_caller(map, next.place))))
            return true;
    return false;
}

bool asm_keeps_error(const asm_log *log) {
    const assembly *result = log->result;
    return log->final_pass && !log->failed && result->error_count < ASM_MAX_ERRORS &&
           !is_said_already(log, result->errors, result->error_count, NULL);
}

__attribute__((format(printf, 4, 0))) static void add_message(const asm_log *log,
                                                              asm_message *messages,
                                                              uint32_t *count, const char *format,
                                                              va_list arguments) {
    if ((*count < ASM_MAX_ERRORS && is_said_already(log, messages, *count, format)) ||
        ++*count > ASM_MAX_ERRORS)
        return;
    const source_map *map = &log->result->source;
    asm_message *message = &messages[*count - 1];
    locate(message, log);
    message->format = format;
    append(message, log->place.line ? "%.200s:%u: " : "%.200s: ", source_path(map, log->place.file),
           log->place.line);
    const uint32_t used = message->after_place = (uint32_t)strlen(message->text);
    vsnprintf(message->text + used, ASM_MAX_MESSAGE - used, format, arguments);
    append_calls(message, map);
}

void asm_point(asm_log *log, const char *start, const char *end) {
    while (end > start && isspace((unsigned char)end[-1]))
        end--;
    if (end > start) {
        log->column = (uint32_t)(start - log->code);
        log->length = (uint32_t)(end - start);
    }
}

void asm_error(asm_log *log, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (log->final_pass && !log->failed)
        add_message(log, log->result->errors, &log->result->error_count, format, arguments);
    va_end(arguments);
    log->failed = true;
}

void asm_warn(asm_log *log, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (log->final_pass && !log->warned)
        add_message(log, log->result->warnings, &log->result->warning_count, format, arguments);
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
