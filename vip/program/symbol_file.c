#include "vip/program/symbol_file.h"

bool symbol_file_read(symbol_table *table, source_map *source, const char *text, const char *path,
                      vip_error *error) {
    source_add_file(source, path, NULL);
    symbol_table trial = {0};
    const uint32_t bad_line = symbols_read(&trial, text);
    const bool fits = (uint64_t)trial.count + table->count < SYMBOLS_MAX;
    symbols_free(&trial);
    if (!fits)
        return vip_fail(error, "%.200s: there must be fewer than %d names", path, SYMBOLS_MAX);
    if (bad_line)
        return vip_fail(error, "%.200s: line %u is not a hex value and a name", path, bad_line);
    symbols_read(table, text);
    return true;
}
