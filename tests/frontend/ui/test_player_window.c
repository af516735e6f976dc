/* The menu, rewind, the keypad on screen and a virtual controller, in a window under Xvfb. */
#include "frontend/cli/start.h"
#include "frontend/sdl/window.h"
#include "tests/support/desktop.h"
#include "vip/history/codec.h"

static cli_options options;
static window *w;

static void open_window(void) {
    static char file[] = "poll.asm";
    desktop_start();
    sh_ok("rm -rf $HOME/.config");
    put_text(file,
             " cpu chip8\nagain: LD V0, 4\n SKP V0\n LD V0, 6\n SKP V0\n JP again\n JP again\n");
    options.file = file;
    exit_status status = EXIT_DONE;
    vip_error error;
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
    desk *s = start_run(&options, &status);
    require(s, "the session did not start");
    w = window_open(s, &error);
    require(w, "%s", error.text);
}

static void close_window(void) {
    desk *s = w->desk;
    window_close(w);
    assert_int_equal(finish_run(s, &options), EXIT_DONE);
}

static const vip *machine(void) {
    return session_machine(w->session);
}

#define step_until(condition)                                                                      \
    for (const double end = seconds_now() + 30; !(condition); window_step(w))                      \
    require(seconds_now() < end, "never: %s", #condition)

static SDL_Event key_event(SDL_Keycode code, uint16_t modifier, uint32_t type) {
    return (SDL_Event){
        .key = {.type = type, .keysym = {SDL_GetScancodeFromKey(code), code, modifier}}};
}

static void key(SDL_Keycode code, uint16_t modifier, uint32_t type) {
    const SDL_Event event = key_event(code, modifier, type);
    window_handle_event(w, &event);
}

static void tap(SDL_Keycode code, uint16_t modifier) {
    key(code, modifier, SDL_KEYDOWN);
    key(code, modifier, SDL_KEYUP);
}

static void pick(const char *label) {
    for (size_t i = 0; strcmp(w->menu.rows.items[w->menu.selected].label, label) != 0; i++) {
        require(i < w->menu.rows.count, "the menu has no '%s'", label);
        tap(SDLK_DOWN, 0);
    }
    tap(SDLK_RETURN, 0);
}

TEST(time_can_be_paused_advanced_rewound_and_restored) {
    open_window();
    step_until(machine()->frames > 30);
    tap(SDLK_F5, 0);
    tap(SDLK_s, KMOD_CTRL);
    const uint64_t frames = machine()->frames;
    for (int i = 0; i < 5; i++)
        window_step(w);
    tap(SDLK_F7, 0);
    assert_int_equal(machine()->frames, frames + 1);
    key(SDLK_F8, 0, SDL_KEYDOWN);
    step_until(machine()->frames < 10);
    key(SDLK_F8, 0, SDL_KEYUP);
    tap(SDLK_l, KMOD_CTRL);
    assert_int_equal(machine()->frames, frames);
    close_window();
}

TEST(key_c_enters_the_monitor_even_if_its_release_comes_in_one_batch_with_the_reset) {
    open_window();
    step_until(machine()->frames > 10);
    session_press(w->session, VIP_MONITOR_KEY, true);
    step_until(machine()->frames > 50);
    tap(SDLK_F2, 0);
    session_press(w->session, VIP_MONITOR_KEY, false);
    for (int i = 0; i < 60; i++)
        window_run_frame(w);
    assert_int_equal(machine()->keypad.tested_last_frame,
                     0xFFFF); /* only the monitor scans them all */
    close_window();
}

TEST(a_key_press_reaches_the_very_next_frame) {
    open_window();
    step_until(machine()->frames > 30);
    const uint64_t frame_start = machine()->clock;
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym = {SDL_SCANCODE_Q, SDLK_q}}});
    step_until(machine()->clock > frame_start);
    const vip_timeline *timeline = &w->session->timeline;
    const vip_input *press = &timeline->inputs.items[timeline->inputs.count - 1];
    assert_true(press->kind == VIP_INPUT_KEYS && press->value == 1 << 4);
    assert_int_equal(press->clock, frame_start);
    close_window();
}

