/* libcosmac: a VIP in use, as the cosmac command runs one. Installed as <cosmac/session.h>.
 *
 *     cosmac_session *s = cosmac_session_create();
 *     if (cosmac_session_open(s, "game.ch8", bytes, size))
 *         for (int frame = 0; frame < 600 && cosmac_session_run_frame(s); frame++)
 *             show(cosmac_session_screen(s));
 *     else
 *         puts(cosmac_session_error(s));
 *     cosmac_session_destroy(s);
 *
 * A call that fails gives false, NULL or 0. `s` must never be NULL, except to be destroyed. Bytes
 * and samples are not kept beyond the call. What a function returns belongs to the session, and
 * lasts until that same function is called again. Structs that it returns may gain members. A
 * session touches no file and shares nothing with another, so each may have its own thread.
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
 * name is for messages, and its extension is a hint. Audio and archives are refused. After a
 * failure, the old program runs on. */
bool cosmac_session_open(cosmac_session *s, const char *name, const void *bytes, size_t size);

/* The same with --as and --at, which NULL and -1 leave out. */
bool cosmac_session_open_as(cosmac_session *s, const char *name, const void *bytes, size_t size,
                            const char *as, int32_t at);

/* For the programs that are opened from now on; a saved state keeps its own. The boards are as for
 * --board ("vp590,vp595", "none") and the RAM is in bytes. NULL and 0 leave them to be chosen. */
bool cosmac_session_fit(cosmac_session *s, const char *boards, uint32_t ram_size);

/* Likewise. It takes, in binary, an image that `cosmac firmware list` names, or an interpreter that
 * is known only by its name: two-page.bin or four-page.bin. */
bool cosmac_session_add_firmware(cosmac_session *s, const char *name, const void *bytes,
                                 size_t size);

/* The machine as a state file, which cosmac_session_open() and the command can restore. */
const void *cosmac_session_save(cosmac_session *s, size_t *size);

/* ---- Running ---- */

/* Runs for a sixtieth of a second. Once a program is open, it is false only when a breakpoint has
 * stopped it early; the next call goes on. After going back in the debugger, it starts a new
 * future. */
bool cosmac_session_run_frame(cosmac_session *s);

/* Keys 0-15, and 16-31 on the second keypad. A short tap is held until a program can see it. */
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

/* Gets mono samples as the machine runs, but not while the debugger goes over the past. The rate
 * is from 8000 to 192000, and full scale is 1. */
typedef void cosmac_sound_listener(void *context, const float *samples, size_t count);
bool cosmac_session_on_sound(cosmac_session *s, uint32_t rate, cosmac_sound_listener *listener,
                             void *context);

/* ---- Tapes ---- */

typedef struct {
    double start_seconds, end_seconds;
    const uint8_t *bytes;
    const bool *is_damaged; /* for each byte */
    uint32_t size, damaged_count;
} cosmac_tape_program;

/* How many programs the audio holds. With 0, the error says why. The samples of up to 16 channels
 * are interleaved, at a rate from 8000 to 192000. */
size_t cosmac_session_scan_tape(cosmac_session *s, const float *samples, size_t frames,
                                uint32_t channels, uint32_t rate);

/* One from the last scan, counted from 1. It lasts until the next scan. */
const cosmac_tape_program *cosmac_session_tape_program(cosmac_session *s, size_t number);

/* Starts one from the last scan, once the monitor has read it. A damaged one is refused. */
bool cosmac_session_open_tape(cosmac_session *s, size_t number);

/* ---- Debugging and timing ---- */

/* Runs one debugger command to its end, and gives what it printed. It fails, and leaves the machine
 * where it has got to, after ten minutes of the machine's time or 16 MB of output. The past that
 * can be gone back to starts at the first command. Stops outlast the program. */
const char *cosmac_session_debug(cosmac_session *s, const char *command);

/* The value of a debugger expression, whose numbers are hex: "r3", "v0", "[200]", "cycles". */
bool cosmac_session_evaluate(cosmac_session *s, const char *text, int64_t *value);

/* The machine cycles of an 1802 opcode ("C4"), or of a CHIP-8 instruction with its fetch. That may
 * have values to set first, in hex, as for `cosmac timing` ("F133 V1=FF"). No wait is counted, be
 * it in IDL or for the display. It is measured on another machine. */
uint32_t cosmac_session_measure(cosmac_session *s, const char *instruction);

#ifdef __cplusplus
}
#endif

#endif
