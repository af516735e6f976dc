#include "frontend/cli/named_files.h"

#include "frontend/cli/option_table.h"
#include "frontend/host/paths.h"

static const char *path_of(const cli_options *options, const option_row *row, value_type type) {
    return row->type == type && row->commands >> options->command & 1 ? options->text[row->id]
                                                                      : NULL;
}

static file_use use_of_output(command_id command, option_id id) {
    if (id == OPTION_RECORD_TAPE || command == COMMAND_TAPE_ENCODE ||
        command == COMMAND_TAPE_LISTEN)
        return FILE_TAPE_OUTPUT;
    if (command == COMMAND_TAPE_DECODE)
        return FILE_DECODED_TAPE;
    return id == OPTION_SAVE_STATE ? FILE_STATE_OUTPUT : FILE_OUTPUT;
}

guard_verdict guard_named_files(const cli_options *options, vip_error *error) {
    const option_row *end = option_table + option_table_size;
    guard_set_force(option_given(options, OPTION_FORCE));
    for (size_t i = 0; i < options->files.count; i++)
        guard_spare(options->files.items[i], FILE_INPUT, "the input");
    for (const option_row *row = option_table; row < end; row++)
        if (path_of(options, row, VALUE_INPUT))
            guard_spare(options->text[row->id], row->id == OPTION_TAPE ? FILE_IN_DECK : FILE_INPUT,
                        path_format("the file of %s", row->name).text);
    guard_verdict verdict = GUARD_ALLOWS;
    for (const option_row *row = option_table; row < end && verdict == GUARD_ALLOWS; row++)
        if (path_of(options, row, VALUE_OUTPUT))
            verdict = guard_claim(options->text[row->id], use_of_output(options->command, row->id),
                                  row->name, error);
    return verdict;
}
