/* Puts programs, tapes and saved states into a session's machine. */
#include <stdlib.h>
#include <string.h>

#include "vip/debug/follow.h"
#include "vip/session/program_key.h"
#include "vip/session/session.h"

static void follow_with_debugger(session *s) {
    debugger *d = s->debugging.engine;
    const session_setup *setup = &s->setup;
    debugging_follow(d, &s->monitor, s->loaded_size);
    d->last_frame = setup->has_frame_limit ? s->keys.first_frame + setup->frame_limit : UINT64_MAX;
    d->last_clock = setup->is_unattended && !setup->has_frame_limit ? s->keys.replay_end : 0;
}

static void show_to_debugger(session *s, bool is_same) {
    if (s->debugging.engine)
        follow_program(s->debugging.engine, &s->program->symbols, &s->program->source, is_same);
}

static bool restart_for_debugger(void *owner, bool reloads, vip_error *error) {
    session *s = owner;
    if (reloads && !session_reload(s, error))
        return false;
    if (!reloads || s->loading)
        session_restart(s);
    return true;
}

debugger *session_debugger(session *s) {
    if (!s->debugging.engine) {
        s->debugging.restart = restart_for_debugger;
        s->debugging.owner = s;
        debugging_create(&s->debugging);
        follow_with_debugger(s);
        show_to_debugger(s, false);
    }
    return s->debugging.engine;
}

static void leave_machine(session *s) {
    s->failed |= !recording_cut(&s->recording, &s->timeline, &s->setup.host);
    s->failed |= !cassette_interrupt(&s->cassette);
    s->loading = s->keys.is_suspended = false;
    keys_forget(&s->keys);
}

static void enter_machine(session *s, uint32_t loaded_size) {
    s->loaded_size = loaded_size;
    keys_start(&s->keys);
    if (s->debugging.engine)
        follow_with_debugger(s);
}

static bool find_monitor(const session *s, const saved_state *state, found_firmware *found,
                         vip_error *error) {
    *found = s->chosen_monitor;
    if (s->setup.insists_on_monitor && !firmware_has_hash(found, state->monitor_sha1))
        return vip_fail(error, "it was saved with the %s (SHA-1 %s), and --monitor names another",
                        state->monitor_title, state->monitor_sha1);
    if (firmware_find_monitor(&s->setup.host.firmware, state->monitor_sha1, found))
        return true;
    vip_error_set(error, "it was saved with the %s (SHA-1 %s), which is not at hand",
                  state->monitor_title, state->monitor_sha1);
    firmware_advise(state->monitor_sha1, error);
    text_append(error->text, sizeof error->text, ", or name it with --monitor");
    return false;
}

static void resume(session *s, saved_state *state) {
    leave_machine(s);
    const tape_signal *tape = NULL;
    if (state->has_tape) {
        tape_reel reel = reel_of_signal(&state->tape);
        cassette_choose(&s->cassette, cassette_keep(&s->cassette, &reel, "the saved state's tape"));
        tape = &s->cassette.current->reel.signal;
    }
    state_mount(state, session_machine(s), s->monitor.bytes, s->monitor.size, tape);
    timeline_restart(&s->timeline);
    s->keys.replay_end = state->is_recording ? state->end_clock : 0;
    for (size_t i = 0; i < state->inputs.count; i++)
        timeline_schedule(&s->timeline, state->inputs.items[i]);
    timeline_run(&s->timeline, 0, NULL, NULL); /* applies those of the very first cycle */
    enter_machine(s, VIP_MAX_RAM);
}

/* From here on, the state stands for the program that it was saved from. */
static void adopt_state(session *s, const saved_state *state, const program_source *source) {
    program_file_free(s->program);
    s->program = allocate(1, sizeof *s->program);
    s->program->name = path_format("%s", path_name(state->program));
    s->key = state->key.text[0] || s->setup.is_unattended
                 ? state->key
                 : program_key_of_bytes(source->bytes, source->size);
    s->keys.passes_menu = false;
    s->origin.count = 0;
    bytes_append(&s->origin, source->bytes, source->size);
}

