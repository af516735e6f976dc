#include "frontend/sdl/files.h"

#include "frontend/host/png_file.h"
#include "frontend/host/slots.h"

static file_path new_file(const window *w, const char *extension) {
    const char *name = path_name(w->session->program->name.text);
    const int stem = (int)(strlen(name) - strlen(path_extension(name)));
    return path_unused(path_format("%.*s", stem, name).text, extension);
}

static void announce(bool ok, const vip_error *error, const char *what, const char *where) {
    if (ok)
        report(REPORT_NOTE, "%s %s", what, where);
    else
        report_failure(error);
}

void save_to_slot(window *w) {
    const file_path path = slot_for_saving(&w->session->key, w->slot);
    vip_error error;
    make_folders_for(path.text);
    announce(desk_save_state(w->desk, path.text, &error), &error, "saved in slot",
             path_format("%u", w->slot).text);
}

void load_from_slot(window *w) {
    session *s = w->session;
    const found_slot slot = slot_for_loading(&s->key, s->program->name.text, w->slot);
    vip_error error;
    if (slot.content == SLOT_EMPTY)
        report(REPORT_NOTE, "slot %u is empty", w->slot);
    else if (!desk_load_state(w->desk, slot.path.text, &error))
        report_failure(&error);
    else if (slot.content == SLOT_BY_NAME)
        report(REPORT_WARNING,
               "slot %u is an older one, kept by name alone, so it may be from another %s; "
               "saving leaves it as it is",
               w->slot, path_name(s->program->name.text));
}

void save_to_file(window *w) {
    const file_path path = new_file(w, ".state");
    vip_error error;
    announce(desk_save_state(w->desk, path.text, &error), &error, "saved as", path.text);
}

void take_screenshot(window *w) {
    const file_path path = new_file(w, ".png");
    vip_error error;
    announce(write_screenshot(path.text, session_machine(w->session), &error), &error, "saved as",
             path.text);
}

static void toggle_capture(window *w, capture_kind kind, const char *extension, const char *what) {
    vip_error error;
    if (desk_is_capturing(w->desk, kind)) {
        announce(desk_stop_capture(w->desk, kind, &error), &error, "finished", what);
        return;
    }
    const file_path path = new_file(w, extension);
    announce(desk_start_capture(w->desk, kind, path.text, &error), &error, "recording to",
             path.text);
}

bool records_gif(const window *w) {
    return desk_is_capturing(w->desk, CAPTURE_GIF);
}

void toggle_gif(window *w) {
    toggle_capture(w, CAPTURE_GIF, ".gif", "the GIF");
}

bool records_audio(const window *w) {
    return desk_is_capturing(w->desk, CAPTURE_SOUND);
}

void toggle_audio(window *w) {
    toggle_capture(w, CAPTURE_SOUND, ".wav", "the sound recording");
}

bool records_input(const window *w) {
    return desk_is_capturing(w->desk, CAPTURE_INPUT);
}

void toggle_input_recording(window *w) {
    toggle_capture(w, CAPTURE_INPUT, ".replay", "the input recording");
}
