#include "frontend/ui/debug/source/meaning.h"

#include <inttypes.h>
#include <string.h>

#include "vip/debug/values.h"

enum { BYTES_SHOWN = 4 };

static void describe_bytes(token_meaning *meaning, const vip *machine, uint16_t address) {
    meaning->is_address = true;
    meaning->address = address;
    text_append(meaning->text, sizeof meaning->text, ", where memory holds");
    for (uint32_t i = 0; i < BYTES_SHOWN; i++)
        text_append(meaning->text, sizeof meaning->text, " %02X",
                    vip_stored(machine, (uint16_t)(address + i)));
}

/* `own` is the source's word for the debugger's `name`. */
static token_meaning of_built_in(const debug_scene *scene, const char *own, const char *name) {
    token_meaning meaning = {0};
    const char *rest = name;
    int64_t value = 0;
    vip_error unused;
    if (!value_evaluate(&scene->engine->names, scene->machine, &rest, &value, &unused))
        return meaning;
    const bool is_pointer = (name[0] | 0x20) == 'r' || names_equal(name, "i");
    PRINT_TO(meaning.expression, "%s", name);
    if (!names_equal(own, name))
        PRINT_TO(meaning.text, "%s: ", own);
    text_append(meaning.text, sizeof meaning.text, "%s = %0*" PRIX64 " (%" PRId64 ")", name,
                is_pointer ? 4 : 2, value, value);
    if (is_pointer)
        describe_bytes(&meaning, scene->machine, (uint16_t)value);
    if (value_v_register(name) >= 0)
        PRINT_TO(meaning.byte, "%s", name);
    return meaning;
}

static token_meaning of_register(const debug_scene *scene, const char *own, char bank, uint32_t n) {
    return of_built_in(scene, own, (const char[]){bank, HEX_DIGITS[n & 15], '\0'});
}

static token_meaning of_symbol(const debug_scene *scene, const char *own, const symbol *found) {
    token_meaning meaning = {0};
    if (found->kind == SYMBOL_REGISTER)
        return of_register(scene, own, 'V', (uint32_t)found->value);
    PRINT_TO(meaning.text, "%s = %02" PRIX64 " (%" PRId64 ")", own, found->value, found->value);
    if (found->kind == SYMBOL_LABEL || (found->value >= VIP_PAGE && found->value <= UINT16_MAX)) {
        PRINT_TO(meaning.text, "%s = %04" PRIX64, own, found->value);
        describe_bytes(&meaning, scene->machine, (uint16_t)found->value);
        PRINT_TO(meaning.byte, "%s%s", value_is_built_in(found->name) ? "@" : "", found->name);
        PRINT_TO(meaning.expression, "[%s%s]", value_is_built_in(found->name) ? "@" : "",
                 found->name);
    }
    return meaning;
}

/* An alias can be given to another register further on. */
static const source_mark *alias_at(const source_map *map, const char *name, uint32_t address) {
    const source_mark *found = NULL;
    for (uint32_t i = 0; i < map->mark_count; i++)
        if (map->marks[i].kind == MARK_ALIAS && strcmp(map->marks[i].name, name) == 0 &&
            (!found || map->marks[i].address <= address))
            found = &map->marks[i];
    return found;
}

token_meaning meaning_of(const debug_scene *scene, const tokenizer *t, source_token token,
                         const source_span *span) {
    const debug_names *names = &scene->engine->names;
    const uint16_t address = span ? (uint16_t)span->address : scene->position.address;
    const int32_t n = span ? register_operand_of(&names->source, span) : -1;
    char own[EXPRESSION_MAX_NAME];
    PRINT_TO(own, "%.*s", (int)token.length, token.text);
    const symbol *found = syntax_symbol(t, token, names_routine(names, scene->machine, address));
    const source_mark *alias = alias_at(&names->source, own, address);
    const bool is_operand = token.kind == TOKEN_NAME || token.kind == TOKEN_NUMBER;
    if (n >= 0 && is_operand && !span->place.call)
        return of_register(scene, own, 'R', (uint32_t)n);
    if (t->is_octo && (strcmp(own, "delay") == 0 || strcmp(own, "buzzer") == 0))
        return of_built_in(scene, own, own[0] == 'd' ? "DT" : "ST");
    if (token.kind != TOKEN_NAME && token.kind != TOKEN_LABEL)
        return (token_meaning){0};
    if (alias)
        return of_register(scene, own, 'V', alias->size);
    for (uint32_t r = 0; found && r < 16; r++)
        if (strcmp(scene->register_names.r[r], found->name) == 0)
            return of_register(scene, own, 'R', r);
    if (found)
        return of_symbol(scene, own, found);
    if (value_is_built_in(own))
        return of_built_in(scene, own, own);
    return n >= 0 ? of_register(scene, own, 'R', (uint32_t)n) : (token_meaning){0};
}
