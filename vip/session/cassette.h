/* The user's side of the tape deck. No save is lost: one that nobody was recording goes to a new
 * file, and so does one whose own file cannot be written. Functions that write say so or report
 * why not, and return whether all went well. */
#ifndef VIP_SESSION_CASSETTE_H
#define VIP_SESSION_CASSETTE_H

#include "vip/hardware/machine.h"
#include "vip/session/host.h"
#include "vip/tape/recorder.h"
#include "vip/tape/reel.h"

typedef struct {
    tape_reel reel;
    file_path name; /* its path, if it has one */
} cassette_tape;

typedef struct {
    const session_host *host;
    LIST_OF(cassette_tape *) tapes; /* history may refer to any of them */
    const cassette_tape *current;   /* the one for the deck, or NULL */
    const cassette_tape *recorded;  /* a save that has yet to go into the deck, or NULL */
    bool keeps_saves;               /* for the deck */
    bool expects_save;              /* so one that nobody is recording is no surprise */
    bool raw;
    tape_recorder recorder;
    file_path target; /* of a recording; empty for a new file */
    uint32_t frames_unheard;
    uint32_t heard_from; /* where the tape was when the VIP began to listen */
} cassette_state;

void cassette_free(cassette_state *cassette);

/* Reads a tape. cassette_mount() then puts it into a machine's deck, to play on demand. */
bool cassette_read(cassette_state *cassette, const tape_source *tape, vip_error *error);

/* Takes over a reel, and returns where it now is. A tape that is known by its signal is kept only
 * once; if it comes without the times of a file, it has its old times and name. */
const cassette_tape *cassette_keep(cassette_state *cassette, tape_reel *reel, const char *name);

/* Makes it the current tape. */
void cassette_choose(cassette_state *cassette, const cassette_tape *tape);

/* What is in that machine's deck, or NULL. */
const cassette_tape *cassette_in_deck(const cassette_state *cassette, const vip *machine);
void cassette_mount(const cassette_state *cassette, vip *machine);

/* With the picture on, a program cannot time a tape, so its tests of EF2 are something else. */
static inline bool cassette_is_listened_to(const vip *machine) {
    return deck_has_listener(&machine->deck, machine->clock) && !machine->video.on;
}

/* Call after Q may have changed. */
bool cassette_listen(cassette_state *cassette, const vip *machine);

/* Call every frame. Tells the user when a load is waiting for a tape that will not come. */
void cassette_watch(cassette_state *cassette, const vip *machine);

/* Call before the machine is replaced, so that a save in progress is kept. */
bool cassette_interrupt(cassette_state *cassette);

void cassette_start_recording(cassette_state *cassette);
bool cassette_stop_recording(cassette_state *cassette);

#endif
