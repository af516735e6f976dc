#include "frontend/sdl/input.h"

/* SDL's scan codes are USB usages too, and it numbers the keys that have no character as we do. */
_Static_assert(KEY_NAMED == SDLK_SCANCODE_MASK && (int)KEY_UP == SDLK_UP &&
                   (int)PLACE_A == SDL_SCANCODE_A,
               "keys need translating");

_Static_assert(SDL_CONTROLLER_AXIS_LEFTX == 0 && SDL_CONTROLLER_AXIS_RIGHTY == PAD_AXES - 1,
               "axes need translating");

enum { LAST_LATIN_LETTER = 0x24F };

/* On a layout without Latin letters, a key counts as the letter that it has on a US keyboard.
 * Greek and Hebrew have punctuation on some of these keys, so the layout is asked as well. */
static SDL_Keycode latin_code(SDL_Scancode place, SDL_Keycode code) {
    if (place < SDL_SCANCODE_A || place > SDL_SCANCODE_Z)
        return code;
    const SDL_Keycode letter = SDLK_a + (SDL_Keycode)(place - SDL_SCANCODE_A);
    const bool is_other_script = code > LAST_LATIN_LETTER && !(code & SDLK_SCANCODE_MASK);
    return is_other_script || SDL_GetScancodeFromKey(letter) == SDL_SCANCODE_UNKNOWN ? letter
                                                                                     : code;
}

const char *input_key_name(int32_t place) {
    return SDL_GetKeyName(
        latin_code((SDL_Scancode)place, SDL_GetKeyFromScancode((SDL_Scancode)place)));
}

static ui_key key_of(const SDL_KeyboardEvent *event) {
    const SDL_Keysym key = event->keysym;
    return (ui_key){.place = (int32_t)key.scancode,
                    .code =
                        key.sym == SDLK_KP_ENTER ? KEY_ENTER : latin_code(key.scancode, key.sym),
                    .modifier = key.mod & (KMOD_CTRL | KMOD_GUI) ? WITH_CTRL
                                : key.mod & KMOD_LALT            ? WITH_ALT
                                                                 : WITH_NOTHING,
                    .shifted = key.mod & KMOD_SHIFT,
                    .repeated = event->repeat};
}

static bool translate_button(const SDL_ControllerButtonEvent *from, ui_event *event) {
    static const SDL_GameControllerButton buttons[PAD_START + 1] = {
        [CONTROL_UP] = SDL_CONTROLLER_BUTTON_DPAD_UP,
        [CONTROL_DOWN] = SDL_CONTROLLER_BUTTON_DPAD_DOWN,
        [CONTROL_LEFT] = SDL_CONTROLLER_BUTTON_DPAD_LEFT,
        [CONTROL_RIGHT] = SDL_CONTROLLER_BUTTON_DPAD_RIGHT,
        [CONTROL_A] = SDL_CONTROLLER_BUTTON_A,
        [CONTROL_B] = SDL_CONTROLLER_BUTTON_B,
        [PAD_START] = SDL_CONTROLLER_BUTTON_START};
    *event = (ui_event){from->type == SDL_CONTROLLERBUTTONDOWN ? EVENT_PAD_DOWN : EVENT_PAD_UP,
                        .pad = from->which};
    while (event->button <= PAD_START && buttons[event->button] != from->button)
        event->button++;
    return event->button <= PAD_START;
}

bool input_translate(const SDL_Event *from, ui_event *event) {
    switch (from->type) {
    case SDL_KEYDOWN: *event = (ui_event){EVENT_KEY_DOWN, .key = key_of(&from->key)}; break;
    case SDL_KEYUP: *event = (ui_event){EVENT_KEY_UP, .key = key_of(&from->key)}; break;
    case SDL_TEXTINPUT: *event = (ui_event){EVENT_TEXT, .text = from->text.text}; break;
    case SDL_DROPFILE: *event = (ui_event){EVENT_DROP, .text = from->drop.file}; break;
    case SDL_MOUSEWHEEL: *event = (ui_event){EVENT_WHEEL, .notches = -from->wheel.y}; break;
    case SDL_MOUSEMOTION:
        *event = (ui_event){EVENT_MOUSE_MOVE, .point = {from->motion.x, from->motion.y}};
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        *event = (ui_event){from->type == SDL_MOUSEBUTTONDOWN ? EVENT_MOUSE_DOWN : EVENT_MOUSE_UP,
                            .point = {from->button.x, from->button.y},
                            .button =
                                from->button.button == SDL_BUTTON_RIGHT ? MOUSE_RIGHT : MOUSE_LEFT};
        return from->button.button == SDL_BUTTON_LEFT || event->button == MOUSE_RIGHT;
    case SDL_WINDOWEVENT:
        *event = (ui_event){EVENT_MOUSE_MOVE, .point = {-1, -1}};
        /* A drag goes on outside the window. */
        return from->window.event == SDL_WINDOWEVENT_LEAVE && !SDL_GetMouseState(NULL, NULL);
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP: return translate_button(&from->cbutton, event);
    case SDL_CONTROLLERAXISMOTION:
        *event = (ui_event){EVENT_PAD_TILT, .pad = from->caxis.which, .axis = from->caxis.axis,
                            .percent = 100 * from->caxis.value / SDL_JOYSTICK_AXIS_MAX};
        return event->axis < PAD_AXES;
    case SDL_CONTROLLERDEVICEADDED:
        *event =
            (ui_event){EVENT_PAD_CAME, .pad = SDL_JoystickGetDeviceInstanceID(from->cdevice.which)};
        return event->pad >= 0;
    case SDL_CONTROLLERDEVICEREMOVED:
        *event = (ui_event){EVENT_PAD_GONE, .pad = from->cdevice.which};
        break;
    default: return false;
    }
    return true;
}
