#include "frontend/ui/debug/view.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/ui/widgets/tabs.h"

enum { MOST_TABS = 8 };

static size_t index_of(const debug_panel *panel) {
    size_t index = 0;
    while (placed_panels[index].panel != panel)
        index++;
    return index;
}

static void *state_of(const debug_view *view, const debug_panel *panel) {
    return view->slots[index_of(panel)].state;
}

static const debug_panel *listing_at(bool chip8_level) {
    return chip8_level ? &chip8_listing_panel : &cpu_listing_panel;
}

static bool can_have_focus(const debug_view *view, const debug_panel *panel) {
    return panel->take && (panel != &chip8_listing_panel || view->scene.place.view.recognised);
}

/* The stepping keys follow whichever listing last had the focus. */
static void set_focus(debug_view *view, const debug_panel *panel) {
    if (!can_have_focus(view, panel))
        return;
    view->focus = index_of(panel);
    view->slots[view->focus].raised = ++view->raisings;
    if (panel == listing_at(!view->scene.chip8_level))
        view->scene.chip8_level = !view->scene.chip8_level;
}

static void move_focus(debug_view *view, bool backwards) {
    size_t next = view->focus;
    do
        next = (next + (backwards ? placed_panel_count - 1 : 1)) % placed_panel_count;
    while (!can_have_focus(view, placed_panels[next].panel));
    set_focus(view, placed_panels[next].panel);
}

void view_say(debug_view *view, debug_channel channel, const char *line) {
    static const uint32_t colours[] = {
        [DEBUG_OUTPUT] = COLOUR_TEXT, [DEBUG_STATUS] = COLOUR_DIM, [DEBUG_WARNING] = COLOUR_AMBER};
    /* The listings show the instructions that a stop reports on its indented lines. */
    if (channel != DEBUG_STATUS || line[0] != ' ')
        console_print(state_of(view, &console_panel), colours[channel], line);
    if (view->awaits_dump && strcspn(line, " ") == 4)
        memory_show(state_of(view, &memory_panel), (uint16_t)strtoul(line, NULL, 16));
    view->awaits_dump = false;
}

static void give_command(debug_view *view, const char *command) {
    /* `mem` also moves the memory panel, which is how the keyboard gets there. */
    command += strspn(command, " \t");
    view->awaits_dump = !strncmp(command, "mem ", 4) || !strncmp(command, "x ", 2);
    vip_error error;
    if (!debugger_command(view->engine, command, &error))
        console_print(state_of(view, &console_panel), COLOUR_RED, error.text);
    view->awaits_dump = false;
}

static void obey(debug_view *view, const debug_request *asked) {
    if (asked->stops)
        debugger_stop(view->engine, NULL);
    if (asked->command[0])
        give_command(view, asked->command);
    if (asked->changes_level)
        set_focus(view, listing_at(!view->scene.chip8_level));
    if (asked->shows_memory)
        memory_show(state_of(view, &memory_panel), asked->address);
    if (asked->suggestion[0]) {
        console_suggest(state_of(view, &console_panel), asked->suggestion);
        set_focus(view, &console_panel);
    }
}

static void refresh(debug_view *view) {
    debug_scene *scene = &view->scene;
    debugger *d = view->engine;
    const vip *machine = scene->machine;
    const uint64_t now = machine->clock;
    if (view->seen_clock == now && view->seen_changes == d->changes)
        return;
    view->seen_clock = now;
    view->seen_changes = d->changes;
    scene->stamp++;
    scene->place = past_place(d->timeline);
    scene->chip8_level &= scene->place.view.recognised;
    if (!debugger_is_running(d)) {
        scene->before = scene->now;
        scene->now = (register_values){.cpu = machine->cpu, .clock = now};
        for (uint32_t x = 0; x < 16; x++)
            scene->now.v[x] = chip8_register(machine, x);
    }
    recent_record(d->timeline, now - MIN_OF(now, 2 * CDP1861_FRAME_CYCLES),
                  now + CDP1861_FRAME_CYCLES - machine->video.beam, &scene->records);
    scene->past_records = scene->records.count;
    while (scene->past_records > 0 && scene->records.items[scene->past_records - 1].clock >= now)
        scene->past_records--;
}

void view_open(debug_view *view, debugger *engine) {
    view->scene.engine = view->engine = engine;
    view->scene.machine = debugger_machine(engine);
    if (!view->slots) {
        view->slots = allocate(placed_panel_count, sizeof *view->slots);
        for (size_t i = 0; i < placed_panel_count; i++)
            view->slots[i].state = allocate(1, MAX_OF(placed_panels[i].panel->state_size, 1));
        view_say(view, DEBUG_STATUS, "Type a command, or 'help'. Tab moves the focus.");
        memory_show(state_of(view, &memory_panel), chip8_recognise(view->scene.machine).program);
    }
    view->open = true;
    view->seen_changes = UINT64_MAX;
    if (debugger_is_running(engine))
        debugger_stop(engine, NULL);
    refresh(view);
    set_focus(view, listing_at(view->scene.place.view.recognised));
}

void view_close(debug_view *view) {
    view->open = false;
    give_command(view, "continue");
}

void view_free(debug_view *view) {
    for (size_t i = 0; view->slots && i < placed_panel_count; i++)
        free(view->slots[i].state);
    free(view->slots);
    free(view->scene.records.items);
}

