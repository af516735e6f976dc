#include "frontend/ui/debug/source/register_names.h"

#include <stdlib.h>

#include "cdp1802/opcodes.h"
#include "frontend/ui/debug/source/syntax.h"
#include "frontend/ui/draw.h"

int32_t register_operand_of(const source_map *map, const source_span *span) {
    const uint8_t opcode = map->bytes[span->address];
    const bool has_one = span->language == LANGUAGE_1802 && !span->is_data && span->size == 1 &&
                         cdp1802_decode(opcode) &&
                         cdp1802_decode(opcode)->operand == CDP1802_REGISTER;
    return has_one ? opcode & 15 : -1;
}

/* Many sources define R0 to RF, or to R15. */
static bool is_its_number(const char *name, int32_t n) {
    char hex[16];
    char decimal[16];
    PRINT_TO(hex, "r%x", (unsigned)n);
    PRINT_TO(decimal, "r%d", n);
    return names_equal(name, hex) || names_equal(name, decimal);
}

/* To an assembler it is a mere constant, so only its use shows that it names a register. */
static const symbol *name_in(const debug_names *names, const source_span *span, int32_t n) {
    tokenizer t = {source_line(&names->source, span->place.file, span->place.line),
                   .symbols = &names->program};
    for (source_token token; (token = syntax_next(&t)).kind != TOKEN_END;) {
        const symbol *found = token.kind == TOKEN_NAME ? syntax_symbol(&t, token, NULL) : NULL;
        if (found && found->value == n && !is_its_number(found->name, n))
            return found;
    }
    return NULL;
}

static void find_1802_names(register_names *result, const debug_names *names, uint16_t address) {
    const source_map *map = &names->source;
    uint32_t closeness[16] = {0};
    for (const source_span *span = map->spans; span < map->spans + map->span_count; span++) {
        const int32_t n = register_operand_of(map, span);
        const uint32_t close = SOURCE_SPACE - (uint32_t)abs((int32_t)span->address - address);
        const symbol *name = n >= 0 && close > closeness[n] ? name_in(names, span, n) : NULL;
        if (name) {
            PRINT_TO(result->r[n], "%s", name->name);
            closeness[n] = close;
        }
    }
}

register_names register_names_near(const debug_names *names, uint16_t address) {
    register_names result = {0};
    if (names->source.span_count > 0)
        find_1802_names(&result, names, address);
    for (uint32_t i = names->program.count; i-- > 0;)
        if (names->program.all[i].kind == SYMBOL_REGISTER)
            PRINT_TO(result.v[names->program.all[i].value & 15], "%s", names->program.all[i].name);
    for (uint32_t i = 0; i < names->source.mark_count; i++) {
        const source_mark *mark = &names->source.marks[i];
        if (mark->kind == MARK_ALIAS && mark->address <= address)
            PRINT_TO(result.v[mark->size & 15], "%s", mark->name);
    }
    for (size_t x = 0; x < 16; x++)
        result.has_v |= result.v[x][0] != '\0';
    return result;
}
