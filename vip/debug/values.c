#include "vip/debug/values.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "vip/base/util.h"
#include "vip/chip8/view.h"

/* In the order of value_names. Those from VALUE_CYCLES on cannot be set. */
typedef enum {
    VALUE_R0,
    VALUE_V0 = VALUE_R0 + 16,
    VALUE_D = VALUE_V0 + 16,
    VALUE_DF,
    VALUE_P,
    VALUE_X,
    VALUE_T,
    VALUE_IE,
    VALUE_Q,
    VALUE_PC,
    VALUE_I,
    VALUE_DT,
    VALUE_ST,
    VALUE_CPC,
    VALUE_CYCLES,
    VALUE_FRAME,
    VALUE_LINE,
    VALUE_COLUMN,
    VALUE_KEY,
    VALUE_EF1,
    VALUE_NONE = VALUE_EF1 + 4
} value_id;

const char *const value_names[] = {
    "r0",     "r1",    "r2",   "r3",     "r4",  "r5",  "r6",  "r7",  "r8", "r9", "ra",
    "rb",     "rc",    "rd",   "re",     "rf",  "v0",  "v1",  "v2",  "v3", "v4", "v5",
    "v6",     "v7",    "v8",   "v9",     "va",  "vb",  "vc",  "vd",  "ve", "vf", "d",
    "df",     "p",     "x",    "t",      "ie",  "q",   "pc",  "i",   "dt", "st", "cpc",
    "cycles", "frame", "line", "column", "key", "ef1", "ef2", "ef3", "ef4"};
const size_t value_name_count = COUNT_OF(value_names);
_Static_assert(COUNT_OF(value_names) == VALUE_NONE, "every value has a name");

static value_id find_value(const char *name) {
    value_id id = 0;
    while (id < VALUE_NONE && (value_names[id][0] != tolower((unsigned char)name[0]) ||
                               !names_equal(value_names[id], name)))
        id++;
    return id;
}

bool value_is_built_in(const char *name) {
    return find_value(name) != VALUE_NONE || names_equal(name, "high") || names_equal(name, "low");
}

int32_t value_v_register(const char *name) {
    const value_id id = find_value(name);
    return id >= VALUE_V0 && id < VALUE_D ? (int32_t)(id - VALUE_V0) : -1;
}

/* The part of an 1802 register that a value is, if it is one. */
typedef struct {
    uint32_t n, shift, mask;
} register_part;

static register_part part_of(const cdp1802 *cpu, value_id id) {
    switch (id) {
    case VALUE_PC: return (register_part){cpu->p, 0, 0xFFFF};
    case VALUE_I: return (register_part){CHIP8_R_I, 0, 0xFFFF};
    case VALUE_CPC: return (register_part){CHIP8_R_PC, 0, 0xFFFF};
    case VALUE_DT: return (register_part){CHIP8_R_TIMERS, 8, 0xFF};
    case VALUE_ST: return (register_part){CHIP8_R_TIMERS, 0, 0xFF};
    default: return (register_part){id % 16, 0, id < VALUE_V0 ? 0xFFFF : 0};
    }
}

static int64_t read_value(const vip *machine, value_id id) {
    const cdp1802 *cpu = &machine->cpu;
    const register_part part = part_of(cpu, id);
    if (part.mask)
        return (uint32_t)cpu->r[part.n] >> part.shift & part.mask;
    switch (id) {
    case VALUE_D: return cpu->d;
    case VALUE_DF: return cpu->df;
    case VALUE_P: return cpu->p;
    case VALUE_X: return cpu->x;
    case VALUE_T: return cpu->t;
    case VALUE_IE: return cpu->ie;
    case VALUE_Q: return cpu->q;
    case VALUE_CYCLES: return (int64_t)vip_cycles(machine);
    case VALUE_FRAME: return (int64_t)machine->video.frame;
    case VALUE_LINE: return machine->video.beam / CDP1861_LINE_CYCLES;
    case VALUE_COLUMN: return machine->video.beam % CDP1861_LINE_CYCLES;
    case VALUE_KEY: return machine->keypad.latch;
    default:
        return id < VALUE_D ? chip8_register(machine, id - VALUE_V0)
                            : vip_flag(machine, (uint8_t)(id - VALUE_EF1 + 1));
    }
}

