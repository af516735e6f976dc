#include "vip/bench/results.h"

#include "vip/tape/format.h"

enum { PAUSE_SECONDS = 4 }; /* between two programs, for stopping the deck */

bool bench_run(const tape_bench *bench, size_t program, session *s, vip_error *error) {
    tape_source tape = bench->captures[bench->side.recordings.items[program].capture]->source;
    tape.known = &bench->side;
    return session_open(s, &(program_source){.name = tape.name, .tape = &tape},
                        &(read_request){.tape.number = program + 1}, error);
}

static bool is_repeat(const tape_contents *side, size_t index) {
    const tape_recording *all = side->recordings.items;
    for (size_t i = 0; i < index; i++)
        if (tape_values_are_equal(&all[i], &all[index]) && tape_damaged_bytes(&all[i]) == 0)
            return true;
    return false;
}

static bool is_chosen(const tape_bench *bench, size_t program, size_t index) {
    return program == ALL_PROGRAMS ? !is_repeat(&bench->side, index) : index == program;
}

file_path bench_file_stem(const tape_bench *bench, size_t program) {
    const char *name = path_name(bench->captures[0]->source.name);
    const file_path side = path_without_extension(name, path_extension(name));
    bool is_damaged = false;
    bool is_altered = false;
    for (size_t i = 0; i < bench->side.recordings.count; i++) {
        is_damaged |= i == program && tape_damaged_bytes(&bench->side.recordings.items[i]) > 0;
        is_altered |= is_chosen(bench, program, i) &&
                      tape_damaged_bytes(&bench->side.recordings.items[i]) == 0 &&
                      tape_altered_bytes(&bench->side.recordings.items[i]) > 0;
    }
    const char *mark = is_damaged ? "-damaged" : is_altered ? "-edited" : "";
    return program == ALL_PROGRAMS ? path_format("%s-clean%s", side.text, mark)
                                   : path_format("%s-program-%zu%s", side.text, program + 1, mark);
}

void bench_save_bytes(const tape_bench *bench, size_t program, const char *path) {
    const session_host *host = bench->host;
    const tape_recording *recording = &bench->side.recordings.items[program];
    const uint32_t damaged = tape_damaged_bytes(recording);
    uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
    tape_recording_values(recording, values);
    vip_error error;
    FILE *file = host_create_file(host, path, &error);
    if (file)
        fwrite(values, 1, recording->size, file);
    if (!file || !host->finish_file(host->context, file, &error))
        tell(&host->messages, REPORT_ERROR, "%s", error.text);
    else if (damaged)
        tell(&host->messages, REPORT_WARNING, "saved as %s, but %u of its bytes cannot be trusted",
             path, damaged);
    else
        tell(&host->messages, REPORT_NOTE, "saved as %s", path);
}

void bench_write_tape(const tape_bench *bench, size_t program, const char *path) {
    const session_host *host = bench->host;
    tape_signal signal = {0};
    char damaged[200] = "";
    uint32_t written = 0;
    for (size_t i = 0; i < bench->side.recordings.count; i++) {
        const tape_recording *recording = &bench->side.recordings.items[i];
        uint8_t values[TAPE_MAX_PAGES * VIP_PAGE];
        if (!is_chosen(bench, program, i))
            continue;
        if (tape_damaged_bytes(recording) > 0) {
            text_append(damaged, sizeof damaged, "%s%zu", *damaged ? ", " : "", i + 1);
            continue;
        }
        signal_add(&signal, false, written++ ? PAUSE_SECONDS * VIP_CYCLES_PER_SECOND : 0);
        tape_recording_values(recording, values);
        tape_encode(&signal, values, recording->size, TAPE_FULL_LEADER);
    }
    file_path target = path_format("%s", path);
    if (written == 0)
        tell(&host->messages, REPORT_ERROR,
             "damaged data is not put on a new tape; mend it first, or save its bytes");
    else if (signal.length == UINT32_MAX)
        tell(&host->messages, REPORT_ERROR,
             "with full leaders, these programs are too long for one tape");
    else if (host->store_tape && host->store_tape(host->context, &signal, &target))
        tell(&host->messages, *damaged ? REPORT_WARNING : REPORT_NOTE,
             "wrote %u program%s to %s%s%s", written, plural(written), target.text,
             *damaged ? ". Left out as damaged: program " : "", damaged);
    signal_free(&signal);
}
