#include "vip/session/program_key.h"

#include "vip/session/firmware.h"

program_key program_key_of_bytes(const uint8_t *bytes, size_t size) {
    program_key key;
    sha1_text(bytes, size, key.text);
    return key;
}

program_key program_key_of_content(const program_bytes *program) {
    const uint8_t *bytes = program->values + program->start;
    size_t size = program->end - program->start;
    const firmware_entry *interpreter = firmware_recognise(bytes, size);
    while (size > 0 && bytes[size - 1] == 0)
        size--;
    const size_t skipped = interpreter && interpreter->size < size ? interpreter->size : 0;
    return program_key_of_bytes(bytes + skipped, size - skipped);
}
