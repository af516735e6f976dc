#include "frontend/ui/debug/arrangement.h"

const named_panel named_panels[PANEL_COUNT] = {
    [PANEL_SOURCE] = {"source", &source_panel},
    [PANEL_CHIP8_CODE] = {"chip8_code", &chip8_listing_panel},
    [PANEL_CPU_CODE] = {"1802_code", &cpu_listing_panel},
    [PANEL_INTERPRETER] = {"interpreter", &interpreter_panel},
    [PANEL_ERRORS] = {"errors", &errors_panel},
    [PANEL_PICTURE] = {"picture", &beam_panel},
    [PANEL_CPU] = {"1802_registers", &cpu_panel},
    [PANEL_CHIP8] = {"chip8_registers", &chip8_panel},
    [PANEL_STOPS] = {"stops", &stops_panel},
    [PANEL_BOARD] = {"board", &board_panel},
    [PANEL_CYCLES] = {"cycles", &cycles_panel},
    [PANEL_MEMORY] = {"memory", &memory_panel},
    [PANEL_PINS] = {"pins", &pins_panel},
    [PANEL_PROFILE] = {"profile", &profile_panel},
    [PANEL_CONSOLE] = {"console", &console_panel},
};

typedef enum { NO_MORE, AS_TAB, AT_LEFT, AT_RIGHT, AT_TOP, AT_BOTTOM } cut_side;

typedef struct {
    panel_id room;
    cut_side side;
    panel_id from;
    int32_t least, percent; /* besides what its panels need */
    bool spares_source;     /* it is not worth the comments in the source */
} room_cut;

/* In columns and rows of text. */
enum {
    LARGE_COLUMNS = 226,
    TALL_COLUMNS = 106,
    TALL_ROWS = 80,
    FEWEST_COLUMNS = 100,
    FEWEST_ROWS = 28
};
enum { SOURCE_COLUMNS = 96, SMALLEST_ROOM = 4 };

const ui_point USUAL_WIDE_SIZE = {8 * 230, 16 * 62};
const ui_point USUAL_TALL_SIZE = {8 * TALL_COLUMNS, 16 * TALL_ROWS};

static const room_cut cuts[SHAPE_COUNT][PANEL_COUNT] = {
    [SHAPE_WIDE] = {{PANEL_STOPS, AT_LEFT, .from = PANEL_SOURCE},
                    {PANEL_PICTURE, AT_TOP, .from = PANEL_STOPS},
                    {PANEL_CPU, AT_TOP, .from = PANEL_STOPS},
                    {PANEL_CHIP8, AT_TOP, .from = PANEL_STOPS},
                    {PANEL_BOARD, AT_BOTTOM, .from = PANEL_STOPS},
                    {PANEL_CONSOLE, AT_BOTTOM, PANEL_SOURCE, .percent = 25},
                    {PANEL_MEMORY, AT_LEFT, .from = PANEL_CONSOLE},
                    {PANEL_PINS, AS_TAB, .from = PANEL_MEMORY},
                    {PANEL_PROFILE, AS_TAB, .from = PANEL_MEMORY},
                    {PANEL_CYCLES, AT_RIGHT, PANEL_SOURCE, .spares_source = true},
                    {PANEL_ERRORS, AT_BOTTOM, PANEL_SOURCE, .percent = 20},
                    {PANEL_INTERPRETER, AT_RIGHT, PANEL_SOURCE, .spares_source = true}},
    [SHAPE_LARGE] = {{PANEL_STOPS, AT_LEFT, PANEL_SOURCE, .least = 66},
                     {PANEL_PICTURE, AT_TOP, PANEL_STOPS, .least = 18},
                     {PANEL_CPU, AT_TOP, .from = PANEL_STOPS},
                     {PANEL_CHIP8, AT_TOP, .from = PANEL_STOPS},
                     {PANEL_BOARD, AT_BOTTOM, .from = PANEL_STOPS},
                     {PANEL_CONSOLE, AT_BOTTOM, PANEL_SOURCE, .percent = 23},
                     {PANEL_PINS, AT_RIGHT, PANEL_CONSOLE, .percent = 46},
                     {PANEL_PROFILE, AS_TAB, .from = PANEL_PINS},
                     {PANEL_CYCLES, AT_RIGHT, .from = PANEL_SOURCE},
                     {PANEL_MEMORY, AT_RIGHT, .from = PANEL_SOURCE},
                     {PANEL_INTERPRETER, AT_TOP, PANEL_MEMORY, .percent = 50},
                     {PANEL_ERRORS, AT_BOTTOM, PANEL_SOURCE, .percent = 20}},
    [SHAPE_TALL] = {{PANEL_STOPS, AT_TOP, PANEL_SOURCE, .least = 25},
                    {PANEL_PICTURE, AT_LEFT, .from = PANEL_STOPS},
                    {PANEL_CPU, AT_BOTTOM, .from = PANEL_PICTURE},
                    {PANEL_CHIP8, AT_TOP, .from = PANEL_STOPS},
                    {PANEL_BOARD, AT_BOTTOM, .from = PANEL_STOPS},
                    {PANEL_CONSOLE, AT_BOTTOM, PANEL_SOURCE, .percent = 25},
                    {PANEL_MEMORY, AT_LEFT, .from = PANEL_CONSOLE},
                    {PANEL_PINS, AS_TAB, .from = PANEL_MEMORY},
                    {PANEL_PROFILE, AS_TAB, .from = PANEL_MEMORY},
                    {PANEL_CYCLES, AT_RIGHT, PANEL_SOURCE, .spares_source = true},
                    {PANEL_ERRORS, AT_BOTTOM, PANEL_SOURCE, .percent = 20},
                    {PANEL_INTERPRETER, AT_BOTTOM, PANEL_SOURCE, .percent = 35}},
};

