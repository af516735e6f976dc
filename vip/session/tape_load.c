#include "vip/session/tape_load.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vip/tape/damage.h"
#include "vip/tape/format.h"
#include "vip/tape/loader.h"

static bool explain(loader_status status, const uint8_t *loaded, const uint8_t *decoded,
                    uint32_t size, bool raw, vip_error *error) {
    uint32_t first = 0;
    while (first < size && loaded[first] == decoded[first])
        first++;
    if (status == LOADER_DONE && first == size)
        return true;
    if (status == LOADER_IGNORED)
        return vip_fail(error, "the monitor did not start to read the tape; try --monitor open");
    vip_error_set(error, "%s: ",
                  raw ? "a real VIP would not read this tape as it is"
                      : "the monitor could not read the tape");
    const size_t room = sizeof error->text;
    text_append(error->text, room, "%s",
                status == LOADER_TAPE_RAN_OUT   ? "it was still waiting when the recording ended"
                : status == LOADER_PARITY_ERROR ? "it reported a parity error"
                                                : "it stored wrong bytes");
    if (first < size)
        text_append(error->text, room, ", and the first wrong byte is at %04X", first);
    if (raw)
        text_append(error->text, room, ". Without --tape-raw the signal is cleaned up first");
    return false;
}

static bool read_through_monitor(loaded_tape *tape, const tape_source *source,
                                 const tape_wishes *wishes, const tape_recording *recording,
                                 uint8_t *values, vip_error *error) {
    if (!wishes->raw)
        tape_encode(&tape->signal, values, recording->size, TAPE_SHORT_LEADER);
    else if (!tape_source_hear(source, recording->channel, recording->leader_seconds - 0.1,
                               recording->end_seconds + 0.1, &tape->signal, error))
        return false;
    vip *machine = allocate(1, sizeof *machine);
    vip_power_on(machine, &(vip_setup){.monitor = wishes->monitor->bytes,
                                       .monitor_size = wishes->monitor->size});
    tape->pages = (uint8_t)(recording->size / VIP_PAGE);
    tape_loader loader = loader_start(machine, &tape->signal, tape->pages);
    const loader_status status = loader_finish(&loader, machine);
    const bool ok =
        explain(status, machine->memory.cells, values, recording->size, wishes->raw, error);
    if (ok)
        memcpy(values, machine->memory.cells, recording->size);
    else
        vip_error_within(error, source->name);
    free(machine);
    return ok;
}

static bool load_recording(loaded_tape *tape, const tape_source *source, const tape_wishes *wishes,
                           const tape_recording *recording, uint8_t *values,
                           const message_sink *sink, vip_error *error) {
    const uint32_t pages = recording->size / VIP_PAGE;
    tape_recording_values(recording, values);
    tape->damaged = tape_report_damage(sink, recording, source->name);
    if (wishes->monitor && pages > TAPE_MONITOR_PAGES)
        tell(sink, REPORT_NOTE,
             "%s: the monitor reads at most %d pages, so these %u are loaded directly",
             source->name, TAPE_MONITOR_PAGES, pages);
    else if (wishes->monitor &&
             !read_through_monitor(tape, source, wishes, recording, values, error))
        return false;
    else if (wishes->raw)
        tell(sink, REPORT_NOTE, "%s: the monitor read the raw signal without error", source->name);
    snprintf(tape->description, sizeof tape->description, "%stape, %u page%s",
             tape->damaged ? "damaged " : "", pages, plural(pages));
    const uint32_t altered = tape_altered_bytes(recording);
    if (altered)
        text_append(tape->description, sizeof tape->description, ", %u byte%s set on the bench",
                    altered, plural(altered));
    return true;
}

bool tape_load(loaded_tape *tape, program_bytes *bytes, const tape_source *source,
               const tape_wishes *wishes, const message_sink *sink, vip_error *error) {
    const uint64_t number = MAX_OF(wishes->number, 1);
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_contents contents;
    const tape_recording *recording = tape_source_read(source, sink, &contents, error)
                                          ? tape_choose(&contents, number, source->name, error)
                                          : NULL;
    const bool ok =
        recording && load_recording(tape, source, wishes, recording, values, sink, error) &&
        program_from_binary(bytes, values, recording->size, error) &&
        (!wishes->for_deck || reel_read(&tape->side, source, &contents, wishes->raw, error));
    tape->start_seconds = ok ? recording->start_seconds : 0;
    tape->side_seconds = contents.seconds;
    tape->programs = contents.recordings.count;
    if (ok && tape->programs > 1)
        text_append(tape->description, sizeof tape->description, ", program %u of %zu%s",
                    (unsigned)number, tape->programs,
                    source->known ? "" : "; --program picks another");
    bytes->form = tape->description;
    tape_contents_free(&contents);
    return ok;
}
