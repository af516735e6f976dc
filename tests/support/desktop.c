#include "tests/support/desktop.h"

#include <signal.h>
#include <time.h>

#ifdef HAS_X11
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#endif

enum { PATIENCE_SECONDS = 30 };

void pause_ms(int milliseconds) {
    nanosleep(&(struct timespec){milliseconds / 1000, milliseconds % 1000 * 1000000L}, NULL);
}

static void stop_server(void) {
    sh("kill $(cat program.pid server.pid)");
}

void desktop_start(void) {
    if (!getenv("DISPLAY"))
        desktop_start_with_screen(1920, 1080);
}

void desktop_start_with_screen(int width, int height) {
    if (sh("command -v Xvfb && command -v xdotool").status != 0)
        skip_because("Xvfb and xdotool are not installed");
    if (getenv("DISPLAY"))
        stop_server();
    else
        atexit(stop_server);
    sh_ok("rm -f display; Xvfb -displayfd 3 -screen 0 %dx%dx24 -noreset -nolisten tcp 3>display "
          ">/dev/null "
          "2>&1 & echo $! >server.pid",
          width, height);
    sh_until("test -s display");
    setenv("DISPLAY", formatted(":%ld", strtol(file_text("display"), NULL, 10)), 1);
    /* Software OpenGL is slow to start, and leaks. */
    setenv("SDL_RENDER_DRIVER", "software", 1);
    setenv("SDL_FRAMEBUFFER_ACCELERATION", "0", 1);
}

void desktop_launch(const char *passing) {
    char arguments[1024];
    snprintf(arguments, sizeof arguments, "%s", passing);
    desktop_start();
    sh("kill $(cat program.pid) && sleep 1; rm -f status program.pid");
    sh_ok("(ASAN_OPTIONS=$ASAN_OPTIONS:detect_leaks=0 cosmac %s & echo $! >program.pid; wait $!; "
          "echo $? >status) >/dev/null 2>messages &",
          arguments);
    sh_until("xdotool search --onlyvisible --name ' - cosmac$' >window");
    xdo("mousemove 1900 1070 windowmove --sync $(cat window) 0 0 windowfocus --sync $(cat window)");
    pause_ms(300); /* SDL ignores keys for a moment after it gains the focus */
}

void desktop_quit(void) {
    xdo("key ctrl+q");
    sh_until("test -s status && rm program.pid");
    require(strcmp(file_text("status"), "0\n") == 0, "it failed: %s", file_text("messages"));
}

void desktop_resize(int width, int height) {
    xdo("windowsize --sync $(cat window) %d %d", width, height);
}

void desktop_click(int x, int y) {
    xdo("mousemove %d %d click 1", x, y);
}

static void capture(int x, int y, int width, int height, uint32_t *pixels) {
#ifdef HAS_X11
    Display *display = XOpenDisplay(NULL);
    require(display, "the X server has gone");
    XImage *image =
        XGetImage(display, DefaultRootWindow(display), x, y, width, height, AllPlanes, ZPixmap);
    for (int i = 0; i < width * height; i++)
        pixels[i] = XGetPixel(image, i % width, i / width) & 0xFFFFFF;
    XDestroyImage(image);
    XCloseDisplay(display);
#else
    skip_because("Xlib is not installed");
#endif
}

uint32_t desktop_pixel(int x, int y) {
    uint32_t pixel = 0;
    capture(x, y, 1, 1, &pixel);
    return pixel;
}

desktop_point wait_for_colour(uint32_t colour, int x, int y, int width, int height) {
    static uint32_t pixels[1920 * 1080];
    for (const time_t end = time(NULL) + PATIENCE_SECONDS; time(NULL) < end; pause_ms(20)) {
        capture(x, y, width, height, pixels);
        for (int i = 0; i < width * height; i++) {
            int across = 0;
            int down = 0;
            while (i % width + across < width && pixels[i + across] == colour)
                across++;
            while (i / width + down < height && pixels[i + down * width] == colour)
                down++;
            if (across > 0)
                return (desktop_point){x + i % width + across / 2, y + i / width + down / 2};
        }
    }
    fail_msg("%06X never appeared at %d,%d, which is %06X", colour, x, y, pixels[0]);
    return (desktop_point){0};
}

void wait_for_pixel(int x, int y, uint32_t colour) {
    wait_for_colour(colour, x, y, 1, 1);
}

void wait_for_message(const char *part) {
    sh_until(formatted("grep -q -F -e '%s' messages", part));
}
