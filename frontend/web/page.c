#include "frontend/web/page.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontend/host/clock.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/window_files.h"
#include "frontend/web/arrivals.h"
#include "frontend/web/devices.h"
#include "frontend/web/keys.h"
#include "frontend/web/page_copy.h"
#include "frontend/web/wave.h"

static struct {
    ui_app *app;
    name_list arrivals;
    LIST_OF(ui_key) keys_down; /* as they were translated, since Alt may come up first */
    file_path shown_program;
    bool shown_as_paused;
} page;

/* The engine's advice is for a command line. */
static const ui_rewording advice[] = {
    {"Get it with 'cosmac firmware fetch', or add your copy with 'cosmac firmware add FILE'",
     "Open your copy of it here"},
    {"Add your copy with 'cosmac firmware add FILE'", "Open your copy of it here"},
    {", or name it with --monitor", ""},
    {"use --tape FILE, or F4 in the window", "F4 shows the deck"},
    {0}};

static bool on_report(void *context, report_level level, const char *text) {
    (void)context;
    ui_phrase message = reword(advice, text);
    if (strstr(message.text, "--as") || strstr(message.text, "--at"))
        text_append(message.text, sizeof message.text, ". Only cosmac on a desktop takes options");
    browser_announce(message.text);
    if (page.app)
        app_tell(page.app, level, message.text);
    return true;
}

static bool is_fullscreen(void *context) {
    (void)context;
    return browser_is_fullscreen();
}

static void set_fullscreen(void *context, bool full) {
    (void)context;
    browser_set_fullscreen(full);
}

/* A page keeps the size that it is given. */
static void grow(void *context, ui_point wide, ui_point tall) {
    (void)context, (void)wide, (void)tall;
}

static ui_host host_at(desk *d, bool is_touched) {
    ui_host host = {
        .canvas = web_canvas,
        .files = files_interface(d),
        .now = seconds_now,
        .key_name = web_key_name,
        .clipboard = browser_clipboard,
        .copy = browser_copy,
        .is_fullscreen = is_fullscreen,
        .set_fullscreen = set_fullscreen,
        .grow = grow,
        .begin_sound = web_begin_sound,
        .end_sound = web_end_sound,
        .is_touched = is_touched,
        .line = web_line,
        .key_wording = web_key_wording(),
        .lacks = {
            [ACTION_QUIT] = true, [ACTION_RECORD_GIF] = true, [ACTION_FETCH_FIRMWARE] = true}};
    host.files.choose = browser_choose_files;
    return host;
}

void page_start(const char *program, int32_t boards, bool is_touched) {
    found_firmware monitor;
    vip_error error;
    report_set_listener(on_report, NULL);
    if (chdir("/files") != 0 || !firmware_choose_monitor(NULL, &monitor, &error))
        abort();
    desk *d = desk_create((session_setup){.monitor = &monitor}, (view_wishes){0});
    session_adopt(d->session, program_file_example(0), &error);
    const ui_host host = host_at(d, is_touched);
    page.app = app_open(d->session, &host, &(app_setup){.is_demo = !*program});
    const launch_wishes wishes = {.names_boards = boards >= 0,
                                  .boards =
                                      (uint32_t)MAX_OF(boards, 0) & (BOARD_BIT(BOARD_COUNT) - 1)};
    if (*program) {
        d->session->wishes = wishes;
        app_take_chosen(page.app, BROWSE_TO_RUN, program);
    } else if (wishes.names_boards && !session_refit(d->session, wishes, &error)) {
        report_failure(&error);
    }
}

static void show_state(const ui_app *app) {
    const char *program = path_name(app->session->program->name.text);
    const bool is_paused = app->view.open ? session_is_stopped(app->session) : app->paused;
    if (is_paused == page.shown_as_paused && strcmp(program, page.shown_program.text) == 0)
        return;
    page.shown_program = path_format("%s", program);
    page.shown_as_paused = is_paused;
    browser_show_state(program, is_paused);
}

void page_step(void) {
    debugger *engine = page.app->view.engine;
    if (engine && engine->wants_to_quit) { /* only the user closes a page */
        engine->wants_to_quit = false;
        page_debug();
    }
    app_step(page.app);
    show_state(page.app);
}

static void give(ui_event event) {
    app_event(page.app, &event);
}

void page_resize(int32_t width, int32_t height, int32_t fineness, bool is_touched) {
    give((ui_event){EVENT_RESIZE, .point = {width, height}, .fineness = fineness,
                    .is_touched = is_touched});
}

