/* --help, from the tables of commands and options. */
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/option_table.h"

enum { TERM_WIDTH = 28, TEXT_WIDTH = 66 };

static void print_entry(FILE *file, const char *first, const char *second, const char *text) {
    int used = fprintf(file, "  %s%s%s", first, *first && second ? " " : "", second ? second : "");
    if (used >= TERM_WIDTH + 2) {
        fputc('\n', file);
        used = 0;
    }
    while (*text) {
        size_t length = strlen(text);
        if (length > TEXT_WIDTH)
            for (length = TEXT_WIDTH; text[length] != ' ';)
                length--;
        fprintf(file, "%*s%.*s\n", TERM_WIDTH + 3 - used, "", (int)length, text);
        text += length + (text[length] == ' ');
        used = 0;
    }
}

void options_print_help(command_id command, FILE *file) {
    const command_row *row = &command_table[command];
    fprintf(file, "Usage: cosmac %s%s%s%s[OPTION]...\n", row->name, *row->name ? " " : "",
            row->usage, *row->usage ? " " : "");
    if (command == COMMAND_RUN) {
        fputs("A cycle-accurate RCA COSMAC VIP. Each command has its own --help.\n\nCommands:\n",
              file);
        for (const command_row *each = command_table; each < command_table + COMMAND_COUNT; each++)
            print_entry(file, each->name, each->usage, each->summary);
    } else {
        fprintf(file, "%s\n", row->summary);
    }
    fputs("\nOptions:\n", file);
    for (const option_row *option = option_table; option < option_table + option_table_size;
         option++)
        if (option->commands >> command & 1)
            print_entry(file, option->name, option->placeholder, option->help);
    fputs(
        "\n'-' is standard input or output. The exit status is 0 when done, 1 for bad input or a\n"
        "failure, and 2 for wrong usage.\n",
        file);
}
