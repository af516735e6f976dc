/* Lays the window out, gives each panel what it shows, and passes on what it asks for. */
#include <math.h>

#include "frontend/ui/app_parts.h"
#include "frontend/ui/panels/build_errors.h"
#include "frontend/ui/widgets/button.h"

/* The player's text is sized so that about this much fits. */
enum { COLUMNS = 100, ROWS = 28, LEAST_CELL_WIDTH = 6, TOUCHED_COLUMNS = 48 };
static const double BAR_LINGERS_SECONDS = 3;

/* The deck's prompt names keys, so the mouse must have them. */
static bool shows_keypad(const ui_app *app) {
    return app->settings.values[SETTING_SHOW_KEYPAD] || app->ui.is_touched ||
           (app->shows_deck && app->is_in_monitor);
}

static uint32_t counter_of(const session *s) {
    const vip *machine = &s->timeline.machine;
    const tape_recorder *recorder = &s->cassette.recorder;
    return recorder->recording ? recorder->signal.length
                               : deck_position(&machine->deck, machine->clock);
}

static bool update_gauges(ui_app *app, const vip *machine) {
    const app_gauges old = app->gauges;
    const double speed = app->pacer.frames_per_second / session_frame_rate(app->session);
    app_gauges *now = &app->gauges;
    *now = (app_gauges){.leds = vip_get_leds(machine),
                        .percent = speed > 0 ? (int32_t)lround(100 * speed) : 100,
                        .tape_tenths = counter_of(app->session) / (VIP_CYCLES_PER_SECOND / 10)};
    if (shows_keypad(app))
        now->keys = (uint32_t)machine->keypad.down << VIP_KEYS | key_watch_polled(&app->watch);
    return old.keys != now->keys || old.leds.q != now->leds.q || old.leds.tape != now->leds.tape ||
           old.percent != now->percent || old.tape_tenths != now->tape_tenths;
}

void app_look(ui_app *app) {
    const vip *machine = session_machine(app->session);
    const bool debugging = app->view.open;
    vip_screen screen;
    screen_capture(&screen, machine, debugging ? SCREEN_SO_FAR : SCREEN_LAST_FRAME);
    app->stale |=
        picture_update(&app->picture, &screen, debugging ? &(user_settings){0} : &app->settings,
                       machine->video.frame);
    app->stale |= app_follow_tape(app);
    app->stale |= update_gauges(app, machine);
    app->stale |= debugging && app->view.scene.seen_clock != machine->clock;
}

void app_follow_mouse(ui_app *app) {
    const double now = app->host.now();
    const ui_rect title = app->bar.titles[0];
    const bool is_on_bar = app->ui.mouse.y >= title.y && app->ui.mouse.y < title.y + title.h;
    if (app->ui.moved || app->ui.clicked || is_on_bar || bar_is_open(&app->bar))
        app->mouse_rests_at = now + BAR_LINGERS_SECONDS;
    const bool shows = !app->host.is_fullscreen(app->host.context) || now < app->mouse_rests_at;
    app->stale |= shows != app->shows_bar;
    app->shows_bar = shows;
}

static void show_status(ui_app *app, ui_rect strip) {
    const session *s = app->session;
    const status_line status = {.rewind = app->rewind,
                                .leds = app->gauges.leds,
                                .program = app_is_covered(app) ? app_cover_of(app)->title
                                                               : path_name(s->program->name.text),
                                .monitor = s->monitor.title,
                                .percent = app->gauges.percent,
                                .running = app_is_running(app),
                                .loading = s->loading,
                                .debugging = app->view.open && !app_is_covered(app),
                                .run_switch_down = s->timeline.machine.cpu.mode == CDP1802_RESET};
    app_choose(app, status_line_draw(&app->ui, strip, &status));
}

/* A hidden bar keeps its room, so that nothing jumps as it comes and goes. The debugger has no row
 * to spare, so there the status shares it. Returns the status line's room. */
