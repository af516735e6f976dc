#include "frontend/ui/debug/view.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/ui/debug/arrangement_text.h"
#include "frontend/ui/debug/focus.h"

static text_log *log_of(const debug_view *view) {
    return console_log(view->dock.states[PANEL_CONSOLE]);
}

void view_say(debug_view *view, debug_channel channel, const char *line) {
    static const uint32_t colours[] = {
        [DEBUG_OUTPUT] = COLOUR_TEXT, [DEBUG_STATUS] = COLOUR_DIM, [DEBUG_WARNING] = COLOUR_AMBER};
    /* Beside source, a bare "line" would mislead. */
    const char *beam = channel == DEBUG_STATUS ? strstr(line, ", line ") : NULL;
    const file_path text = beam ? path_format("%.*s, scan%s", (int)(beam - line), line, beam + 1)
                                : path_format("%s", line);
    /* The panels show what a stop reports on its indented lines. */
    if (channel != DEBUG_STATUS || line[0] != ' ')
        log_add(log_of(view), colours[channel], text.text);
    if (view->awaits_dump && strcspn(line, " ") == 4)
        memory_show(view->dock.states[PANEL_MEMORY], (uint16_t)strtoul(line, NULL, 16));
    view->awaits_dump = false;
}

void view_say_error(debug_view *view, const char *text) {
    log_add(log_of(view), COLOUR_RED, text);
    dock_raise(&view->dock, PANEL_CONSOLE);
}

static void find_in_source(debug_view *view, const char *text) {
    if (*text)
        PRINT_TO(view->sought, "%.79s", text);
    if (source_find(view->dock.states[PANEL_SOURCE], &view->scene, view->sought))
        dock_raise(&view->dock, PANEL_SOURCE);
    else
        view_say_error(view, path_format("the source has no '%s'", view->sought).text);
}

static void give_command(debug_view *view, const char *command) {
    /* `mem` also moves the memory panel, which is how the keyboard gets there. */
    command += strspn(command, " \t");
    view->awaits_dump = !strncmp(command, "mem ", 4) || !strncmp(command, "x ", 2);
    vip_error error;
    if (*command == '/')
        find_in_source(view, command + 1);
    else if (!debugger_command(view->engine, command, &error))
        view_say_error(view, error.text);
    view->awaits_dump = false;
}

static void recall_arrangements(debug_view *view) {
    for (window_shape shape = 0; shape < SHAPE_COUNT; shape++) {
        char text[SETTING_VALUE_SIZE];
        vip_error error;
        settings_arrangement(view->settings, shape_names[shape], text, sizeof text);
        if (!arrangement_read(&view->dock.arrangements[shape], text, &error))
            view_say(
                view, DEBUG_WARNING,
                path_format("In the settings' arrangement.%s, %s", shape_names[shape], error.text)
                    .text);
    }
}

static void remember_arrangement(debug_view *view) {
    char text[SETTING_VALUE_SIZE];
    arrangement_write(&view->dock.arrangements[view->dock.shape], text, sizeof text);
    view->host->files.change_settings(
        view->settings,
        &(settings_change){.shape = shape_names[view->dock.shape], .arrangement = text});
}

static void copy(const debug_view *view, const char *text) {
    char *selected = log_selected_text(log_of(view));
    if (text[0] || selected[0])
        view->host->copy(text[0] ? text : selected);
    free(selected);
}

/* Only its first line, so that nothing runs unread. */
static void paste(debug_view *view) {
    char *text = view->host->clipboard();
    text[strcspn(text, "\r\n")] = '\0';
    focus_on(view, PANEL_CONSOLE);
    console_panel.take(view->dock.states[PANEL_CONSOLE], &view->scene,
                       &(ui_event){EVENT_TEXT, .text = text});
    free(text);
}

