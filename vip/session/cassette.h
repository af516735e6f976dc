/* The user's side of the tape deck. No save is lost: one that nobody was recording goes to a new
 * file, and so does one whose own file cannot be written. Functions that write say so or report
 * why not, and return whether all went well. */
#ifndef VIP_SESSION_CASSETTE_H
#define VIP_SESSION_CASSETTE_H

#include "vip/hardware/machine.h"
#include "vip/session/host.h"
#include "vip/tape/recorder.h"
#include "vip/tape/source.h"

typedef struct {
    const session_host *host;
    LIST_OF(tape_signal *) tapes; /* the last is in the deck; history may refer to the others */
    file_path name;
    bool raw;
    tape_recorder recorder;
    file_path target; /* of a recording; empty for a new file */
    uint32_t frames_unheard;
} cassette_state;

void cassette_free(cassette_state *cassette);

/* Reads a tape. cassette_mount() then puts it into a machine's deck, to play on demand. */
bool cassette_read(cassette_state *cassette, const tape_source *tape, vip_error *error);

/* Takes over a signal as the tape for the deck, and returns where it now is. */
const tape_signal *cassette_keep(cassette_state *cassette, tape_signal *signal, const char *name);
void cassette_mount(const cassette_state *cassette, vip *machine);

/* Call after Q may have changed. */
bool cassette_listen(cassette_state *cassette, const vip *machine);

/* Call every frame. Tells the user when a load is waiting for a tape that will not come. */
void cassette_watch(cassette_state *cassette, const vip *machine);

/* Call before the machine is replaced, so that a save in progress is kept. */
bool cassette_interrupt(cassette_state *cassette);

void cassette_start_recording(cassette_state *cassette);
bool cassette_stop_recording(cassette_state *cassette);

#endif