typedef struct {
    const debug_names *names;
    const vip *machine;
} scope;

static bool lookup(void *context, const char *name, int64_t *value) {
    const scope *s = context;
    const value_id id = name[0] == '$' ? VALUE_PC : find_value(name);
    if (id != VALUE_NONE) {
        *value = read_value(s->machine, id);
        return true;
    }
    name += name[0] == '@';
    const int32_t x = names_v_register(s->names, s->machine, name);
    const symbol *found = names_find(s->names, s->machine, name);
    *value = x >= 0 ? chip8_register(s->machine, (uint32_t)x) : found ? found->value : 0;
    return x >= 0 || found;
}

static uint8_t peek(void *context, uint16_t address) {
    return vip_stored(((const scope *)context)->machine, address);
}

bool value_evaluate(const debug_names *names, const vip *machine, const char **text, int64_t *value,
                    vip_error *error) {
    const expression_scope known = {.hex_by_default = true,
                                    .context = &(scope){names, machine},
                                    .lookup = lookup,
                                    .has_marked_names = true,
                                    .peek = peek};
    const expression result = expression_evaluate(&known, *text);
    *text = result.end;
    *value = result.value;
    return !result.error[0] || vip_fail(error, "%s", result.error);
}

void value_write(int64_t value, char *text, size_t size) {
    const uint64_t amount = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    snprintf(text, size, "%s%0*" PRIX64 " (#%" PRId64 ")", value < 0 ? "-" : "",
             amount > 0xFF ? 4 : 2, amount, value);
}

typedef struct {
    const symbol_table *symbols;
    bool is_used, varies;
} fixed_scope;

static bool lookup_fixed(void *context, const char *name, int64_t *value) {
    fixed_scope *s = context;
    const symbol *found = symbols_find(s->symbols, name + (name[0] == '@'));
    s->varies |= find_value(name) != VALUE_NONE || (found && found->kind == SYMBOL_REGISTER);
    s->is_used |= found != NULL;
    *value = found ? found->value : 0;
    return found != NULL;
}

bool value_of_names(const debug_names *names, const char *text, int64_t *value) {
    fixed_scope fixed = {.symbols = &names->program};
    const expression result = expression_evaluate(&(expression_scope){.hex_by_default = true,
                                                                      .context = &fixed,
                                                                      .lookup = lookup_fixed,
                                                                      .has_marked_names = true},
                                                  text);
    *value = result.value;
    return !result.error[0] && !*result.end && fixed.is_used && !fixed.varies;
}

static int64_t largest(const cdp1802 *cpu, value_id id) {
    if (part_of(cpu, id).mask)
        return part_of(cpu, id).mask;
    return id == VALUE_P || id == VALUE_X                      ? 15
           : id == VALUE_DF || id == VALUE_IE || id == VALUE_Q ? 1
                                                               : 0xFF;
}

bool value_assign(vip *machine, const char *name, int64_t value, vip_error *error) {
    cdp1802 *cpu = &machine->cpu;
    const value_id id = find_value(name);
    if (id >= VALUE_CYCLES)
        return vip_fail(
            error,
            "'%s' cannot be set; r0-rf, d, df, p, x, t, ie, q, pc, v0-vf, i, dt, st and cpc can",
            name);
    if (value < 0 || value > largest(cpu, id))
        return vip_fail(error, "%s holds 0 to %" PRIX64 ", not %" PRIX64, name, largest(cpu, id),
                        value);
    const register_part part = part_of(cpu, id);
    switch (id) {
    case VALUE_D: cpu->d = (uint8_t)value; break;
    case VALUE_DF: cpu->df = value; break;
    case VALUE_P: cpu->p = (uint8_t)value; break;
    case VALUE_X: cpu->x = (uint8_t)value; break;
    case VALUE_T: cpu->t = (uint8_t)value; break;
    case VALUE_IE: cpu->ie = value; break;
    case VALUE_Q: cpu->q = value; break;
    default:
        if (!part.mask)
            return vip_poke(machine, chip8_v_address(machine, id - VALUE_V0), (uint8_t)value) ||
                   vip_fail(error, "%s is not in RAM", name);
        cpu->r[part.n] = (uint16_t)((cpu->r[part.n] & ~(part.mask << part.shift)) |
                                    (uint32_t)value << part.shift);
    }
    return true;
}