static ui_rect lay_out_strips(ui_app *app, ui_rect *area) {
    const int32_t height = 3 * app->ui.font.height / 2;
    ui_rect top = cut_top(area, height);
    if (app->shows_bar)
        ui_fill(&app->ui, top, COLOUR_PANEL);
    bar_lay_out(&app->bar, &app->ui, &top);
    return app->view.open || app_is_covered(app) ? top : cut_bottom(area, height);
}

static bool has_overlay(const ui_app *app) {
    return app->menu.page != MENU_CLOSED || app->shows_help || line_is_open(&app->line) ||
           firmware_dialog_is_open(&app->firmware);
}

/* A notice may lie on the player's picture, but on no text. Elsewhere it stands in for the status
 * line or, if it is too long for that, takes rows of its own. Returns its box, if that is so. */
static ui_rect show_strips(ui_app *app, ui_rect *area) {
    const ui_rect status = lay_out_strips(app, area);
    const bool needs_room =
        app->notice.text[0] && (app->view.open || app_is_covered(app) || has_overlay(app));
    if (needs_room && notice_size(&app->notice, &app->ui, status.w).y <= status.h)
        return status;
    show_status(app, status);
    return cut_bottom(area, needs_room ? notice_size(&app->notice, &app->ui, area->w).y : 0);
}

static void show_bar(ui_app *app) {
    const action_switches switches = app_switches(app);
    const action_id chosen = bar_draw(&app->bar, &app->ui, &switches);
    if (bar_is_open(&app->bar)) {
        holders_release_all(&app->holders, app->session);
        app->menu.page = MENU_CLOSED;
        app->shows_help = false;
    }
    app_choose(app, chosen);
}

static void show_deck(ui_app *app, ui_rect *area) {
    session *s = app->session;
    const deck_face face = {cassette_in_deck(&s->cassette, session_machine(s)), counter_of(s),
                            &app->prompt, app_switches(app)};
    const deck_request asked = deck_draw(&app->ui, area, &face);
    app_choose(app, asked.action);
    if (asked.winds)
        app_wind_tape(app, asked.position);
}

/* `kept_height` is what stays above a keypad that goes below. */
static void show_keypad(ui_app *app, ui_rect *area, int32_t kept_height) {
    const bool is_below = app->ui.bounds.h > app->ui.bounds.w && 7 * area->h > 6 * area->w;
    const int32_t side = is_below ? MIN_OF(area->w, area->h - kept_height)
                                  : MIN_OF(area->w / (app->ui.is_touched ? 3 : 4), area->h);
    const uint16_t next = app->shows_deck ? app->prompt.next_keys : 0;
    const keypad_marks marks = {.down = session_machine(app->session)->keypad.down,
                                .lit = next ? next : key_watch_polled(&app->watch),
                                .outlined = next};
    const ui_rect place = centred((is_below ? cut_bottom : cut_right)(area, side), side, side);
    if (!has_overlay(app) && !bar_is_open(&app->bar))
        app->keypad = place;
    const int32_t pointed = keypad_draw(&app->ui, place, app_keyboard(app), marks);
    if (pointed >= 0 && ui_take_click(&app->ui, place))
        holders_press(&app->holders, app->session, (key_holder){.device = DEVICE_MOUSE},
                      (uint8_t)pointed);
}

static void show_debugger(ui_app *app, ui_rect area) {
    if (app->ui.is_touched && app_is_running(app)) /* there may be no keyboard */
        show_keypad(app, &area, area.h * 2 / 3);
    app->view.scene.picture = &app->picture;
    app->view.scene.keyboard = app_keyboard(app);
    view_draw(&app->view, &app->ui, area);
    app_obey_view(app);
}

static void show_way_back(ui_app *app, ui_rect *area) {
    ui_state *ui = &app->ui;
    ui_rect row =
        inset(cut_top(area, 5 * ui->font.height / 4), ui->font.width / 4, ui->font.height / 8);
    const bool clicked = button_draw(ui, &row, "\u2039 Back to the timings", true);
    ui_text(ui, row, COLOUR_AMBER, " This is a spare machine; %s waits as you left it",
            path_name(app->parked.session->program->name.text));
    if (clicked)
        app_leave_case(app);
}

