/* Hands keys, the mouse and dropped files to whichever part of the window they are for. */
#include "frontend/host/input_file.h"
#include "frontend/ui/actions.h"

/* Mesa's software renderer takes this many more drawings to settle on a new size. */
enum { RESIZE_REDRAWS = 3 };

static uint16_t modifier_of(SDL_Keysym key) {
    if (key.mod & (KMOD_CTRL | KMOD_GUI))
        return KMOD_CTRL;
    return key.mod & KMOD_LALT ? KMOD_ALT : 0;
}

static const window_action *find_action(SDL_Keysym key) {
    for (const window_action *action = window_actions; action < window_actions + ACTION_COUNT;
         action++)
        if (action->key_name && action->key == key.sym && action->modifier == modifier_of(key))
            return action;
    return NULL;
}

/* Printable characters reach the ASCII keyboard as text events, which follow the key's own. */
static void give_to_machine(window *w, SDL_Keysym key) {
    w->takes_text = session_wants_text(w->session);
    if (!w->takes_text && keypad_key_for(w, key) >= 0 && !modifier_of(key))
        holders_press(&w->holders, w->session, (key_holder){DEVICE_KEYBOARD, (int32_t)key.scancode},
                      (uint8_t)keypad_key_for(w, key));
    else if (!w->takes_text && !modifier_of(key))
        controls_key_down(w, key);
    else if (w->takes_text && (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER))
        session_type(w->session, "\r");
    else if (w->takes_text && (key.sym == SDLK_BACKSPACE || key.sym == SDLK_DELETE))
        session_type(w->session, (const char[]){(char)key.sym, '\0'});
    else if (w->takes_text && modifier_of(key) == KMOD_CTRL && key.sym >= SDLK_a &&
             key.sym <= SDLK_z)
        session_type(w->session, (const char[]){(char)(key.sym - SDLK_a + 1), '\0'});
}

static void take_text(window *w, const char *text) {
    if (w->menu.page != MENU_CLOSED)
        return;
    if (w->view.open && view_text(w, text))
        w->stale = true;
    else if (w->takes_text)
        session_type(w->session, text);
}

static void key_down(window *w, const SDL_KeyboardEvent *event) {
    const SDL_Keysym key = latin_key(event->keysym);
    const window_action *action = find_action(key);
    if (w->menu.page != MENU_CLOSED && !(action && action->modifier)) {
        menu_key(w, key.sym, event->repeat);
    } else if (w->view.open && !(w->shows_help && key.sym == SDLK_ESCAPE) &&
               view_key(w, key, event->repeat)) {
        /* The debugger has taken it. */
    } else if (action) {
        if (!event->repeat)
            action->run(w);
    } else {
        if (!event->repeat)
            give_to_machine(w, key);
        return;
    }
    w->stale = true;
}

static void key_up(window *w, SDL_Keysym key) {
    for (const window_action *action = window_actions; action < window_actions + ACTION_COUNT;
         action++)
        if (action->release && action->key == key.sym) {
            action->release(w);
            w->stale = true;
        }
    holders_release(&w->holders, w->session, (key_holder){DEVICE_KEYBOARD, (int32_t)key.scancode});
}

static void move_mouse(window *w, int32_t x, int32_t y) {
    int width = 0;
    int height = 0;
    SDL_GetWindowSize(w->handle, &width, &height);
    w->ui.mouse =
        (SDL_Point){x * w->ui.bounds.w / MAX_OF(width, 1), y * w->ui.bounds.h / MAX_OF(height, 1)};
}

/* With the deck showing, a tape goes into it; anything else is run. */
static void drop_file(window *w, const char *path) {
    input_file input = {0};
    vip_error unused; /* opening it for real reports the same */
    const bool for_deck = w->shows_deck && input_open(&input, path, &unused) && input.audio;
    input_close(&input);
    window_take_file(w, path, for_deck);
}

void window_handle_event(window *w, const SDL_Event *event) {
    switch (event->type) {
    case SDL_QUIT: w->leaving = true; break;
    case SDL_KEYDOWN: key_down(w, &event->key); return;
    case SDL_KEYUP: key_up(w, latin_key(event->key.keysym)); return;
    case SDL_TEXTINPUT: take_text(w, event->text.text); return;
    case SDL_MOUSEMOTION:
        move_mouse(w, event->motion.x, event->motion.y);
        w->menu.follows_mouse = true;
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        move_mouse(w, event->button.x, event->button.y);
        if (event->button.button == SDL_BUTTON_LEFT)
            w->ui.clicked = w->ui.mouse_down = event->type == SDL_MOUSEBUTTONDOWN;
        break;
    case SDL_CONTROLLERDEVICEADDED:
    case SDL_CONTROLLERDEVICEREMOVED:
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP: controls_pad_event(w, event); break;
    case SDL_MOUSEWHEEL: w->ui.wheel -= event->wheel.y; break;
    case SDL_DROPFILE:
        drop_file(w, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_AUDIODEVICEREMOVED:
        if (!event->adevice.iscapture)
            speaker_lose(&w->speaker, event->adevice.which);
        return;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        picture_close(&w->picture);
        font_release(&w->ui.font);
        break;
    case SDL_WINDOWEVENT:
        w->redraws = RESIZE_REDRAWS;
        if (event->window.event == SDL_WINDOWEVENT_LEAVE)
            w->ui.mouse = (SDL_Point){-1, -1};
        break;
    default: return;
    }
    w->stale = true;
}
