/* The commands that show things. */
#include <inttypes.h>
#include <stdlib.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/recent.h"
#include "vip/debug/values.h"

enum { MOST_FOUND = 64, MOST_DEPTH = 64, MOST_VCD_CYCLES = 10 * VIP_CYCLES_PER_SECOND };

#define SHOW(...) debugger_say(call->d, DEBUG_OUTPUT, __VA_ARGS__)

static bool print(command_call *call) {
    int64_t value = 0;
    if (!args_value(call, &value, INT64_MAX, "an expression") || !args_end(call))
        return false;
    char text[64];
    value_write(value, text, sizeof text);
    SHOW("%s", text);
    return true;
}

static bool display(command_call *call) {
    debugger *d = call->d;
    if (!args_have_more(call)) {
        if (d->displays.all.count == 0)
            SHOW("no values are displayed");
        debugger_say_displays(d, DEBUG_OUTPUT, 0);
        return true;
    }
    char text[DISPLAY_MAX_TEXT];
    if (!args_expression(call, text, sizeof text, "an expression") || !args_end(call))
        return false;
    if (!displays_add(&d->displays, text))
        return vip_fail(call->error, "there can be at most %d displays", DISPLAYS_MAX);
    debugger_say_displays(d, DEBUG_OUTPUT, d->displays.all.count - 1);
    return true;
}

static bool undisplay(command_call *call) {
    display_list *displays = &call->d->displays;
    uint64_t number = 0;
    bool all = false;
    if (!args_one_or_all(call, &number, &all))
        return false;
    const size_t before = displays->all.count;
    for (size_t i = before; i-- > 0;)
        if (all || displays->all.items[i].number == number)
            displays_remove(displays, &displays->all.items[i]);
    return all || displays->all.count < before ||
           vip_fail(call->error, "there is no display %" PRIu64 "; 'display' lists them", number);
}

static bool show_registers(command_call *call) {
    const vip *machine = debugger_machine(call->d);
    const cdp1802 *cpu = &machine->cpu;
    char text[160] = "";
    for (uint32_t n = 0; n < 16; n++) {
        text_append(text, sizeof text, "%sR%X=%04X", n % 8 ? " " : "", n, cpu->r[n]);
        if (n % 8 == 7) {
            SHOW("%s", text);
            text[0] = '\0';
        }
    }
    SHOW("D=%02X DF=%u P=%X X=%X T=%02X IE=%u Q=%u", cpu->d, cpu->df, cpu->p, cpu->x, cpu->t,
         cpu->ie, cpu->q);
    const chip8_view view = chip8_recognise(machine);
    if (!chip8_has_started(&view, machine))
        return true;
    for (uint32_t x = 0; x < 16; x++)
        text_append(text, sizeof text, " %02X", chip8_register(machine, x));
    SHOW("V0-VF%s", text);
    SHOW("I=%04X DT=%02X ST=%02X", cpu->r[CHIP8_R_I], cpu->r[CHIP8_R_TIMERS] >> 8,
         cpu->r[CHIP8_R_TIMERS] & 0xFF);
    return true;
}

static bool show_memory(command_call *call) {
    uint16_t address = 0;
    uint64_t count = 64;
    if (!args_address(call, &address) || !args_count(call, &count, 0x10000) || !args_end(call))
        return false;
    for (uint64_t first = 0; first < count; first += 16) {
        char text[64] = "";
        for (uint64_t i = first; i < MIN_OF(first + 16, count); i++)
            text_append(text, sizeof text, " %02X",
                        vip_stored(debugger_machine(call->d), (uint16_t)(address + i)));
        SHOW("%04X %s", (uint16_t)(address + first), text);
    }
    return true;
}

static bool disassemble(command_call *call) {
    debugger *d = call->d;
    const vip *machine = debugger_machine(d);
    const debug_place place = past_place(d->timeline);
    const bool chip8 = call->command->variant;
    const asm_language language =
        chip8 ? MAX_OF(place.view.language, LANGUAGE_CHIP8) : LANGUAGE_1802;
    uint16_t address = !chip8 ? place.pc : place.in_chip8 ? place.chip8_pc : place.view.program;
    uint64_t count = 8;
    if ((args_have_more(call) && !args_address(call, &address)) ||
        !args_count(call, &count, 0x10000) || !args_end(call))
        return false;
    for (; count > 0; count--) {
        const disasm_line line = names_disasm(&d->names, machine, language, address);
        const symbol *label = names_label(&d->names, machine, address);
        char comment[256] = "";
        /* A target that is shown by name is given as a number too. */
        if (line.has_target && names_label(&d->names, machine, line.target))
            text_append(comment, sizeof comment, " %04X", line.target);
        if (label)
            text_append(comment, sizeof comment, " %s:%s%s", label->name, *label->note ? " " : "",
                        label->note);
        SHOW("%04X  %-*s  %-*s%s%s", address, chip8 ? 4 : 8, line.hex, *comment ? 18 : 0, line.text,
             *comment ? " ;" : "", comment);
        address = (uint16_t)(address + line.length);
    }
    return true;
}

