#include "frontend/cli/source_options.h"

#include <string.h>

#include "cdp1802/asm/scope.h"

/* Case counts here, because it does in Octo. */
static asm_constant *find(const constant_list *constants, const char *name) {
    for (size_t i = 0; i < constants->count; i++)
        if (strcmp(constants->items[i].name, name) == 0)
            return &constants->items[i];
    return NULL;
}

static bool lookup(void *context, const char *name, int64_t *value) {
    const asm_constant *earlier = find(context, name);
    *value = earlier ? earlier->value : asm_1802_register(name);
    return earlier || *value >= 0;
}

static bool define(constant_list *constants, const char *text, vip_error *error) {
    const size_t length = strcspn(text, "=");
    if (length == 0 || length >= EXPRESSION_MAX_NAME || strcspn(text, " \t") < length ||
        strchr("0123456789-", *text))
        return vip_fail(error, "-D takes NAME or NAME=VALUE, not '%.100s'", text);
    const expression value =
        expression_evaluate(&(expression_scope){.context = constants, .lookup = lookup},
                            text[length] ? text + length + 1 : "1");
    if (value.error[0])
        return vip_fail(error, "-D %.100s: %s", text, value.error);
    if (*value.end)
        return vip_fail(error, "-D %.100s: unexpected '%.40s'; the value is a whole number", text,
                        value.end);
    asm_constant constant = {.value = value.value};
    memcpy(constant.name, text, length);
    asm_constant *earlier = find(constants, constant.name);
    if (earlier)
        *earlier = constant;
    else
        LIST_ADD(*constants, constant);
    return true;
}

bool source_wishes_parse(source_wishes *wishes, constant_list *constants,
                         const cli_options *options, vip_error *error) {
    const name_list *definitions = &options->each[OPTION_DEFINE];
    const name_list *folders = &options->each[OPTION_INCLUDE];
    for (size_t i = 0; i < definitions->count; i++)
        if (!define(constants, definitions->items[i], error))
            return false;
    *wishes = (source_wishes){constants->items, constants->count,
                              (const char *const *)folders->items, folders->count};
    return true;
}
