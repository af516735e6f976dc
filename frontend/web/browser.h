/* What the page's script does for the C; script/host.js has the other side. Files reach the script
 * through the C library instead (script/system.js). */
#ifndef FRONTEND_WEB_BROWSER_H
#define FRONTEND_WEB_BROWSER_H

#include "vip/base/util.h"

#ifdef __wasm__
#define IMPORTED __attribute__((import_module("browser")))
#define EXPORTED __attribute__((visibility("default")))
#else /* for the lint */
#define IMPORTED
#define EXPORTED
#endif

/* As in a ui_canvas. Without `is_new`, the pixels are those of the last image. */
IMPORTED void browser_fill(int32_t x, int32_t y, int32_t w, int32_t h, uint32_t colour,
                           uint32_t opacity);
IMPORTED void browser_line(int32_t x, int32_t y, int32_t to_x, int32_t to_y, uint32_t colour);
IMPORTED void browser_text(int32_t x, int32_t y, int32_t cell_width, int32_t cell_height,
                           const uint32_t *characters, size_t count, uint32_t colour);
IMPORTED void browser_image(const uint32_t *pixels, int32_t width, int32_t height, bool is_new,
                            int32_t x, int32_t y, int32_t w, int32_t h);
IMPORTED void browser_clip(int32_t x, int32_t y, int32_t w, int32_t h);

/* The caller frees it. NULL on failure. */
IMPORTED uint8_t *browser_encode_png(const uint32_t *pixels, uint32_t width, uint32_t height,
                                     size_t *size);

IMPORTED void browser_show_state(const char *program, bool is_paused);
IMPORTED void browser_announce(const char *message); /* to a screen reader */
IMPORTED int32_t browser_seconds_ahead_of_utc(double time);
IMPORTED void browser_choose_files(void);
IMPORTED bool browser_is_fullscreen(void);
IMPORTED void browser_set_fullscreen(bool full);
IMPORTED char *browser_clipboard(void); /* the caller frees it */
IMPORTED void browser_copy(const char *text);

/* 0 while nothing would be heard. */
IMPORTED uint32_t browser_sound_rate(void);
IMPORTED size_t browser_sound_queued(void);
/* After what is queued or, if nothing is, after `lead` samples of silence. */
IMPORTED void browser_sound_play(const float *samples, size_t count, float gain, size_t lead);
IMPORTED void browser_sound_drop(void);

/* Returns the rate. The user may still say no, which is then the failure. */
IMPORTED uint32_t browser_microphone_open(void);
IMPORTED size_t browser_microphone_read(float *stereo_frames, size_t count);
IMPORTED bool browser_microphone_failure(char *why, size_t size);
IMPORTED void browser_microphone_close(void);

/* What the browser has made of an open audio file. False, with `why`, if that is nothing. */
IMPORTED bool browser_audio_describe(int descriptor, uint32_t *rate, uint32_t *channels,
                                     uint32_t *frames, char *why, size_t size);
IMPORTED void browser_audio_read(int descriptor, uint32_t first, float *frames, size_t count,
                                 uint32_t channels);

/* For a copy of the page: a file goes into it. A program of "" is the demo. */
IMPORTED void browser_carry(const char *path, const uint8_t *bytes, size_t size);
IMPORTED void browser_save_page(const char *name, const char *program, int32_t boards);

#endif