TEST(a_paused_window_rests_its_sound_device_and_draws_nothing) {
    open_window();
    step_until(machine()->frames > 30);
    assert_int_equal(SDL_GetAudioDeviceStatus(w->speaker.device), SDL_AUDIO_PLAYING);
    tap(SDLK_F5, 0);
    step_until(SDL_GetAudioDeviceStatus(w->speaker.device) == SDL_AUDIO_PAUSED && !w->stale);
    w->notice = (window_notice){0};
    w->picture.pixels[0] = 0x123456; /* any look at the picture would put this right */
    for (int i = 0; i < 4; i++)
        window_step(w);
    assert_int_equal(w->picture.pixels[0], 0x123456);
    tap(SDLK_F5, 0);
    step_until(SDL_GetAudioDeviceStatus(w->speaker.device) == SDL_AUDIO_PLAYING);
    close_window();
}

TEST(each_recording_can_be_made_twice) {
    open_window();
    for (int i = 0; i < 4; i++) {
        tap(SDLK_g, KMOD_CTRL);
        tap(SDLK_u, KMOD_CTRL);
        tap(SDLK_i, KMOD_CTRL);
        window_run_frame(w);
    }
    assert_string_equal(sh_ok("echo poll-*").out, "poll-1.gif poll-1.replay poll-1.wav "
                                                  "poll-2.gif poll-2.replay poll-2.wav\n");
    close_window();
}

TEST(the_menu_changes_settings_and_boards) {
    open_window();
    tap(SDLK_ESCAPE, 0);
    pick("Settings");
    pick("Palette");
    assert_contains(sh_ok("cat $HOME/.config/cosmac/settings.conf").out, "palette = green");
    pick("Back");
    pick("Boards");
    pick(board_get(BOARD_VP590)->title);
    assert_true(board_is_fitted(machine(), BOARD_VP590));
    close_window();
}

TEST(the_keypad_on_screen_lights_polled_keys_and_takes_clicks) {
    open_window();
    tap(SDLK_F9, 0);
    step_until(key_watch_polled(&w->watch) == (1 << 4 | 1 << 6));
    SDL_Event click = {
        .button = {.type = SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT, .x = 700, .y = 215}};
    window_handle_event(w, &click);
    step_until(machine()->keypad.down == 1 << 4);
    click.type = SDL_MOUSEBUTTONUP;
    window_handle_event(w, &click);
    step_until(machine()->keypad.down == 0);
    close_window();
}

TEST(the_arrows_and_a_controller_that_is_plugged_in_later_press_the_keys_of_the_game) {
    open_window();
    step_until(machine()->frames > 30);
    key(SDLK_RIGHT, 0, SDL_KEYDOWN);
    step_until(machine()->keypad.down == 1 << 6);
    key(SDLK_RIGHT, 0, SDL_KEYUP);
    const int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, 6, 15, 0);
    const SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(index);
    step_until(SDL_GameControllerFromInstanceID(id));
    SDL_JoystickSetVirtualButton(SDL_JoystickFromInstanceID(id), SDL_CONTROLLER_BUTTON_DPAD_LEFT,
                                 1);
    step_until(machine()->keypad.down == 1 << 4);
    SDL_JoystickDetachVirtual(index);
    step_until(machine()->keypad.down == 0);
    close_window();
}

static const char *slot_in_menu(void) {
    menu_open(w, MENU_STATES);
    menu_close(w);
    return w->menu.rows.items[0].value;
}

static uint64_t frames_in_slot_of(const char *program) {
    window_take_file(w, program, false);
    tap(SDLK_l, KMOD_CTRL);
    return machine()->frames;
}

