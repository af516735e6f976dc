/* What only a real SDL window has: its events, devices and textures. It runs under Xvfb. */
#include "frontend/host/clock.h"
#include "frontend/host/paths.h"
#include "frontend/sdl/window.h"
#include "tests/support/app_rig.h"
#include "tests/support/desktop.h"
#include "vip/history/codec.h"

static window *w;

static void open_window(void) {
    desktop_start();
    vip_error error;
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    w = window_open(start_program(POLLING_PROGRAM), &error);
    require(w, "%s", error.text);
    app = w->app;
}

static void close_window(void) {
    window_close(w);
    finish_program();
}

#define run_until(condition)                                                                       \
    for (const double end = seconds_now() + 30; !(condition); window_step(w))                      \
    require(seconds_now() < end, "never: %s", #condition)

static void tap_sdl(SDL_Keycode code) {
    for (uint32_t type = SDL_KEYDOWN; type <= SDL_KEYUP; type++)
        window_handle_event(
            w, &(SDL_Event){.key = {.type = type, .keysym = {SDL_GetScancodeFromKey(code), code}}});
}

TEST(a_key_press_reaches_the_very_next_frame) {
    open_window();
    run_until(machine()->frames > 30);
    const uint64_t frame_start = machine()->clock;
    SDL_PushEvent(&(SDL_Event){.key = {.type = SDL_KEYDOWN, .keysym = {SDL_SCANCODE_Q, SDLK_q}}});
    run_until(machine()->clock > frame_start);
    const vip_timeline *timeline = &app->session->timeline;
    const vip_input *press = &timeline->inputs.items[timeline->inputs.count - 1];
    assert_true(press->kind == VIP_INPUT_KEYS && press->value == 1 << 4);
    assert_int_equal(press->clock, frame_start);
    close_window();
}

TEST(a_paused_window_rests_its_sound_device) {
    open_window();
    run_until(machine()->frames > 10);
    assert_int_equal(SDL_GetAudioDeviceStatus(w->speaker.device), SDL_AUDIO_PLAYING);
    tap_sdl(SDLK_F5);
    run_until(SDL_GetAudioDeviceStatus(w->speaker.device) == SDL_AUDIO_PAUSED);
    tap_sdl(SDLK_F5);
    run_until(SDL_GetAudioDeviceStatus(w->speaker.device) == SDL_AUDIO_PLAYING);
    close_window();
}

TEST(a_controller_that_is_plugged_in_later_presses_the_keys_of_the_game) {
    open_window();
    run_until(machine()->frames > 30);
    const int index = SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, 6, 15, 0);
    const SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(index);
    run_until(SDL_GameControllerFromInstanceID(id));
    SDL_JoystickSetVirtualButton(SDL_JoystickFromInstanceID(id), SDL_CONTROLLER_BUTTON_DPAD_LEFT,
                                 1);
    run_until(machine()->keypad.down == 1 << 4);
    SDL_JoystickDetachVirtual(index);
    run_until(machine()->keypad.down == 0);
    close_window();
}

static SDL_Joystick *plug_in(void) {
    const SDL_JoystickID id = SDL_JoystickGetDeviceInstanceID(
        SDL_JoystickAttachVirtual(SDL_JOYSTICK_TYPE_GAMECONTROLLER, 6, 15, 0));
    run_until(SDL_GameControllerFromInstanceID(id));
    return SDL_JoystickFromInstanceID(id);
}

static void tilt(SDL_Joystick *pad, int axis, int percent) {
    SDL_JoystickSetVirtualAxis(pad, axis, (int16_t)(percent * SDL_JOYSTICK_AXIS_MAX / 100));
    window_step(w);
    const uint64_t frames = machine()->frames;
    run_until(!app_is_running(app) || machine()->frames >= frames + 4);
}

TEST(sticks_have_a_dead_zone_and_a_second_controller_has_the_second_keypad) {
    static const struct {
        int percent;
        uint16_t keys;
    } path[] = {{-45, 0}, {-60, 1 << 4}, {-40, 1 << 4}, {100, 1 << 6}, {30, 0}};
    open_window();
    run_until(machine()->frames > 30);
    SDL_Joystick *first = plug_in();
    SDL_Joystick *second = plug_in();
    for (size_t i = 0; i < COUNT_OF(path); i++) {
        tilt(second, SDL_CONTROLLER_AXIS_LEFTX, path[i].percent);
        assert_int_equal(machine()->keypad.down, path[i].keys);
    }
    tap_sdl(SDLK_ESCAPE);
    tilt(first, SDL_CONTROLLER_AXIS_RIGHTY, 80);
    tilt(first, SDL_CONTROLLER_AXIS_RIGHTY, 90);
    assert_int_equal(app->menu.list.selected, 1);
    tilt(first, SDL_CONTROLLER_AXIS_RIGHTY, 0);
    tap_sdl(SDLK_ESCAPE);
    const launch_wishes wishes = {.names_boards = true, .boards = BOARD_BIT(BOARD_VP580)};
    assert_true(session_refit(app->session, wishes, &(vip_error){0}));
    tilt(second, SDL_CONTROLLER_AXIS_LEFTX, 100);
    tilt(first, SDL_CONTROLLER_AXIS_LEFTX, -100);
    run_until(machine()->keypad.down == 1 << 4 && machine()->expansion.second_keypad == 1 << 6);
    close_window();
}

TEST(the_screen_saver_is_held_off_only_while_the_machine_runs) {
    static const SDL_Keycode toggles[] = {SDLK_F5, SDLK_ESCAPE, SDLK_F12};
    open_window();
    for (size_t i = 0; i < 2 * COUNT_OF(toggles); i++) {
        tap_sdl(toggles[i / 2]);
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
    run_until(w->speaker.device == 0);
    const double planned = w->speaker.next_search;
    run_until(w->speaker.next_search > planned);
    sh_ok("mkdir socket");
    run_until(path_holds_data("socket/device"));
    close_window();
    setenv("SDL_AUDIODRIVER", "dummy", 1);
}

static uint32_t checksum_of_drawing(void) {
    app->stale = true;
    window_step(w);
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
    run_until(machine()->frames > 10);
    app->paused = true;
    app->notice = (window_notice){0};
    const uint32_t whole = checksum_of_drawing();
    for (size_t i = 0; i < COUNT_OF(resets); i++) {
        wipe(w->canvas.texture);
        wipe(w->canvas.font.atlas);
        assert_int_not_equal(checksum_of_drawing(), whole);
        window_handle_event(w, &(SDL_Event){.type = resets[i]});
        assert_true(app->stale);
        assert_int_equal(checksum_of_drawing(), whole);
    }
    close_window();
}

SUITE(T(a_key_press_reaches_the_very_next_frame), T(a_paused_window_rests_its_sound_device),
      T(a_controller_that_is_plugged_in_later_presses_the_keys_of_the_game),
      T(sticks_have_a_dead_zone_and_a_second_controller_has_the_second_keypad),
      T(the_screen_saver_is_held_off_only_while_the_machine_runs),
      T(sound_comes_back_after_its_device_has_gone_for_a_while),
      T(the_picture_and_the_text_come_back_after_their_textures_are_lost))
