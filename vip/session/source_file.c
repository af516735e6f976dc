#include "vip/session/source_file.h"

#include <stdlib.h>
#include <string.h>

#include "vip/octo/octo.h"
#include "vip/program/genre.h"

enum { MAX_INCLUDED_FILES = 256, MAX_REPORTED = 20 };

/* Every pass reads the includes again, and must find the same text. */
typedef struct {
    const session_host *host;
    name_list paths, texts;
    size_t total_size;
    vip_error error;
} include_cache;

static const char *include(void *context, const char *from, const char *name, asm_source *source) {
    include_cache *cache = context;
    const int folder_length = name[0] == '/' ? 0 : (int)(path_name(from) - from);
    const file_path path = path_format("%.*s%s", folder_length, from, name);
    size_t i = 0;
    while (i < cache->paths.count && strcmp(cache->paths.items[i], path.text) != 0)
        i++;
    if (i == cache->paths.count) {
        if (i == MAX_INCLUDED_FILES || cache->total_size > (size_t)ASM_MAX_MEGABYTES << 20)
            return "the limit is 256 included files, of 16 MB in all";
        char *text = host_read_text(cache->host, path.text, true, &cache->error);
        if (!text)
            return cache->error.text;
        cache->total_size += strlen(text);
        LIST_ADD(cache->paths, text_copy(path.text));
        LIST_ADD(cache->texts, text);
    }
    *source = (asm_source){cache->paths.items[i], cache->texts.items[i]};
    return NULL;
}

assembly *assemble_file(const session_host *host, const char *path, const char *text, FILE *listing,
                        bool *is_octo) {
    include_cache cache = {.host = host};
    asm_setup setup = {.name = path, .text = text, .include = include, .context = &cache};
    assembly *result = or_exit(assemble(&setup));
    *is_octo = (result->error_count > 0 || result->end == 0) &&
               (names_equal(path_extension(path), ".8o") || genre_of(text).is_octo);
    if (*is_octo || listing) { /* which is written only once the language is known */
        setup.listing = listing;
        assembly_free(result);
        result = or_exit(*is_octo ? octo_compile(&setup) : assemble(&setup));
    }
    names_free(&cache.paths);
    names_free(&cache.texts);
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
    for (uint32_t i = 0; i + !more < kept; i++)
        tell(sink, REPORT_ERROR, "%s", result->errors[i].text);
    return more ? vip_fail(error, "%s: and %u more errors", path, result->error_count - kept)
                : vip_fail(error, "%s", result->errors[kept - 1].text);
}
