/* `cosmac disasm`: source that assembles to the same bytes, with addresses in the comments. */
#include <stdlib.h>
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/start.h"
#include "frontend/host/file_services.h"
#include "frontend/host/output_file.h"
#include "frontend/host/program_input.h"
#include "vip/chip8/languages.h"
#include "vip/program/flow.h"

enum { CHIP8_PROLOGUE = 4 };

typedef struct {
    const program_bytes *bytes;
    const symbol_table *symbols;
    uint32_t chip8_from; /* 1802 code lies below, CHIP-8 from here on */
    asm_language dialect;
    bool starts[PROGRAM_SPACE + 1]; /* where an instruction is known to start */
    FILE *file;
} disassembly;

static void plan(disassembly *d, const program_file *file, const cli_options *options) {
    const program_kind kind = file->identity.kind;
    const program_bytes *bytes = d->bytes;
    d->dialect = kind == KIND_CHIP8X ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8;
    d->chip8_from = kind == KIND_IMAGE ? PROGRAM_SPACE : 0;
    const firmware_entry *inside = firmware_recognise(bytes->values, bytes->end);
    if (option_given(options, OPTION_CPU)) {
        d->dialect = (asm_language)options->number[OPTION_CPU];
        d->chip8_from = d->dialect == LANGUAGE_1802 ? PROGRAM_SPACE : 0;
    } else if (inside && (inside->role == FIRMWARE_CHIP8 || inside->role == FIRMWARE_CHIP8X)) {
        d->dialect = inside->role == FIRMWARE_CHIP8 ? LANGUAGE_CHIP8 : LANGUAGE_CHIP8X;
        d->chip8_from = (uint32_t)inside->size - CHIP8_PROLOGUE;
    }
    /* Data of odd length puts later CHIP-8 instructions on odd addresses. */
    if (d->chip8_from < bytes->end) {
        const uint32_t entry = MAX_OF(d->chip8_from, bytes->start);
        flow_mark_instructions(bytes, entry, d->dialect, d->starts);
        d->starts[entry] = true;
    }
    for (uint32_t i = 0; i < d->symbols->count; i++) {
        const symbol *label = &d->symbols->all[i];
        if (label->kind == SYMBOL_LABEL && label->value >= 0 && label->value < PROGRAM_SPACE)
            d->starts[label->value] = true;
    }
}

static const symbol *label_at(const disassembly *d, uint32_t address) {
    return d->starts[address] && d->bytes->filled[address]
               ? symbols_label_at(d->symbols, (uint16_t)address)
               : NULL;
}

static uint32_t print_instruction(const disassembly *d, asm_language language, uint32_t address) {
    uint8_t code[DISASM_MAX_BYTES] = {0};
    memcpy(code, d->bytes->values + address, MIN_OF(sizeof code, PROGRAM_SPACE - address));
    disasm_line line = disasm(language, (uint16_t)address, code);
    bool whole = address + line.length <= d->bytes->end;
    for (uint32_t i = address + 1; whole && i < address + line.length; i++)
        whole = d->bytes->filled[i] && !d->starts[i];
    if (!whole) {
        line = (disasm_line){.length = 1};
        snprintf(line.hex, sizeof line.hex, "%02X", code[0]);
        snprintf(line.text, sizeof line.text, "DB   $%02X", code[0]);
    }
    const symbol *target = line.has_target ? label_at(d, line.target) : NULL;
    if (target)
        disasm_name_target(&line, target->name);
    const symbol *label = label_at(d, address);
    if (label)
        print_line(d->file, "%s:%s%s", label->name, *label->note ? " ; " : "", label->note);
    fprintf(d->file, "        %-24s; %04X  %s\n", line.text, address, line.hex);
    return line.length;
}

static void print_source(const disassembly *d) {
    static const char *const names[] = {"1802", "chip8", "chip8x"};
    const program_bytes *bytes = d->bytes;
    for (uint32_t address = bytes->start; address < bytes->end;) {
        const asm_language language = address < d->chip8_from ? LANGUAGE_1802 : d->dialect;
        if (address == bytes->start || address == d->chip8_from)
            fprintf(d->file, "        cpu  %s\n", names[language]);
        if (bytes->filled[address] && (address == bytes->start || !bytes->filled[address - 1]))
            fprintf(d->file, "        ORG  $%04X\n", address);
        address += bytes->filled[address] ? print_instruction(d, language, address) : 1;
    }
}

static bool disassemble(program_file *file, const cli_options *options, vip_error *error) {
    const char *symbols = options->text[OPTION_SYMBOLS];
    const session_host host = file_services();
    output_file output;
    if ((symbols && !program_file_add_symbols(&host, file, symbols, error)) ||
        !output_open(&output, options_output(options), error))
        return false;
    program_file_announce(&report_sink, file, "");
    disassembly *d = allocate(1, sizeof *d);
    d->bytes = &file->bytes;
    d->symbols = &file->symbols;
    d->file = output.file;
    plan(d, file, options);
    print_source(d);
    free(d);
    return output_commit(&output, error);
}

exit_status command_disasm(const cli_options *options) {
    read_request request;
    vip_error error;
    if (!read_request_parse(&request, options, &error))
        return report_usage(options->command, error.text);
    if (request.hints.kind == KIND_UNKNOWN && option_given(options, OPTION_CPU)) {
        static const program_kind kinds[] = {KIND_IMAGE, KIND_CHIP8, KIND_CHIP8X};
        request.hints.kind = kinds[options->number[OPTION_CPU]];
    }
    program_file *file = read_program_file(options->file, request, &error);
    const bool ok = file && disassemble(file, options, &error);
    const bool damaged = file && file->tape.damaged;
    program_file_free(file);
    return !ok ? report_failure(&error) : damaged ? EXIT_FAILED : EXIT_DONE;
}