TEST(namesakes_have_slots_of_their_own_and_one_stored_by_name_is_offered_and_kept) {
    enum { FIXTURE_FRAMES = 199 };
    sh_ok("mkdir -p a b ~/.local/share/cosmac/states && printf '\\022\\000' >a/game.ch8 && "
          "printf '\\140\\001\\022\\000' >b/game.ch8 && cp a/game.ch8 renamed.ch8 && "
          "cp $PROJECT/tests/fixtures/by-name.game.ch8.1.state "
          "~/.local/share/cosmac/states/game.ch8.1.state");
    open_window();
    assert_int_equal(frames_in_slot_of("a/game.ch8"), FIXTURE_FRAMES);
    assert_contains(w->notice.text, "by name alone");
    assert_string_equal(slot_in_menu(), "1 (older, by name)");
    tap(SDLK_F7, 0);
    tap(SDLK_s, KMOD_CTRL);
    assert_string_equal(slot_in_menu(), "1");
    window_take_file(w, "b/game.ch8", false);
    tap(SDLK_F7, 0);
    tap(SDLK_s, KMOD_CTRL);
    assert_int_equal(frames_in_slot_of("a/game.ch8"), FIXTURE_FRAMES + 1);
    assert_int_equal(frames_in_slot_of("renamed.ch8"), FIXTURE_FRAMES + 1);
    assert_int_equal(frames_in_slot_of("b/game.ch8"), 1);
    sh_ok("cmp $PROJECT/tests/fixtures/by-name.game.ch8.1.state "
          "~/.local/share/cosmac/states/game.ch8.1.state");
    close_window();
}

TEST(the_screen_saver_is_held_off_only_while_the_machine_runs) {
    static const SDL_Keycode toggles[] = {SDLK_F5, SDLK_ESCAPE, SDLK_F12};
    open_window();
    for (size_t i = 0; i < 2 * COUNT_OF(toggles); i++) {
        tap(toggles[i / 2], 0);
        window_step(w);
        assert_int_equal(SDL_IsScreenSaverEnabled(), i % 2 == 0);
    }
    close_window();
}

/* SDL's driver for files takes a failed write for an unplugged device. */
TEST(sound_comes_back_after_its_device_has_gone_for_a_while) {
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "socket/device", 1);
    sh_ok("mkdir socket && ln -s /dev/full socket/device");
    open_window();
    assert_int_not_equal(w->speaker.device, 0);
    sh_ok("rm -r socket");
    step_until(w->speaker.device == 0);
    const double planned = w->speaker.next_search;
    step_until(w->speaker.next_search > planned);
    sh_ok("mkdir socket");
    step_until(path_holds_data("socket/device"));
    close_window();
    setenv("SDL_AUDIODRIVER", "dummy", 1);
}

static uint32_t checksum_of_drawing(void) {
    window_draw(w);
    const SDL_Surface *surface = SDL_GetWindowSurface(w->handle);
    return crc32_of(surface->pixels, (size_t)surface->pitch * surface->h);
}

static void wipe(SDL_Texture *texture) {
    static const uint32_t grey[1024 * 1024] = {0xFF808080, 0xFF808080};
    SDL_UpdateTexture(texture, NULL, grey, 1024 * sizeof *grey);
}

TEST(the_picture_and_the_text_come_back_after_their_textures_are_lost) {
    static const uint32_t resets[] = {SDL_RENDER_TARGETS_RESET, SDL_RENDER_DEVICE_RESET};
    open_window();
    step_until(machine()->frames > 10);
    const uint32_t whole = checksum_of_drawing();
    for (size_t i = 0; i < COUNT_OF(resets); i++) {
        wipe(w->picture.texture);
        wipe(w->ui.font.atlas);
        assert_int_not_equal(checksum_of_drawing(), whole);
        window_handle_event(w, &(SDL_Event){.type = resets[i]});
        assert_true(w->stale);
        assert_int_equal(checksum_of_drawing(), whole);
    }
    close_window();
}

/* With one repeat, which would undo a toggle. */
static void hold(SDL_Keycode code) {
    SDL_Event event = key_event(code, 0, SDL_KEYDOWN);
    for (; event.key.repeat < 2; event.key.repeat++) {
        window_handle_event(w, &event);
        window_step(w);
    }
    key(code, 0, SDL_KEYUP);
}

