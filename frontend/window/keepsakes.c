#include "frontend/window/keepsakes.h"

#include "frontend/host/png_file.h"
#include "frontend/session/slots.h"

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
    announce(saves_write_state(w->session, path.text, &error), &error, "saved in slot",
             path_format("%u", w->slot).text);
}

void load_from_slot(window *w) {
    session *s = w->session;
    const found_slot slot = slot_for_loading(&s->key, s->program->name.text, w->slot);
    vip_error error;
    if (slot.content == SLOT_EMPTY)
        report(REPORT_NOTE, "slot %u is empty", w->slot);
    else if (!session_load_state(s, slot.path.text, &error))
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
    announce(saves_write_state(w->session, path.text, &error), &error, "saved as", path.text);
}

void take_screenshot(window *w) {
    const file_path path = new_file(w, ".png");
    vip_error error;
    announce(write_screenshot(path.text, session_machine(w->session), &error), &error, "saved as",
             path.text);
}

bool records_gif(const window *w) {
    return w->session->gif != NULL;
}

void toggle_gif(window *w) {
    vip_error error;
    if (records_gif(w)) {
        announce(session_stop_gif(w->session, &error), &error, "finished", "the GIF");
        return;
    }
    const file_path path = new_file(w, ".gif");
    w->session->gif = gif_create(path.text, &error);
    announce(records_gif(w), &error, "recording to", path.text);
}

bool records_audio(const window *w) {
    return w->session->sound.file != NULL;
}

void toggle_audio(window *w) {
    session *s = w->session;
    vip_error error;
    if (records_audio(w)) {
        announce(sound_stop_recording(&s->sound, &error), &error, "finished",
                 "the sound recording");
        return;
    }
    const file_path path = new_file(w, ".wav");
    announce(sound_start_recording(&s->sound, session_machine(s), path.text, &error), &error,
             "recording to", path.text);
}

bool records_input(const window *w) {
    return w->session->saves.recording != NULL;
}

void toggle_input_recording(window *w) {
    vip_error error;
    if (records_input(w)) {
        announce(saves_stop_recording(w->session, &error), &error, "finished",
                 "the input recording");
        return;
    }
    const file_path path = new_file(w, ".replay");
    announce(saves_start_recording(w->session, path.text, &error), &error, "recording to",
             path.text);
}
