/* The overlay that shows which key does what. */
#include "frontend/ui/panels/panels.h"
#include "frontend/ui/widgets/table.h"

enum { WIDTH = 84, KEYPAD_WIDTH = 36, KEY_NAME_WIDTH = 13, LEAST_ROWS = 16 };
enum { MARGIN_ROWS = 6 }; /* with those of the menu bar and the status line */

static bool draw_for_fingers(ui_state *ui) {
    static const char text[] =
        "A tap is a click, and a long tap offers more. A stroke up or down scrolls, and one across "
        "drags. "
        "Several fingers can be on the keypad at once; the keys that the program tests are green. "
        "Every action is in a menu at the top. "
        "In the debugger, a tap beside a line sets a breakpoint, the Beam tab has the picture, and "
        "the keypad comes while the program runs. Debug leaves it again.";
    const int32_t cell = ui->font.width;
    const ui_rect room = {.w = MIN_OF(ui->bounds.w - 6 * cell, 60 * cell)};
    const ui_rect box =
        ui_overlay(ui, room.w + 4 * cell, ui_paragraph(ui, room, 0, text, false) + 4 * cell);
    ui_paragraph(ui, inset(box, 2 * cell, 2 * cell), COLOUR_TEXT, text, true);
    return ui_take_click(ui, ui->bounds);
}

bool help_draw(ui_state *ui, keyboard_map keyboard, const help_page *page) {
    if (ui->is_touched)
        return draw_for_fingers(ui);
    int32_t count = 0;
    int32_t named = 0;
    for (; page->keys[count].key_name; count++)
        named += WITH_HOST_KEYS(ui, page->keys[count].key_name)[0] != '\0';
    const int32_t rows = MAX_OF(named, LEAST_ROWS);
    const ui_font usual = ui->font;
    if ((rows + MARGIN_ROWS) * usual.height > ui->bounds.h)
        ui_fit_font(ui, usual.width, ui->bounds.h / (rows + MARGIN_ROWS));
    const int32_t line = ui->font.height;
    const int32_t cell = ui->font.width;
    ui_rect box = inset(ui_overlay(ui, WIDTH * cell, (rows + 2) * line), 2 * cell, line);
    ui_rect left = inset(cut_left(&box, KEYPAD_WIDTH * cell), cell, 0);
    ui_text(ui, cut_top(&left, 3 * line / 2), COLOUR_ACCENT, "VIP keypad, and your keys");
    keypad_draw(ui, cut_top(&left, 11 * line), keyboard, (keypad_marks){0});
    cut_top(&left, line / 2);
    ui_paragraph(ui, left, COLOUR_DIM, page->remark, true);
    cut_left(&box, 2 * cell);
    ui_table table = {box, {KEY_NAME_WIDTH, TABLE_REST}};
    for (int32_t i = 0; i < count; i++) {
        const ui_phrase key = reword(ui->key_wording, page->keys[i].key_name);
        if (key.text[0])
            table_row(
                &table, ui,
                (table_cell[]){{key.text, COLOUR_ACCENT}, {page->keys[i].label, COLOUR_TEXT}});
    }
    ui->font = usual;
    return ui_take_click(ui, ui->bounds);
}

help_page help_for_player(bool has_second_keypad) {
    size_t count = 0;
    help_page page = {.remark = has_second_keypad
                                    ? "The second keypad lies on 7890, UIOP, JKL; and M,./"
                                    : "Drop a program or a tape on the window to run it."};
    for (const action_row *row = action_rows; row < action_rows + ACTION_COUNT; row++)
        if (row->key_name)
            page.keys[count++] = (help_key){row->key_name, row->label};
    page.keys[count] = (help_key){"Alt+letter", "That menu of the bar"};
    return page;
}

const help_page help_for_debugger = {
    "These are the keypad while the machine runs. While it is stopped, typing goes to the console. "
    "A right click offers more, and a click on the picture goes to the code that drew it.",
    {{"F5", "Run, or stop"},
     {"Shift+F5", "Run backwards"},
     {"F10", "Step over"},
     {"F11", "Step into"},
     {"Shift+F11", "Step out"},
     {"Shift+F10", "Step back"},
     {"Shift+F2", "Go to the first instruction"},
     {"F8", "One cycle; with Shift, back"},
     {"F6", "One scan line"},
     {"F7", "One frame; with Shift, back"},
     {"F9", "Breakpoint at the cursor"},
     {"Enter", "In source, run to the cursor"},
     {"Home", "Cursor to the running line"},
     {"Ctrl+F", "Find in the source"},
     {"Ctrl+D", "Source or disassembly"},
     {"Tab", "Next panel"},
     {"Ctrl+C", "Copy from the console"},
     {"Ctrl+V", "Paste into it"},
     {"Ctrl+=", "Larger text"},
     {"Ctrl+-", "Smaller text"},
     {"F12", "Close the debugger"},
     {"Esc", "Menu"},
     {"Alt+letter", "That menu of the bar"}}};

const help_page help_for_bench = {"The machine waits while the bench is open. A tape that is "
                                  "dropped here mends the one that is on it.",
                                  {{"Enter", "Run; with Shift, debug"},
                                   {"Tab", "Next program"},
                                   {"W", "Save it; with Shift, the side"},
                                   {"N", "Next damage; with Shift, back"},
                                   {"M", "Mend from another capture"},
                                   {"Arrows", "Select a byte"},
                                   {"0-9, A-F", "Set it"},
                                   {"G", "Take its likeliest value"},
                                   {"Delete", "Put it back as it was read"},
                                   {"Ctrl+Z", "Undo"},
                                   {"Ctrl+Y", "Redo"},
                                   {"+ and -", "Zoom"},
                                   {"S, P, Z", "See the side, program or byte"},
                                   {"Ctrl+T", "Close the bench"},
                                   {"Esc", "Cancel a scan, or the menu"}}};

const help_page help_for_timing = {"The machine waits while the timings are open. A case is "
                                   "stepped through on a spare machine, so "
                                   "your program stays as it is.",
                                   {{"Letters", "Filter the instructions"},
                                    {"Up, Down", "Choose a row"},
                                    {"Tab", "Cases, operands, 1802 steps"},
                                    {"0-9, A-F", "Set an operand; # for decimal"},
                                    {"Up, Down", "There, one more or less"},
                                    {"Enter", "Step through the case"},
                                    {"Ctrl+K", "Come back; close the timings"},
                                    {"Esc", "Clear the filter, or the menu"}}};
