/* The commands that change the machine. An edit in the past replaces the future. */
#include <stdlib.h>
#include <string.h>

#include "vip/chip8/languages.h"
#include "vip/debug/commands/command.h"
#include "vip/debug/follow.h"
#include "vip/debug/values.h"

static void edited(debugger *d) {
    timeline_edited(d->timeline);
    d->changes++;
}

static bool set(command_call *call) {
    vip *machine = debugger_machine(call->d);
    char name[EXPRESSION_MAX_NAME];
    uint16_t x = 0;
    const bool is_v = args_v_register(call, &x);
    const size_t length = is_v ? 0 : expression_name_length(call->at);
    if (is_v)
        snprintf(name, sizeof name, "v%X", x);
    else if (length > 0)
        snprintf(name, sizeof name, "%.*s", (int)length, call->at);
    else
        return args_fail(call, "name a register; 'poke' changes memory");
    call->at += length;
    call->at += args_have_more(call) && *call->at == '=';
    int64_t value = 0;
    if (!args_value(call, &value, INT64_MAX, "a value") || !args_end(call) ||
        !value_assign(machine, name, value, call->error))
        return false;
    if (is_v)
        warnings_initialised(&call->d->warnings,
                             vip_memory_stored_cell(&machine->memory, chip8_v_address(machine, x)),
                             machine->clock);
    edited(call->d);
    return true;
}

static bool store(command_call *call, uint32_t address, const uint8_t *bytes, size_t count) {
    vip *machine = debugger_machine(call->d);
    for (size_t at = address; at < address + count; at++)
        if (at > 0xFFFF || vip_memory_stored_cell(&machine->memory, (uint16_t)at) >= VIP_MAX_RAM)
            return vip_fail(call->error, "there is no RAM at %04zX", at);
    for (size_t i = 0; i < count; i++) {
        vip_poke(machine, (uint16_t)(address + i), bytes[i]);
        warnings_initialised(&call->d->warnings,
                             vip_memory_stored_cell(&machine->memory, (uint16_t)(address + i)),
                             machine->clock);
    }
    edited(call->d);
    return true;
}

static bool poke(command_call *call) {
    uint16_t address = 0;
    uint8_t bytes[DEBUG_MAX_LINE];
    size_t count = 0;
    return args_address(call, &address) && args_bytes(call, bytes, &count) &&
           store(call, address, bytes, count);
}

/* A SUPER-CHIP instruction names a label by where it was before the program was moved. */
static symbol_table names_as_written(const symbol_table *names, asm_language language) {
    symbol_table copy = {0};
    symbols_add_table(&copy, names);
    for (uint32_t i = 0; language == LANGUAGE_SUPER_CHIP && i < copy.count; i++)
        copy.all[i].value -= copy.all[i].kind == SYMBOL_LABEL ? SUPER_CHIP_DISTANCE : 0;
    return copy;
}

static bool assemble_in_place(command_call *call) {
    debugger *d = call->d;
    const chip8_view view = chip8_recognise(debugger_machine(d));
    const asm_language language =
        call->command->variant ? MAX_OF(view.language, LANGUAGE_CHIP8) : LANGUAGE_1802;
    asm_setup setup = {.name = "",
                       .hex_by_default = true,
                       .language = language == LANGUAGE_SUPER_CHIP ? LANGUAGE_CHIP8 : language};
    if (!args_address(call, &setup.origin))
        return false;
    char source[DEBUG_MAX_LINE + 1];
    snprintf(source, sizeof source, " %s", call->at);
    setup.text = source;
    symbol_table known = names_as_written(&d->names.program, language);
    setup.known = &known;
    assembly *result = or_exit(assemble(&setup));
    symbols_free(&known);
    const uint32_t size = result->end - result->start;
    const bool ok =
        result->error_count
            ? vip_fail(call->error, "%s", result->errors[0].text + result->errors[0].after_place)
        : size == 0 ? args_fail(call, "an instruction is missing")
                    : store(call, result->start, result->memory + result->start, size);
    if (ok)
        debugger_say(
            d, DEBUG_STATUS, "%u byte%s at %04X: %s", size, plural(size), result->start,
            names_disasm(&d->names, debugger_machine(d), language, (uint16_t)result->start).text);
    assembly_free(result);
    return ok;
}

static bool save(command_call *call) {
    const debug_host *host = &call->d->host;
    char path[DEBUG_MAX_LINE];
    uint16_t first = 0;
    uint16_t last = 0;
    if (!args_path(call, path) || !args_range(call, &first, &last) || !args_end(call))
        return false;
    FILE *file = host->create_file(host->context, path, call->error);
    for (uint32_t at = first; file && at <= last; at++)
        fputc(vip_stored(debugger_machine(call->d), (uint16_t)at), file);
    return file && host->finish_file(host->context, file, call->error);
}

static bool load_symbols(command_call *call) {
    debugger *d = call->d;
    char path[DEBUG_MAX_LINE];
    if (!args_path(call, path) || !args_end(call) || !follow_symbol_file(d, path, call->error))
        return false;
    debugger_say(d, DEBUG_STATUS, "%u name%s", d->names.program.count,
                 plural(d->names.program.count));
    return true;
}

static bool press(command_call *call) {
    int64_t key = 0;
    if (!args_value(call, &key, 15, "a key") || !args_end(call))
        return false;
    call->d->host.press(call->d->host.context, (uint8_t)key, call->command->variant);
    return true;
}

static bool reset(command_call *call) {
    timeline_input(call->d->timeline, VIP_INPUT_RUN_SWITCH, 0);
    timeline_input(call->d->timeline, VIP_INPUT_RUN_SWITCH, 1);
    debugger_stop(call->d, NULL);
    return true;
}

static bool start_again(command_call *call) {
    const debug_host *host = &call->d->host;
    if (!host->restart)
        return vip_fail(call->error, "there is no program to start");
    if (!host->restart(host->context, call->command->variant, call->error))
        return false;
    debugger_start(call->d, (debug_goal){.kind = GOAL_START});
    return true;
}

static const debug_command commands[] = {
    {"set", NULL, "REGISTER [=] EXPR", set, 0, "change a register", NULL},
    {"poke", NULL, "ADDR BYTE|\"TEXT\"...", poke, 0, "change memory", NULL},
    {"asm", "a", "ADDR INSTRUCTION", assemble_in_place, false,
     "assemble an 1802 instruction in place", NULL},
    {"casm", "ca", "ADDR INSTRUCTION", assemble_in_place, true,
     "assemble a CHIP-8 instruction in place", NULL},
    {"save", NULL, "FILE FROM TO", save, 0, "write a range of memory to a file", NULL},
    {"symbols", NULL, "FILE", load_symbols, 0,
     "add the names of a symbol file, or the names and lines of a listing", ""},
    {"press", NULL, "KEY", press, true, "hold a key of the keypad down", ""},
    {"release", NULL, "KEY", press, false, "let it go", ""},
    {"reset", NULL, "", reset, 0, "flip the RUN switch down and up", ""},
    {"start", NULL, "", start_again, false,
     "power on again, and run to the program's first instruction", ""},
    {"reload", NULL, "", start_again, true,
     "read the program again, and run to its first instruction", ""},
};

const command_group edit_commands = {"Changing", false, commands, COUNT_OF(commands)};
