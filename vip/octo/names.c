#include "vip/octo/names.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static uint32_t bucket_of(const char *text) {
    uint32_t hash = 0;
    for (; *text; text++)
        hash = hash * 31 + (uint8_t)*text;
    return hash % OCTO_NAME_BUCKETS;
}

octo_name *octo_name_find(const octo_names *names, const char *text) {
    octo_name *name = names->buckets[bucket_of(text)];
    while (name && strcmp(name->text, text) != 0)
        name = name->next_in_bucket;
    return name;
}

octo_name *octo_name_add(octo_names *names, const char *text) {
    octo_name *name = octo_name_find(names, text);
    if (name)
        return name;
    octo_name **bucket = &names->buckets[bucket_of(text)];
    name = allocate(1, sizeof *name);
    *name = (octo_name){.text = text, .next_in_bucket = *bucket};
    *(names->last ? &names->last->next : &names->first) = name;
    return *bucket = names->last = name;
}

void octo_names_offer(const octo_names *names, uint32_t roles, asm_spelling *spelling) {
    for (const octo_name *name = names->first; name; name = name->next)
        if ((roles & AS_VALUE && name->kind != NAME_UNDEFINED) ||
            (roles & AS_REGISTER && name->is_alias) || (roles & AS_MACRO && name->macro))
            spelling_offer(spelling, name->text);
}

static void spell_as_symbol(const char *text, char name[EXPRESSION_MAX_NAME]) {
    snprintf(name, EXPRESSION_MAX_NAME, "%s%s", isdigit((unsigned char)*text) || !*text ? "_" : "",
             text);
    for (char *c = name; *c; c++)
        if (*c & 0x80 || !isalnum((unsigned char)*c))
            *c = '_';
}

const symbol *symbols_find_octo(const symbol_table *table, const char *text) {
    char name[EXPRESSION_MAX_NAME];
    spell_as_symbol(text, name);
    return symbols_find(table, name);
}

void symbols_add_octo(symbol_table *table, const char *text, symbol_kind kind, uint32_t value) {
    char name[EXPRESSION_MAX_NAME];
    spell_as_symbol(text, name);
    symbol *added = symbols_find(table, name) ? NULL : symbols_add(table, name);
    if (added) {
        added->kind = kind;
        added->value = value;
    }
}

void octo_names_free(octo_names *names) {
    for (octo_name *name = names->first, *next = NULL; name; name = next) {
        next = name->next;
        free(name);
    }
}
