#include "frontend/cli/options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/option_table.h"
#include "frontend/host/paths.h"
#include "vip/hardware/memory.h"

/* Far beyond any real run, and low enough that frames times cycles cannot overflow. */
static const uint64_t LARGEST_COUNT = UINT32_MAX;

static bool parse_choice(const char *choices, const char *value, uint64_t *index) {
    for (*index = 0; *choices; ++*index) {
        const size_t length = strcspn(choices, "|");
        if (strlen(value) == length && strncmp(choices, value, length) == 0)
            return true;
        choices += length + (choices[length] == '|');
    }
    return false;
}

/* Returns NULL, or what the value should have been. */
static const char *parse_value(const option_row *row, const char *value, uint64_t *number) {
    char *end = NULL;
    const char *digits = value + (row->type == VALUE_ADDRESS && *value == '$');
    *number = strtoull(digits, &end, row->type == VALUE_ADDRESS ? 16 : 10);
    const bool numeric =
        isxdigit((unsigned char)*digits) && end != digits && *number <= LARGEST_COUNT;
    switch (row->type) {
    case VALUE_COUNT: return numeric && !*end ? NULL : "a whole number";
    case VALUE_POSITIVE: return numeric && !*end && *number > 0 ? NULL : "a number from 1 up";
    case VALUE_ADDRESS:
        return numeric && !*end && *number <= 0xFFFF ? NULL : "a hex address up to FFFF";
    case VALUE_RAM:
        if (!*end || strcasecmp(end, "k") == 0 || strcasecmp(end, "kb") == 0)
            *number *= !*end && *number >= VIP_SECTION ? 1 : VIP_SECTION;
        else
            *number = 0;
        return numeric && vip_is_ram_size(*number)
                   ? NULL
                   : "1k, 2k, 3k, 4k, or a multiple of 4k up to 32k";
    case VALUE_CHOICE:
        return parse_choice(row->placeholder, value, number) ? NULL : row->placeholder;
    default: return *value || row->type == VALUE_NONE ? NULL : "a value";
    }
}

static bool store(cli_options *options, const option_row *row, const char *value,
                  vip_error *error) {
    const char *wanted = parse_value(row, value, &options->number[row->id]);
    if (wanted)
        return vip_fail(error, "%s takes %s, not '%.100s'", row->name, wanted, value);
    if (row->type == VALUE_EACH)
        LIST_ADD(options->each[row->id], text_copy(value));
    char *old = options->text[row->id];
    const bool joins = old && row->type == VALUE_LIST;
    const size_t size = (joins ? strlen(old) : 0) + strlen(value) + 2;
    options->text[row->id] = allocate(size, 1);
    snprintf(options->text[row->id], size, "%s%s%s", joins ? old : "", joins ? "," : "", value);
    free(old);
    return true;
}

static const option_row *find_option(const char *argument, command_id command, vip_error *error) {
    static const char *const short_forms[][2] = {{"-o", "--output"}, {"-q", "--quiet"},
                                                 {"-h", "--help"},   {"-V", "--version"},
                                                 {"-D", "--define"}, {"-I", "--include-dir"}};
    for (size_t i = 0; i < COUNT_OF(short_forms); i++)
        if (strcmp(argument, short_forms[i][0]) == 0)
            argument = short_forms[i][1];
    const size_t length = strcspn(argument, "=");
    vip_error_set(error, "unknown option '%.100s'", argument);
    for (const option_row *row = option_table; row < option_table + option_table_size; row++) {
        if (strlen(row->name) != length || strncmp(row->name, argument, length) != 0)
            continue;
        if (row->commands >> command & 1)
            return row;
        vip_error_set(error, "%s does not go with this command", row->name);
    }
    return NULL;
}

/* Sets the command, and returns how many words name it; -1 for half a name. */
static int find_command(cli_options *options, int count, char *const *arguments, vip_error *error) {
    char second_words[100] = "";
    for (command_id id = COMMAND_RUN + 1; count > 0 && id < COMMAND_COUNT; id++) {
        const char *name = command_table[id].name;
        const size_t length = strcspn(name, " ");
        if (strlen(arguments[0]) != length || strncmp(arguments[0], name, length) != 0)
            continue;
        if (!name[length] || (count > 1 && strcmp(arguments[1], name + length + 1) == 0)) {
            options->command = id;
            return name[length] ? 2 : 1;
        }
        text_append(second_words, sizeof second_words, "%s%s", *second_words ? "," : "",
                    name + length);
    }
    if (!*second_words)
        return 0;
    if (count > 1 && (!strcmp(arguments[1], "--help") || !strcmp(arguments[1], "-h") ||
                      !strcmp(arguments[1], "--version")))
        return 1;
    vip_error_set(error, "'%s' is followed by one of:%s", arguments[0], second_words);
    return -1;
}

