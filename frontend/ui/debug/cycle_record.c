/* How one machine cycle is shown, in the cycle map, the budget and the pins. */
#include <inttypes.h>

#include "frontend/ui/debug/panel.h"

const uint32_t use_colours[USE_COUNT] = {[USE_FETCH] = 0x3FAE6B,
                                         [USE_EXECUTE] = 0x23704A,
                                         [USE_IDLE] = 0x566073,
                                         [USE_DMA] = 0x3F8FE0,
                                         [USE_INTERRUPT] = COLOUR_RED};

void point_at_cycle(const panel_frame *frame, const cycle_record *record, ui_rect area,
                    debug_request *asked) {
    static const char *const uses[USE_COUNT] = {"fetches", "executes", "idles in", "DMA after",
                                                "interrupt after"};
    const debug_names *names = &frame->scene->engine->names;
    const vip *machine = frame->scene->machine;
    char *hint = asked->hint;
    const size_t size = sizeof asked->hint;
    const cdp1802_cycle *bus = &record->bus;
    snprintf(hint, size, "Line %u.%u: S%u %s %04X %s", record->beam / CDP1861_LINE_CYCLES,
             record->beam % CDP1861_LINE_CYCLES, bus->state, uses[record->use], record->pc,
             names_disasm(names, machine, LANGUAGE_1802, record->pc).text);
    const symbol *routine = names_routine(names, machine, record->pc);
    if (routine)
        text_append(hint, size, " in %s", routine->name);
    if (record->use != USE_FETCH && (bus->read || bus->write))
        text_append(hint, size, ", %s %04X=%02X", bus->read ? "reads" : "writes", bus->address,
                    bus->data);
    if (record->chip8_pc && record->cost <= COST_WAIT)
        text_append(
            hint, size, ", for %03X %s", record->chip8_pc,
            names_disasm(names, machine, frame->scene->place.view.language, record->chip8_pc).text);
    if (ui_take_click(frame->ui, area) && record->clock >= machine->reset_clock)
        PRINT_TO(asked->command, "goto %" PRIu64, record->clock - machine->reset_clock);
}
