/* Questions about a decoded recording. */
#include <stdlib.h>
#include <string.h>

#include "vip/tape/scan.h"

uint32_t tape_damaged_bytes(const tape_recording *recording) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < recording->size; i++)
        count += tape_byte_is_damaged(&recording->bytes[i]);
    return count;
}

uint32_t tape_altered_bytes(const tape_recording *recording) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < recording->size; i++)
        count += tape_state_is_altered(recording->bytes[i].state);
    return count;
}

tape_recording tape_recording_copy(const tape_recording *recording) {
    tape_recording copy = *recording;
    copy.bytes = allocate(copy.size, sizeof *copy.bytes);
    memcpy(copy.bytes, recording->bytes, copy.size * sizeof *copy.bytes);
    return copy;
}

bool tape_values_are_equal(const tape_recording *a, const tape_recording *b) {
    for (uint32_t i = 0; a->size == b->size && i < a->size; i++)
        if (a->bytes[i].value != b->bytes[i].value)
            return false;
    return a->size == b->size;
}

bool tape_next_fault(const tape_recording *recording, tape_fault *fault) {
    const tape_byte *bytes = recording->bytes;
    uint32_t first = fault->address + fault->count;
    while (first < recording->size && bytes[first].state == TAPE_BYTE_GOOD)
        first++;
    if (first == recording->size)
        return false;
    uint32_t end = first;
    while (end < recording->size && bytes[end].state == bytes[first].state)
        end++;
    *fault = (tape_fault){first, end - first, bytes[first].state, bytes[first].seconds};
    return true;
}

void tape_recording_values(const tape_recording *recording, uint8_t *values) {
    for (uint32_t i = 0; i < recording->size; i++)
        values[i] = recording->bytes[i].value;
}

void tape_contents_free(tape_contents *contents) {
    for (size_t i = 0; i < contents->recordings.count; i++)
        free(contents->recordings.items[i].bytes);
    free(contents->recordings.items);
    *contents = (tape_contents){0};
}
