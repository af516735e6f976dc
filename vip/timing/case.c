#include "vip/timing/case.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vip/base/util.h"
#include "vip/debug/values.h"

bool timing_case_is_meant(const char *text) {
    return strspn(text, HEX_DIGITS) == 4 && (!text[4] || text[4] == ',' || text[4] == ' ');
}

static bool no_names(void *context, const char *name, int64_t *value) {
    (void)context;
    (void)name;
    *value = 0;
    return false;
}

static bool assign(probe_case *setup, const char *name, int64_t value) {
    const int32_t x = value_v_register(name);
    uint8_t *byte = x >= 0                        ? &setup->v[x]
                    : names_equal(name, "data")   ? &setup->data
                    : names_equal(name, "screen") ? &setup->screen
                    : names_equal(name, "dt")     ? &setup->delay
                    : names_equal(name, "st")     ? &setup->sound
                                                  : NULL;
    if (byte && value <= 0xFF)
        *byte = (uint8_t)value;
    else if (names_equal(name, "i") && value <= 0xFFFF)
        setup->i = (uint16_t)value;
    else if (names_equal(name, "key") && value < VIP_KEYS)
        setup->keys |= (uint16_t)(1U << value);
    else if (names_equal(name, "key2") && value < VIP_KEYS)
        setup->second_keys |= (uint16_t)(1U << value);
    else if (names_equal(name, "hires") && value <= 1)
        setup->high = value;
    else
        return false;
    return true;
}

bool timing_case_set(probe_case *setup, const char *name, const char *text) {
    const expression value =
        expression_evaluate(&(expression_scope){.hex_by_default = true, .lookup = no_names}, text);
    return !value.error[0] && !*value.end && value.value >= 0 && assign(setup, name, value.value);
}

bool timing_case_parse(probe_case *setup, const char *text, vip_error *error) {
    char item[64];
    next_list_item(&text, item, sizeof item);
    *setup = (probe_case){.word = (uint16_t)strtoul(item, NULL, 16), .data = 0xFF};
    while (next_list_item(&text, item, sizeof item)) {
        char *equals = strchr(item, '=');
        if (equals)
            *equals = '\0';
        if (!timing_case_set(setup, item, equals ? equals + 1 : ""))
            return vip_fail(
                error,
                "cannot set '%s': give V0-VF, I, DT, ST, KEY, KEY2, DATA, SCREEN or HIRES a value "
                "that fits, in hex or in decimal after #",
                item);
    }
    return true;
}

static int32_t lowest_key(uint16_t keys) {
    int32_t key = 0;
    while (key < VIP_KEYS && !(keys >> key & 1))
        key++;
    return key < VIP_KEYS ? key : -1;
}

/* A bit for each V register. */
static uint32_t registers_used(uint16_t word, const char *pattern) {
    const uint32_t x = word >> 8 & 15U;
    const bool is_arithmetic = word >> 12 == 8; /* even those with no mnemonic */
    return (is_arithmetic || strchr(pattern, 'X') ? 1U << x : 0) |
           (is_arithmetic || strchr(pattern, 'Y') ? 1U << (word >> 4 & 15) : 0) |
           (strcmp(pattern, "BXYN") == 0 ? 1U << (x + 1) % 16 : 0) | (strcmp(pattern, "BNNN") == 0);
}

size_t timing_case_operands(const probe_case *setup, asm_language language,
                            case_operand operands[MOST_OPERANDS]) {
    const struct {
        const char *patterns;
        case_operand operand;
    } others[] = {
        {"DXYN FX1E FX33 FX55 FX65", {"I", setup->i ? setup->i : PROBE_DATA, 0xFFFF}},
        {"0NNN DXYN FX65", {"DATA", setup->data, 0xFF}},
        {"00CN 00E0 00FB 00FC DXYN", {"SCREEN", setup->screen, 0xFF}},
        {"EX9E EXA1 FX0A", {"KEY", lowest_key(setup->keys), 0xF}},
        {"EXF2 EXF5 FXFB", {"KEY2", lowest_key(setup->second_keys), 0xF}},
        {"FX07", {"DT", setup->delay, 0xFF}},
        {language == LANGUAGE_SUPER_CHIP ? "00CN 00FB 00FC DXYN" : "", {"HIRES", setup->high, 1}}};
    const char *pattern = chip8_pattern(setup->word, language);
    size_t count = 0;
    for (uint32_t x = 0; x < 16; x++)
        if (registers_used(setup->word, pattern) >> x & 1) {
            operands[count] = (case_operand){.value = setup->v[x], .most = 0xFF};
            snprintf(operands[count++].name, sizeof operands->name, "V%X", x);
        }
    for (size_t i = 0; i < COUNT_OF(others); i++)
        if (strstr(others[i].patterns, pattern))
            operands[count++] = others[i].operand;
    return count;
}
