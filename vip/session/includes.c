#include "vip/session/includes.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_FILES = 256, MAX_PATHS_TRIED = 16 * MAX_FILES };

static const char LIMIT[] = "the limit is 256 included files, of 16 MB in all";

static bool read_contents(const session_host *host, included_file *file, vip_error *error) {
    if (file->is_binary)
        return host->read_binary
                   ? host->read_binary(host->context, file->path, &file->contents, error)
                   : vip_fail(error, "there are no files here");
    char *text = host_read_text(host, file->path, true, error);
    file->contents = (byte_list){.items = (uint8_t *)text, .count = text ? strlen(text) : 0};
    return text != NULL;
}

/* NULL past the limit. The pointer lasts until the next call. */
static included_file *try_path(include_cache *cache, const char *path, bool is_binary) {
    for (size_t i = 0; i < cache->files.count; i++)
        if (cache->files.items[i].is_binary == is_binary &&
            strcmp(cache->files.items[i].path, path) == 0)
            return &cache->files.items[i];
    if (cache->read_count == MAX_FILES || cache->files.count == MAX_PATHS_TRIED ||
        cache->total_size > (size_t)ASM_MAX_MEGABYTES << 20)
        return NULL;
    const session_host *host = cache->host;
    included_file file = {text_copy(path), is_binary,
                          .is_missing = host->has_file && !host->has_file(host->context, path)};
    vip_error error;
    if (file.is_missing)
        file.problem = text_copy(host->source.folder_count
                                     ? "there is no such file beside this one, or in a folder of -I"
                                     : "there is no such file");
    else if (!read_contents(host, &file, &error))
        file.problem = text_copy(error.text);
    cache->read_count += !file.is_missing;
    cache->total_size += file.contents.count;
    LIST_ADD(cache->files, file);
    return &cache->files.items[cache->files.count - 1];
}

/* The first place to look is beside the file that asks, and then come the folders. */
static file_path path_to_try(const source_wishes *wishes, size_t place, const char *from,
                             const char *name) {
    if (place == 0)
        return path_format("%.*s%s", name[0] == '/' ? 0 : (int)(path_name(from) - from), from,
                           name);
    const char *folder = wishes->folders[place - 1];
    return path_format("%s%s%s", folder, *path_name(folder) ? "/" : "", name);
}

static const included_file *find(include_cache *cache, const char *from, const char *name,
                                 bool is_binary) {
    const source_wishes *wishes = &cache->host->source;
    const size_t places = 1 + (name[0] == '/' ? 0 : wishes->folder_count);
    included_file *file = NULL;
    for (size_t i = 0; i < places; i++) {
        file = try_path(cache, path_to_try(wishes, i, from, name).text, is_binary);
        if (!file || !file->is_missing)
            return file;
    }
    for (size_t i = 0; i < places; i++)
        try_path(cache, path_to_try(wishes, i, from, name).text, is_binary)->is_wanted = true;
    return file;
}

const char *include_text(void *context, const char *from, const char *name, asm_source *source) {
    const included_file *file = find(context, from, name, false);
    if (file)
        *source = (asm_source){file->path, (const char *)file->contents.items};
    return file ? file->problem : LIMIT;
}

const char *include_binary(void *context, const char *from, const char *name, asm_binary *binary) {
    const included_file *file = find(context, from, name, true);
    if (file)
        *binary = (asm_binary){file->contents.items, file->contents.count};
    return file ? file->problem : LIMIT;
}

void includes_add_to_map(const include_cache *cache, source_map *map) {
    for (size_t i = 0; i < cache->files.count; i++)
        if (!cache->files.items[i].is_missing || cache->files.items[i].is_wanted)
            source_add_file(map, cache->files.items[i].path, NULL);
}

void includes_free(include_cache *cache) {
    for (size_t i = 0; i < cache->files.count; i++) {
        free(cache->files.items[i].path);
        free(cache->files.items[i].contents.items);
        free(cache->files.items[i].problem);
    }
    free(cache->files.items);
}