TEST(a_held_key_toggles_once_but_goes_on_moving_and_stepping) {
    open_window();
    hold(SDLK_F5);
    assert_true(w->paused);
    hold(SDLK_ESCAPE);
    assert_int_equal(w->menu.page, MENU_MAIN);
    pick("Settings");
    hold(SDLK_RETURN);
    assert_int_equal(w->settings.values[SETTING_KEYPAD], 1);
    hold(SDLK_LEFT);
    assert_int_equal(w->settings.values[SETTING_KEYPAD], 0);
    hold(SDLK_DOWN);
    assert_int_equal(w->menu.selected, 2);
    menu_close(w);
    hold(SDLK_F12);
    const uint64_t clock = machine()->clock;
    hold(SDLK_F8);
    assert_int_equal(machine()->clock, clock + 2);
    hold(SDLK_F5);
    assert_false(session_is_stopped(w->session));
    hold(SDLK_F5);
    assert_true(session_is_stopped(w->session));
    hold(SDLK_F9);
    assert_int_equal(view_engine(w)->stops.all.count, 1);
    close_window();
}

/* Each of these is on key 4. */
enum { BY_KEY, BY_ARROW, BY_MOUSE, BY_PAD, BY_OTHER_PAD, WAYS };

static uint16_t keys_after(int way, bool down) {
    if (way <= BY_ARROW)
        key(way == BY_KEY ? SDLK_q : SDLK_LEFT, 0, down ? SDL_KEYDOWN : SDL_KEYUP);
    else if (way == BY_MOUSE)
        window_handle_event(
            w, &(SDL_Event){.button = {.type = down ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                                       .button = SDL_BUTTON_LEFT,
                                       .x = 700,
                                       .y = 215}});
    else
        window_handle_event(w,
                            &(SDL_Event){.cbutton = {.type = down ? SDL_CONTROLLERBUTTONDOWN
                                                                  : SDL_CONTROLLERBUTTONUP,
                                                     .which = way,
                                                     .button = SDL_CONTROLLER_BUTTON_DPAD_LEFT}});
    window_draw(w);
    for (int i = 0; i < 12; i++)
        window_run_frame(w);
    return machine()->keypad.down;
}

TEST(a_key_stays_down_until_the_last_input_on_it_lets_go) {
    open_window();
    tap(SDLK_F9, 0);
    step_until(key_watch_polled(&w->watch) == (1 << 4 | 1 << 6));
    window_draw(w);
    for (int way = 0; way < WAYS; way++) {
        assert_int_equal(keys_after(way, true), 1 << 4);
        keys_after((way + 1) % WAYS, true);
        assert_int_equal(keys_after(way, false), 1 << 4);
        assert_int_equal(keys_after((way + 1) % WAYS, false), 0);
    }
    close_window();
}

TEST(the_browser_enters_a_zip_archive) {
    open_window();
    sh_ok("cp poll.asm one.asm && cp poll.asm two.asm && zip -qm games.zip one.asm two.asm");
    tap(SDLK_o, KMOD_LCTRL);
    pick("games.zip");
    pick("two.asm");
    assert_contains(w->session->program->name.text, "games.zip/two.asm");
    close_window();
}

SUITE(T(the_browser_enters_a_zip_archive),
      T(a_held_key_toggles_once_but_goes_on_moving_and_stepping),
      T(a_key_stays_down_until_the_last_input_on_it_lets_go),
      T(the_screen_saver_is_held_off_only_while_the_machine_runs),
      T(sound_comes_back_after_its_device_has_gone_for_a_while),
      T(the_picture_and_the_text_come_back_after_their_textures_are_lost),
      T(namesakes_have_slots_of_their_own_and_one_stored_by_name_is_offered_and_kept),
      T(time_can_be_paused_advanced_rewound_and_restored),
      T(key_c_enters_the_monitor_even_if_its_release_comes_in_one_batch_with_the_reset),
      T(a_key_press_reaches_the_very_next_frame),
      T(a_paused_window_rests_its_sound_device_and_draws_nothing),
      T(each_recording_can_be_made_twice), T(the_menu_changes_settings_and_boards),
      T(the_keypad_on_screen_lights_polled_keys_and_takes_clicks),
      T(the_arrows_and_a_controller_that_is_plugged_in_later_press_the_keys_of_the_game))
