#include "vip/timing/case.h"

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
    else
        return false;
    return true;
}

bool timing_case_parse(probe_case *setup, const char *text, vip_error *error) {
    char item[64];
    next_list_item(&text, item, sizeof item);
    *setup = (probe_case){.word = (uint16_t)strtoul(item, NULL, 16), .data = 0xFF};
    while (next_list_item(&text, item, sizeof item)) {
        char *equals = strchr(item, '=');
        const expression value =
            expression_evaluate(&(expression_scope){.hex_by_default = true, .lookup = no_names},
                                equals ? equals + 1 : "");
        if (equals)
            *equals = '\0';
        if (value.error[0] || *value.end || value.value < 0 || !assign(setup, item, value.value))
            return vip_fail(error,
                            "cannot set '%s': give V0-VF, I, DT, ST, KEY, DATA or SCREEN a value "
                            "that fits, in hex or in decimal after #",
                            item);
    }
    return true;
}
