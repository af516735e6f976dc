#include "vip/session/cassette.h"

#include <stdlib.h>
#include <string.h>

#include "vip/tape/damage.h"
#include "vip/tape/format.h"

enum { FRAMES_BEFORE_TELLING = 30 };

static bool signals_are_equal(const tape_signal *a, const tape_signal *b) {
    return a->length == b->length && a->edges.count == b->edges.count &&
           (a->edges.count == 0 ||
            memcmp(a->edges.items, b->edges.items, a->edges.count * sizeof *a->edges.items) == 0);
}

const cassette_tape *cassette_keep(cassette_state *cassette, tape_reel *reel, const char *name) {
    cassette_tape *kept = NULL;
    for (size_t i = 0; i < cassette->tapes.count && !kept; i++)
        if (signals_are_equal(&cassette->tapes.items[i]->reel.signal, &reel->signal))
            kept = cassette->tapes.items[i];
    if (!kept) {
        kept = allocate(1, sizeof *kept);
        *kept = (cassette_tape){*reel, path_format("%s", name)};
        *reel = (tape_reel){0};
        LIST_ADD(cassette->tapes, kept); /* NOLINT(bugprone-sizeof-expression): of pointers */
    } else if (reel->marks.count > 0) {  /* a deck may be holding the old signal */
        const tape_reel old = kept->reel;
        kept->reel.marks = reel->marks;
        reel->marks = old.marks;
        kept->name = path_format("%s", name);
    }
    reel_free(reel);
    return kept;
}

void cassette_choose(cassette_state *cassette, const cassette_tape *tape) {
    cassette->current = tape;
    cassette->recorded = NULL;
}

const cassette_tape *cassette_in_deck(const cassette_state *cassette, const vip *machine) {
    const deck_tape *held = &machine->deck.tape;
    for (size_t i = 0; machine->deck.has_tape && i < cassette->tapes.count; i++) {
        const tape_signal *signal = &cassette->tapes.items[i]->reel.signal;
        if (signal->edges.items == held->edges && signal->length == held->length)
            return cassette->tapes.items[i];
    }
    return NULL;
}

bool cassette_read(cassette_state *cassette, const tape_source *tape, vip_error *error) {
    const message_sink *sink = &cassette->host->messages;
    tape_reel reel = {0};
    tape_contents contents;
    bool ok = tape_source_read(tape, sink, &contents, error);
    const size_t count = contents.recordings.count;
    if (ok && count == 0)
        tell(sink, REPORT_WARNING, "%s: no program in the monitor's format; it plays as it is",
             tape->name);
    for (size_t i = 0; ok && !cassette->raw && i < count; i++)
        tape_report_damage(sink, &contents.recordings.items[i], tape->name);
    ok = ok && reel_read(&reel, tape, &contents, cassette->raw, error);
    if (ok && count > 0)
        tell(sink, REPORT_NOTE,
             "%s is in the deck: %zu program%s, the first of %u pages (page key %X)", tape->name,
             count, plural(count), contents.recordings.items[0].size / VIP_PAGE,
             MIN_OF(contents.recordings.items[0].size / VIP_PAGE, TAPE_MONITOR_PAGES));
    tape_contents_free(&contents);
    if (ok)
        cassette_choose(cassette, cassette_keep(cassette, &reel, tape->name));
    return ok;
}

void cassette_free(cassette_state *cassette) {
    for (size_t i = 0; i < cassette->tapes.count; i++) {
        reel_free(&cassette->tapes.items[i]->reel);
        free(cassette->tapes.items[i]);
    }
    free(cassette->tapes.items);
    signal_free(&cassette->recorder.signal);
}

void cassette_mount(const cassette_state *cassette, vip *machine) {
    if (!cassette->current)
        return;
    deck_insert(&machine->deck, signal_as_tape(&cassette->current->reel.signal));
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

/* An empty `path` is a new file, which is then named there. */
static bool store_in(const cassette_state *cassette, file_path *path, report_level level,
                     const char *why) {
    const session_host *host = cassette->host;
    const bool ok =
        host->store_tape && host->store_tape(host->context, &cassette->recorder.signal, path);
    if (ok)
        announce(&host->messages, &cassette->recorder, level, why, path->text);
    else
        path->text[0] = '\0';
    return ok;
}

static void keep_for_deck(cassette_state *cassette, const char *path) {
    tape_reel reel = reel_of_signal(&cassette->recorder.signal);
    reel_place(&reel, SIGNAL_SILENCE_SECONDS,
               reel_seconds(&reel, reel.signal.length) + 2 * SIGNAL_SILENCE_SECONDS);
    cassette->recorded = cassette_keep(cassette, &reel, *path ? path : "a save that is in no file");
}

static bool store(cassette_state *cassette) {
    tape_recorder *recorder = &cassette->recorder;
    recorder_end_save(recorder);
    signal_add(&recorder->signal, false, TAPE_ONE_LOW);
    const bool has_target = recorder->recording && cassette->target.text[0];
    file_path path = has_target ? cassette->target : (file_path){""};
    const bool ok = recorder->recording || cassette->expects_save
                        ? store_in(cassette, &path, REPORT_NOTE, "")
                        : store_in(cassette, &path, REPORT_WARNING, "no tape was recording; ");
    if (!ok && has_target)
        store_in(cassette, &path, REPORT_WARNING, "instead, ");
    if (cassette->keeps_saves)
        keep_for_deck(cassette, path.text);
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
    cassette->heard_from = 0;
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
    const uint32_t position = deck_position(deck, machine->clock);
    const bool listens = cassette_is_listened_to(machine);
    const bool unheard = listens && !deck_is_moving(deck, machine->clock);
    cassette->heard_from = listens ? MIN_OF(cassette->heard_from, position) : position;
    cassette->frames_unheard =
        unheard ? MIN_OF(cassette->frames_unheard, FRAMES_BEFORE_TELLING) + 1 : 0;
    if (cassette->frames_unheard == FRAMES_BEFORE_TELLING)
        tell(&cassette->host->messages, REPORT_WARNING, "the VIP is waiting for a tape, but %s",
             !deck->has_tape ? "there is no tape in the deck; use --tape FILE, or F4 in the window"
             : deck->motion == DECK_STOPPED ? "the deck is stopped"
                                            : "the tape has run out; was the page count too high?");
}
