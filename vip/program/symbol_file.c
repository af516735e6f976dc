#include "vip/program/symbol_file.h"

#include <stdlib.h>

#include "vip/program/hex_text.h"
#include "vip/program/listing_match.h"

void symbols_move(symbol_table *table, int32_t distance) {
    for (uint32_t i = 0; i < table->count; i++)
        if (table->all[i].kind == SYMBOL_LABEL)
            table->all[i].value += distance;
}

/* A listing of other addresses altogether may be of a ROM, or of what the program loads later. */
static int32_t distance_to(const program_bytes *program, const message_sink *sink,
                           const program_bytes *listed, const char *path) {
    const bytes_match match = listing_match_bytes(listed, program);
    if (!match.agrees && listed->start < program->end && program->start < listed->end)
        tell(sink, REPORT_WARNING,
             "%s: its bytes and the program's differ at %04X, so its names may be wrong", path,
             match.address);
    return match.agrees ? match.distance : 0;
}

/* False, with `names` empty, if it is no listing. One that lacks bytes still has its names. */
static bool read_listing_names(const program_bytes *program, const message_sink *sink,
                               listed_names *names, const char *text, int32_t *distance) {
    program_bytes *listed = allocate(1, sizeof *listed);
    char *copy = text_copy(text);
    vip_error unused;
    const bool ok = program_read_text(listed, copy, true, names, &unused) && listed->is_listing;
    *distance = ok && program ? distance_to(program, sink, listed, names->path) : 0;
    free(copy);
    free(listed);
    return ok;
}

bool symbol_file_read_for(const program_bytes *program, const message_sink *sink,
                          symbol_table *table, source_map *source, const char *text,
                          const char *path, vip_error *error) {
    listed_names names = {.path = path};
    int32_t distance = 0;
    const uint32_t bad_line = symbols_read(&names.symbols, text);
    bool fits = names.symbols.count < SYMBOLS_MAX;
    if (bad_line)
        symbols_free(&names.symbols);
    const bool is_read = !bad_line || read_listing_names(program, sink, &names, text, &distance);
    fits &= (uint64_t)names.symbols.count + table->count < SYMBOLS_MAX;
    if (is_read && fits) {
        symbols_move(&names.symbols, distance);
        symbols_add_table(table, &names.symbols);
        source_add_map(source, &names.source, distance);
        source_add_file(source, path, NULL);
    }
    listed_names_free(&names);
    if (!fits)
        return vip_fail(error, "%.200s: there must be fewer than %d names", path, SYMBOLS_MAX);
    return is_read || vip_fail(error,
                               "%.200s: line %u is not a hex value and a name, nor is the file an "
                               "assembler's listing",
                               path, bad_line);
}

bool symbol_file_read(symbol_table *table, source_map *source, const char *text, const char *path,
                      vip_error *error) {
    return symbol_file_read_for(NULL, NULL, table, source, text, path, error);
}
