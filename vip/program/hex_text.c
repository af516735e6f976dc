#include "vip/program/hex_text.h"

#include <stdlib.h>
#include <string.h>

#include "vip/program/assembler_listing.h"
#include "vip/program/dump_tools.h"
#include "vip/program/genre.h"
#include "vip/program/hex_dump.h"
#include "vip/program/intel_hex.h"
#include "vip/program/listing.h"
#include "vip/program/s_records.h"

static hex_outcome read_any_form(hex_reader *r, text_genre genre, listed_names *names) {
    dump_tools_undo(r);
    hex_outcome outcome = read_intel_hex(r);
    if (outcome == HEX_NOT_THIS_FORM)
        outcome = read_s_records(r);
    if (outcome == HEX_NOT_THIS_FORM)
        outcome = read_assembler_listing(r, names);
    if (outcome == HEX_NOT_THIS_FORM && !r->insists && (genre.has_no_hex || genre.is_source))
        return HEX_TOO_LITTLE;
    if (outcome == HEX_NOT_THIS_FORM)
        outcome = read_listing(r);
    return outcome == HEX_NOT_THIS_FORM ? read_hex_dump(r) : outcome;
}

static bool refuse(text_genre genre, bool insists, vip_error *error) {
    const char *name = genre.is_source ? "assembler source" : genre.name;
    if (insists)
        return vip_fail(error, "it is text, but holds no program in hex");
    return name ? vip_fail(error, "it is %s (--as hex or --as binary overrules this)", name)
                : vip_fail(error, "it is text, but holds no program in hex or in source (--as hex "
                                  "or --as binary overrules this)");
}

bool program_read_text(program_bytes *program, char *text, bool insists, listed_names *names,
                       vip_error *error) {
    const text_genre genre = genre_of(text);
    hex_reader r = {.program = program,
                    .lines = text_split_lines(text, HEX_TEXT_MAX_LINES + 1),
                    .insists = insists,
                    .error = error};
    for (size_t i = 0; i < r.lines.count; i++)
        text_trim(r.lines.items[i]); /* for its end; columns count from the true start */
    const bool fits = r.lines.count <= HEX_TEXT_MAX_LINES;
    const hex_outcome outcome = fits ? read_any_form(&r, genre, names) : HEX_FAULTY;
    free(r.lines.items);
    if (!fits)
        return vip_fail(error, "it has more than the limit of %d lines", HEX_TEXT_MAX_LINES);
    if (outcome == HEX_FAULTY)
        return vip_fail(error, "line %zu: %s", r.line + 1, error->text);
    return (outcome == HEX_READ && program->end > 0) || refuse(genre, insists, error);
}

bool program_from_text(program_bytes *program, char *text, vip_error *error) {
    return program_read_text(program, text, false, NULL, error);
}

bool program_from_hex(program_bytes *program, char *text, vip_error *error) {
    return program_read_text(program, text, true, NULL, error);
}
