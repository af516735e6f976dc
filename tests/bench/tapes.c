/* Worn tapes beside MAME, tapes exchanged with MAME, and the speed of reading. */
#include <sndfile.h>

#include "frontend/host/tape_file.h"
#include "tests/bench/bench.h"
#include "tests/support/tapes.h"

enum { SEEDS = 3, SIDE_RATE = 96000, SIDE_SECONDS = 3600, SIDE_PROGRAM_SIZE = 12 * 256 };

static const char MAME[] = "$DATA/tools/mame-vip";

void bench_wear(void) {
    static const struct {
        const char *name;
        int pages;
    } tapes[] = {{"driving", 12}, {"brix-mame", 4}, {"kaleidoscope-8bit", 3}};
    char conditions[512] = "clean ";
    text_append(conditions, sizeof conditions, "%s", sh("$DATA/tools/wear-tape --list").out);
    printf("Exact reads, of %zu tapes with %d seeds each (MAME, which is slow, with the "
           "first)\n%-10s %7s %7s\n",
           COUNT_OF(tapes), SEEDS, "Condition", "cosmac", "MAME");
    int totals[3] = {0};
    size_t rows = 0;
    for (const char *name = strtok(conditions, " \n"); name; name = strtok(NULL, " \n")) {
        const bool clean = strcmp(name, "clean") == 0;
        int counts[3] = {0}; /* ours, MAME's, tried */
        for (size_t i = 0; i < COUNT_OF(tapes) * (clean ? 1 : SEEDS); i++, counts[2]++) {
            const int pages = tapes[i % COUNT_OF(tapes)].pages;
            setenv("TAPE", data_path(formatted("tapes/%s.bin", tapes[i % COUNT_OF(tapes)].name)),
                   1);
            measure_median(
                clean ? "cat ${TAPE%.bin}.wav >worn.wav"
                      : formatted("$DATA/tools/wear-tape %s ${TAPE%%.bin}.wav worn.wav %zu", name,
                                  1 + i / COUNT_OF(tapes)),
                1);
            counts[0] += measure("$COSMAC tape decode worn.wav -o ours && cmp ours $TAPE").ok;
            counts[1] += i < COUNT_OF(tapes) &&
                         measure(formatted("%s load worn.wav %X theirs && cmp -n %d theirs $TAPE",
                                           MAME, pages, 256 * pages))
                             .ok;
        }
        printf("%-10s %5d/%d %5d/%zu\n", name, counts[0], counts[2], counts[1], COUNT_OF(tapes));
        rows++;
        for (size_t i = 0; i < 3; i++)
            totals[i] += counts[i];
    }
    printf("%-10s %3d/%d %4d/%zu\n", "all", totals[0], totals[2], totals[1],
           rows * COUNT_OF(tapes));
}

static void exchange(const char *what, const char *command) {
    printf("%-52s %s\n", what, measure(command).ok ? "yes" : "NO");
}

/* Twelve-page programs with eight seconds of leader, between pieces of music. */
static size_t write_side(void) {
    SNDFILE *file = sf_open("side.wav", SFM_WRITE,
                            &(SF_INFO){.samplerate = SIDE_RATE,
                                       .channels = 2,
                                       .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16});
    size_t programs = 0;
    for (size_t left = (size_t)SIDE_RATE * SIDE_SECONDS; left > 0; programs++) {
        tape_side side = {.rate = SIDE_RATE};
        uint8_t bytes[SIDE_PROGRAM_SIZE];
        fill_randomly(bytes, sizeof bytes, programs);
        side_add_program(&side, bytes, sizeof bytes, 16384);
        side_add_music(&side, 60.01 - (double)side.samples.count / SIDE_RATE, programs);
        side_wear(
            &side,
            &(tape_wear){
                .hiss = 0.03, .wobble = 0.003, .wobble_hz = 2, .treble_hz = 8000, .bass_hz = 60},
            programs);
        float frames[2 * 1000];
        for (size_t i = 0; i < (size_t)60 * SIDE_RATE; i++, left--) {
            frames[2 * (i % 1000)] = frames[2 * (i % 1000) + 1] = side.samples.items[i];
            if (i % 1000 == 999)
                sf_writef_float(file, frames, 1000);
        }
        side_free(&side);
    }
    sf_close(file);
    return programs;
}

/* Those that are in their place on the side, with every byte right and none in doubt. */
static size_t count_exact_programs(size_t *listed) {
    input_file input;
    tape_contents contents;
    vip_error error;
    require(input_open(&input, "side.wav", &error) &&
                tape_file_scan(&input, NULL, &contents, &error),
            "%s", error.text);
    size_t exact = 0;
    *listed = contents.recordings.count;
    for (size_t i = 0; i < contents.recordings.count; i++) {
        const tape_recording *recording = &contents.recordings.items[i];
        uint8_t written[SIDE_PROGRAM_SIZE];
        uint8_t decoded[TAPE_MAX_PAGES * 256];
        fill_randomly(written, sizeof written, (uint64_t)(recording->start_seconds / 60));
        tape_recording_values(recording, decoded);
        exact += recording->size == sizeof written && tape_damaged_bytes(recording) == 0 &&
                 memcmp(written, decoded, sizeof written) == 0;
    }
    tape_contents_free(&contents);
    input_close(&input);
    return exact;
}

void bench_tapes(void) {
    setenv("IMAGE_FILE", data_path("tapes/brix-mame.bin"), 1);
    setenv("MAME", data_path("tools/mame-vip"), 1);
    const char *mame_reads = "$MAME load a.wav 4 ram && cmp -n 1024 ram $IMAGE_FILE";
    const char *save = "$COSMAC $IMAGE_FILE --headless --frames 1400 --force --record-tape a.wav "
                       "--keys C@0-5,0@20-25,0@40-45,0@60-65,0@80-85,F@100-105,4@120-125";
    exchange("MAME reads `tape encode`",
             formatted("$COSMAC tape encode $IMAGE_FILE -o a.wav && %s", mame_reads));
    exchange("MAME reads a save in RCA's monitor", formatted("%s && %s", save, mame_reads));
    exchange("MAME reads a save in the open monitor",
             formatted("%s --monitor open && %s", save, mame_reads));
    exchange("cosmac reads MAME's save", "$MAME save $IMAGE_FILE 4 b.wav && $COSMAC tape decode "
                                         "b.wav -o bin && cmp bin $IMAGE_FILE");
    printf("%-52s %.3f s\n", "A 12-page tape, from command to running",
           measure_median("exec $COSMAC --headless --frames 1 $DATA/tapes/driving.wav", 9).wall);
    const size_t programs = write_side();
    const measurement scan = measure_median("exec $COSMAC tape info side.wav --json >found", 3);
    printf("%-52s %.0f times real time (%.0f by CPU time), %.0f MB\n",
           "A 60-minute side at 96 kHz in stereo", SIDE_SECONDS / scan.wall,
           SIDE_SECONDS / scan.cpu, scan.megabytes);
    size_t listed = 0;
    const size_t exact = count_exact_programs(&listed);
    printf("%-52s %zu of %zu, with %zu listed\n", "Its programs, read exactly", exact, programs,
           listed);
    remove("side.wav");
}
