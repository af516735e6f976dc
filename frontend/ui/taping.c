/* Works the deck, and follows the user through a load or a save by hand. */
#include <string.h>

#include "frontend/ui/app_parts.h"
#include "vip/tape/format.h"

static const tape_reel *reel_in_deck(const ui_app *app) {
    static const tape_reel none;
    const cassette_tape *tape =
        cassette_in_deck(&app->session->cassette, session_machine(app->session));
    return tape ? &tape->reel : &none;
}

static uint32_t position_of(const ui_app *app) {
    const vip *machine = session_machine(app->session);
    return deck_position(&machine->deck, machine->clock);
}

static void stop_recording(session *s) {
    if (s->cassette.recorder.recording)
        s->failed |= !cassette_stop_recording(&s->cassette);
    session_take_recorded_tape(s);
}

void app_toggle_tape_recording(ui_app *app) {
    app->shows_deck = true;
    if (app->session->cassette.recorder.recording)
        stop_recording(app->session);
    else
        cassette_start_recording(&app->session->cassette);
}

/* A tape just recorded is left ready to load, so Stop does not hold it. */
void app_move_tape(ui_app *app, deck_motion motion) {
    const bool was_recording = app->session->cassette.recorder.recording;
    if (was_recording)
        stop_recording(app->session);
    if (!was_recording || motion != DECK_STOPPED)
        timeline_input(&app->session->timeline, VIP_INPUT_DECK_MOTION, motion);
}

void app_wind_tape(ui_app *app, uint32_t position) {
    session *s = app->session;
    app->shows_deck = true;
    if (s->cassette.recorder.recording)
        stop_recording(s);
    timeline_input(&s->timeline, VIP_INPUT_DECK_WIND, position);
    s->cassette.heard_from = position;
}

/* Between two programs the deck names the second, so the next is the one after that. */
void app_wind_to_program(ui_app *app, bool forwards) {
    const tape_reel *reel = reel_in_deck(app);
    const reel_program *named = reel_program_at(reel, position_of(app));
    app_wind_tape(app, forwards ? reel_next_leader(reel, named ? named->leader : position_of(app))
                                : reel_previous_leader(reel, position_of(app)));
}

/* To the program that the deck names or, after the last, to the first. */
static void cue_tape(ui_app *app) {
    stop_recording(app->session);
    const reel_program *named = reel_program_at(reel_in_deck(app), position_of(app));
    app_wind_tape(app, named ? named->leader : 0);
    app_move_tape(app, DECK_ON_DEMAND);
}

void app_begin_errand(ui_app *app, tape_job errand) {
    session_reset(app->session, true);
    app->errand = errand;
    app->session->cassette.expects_save = errand == TAPE_SAVING;
    if (errand == TAPE_IDLE)
        return;
    app->shows_deck = true;
    app->paused = false;
    if (errand == TAPE_LOADING)
        cue_tape(app);
}

/* A saved state does not know the length of its program, so all but the monitor's page is taken. */
static uint32_t pages_of_program(const session *s) {
    const uint32_t ram_pages = s->timeline.machine.memory.ram_size / VIP_PAGE;
    return s->origin.count > 0 ? MIN_OF(ram_pages - 1, TAPE_MONITOR_PAGES)
                               : (s->loaded_size + VIP_PAGE - 1) / VIP_PAGE;
}

bool app_follow_tape(ui_app *app) {
    session *s = app->session;
    const vip *machine = session_machine(s);
    const monitor_command keyed = monitor_command_keyed(&s->timeline);
    const reel_program *program = reel_program_at(reel_in_deck(app), position_of(app));
    if (!keyed.is_entered) {
        app->errand = TAPE_IDLE;
        s->cassette.expects_save = false;
    }
    const tape_situation now = {.errand = app->errand,
                                .keyed = keyed,
                                .progress = tape_progress_of(&s->cassette, machine, &keyed),
                                .hurry = session_hurry(s),
                                .program_pages = pages_of_program(s),
                                .tape_pages = program ? program->pages : 0,
                                .has_tape = machine->deck.has_tape,
                                .is_stopped = machine->deck.motion == DECK_STOPPED,
                                .is_recording = s->cassette.recorder.recording,
                                .is_keyed_for_user = s->loading,
                                .has_stopped = machine->video.on && !machine->cpu.q &&
                                               !machine->keypad.tested_last_frame};
    const tape_prompt old = app->prompt;
    const bool begins = now.progress.job != TAPE_IDLE && now.progress.job != app->tape_job;
    app->shows_deck |= begins;
    app->tape_job = now.progress.job;
    app->is_in_monitor = keyed.is_entered;
    app->prompt = tape_prompt_for(&now);
    return begins || (app->shows_deck && strcmp(old.text, app->prompt.text) != 0);
}