static bool show_stack(command_call *call) {
    if (!need_chip8(call))
        return false;
    const debug_place place = past_place(call->d->timeline);
    const vip *machine = debugger_machine(call->d);
    uint16_t returns[MOST_DEPTH];
    const size_t depth =
        place.in_chip8 ? chip8_call_stack(machine, place.chip8_stack, returns, MOST_DEPTH) : 0;
    if (depth == 0)
        SHOW("no CHIP-8 call is under way");
    for (size_t i = 0; i < depth; i++) {
        const uint16_t site = (uint16_t)(returns[i] - 2);
        SHOW("%04X  %s", site,
             names_disasm(&call->d->names, machine, place.view.language, site).text);
    }
    return true;
}

static bool show_where(command_call *call) {
    debugger_say_where(call->d, DEBUG_OUTPUT, NULL);
    return true;
}

static bool find(command_call *call) {
    const vip *machine = debugger_machine(call->d);
    uint8_t bytes[DEBUG_MAX_LINE];
    size_t count = 0;
    if (!args_bytes(call, bytes, &count))
        return false;
    size_t found = 0;
    /* The RAM and the ROM, each once and not through its mirrors. */
    for (uint32_t at = 0; at < VIP_ROM_ADDRESS + VIP_MAX_MONITOR; at++) {
        const uint32_t cell = vip_memory_stored_cell(&machine->memory, (uint16_t)at);
        if (at < VIP_ROM_ADDRESS && cell != at &&
            (cell < VIP_MAX_RAM ? vip_memory_stored_cell(&machine->memory, (uint16_t)cell) == cell
                                : cell < VIP_CELLS_UNDRIVEN + VIP_SECTION))
            continue;
        size_t same = 0;
        while (same < count && vip_stored(machine, (uint16_t)(at + same)) == bytes[same])
            same++;
        if (same == count && ++found <= MOST_FOUND)
            SHOW("%04X", at);
    }
    if (found == 0 || found > MOST_FOUND)
        SHOW(found ? "and %zu more" : "not found", found - MOST_FOUND);
    return true;
}

static bool trace(command_call *call) {
    size_t level = 0;
    char path[DEBUG_MAX_LINE];
    if (!args_keyword(call, &level))
        return false;
    if (level < TRACE_LEVELS)
        return args_path(call, path) && args_end(call) &&
               debugger_start_trace(call->d, (trace_level)level, path, call->error);
    bool ok = args_end(call);
    for (level = 0; ok && level < TRACE_LEVELS; level++)
        ok = debugger_stop_trace(call->d, (trace_level)level, call->error);
    return ok;
}

static bool write_vcd(command_call *call) {
    debugger *d = call->d;
    const vip *machine = debugger_machine(d);
    char path[DEBUG_MAX_LINE];
    uint64_t count = CDP1861_FRAME_CYCLES;
    if (!args_path(call, path) || !args_count(call, &count, MOST_VCD_CYCLES) || !args_end(call))
        return false;
    FILE *file = d->host.create_file(d->host.context, path, call->error);
    if (!file)
        return false;
    cycle_records records = {0};
    recent_record(d->timeline, machine->clock - MIN_OF(machine->clock, count), machine->clock,
                  &records);
    recent_write_vcd(&records, vip_cycle_rate(machine), file);
    free(records.items);
    if (!d->host.finish_file(d->host.context, file, call->error))
        return false;
    debugger_say(d, DEBUG_STATUS, "%zu cycles are in %s", records.count, path);
    return true;
}

static const debug_command commands[] = {
    {"print", "p", "EXPR", print, 0, "show a value in hex and decimal", NULL},
    {"display", NULL, "[EXPR]", display, 0, "show a value at each stop, or show them all now",
     NULL},
    {"undisplay", NULL, "[N]", undisplay, 0, "remove display N, or all of them", "all"},
    {"regs", "r", "", show_registers, 0, "show the registers of the 1802 and of CHIP-8", ""},
    {"mem", "x", "ADDR [N]", show_memory, 0, "show N bytes", NULL},
    {"list", "l", "[LINE|FILE:LINE|ADDR]", list_source, 0,
     "show the source round the current line, or round another", NULL},
    {"disasm", "d", "[ADDR [N]]", disassemble, false, "list N 1802 instructions", NULL},
    {"cdisasm", "cd", "[ADDR [N]]", disassemble, true, "list N CHIP-8 instructions", NULL},
    {"stack", "bt", "", show_stack, 0, "list the CHIP-8 calls that are under way", ""},
    {"where", NULL, "", show_where, 0, "show the cycle, the beam and the current instructions", ""},
    {"find", NULL, "BYTE|\"TEXT\"...", find, 0, "search memory", ""},
    {"who", NULL, "ADDR|pixel X Y", blame_show, 0,
     "show what last wrote, and what last changed, a byte, one of v0-vf or a pixel", NULL},
    {"stopwatch", "sw", "[zero|ADDR]", read_stopwatch, 0,
     "show the time since it was zeroed, or zero it; or time a routine's recent calls", "zero"},
    {"trace", NULL, "bus|1802|chip8 FILE, or off", trace, 0,
     "write a line for each cycle or instruction that is run", "bus,1802,chip8,off"},
    {"vcd", NULL, "FILE [N]", write_vcd, 0,
     "write the pins over the last N cycles, for GTKWave or PulseView", ""},
};

const command_group inspect_commands = {"Looking", false, commands, COUNT_OF(commands)};
