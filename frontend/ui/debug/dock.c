#include "frontend/ui/debug/dock.h"

#include <stdlib.h>

#include "frontend/ui/widgets/tabs.h"

typedef struct {
    panel_dock *dock;
    arrangement *wishes;
    floor_plan plan;
    ui_state *ui;
    dock_result result;
} drawing;

/* The panels that share a room. */
typedef struct {
    panel_id members[PANEL_COUNT];
    const char *titles[PANEL_COUNT];
    size_t count, front;
} panel_stack;

void dock_create(panel_dock *dock) {
    for (panel_id id = 0; id < PANEL_COUNT; id++)
        dock->states[id] = allocate(1, MAX_OF(named_panels[id].panel->state_size, 1));
}

void dock_free(panel_dock *dock) {
    for (panel_id id = 0; id < PANEL_COUNT; id++)
        free(dock->states[id]);
}

/* Until the user chooses, the console is in front: it has the answers. */
static uint64_t rank_of(const drawing *d, panel_id id) {
    return 4 * d->dock->raised[id] + (d->wishes->panels[id].is_in_front ? 2U : id == PANEL_CONSOLE);
}

static panel_stack stack_in(const drawing *d, panel_id room) {
    panel_stack stack = {0};
    for (panel_id id = 0; id < PANEL_COUNT; id++) {
        if (d->plan.room_of[id] != room)
            continue;
        stack.members[stack.count] = id;
        stack.titles[stack.count] = named_panels[id].panel->title;
        if (rank_of(d, id) > rank_of(d, stack.members[stack.front]))
            stack.front = stack.count;
        stack.count++;
    }
    return stack;
}

static void take_tab(drawing *d, const panel_stack *stack, size_t chosen) {
    const panel_id id = stack->members[chosen];
    for (size_t i = 0; chosen != stack->front && i < stack->count; i++)
        d->wishes->panels[stack->members[i]].is_in_front = i == chosen;
    d->result.is_rearranged |= chosen != stack->front;
    d->result.clicked = d->dock->held = id;
    d->dock->grip = HOLDING_TAB;
    dock_raise(d->dock, id);
}

static void offer_arranging(const panel_frame *frame) {
    offer(frame, "Larger text", "Ctrl+=", (debug_request){.wish = WISH_LARGER_TEXT});
    offer(frame, "Smaller text", "Ctrl+-", (debug_request){.wish = WISH_SMALLER_TEXT});
    offer(frame, "Put all panels back", NULL, (debug_request){.wish = WISH_USUAL_ARRANGEMENT});
}

static void draw_room(drawing *d, panel_frame frame, const panel_stack *stack) {
    ui_state *ui = d->ui;
    const panel_id id = stack->members[stack->front];
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    const ui_rect room = frame.area;
    const ui_rect ground = inset(room, gap, gap);
    ui_clip(ui, room);
    if (ui->clicked && ui_hovers(ui, room))
        d->result.clicked = id;
    d->result.shows[id] = true;
    frame.state = d->dock->states[id];
    frame.focused = d->dock->focus == id;
    ui_fill(ui, ground, COLOUR_PANEL);
    if (frame.focused)
        ui_outline(ui, ground, COLOUR_SELECTED);
    frame.area = inset(ground, ui->font.width - gap, gap);
    for (size_t first = 0, count = 0; first < stack->count; first += count) {
        frame.heading = cut_top(&frame.area, ui->font.height + gap);
        count = tabs_that_fit(ui, frame.heading.w, stack->titles + first, stack->count - first);
        const size_t chosen =
            tabs_draw(ui, &frame.heading, stack->titles + first, count, stack->front - first);
        if (chosen < count)
            take_tab(d, stack, first + chosen);
    }
    const debug_request asked = named_panels[id].panel->draw(&frame);
    if (ui_hovers(ui, room))
        d->result.asked = asked;
    if (ui_take_right_click(ui, room))
        offer_arranging(&frame);
}

static void move_splitters(drawing *d) {
    panel_dock *dock = d->dock;
    for (size_t i = 0; i < d->plan.splitter_count; i++) {
        const splitter *split = &d->plan.splitters[i];
        if (ui_take_click(d->ui, split->edge)) {
            dock->grip = HOLDING_SPLITTER;
            dock->held = split->room;
        } else if (dock->grip == HOLDING_SPLITTER && dock->held == split->room && d->ui->moved) {
            d->wishes->panels[split->room].size =
                splitter_size_at(split, d->ui->font, d->ui->mouse);
        }
    }
}

static void mark_splitter(drawing *d) {
    const panel_dock *dock = d->dock;
    const int32_t thin = d->ui->font.width * 3 / 8;
    for (size_t i = 0; i < d->plan.splitter_count; i++) {
        const splitter *split = &d->plan.splitters[i];
        if (dock->grip == HOLDING_SPLITTER ? dock->held != split->room
                                           : d->ui->mouse_down || !ui_hovers(d->ui, split->edge))
            continue;
        ui_fill(d->ui,
                inset(split->edge, split->is_upright ? thin : 0, split->is_upright ? 0 : thin),
                COLOUR_ACCENT);
        PRINT_TO(d->result.asked.hint,
                 "Drag to resize. A title can be dragged to another panel, as a tab");
        return;
    }
}

static void carry_tab(drawing *d) {
    const panel_id id = d->dock->held;
    for (panel_id other = 0; other < PANEL_COUNT; other++) {
        const panel_id room = d->plan.room_of[other];
        if (room == PANEL_COUNT || room == d->plan.room_of[id] ||
            !ui_hovers(d->ui, d->plan.rooms[room]))
            continue;
        if (d->ui->mouse_down) {
            ui_tint(d->ui, d->plan.rooms[room], COLOUR_ACCENT, 50);
            ui_tip(d->ui, named_panels[id].panel->title);
        } else {
            d->wishes->panels[id].is_moved = room != id;
            d->wishes->panels[id].moved_to = room;
            d->result.is_rearranged = true;
        }
        return;
    }
}

dock_result dock_draw(panel_dock *dock, const debug_scene *scene, context_menu *menu, ui_state *ui,
                      ui_rect area) {
    dock->shape = arrangement_shape(ui);
    drawing d = {dock, &dock->arrangements[dock->shape], .ui = ui, .result.clicked = PANEL_COUNT};
    d.plan = arrange(d.wishes, scene, ui, area);
    move_splitters(&d);
    d.plan = arrange(d.wishes, scene, ui, area);
    for (panel_id room = 0; room < PANEL_COUNT; room++) {
        const panel_stack stack = stack_in(&d, room);
        if (stack.count > 0)
            draw_room(
                &d,
                (panel_frame){.scene = scene, .ui = ui, .menu = menu, .area = d.plan.rooms[room]},
                &stack);
    }
    ui_clip(ui, ui->bounds);
    mark_splitter(&d);
    if (dock->grip == HOLDING_TAB)
        carry_tab(&d);
    if (!ui->mouse_down) {
        d.result.is_rearranged |= dock->grip == HOLDING_SPLITTER;
        dock->grip = HOLDING_NOTHING;
    }
    return d.result;
}
