#include "frontend/session/program_file.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/examples.h"
#include "frontend/host/archive_choice.h"
#include "frontend/host/report.h"
#include "frontend/host/source_file.h"
#include "frontend/host/text_file.h"
#include "frontend/session/tape_load.h"
#include "vip/base/text.h"
#include "vip/debug/names.h"
#include "vip/history/state.h"
#include "vip/program/genre.h"
#include "vip/program/hex_text.h"
#include "vip/program/signatures.h"

static bool parse_as_word(read_request *request, const char *word, vip_error *error) {
    static const char *const forms[] = {
        [FORM_BINARY] = "binary", [FORM_HEX] = "hex", [FORM_SOURCE] = "asm", [FORM_TAPE] = "tape"};
    char names[200] = "";
    for (program_kind kind = KIND_IMAGE; kind < KIND_COUNT; kind++) {
        text_append(names, sizeof names, "%s, ", program_kinds[kind].name);
        if (names_equal(word, program_kinds[kind].name) ||
            names_equal(word, program_kinds[kind].title)) {
            request->hints.kind = kind;
            return true;
        }
    }
    for (file_form form = FORM_BINARY; form <= FORM_TAPE; form++)
        if (names_equal(word, forms[form])) {
            request->form = form;
            return true;
        }
    return vip_fail(error, "--as takes %sbinary, hex, asm or tape, not '%s'", names, word);
}

bool read_request_parse(read_request *request, const cli_options *options, vip_error *error) {
    *request = (read_request){.hints = {.has_address = option_given(options, OPTION_AT),
                                        .address = (uint32_t)options->number[OPTION_AT]},
                              .program_number = option_number(options, OPTION_PROGRAM, 0),
                              .raw_tape = option_given(options, OPTION_TAPE_RAW)};
    char word[32];
    for (const char *list = options->text[OPTION_AS]; next_list_item(&list, word, sizeof word);)
        if (!parse_as_word(request, word, error))
            return false;
    return true;
}

static bool is_named_as_source(const char *extension) {
    return names_equal(extension, ".asm") || names_equal(extension, ".a18") ||
           names_equal(extension, ".s");
}

static void take_assembly(program_file *file, assembly *result, program_hints *hints) {
    vip_error unused; /* the assembler fills no address twice */
    for (uint32_t i = result->start; i < result->end; i++)
        if (result->filled[i])
            program_put(&file->bytes, i, result->memory[i], &unused);
    file->bytes.form = "assembler source";
    file->is_source = file->bytes.has_addresses = true;
    file->symbols = result->symbols;
    result->symbols = (symbol_table){0};
    if (hints->kind != KIND_UNKNOWN)
        return;
    if (result->first_language != LANGUAGE_1802)
        hints->kind = result->first_language == LANGUAGE_CHIP8 ? KIND_CHIP8 : KIND_CHIP8X;
    else if (result->start == 0)
        hints->kind = KIND_IMAGE;
}

static bool read_source(program_file *file, assembly *result, text_genre genre,
                        program_hints *hints, vip_error *error) {
    if (check_assembly(result, file->name.text, error)) {
        take_assembly(file, result, hints);
        return true;
    }
    if (!genre.maker)
        return false;
    report_failure(error);
    return vip_fail(error,
                    "%s: it seems to be source for %s; assemble it with that, and give cosmac the "
                    "listing, Intel HEX or binary",
                    file->name.text, genre.maker);
}

static bool read_hex(program_file *file, char *text, bool insists, vip_error *error) {
    if ((insists ? program_from_hex : program_from_text)(&file->bytes, text, error))
        return true;
    vip_error_within(error, file->name.text);
    return false;
}

/* Text is source if it looks like source; its name counts only where it is not hex either. */
static bool read_text(program_file *file, char *text, file_form form, program_hints *hints,
                      vip_error *error) {
    if (form == FORM_HEX)
        return read_hex(file, text, true, error);
    const text_genre genre = genre_of(text);
    const bool is_named = is_named_as_source(hints->extension);
    if (form != FORM_SOURCE && !is_named && !genre.might_be)
        return read_hex(file, text, false, error);
    assembly *result = assemble_file(file->name.text, text, NULL);
    const bool is_source =
        form == FORM_SOURCE || genre.is_source || (result->error_count == 0 && result->end > 0);
    bool ok = !is_source && read_hex(file, text, false, error);
    if (is_source || (!ok && is_named && !genre.has_no_hex))
        ok = read_source(file, result, genre, hints, error);
    assembly_free(result);
    return ok;
}

static bool read_binary(program_file *file, const byte_list *bytes, vip_error *error) {
    file->bytes = (program_bytes){0};
    if (program_from_binary(&file->bytes, bytes->items, bytes->count, error))
        return true;
    vip_error_within(error, file->name.text);
    return false;
}

static bool read_bytes(program_file *file, const input_file *input, const read_request *request,
                       program_hints *hints, vip_error *error) {
    if (input->audio || request->form == FORM_TAPE)
        return tape_load(file, input, request, error);
    const byte_list *bytes = &input->bytes;
    if (request->form == FORM_BINARY)
        return read_binary(file, bytes, error);
    if (request->form == FORM_ANY && is_saved_state(bytes->items, bytes->count))
        return vip_fail(error, "%s: it is a saved state, which can only be run", input->name);
    const bool is_named_by_user = hints->kind != KIND_UNKNOWN;
    const char *foreign = request->form == FORM_ANY && !is_named_by_user
                              ? foreign_format(bytes->items, bytes->count, hints->extension)
                              : NULL;
    if (foreign)
        return vip_fail(error, "%s: it is %s (--as binary overrules this)", input->name, foreign);
    const text_survey survey = survey_text(bytes->items, bytes->count);
    char *text = input_text(input);
    if (!text)
        return request->form == FORM_ANY
                   ? read_binary(file, bytes, error)
                   : vip_fail(error, "%s: it is not a text file", input->name);
    /* A short program can consist of printable bytes; the user's word for it settles that. */
    const bool may_be_binary =
        request->form == FORM_ANY &&
        (survey.verdict == TEXT_PERHAPS || (is_named_by_user && !strchr(text, '\n')));
    const bool ok = read_text(file, text, request->form, hints, error);
    free(text);
    if (ok && survey.stale > 0)
        program_warn(&file->bytes, "what follows its end mark (Ctrl+%c) is ignored",
                     '@' + survey.end_mark);
    return ok || (may_be_binary && file->bytes.end == 0 && read_binary(file, bytes, error));
}