static void grant(debug_view *view, const debug_request *asked) {
    panel_dock *dock = &view->dock;
    switch (asked->wish) {
    case WISH_NOTHING: break;
    case WISH_STOP:
        if (debugger_is_running(view->engine))
            debugger_stop(view->engine, NULL);
        break;
    case WISH_NEXT_LEVEL: focus_next_level(view); break;
    case WISH_OTHER_CODE: focus_other_code(view); break;
    case WISH_MEMORY:
        memory_show(dock->states[PANEL_MEMORY], asked->address);
        dock_raise(dock, PANEL_MEMORY);
        break;
    case WISH_CODE: focus_on_address(view, asked->address, asked->is_chip8); break;
    case WISH_LINE:
    case WISH_ERROR:
        source_show(dock->states[PANEL_SOURCE], &view->scene, asked->place,
                    asked->wish == WISH_ERROR);
        focus_on(view, PANEL_SOURCE);
        break;
    case WISH_COPY: copy(view, asked->text); break;
    case WISH_PASTE: paste(view); break;
    case WISH_SELECT_ALL: log_select_all(log_of(view)); break;
    case WISH_CLEAR: log_clear(log_of(view)); break;
    case WISH_NEW_PROFILE:
        live_profile_clear(&view->profile, view->engine->timeline, &view->engine->names);
        break;
    case WISH_LARGER_TEXT: view->action = ACTION_LARGER_TEXT; break;
    case WISH_SMALLER_TEXT: view->action = ACTION_SMALLER_TEXT; break;
    case WISH_USUAL_ARRANGEMENT:
        dock->arrangements[dock->shape] = (arrangement){0};
        remember_arrangement(view);
        break;
    }
}

void view_obey(debug_view *view, const debug_request *asked) {
    focus_follow_machine(view);
    grant(view, asked);
    if (asked->command[0])
        give_command(view, asked->command);
    if (asked->suggestion[0]) {
        grant(view, &(debug_request){.wish = WISH_STOP}); /* or typing would go to the keypad */
        console_suggest(view->dock.states[PANEL_CONSOLE], asked->suggestion);
        focus_on(view, PANEL_CONSOLE);
    }
}

void view_open(debug_view *view, session *s, const ui_host *host, user_settings *settings) {
    debugger *engine = session_debugger(s);
    if (!view->engine) {
        *view = (debug_view){.session = s,
                             .engine = engine,
                             .host = host,
                             .settings = settings,
                             .prefers_source = true,
                             .action = ACTION_NONE};
        dock_create(&view->dock);
        view_say(view, DEBUG_STATUS, "Type a command, or 'help'. F1 lists the keys.");
        recall_arrangements(view);
        memory_show(view->dock.states[PANEL_MEMORY],
                    chip8_recognise(debugger_machine(engine)).program);
    }
    view->open = true;
    grant(view, &(debug_request){.wish = WISH_STOP});
    focus_follow_machine(view);
    focus_on(view, focus_code(view));
}

void view_close(debug_view *view) {
    view->open = false;
    popup_close(&view->menu.popup);
    give_command(view, "continue");
}

void view_free(debug_view *view) {
    dock_free(&view->dock);
    context_free(&view->menu);
    live_profile_free(&view->profile);
    scene_free(&view->scene);
}

static debug_request give_event(debug_view *view, panel_id id, const ui_event *event) {
    return named_panels[id].panel->take(view->dock.states[id], &view->scene, event);
}

/* What Ctrl and a letter ask for. The rest are the window's. */
static debug_wish wish_for(const debug_view *view, int32_t code) {
    const bool running = debugger_is_running(view->engine);
    switch (code) {
    case 'a': return running ? WISH_NOTHING : WISH_SELECT_ALL;
    case 'c': return running ? WISH_STOP : WISH_COPY;
    case 'd': return WISH_OTHER_CODE;
    case 'v': return running ? WISH_NOTHING : WISH_PASTE;
    default: return WISH_NOTHING;
    }
}

