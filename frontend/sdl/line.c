/* The cable to a real deck or VIP, through SDL's queues. They grow as needed, so no sample is lost
 * while the program is busy. */
#include <math.h>

#include "frontend/host/audio/capture_file.h"
#include "frontend/host/paths.h"
#include "frontend/sdl/module.h"
#include "frontend/sdl/sound_device.h"
#include "vip/output/synth.h"

/* A deck may be on either channel. Mixed into one, it would clip unseen at half of full scale. */
enum { RATE = 48000, INPUT_CHANNELS = 2 };

/* The devices' buffers. On a busy computer a short one runs dry, and any gap spoils a load. The
 * input's is as long as the meter can bear. */
enum { OUTPUT_FRAMES = 16384, INPUT_FRAMES = 4096 };

typedef struct {
    const char *capture_path;
    file_path device_names[LINE_DIRECTIONS];
    SDL_AudioDeviceID device;
    capture_file *capture; /* NULL while playing */
    bool write_failed;
    size_t bytes_to_play;
} sdl_line;

static SDL_AudioDeviceID open_named(line_direction direction, const char *name, vip_error *error) {
    const SDL_AudioSpec wanted = {.freq = RATE,
                                  .format = AUDIO_S16SYS,
                                  .channels = direction == LINE_INPUT ? INPUT_CHANNELS : 1,
                                  .samples =
                                      direction == LINE_INPUT ? INPUT_FRAMES : OUTPUT_FRAMES};
    return sound_device_open(direction, name, &wanted, error);
}

static bool open_device(sdl_line *line, line_direction direction, vip_error *error) {
    line->device = open_named(direction, line->device_names[direction].text, error);
    return line->device != 0;
}

static bool is_lost(const sdl_line *line) {
    return SDL_GetAudioDeviceStatus(line->device) == SDL_AUDIO_STOPPED;
}

static bool has_failed(void *context) {
    const sdl_line *line = context;
    return line->write_failed || is_lost(line);
}

static bool stop(void *context, vip_error *error) {
    sdl_line *line = context;
    bool ok = !is_lost(line) || vip_fail(error, "the sound %s has been disconnected",
                                         line->capture ? "input" : "output");
    sound_device_close(line->device);
    if (line->capture)
        ok = capture_finish(line->capture, error) && ok;
    line->capture = NULL;
    line->write_failed = false;
    return ok;
}

/* The device comes first, so that no file is made or replaced for nothing. */
static bool start_listening(void *context, line_input *input, vip_error *error) {
    sdl_line *line = context;
    const char *named = line->capture_path;
    if (!open_device(line, LINE_INPUT, error))
        return false;
    *input = (line_input){RATE, INPUT_CHANNELS,
                          named ? path_format("%s", named) : path_unused("capture", ".wav")};
    line->capture = capture_create(input->capture.text, RATE, INPUT_CHANNELS, error);
    if (line->capture)
        SDL_PauseAudioDevice(line->device, 0);
    else
        sound_device_close(line->device);
    return line->capture;
}

static size_t hear(void *context, float *frames, size_t count) {
    sdl_line *line = context;
    int16_t heard[INPUT_FRAMES * INPUT_CHANNELS];
    const size_t frame_size = INPUT_CHANNELS * sizeof *heard;
    const uint32_t room = (uint32_t)(MIN_OF(count, INPUT_FRAMES) * frame_size);
    count = SDL_DequeueAudio(line->device, heard, room) / frame_size;
    if (count > 0)
        line->write_failed = !capture_write(line->capture, heard, count);
    for (size_t i = 0; i < count * INPUT_CHANNELS; i++)
        frames[i] = (float)heard[i] / -INT16_MIN;
    return count;
}

static void enqueue(void *context, const float *samples, size_t count) {
    sdl_line *line = context;
    int16_t scaled[SYNTH_BLOCK];
    for (size_t i = 0; i < count; i++)
        scaled[i] = (int16_t)lrintf(INT16_MAX * CLAMP(samples[i], -1.0F, 1.0F));
    line->bytes_to_play += count * sizeof *scaled;
    if (SDL_QueueAudio(line->device, scaled, (uint32_t)(count * sizeof *scaled)) != 0)
        or_exit(NULL);
}

/* All of it is queued at once: a VIP would not survive a gap. */
static bool start_playing(void *context, const tape_signal *signal, vip_error *error) {
    sdl_line *line = context;
    if (!open_device(line, LINE_OUTPUT, error))
        return false;
    line->bytes_to_play = 0;
    signal_render(signal, RATE, enqueue, line);
    SDL_PauseAudioDevice(line->device, 0);
    return true;
}

static double share_played(void *context) {
    const sdl_line *line = context;
    return 1 - SDL_GetQueuedAudioSize(line->device) / (double)line->bytes_to_play;
}

static bool choose_device(void *context, line_direction direction, const char *name,
                          vip_error *error) {
    sdl_line *line = context;
    if (line->capture) {
        const SDL_AudioDeviceID next = open_named(LINE_INPUT, name, error);
        if (!next)
            return false;
        sound_device_close(line->device);
        line->device = next;
        SDL_PauseAudioDevice(next, 0);
    }
    line->device_names[direction] = path_format("%s", name);
    return true;
}

line_host line_connect(const line_wishes *wishes) {
    sdl_line *line = allocate(1, sizeof *line);
    line->capture_path = wishes->capture;
    for (line_direction each = 0; wishes->device && each < LINE_DIRECTIONS; each++)
        line->device_names[each] = path_format("%s", wishes->device);
    return (line_host){.context = line,
                       .start_listening = start_listening,
                       .hear = hear,
                       .start_playing = start_playing,
                       .share_played = share_played,
                       .has_failed = has_failed,
                       .stop = stop,
                       .list_devices = sound_device_names,
                       .choose_device = choose_device};
}