static bool check_complete(const cli_options *options, vip_error *error) {
    const command_row *command = &command_table[options->command];
    if (option_given(options, OPTION_HELP) || option_given(options, OPTION_VERSION))
        return true;
    const bool needs_file =
        command->argument == ARGUMENT_NEEDED || command->argument == ARGUMENT_SEVERAL;
    const bool has_demo = option_given(options, OPTION_DEMO);
    if (needs_file && options->file && has_demo)
        return vip_fail(error, "give either a FILE or --demo");
    if ((needs_file && !options->file && !has_demo) ||
        (command->needs_output && !option_given(options, OPTION_OUTPUT)))
        return vip_fail(error, "the usage is: cosmac %s %s", command->name, command->usage);
    return true;
}

static bool take_option(cli_options *options, int count, char *const *arguments, int *index,
                        vip_error *error) {
    /* As in a C compiler, these two may have their value attached. */
    const char *argument = arguments[*index];
    const bool is_attached = (argument[1] == 'D' || argument[1] == 'I') && argument[2];
    const char letter[] = {'-', argument[1], '\0'};
    const option_row *row = find_option(is_attached ? letter : argument, options->command, error);
    if (!row)
        return false;
    if (is_attached)
        return store(options, row, argument + 2, error);
    const char *equals = strchr(argument, '=');
    if (row->type == VALUE_NONE)
        return equals ? vip_fail(error, "%s takes no value", row->name)
                      : store(options, row, "", error);
    if (!equals && ++*index == count)
        return vip_fail(error, "%s needs a value: %s", row->name, row->placeholder);
    return store(options, row, equals ? equals + 1 : arguments[*index], error);
}

bool options_parse(cli_options *options, int count, char *const *arguments, vip_error *error) {
    *options = (cli_options){0};
    int i = 0;
    if (count > 0 && (strcmp(arguments[0], "-q") == 0 || strcmp(arguments[0], "--quiet") == 0))
        take_option(options, count, arguments, &(int){i++}, error);
    const int words = find_command(options, count - i, arguments + i, error);
    if (words < 0)
        return false;
    i += words;
    const argument_rule rule = command_table[options->command].argument;
    for (bool options_ended = false; i < count; i++) {
        const char *argument = arguments[i];
        if (!options_ended && strcmp(argument, "--") == 0) {
            options_ended = true;
        } else if (!options_ended && argument[0] == '-' && argument[1]) {
            if (!take_option(options, count, arguments, &i, error))
                return false;
        } else if (rule == ARGUMENT_CASE) {
            if (!store(options, find_option("--case", options->command, error), argument, error))
                return false;
        } else if ((options->file && rule != ARGUMENT_SEVERAL) || rule == ARGUMENT_NONE) {
            return vip_fail(error, "unexpected argument '%.200s'", argument);
        } else {
            LIST_ADD(options->files, text_copy(argument));
            options->file = options->file ? options->file : argument;
        }
    }
    return check_complete(options, error);
}

void options_free(cli_options *options) {
    names_free(&options->files);
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        free(options->text[i]);
        names_free(&options->each[i]);
    }
}

bool option_is(const cli_options *options, option_id id, const char *value) {
    return options->text[id] && strcmp(options->text[id], value) == 0;
}

const char *options_output(const cli_options *options) {
    return options->text[OPTION_OUTPUT] ? options->text[OPTION_OUTPUT] : "-";
}

const char *options_format(const cli_options *options) {
    if (option_given(options, OPTION_FORMAT) || option_given(options, OPTION_JSON))
        return option_given(options, OPTION_FORMAT) ? options->text[OPTION_FORMAT] : "json";
    vip_error unused;
    uint64_t index = 0;
    const option_row *row = find_option("--format", options->command, &unused);
    const char *extension = path_extension(options_output(options));
    return row && *extension && parse_choice(row->placeholder, extension + 1, &index)
               ? extension + 1
               : "table";
}
