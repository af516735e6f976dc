#include "frontend/terminal/terminal.h"

#include <ctype.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "frontend/host/clock.h"
#include "frontend/host/settings_file.h"
#include "frontend/host/signals.h"
#include "frontend/terminal/blocks.h"
#include "frontend/ui/pacer.h"
#include "vip/keys/keypad_layout.h"

enum {
    HOLD_FRAMES = 8,
    FRAMES_PER_DRAW = 2,
    TEXT_ROWS = 3,
    ESCAPE = 0x1B,
    DELETE = 0x7F,
    MOST_MESSAGES = 50
};

typedef struct {
    session *session;
    int keyboard;
    struct termios cooked;
    bool has_screen;
    bool unicode, legends, leaving;
    uint8_t hold[2 * VIP_KEYS]; /* frames left: a terminal reports no releases */
    uint32_t line_repeat;       /* the finest seen, so that the picture does not jump about */
    byte_list shown;
    name_list messages; /* printed again on leaving, since the screen is then restored */
} terminal;

static bool on_report(void *context, report_level level, const char *text) {
    terminal *t = context;
    (void)level;
    if (t->messages.count < MOST_MESSAGES)
        LIST_ADD(t->messages, text_copy(text));
    return true;
}

static void type_key(terminal *t, char typed) {
    if (session_wants_text(t->session)) {
        session_type(t->session, (const char[]){(char)(typed == DELETE ? '\b' : typed), '\0'});
        return;
    }
    const char *layout = t->legends ? KEYPAD_LEGENDS : KEYPAD_POSITIONS SECOND_KEYPAD_POSITIONS;
    const char *place = typed ? strchr(layout, toupper((unsigned char)typed)) : NULL;
    if (!place)
        return;
    const uint8_t key = (uint8_t)(hex_digit(KEYPAD_LEGENDS[(place - layout) % VIP_KEYS]) +
                                  (place - layout) / VIP_KEYS * VIP_KEYS);
    session_press(t->session, key, true);
    /* To the monitor each character is one press. In a game, auto-repeat keeps the key down. */
    if (typist_is_scanned(&t->session->keys.typist))
        session_press(t->session, key, false);
    else
        t->hold[key] = HOLD_FRAMES;
}

/* Returns the length of the escape sequence. */
static size_t type_sequence(terminal *t, const char *text) {
    if (text[1] != '[' && text[1] != 'O') {
        t->leaving |= text[1] == '\0';
        return 1;
    }
    const size_t length = 2 + strspn(text + 2, "0123456789;[");
    const bool f2 = !strncmp(text + 1, "OQ", 2) || !strncmp(text + 1, "[12~", 4) ||
                    !strncmp(text + 1, "[[B", 3);
    const bool f3 = !strncmp(text + 1, "OR", 2) || !strncmp(text + 1, "[13~", 4) ||
                    !strncmp(text + 1, "[[C", 3);
    if (f2 || f3)
        session_reset(t->session, f3);
    return length + (text[length] != '\0');
}

static void read_keys(terminal *t, int32_t wait_ms) {
    struct pollfd waiting = {.fd = t->keyboard, .events = POLLIN};
    if (poll(&waiting, 1, wait_ms) <= 0)
        return;
    char typed[256] = {0};
    const ssize_t count = read(t->keyboard, typed, sizeof typed - 1);
    t->leaving |= count <= 0;
    for (const char *at = typed; at < typed + count;)
        if (*at == ESCAPE)
            at += type_sequence(t, at);
        else
            type_key(t, *at++);
}

static void append_text(const terminal *t, byte_list *out) {
    const session *s = t->session;
    const vip_leds leds = vip_get_leds(&s->timeline.machine);
    char name[48];
    char monitor[sizeof s->monitor.title];
    snprintf(name, sizeof name, "%.40s", path_name(s->program->name.text));
    memcpy(monitor, s->monitor.title, sizeof monitor);
    char text[1024];
    snprintf(text, sizeof text,
             "\033[7m PWR* Q%c TAPE%c  %s  %s \033[m\033[K\r\n"
             "Keypad: %s   F2 reset   F3 monitor   Esc quit\033[K\r\n%.400s\033[J",
             leds.q ? '*' : '-', leds.tape ? '*' : '-', make_printable(name),
             make_printable(monitor), t->legends ? "0-9 A-F" : "1234 QWER ASDF ZXCV",
             t->messages.count ? t->messages.items[t->messages.count - 1] : "");
    bytes_append(out, text, strlen(text));
}

