#include "vip/debug/names.h"

#include <ctype.h>
#include <string.h>

#include "vip/chip8/view.h"

void names_describe(named_image *image, uint32_t address, const uint8_t *bytes, size_t size,
                    const char *symbols) {
    symbols_free(&image->symbols);
    *image = (named_image){.bytes = bytes, .address = address, .size = (uint32_t)size};
    symbols_read(&image->symbols, symbols);
}

void names_release(debug_names *names) {
    symbols_free(&names->program);
    source_free(&names->source);
    for (size_t i = 0; i < NAMED_IMAGES; i++)
        symbols_free(&names->images[i].symbols);
}

static bool starts_routine(const symbol *s) {
    return s->kind == SYMBOL_LABEL && !strchr(s->name, '.');
}

static const symbol *last_routine(const symbol_table *table, int64_t address) {
    const symbol *best = NULL;
    for (uint32_t i = 0; i < table->count; i++) {
        const symbol *s = &table->all[i];
        if (s->value <= address && (!best || s->value > best->value) && starts_routine(s))
            best = s;
    }
    return best;
}

/* The image's routine around an address, if memory holds it. */
static const symbol *intact_routine(const named_image *image, const vip *machine, int64_t address) {
    int64_t end = (int64_t)image->address + image->size;
    const symbol *routine = address < end ? last_routine(&image->symbols, address) : NULL;
    for (uint32_t i = 0; routine && i < image->symbols.count; i++) {
        const symbol *s = &image->symbols.all[i];
        if (s->value > routine->value && s->value < end && starts_routine(s))
            end = s->value;
    }
    for (int64_t at = routine ? routine->value : end; at < end; at++)
        if (vip_stored(machine, (uint16_t)at) != image->bytes[at - image->address])
            return NULL;
    return routine;
}

const symbol *names_find(const debug_names *names, const vip *machine, const char *name) {
    const symbol *found = symbols_find(&names->program, name);
    for (size_t i = 0; !found && i < NAMED_IMAGES; i++) {
        found = symbols_find(&names->images[i].symbols, name);
        if (found && (found->kind != SYMBOL_LABEL ||
                      !intact_routine(&names->images[i], machine, found->value)))
            found = NULL;
    }
    return found;
}

/* In an expression, `_` stands for what Octo allows in a name and C does not. */
static bool is_spelled(const char *alias, const char *name) {
    for (; *alias && *name; alias++, name++)
        if (isalnum((unsigned char)*alias)
                ? toupper((unsigned char)*alias) != toupper((unsigned char)*name)
                : *name != '_')
            return false;
    return *alias == *name;
}

int32_t names_v_register(const debug_names *names, const vip *machine, const char *name) {
    const cdp1802 *cpu = &machine->cpu;
    const uint16_t pc = (uint16_t)(cpu->r[CHIP8_R_PC] - (cpu->p != CHIP8_R_FETCH));
    const source_mark *best = NULL;
    for (uint32_t i = 0; i < names->source.mark_count; i++) {
        const source_mark *mark = &names->source.marks[i];
        if (mark->kind == MARK_ALIAS && is_spelled(mark->name, name) &&
            (!best ||
             (mark->address <= pc && (mark->address >= best->address || best->address > pc))))
            best = mark;
    }
    const symbol *found = symbols_find(&names->program, name);
    return best                                      ? (int32_t)best->size
           : found && found->kind == SYMBOL_REGISTER ? (int32_t)found->value
                                                     : -1;
}

const symbol *names_label(const debug_names *names, const vip *machine, uint16_t address) {
    const symbol *found = symbols_label_at(&names->program, address);
    for (size_t i = 0; !found && i < NAMED_IMAGES; i++) {
        found = symbols_label_at(&names->images[i].symbols, address);
        if (found && !intact_routine(&names->images[i], machine, address))
            found = NULL;
    }
    return found;
}

const symbol *names_routine(const debug_names *names, const vip *machine, uint16_t address) {
    const symbol *own = address < VIP_ROM_ADDRESS ? last_routine(&names->program, address) : NULL;
    for (size_t i = 0; i < NAMED_IMAGES; i++) {
        const symbol *found = intact_routine(&names->images[i], machine, address);
        if (found && (!own || found->value > own->value))
            return found;
    }
    return own;
}

disasm_line names_disasm(const debug_names *names, const vip *machine, asm_language language,
                         uint16_t address) {
    uint8_t bytes[DISASM_MAX_BYTES];
    for (size_t i = 0; i < DISASM_MAX_BYTES; i++)
        bytes[i] = vip_stored(machine, (uint16_t)(address + i));
    disasm_line line = disasm(language, address, bytes);
    if (language == LANGUAGE_SUPER_CHIP && line.has_target)
        line.target += SUPER_CHIP_DISTANCE;
    const symbol *target = line.has_target ? names_label(names, machine, line.target) : NULL;
    if (target) {
        const char *local = strchr(target->name, '.');
        const bool nearby = local && names_routine(names, machine, line.target) ==
                                         names_routine(names, machine, address);
        disasm_name_target(&line, nearby ? local : target->name);
    }
    return line;
}
