/* Makes tape sides in memory, and wears them. All of this wear is simulated. */
#ifndef TESTS_SUPPORT_TAPES_H
#define TESTS_SUPPORT_TAPES_H

#include "tests/support/test.h"
#include "vip/tape/scan.h"

typedef struct {
    double rate;
    LIST_OF(float) samples;
} tape_side;

/* Zeroed, it changes nothing. Noises are measured against a signal of 1. */
typedef struct {
    const char *name;
    double speed_error, wobble, wobble_hz;
    double treble_hz, bass_hz;
    double fade, echo;
    double hiss, hum, clicks_per_second;
    double gain_less_one, offset;
} tape_wear;

/* Returns the time at which the data starts. */
double side_add_program(tape_side *side, const uint8_t *bytes, size_t size, uint32_t leader_bits);
void side_add_silence(tape_side *side, double seconds);

/* Notes of every pitch, some as pure and steady as a leader, among bursts of noise. */
void side_add_music(tape_side *side, double seconds, uint64_t seed);

/* Print-through: a copy at `level` comes `delay` seconds later, or earlier if that is negative. The
 * side grows by as much. */
void side_add_echo(tape_side *side, double delay, double level);

/* Removes a stretch, as scissors do. */
void side_cut(tape_side *side, double at_seconds, double seconds);

void side_erase(tape_side *side, double at_seconds, double seconds);
void side_wear(tape_side *side, const tape_wear *wear, uint64_t seed);

/* When the byte at `address` starts, from the start of the data. */
double byte_seconds(const uint8_t *bytes, size_t address);

tape_contents side_scan(const tape_side *side);

/* Each side is a channel, and the shorter ones end in silence. */
tape_contents sides_scan(const tape_side *sides, uint32_t count);

/* `format` is libsndfile's. The side goes, times each of `gains`, into that many channels. */
void side_write(const tape_side *side, const char *path, int format, int channels,
                const float *gains);

void side_free(tape_side *side);

#endif