static program_file *read_program(const input_file *input, read_request request, vip_error *error) {
    request.program_number = MAX_OF(request.program_number, 1);
    program_file *file = allocate(1, sizeof *file);
    file->name = path_format("%s", input->name);
    file->is_placed_by_user = request.hints.has_address;
    program_hints hints = request.hints;
    const file_path unpacked = path_without_extension(input->name, ".gz");
    hints.extension = path_extension(unpacked.text);
    if (read_bytes(file, input, &request, &hints, error)) {
        if (!file->form[0])
            snprintf(file->form, sizeof file->form, "%s", file->bytes.form);
        if (program_identify(&file->bytes, &hints, &file->identity, error))
            return file;
        vip_error_within(error, input->name);
    }
    program_file_free(file);
    return NULL;
}

/* What the user has said of the program would make one of any file beside it. */
static bool is_program(const void *context, const input_file *member, vip_error *error) {
    const input_file *archive = context;
    if (archive->archive->members.count == 1)
        return true;
    program_file *file = read_program(member, (read_request){0}, error);
    const bool ok = file != NULL;
    program_file_free(file);
    return ok;
}

program_file *program_file_from_input(const input_file *input, const read_request *request,
                                      vip_error *error) {
    if (!input->archive)
        return read_program(input, *request, error);
    archive_wish wish = {
        .is_wanted = is_program, .context = input, .number = request->program_number};
    input_file member;
    if (!archive_choose(&member, input, &wish, error))
        return NULL;
    read_request inner = *request;
    inner.program_number = wish.used_number ? 1 : inner.program_number;
    program_file *file = read_program(&member, inner, error);
    input_close(&member);
    return file;
}

program_file *program_file_read(const char *path, const read_request *request, vip_error *error) {
    input_file input;
    if (!input_open(&input, path, error))
        return NULL;
    program_file *file = program_file_from_input(&input, request, error);
    input_close(&input);
    return file;
}

program_file *program_file_example(uint64_t index) {
    const firmware_image *image = index == 0 ? &firmware_bricks : &firmware_ripples;
    program_file *file = allocate(1, sizeof *file);
    file->name = path_format("%s", index == 0 ? "Bricks" : "Ripples");
    file->identity.kind = index == 0 ? KIND_CHIP8 : KIND_IMAGE;
    snprintf(file->form, sizeof file->form, "built in");
    vip_error unused; /* both fit */
    program_from_binary(&file->bytes, image->bytes, image->size, &unused);
    program_move(&file->bytes, program_kinds[file->identity.kind].address, &unused);
    symbols_read(&file->symbols, image->symbols);
    return file;
}

program_file *program_file_of_firmware(firmware_role role, vip_error *error) {
    found_firmware found;
    if (!firmware_find(role, &found, error))
        return NULL;
    const input_file input = {.name = found.title, .bytes = {found.bytes, found.size, found.size}};
    return program_file_from_input(
        &input, &(read_request){.form = FORM_BINARY, .hints.kind = KIND_IMAGE}, error);
}

bool program_file_add_symbols(program_file *file, const char *path, vip_error *error) {
    char *text = read_text_file(path, error);
    const bool ok = text && names_read(&file->symbols, text, path, error);
    free(text);
    return ok;
}

void program_file_free(program_file *file) {
    if (!file)
        return;
    symbols_free(&file->symbols);
    signal_free(&file->tape);
    free(file);
}

void program_describe(const program_bytes *bytes, program_identity identity, char *text,
                      size_t size) {
    const char *title = program_kinds[identity.kind].title;
    if (identity.had_room) {
        snprintf(text, size, "memory image with room for the %s interpreter", title);
    } else if (identity.kind != KIND_IMAGE) {
        snprintf(text, size, "%s program", title);
        if (identity.evidence)
            text_append(text, size, " (it uses opcode %04X)", identity.evidence);
    } else {
        const firmware_entry *inside = firmware_recognise(bytes->values, bytes->end);
        /* Its relatives and patched copies start as CHIP-8 does. */
        const bool like_chip8 = memcmp(bytes->values, firmware_chip8.bytes, 8) == 0;
        snprintf(text, size, "memory image %s%s", inside ? "with the " : "",
                 inside       ? inside->title
                 : like_chip8 ? "with a variant of the CHIP-8 interpreter"
                              : "of 1802 code");
    }
}

void program_file_announce(const program_file *file, const char *more) {
    char kind[128];
    program_describe(&file->bytes, file->identity, kind, sizeof kind);
    const uint32_t size = file->bytes.end - file->bytes.start;
    report(REPORT_NOTE, "%s (%s): %s, %u byte%s at %04X%s", path_name(file->name.text), file->form,
           kind, size, plural(size), file->bytes.start, more);
    if (file->bytes.warning[0])
        report(REPORT_WARNING, "%s: %s", file->name.text, file->bytes.warning);
}
