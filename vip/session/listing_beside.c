#include "vip/session/listing_beside.h"

#include <stdlib.h>
#include <string.h>

#include "vip/program/hex_text.h"
#include "vip/program/listing_match.h"

static bool read_with(found_listing *listing, const char *text, bool insists, vip_error *error) {
    char *copy = text_copy(text);
    memset(&listing->bytes, 0, sizeof listing->bytes);
    const bool ok = program_read_text(&listing->bytes, copy, insists, &listing->names, error);
    free(copy);
    return ok;
}

static found_listing *read_listing_at(const session_host *host, const file_path *path) {
    vip_error unused;
    char *text = host_read_text(host, path->text, false, &unused);
    if (!text)
        return NULL;
    found_listing *listing = allocate(1, sizeof *listing);
    listing->path = *path;
    listing->names.path = listing->path.text;
    const bool ok = read_with(listing, text, false, &listing->fault) ||
                    (listing->bytes.is_listing && read_with(listing, text, true, &unused));
    free(text);
    if (ok && listing->bytes.is_listing)
        return listing;
    found_listing_free(listing);
    return NULL;
}

found_listing *listing_beside(const session_host *host, const char *path) {
    static const char *const extensions[] = {"lst", "LST", "Lst", "lsT",
                                             "lSt", "lST", "LsT", "LSt"};
    const char *extension = path_extension(path);
    const file_path stem = path_without_extension(path, extension);
    found_listing *listing = NULL;
    for (size_t i = 0; !listing && !names_equal(extension, ".lst") && i < 2 * COUNT_OF(extensions);
         i++) {
        const file_path candidate =
            path_format("%s.%s", i % 2 ? stem.text : path, extensions[i / 2]);
        listing = read_listing_at(host, &candidate);
    }
    return listing;
}

static bool has_same_bytes(const program_bytes *listed, const assembly *ours) {
    for (uint32_t at = listed->start; at < listed->end; at++)
        if (listed->filled[at] && listed->values[at] != ours->memory[at])
            return false;
    return true;
}

/* The first line that is not as listed. An included file counts only if the listing shows it. */
static source_place find_change(const found_listing *listing, const source_map *source) {
    for (uint32_t file = 1; file <= source->file_count; file++) {
        const source_match match = listing_match_source(&listing->names.source, source, file);
        if (match.changed_line && (match.is_related || file == 1))
            return (source_place){file, match.changed_line, 0};
    }
    return (source_place){0};
}

/* A slip in source for our own assembler must not bring back the program as it once was. So the
 * other assembler has to have taken the same text, or at least the line that ours fails on. */
static bool is_for_other_assembler(const found_listing *listing, bool is_fresh,
                                   const assembly *ours) {
    if (listing->names.is_ours)
        return false;
    if (ours->error_count == 0)
        return is_fresh && !has_same_bytes(&listing->bytes, ours);
    const source_place place = ours->errors[0].place;
    return (is_fresh && place.file == 1) || seems_foreign(ours) ||
           listing_has_statement(&listing->names.source,
                                 source_line(&ours->source, place.file, place.line));
}

found_listing *listing_of_source(const session_host *host, const char *path, const assembly *ours,
                                 vip_error *why_not) {
    found_listing *listing = listing_beside(host, path);
    if (!listing)
        return NULL;
    const char *name = path_name(listing->path.text);
    const bool is_related =
        ours->source.file_count > 0 &&
        listing_match_source(&listing->names.source, &ours->source, 1).is_related;
    const source_place change = find_change(listing, &ours->source);
    const bool is_foreign = is_for_other_assembler(listing, change.line == 0, ours);
    if (is_foreign && is_related && !listing->fault.text[0]) {
        if (change.line)
            program_warn(&listing->bytes,
                         "%.100s looks stale: it differs at line %u of %.100s; assemble that again",
                         name, change.line, path_name(source_path(&ours->source, change.file)));
        return listing;
    }
    if (!is_related && !listing->names.is_ours)
        vip_error_set(why_not, "%.200s is a listing of other source", name);
    else if (is_foreign)
        vip_error_set(why_not, "its listing %.100s cannot be run: %.300s", name,
                      listing->fault.text);
    found_listing_free(listing);
    return NULL;
}

void found_listing_free(found_listing *listing) {
    if (listing)
        listed_names_free(&listing->names);
    free(listing);
}
