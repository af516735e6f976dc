#include "vip/timing/family_names.h"

#include <string.h>

#include "cdp1802/expression.h"

static const family_name LONG = {"C0-CF", "long branches and skips"},
                         SHORT = {"00-FF", "all opcodes but C0-CF"};

static const struct {
    family_name family;
    const char *opcodes; /* or NULL, if its name is its one opcode */
} families[] = {
    {{"fetch", "fetch and decode"}, NULL},
    {{"00CN", "scroll down"}, NULL},
    {{"00E0", "clear the screen"}, NULL},
    {{"00EE", "return"}, NULL},
    {{"00FB", "scroll right"}, NULL},
    {{"00FC", "scroll left"}, NULL},
    {{"00FD", "exit"}, NULL},
    {{"00FE", "low resolution"}, NULL},
    {{"00FF", "high resolution"}, NULL},
    {{"02A0", "step the background"}, NULL},
    {{"0NNN", "call 1802 code"}, NULL},
    {{"1NNN", "jump"}, NULL},
    {{"2NNN", "call"}, NULL},
    {{"3XNN", "skip if VX is NN"}, NULL},
    {{"4XNN", "skip unless VX is NN"}, NULL},
    {{"5XY0", "skip if VX is VY"}, NULL},
    {{"5XY1", "add in octal"}, NULL},
    {{"6XNN", "set VX"}, NULL},
    {{"7XNN", "add to VX"}, NULL},
    {{"8XY0", "copy VY to VX"}, NULL},
    {{"8XYN", "logic and arithmetic"}, "8XY1 8XY2 8XY3 8XY4 8XY5 8XY6 8XY7 8XYE"},
    {{"8XY8...", "undefined"}, "8XY8 8XY9 8XYA 8XYB 8XYC 8XYD 8XYF"},
    {{"9XY0", "skip unless VX is VY"}, NULL},
    {{"ANNN", "set I"}, NULL},
    {{"BNNN", "jump, plus V0"}, NULL},
    {{"BXY0", "colour zones"}, NULL},
    {{"BXYN", "colour rows"}, NULL},
    {{"CXNN", "random number"}, NULL},
    {{"DXY0", "draw 16 by 16"}, NULL},
    {{"DXYN", "draw a sprite"}, NULL},
    {{"EX9E", "skip if a key is down"}, NULL},
    {{"EXA1", "skip if a key is up"}, NULL},
    {{"EXF2", "skip if down on pad 2"}, NULL},
    {{"EXF5", "skip if up on pad 2"}, NULL},
    {{"FX07", "read the delay timer"}, NULL},
    {{"FX0A", "wait for a key"}, NULL},
    {{"FX15", "set the delay timer"}, NULL},
    {{"FX18", "set the sound timer"}, NULL},
    {{"FX1E", "add to I"}, NULL},
    {{"FX29", "point I at a digit"}, NULL},
    {{"FX30", "point I at a big digit"}, NULL},
    {{"FX33", "store decimal digits"}, NULL},
    {{"FX55", "store registers"}, NULL},
    {{"FX65", "load registers"}, NULL},
    {{"FX75", "store flags"}, NULL},
    {{"FX85", "load flags"}, NULL},
    {{"FXF8", "output"}, NULL},
    {{"FXFB", "input"}, NULL},
    {{"frame", "a whole frame"}, NULL},
    {{"dma", "the picture's DMA"}, NULL},
    {{"interrupt", "the handler, with DMA"}, NULL},
    {{"program", "what is left of a frame"}, NULL},
    {{"start-up", "reset to the program"}, NULL},
};

static bool is_member(const char *opcode, const char *opcodes) {
    char member[16];
    while (next_list_item(&opcodes, member, sizeof member))
        if (strcmp(member, opcode) == 0)
            return true;
    return false;
}

family_name family_of(const measurement *m) {
    if (m->set == SET_1802 && m->finished)
        return m->opcode[0] == 'C' ? LONG : SHORT;
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (is_member(m->opcode,
                      families[i].opcodes ? families[i].opcodes : families[i].family.name))
            return families[i].family;
    return (family_name){"unknown", "no such opcode"};
}

bool family_is_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(families); i++)
        if (names_equal(name, families[i].family.name))
            return true;
    return names_equal(name, LONG.name) || names_equal(name, SHORT.name);
}
