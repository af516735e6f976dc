/* The registers of the 1802 and of CHIP-8. What changed since the last stop is amber; a click
 * starts a `set`, or shows the memory that a register points at. */
#include "frontend/ui/debug/offers.h"

enum { SPRITE_ROWS = 15, MOST_CALLS = 24, NAMES_AND_SPRITE_COLUMNS = 64 };

static ui_rect draw_value(const panel_frame *frame, ui_rect row, const char *name, int digits,
                          uint32_t value, uint32_t old, debug_request *asked) {
    ui_state *ui = frame->ui;
    const bool changed = value != old && !debugger_is_running(frame->scene->engine);
    ui_rect field = row;
    row = ui_text(ui, row, COLOUR_DIM, "%s ", name);
    row = ui_text(ui, row, changed ? COLOUR_AMBER : COLOUR_TEXT, "%0*X", digits, value);
    field.w -= row.w;
    if (ui_hovers(ui, field))
        PRINT_TO(asked->hint,
                 "%s is %u in decimal, and was %0*X at the previous stop. Click to change it", name,
                 value, digits, old);
    if (ui_take_click(ui, field)) {
        PRINT_TO(asked->suggestion, "set %s = ", name);
        asked->wish = digits == 4 ? WISH_MEMORY : WISH_NOTHING;
        asked->address = (uint16_t)value;
    }
    if (ui_take_right_click(ui, field)) {
        offer(frame, "Change it", NULL, suggesting("set %s = ", name));
        offer_watching(frame, name);
        if (name[0] == 'V')
            offer_byte(frame, name);
        if (digits == 4) {
            offer_watching(frame, path_format("[%s]", name).text);
            offer(frame, "Show the memory there", NULL,
                  (debug_request){WISH_MEMORY, .address = (uint16_t)value});
            offer(frame, "Show the code there", NULL,
                  (debug_request){WISH_CODE, .address = (uint16_t)value});
        }
    }
    cut_left(&row, ui->font.width);
    return row;
}

static ui_rect draw_badge(const ui_state *ui, ui_rect row, const char *letter, bool shown,
                          uint32_t colour) {
    const ui_rect badge = cut_left(&row, 3 * ui->font.width / 2);
    if (shown) {
        ui_fill(ui, inset(badge, 0, 1), colour);
        ui_text_centred(ui, badge, COLOUR_BACK, letter);
    }
    return row;
}

static debug_request draw_cpu(const panel_frame *frame) {
    const ui_state *ui = frame->ui;
    const cdp1802 *cpu = &frame->scene->machine->cpu;
    const cdp1802 *old = &frame->scene->before.cpu;
    const int32_t line = ui->font.height;
    debug_request asked = {0};
    ui_rect area = frame->area;
    ui_rect row = cut_top(&area, line + line / 4);
    const struct {
        const char *name;
        int digits;
        uint32_t value, old;
    } small[] = {{"D", 2, cpu->d, old->d}, {"DF", 1, cpu->df, old->df}, {"P", 1, cpu->p, old->p},
                 {"X", 1, cpu->x, old->x}, {"T", 2, cpu->t, old->t},    {"IE", 1, cpu->ie, old->ie},
                 {"Q", 1, cpu->q, old->q}};
    for (size_t i = 0; i < COUNT_OF(small); i++) {
        row = draw_value(frame, row, small[i].name, small[i].digits, small[i].value, small[i].old,
                         &asked);
        cut_left(&row, 3 * ui->font.width / 2);
    }
    for (int32_t n = 0; n < 16; n++) {
        row = (ui_rect){area.x + n / 8 * (area.w / 2 + ui->font.width), area.y + n % 8 * line,
                        area.w / 2, line};
        const char name[] = {'R', "0123456789ABCDEF"[n], '\0'};
        row = draw_value(frame, row, name, 4, cpu->r[n], old->r[n], &asked);
        row = draw_badge(ui, row, "P", cpu->p == n, COLOUR_GREEN);
        row = draw_badge(ui, row, "X", cpu->x == n, COLOUR_VIOLET);
        const char *own_name = frame->scene->register_names.r[n];
        row.w -= n / 8 * ui->font.width;
        if (own_name[0])
            ui_text(ui, row, COLOUR_GREEN, " %s", own_name);
        else if (frame->scene->place.in_chip8 || n < 3)
            ui_text(ui, row, COLOUR_DIM, " %s", chip8_role((uint32_t)n));
    }
    return asked;
}

