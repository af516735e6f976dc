#include "frontend/session/tape_load.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/report.h"
#include "frontend/host/tape_damage.h"
#include "frontend/host/tape_file.h"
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

static bool read_through_monitor(program_file *file, const input_file *input,
                                 const read_request *request, const tape_recording *recording,
                                 uint8_t *values, vip_error *error) {
    if (!request->raw_tape)
        tape_encode(&file->tape, values, recording->size, TAPE_SHORT_LEADER);
    else if (!tape_file_raw(input, recording->channel, recording->leader_seconds - 0.1,
                            recording->end_seconds + 0.1, &file->tape, error))
        return false;
    vip *machine = allocate(1, sizeof *machine);
    vip_power_on(machine, &(vip_setup){.monitor = request->monitor->bytes,
                                       .monitor_size = request->monitor->size});
    file->tape_pages = (uint8_t)(recording->size / VIP_PAGE);
    tape_loader loader = loader_start(machine, &file->tape, file->tape_pages);
    const loader_status status = loader_finish(&loader, machine);
    const bool ok =
        explain(status, machine->memory.cells, values, recording->size, request->raw_tape, error);
    if (ok)
        memcpy(values, machine->memory.cells, recording->size);
    else
        vip_error_within(error, input->name);
    free(machine);
    return ok;
}

static bool load_recording(program_file *file, const input_file *input, const read_request *request,
                           const tape_recording *recording, vip_error *error) {
    const uint32_t pages = recording->size / VIP_PAGE;
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    file->damaged = tape_report_damage(recording, input->name);
    if (request->monitor && pages > TAPE_MONITOR_PAGES)
        report(REPORT_NOTE,
               "%s: the monitor reads at most %d pages, so these %u are loaded directly",
               input->name, TAPE_MONITOR_PAGES, pages);
    else if (request->monitor &&
             !read_through_monitor(file, input, request, recording, values, error))
        return false;
    else if (request->raw_tape)
        report(REPORT_NOTE, "%s: the monitor read the raw signal without error", input->name);
    snprintf(file->form, sizeof file->form, "%stape, %u page%s", file->damaged ? "damaged " : "",
             pages, plural(pages));
    return program_from_binary(&file->bytes, values, recording->size, error);
}

bool tape_load(program_file *file, const input_file *input, const read_request *request,
               vip_error *error) {
    tape_contents contents;
    const tape_recording *recording =
        tape_file_scan(input, NULL, &contents, error)
            ? tape_choose(&contents, request->program_number, input->name, error)
            : NULL;
    const bool ok = recording && load_recording(file, input, request, recording, error);
    if (ok && contents.recordings.count > 1)
        text_append(file->form, sizeof file->form, ", program %u of %zu; --program picks another",
                    (unsigned)request->program_number, contents.recordings.count);
    tape_contents_free(&contents);
    return ok;
}
