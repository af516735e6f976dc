#include "frontend/ui/debug/arrangement.h"

const placed_panel placed_panels[] = {
    {&toolbar_panel, AT_TOOLBAR},
    {&beam_panel, AT_PICTURE},
    {&cpu_panel, AT_CPU},
    {&chip8_panel, AT_CHIP8},
    {&board_panel, AT_BOARD},
    {&chip8_listing_panel, AT_CHIP8_CODE},
    {&cpu_listing_panel, AT_CPU_CODE},
    {&pins_panel, AT_PINS},
    {&cycles_panel, AT_CYCLES},
    {&budget_panel, AT_BUDGET},
    {&memory_panel, AT_MEMORY},
    {&console_panel, AT_CONSOLE},
};
const size_t placed_panel_count = COUNT_OF(placed_panels);

/* In columns and rows of text. */
enum { WIDE_COLUMNS = 160, WIDE_ROWS = 45, TALL_COLUMNS = 106, TALL_ROWS = 80 };
enum { LEFT_COLUMNS = 50, MAP_COLUMNS = 28, MEMORY_COLUMNS = 56, TWO_LISTINGS_COLUMNS = 72 };
enum { BOARD_ROWS = 7, CHIP8_ROWS = 8 };

const ui_point USUAL_WIDE_SIZE = {8 * WIDE_COLUMNS, 16 * WIDE_ROWS};
const ui_point USUAL_TALL_SIZE = {8 * TALL_COLUMNS, 16 * TALL_ROWS};

static void arrange_left_column(ui_font font, ui_rect area, ui_rect rooms[AT_COUNT]) {
    const int32_t line = font.height;
    rooms[AT_PICTURE] = cut_top(&area, 13 * line + 3 * line / 4);
    rooms[AT_CPU] = cut_top(&area, 11 * line + line / 4);
    const bool both_fit = area.h >= (BOARD_ROWS + CHIP8_ROWS) * line;
    rooms[AT_BOARD] = both_fit ? cut_bottom(&area, BOARD_ROWS * line) : area;
    rooms[AT_CHIP8] = area;
}

static void arrange_listings(ui_font font, ui_rect area, ui_rect rooms[AT_COUNT]) {
    rooms[AT_CHIP8_CODE] = area.w >= TWO_LISTINGS_COLUMNS * font.width
                               ? cut_left(&area, area.w * 54 / 100)
                               : cut_top(&area, area.h / 2);
    rooms[AT_CPU_CODE] = area;
}

static void arrange_wide(ui_font font, ui_rect area, ui_rect rooms[AT_COUNT]) {
    const int32_t line = font.height;
    arrange_left_column(font, cut_left(&area, LEFT_COLUMNS * font.width), rooms);
    rooms[AT_CONSOLE] = cut_bottom(&area, MAX_OF(area.h / 4, 9 * line + 3 * line / 4));
    rooms[AT_MEMORY] = cut_left(&rooms[AT_CONSOLE], MEMORY_COLUMNS * font.width);
    rooms[AT_EXPLANATION] = cut_bottom(&area, 3 * line / 2);
    rooms[AT_BUDGET] = cut_right(&rooms[AT_EXPLANATION], MAP_COLUMNS * font.width);
    rooms[AT_CYCLES] = cut_right(&area, MAP_COLUMNS * font.width);
    rooms[AT_PINS] = cut_bottom(&area, 12 * line + line / 4);
    arrange_listings(font, area, rooms);
}

static void arrange_tall(ui_font font, ui_rect area, ui_rect rooms[AT_COUNT]) {
    const int32_t line = font.height;
    ui_rect top = cut_top(&area, 42 * line);
    arrange_left_column(font, cut_left(&top, LEFT_COLUMNS * font.width), rooms);
    arrange_listings(font, top, rooms);
    rooms[AT_EXPLANATION] = cut_top(&area, 3 * line / 2);
    rooms[AT_CYCLES] = cut_right(&area, MAP_COLUMNS * font.width);
    rooms[AT_BUDGET] = cut_bottom(&rooms[AT_CYCLES], 3 * line / 2);
    rooms[AT_PINS] = cut_top(&area, 12 * line + line / 4);
    rooms[AT_MEMORY] = cut_top(&area, area.h / 2);
    rooms[AT_CONSOLE] = area;
}

/* Whichever layout allows the larger text is used. */
static bool is_tall(ui_rect bounds) {
    return MIN_OF(bounds.w / TALL_COLUMNS, bounds.h / TALL_ROWS / 2) >
           MIN_OF(bounds.w / WIDE_COLUMNS, bounds.h / WIDE_ROWS / 2);
}

void arrangement_fit_font(ui_state *ui) {
    const bool tall = is_tall(ui->bounds);
    ui_fit_font(ui, ui->bounds.w / (tall ? TALL_COLUMNS : WIDE_COLUMNS),
                ui->bounds.h / (tall ? TALL_ROWS : WIDE_ROWS));
}

void arrange(const ui_state *ui, ui_rect area, ui_rect rooms[AT_COUNT]) {
    const int32_t toolbar_rows = area.w < WIDE_COLUMNS * ui->font.width ? 2 : 1;
    rooms[AT_TOOLBAR] = cut_top(&area, toolbar_rows * (7 * ui->font.height / 4));
    if (is_tall(ui->bounds))
        arrange_tall(ui->font, area, rooms);
    else
        arrange_wide(ui->font, area, rooms);
}
