#include "vip/session/cassette.h"

#include <math.h>
#include <stdlib.h>

#include "vip/tape/damage.h"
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

static void add_cleaned(const message_sink *sink, tape_signal *signal,
                        const tape_recording *recording, const char *name) {
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    tape_report_damage(sink, recording, name);
    tape_encode(signal, values, recording->size, TAPE_SHORT_LEADER);
    signal_add(signal, false, VIP_CYCLES_PER_SECOND);
}

bool cassette_read(cassette_state *cassette, const tape_source *tape, vip_error *error) {
    const message_sink *sink = &cassette->host->messages;
    tape_signal signal = {0};
    tape_contents contents;
    bool ok = tape_source_read(tape, sink, &contents, error);
    const size_t count = contents.recordings.count;
    if (ok && count == 0)
        tell(sink, REPORT_WARNING, "%s: no program in the monitor's format; it plays as it is",
             tape->name);
    if (ok && (cassette->raw || count == 0))
        ok = tape_source_hear(tape, count ? contents.recordings.items[0].channel : 0, 0, INFINITY,
                              &signal, error);
    else
        for (size_t i = 0; ok && i < count; i++)
            add_cleaned(sink, &signal, &contents.recordings.items[i], tape->name);
    if (ok && count > 0)
        tell(sink, REPORT_NOTE,
             "%s is in the deck: %zu program%s, the first of %u pages (page key %X)", tape->name,
             count, plural(count), contents.recordings.items[0].size / VIP_PAGE,
             MIN_OF(contents.recordings.items[0].size / VIP_PAGE, TAPE_MONITOR_PAGES));
    tape_contents_free(&contents);
    return ok && cassette_keep(cassette, &signal, path_name(tape->name));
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

static void announce(const message_sink *sink, const tape_recorder *recorder, report_level level,
                     const char *why, const char *path) {
    const uint32_t saves = recorder->whole_saves + recorder->cut_saves;
    const uint32_t bytes = recorder->bytes_before_cut;
    if (recorder->cut_saves == 0)
        tell(sink, level, "%sthe save is in %s", why, path);
    else if (saves > 1)
        tell(sink, REPORT_WARNING, "%sthe saves are in %s, but %u of the %u %s cut short", why,
             path, recorder->cut_saves, saves, recorder->cut_saves == 1 ? "was" : "were");
    else
        tell(sink, REPORT_WARNING, "%sthe save was cut short after %u byte%s; that much is in %s",
             why, bytes, plural(bytes), path);
}

/* An empty `path` is a new file. */
static bool store_in(const cassette_state *cassette, file_path path, report_level level,
                     const char *why) {
    const session_host *host = cassette->host;
    const bool ok =
        host->store_tape && host->store_tape(host->context, &cassette->recorder.signal, &path);
    if (ok)
        announce(&host->messages, &cassette->recorder, level, why, path.text);
    return ok;
}

static bool store(cassette_state *cassette) {
    tape_recorder *recorder = &cassette->recorder;
    recorder_end_save(recorder);
    signal_add(&recorder->signal, false, TAPE_ONE_LOW);
    if (!recorder->recording)
        return store_in(cassette, (file_path){""}, REPORT_WARNING, "no tape was recording; ");
    const bool ok = store_in(cassette, cassette->target, REPORT_NOTE, "");
    if (!ok && cassette->target.text[0])
        store_in(cassette, (file_path){""}, REPORT_WARNING, "instead, ");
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
        tell(&cassette->host->messages, REPORT_WARNING,
             "nothing was saved, so no tape was written");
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
        tell(&cassette->host->messages, REPORT_WARNING, "the VIP is waiting for a tape, but %s",
             !deck->has_tape ? "there is no tape in the deck; use --tape FILE, or F4 in the window"
             : deck->motion == DECK_STOPPED ? "the deck is stopped"
                                            : "the tape has run out; was the page count too high?");
}
