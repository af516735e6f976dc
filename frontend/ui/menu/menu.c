#include "frontend/sdl/window.h"

enum { WIDTH = 64, PAGE_ROWS = 10 };

menu_row *menu_add(menu_state *menu, const char *label, const char *value, menu_handler *choose,
                   size_t argument) {
    LIST_ADD(menu->rows, (menu_row){.choose = choose, .argument = argument});
    menu_row *row = &menu->rows.items[menu->rows.count - 1];
    snprintf(row->label, sizeof row->label, "%s", label);
    snprintf(row->value, sizeof row->value, "%s", value);
    return row;
}

static void refill(window *w) {
    w->menu.rows.count = 0;
    if (w->menu.page != MENU_CLOSED)
        menu_fill_page(w);
}

void menu_open(window *w, menu_page page) {
    menu_state *menu = &w->menu;
    holders_release_all(&w->holders, w->session);
    w->shows_help = false;
    menu->page = page;
    menu->selected = menu->first_shown = 0;
    menu->follows_mouse = false;
    refill(w);
}

void menu_close(window *w) {
    w->menu.page = MENU_CLOSED;
}

void menu_free(menu_state *menu) {
    free(menu->rows.items);
}

static void choose(window *w, int32_t step) {
    const menu_row row = w->menu.rows.items[w->menu.selected]; /* the handler may refill the list */
    row.choose(w, &row, step);
    refill(w);
}

static void select_by_letter(menu_state *menu, SDL_Keycode key) {
    const int32_t count = (int32_t)menu->rows.count;
    for (int32_t i = 1; i <= count; i++)
        if (SDL_tolower(menu->rows.items[(menu->selected + i) % count].label[0]) == key) {
            menu->selected = (menu->selected + i) % count;
            return;
        }
}

static bool may_repeat(const menu_state *menu, SDL_Keycode key) {
    if (key == SDLK_LEFT || key == SDLK_RIGHT)
        return !menu->rows.items[menu->selected].toggles;
    return key == SDLK_UP || key == SDLK_DOWN || key == SDLK_PAGEUP || key == SDLK_PAGEDOWN;
}

void menu_key(window *w, SDL_Keycode key, bool repeated) {
    menu_state *menu = &w->menu;
    if (repeated && !may_repeat(menu, key))
        return;
    const int32_t count = (int32_t)menu->rows.count;
    menu->follows_mouse = false;
    switch (key) {
    case SDLK_ESCAPE: menu_open(w, menu->page == MENU_MAIN ? MENU_CLOSED : MENU_MAIN); break;
    case SDLK_UP: menu->selected = (menu->selected + count - 1) % count; break;
    case SDLK_DOWN: menu->selected = (menu->selected + 1) % count; break;
    case SDLK_PAGEUP: menu->selected = MAX_OF(menu->selected - PAGE_ROWS, 0); break;
    case SDLK_PAGEDOWN: menu->selected = MIN_OF(menu->selected + PAGE_ROWS, count - 1); break;
    case SDLK_HOME: menu->selected = 0; break;
    case SDLK_END: menu->selected = count - 1; break;
    case SDLK_LEFT:
    case SDLK_RIGHT:
        if (menu->rows.items[menu->selected].adjustable)
            choose(w, key == SDLK_LEFT ? -1 : 1);
        break;
    case SDLK_RETURN:
    case SDLK_KP_ENTER:
    case SDLK_SPACE: choose(w, 1); break;
    default: select_by_letter(menu, key); break;
    }
}

static void draw_row(ui_state *ui, SDL_Rect area, const menu_row *row, bool selected) {
    if (selected)
        ui_fill(ui, area, COLOUR_SELECTED);
    area = centred(area, area.w - 2 * ui->font.width, ui->font.height);
    char value[sizeof row->value + 16];
    snprintf(value, sizeof value, row->adjustable && selected ? " \u2039 %s \u203A" : " %s",
             row->value);
    ui_text(ui, cut_right(&area, ui_text_width(ui, value)),
            row->adjustable ? COLOUR_AMBER : COLOUR_DIM, "%s", value);
    ui_text(ui, area, COLOUR_TEXT, "%s", row->label);
}

static void draw_title(ui_state *ui, SDL_Rect area, const char *title) {
    area = centred(area, area.w - 2 * ui->font.width, ui->font.height);
    if (ui_text_width(ui, title) > area.w) { /* the end of a path says more than its start */
        area = ui_text(ui, area, COLOUR_ACCENT, "\u2026");
        title += strlen(title) - (size_t)(area.w / ui->font.width);
    }
    ui_text(ui, area, COLOUR_ACCENT, "%s", title);
}

void menu_draw(window *w, SDL_Rect area) {
    ui_state *ui = &w->ui;
    menu_state *menu = &w->menu;
    const int32_t step = 5 * ui->font.height / 4;
    const int32_t count = (int32_t)menu->rows.count;
    const int32_t shown = CLAMP(area.h / step - 3, 1, count);
    ui_tint(ui, area, 0, 160);
    const SDL_Rect panel =
        centred(area, MIN_OF(WIDTH * ui->font.width, area.w), (shown + 2) * step);
    ui_fill(ui, panel, COLOUR_PANEL);
    ui_outline(ui, panel, COLOUR_HOVER);
    SDL_Rect list = inset(panel, ui->font.width, step / 4);
    draw_title(ui, cut_top(&list, 5 * step / 4), menu->title.text);

    const int32_t scroll = 3 * ui_take_wheel(ui, area);
    menu->selected = CLAMP(menu->selected + scroll, 0, count - 1);
    menu->first_shown =
        CLAMP(menu->first_shown + scroll, menu->selected - shown + 1, menu->selected);
    menu->first_shown = CLAMP(menu->first_shown, 0, count - shown);
    if (shown < count)
        ui_fill(ui,
                (SDL_Rect){list.x + list.w + 2, list.y + list.h * menu->first_shown / count,
                           ui->font.width / 2, MAX_OF(list.h * shown / count, 4)},
                COLOUR_FAINT);
    const int32_t pointed = (ui->mouse.y - list.y) / step;
    const bool on_a_row = ui_hovers(ui, list) && pointed < shown;
    if (on_a_row && (menu->follows_mouse || ui->clicked))
        menu->selected = menu->first_shown + pointed;
    for (int32_t i = menu->first_shown; i < menu->first_shown + shown; i++)
        draw_row(ui, cut_top(&list, step), &menu->rows.items[i], i == menu->selected);
    if (on_a_row && ui_take_click(ui, panel))
        choose(w, 1);
    else if (ui->clicked && !ui_hovers(ui, panel))
        menu_close(w);
}