static void draw(terminal *t) {
    struct winsize size = {0};
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row <= TEXT_ROWS)
        size = (struct winsize){.ws_row = 24, .ws_col = 80};
    vip_screen screen;
    screen_capture(&screen, session_machine(t->session), SCREEN_LAST_FRAME);
    t->line_repeat = MIN_OF(t->line_repeat, screen_line_repeat(&screen));
    byte_list out = {0};
    bytes_append(&out, "\033[H", 3);
    blocks_draw(&out, &screen, t->line_repeat,
                (block_space){size.ws_col, size.ws_row - TEXT_ROWS, t->unicode});
    append_text(t, &out);
    if (out.count != t->shown.count || memcmp(out.items, t->shown.items, out.count) != 0) {
        fwrite(out.items, 1, out.count, stdout);
        t->leaving |= fflush(stdout) != 0;
    }
    free(t->shown.items);
    t->shown = out;
}

static void run_frame(terminal *t) {
    session_run_frame(t->session);
    for (uint8_t key = 0; key < 2 * VIP_KEYS; key++)
        if (t->hold[key] && --t->hold[key] == 0)
            session_press(t->session, key, false);
}

static void take_screen(terminal *t) {
    tcgetattr(t->keyboard, &t->cooked);
    struct termios raw = t->cooked;
    raw.c_lflag &= ~(tcflag_t)(ECHO | ICANON);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VQUIT] = _POSIX_VDISABLE; /* it would leave the screen raw */
    tcsetattr(t->keyboard, TCSANOW, &raw);
    fputs("\033[?1049h\033[?25l\033[?7l", stdout); /* other screen, no cursor, no wrapping */
    t->shown.count = 0;
    t->has_screen = true;
}

static void give_screen_back(terminal *t) {
    if (!t->has_screen)
        return;
    fputs("\033[?7h\033[?25h\033[?1049l", stdout);
    fflush(stdout);
    tcsetattr(t->keyboard, TCSAFLUSH, &t->cooked);
    t->has_screen = false;
}

static void run(terminal *t) {
    session *s = t->session;
    frame_pacer pacer = pacer_start(seconds_now());
    for (uint32_t undrawn = FRAMES_PER_DRAW;
         !t->leaving && !session_is_over(s) && !signals_want_end();) {
        uint32_t due = pacer_frames_due(&pacer, seconds_now(), session_frame_rate(s));
        undrawn += due;
        for (due *= session_hurry(s); due > 0 && !session_is_over(s); due--)
            run_frame(t);
        if (undrawn >= FRAMES_PER_DRAW) {
            draw(t);
            undrawn = 0;
        }
        read_keys(t, pacer_wait_ms(&pacer, seconds_now()));
        if (signals_want_pause()) {
            give_screen_back(t);
            if (signals_pause())
                take_screen(t);
        }
    }
}

bool terminal_run(const desk *d) {
    terminal t = {.session = d->session, .line_repeat = 4};
    if (!isatty(STDOUT_FILENO))
        return false;
    /* Standard input may have carried the program. */
    t.keyboard = isatty(STDIN_FILENO) ? dup(STDIN_FILENO) : open("/dev/tty", O_RDONLY);
    if (t.keyboard < 0)
        return false;
    user_settings settings;
    settings_load(&settings);
    t.legends = (d->view.has_keypad_layout ? d->view.keypad_layout
                                           : settings.values[SETTING_KEYPAD]) == KEYPAD_BY_LEGENDS;
    settings_free(&settings);
    setlocale(LC_CTYPE, "");
    t.unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    signals_hold_suspend(true);
    take_screen(&t);
    report_set_listener(on_report, &t);
    run(&t);
    report_set_listener(NULL, NULL);
    give_screen_back(&t);
    signals_hold_suspend(false);
    close(t.keyboard);
    for (size_t i = 0; i < t.messages.count; i++)
        print_line(stderr, "cosmac: %s", t.messages.items[i]);
    names_free(&t.messages);
    free(t.shown.items);
    return true;
}
