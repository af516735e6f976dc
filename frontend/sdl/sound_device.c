#include "frontend/sdl/sound_device.h"

#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char *const nouns[] = {[LINE_OUTPUT] = "output", [LINE_INPUT] = "input"};

/* With no sound card, ALSA prints a screenful on standard error. Returns what unmute() needs. */
static int mute_messages(void) {
    const int messages = dup(STDERR_FILENO);
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDERR_FILENO);
    close(nowhere);
    return messages;
}

static void unmute(int messages) {
    dup2(messages, STDERR_FILENO);
    close(messages);
}

static bool start_sound(void) {
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint("SDL_AUDIO_INCLUDE_MONITORS", "1"); /* what another program plays is an input too */
    const int messages = mute_messages();
    const bool ok = SDL_InitSubSystem(SDL_INIT_AUDIO) == 0;
    unmute(messages);
    return ok;
}

name_list sound_device_names(line_direction direction) {
    name_list names = {0};
    if (!start_sound())
        return names;
    for (int i = 0, count = SDL_GetNumAudioDevices(direction == LINE_INPUT); i < count; i++) {
        const char *name = SDL_GetAudioDeviceName(i, direction == LINE_INPUT);
        if (name)
            LIST_ADD(names, text_copy(name));
    }
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return names;
}

static bool has_part(const char *name, const char *part) {
    for (; *name; name++)
        if (strncasecmp(name, part, strlen(part)) == 0)
            return true;
    return false;
}

static void append_names(vip_error *error, const name_list *names) {
    enum { ROOM_FOR_REST = 24 };
    size_t i = 0;
    for (; i < names->count &&
           strlen(error->text) + strlen(names->items[i]) + ROOM_FOR_REST < sizeof error->text;
         i++)
        text_append(error->text, sizeof error->text, "%s '%s'", i ? "," : "", names->items[i]);
    if (i < names->count)
        text_append(error->text, sizeof error->text, " and %zu more", names->count - i);
}

/* Its whole name, or NULL. */
static const char *find(const name_list *names, line_direction direction, const char *part,
                        vip_error *error) {
    const char *found = NULL;
    size_t matches = 0;
    for (size_t i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], part) == 0)
            return names->items[i];
        if (has_part(names->items[i], part) && matches++ == 0)
            found = names->items[i];
    }
    if (matches == 1)
        return found;
    vip_error_set(error, "%s sound %s is called '%.60s'; there %s",
                  matches ? "more than one" : "no", nouns[direction], part,
                  names->count > 1    ? "are"
                  : names->count == 1 ? "is"
                                      : "are none");
    append_names(error, names);
    return NULL;
}

SDL_AudioDeviceID sound_device_open(line_direction direction, const char *name,
                                    const SDL_AudioSpec *wanted, vip_error *error) {
    if (!start_sound()) {
        vip_error_set(error, "there is no sound %s: %s", nouns[direction], SDL_GetError());
        return 0;
    }
    name_list names = *name ? sound_device_names(direction) : (name_list){0};
    const char *whole = *name ? find(&names, direction, name, error) : NULL;
    SDL_AudioDeviceID device = 0;
    if (whole || !*name) {
        const int messages = mute_messages();
        device = SDL_OpenAudioDevice(whole, direction == LINE_INPUT, wanted, NULL, 0);
        unmute(messages);
        if (!device)
            vip_error_set(error, "cannot open the sound %s: %s", nouns[direction], SDL_GetError());
    }
    names_free(&names);
    if (!device)
        SDL_QuitSubSystem(SDL_INIT_AUDIO);
    return device;
}

void sound_device_close(SDL_AudioDeviceID device) {
    if (!device)
        return;
    SDL_CloseAudioDevice(device);
    SDL_QuitSubSystem(SDL_INIT_AUDIO);
}
