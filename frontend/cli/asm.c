/* `cosmac asm` */
#include <stdlib.h>

#include "frontend/cli/commands.h"
#include "frontend/host/input_file.h"
#include "frontend/host/output_file.h"
#include "frontend/host/source_file.h"

static bool write_symbols(const char *path, const symbol_table *symbols, vip_error *error) {
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    symbols_write(symbols, output.file);
    return output_commit(&output, error);
}

static bool assemble_and_write(const cli_options *options, const char *text, vip_error *error) {
    const char *listing_path = options->text[OPTION_LISTING];
    const char *symbols_path = options->text[OPTION_SYMBOLS];
    output_file listing = {0};
    if (listing_path && !output_open(&listing, listing_path, error))
        return false;
    assembly *result = assemble_file(options->file, text, listing.file);
    const uint32_t size = result->end - result->start;
    const bool ok =
        check_assembly(result, options->file, error) &&
        write_file(options->text[OPTION_OUTPUT], result->memory + result->start, size, error) &&
        (!listing_path || output_commit(&listing, error)) &&
        (!symbols_path || write_symbols(symbols_path, &result->symbols, error));
    if (ok)
        report(REPORT_NOTE, "%u byte%s, for %04X-%04X", size, plural(size), result->start,
               result->end - 1);
    output_abandon(&listing);
    assembly_free(result);
    return ok;
}

exit_status command_asm(const cli_options *options) {
    vip_error error;
    char *text = read_text_file(options->file, &error);
    const bool ok = text && assemble_and_write(options, text, &error);
    free(text);
    return ok ? EXIT_DONE : report_failure(&error);
}
