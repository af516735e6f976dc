/* The arrow keys and game controllers, which stand for whichever keys the game seems to use. */
#include "frontend/sdl/window.h"

static const struct {
    SDL_Keycode key, in_menu;
    SDL_GameControllerButton button;
} sources[CONTROL_COUNT] = {
    [CONTROL_UP] = {SDLK_UP, SDLK_UP, SDL_CONTROLLER_BUTTON_DPAD_UP},
    [CONTROL_DOWN] = {SDLK_DOWN, SDLK_DOWN, SDL_CONTROLLER_BUTTON_DPAD_DOWN},
    [CONTROL_LEFT] = {SDLK_LEFT, SDLK_LEFT, SDL_CONTROLLER_BUTTON_DPAD_LEFT},
    [CONTROL_RIGHT] = {SDLK_RIGHT, SDLK_RIGHT, SDL_CONTROLLER_BUTTON_DPAD_RIGHT},
    [CONTROL_A] = {SDLK_SPACE, SDLK_RETURN, SDL_CONTROLLER_BUTTON_A},
    [CONTROL_B] = {SDLK_RETURN, SDLK_ESCAPE, SDL_CONTROLLER_BUTTON_B},
};

controls_owner controls_owner_of(const session *s) {
    return (controls_owner){s->key.text, path_name(s->program->name.text)};
}

controls_origin controls_chosen(const window *w, uint8_t keys[CONTROL_COUNT]) {
    return settings_get_controls(&w->settings, controls_owner_of(w->session), keys);
}

void controls_in_use(const window *w, uint8_t keys[CONTROL_COUNT]) {
    uint8_t guessed[CONTROL_COUNT];
    controls_chosen(w, keys);
    controls_guess(&w->watch, guessed);
    for (game_control control = 0; control < CONTROL_COUNT; control++)
        if (keys[control] == CONTROL_AUTOMATIC)
            keys[control] = guessed[control];
}

static void press(window *w, key_holder holder, game_control control) {
    uint8_t keys[CONTROL_COUNT];
    controls_in_use(w, keys);
    holders_press(&w->holders, w->session, holder, keys[control]);
}

void controls_key_down(window *w, SDL_Keysym key) {
    for (game_control control = 0; control < CONTROL_COUNT; control++)
        if (sources[control].key == key.sym)
            press(w, (key_holder){DEVICE_KEYBOARD, (int32_t)key.scancode}, control);
}

static void button_down(window *w, key_holder holder) {
    const bool in_menu = w->menu.page != MENU_CLOSED;
    if (holder.button == SDL_CONTROLLER_BUTTON_START)
        menu_open(w, in_menu ? MENU_CLOSED : MENU_MAIN);
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        if (sources[control].button != holder.button)
            continue;
        if (in_menu)
            menu_key(w, sources[control].in_menu, false);
        else
            press(w, holder, control);
    }
}

void controls_pad_event(window *w, const SDL_Event *event) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        if (SDL_GameControllerOpen(event->cdevice.which))
            report(REPORT_NOTE, "a game controller is connected; Start opens the menu");
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        holders_release_device(&w->holders, w->session, event->cdevice.which);
    } else if (event->type == SDL_CONTROLLERBUTTONDOWN) {
        button_down(w, (key_holder){event->cbutton.which, event->cbutton.button});
    } else {
        holders_release(&w->holders, w->session,
                        (key_holder){event->cbutton.which, event->cbutton.button});
    }
}
