#include "frontend/sdl/sleep.h"

#include <SDL_syswm.h>
#include <poll.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/inotify.h>
#endif

#include "frontend/host/clock.h"
#include "frontend/host/paths.h"

enum { POLLING_MS = 25 };
static const double ALERT_SECONDS = 1;

/* Not SDL_WaitEventTimeout(): under X11 its wake-up call can reach the server after the window has
 * closed, which is a fatal error. A controller has no descriptor that SDL would show us. */
static int events_descriptor(SDL_Window *handle) {
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version);
    if (SDL_NumJoysticks() > 0 || !SDL_GetWindowWMInfo(handle, &info))
        return -1;
#ifdef SDL_VIDEO_DRIVER_X11
    if (info.subsystem == SDL_SYSWM_X11)
        return ConnectionNumber(info.info.x11.display);
#endif
    return -1;
}

/* It is their folders that are watched, since editors replace a file with another. */
static bool watch_folders(sleeper *s, const file_watch *watch) {
#ifdef __linux__
    if (!s->has_notices && watch->files.count > 0)
        s->has_notices = (s->notices = inotify_init1(IN_NONBLOCK | IN_CLOEXEC)) >= 0;
    for (size_t i = 0; s->has_notices && i < watch->files.count; i++) {
        int unused = 0;
        const file_path target = path_follow_links(watch->files.items[i].path.text, &unused);
        inotify_add_watch(s->notices, path_folder(target.text).text,
                          IN_CLOSE_WRITE | IN_MOVED_TO | IN_ATTRIB);
    }
#endif
    return s->has_notices || watch->files.count == 0;
}

void sleep_until_event(sleeper *s, SDL_Window *handle, const file_watch *watch, int32_t most_ms) {
    const int events =
        most_ms > POLLING_MS && seconds_now() >= s->alert_until ? events_descriptor(handle) : -1;
    if (events < 0 || !watch_folders(s, watch)) {
        SDL_Delay((uint32_t)MIN_OF(most_ms, POLLING_MS));
        return;
    }
    SDL_PumpEvents(); /* drawing may have taken some off the connection */
    struct pollfd sources[] = {{events, POLLIN, 0}, {s->has_notices ? s->notices : -1, POLLIN, 0}};
    if (!SDL_HasEvents(SDL_FIRSTEVENT, SDL_LASTEVENT) &&
        poll(sources, COUNT_OF(sources), most_ms) > 0 && sources[1].revents) {
        char unread[4096];
        while (read(s->notices, unread, sizeof unread) > 0) {
        }
        s->alert_until = seconds_now() + ALERT_SECONDS;
    }
}

void sleeper_close(sleeper *s) {
    if (s->has_notices)
        close(s->notices);
}
