#include "vip/session/program_file.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/examples.h"
#include "vip/base/text.h"
#include "vip/history/state.h"
#include "vip/program/genre.h"
#include "vip/program/hex_text.h"
#include "vip/program/listing_match.h"
#include "vip/program/signatures.h"
#include "vip/program/symbol_file.h"
#include "vip/session/listing_beside.h"
#include "vip/session/source_file.h"

static bool take_word(read_request *request, const char *word, vip_error *error) {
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

bool read_request_take_words(read_request *request, const char *words, vip_error *error) {
    char word[32];
    while (next_list_item(&words, word, sizeof word))
        if (!take_word(request, word, error))
            return false;
    return true;
}

/* A file on its way to being a program. */
typedef struct {
    const session_host *host;
    program_file *file;
    program_hints hints;
    file_form form;
    vip_error *error;
    bool is_octo;
    assembly **build;
    bool has_folder; /* so that a listing can be beside it */
} reading;

static void take_assembly(reading *r, assembly *result) {
    program_file *file = r->file;
    program_hints *hints = &r->hints;
    vip_error unused; /* the assembler fills no address twice */
    for (uint32_t i = result->start; i < result->end; i++)
        if (result->filled[i])
            program_put(&file->bytes, i, result->memory[i], &unused);
    file->bytes.form = r->is_octo ? "Octo source" : "assembler source";
    file->is_source = file->bytes.has_addresses = true;
    symbols_add_table(&file->symbols, &result->symbols);
    source_add_map(&file->source, &result->source, 0);
    if (r->is_octo) /* as with the file that Octo saves, its opcodes tell CHIP-8 from SUPER-CHIP */
        hints->extension = ".ch8";
    if (hints->kind != KIND_UNKNOWN || r->is_octo)
        return;
    if (result->first_language != LANGUAGE_1802)
        hints->kind = result->first_language == LANGUAGE_CHIP8 ? KIND_CHIP8 : KIND_CHIP8X;
    else if (result->start == 0)
        hints->kind = KIND_IMAGE;
    else /* where a dialect of CHIP-8 starts, it may be that, written as data */
        file->bytes.is_1802 = program_kind_at(result->start) == KIND_UNKNOWN;
}

static void take_names(program_file *file, listed_names *names, int32_t distance) {
    symbols_move(&names->symbols, distance);
    symbols_add_table(&file->symbols, &names->symbols);
    source_add_map(&file->source, &names->source, distance);
}

static bool read_source(reading *r, assembly *result, text_genre genre, const vip_error *why_not) {
    const char *name = r->file->name.text;
    if (check_assembly(&r->host->messages, result, name, r->error)) {
        take_assembly(r, result);
        return true;
    }
    if (r->is_octo && !names_equal(r->hints.extension, ".8o"))
        text_append(r->error->text, sizeof r->error->text,
                    " (parts of it look like Octo source, so it was compiled as that)");
    if (r->is_octo || !(genre.maker || why_not->text[0] || seems_foreign(result)))
        return false;
    tell_failure(&r->host->messages, r->error);
    if (why_not->text[0])
        return vip_fail(r->error, "%s: %s", name, why_not->text);
    const file_path stem = path_without_extension(path_name(name), path_extension(name));
    return vip_fail(
        r->error,
        "%s: %s source for %s; assemble it with that, and put the listing beside it as %s.lst",
        name, genre.maker ? "it seems to be" : "it may be",
        genre.maker ? genre.maker : "another assembler", stem.text);
}

/* Another assembler's source is run by way of its listing. */
static bool read_listed_source(reading *r, const assembly *ours, vip_error *why_not) {
    program_file *file = r->file;
    found_listing *listing = r->has_folder && r->form == FORM_ANY && !r->is_octo
                                 ? listing_of_source(r->host, file->name.text, ours, why_not)
                                 : NULL;
    if (!listing)
        return false;
    file->bytes = listing->bytes;
    file->bytes.form = "another assembler's source";
    file->listing = listing->path;
    take_names(file, &listing->names, 0);
    found_listing_free(listing);
    return true;
}

/* Puts the file's name before an error. */
static bool naming(const reading *r, bool ok) {
    if (!ok)
        vip_error_within(r->error, r->file->name.text);
    return ok;
}

static bool read_hex(const reading *r, const char *text) {
    program_file *file = r->file;
    listed_names names = {.path = file->name.text};
    char *copy = text_copy(text);
    const bool ok = program_read_text(&file->bytes, copy, r->form == FORM_HEX, &names, r->error);
    free(copy);
    take_names(file, &names, 0);
    listed_names_free(&names);
    return naming(r, ok);
}

/* Text is source if it looks like source; its name counts only where it is not hex either. */
static bool read_text(reading *r, const char *text) {
    if (r->form == FORM_HEX)
        return read_hex(r, text);
    const text_genre genre = genre_of(text);
    const bool is_named = extension_is_among(r->hints.extension, ".asm,.a18,.s,.8o");
    if (r->form != FORM_SOURCE && !is_named && !genre.might_be && !genre.is_octo)
        return read_hex(r, text);
    assembly *result = assemble_file(r->host, r->file->name.text, text, NULL, &r->is_octo);
    const bool is_source = r->form == FORM_SOURCE || genre.is_source || genre.is_octo ||
                           (result->error_count == 0 && result->end > 0);
    vip_error why_not = {0};
    bool ok = (!is_source && read_hex(r, text)) || read_listed_source(r, result, &why_not);
    const bool is_built = !ok && (is_source || (is_named && !genre.has_no_hex));
    if (is_built)
        ok = read_source(r, result, genre, &why_not);
    if (is_built && r->build)
        *r->build = result;
    else
        assembly_free(result);
    return ok;
}

static bool read_binary(const reading *r, const program_source *source) {
    memset(&r->file->bytes, 0, sizeof r->file->bytes);
    return naming(r, program_from_binary(&r->file->bytes, source->bytes, source->size, r->error));
}

static bool read_bytes(reading *r, const program_source *source) {
    if (r->form == FORM_BINARY)
        return read_binary(r, source);
    if (r->form == FORM_ANY && is_saved_state(source->bytes, source->size))
        return naming(r, vip_fail(r->error, "it is a saved state, which can only be run"));
    const bool is_named_by_user = r->hints.kind != KIND_UNKNOWN;
    const char *foreign = r->form == FORM_ANY && !is_named_by_user
                              ? foreign_format(source->bytes, source->size, r->hints.extension)
                              : NULL;
    if (foreign)
        return naming(r, vip_fail(r->error, "it is %s (--as binary overrules this)", foreign));
    const text_survey survey = survey_text(source->bytes, source->size);
    char *text = source->text ? text_copy(source->text) : text_decode(source->bytes, source->size);
    if (!text)
        return r->form == FORM_ANY ? read_binary(r, source)
                                   : naming(r, vip_fail(r->error, "it is not a text file"));
    /* A short program can consist of printable bytes; the user's word for it settles that. */
    const bool may_be_binary = r->form == FORM_ANY && (survey.verdict == TEXT_PERHAPS ||
                                                       (is_named_by_user && !strchr(text, '\n')));
    const bool ok = read_text(r, text);
    free(text);
    if (ok && survey.stale > 0)
        program_warn(&r->file->bytes, "what follows its end mark (Ctrl+%c) is ignored",
                     '@' + survey.end_mark);
    return ok || (may_be_binary && r->file->bytes.end == 0 && read_binary(r, source));
}

static bool read_tape(const reading *r, const tape_source *source, const tape_wishes *wishes) {
    program_file *file = r->file;
    return source
               ? tape_load(&file->tape, &file->bytes, source, wishes, &r->host->messages, r->error)
               : naming(r, vip_fail(r->error, TAPE_NOT_AUDIO));
}

static void move_names(program_file *file, int32_t distance) {
    if (distance == 0)
        return;
    symbols_move(&file->symbols, distance);
    source_map moved = {0};
    source_add_map(&moved, &file->source, distance);
    source_free(&file->source);
    file->source = moved;
}

bool program_file_move(program_file *file, uint32_t address, vip_error *error) {
    const int32_t distance = (int32_t)address - (int32_t)file->bytes.start;
    if (!program_move(&file->bytes, address, error))
        return false;
    move_names(file, distance);
    return true;
}

/* A listing also knows where a file without addresses belongs, and what its code is. */
static void take_listing(const reading *r, found_listing *listing, int32_t distance) {
    program_bytes *bytes = &r->file->bytes;
    vip_error unused; /* it stays where it is */
    const bool is_unsaid = r->hints.kind == KIND_UNKNOWN && !r->hints.has_address;
    if (is_unsaid && distance < 0 && bytes->start == 0 &&
        program_move(bytes, (uint32_t)-distance, &unused))
        distance = 0;
    if (distance == 0) {
        bytes->is_listing = true;
        bytes->is_1802 = listing->bytes.is_1802;
    }
    r->file->listing = listing->path;
    take_names(r->file, &listing->names, distance);
}

static bool add_listing_beside(const reading *r) {
    program_file *file = r->file;
    found_listing *listing = r->has_folder && !file->bytes.is_listing && !file->is_source
                                 ? listing_beside(r->host, file->name.text)
                                 : NULL;
    if (!listing)
        return true;
    const bytes_match match = listing_match_bytes(&listing->bytes, &file->bytes);
    const bool is_foreign = match.agrees && listing->bytes.is_foreign && r->form == FORM_ANY &&
                            r->hints.kind == KIND_UNKNOWN;
    if (is_foreign)
        vip_error_set(r->error,
                      "its listing %.200s is for another processor (--as image overrules this)",
                      path_name(listing->path.text));
    else if (match.agrees)
        take_listing(r, listing, match.distance);
    else
        program_warn(&file->bytes, "%.200s is not used, since its bytes differ at %04X",
                     path_name(listing->path.text), match.address);
    source_add_file(&file->source, listing->path.text, NULL); /* it may be about to change */
    found_listing_free(listing);
    return naming(r, !is_foreign);
}

static bool identify(const reading *r) {
    program_file *file = r->file;
    const uint32_t end = file->bytes.end; /* its start also changes when zeros are cut off */
    if (!naming(r, program_identify(&file->bytes, &r->hints, &file->identity, r->error)))
        return false;
    move_names(file, (int32_t)file->bytes.end - (int32_t)end);
    return true;
}

program_file *program_file_read(const session_host *host, const program_source *source,
                                const read_request *request, vip_error *error) {
    program_file *file = allocate(1, sizeof *file);
    file->name = path_format("%s", source->name);
    file->is_placed_by_user = request->hints.has_address;
    const file_path unpacked = path_without_extension(source->name, ".gz");
    reading r = {host,  file,  request->hints, request->form,
                 error, false, request->build, source->full_path != NULL};
    r.hints.extension = path_extension(unpacked.text);
    const bool ok = source->tape || r.form == FORM_TAPE
                        ? read_tape(&r, source->tape, &request->tape)
                        : read_bytes(&r, source);
    if (!ok || !(source->tape || add_listing_beside(&r)) || !identify(&r)) {
        program_file_free(file);
        return NULL;
    }
    return file;
}

program_file *program_file_example(uint64_t index) {
    const struct {
        const char *title, *name, *text;
    } examples[] = {{"Bricks", "bricks.asm", firmware_bricks_source},
                    {"Ripples", "ripples.asm", firmware_ripples_source},
                    {"Self-test", "selftest.asm", firmware_selftest_source}};
    program_file *file = allocate(1, sizeof *file);
    file->name = path_format("%s", examples[index].title);
    assembly *result =
        or_exit(assemble(&(asm_setup){.name = examples[index].name, .text = examples[index].text}));
    reading r = {.file = file};
    take_assembly(&r, result);
    assembly_free(result);
    file->identity.kind = r.hints.kind;
    file->bytes.form = "built in";
    file->is_source = false;
    return file;
}

program_file *program_file_of_firmware(const session_host *host, firmware_role role,
                                       vip_error *error) {
    found_firmware found;
    if (!firmware_find(&host->firmware, role, &found, error))
        return NULL;
    return program_file_read(
        host, &(program_source){.name = found.title, .bytes = found.bytes, .size = found.size},
        &(read_request){.form = FORM_BINARY, .hints.kind = KIND_IMAGE}, error);
}

bool program_file_add_symbols(const session_host *host, program_file *file, const char *path,
                              vip_error *error) {
    char *text = host_read_text(host, path, false, error);
    const bool ok = text && (strcmp(path, file->listing.text) == 0 ||
                             symbol_file_read_for(&file->bytes, &host->messages, &file->symbols,
                                                  &file->source, text, path, error));
    free(text);
    return ok;
}

void program_file_free(program_file *file) {
    if (!file)
        return;
    symbols_free(&file->symbols);
    source_free(&file->source);
    signal_free(&file->tape.signal);
    reel_free(&file->tape.side);
    free(file);
}