bool page_key_down(const char *code, const char *key, bool ctrl, bool alt, bool shift,
                   bool repeated) {
    ui_key plain;
    if (!ctrl && !alt && !shift)
        web_key_learn(code, key);
    if (!web_key_translate((web_key){code, key, ctrl, alt, shift}, &plain))
        return false;
    if (!repeated)
        LIST_ADD(page.keys_down, plain);
    plain.repeated = repeated;
    give((ui_event){EVENT_KEY_DOWN, .key = plain});
    return true;
}

static void release_key(size_t index) {
    const ui_key key = page.keys_down.items[index];
    page.keys_down.items[index] = page.keys_down.items[--page.keys_down.count];
    give((ui_event){EVENT_KEY_UP, .key = key});
}

void page_key_up(const char *code) {
    ui_key plain;
    web_key_translate((web_key){.code = code, .key = ""}, &plain);
    for (size_t i = page.keys_down.count; i-- > 0;)
        if (page.keys_down.items[i].place == plain.place)
            release_key(i);
}

void page_release_keys(void) {
    while (page.keys_down.count > 0)
        release_key(0);
}

void page_learn_key(const char *code, const char *character) {
    web_key_learn(code, character);
}

void page_text(const char *text) {
    give((ui_event){EVENT_TEXT, .text = text});
}

void page_mouse_move(int32_t x, int32_t y) {
    give((ui_event){EVENT_MOUSE_MOVE, .point = {x, y}});
}

void page_mouse_button(int32_t x, int32_t y, bool is_right, bool down) {
    give((ui_event){down ? EVENT_MOUSE_DOWN : EVENT_MOUSE_UP, .point = {x, y},
                    .button = is_right ? MOUSE_RIGHT : MOUSE_LEFT});
}

void page_wheel(int32_t notches) {
    give((ui_event){EVENT_WHEEL, .notches = notches});
}

void page_finger_down(int32_t finger, int32_t x, int32_t y) {
    give((ui_event){EVENT_FINGER_DOWN, .point = {x, y}, .finger = finger});
}

void page_finger_move(int32_t finger, int32_t x, int32_t y) {
    give((ui_event){EVENT_FINGER_MOVE, .point = {x, y}, .finger = finger});
}

void page_finger_up(int32_t finger, int32_t x, int32_t y) {
    give((ui_event){EVENT_FINGER_UP, .point = {x, y}, .finger = finger});
}

void page_pad_button(int32_t pad, int32_t button, bool down) {
    static const int32_t numbers[PAD_START + 1] = {
        [CONTROL_A] = 0,     [CONTROL_B] = 1,     [PAD_START] = 9,     [CONTROL_UP] = 12,
        [CONTROL_DOWN] = 13, [CONTROL_LEFT] = 14, [CONTROL_RIGHT] = 15};
    for (int32_t ours = 0; ours <= PAD_START; ours++)
        if (numbers[ours] == button)
            give((ui_event){down ? EVENT_PAD_DOWN : EVENT_PAD_UP, .pad = pad, .button = ours});
}

void page_pad_tilt(int32_t pad, int32_t axis, int32_t percent) {
    if (axis < PAD_AXES)
        give((ui_event){EVENT_PAD_TILT, .pad = pad, .axis = axis, .percent = percent});
}

void page_pad_gone(int32_t pad) {
    give((ui_event){EVENT_PAD_GONE, .pad = pad});
}

void page_open(void) {
    app_press(page.app, ACTION_OPEN);
}

void page_pause(void) {
    app_press(page.app, ACTION_PAUSE);
}

void page_help(void) {
    app_press(page.app, ACTION_HELP);
}

void page_debug(void) {
    app_press(page.app, ACTION_DEBUGGER);
}

void page_save_copy(void) {
    vip_error error;
    app_leave_case(page.app);
    if (!page_copy_save(page.app->session, &error))
        report_failure(&error);
}

bool page_needs_decoding(const char *path) {
    if (!page.app->host.files.is_tape(path))
        return false;
    const int descriptor = open(path, O_RDONLY);
    const bool is_plain = wave_recognise(descriptor, &(wave_shape){0});
    close(descriptor);
    return !is_plain;
}

void page_add_file(const char *path) {
    LIST_ADD(page.arrivals, text_copy(path));
}

void page_take_files(bool were_asked_for) {
    arrivals_take(page.app, &page.arrivals, were_asked_for);
    names_free(&page.arrivals);
    page.arrivals = (name_list){0};
}

void page_tell(bool is_error, const char *message) {
    report(is_error ? REPORT_ERROR : REPORT_NOTE, "%s", message);
}

void *page_allocate(size_t size) {
    return allocate(size, 1);
}

void page_free(void *memory) {
    free(memory);
}
