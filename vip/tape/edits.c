#include "vip/tape/edits.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"
#include "vip/base/path.h"
#include "vip/base/text.h"
#include "vip/tape/damage.h"

/* No program is as short as twice this, and a better decoder may find its start a little earlier.
 */
static const double SAME_START_SECONDS = 0.5;

bool edit_is_of(const tape_edit *edit, const tape_recording *recording) {
    return fabs(edit->seconds - recording->start_seconds) < SAME_START_SECONDS &&
           edit->channel == recording->channel;
}

tape_edit edits_set(tape_edits *edits, tape_edit edit) {
    tape_edit old = edit;
    old.state = TAPE_BYTE_GOOD;
    for (size_t i = edits->count; i-- > 0;) {
        tape_edit *other = &edits->items[i];
        if (other->address == edit.address && other->channel == edit.channel &&
            fabs(other->seconds - edit.seconds) < SAME_START_SECONDS) {
            old = *other;
            memmove(other, other + 1, (--edits->count - i) * sizeof *other);
        }
    }
    if (edit.state != TAPE_BYTE_GOOD)
        LIST_ADD(*edits, edit);
    return old;
}

static bool take_number(char **at, int base, uint32_t most, uint32_t *number) {
    const char *start = *at;
    const unsigned long value = strtoul(start, at, base);
    *number = (uint32_t)value;
    return *at != start && value <= most;
}

static bool parse_line(char *line, tape_edit *edit) {
    uint32_t value = 0;
    edit->seconds = strtod(line, &line);
    if (!(edit->seconds >= 0) || !take_number(&line, 10, TAPE_MAX_CHANNELS, &edit->channel) ||
        edit->channel-- == 0 || !take_number(&line, 16, UINT16_MAX, &edit->address) ||
        !take_number(&line, 16, UINT8_MAX, &value))
        return false;
    edit->value = (uint8_t)value;
    edit->state = names_equal(skip_blanks(line), "guessed") ? TAPE_BYTE_GUESSED : TAPE_BYTE_EDITED;
    return names_equal(skip_blanks(line), tape_fault_name(edit->state));
}

bool edits_parse(tape_edits *edits, const char *text, vip_error *error) {
    bool ok = true;
    char *copy = text_copy(text);
    char *rest = copy;
    uint32_t number = 1;
    for (char *line = NULL; (line = text_next_line(&rest)) != NULL; number++) {
        tape_edit edit;
        line[strcspn(line, "#")] = '\0';
        line = text_trim(line);
        if (*line && parse_line(line, &edit))
            LIST_ADD(*edits, edit);
        else if (*line && ok)
            ok = vip_fail(error, "line %u is not 'SECONDS CHANNEL ADDRESS VALUE edited'", number);
    }
    free(copy);
    return ok;
}

char *edits_text(const tape_edits *edits, const char *name) {
    byte_list text = {0};
    file_path line = path_format("# Bytes set on the bench, in %.200s", name);
    bytes_append(&text, line.text, strlen(make_printable(line.text)));
    for (size_t i = 0; i < edits->count; i++) {
        const tape_edit *edit = &edits->items[i];
        line = path_format("\n%.3f %u %04X %02X %s", edit->seconds, edit->channel + 1,
                           edit->address, edit->value, tape_fault_name(edit->state));
        bytes_append(&text, line.text, strlen(line.text));
    }
    bytes_append(&text, "\n", 2);
    return (char *)text.items;
}

void edits_key(uint64_t size,
               void (*read_at)(void *file, uint64_t at, uint8_t *bytes, size_t count), void *file,
               char key[SHA1_TEXT_SIZE]) {
    enum { PIECES = 64, PIECE_SIZE = 16384 };
    byte_list sample = {0};
    for (size_t i = 0; i < sizeof size; i++)
        LIST_ADD(sample, (uint8_t)(size >> 8 * i));
    LIST_RESERVE(sample, sample.count + (size_t)PIECES * PIECE_SIZE);
    for (uint64_t piece = 0; piece < PIECES; piece++) {
        const uint64_t at = size * piece / PIECES;
        const size_t count = (size_t)MIN_OF(size * (piece + 1) / PIECES - at, PIECE_SIZE);
        read_at(file, at, sample.items + sample.count, count);
        sample.count += count;
    }
    sha1_text(sample.items, sample.count, key);
    free(sample.items);
}
