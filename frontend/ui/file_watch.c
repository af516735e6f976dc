#include "frontend/ui/file_watch.h"

#include <stdlib.h>
#include <string.h>

static const double SECONDS_BETWEEN_LOOKS = 0.2;

static const watched_file *find(const file_watch *watch, const char *path) {
    for (size_t i = 0; i < watch->files.count; i++)
        if (strcmp(watch->files.items[i].path.text, path) == 0)
            return &watch->files.items[i];
    return NULL;
}

typedef struct {
    const file_watch *before;
    const ui_files *files;
    file_watch now;
    bool has_changed, is_changing;
} look;

static void look_at(look *l, const char *path) {
    if (!path[0] || find(&l->now, path))
        return;
    const watched_file *known = find(l->before, path);
    const uint64_t stamp = l->files->stamp_of(path);
    LIST_ADD(l->now.files,
             (watched_file){path_format("%s", path), known ? known->read : stamp, stamp});
    /* An editor may take the file away for a moment, so one that is missing has not changed yet. */
    l->has_changed |= known && stamp != known->read && stamp != 0;
    l->is_changing |= known && stamp != known->seen;
}

static void look_at_all(look *l, const source_map *map) {
    for (uint32_t file = 1; file <= map->file_count; file++)
        look_at(l, source_path(map, file));
}

bool file_watch_look(file_watch *watch, const session *s, const ui_files *files, double now) {
    if (now < watch->next_look)
        return false;
    look l = {watch, files, .now.next_look = now + SECONDS_BETWEEN_LOOKS};
    const assembly *failed = session_failed_build(s);
    /* A tape or a saved state is not edited, and reading it again would lose the game. */
    if (s->wanted.path.text[0] && (failed || (s->origin.count == 0 && !s->program->tape.pages))) {
        look_at(&l, s->wanted.path.text);
        look_at(&l, s->wanted.symbols.text);
        look_at_all(&l, failed ? &failed->source : &s->program->source);
    }
    const bool is_due = l.has_changed && !l.is_changing;
    for (size_t i = 0; is_due && i < l.now.files.count; i++)
        l.now.files.items[i].read = l.now.files.items[i].seen;
    file_watch_free(watch);
    *watch = l.now;
    watch->is_changing = l.is_changing;
    return is_due;
}

void file_watch_free(file_watch *watch) {
    free(watch->files.items);
}
