/* libcosmac: a VIP in use, as the cosmac command runs one. Installed as <cosmac/session.h>.
 *
 *     cosmac_session *s = cosmac_session_create();
 *     if (!cosmac_session_open(s, "game.ch8", bytes, size))
 *         puts(cosmac_session_error(s));
 *     while (cosmac_session_run_frame(s))
 *         show(cosmac_session_screen(s));
 *     cosmac_session_destroy(s);
 *
 * A call that fails gives false or NULL, and whatever was running runs on. Bytes and samples are
 * not kept beyond the call. A pointer that a function returns lasts until its next call. A session
 * touches no file and shares nothing with another, so each may have its own thread.
 */
#ifndef VIP_LIBRARY_COSMAC_SESSION_H
#define VIP_LIBRARY_COSMAC_SESSION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cosmac_session cosmac_session;

cosmac_session *cosmac_session_create(void);
void cosmac_session_destroy(cosmac_session *s);

/* Why the last call that failed did so. */
const char *cosmac_session_error(const cosmac_session *s);

/* Gets the lines that the command would print as notes, warnings and errors. Like a sound
 * listener, it may be NULL, and must not call the session. */
typedef enum { COSMAC_NOTE, COSMAC_WARNING, COSMAC_ERROR } cosmac_level;
typedef void cosmac_message_listener(void *context, cosmac_level level, const char *line);
void cosmac_session_on_message(cosmac_session *s, cosmac_message_listener *listener, void *context);

/* ---- Programs ---- */

/* Starts what a file holds: a binary, hex, a listing, source, a saved state or a recording. The
 * name is for messages, and its extension is a hint. Audio and archives are refused. */
bool cosmac_session_open(cosmac_session *s, const char *name, const void *bytes, size_t size);

/* The same with --as and --at, which NULL and -1 leave out. */
bool cosmac_session_open_as(cosmac_session *s, const char *name, const void *bytes, size_t size,
                            const char *as, int32_t at);

/* As --board and --ram, which NULL and 0 leave to be chosen. A running program starts afresh. */
bool cosmac_session_fit(cosmac_session *s, const char *boards, uint32_t ram_size);

/* A binary image that `cosmac firmware list` knows, or an interpreter by the name under which the
 * command looks for it. A monitor has to come before the first program. */
bool cosmac_session_add_firmware(cosmac_session *s, const char *name, const void *bytes,
                                 size_t size);

/* The machine as a state file, which cosmac_session_open() and the command can restore. */
const void *cosmac_session_save(cosmac_session *s, size_t *size);

/* ---- Running ---- */

/* A sixtieth of a second. It fails if a breakpoint stops it early; the next call goes on. */
bool cosmac_session_run_frame(cosmac_session *s);

/* Keys 0-15, and 16-31 on the second keypad. The shortest tap is held until a program can see it.
 */
bool cosmac_session_press(cosmac_session *s, uint32_t key, bool down);

/* On the ASCII keyboard, if that is fitted. */
bool cosmac_session_type(cosmac_session *s, const char *text);

/* Whatever its size in pixels, it is to be shown twice as wide as it is high. */
typedef struct {
    uint32_t width, height;
    const uint32_t *pixels; /* row by row, as 0xRRGGBB */
} cosmac_screen;

/* The last whole frame. */
const cosmac_screen *cosmac_session_screen(cosmac_session *s);

/* Gets mono samples whenever the machine has run, at a rate from 8000 to 192000. Full scale is 1.
 */
typedef void cosmac_sound_listener(void *context, const float *samples, size_t count);
bool cosmac_session_on_sound(cosmac_session *s, uint32_t rate, cosmac_sound_listener *listener,
                             void *context);

/* ---- Tapes ---- */

typedef struct {
    const float *samples; /* interleaved; full scale is 1 */
    size_t frames;
    uint32_t channels, rate; /* up to 16; 8000 to 192000 */
} cosmac_audio;

/* Later releases may add members, here and to cosmac_screen. */
typedef struct {
    double start_seconds, end_seconds;
    const uint8_t *bytes;
    const bool *is_damaged; /* for each byte */
    uint32_t size, damaged_count;
} cosmac_tape_program;

/* How many programs the audio holds. With 0, the error says why. */
size_t cosmac_session_scan_tape(cosmac_session *s, const cosmac_audio *audio);

/* One from the last scan, counted from 1. */
const cosmac_tape_program *cosmac_session_tape_program(cosmac_session *s, size_t number);

/* Starts one from the last scan, once the monitor has read it. A damaged one is refused. */
bool cosmac_session_open_tape(cosmac_session *s, size_t number);

/* ---- Debugging and timing ---- */

/* Runs one debugger command to its end, and gives what it printed. One that has not ended after
 * ten minutes of the machine's time, or 16 MB of output, stops there and says "interrupted". */
const char *cosmac_session_debug(cosmac_session *s, const char *command);

/* The machine cycles of an 1802 opcode ("C4"), or of a CHIP-8 instruction with what to set first,
 * as `cosmac timing` takes it ("D12F V1=7"). The latter include its fetch, but no wait for the
 * display. It is measured on another machine, and 0 is a failure. */
uint32_t cosmac_session_measure(cosmac_session *s, const char *instruction);

#ifdef __cplusplus
}
#endif

#endif
