#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/values.h"

static size_t word_length(const char *text) {
    return strcspn(text, " \t");
}

bool args_have_more(command_call *call) {
    call->at = skip_blanks(call->at);
    return *call->at != '\0';
}

bool args_fail(command_call *call, const char *problem) {
    const debug_command *command = call->command;
    return vip_fail(call->error, "%s; the usage is: %s%s%s", problem, command->name,
                    *command->arguments ? " " : "", command->arguments);
}

static bool fail_at_word(command_call *call, const char *problem) {
    vip_error_set(call->error, "%s '%.*s'", problem, (int)MIN_OF(word_length(call->at), 40),
                  call->at);
    return args_fail(call, call->error->text);
}

bool args_end(command_call *call) {
    return !args_have_more(call) || fail_at_word(call, "unexpected");
}

bool args_accept(command_call *call, const char *word) {
    char next[32];
    args_have_more(call);
    const size_t length = strcspn(call->at, " \t(");
    snprintf(next, sizeof next, "%.*s", (int)length, call->at);
    const bool found = names_equal(next, word);
    call->at += found ? length : 0;
    return found;
}

bool args_keyword(command_call *call, size_t *index) {
    char word[32];
    const char *list = call->command->keywords;
    for (*index = 0; next_list_item(&list, word, sizeof word); ++*index)
        if (args_accept(call, word))
            return true;
    return args_have_more(call) ? fail_at_word(call, "unknown word")
                                : args_fail(call, "a word is missing");
}

bool args_count(command_call *call, uint64_t *count, uint64_t most) {
    if (!args_have_more(call))
        return true;
    const char *digits = call->at + (*call->at == '#');
    char *end = NULL;
    const uint64_t value = strtoull(digits, &end, 10);
    if (!isdigit((unsigned char)*digits) || (*end && !isspace((unsigned char)*end)))
        return fail_at_word(call, "a count is a decimal number, not");
    if (value > most)
        return vip_fail(call->error, "the count is limited to %" PRIu64, most);
    *count = value;
    call->at = end;
    return true;
}

bool args_one_or_all(command_call *call, uint64_t *number, bool *all) {
    *all = args_accept(call, "all") || !args_have_more(call);
    return (*all || args_count(call, number, UINT32_MAX)) && args_end(call);
}

/* Warns of each built-in name in an expression that hides one of the program's. */
static void point_out_clashes(const debugger *d, const char *text, const char *end) {
    for (const char *at = text; at < end;) {
        const bool marked = strchr("@$#'", *at) != NULL;
        const size_t length =
            MAX_OF(expression_name_length(at + marked), expression_word_length(at + marked));
        char name[EXPRESSION_MAX_NAME];
        snprintf(name, sizeof name, "%.*s", (int)length, at);
        if (value_is_built_in(name) &&
            (symbols_find(&d->names.program, name) ||
             names_v_register(&d->names, debugger_machine(d), name) >= 0))
            debugger_say(d, DEBUG_WARNING,
                         "'%s' has its built-in meaning here; for the program's own, write @%s",
                         name, name);
        at += MAX_OF(marked + length, 1);
    }
}

static void note_read(command_call *call, const char *start) {
    call->read[0] = call->read[1];
    call->read[1].start = start;
    call->read[1].end = call->at;
}

bool args_value(command_call *call, int64_t *value, int64_t most, const char *what) {
    if (!args_have_more(call)) {
        vip_error_set(call->error, "%s is missing", what);
        return args_fail(call, call->error->text);
    }
    const char *start = call->at;
    /* Where a number is wanted, D and DF on their own are numbers, not registers. */
    if (most < INT64_MAX && (args_accept(call, "d") || args_accept(call, "df")))
        *value = toupper((unsigned char)call->at[-1]) == 'F' ? 0xDF : 0xD;
    else if (!value_evaluate(&call->d->names, debugger_machine(call->d), &call->at, value,
                             call->error))
        return false;
    point_out_clashes(call->d, start, call->at);
    note_read(call, start);
    return most == INT64_MAX || (*value >= 0 && *value <= most) ||
           vip_fail(call->error, "%s is from 0 to %" PRIX64 ", not %s%" PRIX64, what, most,
                    *value < 0 ? "-" : "", *value < 0 ? 0 - (uint64_t)*value : (uint64_t)*value);
}

