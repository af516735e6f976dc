#include "frontend/sdl/sound_device.h"

#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "vip/base/util.h"

static const char *const nouns[] = {[SOUND_OUTPUT] = "output", [SOUND_INPUT] = "input"};

static const char *name_of(sound_direction direction, int index) {
    const char *name = SDL_GetAudioDeviceName(index, direction == SOUND_INPUT);
    return name ? name : "";
}

static bool has_part(const char *name, const char *part) {
    for (; *name; name++)
        if (strncasecmp(name, part, strlen(part)) == 0)
            return true;
    return false;
}

/* Its whole name, or NULL. */
static const char *find(sound_direction direction, const char *part, vip_error *error) {
    const int count = SDL_GetNumAudioDevices(direction == SOUND_INPUT);
    const char *found = NULL;
    size_t matches = 0;
    for (int i = 0; i < count; i++) {
        const char *name = name_of(direction, i);
        if (strcmp(name, part) == 0)
            return name;
        if (has_part(name, part) && matches++ == 0)
            found = name;
    }
    if (matches == 1)
        return found;
    vip_error_set(error, "%s sound %s is called '%.60s'; there %s",
                  matches ? "more than one" : "no", nouns[direction], part,
                  count > 1    ? "are"
                  : count == 1 ? "is"
                               : "are none");
    for (int i = 0; i < count; i++)
        text_append(error->text, sizeof error->text, "%s '%s'", i ? "," : "",
                    name_of(direction, i));
    return NULL;
}

static SDL_AudioDeviceID open_noisily(sound_direction direction, const char *part,
                                      const SDL_AudioSpec *wanted, vip_error *error) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint("SDL_AUDIO_INCLUDE_MONITORS", "1"); /* what another program plays is an input too */
    if (SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) {
        vip_error_set(error, "there is no sound %s: %s", nouns[direction], SDL_GetError());
        return 0;
    }
    const char *name = part ? find(direction, part, error) : NULL;
    SDL_AudioDeviceID device = 0;
    if (name || !part) {
        device = SDL_OpenAudioDevice(name, direction == SOUND_INPUT, wanted, NULL, 0);
        if (!device)
            vip_error_set(error, "cannot open the sound %s: %s", nouns[direction], SDL_GetError());
    }
    if (!device)
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return device;
}

/* With no sound card, ALSA prints a screenful on standard error. */
SDL_AudioDeviceID sound_device_open(sound_direction direction, const char *name,
                                    const SDL_AudioSpec *wanted, vip_error *error) {
    const int messages = dup(STDERR_FILENO);
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDERR_FILENO);
    const SDL_AudioDeviceID device = open_noisily(direction, name, wanted, error);
    dup2(messages, STDERR_FILENO);
    close(messages);
    close(nowhere);
    return device;
}

void sound_device_close(SDL_AudioDeviceID device) {
    if (!device)
        return;
    SDL_CloseAudioDevice(device);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
}
