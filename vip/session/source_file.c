#include "vip/session/source_file.h"

#include "vip/octo/octo.h"
#include "vip/program/genre.h"
#include "vip/session/includes.h"
#include "vip/session/source_quote.h"

enum { MAX_REPORTED = 20 };

assembly *assemble_file(const session_host *host, const char *path, const char *text, FILE *listing,
                        bool *is_octo) {
    include_cache cache = {.host = host};
    asm_setup setup = {.name = path,
                       .text = text,
                       .constants = host->source.constants,
                       .constant_count = host->source.constant_count,
                       .include = include_text,
                       .include_binary = include_binary,
                       .context = &cache};
    assembly *result = or_exit(assemble(&setup));
    *is_octo = (result->error_count > 0 || result->end == 0) &&
               (names_equal(path_extension(path), ".8o") || genre_of(text).is_octo);
    if (*is_octo || listing) { /* which is written only once the language is known */
        setup.listing = listing;
        assembly_free(result);
        result = or_exit(*is_octo ? octo_compile(&setup) : assemble(&setup));
    }
    if (!*is_octo)
        includes_add_to_map(&cache, &result->source);
    includes_free(&cache);
    return result;
}

static void report_warnings(const message_sink *sink, const assembly *result, const char *path) {
    const uint32_t kept = MIN_OF(result->warning_count, MAX_REPORTED);
    const uint32_t more = result->warning_count - kept;
    for (uint32_t i = 0; i < kept; i++)
        tell(sink, REPORT_WARNING, "%s", result->warnings[i].text);
    if (more)
        tell(sink, REPORT_WARNING, "%s: and %u more warning%s", path, more, plural(more));
}

bool check_assembly(const message_sink *sink, const assembly *result, const char *path,
                    vip_error *error) {
    report_warnings(sink, result, path);
    const uint32_t kept = MIN_OF(result->error_count, MAX_REPORTED);
    if (kept == 0)
        return result->end > 0 || vip_fail(error, "%s: it assembles to no bytes", path);
    const bool more = result->error_count > kept;
    for (uint32_t i = 0; i < kept; i++) {
        quote_error(error, &result->source, &result->errors[i]);
        if (more || i + 1 < kept)
            tell_failure(sink, error);
    }
    if (more)
        vip_error_set(error, "%s: and %u more errors", path, result->error_count - kept);
    return false;
}
