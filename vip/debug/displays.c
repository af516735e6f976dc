#include "vip/debug/displays.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vip/chip8/view.h"
#include "vip/debug/values.h"

debug_display *displays_add(display_list *displays, const char *text) {
    if (displays->all.count == DISPLAYS_MAX)
        return NULL;
    LIST_ADD(displays->all, (debug_display){.number = ++displays->last_number});
    debug_display *added = &displays->all.items[displays->all.count - 1];
    snprintf(added->text, sizeof added->text, "%s", text);
    return added;
}

void displays_remove(display_list *displays, const debug_display *display) {
    const size_t index = (size_t)(display - displays->all.items);
    memmove(displays->all.items + index, display + 1,
            (--displays->all.count - index) * sizeof *display);
}

void displays_free(display_list *displays) {
    free(displays->all.items);
    *displays = (display_list){0};
}

/* The bytes of a mark, on their way into text. */
typedef struct {
    const source_mark *mark;
    const vip *machine;
    uint32_t taken;
    char *text;
    size_t size;
} mark_writer;

static uint8_t next_byte(mark_writer *w) {
    const uint32_t at = w->mark->address + w->taken++;
    return !w->mark->of_registers ? vip_stored(w->machine, (uint16_t)at)
           : at < 16              ? chip8_register(w->machine, at)
                                  : 0;
}

/* As in Octo: `count` bytes, high first, in binary, as characters, in decimal or in hex. */
static void write_field(mark_writer *w, char style, uint32_t count) {
    uint64_t number = 0;
    text_append(w->text, w->size, "%s", style == 'b' ? "0b" : style == 'x' ? "0x" : "");
    for (uint32_t i = 0; i < count; i++) {
        const uint8_t byte = next_byte(w);
        number = number << 8 | byte;
        for (uint32_t bit = 8; style == 'b' && bit-- > 0;)
            text_append(w->text, w->size, "%d", byte >> bit & 1);
        if (style == 'c')
            text_append(w->text, w->size, "%c", byte >= ' ' && byte <= '~' ? byte : '.');
        if (style == 'x')
            text_append(w->text, w->size, "%02X", byte);
    }
    if (style == 'i')
        text_append(w->text, w->size, "%" PRIu64, number);
}

static void write_mark(mark_writer *w) {
    const char *format = w->mark->format;
    while (!*format && w->taken < MIN_OF(w->mark->size, w->size)) {
        const char *gap = w->taken ? " " : "";
        text_append(w->text, w->size, "%s%02X", gap, next_byte(w));
    }
    for (; *format; format++) {
        const size_t digits = *format == '%' ? strspn(format + 1, "0123456789") : 0;
        const char style = format[1 + digits];
        if (*format != '%' || !style || !strchr("bcix", style)) {
            text_append(w->text, w->size, "%c", isspace((unsigned char)*format) ? ' ' : *format);
            continue;
        }
        const uint64_t count = digits ? strtoull(format + 1, NULL, 10) : 1;
        write_field(w, style, (uint32_t)MIN_OF(count, w->size));
        format += 1 + digits;
    }
}

bool display_show(const debug_display *display, const debug_names *names, const vip *machine,
                  char *text, size_t size) {
    text[0] = '\0';
    if (display->is_marked) {
        write_mark(&(mark_writer){&display->mark, machine, 0, text, size});
        return true;
    }
    const char *rest = display->text;
    int64_t value = 0;
    vip_error error;
    const bool ok = value_evaluate(names, machine, &rest, &value, &error);
    if (ok)
        value_write(value, text, size);
    else
        snprintf(text, size, "(%s)", error.text);
    return ok;
}
