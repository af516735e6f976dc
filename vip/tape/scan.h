/* Finds and decodes every VIP recording in a stream of audio. docs/tapes.md explains how.
 *
 *     tape_contents contents;
 *     if (tape_scan(&audio, NULL, &contents, &error))
 *         ... contents.recordings.items[0].bytes ...
 *     tape_contents_free(&contents);
 */
#ifndef VIP_TAPE_SCAN_H
#define VIP_TAPE_SCAN_H

#include "vip/base/error.h"
#include "vip/base/util.h"
#include "vip/tape/audio.h"

enum { TAPE_MAX_PAGES = 128, TAPE_MAX_RECORDINGS = 1000, EQUALISER_TAPS = 32 };

typedef enum {
    TAPE_BYTE_GOOD,
    TAPE_BYTE_REPAIRED,  /* taken from another copy or channel */
    TAPE_BYTE_GUESSED,   /* the user took one of its likeliest values */
    TAPE_BYTE_EDITED,    /* the user gave its value */
    TAPE_BYTE_OVERRULED, /* likewise, though it was read well as another */
    TAPE_BYTE_PARITY,    /* from here on, the byte cannot be trusted */
    TAPE_BYTE_DROPOUT,
    TAPE_BYTE_DISPUTED, /* two captures read it clearly, but differently */
    TAPE_BYTE_MISSING   /* the recording starts late, or stops short of a whole page */
} tape_byte_state;

typedef struct {
    uint8_t value;
    uint8_t state; /* a tape_byte_state */
    bool resumes;  /* the first byte after a dropout, whose address is therefore inferred */
    float seconds; /* from the start of the audio */
} tape_byte;

typedef struct {
    double leader_seconds, start_seconds, end_seconds;
    double zero_hz, one_hz;
    double speed;   /* against a VIP's */
    double quality; /* 0 to 1: how much like a square wave its bits are */
    double level;   /* against full scale */
    bool inverted;
    bool leaderless; /* then whole pages could be missing from its start, with nothing to show it */
    uint32_t channel;     /* the one that gave most of its bytes */
    uint32_t size;        /* whole pages */
    uint32_t stray_bytes; /* a few after the last page, which a VIP would not read either */
    uint32_t copy_of;     /* the number of an earlier recording with the same bytes, or 0 */
    uint32_t capture;     /* of several: the index of the one that all this was measured in */
    uint32_t captures;    /* and a bit for each that holds it */
    int32_t lost_start;   /* what the addresses of that first capture lack, if it starts late */
    float taps[EQUALISER_TAPS]; /* of the filter that cleaned it */
    tape_byte *bytes;
} tape_recording;

typedef struct {
    LIST_OF(tape_recording) recordings;
    double seconds;
    double peak;          /* against full scale */
    bool heard_tone;      /* something like a leader, whether or not VIP data followed */
    double foreign_hz[2]; /* the two tones of another machine's recording, if there was one */
} tape_contents;

/* Is shown the peak level of each millisecond and each bit of each recording, for drawing. */
typedef struct {
    void (*level)(void *context, double seconds, double peak);
    void (*bit)(void *context, double seconds, double length_seconds);
    void *context;
} tape_observer;

/* Fails only past a limit. `observer` may be NULL. Free `contents` either way. */
bool tape_scan(const tape_audio *audio, const tape_observer *observer, tape_contents *contents,
               vip_error *error);

/* The same scan a little at a time, for a caller that has more to do. */
typedef struct tape_scanner tape_scanner;
tape_scanner *scanner_open(const tape_audio *audio, const tape_observer *observer,
                           tape_contents *contents);

/* Searches a few seconds further, or reads one recording. False when there is no more to do. */
bool scanner_step(tape_scanner *s);

/* For audio that is still arriving: how many frames there have been, or UINT64_MAX once it has
 * ended. A step that needs more changes nothing, and the scan waits until this is called again. */
void scanner_set_frames_at_hand(tape_scanner *s, uint64_t frames);
bool scanner_is_waiting(const tape_scanner *s);

/* Where it is searching, or the start of what it is waiting to read. */
double scanner_seconds_passed(const tape_scanner *s);

/* It need not have reached the end. */
bool scanner_close(tape_scanner *s, vip_error *error);

void tape_contents_free(tape_contents *contents);

static inline bool tape_byte_is_damaged(const tape_byte *byte) {
    return byte->state >= TAPE_BYTE_PARITY;
}

static inline bool tape_state_is_altered(tape_byte_state state) {
    return state >= TAPE_BYTE_GUESSED && state <= TAPE_BYTE_OVERRULED;
}

uint32_t tape_damaged_bytes(const tape_recording *recording);

uint32_t tape_altered_bytes(const tape_recording *recording);

bool tape_values_are_equal(const tape_recording *a, const tape_recording *b);

/* The caller frees its bytes. */
tape_recording tape_recording_copy(const tape_recording *recording);

/* Consecutive bytes in one state other than good. */
typedef struct {
    uint32_t address, count;
    tape_byte_state state;
    double seconds;
} tape_fault;

/* Moves a zeroed `fault` through the recording's faults. False after the last. */
bool tape_next_fault(const tape_recording *recording, tape_fault *fault);

/* Copies out `recording->size` values. */
void tape_recording_values(const tape_recording *recording, uint8_t *values);

#endif