bool args_expression(command_call *call, char *text, size_t size, const char *what) {
    const char *start = skip_blanks(call->at);
    int64_t value = 0;
    if (!args_value(call, &value, INT64_MAX, what))
        return false;
    size_t length = (size_t)(call->at - start);
    while (length > 0 && isspace((unsigned char)start[length - 1]))
        length--;
    snprintf(text, size, "%.*s", (int)length, start);
    return length < size ||
           vip_fail(call->error, "%s is limited to %zu characters", what, size - 1);
}

bool args_address(command_call *call, uint16_t *address) {
    int64_t value = 0;
    const bool ok = args_value(call, &value, 0xFFFF, "an address");
    *address = (uint16_t)value;
    return ok;
}

bool args_v_register(command_call *call, uint16_t *x) {
    char name[EXPRESSION_MAX_NAME];
    args_have_more(call);
    const char *start = call->at + (*call->at == '@');
    const size_t length = expression_name_length(start);
    snprintf(name, sizeof name, "%.*s", (int)length, start);
    const int32_t alias = names_v_register(&call->d->names, debugger_machine(call->d), name);
    const int32_t number = alias >= 0 ? alias : value_v_register(name);
    if (number < 0)
        return false;
    *x = (uint16_t)number;
    call->at = start + length;
    note_read(call, start);
    return true;
}

static bool at_option(command_call *call) {
    command_call ahead = *call;
    return args_accept(&ahead, "if") || args_accept(&ahead, "hit");
}

bool args_range(command_call *call, uint16_t *first, uint16_t *last) {
    args_have_more(call);
    /* As a subtraction, 300-30F would be negative. */
    const size_t digits = strspn(call->at, HEX_DIGITS);
    const char *second = call->at + digits + (call->at[digits] == '-');
    if (digits && second > call->at + digits && strspn(second, HEX_DIGITS) == word_length(second) &&
        word_length(second) && strtoull(second, NULL, 16) >= strtoull(call->at, NULL, 16) &&
        digits <= 4) {
        *first = (uint16_t)strtoul(call->at, NULL, 16);
        call->at = second;
    } else if (!args_address(call, first)) {
        return false;
    }
    call->at += strncmp(call->at, "..", 2) == 0 ? 2 : 0;
    *last = *first;
    if (args_have_more(call) && !at_option(call) && !args_address(call, last))
        return false;
    return *last >= *first ||
           vip_fail(call->error, "the range ends at %04X, before its start at %04X", *last, *first);
}

static bool read_quoted(command_call *call, char *text, size_t *length) {
    const char *close = strchr(call->at + 1, '"');
    if (!close)
        return vip_fail(call->error, "the closing \" is missing");
    *length = (size_t)(close - call->at - 1);
    memcpy(text, call->at + 1, *length);
    call->at = close + 1;
    return true;
}

bool args_bytes(command_call *call, uint8_t bytes[DEBUG_MAX_LINE], size_t *count) {
    *count = 0;
    do {
        int64_t value = 0;
        size_t length = 1;
        if (args_have_more(call) && *call->at == '"') {
            if (!read_quoted(call, (char *)bytes + *count, &length))
                return false;
        } else if (args_value(call, &value, 0xFF, "a byte")) {
            bytes[*count] = (uint8_t)value;
        } else {
            return false;
        }
        *count += length;
        call->at += args_have_more(call) && *call->at == ',';
    } while (args_have_more(call));
    return *count > 0 || args_fail(call, "there are no bytes");
}

bool args_path(command_call *call, char path[DEBUG_MAX_LINE]) {
    if (!args_have_more(call))
        return args_fail(call, "a file name is missing");
    size_t length = word_length(call->at);
    if (*call->at == '"') {
        if (!read_quoted(call, path, &length))
            return false;
    } else {
        memcpy(path, call->at, length);
        call->at += length;
    }
    path[length] = '\0';
    return true;
}

bool need_chip8(command_call *call) {
    return chip8_recognise(debugger_machine(call->d)).recognised ||
           vip_fail(call->error, CHIP8_UNRECOGNISED ", so only the 1802's commands work");
}