/* The rows that the current instruction draws are bright. */
static void draw_sprite(const ui_state *ui, ui_rect area, const debug_scene *scene) {
    const vip *machine = scene->machine;
    const uint16_t word = chip8_word(machine, scene->place.chip8_pc);
    const int32_t drawn = word >> 12 == 0xD ? word & 15 : SPRITE_ROWS;
    ui_text_centred(ui, cut_bottom(&area, ui->font.height), COLOUR_DIM, "at I");
    const int32_t size = MAX_OF(MIN_OF(area.w / 8, area.h / SPRITE_ROWS), 1);
    area = centred(area, 8 * size, SPRITE_ROWS * size);
    ui_fill(ui, area, 0);
    for (int32_t dot = 0; dot < 8 * SPRITE_ROWS; dot++)
        if (vip_stored(machine, (uint16_t)(machine->cpu.r[CHIP8_R_I] + dot / 8)) << dot % 8 & 0x80)
            ui_fill(ui, (ui_rect){area.x + dot % 8 * size, area.y + dot / 8 * size, size, size},
                    dot / 8 < drawn ? COLOUR_TEXT : COLOUR_FAINT);
}

static void draw_calls(const ui_state *ui, ui_rect area, const debug_scene *scene) {
    uint16_t returns[MOST_CALLS];
    const size_t depth =
        chip8_call_stack(scene->machine, scene->place.chip8_stack, returns, MOST_CALLS);
    ui_rect row = ui_text(ui, area, COLOUR_DIM, depth ? "Called from" : "Not in a call");
    for (size_t i = 0; i < depth; i++)
        row = ui_text(ui, row, COLOUR_TEXT, " %03X", (uint16_t)(returns[i] - 2));
}

static debug_request draw_chip8(const panel_frame *frame) {
    const ui_state *ui = frame->ui;
    const debug_scene *scene = frame->scene;
    const vip *machine = scene->machine;
    const int32_t line = ui->font.height;
    debug_request asked = {0};
    ui_rect area = frame->area;
    if (!scene->place.in_chip8) {
        ui_text(ui, frame->heading, COLOUR_DIM, "not started yet");
        return asked;
    }
    /* Names need the sprite's width, so it gives way to them unless the panel is wide. */
    const bool has_names = scene->register_names.has_v;
    if (!has_names || area.w >= NAMES_AND_SPRITE_COLUMNS * ui->font.width)
        draw_sprite(ui, cut_right(&area, 8 * ui->font.width), scene);
    const ui_rect grid = cut_top(&area, 4 * line + line / 8);
    for (int32_t x = 0; x < 16; x++) {
        const ui_rect cell = {grid.x + x % 4 * (grid.w / 4), grid.y + x / 4 * line, grid.w / 4,
                              line};
        const char *own_name = scene->register_names.v[x];
        const ui_rect rest =
            draw_value(frame, cell, (const char[]){'V', "0123456789ABCDEF"[x], '\0'}, 2,
                       chip8_register(machine, (uint32_t)x), scene->before.v[x], &asked);
        ui_text(ui, (ui_rect){rest.x - ui->font.width / 2, rest.y, rest.w, rest.h}, COLOUR_GREEN,
                "%s", own_name);
        if (own_name[0] && ui_hovers(ui, cell))
            PRINT_TO(asked.tip, "%s", own_name);
    }
    ui_rect row = cut_top(&area, line + line / 8);
    const uint16_t *r = machine->cpu.r;
    const uint16_t *old = scene->before.cpu.r;
    draw_value(frame, cut_left(&row, grid.w / 4), "I", 4, r[CHIP8_R_I], old[CHIP8_R_I], &asked);
    draw_value(frame, cut_left(&row, grid.w / 4), "DT", 2, r[CHIP8_R_TIMERS] >> 8,
               old[CHIP8_R_TIMERS] >> 8, &asked);
    draw_value(frame, row, "ST", 2, r[CHIP8_R_TIMERS] & 0xFF, old[CHIP8_R_TIMERS] & 0xFF, &asked);
    draw_calls(ui, area, scene);
    return asked;
}

const debug_panel cpu_panel = {"CDP1802", {50, 11}, .draw = draw_cpu};
const debug_panel chip8_panel = {"V registers", {50, 8}, draw_chip8, .applies = scene_has_chip8};
