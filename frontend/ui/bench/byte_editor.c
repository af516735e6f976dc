/* The selected byte: how it was read, its likeliest values, and digits to set it with. */
#include "frontend/ui/bench/parts.h"
#include "vip/tape/damage.h"

static const char *const stories[] = {
    [TAPE_BYTE_GOOD] = "read clearly",      [TAPE_BYTE_REPAIRED] = "from another copy",
    [TAPE_BYTE_GUESSED] = "guessed by you", [TAPE_BYTE_EDITED] = "edited by you",
    [TAPE_BYTE_OVERRULED] = "not as read",  [TAPE_BYTE_PARITY] = "wrong parity",
    [TAPE_BYTE_DROPOUT] = "in a dropout",   [TAPE_BYTE_DISPUTED] = "the captures differ",
    [TAPE_BYTE_MISSING] = "not recorded"};

static ui_rect take_row(const ui_state *ui, ui_rect *area) {
    return inset(cut_top(area, 3 * ui->font.height / 2), 0, ui->font.height / 8);
}

static void draw_guesses(ui_state *ui, ui_rect *area, const bench_scene *scene,
                         bench_request *asked) {
    const tape_byte_state state = scene->program->bytes[scene->address].state;
    ui_rect rows[2] = {take_row(ui, area), take_row(ui, area)};
    if (state <= TAPE_BYTE_REPAIRED)
        return;
    const byte_guesses guesses = scene->detail
                                     ? guess_byte(scene->detail, scene->program, scene->address)
                                     : (byte_guesses){0};
    if (!scene->detail && !scene->bench->loader)
        part_button(ui, &rows[0], "Find its likeliest values", BENCH_SEE_BYTE,
                    "They come from the signal, so this zooms in on it", asked);
    else if (scene->detail && guesses.count == 0)
        ui_paragraph(ui, rows[0], COLOUR_DIM,
                     "Too little is left to guess from; add another capture.", true);
    for (size_t i = 0; i < guesses.count; i++) {
        char label[24];
        PRINT_TO(label, "%02X %3.0f%%", guesses.best[i].value, 100 * guesses.best[i].share);
        asked->value = asked->wish == BENCH_NOTHING ? guesses.best[i].value : asked->value;
        part_button(ui, &rows[2 * i / GUESSES_MOST], label, BENCH_GUESS,
                    "A likely value, and its share of the evidence. A click takes it, marked as a "
                    "guess (G takes the first)",
                    asked);
    }
}

static void draw_digits(ui_state *ui, ui_rect row, bench_request *asked) {
    const int32_t width = row.w / 16;
    for (uint8_t digit = 0; digit < 16; digit++) {
        const ui_rect cell = inset(cut_left(&row, width), 1, 0);
        ui_fill(ui, cell, ui_hovers(ui, cell) ? COLOUR_HOVER : COLOUR_RAISED);
        ui_text_centred(ui, cell, COLOUR_TEXT, (const char[]){HEX_DIGITS[digit], '\0'});
        if (ui_take_click(ui, cell))
            *asked = (bench_request){BENCH_DIGIT, .value = digit};
        if (ui_hovers(ui, cell))
            PRINT_TO(asked->hint,
                     "Two digits set the byte by hand. The tape's file is never changed");
    }
}

bench_request byte_editor_draw(ui_state *ui, ui_rect area, const bench_scene *scene) {
    const tape_byte *byte = &scene->program->bytes[scene->address];
    bench_request asked = {0};
    char title[16];
    PRINT_TO(title, "Byte %04X", scene->address);
    ui_rect heading = frame_draw(ui, &area, title);
    if (tape_state_is_altered(byte->state)) {
        ui_rect button = inset(cut_right(&heading, 8 * ui->font.width), 0, 1);
        part_button(ui, &button, "Revert", BENCH_REVERT,
                    "Goes back to the byte as it was read (Delete)", &asked);
    }
    if (scene->first_digit >= 0)
        ui_text(ui, heading, COLOUR_AMBER, "%X_ one more digit", (unsigned)scene->first_digit);
    else
        ui_text(ui, ui_text(ui, heading, COLOUR_TEXT, "%02X ", byte->value),
                colour_of_state(byte->state), "%s", stories[byte->state]);
    draw_guesses(ui, &area, scene, &asked);
    draw_digits(ui, take_row(ui, &area), &asked);
    return asked;
}
