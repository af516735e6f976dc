/* `cosmac asm` */
#include <stdlib.h>

#include "cdp1802/asm/hex_writer.h"
#include "frontend/cli/commands.h"
#include "frontend/cli/misleading_names.h"
#include "frontend/host/file_services.h"
#include "frontend/host/output_file.h"
#include "frontend/host/text_file.h"
#include "vip/program/identify.h"
#include "vip/session/source_file.h"

static bool check_output_name(const char *path, vip_error *error) {
    const misleading_name *name = name_misleads(path);
    return !name ||
           vip_fail(error,
                    "%.200s: the name says %s, but asm writes a binary, or Intel HEX as .hex; %s",
                    path, name->format, name->advice);
}

/* CHIP-8 programs also come as HEX from 0000, so 1802 code that reads as one would be moved. */
static void warn_if_mistakable(const char *path, const assembly *result) {
    if (result->start != 0 || result->first_language != LANGUAGE_1802)
        return;
    program_bytes *program = allocate(1, sizeof *program);
    program_identity identity;
    vip_error unused;
    for (uint32_t i = 0; i < result->end; i++)
        if (result->filled[i])
            program_put(program, i, result->memory[i], &unused);
    if (!program_identify(program, &(program_hints){0}, &identity, &unused) ||
        identity.kind != KIND_IMAGE)
        report(REPORT_WARNING, "%s: its bytes could be taken for CHIP-8; run it with --as image",
               path);
    free(program);
}

static bool write_program(const cli_options *options, const assembly *result, vip_error *error) {
    const char *path = options->text[OPTION_OUTPUT];
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    if (option_given(options, OPTION_FORMAT)
            ? option_is(options, OPTION_FORMAT, "hex")
            : extension_is_among(path_extension(path), HEX_EXTENSIONS)) {
        assembly_write_hex(result, output.file);
        warn_if_mistakable(path, result);
    } else {
        fwrite(result->memory + result->start, 1, result->end - result->start, output.file);
    }
    return output_commit(&output, error);
}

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
    const session_host host = file_services();
    bool is_octo = false;
    assembly *result = assemble_file(&host, options->file, text, listing.file, &is_octo);
    const uint32_t size = result->end - result->start;
    const bool ok = check_assembly(&report_sink, result, options->file, error) &&
                    write_program(options, result, error) &&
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
    if (!option_given(options, OPTION_FORMAT) &&
        !check_output_name(options->text[OPTION_OUTPUT], &error))
        return report_failure(&error);
    char *text = read_text_file(options->file, &error);
    const bool ok = text && assemble_and_write(options, text, &error);
    free(text);
    return ok ? EXIT_DONE : report_failure(&error);
}
