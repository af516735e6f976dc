#include "frontend/ui/widgets/scroll_bar.h"

static int32_t share_of(int32_t whole, int32_t part, int32_t parts) {
    return (int32_t)(((int64_t)whole * part + parts / 2) / parts);
}

void scroll_bar_draw(scroll_bar *bar, ui_state *ui, ui_rect track, int32_t shown, int32_t count) {
    const int32_t hidden = MAX_OF(count - shown, 0);
    bar->first = CLAMP(bar->first, 0, hidden);
    bar->dragged &= ui->mouse_down && hidden > 0;
    if (hidden == 0)
        return;
    const int32_t length = MAX_OF(share_of(track.h, shown, count), ui->font.height);
    const int32_t travel = MAX_OF(track.h - length, 1);
    if (ui_take_click(ui, track)) {
        const int32_t grip = ui->mouse.y - track.y - share_of(travel, bar->first, hidden);
        bar->grip = grip >= 0 && grip < length ? grip : length / 2;
        bar->dragged = true;
    }
    /* Until the mouse has moved the thumb, rounding must not move the rows. */
    const int32_t offset = CLAMP(ui->mouse.y - track.y - bar->grip, 0, travel);
    if (bar->dragged && offset != share_of(travel, bar->first, hidden))
        bar->first = share_of(hidden, offset, travel);
    const ui_rect thumb = {track.x, track.y + share_of(travel, bar->first, hidden), track.w,
                           length};
    ui_fill(ui, centred(thumb, ui->font.width / 2, length),
            bar->dragged || ui_hovers(ui, track) ? COLOUR_DIM : COLOUR_FAINT);
}

int32_t following_bar_draw(following_bar *state, ui_state *ui, ui_rect *area, int32_t row_height,
                           int32_t count, int32_t selected) {
    const int32_t shown = MAX_OF(area->h / row_height, 1);
    int32_t *first = &state->bar.first;
    if (selected != state->followed && (selected < *first - 1 || selected > *first + shown))
        *first = selected - shown / 2;
    if (selected != state->followed)
        *first = CLAMP(*first, selected - shown + 1, selected);
    state->followed = selected;
    *first += ui_take_wheel(ui, *area) * MAX_OF(3 * ui->font.height / row_height, 1);
    scroll_bar_draw(&state->bar, ui, cut_right(area, ui->font.width), shown, count);
    return *first;
}