static bool load_state(session *s, const program_source *source, bool adopts, vip_error *error) {
    saved_state *state = allocate(1, sizeof *state);
    found_firmware monitor;
    const bool ok = state_decode(state, source->bytes, source->size, error) &&
                    find_monitor(s, state, &monitor, error);
    if (ok) {
        s->monitor = monitor;
        if (adopts)
            adopt_state(s, state, source);
        resume(s, state);
        tell(&s->setup.host.messages, REPORT_NOTE, "%s: a %s of %s, from frame %llu; %s",
             path_name(source->name), state->is_recording ? "recording" : "saved state",
             path_name(state->program), (unsigned long long)state->machine.video.frame,
             monitor.title);
    } else {
        vip_error_within(error, source->name);
    }
    state_free(state);
    free(state);
    return ok;
}

bool session_load_state(session *s, const program_source *source, vip_error *error) {
    const bool ok = load_state(s, source, false, error);
    if (!ok && error->missing)
        s->wait = (firmware_wait){.missing = error->missing};
    return ok;
}

static void power_on(session *s, vip_setup setup) {
    leave_machine(s);
    setup.noise_seed = s->setup.noise_seed;
    setup.tempo_hz = s->setup.tempo_hz;
    vip_power_on(session_machine(s), &setup);
}

void session_restart(session *s) {
    const program_source origin = {
        .name = s->program->name.text, .bytes = s->origin.items, .size = s->origin.count};
    vip_error error;
    if (origin.size > 0) {
        if (!session_load_state(s, &origin, &error))
            session_fail(s, &error);
        return;
    }
    power_on(s, launch_setup(&s->plan, &s->monitor));
    vip_load(session_machine(s), 0, s->plan.image.bytes, s->plan.image.size);
    if (!s->setup.noise_seed)
        loader_leave_registers(session_machine(s), s->plan.image.size);
    cassette_mount(&s->cassette, session_machine(s));
    timeline_restart(&s->timeline);
    enter_machine(s, s->plan.image.size);
}

static void start_program(session *s) {
    const program_image *image = &s->plan.image;
    const message_sink *sink = &s->setup.host.messages;
    char boards[200];
    char more[400];
    s->monitor = s->chosen_monitor;
    boards_describe(s->plan.boards, boards, sizeof boards);
    snprintf(more, sizeof more, "; %uK, %s%s%s", image->ram_size / VIP_SECTION, s->monitor.title,
             *boards ? "; fitted " : "", boards);
    program_file_announce(sink, s->program, more);
    if (image->warning[0])
        tell(sink, REPORT_WARNING, "%s: %s", s->program->name.text, image->warning);
    if (s->plan.opens_with_menu)
        tell(sink, REPORT_NOTE,
             "key E is pressed for you at the interpreter's menu; after a reset, "
             "keys 1-5 set its quirks and 6-F start");
    s->ran_damaged_tape |= s->program->tape.damaged;
    s->keys.passes_menu = s->plan.opens_with_menu;
    s->origin.count = 0;
    session_restart(s);
}

static void play_tape_first(session *s) {
    power_on(s, (vip_setup){.monitor = s->monitor.bytes, .monitor_size = s->monitor.size});
    const loaded_tape *tape = &s->program->tape;
    tape_signal signal = signal_copy(&tape->signal);
    tape_reel reel = reel_of_signal(&signal);
    const double leader =
        reel.programs.count ? reel_seconds(&reel, reel.programs.items[0].start) : 0;
    reel_place(&reel, tape->start_seconds - leader, tape->side_seconds);
    const cassette_tape *kept = cassette_keep(&s->cassette, &reel, s->program->name.text);
    s->loader = loader_start(session_machine(s), &kept->reel.signal, tape->pages);
    s->loading = s->keys.is_suspended = true;
}

/* A file of `symbols`, unless that is "", is added once the program is in its place. */
static bool make_plan(session *s, program_file *file, const launch_wishes *wishes,
                      const char *symbols, vip_error *error) {
    launch_plan *plan = allocate(1, sizeof *plan);
    const bool ok =
        launch_compose(plan, file, wishes, &s->setup.host.firmware, error) &&
        launch_fit(plan, file, wishes, &s->setup.host.firmware, &s->chosen_monitor, error) &&
        (!*symbols || program_file_add_symbols(&s->setup.host, file, symbols, error));
    if (ok)
        s->plan = *plan;
    free(plan);
    return ok;
}

