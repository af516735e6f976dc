/* Puts programs, tapes and saved states into a session's machine. */
#include <stdlib.h>

#include "frontend/host/overwrite_guard.h"
#include "frontend/session/program_key.h"
#include "frontend/session/session.h"

void session_leave_machine(session *s) {
    saves_cut_recording(s);
    s->failed |= !cassette_interrupt(&s->cassette);
    s->saves.replay_end = 0;
    s->loading = false;
    s->typist = s->second_typist = (vip_typist){0};
    s->ascii = (ascii_typist){.queue = {s->ascii.queue.items, 0, s->ascii.queue.capacity}};
}

void session_enter_machine(session *s, uint32_t loaded_size) {
    const vip *machine = session_machine(s);
    s->first_frame = machine->frames;
    s->loaded_size = loaded_size;
    s->ascii.tests = machine->expansion.ascii.tests;
    s->ascii.reads = machine->expansion.ascii.reads;
    session_update_keys(s);
    debugging_follow_program(s);
}

static void power_on(session *s, vip_setup setup) {
    session_leave_machine(s);
    setup.noise_seed = (uint32_t)option_number(s->options, OPTION_NOISE, 0);
    setup.tempo_hz = (uint8_t)option_number(s->options, OPTION_TEMPO, 0);
    vip_power_on(session_machine(s), &setup);
}

void session_restart(session *s) {
    vip_error error;
    if (s->origin.count > 0) {
        if (!saves_load(s, &(input_file){.name = s->program->name.text, .bytes = s->origin},
                        &(saved_program){0}, &error))
            report_failure(&error);
        return;
    }
    power_on(s, launch_setup(&s->plan, &s->monitor));
    vip_load(session_machine(s), 0, s->plan.image.bytes, s->plan.image.size);
    if (!option_number(s->options, OPTION_NOISE, 0))
        loader_leave_registers(session_machine(s), s->plan.image.size);
    cassette_mount(&s->cassette, session_machine(s));
    timeline_restart(&s->timeline);
    session_enter_machine(s, s->plan.image.size);
}

static void start_program(session *s) {
    const program_image *image = &s->plan.image;
    char boards[200];
    char more[400];
    boards_describe(s->plan.boards, boards, sizeof boards);
    snprintf(more, sizeof more, "; %uK, %s%s%s", image->ram_size / VIP_SECTION, s->monitor.title,
             *boards ? "; fitted " : "", boards);
    program_file_announce(s->program, more);
    if (image->warning[0])
        report(REPORT_WARNING, "%s: %s", s->program->name.text, image->warning);
    if (s->plan.opens_with_menu)
        report(REPORT_NOTE, "key E is pressed for you at the interpreter's menu; after a reset, "
                            "keys 1-5 set its quirks and 6-F start");
    s->failed |= s->program->damaged;
    s->origin.count = 0;
    session_restart(s);
}

static void play_tape_first(session *s) {
    power_on(s, (vip_setup){.monitor = s->monitor.bytes, .monitor_size = s->monitor.size});
    s->loader = loader_start(session_machine(s), &s->program->tape, s->program->tape_pages);
    s->loading = true;
}

static bool make_plan(session *s, program_file *file, const launch_wishes *wishes,
                      vip_error *error) {
    launch_plan *plan = allocate(1, sizeof *plan);
    const bool ok = launch_compose(plan, file, wishes, error) &&
                    launch_fit(plan, file, wishes, &s->monitor, error);
    if (ok)
        s->plan = *plan;
    free(plan);
    return ok;
}

/* Takes over `file`, which may be NULL after a failure. */
static bool adopt(session *s, program_file *file, vip_error *error) {
    const bool ok = file && make_plan(s, file, &s->wishes, error);
    program_file_free(ok ? s->program : file);
    if (!ok)
        return false;
    s->program = file;
    /* What a headless run saves must not depend on the folder that it ran in. */
    s->key = option_given(s->options, OPTION_HEADLESS) ? program_key_of_content(&file->bytes)
                                                       : program_key_of_file(file);
    start_program(s);
    if (file->tape_pages && option_given(s->options, OPTION_TAPE_REALTIME))
        play_tape_first(s);
    return true;
}

static bool adopt_state(session *s, const input_file *input, vip_error *error) {
    program_file *old = s->program;
    s->program = allocate(1, sizeof *s->program);
    saved_program from;
    const bool ok = saves_load(s, input, &from, error);
    program_file_free(ok ? old : s->program);
    if (!ok) {
        s->program = old;
        return false;
    }
    s->program->name = from.name;
    s->key = from.key;
    if (!s->key.text[0] && !option_given(s->options, OPTION_HEADLESS))
        s->key = program_key_of_bytes(input->bytes.items, input->bytes.count);
    s->plan.opens_with_menu = false;
    s->origin.count = 0;
    bytes_append(&s->origin, input->bytes.items, input->bytes.count);
    return true;
}

bool session_open(session *s, const char *path, vip_error *error) {
    input_file input;
    if (!input_open(&input, path, error))
        return false;
    guard_spare(path, FILE_INPUT, "the input");
    const bool is_state =
        s->request.form == FORM_ANY && is_saved_state(input.bytes.items, input.bytes.count);
    const bool ok = is_state ? adopt_state(s, &input, error)
                             : adopt(s, program_file_from_input(&input, &s->request, error), error);
    input_close(&input);
    /* --as, --at and --program were about the first file. */
    s->request = (read_request){.raw_tape = s->request.raw_tape, .monitor = &s->monitor};
    return ok;
}

bool session_load_state(session *s, const char *path, vip_error *error) {
    input_file input;
    if (!input_open(&input, path, error))
        return false;
    const bool ok = saves_load(s, &input, &(saved_program){0}, error);
    input_close(&input);
    return ok;
}

bool session_refit(session *s, launch_wishes wishes, vip_error *error) {
    if (s->origin.count > 0)
        return vip_fail(error,
                        "a saved state keeps its boards; open the program itself to change them");
    if (!make_plan(s, s->program, &wishes, error))
        return false;
    s->wishes = wishes;
    start_program(s);
    return true;
}

bool session_insert_tape(session *s, const char *path, vip_error *error) {
    if (!cassette_read(&s->cassette, path, error))
        return false;
    guard_spare(path, FILE_IN_DECK, "the tape in the deck");
    cassette_mount(&s->cassette, session_machine(s));
    timeline_edited(&s->timeline);
    return true;
}

bool session_open_first(session *s, vip_error *error) {
    const cli_options *options = s->options;
    if (options->file) {
        const bool ok = session_open(s, options->file, error);
        /* A saved state comes with its own deck, which --tape then replaces. */
        const char *tape = options->text[OPTION_TAPE];
        return ok && (!tape || s->origin.count == 0 || session_insert_tape(s, tape, error));
    }
    if (s->wishes.boards & BOARD_BIT(BOARD_VP700))
        return adopt(s, program_file_of_firmware(FIRMWARE_TINY_BASIC, error), error);
    /* The game does not fit into 1K. */
    const uint64_t usual = option_number(options, OPTION_RAM, 0) == VIP_SECTION;
    return adopt(s, program_file_example(option_number(options, OPTION_DEMO, usual)), error);
}
