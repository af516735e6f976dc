/* The arrow keys and game controllers, which stand for whichever keys the game seems to use. */
#include "frontend/window/window.h"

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

/* The guess may change while a control is down, so the key that it pressed is remembered. */
static void work(window *w, game_control control, bool down) {
    if (down) {
        uint8_t keys[CONTROL_COUNT];
        controls_in_use(w, keys);
        w->control_keys[control] = keys[control];
    }
    session_press(w->session, w->control_keys[control], down);
}

void controls_host_key(window *w, SDL_Keycode key, bool down) {
    for (game_control control = 0; control < CONTROL_COUNT; control++)
        if (sources[control].key == key)
            work(w, control, down);
}

static void take_button(window *w, int32_t button, bool down) {
    const bool in_menu = w->menu.page != MENU_CLOSED;
    if (down && button == SDL_CONTROLLER_BUTTON_START)
        menu_open(w, in_menu ? MENU_CLOSED : MENU_MAIN);
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        if (sources[control].button != button)
            continue;
        if (!in_menu)
            work(w, control, down);
        else if (down)
            menu_key(w, sources[control].in_menu);
    }
}

void controls_pad_event(window *w, const SDL_Event *event) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        if (SDL_GameControllerOpen(event->cdevice.which))
            report(REPORT_NOTE, "a game controller is connected; Start opens the menu");
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        session_release_keys(w->session);
    } else {
        take_button(w, event->cbutton.button, event->type == SDL_CONTROLLERBUTTONDOWN);
    }
}
