#include "vip/tape/damage.h"

#include <math.h>
#include <stdio.h>

enum { MOST_FAULTS_REPORTED = 20 };

tape_time tape_time_text(double seconds) {
    const long milliseconds = lround(seconds * 1000);
    tape_time time;
    snprintf(time.text, sizeof time.text, "%d:%06.3f", (int)(milliseconds / 60000),
             (double)(milliseconds % 60000) / 1000);
    return time;
}

const char *tape_fault_name(tape_byte_state state) {
    static const char *const names[] = {
        [TAPE_BYTE_GOOD] = "good",           [TAPE_BYTE_REPAIRED] = "repaired",
        [TAPE_BYTE_GUESSED] = "guessed",     [TAPE_BYTE_EDITED] = "edited",
        [TAPE_BYTE_OVERRULED] = "overruled", [TAPE_BYTE_PARITY] = "parity",
        [TAPE_BYTE_DROPOUT] = "dropout",     [TAPE_BYTE_DISPUTED] = "disputed",
        [TAPE_BYTE_MISSING] = "missing"};
    return names[state];
}

void tape_describe_fault(const tape_fault *fault, char *text, size_t size) {
    static const char *const causes[] = {
        [TAPE_BYTE_REPAIRED] = "repaired from another copy or channel",
        [TAPE_BYTE_GUESSED] = "guessed on the bench",
        [TAPE_BYTE_EDITED] = "edited by hand on the bench",
        [TAPE_BYTE_OVERRULED] = "edited by hand on the bench, against a clear reading",
        [TAPE_BYTE_PARITY] = "damaged (parity error)",
        [TAPE_BYTE_DROPOUT] = "damaged (dropout)",
        [TAPE_BYTE_DISPUTED] = "disputed (the captures differ)",
        [TAPE_BYTE_MISSING] = "missing (the recording stops short of a whole page)"};
    snprintf(text, size, "at %s, address %04X", tape_time_text(fault->seconds).text,
             fault->address);
    if (fault->count > 1)
        text_append(text, size, "-%04X", fault->address + fault->count - 1);
    const bool at_start = fault->state == TAPE_BYTE_MISSING && fault->address == 0;
    text_append(text, size, ": %u byte%s %s", fault->count, plural(fault->count),
                at_start ? "missing (the start is missing, perhaps by whole pages more)"
                         : causes[fault->state]);
}

bool tape_report_damage(const message_sink *sink, const tape_recording *recording,
                        const char *name) {
    size_t count = 0;
    for (tape_fault fault = {0}; tape_next_fault(recording, &fault);) {
        char text[160];
        tape_describe_fault(&fault, text, sizeof text);
        if (++count <= MOST_FAULTS_REPORTED)
            tell(sink, fault.state == TAPE_BYTE_REPAIRED ? REPORT_NOTE : REPORT_WARNING, "%s: %s",
                 name, text);
    }
    if (count > MOST_FAULTS_REPORTED)
        tell(sink, REPORT_WARNING, "%s: and %zu more places; 'cosmac tape info' lists them all",
             name, count - MOST_FAULTS_REPORTED);
    if (recording->leaderless && recording->bytes[0].state == TAPE_BYTE_GOOD)
        tell(sink, REPORT_NOTE,
             "%s: there is no leader, so the first byte heard is taken for address 0000", name);
    return tape_damaged_bytes(recording) > 0;
}

const tape_recording *tape_choose(const tape_contents *contents, uint64_t number, const char *name,
                                  vip_error *error) {
    const size_t count = contents->recordings.count;
    if (number <= count)
        return &contents->recordings.items[number - 1];
    if (count > 0)
        vip_error_set(error, "there is no program %llu; the tape holds %zu",
                      (unsigned long long)number, count);
    else if (contents->foreign_hz[0] > 0)
        vip_error_set(error,
                      "this is not a VIP tape: its tones of %.0f and %.0f Hz belong to another "
                      "machine, such as the ETI-660",
                      contents->foreign_hz[0], contents->foreign_hz[1]);
    else if (contents->peak < 1e-4)
        vip_error_set(error, "no VIP program was found: the audio is silent");
    else
        vip_error_set(error, "this is not a VIP tape, or too little of one is left: %s",
                      contents->heard_tone ? "a leader tone is heard, but no VIP data follows it"
                                           : "neither a leader nor VIP data is heard");
    vip_error_within(error, name);
    return NULL;
}