bool view_key(debug_view *view, const ui_event *event) {
    const ui_key key = event->key;
    const bool is_typing =
        view->dock.focus == PANEL_CONSOLE && console_is_typing(view->dock.states[PANEL_CONSOLE]);
    debug_request asked = {0};
    focus_follow_machine(view);
    if (popup_is_open(&view->menu.popup) && !key.modifier) {
        asked = context_choice(&view->menu, popup_key(&view->menu.popup, key.code));
    } else if (key.modifier == WITH_CTRL && wish_for(view, key.code) != WISH_NOTHING) {
        asked.wish = key.repeated ? WISH_NOTHING : wish_for(view, key.code);
    } else if (key.modifier == WITH_CTRL && key.code == 'f') {
        asked = suggesting("/");
    } else if (key.code == KEY_F(9)) {
        asked = give_event(view, focus_code(view), event);
    } else if (!toolbar_key(&view->scene, key, &asked)) {
        if (debugger_is_running(view->engine) || key.modifier ||
            (key.code >= KEY_F(1) && key.code <= KEY_F(12)) ||
            (key.code == KEY_ESCAPE && !is_typing))
            return false; /* while the machine runs, the keyboard is its keypad */
        if (key.code != KEY_TAB || (is_typing && !key.repeated))
            asked = give_event(view, view->dock.focus, event);
        else if (!key.repeated)
            focus_move(view, key.shifted);
    }
    view_obey(view, &asked);
    return true;
}

bool view_text(debug_view *view, const ui_event *event) {
    if (popup_is_open(&view->menu.popup))
        return true;
    if (debugger_is_running(view->engine))
        return false;
    const char *wanted = named_panels[view->dock.focus].panel->typed;
    if (!wanted || strspn(event->text, wanted) == 0)
        focus_on(view, PANEL_CONSOLE);
    const debug_request asked = give_event(view, view->dock.focus, event);
    view_obey(view, &asked);
    return true;
}

void view_show_profile(debug_view *view) {
    dock_raise(&view->dock, PANEL_PROFILE);
}

/* It costs time, so it is kept up only while it shows. Returns whether that has changed. */
static bool follow_profile(debug_view *view, bool shows) {
    const bool showed = view->scene.profile != NULL;
    if (shows)
        live_profile_update(&view->profile, view->engine->timeline, &view->engine->names,
                            debugger_is_running(view->engine) ? VIP_CYCLES_PER_SECOND / 4 : 0);
    view->scene.profile = shows ? &view->profile : NULL;
    return shows != showed;
}

void view_draw(debug_view *view, ui_state *ui, ui_rect area) {
    const debug_scene *scene = &view->scene;
    const bool has_menu = popup_is_open(&view->menu.popup);
    const ui_point mouse = ui->mouse;
    focus_follow_machine(view);
    follow_profile(view, scene->profile != NULL);
    if (has_menu)
        ui->mouse = (ui_point){-1, -1};
    const debug_request from_toolbar = toolbar_draw(ui, &area, scene);
    const ui_rect strip = explanation_room(ui, &area);
    const dock_result docked = dock_draw(&view->dock, scene, &view->menu, ui, area);
    const debug_request *pointed = from_toolbar.hint[0] ? &from_toolbar : &docked.asked;
    const debug_request from_strip = explanation_draw(ui, strip, scene, pointed->hint);
    if (pointed->tip[0] && !ui->mouse_down && !popup_is_open(&view->menu.popup))
        ui_tip(ui, pointed->tip);
    ui->mouse = mouse;
    if (docked.clicked != PANEL_COUNT)
        focus_on(view, docked.clicked);
    ui->wants_redraw |= follow_profile(view, docked.shows[PANEL_PROFILE]) || docked.is_rearranged;
    if (docked.is_rearranged)
        remember_arrangement(view);
    const debug_request chosen =
        context_choice(&view->menu, has_menu ? popup_draw(&view->menu.popup, ui) : POPUP_NOTHING);
    view_obey(view, has_menu ? &chosen : from_strip.command[0] ? &from_strip : pointed);
}
