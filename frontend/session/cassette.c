#include "frontend/session/cassette.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/audio/writer.h"
#include "frontend/host/report.h"
#include "frontend/host/tape_file.h"
#include "vip/tape/format.h"

enum { FRAMES_BEFORE_TELLING = 30 };

const tape_signal *cassette_keep(cassette_state *cassette, tape_signal *signal, const char *name) {
    tape_signal *kept = allocate(1, sizeof *kept);
    *kept = *signal;
    *signal = (tape_signal){0};
    LIST_ADD(cassette->tapes, kept); /* NOLINT(bugprone-sizeof-expression): a list of pointers */
    cassette->name = path_format("%s", name);
    return kept;
}

bool cassette_read(cassette_state *cassette, const char *path, vip_error *error) {
    tape_signal signal = {0};
    return tape_file_for_deck(path, cassette->raw, &signal, error) &&
           cassette_keep(cassette, &signal, path_name(path));
}

bool cassette_start(cassette_state *cassette, const cli_options *options, vip_error *error) {
    const char *target = options->text[OPTION_RECORD_TAPE];
    const char *tape = options->text[OPTION_TAPE];
    const char *audio = options->text[OPTION_RECORD_AUDIO];
    cassette->raw = option_given(options, OPTION_TAPE_RAW);
    if (target) {
        cassette->target = path_format("%s", target);
        cassette_start_recording(cassette);
    }
    return (!target || audio_name_is_writable(target, error)) &&
           (!audio || audio_name_is_writable(audio, error)) &&
           (!tape || cassette_read(cassette, tape, error));
}

void cassette_free(cassette_state *cassette) {
    for (size_t i = 0; i < cassette->tapes.count; i++) {
        signal_free(cassette->tapes.items[i]);
        free(cassette->tapes.items[i]);
    }
    free(cassette->tapes.items);
    signal_free(&cassette->recorder.signal);
}

void cassette_mount(const cassette_state *cassette, vip *machine) {
    if (cassette->tapes.count == 0)
        return;
    deck_insert(&machine->deck, signal_as_tape(cassette->tapes.items[cassette->tapes.count - 1]));
    deck_set_motion(&machine->deck, machine->clock, DECK_ON_DEMAND);
}

static bool try_writing(const char *path, const tape_signal *signal) {
    vip_error error;
    if (!write_tape(path, signal, &error)) {
        report_failure(&error);
        return false;
    }
    return true;
}

static void announce(const tape_recorder *recorder, report_level level, const char *why,
                     const char *path) {
    const uint32_t saves = recorder->whole_saves + recorder->cut_saves;
    const uint32_t bytes = recorder->bytes_before_cut;
    if (recorder->cut_saves == 0)
        report(level, "%sthe save is in %s", why, path);
    else if (saves > 1)
        report(REPORT_WARNING, "%sthe saves are in %s, but %u of the %u %s cut short", why, path,
               recorder->cut_saves, saves, recorder->cut_saves == 1 ? "was" : "were");
    else
        report(REPORT_WARNING, "%sthe save was cut short after %u byte%s; that much is in %s", why,
               bytes, plural(bytes), path);
}

static bool store_in_new_file(const tape_recorder *recorder, report_level level, const char *why) {
    const char *temporary = getenv("TMPDIR");
    const file_path stems[] = {path_format("vip-save"), user_path(USER_DATA, "tapes/vip-save"),
                               path_format("%s/vip-save", temporary ? temporary : "/tmp")};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        make_folders_for(stems[i].text);
        const file_path path = path_unused(stems[i].text, ".wav");
        if (try_writing(path.text, &recorder->signal)) {
            announce(recorder, level, why, path.text);
            return true;
        }
    }
    return false;
}

static bool store(cassette_state *cassette) {
    tape_recorder *recorder = &cassette->recorder;
    const char *target = cassette->target.text;
    recorder_end_save(recorder);
    signal_add(&recorder->signal, false, TAPE_ONE_LOW);
    bool ok = false;
    if (!recorder->recording)
        ok = store_in_new_file(recorder, REPORT_WARNING, "no tape was recording; ");
    else if (!*target)
        ok = store_in_new_file(recorder, REPORT_NOTE, "");
    else if ((ok = try_writing(target, &recorder->signal)))
        announce(recorder, REPORT_NOTE, "", target);
    else
        store_in_new_file(recorder, REPORT_WARNING, "instead, ");
    return ok;
}

bool cassette_listen(cassette_state *cassette, const vip *machine) {
    tape_recorder *recorder = &cassette->recorder;
    if (!recorder_listen(recorder, machine->clock, machine->cpu.q))
        return true;
    const bool ok = store(cassette);
    recorder_clear(recorder);
    recorder_listen(recorder, machine->clock, machine->cpu.q);
    return ok;
}

bool cassette_interrupt(cassette_state *cassette) {
    tape_recorder *recorder = &cassette->recorder;
    if (recorder->recording) {
        recorder_end_save(recorder);
        return true;
    }
    const bool ok = !recorder_holds_save(recorder) || store(cassette);
    recorder_clear(recorder);
    return ok;
}

void cassette_start_recording(cassette_state *cassette) {
    cassette->recorder.recording = true;
}

bool cassette_stop_recording(cassette_state *cassette) {
    tape_recorder *recorder = &cassette->recorder;
    if (!recorder->recording)
        return cassette_interrupt(cassette);
    const bool empty = recorder->signal.edges.count == 0;
    if (empty)
        report(REPORT_WARNING, "nothing was saved, so no tape was written");
    const bool ok = empty || store(cassette);
    recorder_clear(recorder);
    recorder->recording = false;
    cassette->target.text[0] = '\0';
    return ok;
}

void cassette_watch(cassette_state *cassette, const vip *machine) {
    const vip_deck *deck = &machine->deck;
    const bool unheard = deck_has_listener(deck, machine->clock) && !machine->video.on &&
                         !deck_is_moving(deck, machine->clock);
    cassette->frames_unheard =
        unheard ? MIN_OF(cassette->frames_unheard, FRAMES_BEFORE_TELLING) + 1 : 0;
    if (cassette->frames_unheard == FRAMES_BEFORE_TELLING)
        report(
            REPORT_WARNING, "the VIP is waiting for a tape, but %s",
            !deck->has_tape ? "there is no tape in the deck; use --tape FILE, or F4 in the window"
            : deck->motion == DECK_STOPPED ? "the deck is stopped"
                                           : "the tape has run out; was the page count too high?");
}