static void show_player(ui_app *app, ui_rect *area) {
    const assembly *failed = session_failed_build(app->session);
    const asm_message *clicked =
        failed ? build_errors_strip(&app->errors, &app->ui, area, failed) : NULL;
    if (shows_keypad(app))
        show_keypad(app, area, area->w * 4 / 7);
    picture_draw(&app->picture, &app->ui, *area);
    if (clicked) {
        app_open_debugger(app);
        view_obey(&app->view, &(debug_request){WISH_ERROR, .place = clicked->place});
    }
}

static void show_help(ui_app *app) {
    const help_page page =
        app_is_covered(app) ? *app_cover_of(app)->help
        : app->view.open
            ? help_for_debugger
            : help_for_player(board_is_fitted(session_machine(app->session), BOARD_VP580));
    app->shows_help = !help_draw(&app->ui, app_keyboard(app), &page);
}

/* Returns the box for the notice. */
static ui_rect show_machine(ui_app *app, ui_rect *area) {
    ui_state *ui = &app->ui;
    const int32_t cell =
        MAX_OF(MIN_OF(area->w / COLUMNS, area->h / ROWS / 2),
               ui->is_touched ? MIN_OF(area->w, area->h) / TOUCHED_COLUMNS : LEAST_CELL_WIDTH);
    if (app->view.open || app_is_covered(app))
        arrangement_choose_font(ui, (int32_t)app->settings.values[SETTING_TEXT_SIZE]);
    else
        ui_fit_font(ui, cell, INT16_MAX);
    const ui_rect notice = show_strips(app, area);
    if (app->parked.session)
        show_way_back(app, area);
    if (app->shows_deck && !app_is_covered(app))
        show_deck(app, area);
    if (app_is_covered(app))
        app_act(app, app_cover_of(app)->draw(app, *area));
    else if (app->view.open)
        show_debugger(app, *area);
    else
        show_player(app, area);
    const ui_rect picture = inset(*area, ui->font.width, ui->font.width);
    const ui_point size = notice_size(&app->notice, ui, picture.w);
    return notice.h > 0 ? notice : (ui_rect){picture.x, picture.y, size.x, size.y};
}

void app_draw(ui_app *app) {
    ui_state *ui = &app->ui;
    const bool had_input = ui->clicked || ui->right_clicked || ui->wheel;
    const bool menu_has_mouse = app->menu.page != MENU_CLOSED;
    const ui_point mouse = ui->mouse;
    const bool help_has_mouse = app->shows_help;
    const bool dialog_has_mouse = firmware_dialog_is_open(&app->firmware);
    const bool line_has_mouse = line_is_open(&app->line);
    if (has_overlay(app) || bar_is_open(&app->bar))
        ui->mouse = (ui_point){-1, -1};
    app->keypad = (ui_rect){0};
    ui_rect area = ui->bounds;
    ui_clip(ui, area);
    ui_fill(ui, area, COLOUR_BACK);
    const ui_rect notice = show_machine(app, &area);
    ui->mouse = mouse;
    if (help_has_mouse)
        show_help(app);
    if (menu_has_mouse) {
        const menu_choice choice = menu_draw(&app->menu, ui);
        app_obey_menu(app, &choice);
    }
    if (line_has_mouse)
        line_view_draw(&app->line, ui);
    if (dialog_has_mouse)
        firmware_dialog_draw(&app->firmware, ui);
    notice_draw(&app->notice, ui, notice);
    if (app->shows_bar && !line_has_mouse && !dialog_has_mouse)
        show_bar(app);
    if (!ui->mouse_down)
        holders_release_device(&app->holders, app->session, DEVICE_MOUSE);
    ui->clicked = ui->right_clicked = ui->moved = false;
    ui->wheel = 0;
    app->stale = had_input || ui->wants_redraw; /* what it did has yet to be shown */
    ui->wants_redraw = false;
}
