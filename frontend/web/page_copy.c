#include "frontend/web/page_copy.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/firmware_store.h"
#include "frontend/host/program_input.h"
#include "frontend/host/report.h"
#include "frontend/web/browser.h"
#include "frontend/web/trial.h"

/* The user's images, of which any may be left out. */
typedef struct {
    LIST_OF(found_firmware) images;
    size_t left_out; /* an index, or beyond them */
} cargo;

static void stow(void *context, const found_firmware *found) {
    LIST_ADD(((cargo *)context)->images, *found);
}

static void visit_cargo(void *context, firmware_visitor *visit, void *visitor_context) {
    const cargo *c = context;
    for (size_t i = 0; i < c->images.count; i++)
        if (i != c->left_out)
            visit(visitor_context, &c->images.items[i]);
}

static program_trial try_with(cargo *c, const session *s, const program_source *source) {
    return trial_open(source, &s->wishes, (firmware_shelf){visit_cargo, NULL, c});
}

static bool starts_alike(const program_trial *trial, const session *s) {
    const session *other = trial->session;
    return other &&
           (s->origin.count > 0 ||
            (other->plan.boards == s->plan.boards && other->plan.image.size == s->plan.image.size &&
             memcmp(other->plan.image.bytes, s->plan.image.bytes, s->plan.image.size) == 0));
}

static void unload_needless(cargo *c, const session *s, const program_source *source) {
    for (size_t i = c->images.count; i-- > 0;) {
        c->left_out = i;
        program_trial trial = try_with(c, s, source);
        if (starts_alike(&trial, s))
            c->images.items[i] = c->images.items[--c->images.count];
        trial_free(&trial);
    }
    c->left_out = SIZE_MAX;
}

static void carry_file(const char *path) {
    input_file input;
    if (!input_open_raw(&input, path, &(vip_error){0}))
        return;
    browser_carry(path, input.bytes.items, input.bytes.count);
    input_close(&input);
}

static void announce(const char *page, size_t more_files, const cargo *c, const session *s) {
    char text[MESSAGE_SIZE] = "";
    text_append(text, sizeof text, "saved as %s, with %s", page,
                s->program->is_source ? "the program's source" : "the program");
    if (more_files > 0)
        text_append(text, sizeof text, " and %zu file%s that it reads", more_files,
                    plural(more_files));
    for (size_t i = 0; i < c->images.count; i++)
        text_append(text, sizeof text, "%s the %s", i ? " and" : ". It also holds",
                    c->images.items[i].title);
    if (c->images.count > 0)
        text_append(text, sizeof text,
                    ", which you added and the program needs; that may not be yours to pass on");
    report(c->images.count > 0 ? REPORT_WARNING : REPORT_NOTE, "%s", text);
}

static file_path page_name(const session *s) {
    const char *name = path_name(s->program->name.text);
    return path_format("%s.html", path_without_extension(name, path_extension(name)).text);
}

static int32_t boards_wished(const session *s) {
    return s->wishes.names_boards ? (int32_t)s->wishes.boards : -1;
}

static bool save(const session *s, const program_source *source, vip_error *error) {
    cargo c = {.left_out = SIZE_MAX};
    user_firmware.visit_all(NULL, stow, &c);
    unload_needless(&c, s, source);
    program_trial trial = try_with(&c, s, source);
    const bool ok = starts_alike(&trial, s) ||
                    vip_fail(error, "%.300s would not start in another page as it has here",
                             path_name(source->name));
    if (ok) {
        const char *path = source->full_path ? source->full_path : source->name;
        browser_carry(path, source->bytes, source->size);
        for (size_t i = 0; i < trial.files.count; i++)
            carry_file(trial.files.items[i]);
        for (const found_firmware *f = c.images.items; f < c.images.items + c.images.count; f++)
            browser_carry(path_format("/firmware/%s.bin", f->entry->name).text, f->bytes, f->size);
        browser_save_page(page_name(s).text, path, boards_wished(s));
        announce(page_name(s).text, trial.files.count, &c, s);
    }
    trial_free(&trial);
    free(c.images.items);
    return ok;
}

/* Its audio would be a thousand times the size. */
static bool save_from_tape(const session *s, vip_error *error) {
    const program_bytes *bytes = &s->program->bytes;
    const file_path name =
        path_format("%s.bin", path_without_extension(page_name(s).text, ".html").text);
    if (s->program->tape.damaged)
        return vip_fail(error, "a page could not tell that the tape is damaged, so mend it first");
    return save(s,
                &(program_source){name.text, bytes->values + bytes->start,
                                  .size = bytes->end - bytes->start},
                error);
}

bool page_copy_save(const session *s, vip_error *error) {
    if (s->program->tape.programs > 0)
        return save_from_tape(s, error);
    if (!s->home.path.text[0]) {
        browser_save_page(page_name(s).text, "", boards_wished(s));
        report(REPORT_NOTE, "saved as %s", page_name(s).text);
        return true;
    }
    program_input input;
    if (!program_input_open(&input, s->home.path.text, &(read_request){0}, error))
        return false;
    const bool ok = save(s, &input.source, error);
    program_input_close(&input);
    return ok;
}