static bool adopt(session *s, program_file *file, const char *symbols, vip_error *error) {
    const bool ok = file && make_plan(s, file, &s->wishes, symbols, error);
    program_file_free(ok ? s->program : file);
    if (!ok)
        return false;
    if (file->tape.side.signal.length > 0 && !s->deck_is_reserved)
        cassette_choose(&s->cassette,
                        cassette_keep(&s->cassette, &file->tape.side, file->name.text));
    s->program = file;
    s->key = program_key_of_content(&file->bytes);
    start_program(s);
    if (file->tape.pages && s->setup.tapes_in_real_time)
        play_tape_first(s);
    return true;
}

static void forget_build(session *s) {
    assembly_free(s->build);
    s->build = NULL;
    s->wanted = s->home;
}

bool session_adopt(session *s, program_file *file, vip_error *error) {
    if (!adopt(s, file, "", error))
        return false;
    s->home = (program_home){0};
    forget_build(s);
    show_to_debugger(s, false);
    return true;
}

static bool open_program(session *s, const program_source *source, const program_home *home,
                         vip_error *error) {
    read_request whole = home->request;
    whole.build = &s->build;
    whole.tape.for_deck = !s->setup.is_unattended;
    whole.tape.raw = s->setup.raw_tapes;
    whole.tape.monitor = &s->chosen_monitor;
    if (!adopt(s, program_file_read(&s->setup.host, source, &whole, error), home->symbols.text,
               error))
        return false;
    if (s->program->is_source && source->full_path && !s->setup.is_unattended)
        s->key =
            program_key_of_bytes((const uint8_t *)source->full_path, strlen(source->full_path));
    return true;
}

bool session_open(session *s, const program_source *source, const read_request *request,
                  vip_error *error) {
    program_home home = {
        .path = path_format("%s", source->name),
        .identity = path_format("%s", source->full_path ? source->full_path : source->name),
        .request = *request};
    const bool is_same = strcmp(home.identity.text, s->home.identity.text) == 0;
    if (is_same)
        home.symbols = s->home.symbols;
    s->openings++;
    forget_build(s);
    const bool ok = home.request.form == FORM_ANY && is_saved_state(source->bytes, source->size)
                        ? load_state(s, source, true, error)
                        : open_program(s, source, &home, error);
    if (ok || s->build)
        s->wanted = home;
    if (ok) {
        s->home = home;
        s->deck_is_reserved = false;
        show_to_debugger(s, is_same);
    } else if (error->missing) {
        s->wait = (firmware_wait){error->missing, THEN_OPEN, .home = home};
    }
    return ok;
}

bool session_reload(session *s, vip_error *error) {
    const session_host *host = &s->setup.host;
    const program_home wanted = s->wanted;
    if (!wanted.path.text[0] || !host->reopen)
        return vip_fail(error, "the program did not come from a file, so it cannot be read again");
    return host->reopen(host->context, wanted.path.text, &wanted.request, error);
}

bool session_add_symbols(session *s, const char *path, vip_error *error) {
    if (!program_file_add_symbols(&s->setup.host, s->program, path, error))
        return false;
    s->home.symbols = path_format("%s", path);
    show_to_debugger(s, true);
    return true;
}

bool session_refit(session *s, launch_wishes wishes, vip_error *error) {
    if (s->origin.count > 0)
        return vip_fail(error,
                        "a saved state keeps its boards; open the program itself to change them");
    if (!make_plan(s, s->program, &wishes, "", error)) {
        if (error->missing)
            s->wait = (firmware_wait){error->missing, THEN_REFIT, .wishes = wishes};
        return false;
    }
    s->wishes = wishes;
    start_program(s);
    show_to_debugger(s, true);
    return true;
}

bool session_use_new_firmware(session *s, const firmware_wait *wait, vip_error *error) {
    const session_host *host = &s->setup.host;
    found_firmware monitor;
    if (!s->setup.insists_on_monitor &&
        firmware_find(&host->firmware, FIRMWARE_MONITOR, &monitor, error))
        s->chosen_monitor = monitor;
    if (wait->then == THEN_OPEN && host->reopen)
        return host->reopen(host->context, wait->home.path.text, &wait->home.request, error);
    return wait->then != THEN_REFIT || session_refit(s, wait->wishes, error);
}

bool session_insert_tape(session *s, const tape_source *tape, vip_error *error) {
    if (!cassette_read(&s->cassette, tape, error))
        return false;
    s->deck_is_reserved = !s->program;
    if (s->program) { /* or else it goes in when one starts */
        cassette_mount(&s->cassette, session_machine(s));
        timeline_edited(&s->timeline);
    }
    return true;
}