void arrangement_choose_font(ui_state *ui, int32_t size) {
    ui_choose_font(ui, size, ui->bounds.w / FEWEST_COLUMNS, ui->bounds.h / FEWEST_ROWS);
}

window_shape arrangement_shape(const ui_state *ui) {
    return ui->bounds.h > ui->bounds.w                      ? SHAPE_TALL
           : ui->bounds.w >= LARGE_COLUMNS * ui->font.width ? SHAPE_LARGE
                                                            : SHAPE_WIDE;
}

typedef struct {
    const room_cut *cuts;
    const arrangement *wishes;
    ui_font font;
    bool has_source;
    floor_plan plan;
} planner;

/* Whether the panel's home is that room, or is to be taken from it. */
static bool belongs_in(const planner *p, panel_id panel, panel_id room) {
    panel_id at = p->wishes->panels[panel].is_moved ? p->wishes->panels[panel].moved_to : panel;
    for (size_t i = PANEL_COUNT; i-- > 0 && at != room;)
        if (p->cuts[i].side != NO_MORE && p->cuts[i].room == at)
            at = p->cuts[i].from;
    return at == room;
}

static bool is_upright(const room_cut *cut) {
    return cut->side == AT_LEFT || cut->side == AT_RIGHT;
}

/* The most that any panel needs, of those that go with the cut or of those that stay. */
static int32_t need_of(const planner *p, const room_cut *cut, bool going) {
    int32_t need = 0;
    for (panel_id id = 0; id < PANEL_COUNT; id++) {
        const ui_point least = named_panels[id].panel->least;
        if (p->plan.room_of[id] == cut->from && belongs_in(p, id, cut->room) == going)
            need = MAX_OF(need, is_upright(cut) ? least.x : least.y);
    }
    return need;
}

static void split(planner *p, const room_cut *cut, int32_t size, int32_t most) {
    static ui_rect (*const cutters[])(ui_rect *, int32_t) = {
        [AT_LEFT] = cut_left, [AT_RIGHT] = cut_right, [AT_TOP] = cut_top, [AT_BOTTOM] = cut_bottom};
    const bool upright = is_upright(cut);
    const int32_t pixels = size * (upright ? p->font.width : p->font.height);
    const ui_rect room = p->plan.rooms[cut->room] =
        cutters[cut->side](&p->plan.rooms[cut->from], pixels);
    const int32_t direction = cut->side == AT_LEFT || cut->side == AT_TOP ? 1 : -1;
    const int32_t far_side = (upright ? room.x : room.y) + (direction > 0 ? 0 : pixels);
    const int32_t grip = p->font.width;
    const int32_t at = far_side + direction * pixels - grip / 2;
    const ui_rect edge =
        upright ? (ui_rect){at, room.y, grip, room.h} : (ui_rect){room.x, at, room.w, grip};
    p->plan.splitters[p->plan.splitter_count++] =
        (splitter){cut->room, edge, upright, far_side, direction, most};
}

/* Returns whether the cut's room has been made. */
static bool make_room(planner *p, const room_cut *cut) {
    const int32_t needed = need_of(p, cut, true);
    int32_t kept = need_of(p, cut, false);
    const ui_rect from = p->plan.rooms[cut->from];
    if (needed == 0 || cut->side == AS_TAB)
        return false;
    if (kept == 0) {
        p->plan.rooms[cut->room] = from;
        return true;
    }
    if (cut->spares_source && p->has_source)
        kept = MAX_OF(kept, SOURCE_COLUMNS);
    const int32_t whole = is_upright(cut) ? from.w / p->font.width : from.h / p->font.height;
    const int32_t least = MAX_OF(needed, cut->least);
    const int32_t wished = p->wishes->panels[cut->room].size;
    const int32_t most = whole - SMALLEST_ROOM;
    if (wished ? most < SMALLEST_ROOM : whole - least < kept)
        return false;
    split(p, cut,
          wished ? CLAMP(wished, SMALLEST_ROOM, most)
                 : CLAMP(whole * cut->percent / 100, least, whole - kept),
          most);
    return true;
}

floor_plan arrange(const arrangement *wishes, const debug_scene *scene, const ui_state *ui,
                   ui_rect area) {
    planner p = {cuts[arrangement_shape(ui)], wishes, ui->font, scene_has_source(scene),
                 .plan.rooms[PANEL_SOURCE] = area};
    for (panel_id id = 0; id < PANEL_COUNT; id++) {
        const debug_panel *panel = named_panels[id].panel;
        p.plan.room_of[id] = !panel->applies || panel->applies(scene) ? PANEL_SOURCE : PANEL_COUNT;
    }
    for (const room_cut *cut = p.cuts; cut->side != NO_MORE; cut++) {
        const bool is_made = make_room(&p, cut);
        for (panel_id id = 0; is_made && id < PANEL_COUNT; id++)
            if (p.plan.room_of[id] == cut->from && belongs_in(&p, id, cut->room))
                p.plan.room_of[id] = cut->room;
    }
    return p.plan;
}

int32_t splitter_size_at(const splitter *split, ui_font font, ui_point point) {
    const int32_t cell = split->is_upright ? font.width : font.height;
    const int32_t pixels =
        split->direction * ((split->is_upright ? point.x : point.y) - split->far_side);
    return CLAMP((pixels + cell / 2) / cell, SMALLEST_ROOM, split->most);
}
