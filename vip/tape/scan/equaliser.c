#include "vip/tape/scan/equaliser.h"

#include <stdlib.h>
#include <string.h>

#include "vip/tape/scan/framer.h"
#include "vip/tape/scan/lanes.h"

enum { TAPS = EQUALISER_TAPS, ROUNDS = 3, ENOUGH_BYTES = 12 };
enum { HEARD = EQUALISER_CHUNKS * SLICER_CHUNK + TAPS };
static const double RIDGE = 0.002; /* keeps the filter from boosting bands that hold only noise */
static const float ENOUGH_FIT = 0.55F;

typedef enum { GUESS_FLAT, GUESS_TREBLE, GUESS_BASS, GUESSES } first_guess;

typedef struct {
    tape_slicer slicer;
    bit_list bits;
    equaliser_trial trial;
} candidate;

static void set_guess(tape_slicer *slicer, first_guess guess, float sign) {
    const size_t quarter = (size_t)CLAMP(slicer->zero_length / 4, 1, EQUALISER_CENTRE - 1);
    memset(slicer->taps, 0, sizeof slicer->taps);
    slicer->taps[EQUALISER_CENTRE] = sign;
    if (guess == GUESS_TREBLE) {
        slicer->taps[EQUALISER_CENTRE - quarter] = -0.8F * sign;
    } else if (guess == GUESS_BASS) {
        for (size_t i = 0; i < EQUALISER_CENTRE; i++)
            slicer->taps[i] = sign * (float)(i + 1) / (float)(2 * EQUALISER_CENTRE * quarter);
    }
}

static float merit(const candidate *c) {
    return (float)c->trial.bytes + 20 * c->trial.fit;
}

/* Slices the trial stretch, and keeps the result in `best` if it is better. */
static bool try_slicer(tape_slicer slicer, bool inverted, candidate *best) {
    candidate tried = {.slicer = slicer, .trial.inverted = inverted};
    for (size_t i = 0; i < EQUALISER_CHUNKS; i++)
        slicer_next(&slicer, &tried.bits);
    tried.trial.bytes = framer_count_bytes(tried.bits.items, tried.bits.count);
    tried.trial.fit = bits_mean_fit(tried.bits.items, tried.bits.count);
    const bool better = !best->bits.items || merit(&tried) > merit(best);
    free(better ? best->bits.items : tried.bits.items);
    if (better)
        *best = tried;
    return better;
}

/* Solves the symmetric Toeplitz system by Gaussian elimination, which needs no pivots here. */
WITH_WIDE_LANES static void solve(const double correlation[TAPS], double target[TAPS],
                                  float taps[TAPS]) {
    double matrix[TAPS][TAPS];
    for (size_t row = 0; row < TAPS; row++)
        for (size_t column = 0; column < TAPS; column++)
            matrix[row][column] = correlation[row > column ? row - column : column - row];
    for (size_t pivot = 0; pivot < TAPS; pivot++) {
        double pivot_row[TAPS];
        memcpy(pivot_row, matrix[pivot], sizeof pivot_row);
        for (size_t row = 0; row < TAPS; row++) {
            const double factor = row == pivot ? 0 : matrix[row][pivot] / pivot_row[pivot];
            for (size_t column = 0; column < TAPS; column++)
                matrix[row][column] -= factor * pivot_row[column];
            target[row] -= factor * target[pivot];
        }
    }
    for (size_t i = 0; i < TAPS; i++)
        taps[i] = (float)(target[i] / matrix[i][i]);
}

/* The trial stretch as the equaliser hears it, which is the same in every round. */
typedef struct {
    float x[HEARD + TAPS];
    double correlation[TAPS];
} lesson;

/* The caller frees it. */
WITH_WIDE_LANES static lesson *prepare_lesson(const tape_slicer *slicer) {
    enum { AT_ONCE = 8 };
    lesson *l = allocate(1, sizeof *l);
    slicer_read(slicer, slicer->position - EQUALISER_CENTRE, HEARD, l->x);
    double *x = allocate(COUNT_OF(l->x), sizeof *x);
    for (size_t i = 0; i < HEARD; i++)
        x[i] = l->x[i];
    double sums[TAPS] = {0};
    for (size_t first = 0; first < HEARD; first += AT_ONCE)
        for (size_t lag = 0; lag < TAPS; lag++)
#pragma GCC unroll 8
            for (size_t i = 0; i < AT_ONCE; i++)
                sums[lag] += x[first + i] * x[first + i + lag];
    free(x);
    memcpy(l->correlation, sums, sizeof sums);
    l->correlation[0] += RIDGE * sums[0] + 1e-20;
    return l;
}

/* The least-squares filter from the signal to the square wave of the bits found in it. */
WITH_WIDE_LANES static tape_slicer train(const lesson *l, const candidate *from) {
    tape_slicer slicer = from->slicer;
    double target[TAPS] = {0};
    for (const tape_bit *bit = from->bits.items; bit < from->bits.items + from->bits.count; bit++) {
        const float *first = l->x + (bit->start - slicer.position);
        for (size_t i = 0; i < bit->length / 2U; i++)
            for (size_t tap = 0; tap < TAPS; tap++)
                target[tap] += first[i + tap] - first[bit->length - 1 - i + tap];
    }
    solve(l->correlation, target, slicer.taps);
    return slicer;
}

bool equaliser_adapt(tape_slicer *slicer, int64_t position, equaliser_trial *trial) {
    tape_slicer guessed = *slicer;
    guessed.position = position;
    guessed.locked = false;
    candidate best = {0};
    for (first_guess guess = GUESS_FLAT; guess < GUESSES; guess++)
        for (int32_t sign = 1; sign >= -1; sign -= 2) {
            set_guess(&guessed, guess, (float)sign);
            try_slicer(guessed, sign < 0, &best);
        }
    lesson *l = NULL; /* silence and noise get no round, and need none */
    for (size_t round = 0; round < ROUNDS && best.trial.fit > ENOUGH_FIT / 2; round++) {
        l = l ? l : prepare_lesson(&guessed);
        if (!try_slicer(train(l, &best), best.trial.inverted, &best))
            break;
    }
    free(l);
    free(best.bits.items);
    memcpy(slicer->taps, best.slicer.taps, sizeof slicer->taps);
    *trial = best.trial;
    return trial->bytes >= ENOUGH_BYTES && trial->fit >= ENOUGH_FIT;
}
