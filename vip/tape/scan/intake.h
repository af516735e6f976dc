/* A sliding window on the audio, rid of clicks and brought to a rate of 20 to 44 kHz. */
#ifndef VIP_TAPE_SCAN_INTAKE_H
#define VIP_TAPE_SCAN_INTAKE_H

#include "vip/tape/scan.h"

enum { INTAKE_BLOCK = 4096, INTAKE_TAPS = 16, INTAKE_MAX_UP = 3, INTAKE_KEPT_BEHIND = 65536 };

/* The pitch of a 0, from half to double the proper speed. */
enum { SCAN_LOWEST_HZ = 900, SCAN_HIGHEST_HZ = 4400 };

typedef struct {
    LIST_OF(float) window;
    float input[INTAKE_TAPS + INTAKE_BLOCK]; /* the end of the last block, then this one */
    float partial_sum;
    uint32_t partial_count;
} intake_channel;

/* Positions count samples at `rate` from the start of the audio. */
typedef struct {
    const tape_audio *audio;
    const tape_observer *observer;
    double rate;
    uint32_t up, down;
    float interpolator[INTAKE_MAX_UP][INTAKE_TAPS];
    float frames[INTAKE_BLOCK * TAPE_MAX_CHANNELS]; /* as they were read */
    intake_channel channels[TAPE_MAX_CHANNELS];
    int64_t window_start;
    uint64_t frames_read, frames_at_hand;
    float peak;
    bool starved; /* more was asked for than is at hand, and silence stood in for it */
    bool ended, too_long;
} tape_intake;

tape_intake *intake_open(const tape_audio *audio, const tape_observer *observer);
void intake_close(tape_intake *intake);

/* How many seconds its filters put the signal behind the audio. */
double intake_delay(const tape_intake *intake);

/* Copies samples out, reading ahead as needed. Outside the window there is silence. */
void intake_copy(tape_intake *intake, uint32_t channel, int64_t from, size_t count, float *samples);

/* Whether the audio reaches `position`. */
bool intake_reaches(tape_intake *intake, int64_t position);

/* Whether a stretch of a channel holds nothing at all. */
bool intake_is_silent(tape_intake *intake, uint32_t channel, int64_t from, size_t count);

/* Whether two channels carry the same signal at `position`, whatever its level and polarity. */
bool intake_are_twins(tape_intake *intake, uint32_t a, uint32_t b, int64_t position);

/* Lets go of what lies more than INTAKE_KEPT_BEHIND samples before `position`. */
void intake_release(tape_intake *intake, int64_t position);

#endif