static void give_event(debug_view *view, const debug_panel *panel, const ui_event *event) {
    refresh(view);
    const debug_request asked = panel->take(state_of(view, panel), &view->scene, event);
    obey(view, &asked);
}

bool view_key(debug_view *view, const ui_event *event) {
    const ui_key key = event->key;
    const debug_panel *focus = placed_panels[view->focus].panel;
    const bool running = debugger_is_running(view->engine);
    const bool is_typing =
        focus == &console_panel && console_is_typing(state_of(view, &console_panel));
    debug_request asked = {0};
    if (toolbar_key(&view->scene, key, &asked))
        obey(view, &asked);
    else if (key.code == KEY_F(9))
        give_event(view, listing_at(view->scene.chip8_level), event);
    else if (running && key.code == 'c' && key.modifier == WITH_CTRL)
        debugger_stop(view->engine, "interrupted");
    else if (running || key.modifier || (key.code >= KEY_F(1) && key.code <= KEY_F(12)) ||
             (key.code == KEY_ESCAPE && !is_typing))
        return false; /* while the machine runs, the keyboard is its keypad */
    else if (key.code != KEY_TAB || (is_typing && !key.repeated))
        give_event(view, focus, event);
    else if (!key.repeated)
        move_focus(view, key.shifted);
    return true;
}

bool view_text(debug_view *view, const ui_event *event) {
    if (debugger_is_running(view->engine))
        return false;
    const char *wanted = placed_panels[view->focus].panel->typed;
    if (!wanted || strspn(event->text, wanted) == 0)
        set_focus(view, &console_panel);
    give_event(view, placed_panels[view->focus].panel, event);
    return true;
}

/* The panels that share a room. */
typedef struct {
    size_t members[MOST_TABS];
    const char *titles[MOST_TABS];
    size_t count, front;
} panel_stack;

static panel_stack stack_in(const debug_view *view, const ui_rect *rooms, ui_rect room) {
    panel_stack stack = {0};
    for (size_t i = 0; i < placed_panel_count && stack.count < MOST_TABS; i++) {
        const debug_panel *panel = placed_panels[i].panel;
        if (memcmp(&rooms[placed_panels[i].place], &room, sizeof room) != 0)
            continue;
        stack.members[stack.count] = i;
        stack.titles[stack.count] = panel->title_in ? panel->title_in(&view->scene) : panel->title;
        if (view->slots[i].raised > view->slots[stack.members[stack.front]].raised)
            stack.front = stack.count;
        stack.count++;
    }
    return stack;
}

/* Draws the ground and the titles, and leaves the frame with the room that is inside them. */
static void draw_frame(debug_view *view, const panel_stack *stack, panel_frame *frame) {
    ui_state *ui = frame->ui;
    const int32_t gap = MAX_OF(ui->font.width / 4, 1);
    const ui_rect ground = inset(frame->area, gap, gap);
    ui_fill(ui, ground, COLOUR_PANEL);
    if (frame->focused)
        ui_outline(ui, ground, COLOUR_SELECTED);
    frame->area = inset(ground, ui->font.width - gap, gap);
    frame->heading = cut_top(&frame->area, ui->font.height + gap);
    const size_t chosen = tabs_draw(ui, &frame->heading, stack->titles, stack->count, stack->front);
    if (chosen != stack->front) {
        view->slots[stack->members[chosen]].raised = ++view->raisings;
        set_focus(view, placed_panels[stack->members[chosen]].panel);
    }
}

static debug_request draw_stack(debug_view *view, ui_state *ui, const panel_stack *stack,
                                ui_rect room) {
    const size_t index = stack->members[stack->front];
    const debug_panel *panel = placed_panels[index].panel;
    ui_clip(ui, room);
    if (ui->clicked && ui_hovers(ui, room))
        set_focus(view, panel);
    panel_frame frame = {view->slots[index].state, &view->scene, ui, .area = room,
                         .focused = view->focus == index};
    if (panel->title)
        draw_frame(view, stack, &frame);
    return panel->draw(&frame);
}

static void explain(const debug_scene *scene, const ui_state *ui, ui_rect area, const char *hint) {
    const symbol *routine = names_routine(&scene->engine->names, scene->machine, scene->place.pc);
    const ui_rect row = centred(area, area.w - 2 * ui->font.width, ui->font.height);
    if (hint[0])
        ui_text(ui, row, COLOUR_AMBER, "%s", hint);
    else if (routine)
        ui_text(ui, ui_text(ui, row, COLOUR_GREEN, "%s  ", routine->name), COLOUR_TEXT, "%s",
                routine->note);
}

void view_draw(debug_view *view, ui_state *ui, ui_rect area, const picture_view *picture,
               keyboard_map keyboard) {
    refresh(view);
    view->scene.picture = picture;
    view->scene.keyboard = keyboard;
    ui_rect rooms[AT_COUNT];
    arrange(ui, area, rooms);
    debug_request pointed = {0}; /* by the panel under the mouse */
    for (size_t i = 0; i < placed_panel_count; i++) {
        const ui_rect room = rooms[placed_panels[i].place];
        const panel_stack stack = stack_in(view, rooms, room);
        if (stack.members[0] != i || room.w == 0 || room.h == 0)
            continue;
        const debug_request asked = draw_stack(view, ui, &stack, room);
        if (ui_hovers(ui, room))
            pointed = asked;
    }
    ui_clip(ui, ui->bounds);
    explain(&view->scene, ui, rooms[AT_EXPLANATION], pointed.hint);
    obey(view, &pointed);
}
