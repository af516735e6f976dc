/* A build tool: writes the man page and the shell completions from the tables behind --help.
 *
 *     describe man|bash|fish
 */
#include <string.h>

#include "frontend/cli/commands.h"
#include "frontend/cli/option_table.h"

/* The loop's variable is `row`. */
#define FOR_EACH_OPTION(command)                                                                   \
    for (const option_row *row = option_table; row < option_table + option_table_size; row++)      \
        if (row->commands >> (command)&1)

/* Prints `text`, with each of the `special` characters after a backslash. */
static void print_escaped(const char *text, const char *special) {
    for (; *text; text++)
        printf(strchr(special, *text) ? "\\%c" : "%c", *text);
}

static void print_roff(const char *before, const char *text, const char *after) {
    fputs(before, stdout);
    print_escaped(text, "-\\");
    fputs(after, stdout);
}

static void print_man_option(const option_row *row) {
    print_roff(".TP\n\\fB", row->name, "\\fR");
    print_roff(row->placeholder ? " " : "", row->placeholder ? row->placeholder : "", "\n");
    print_roff("\\&", row->help, "");
    const char *separator = " (";
    for (command_id id = 0; row->commands != (1U << COMMAND_COUNT) - 1 && id < COMMAND_COUNT; id++)
        if (row->commands >> id & 1) {
            printf("%s%s", separator, id == COMMAND_RUN ? "running" : command_table[id].name);
            separator = ", ";
        }
    puts(*separator == ',' ? ")" : "");
}

static void print_man(void) {
    puts(".TH COSMAC 1 \"\" \"cosmac " COSMAC_VERSION
         "\"\n.SH NAME\ncosmac \\- a cycle-accurate RCA COSMAC VIP\n"
         ".SH SYNOPSIS\n.B cosmac\n[COMMAND] [FILE] [OPTION]...\n.SH COMMANDS");
    for (const command_row *row = command_table; row < command_table + COMMAND_COUNT; row++) {
        printf(".TP\n\\fBcosmac %s\\fR", row->name);
        print_roff(*row->name ? " " : "", row->usage, "\n");
        print_roff("", row->summary, "\n");
    }
    puts(".SH OPTIONS");
    for (size_t i = 0; i < option_table_size; i++)
        print_man_option(&option_table[i]);
    puts(".SH KEYS\nThe keypad lies on 1234, QWER, ASDF and ZXCV. F1 shows the other keys, Esc the "
         "menu and F12 the debugger.\n"
         ".SH ENVIRONMENT\n.TP\n.B COSMAC_FIRMWARE\nFolders with firmware, separated by colons.\n"
         ".SH FILES\n.TP\n~/.config/cosmac/settings.conf\nThe window's settings.\n"
         ".TP\n~/.local/share/cosmac\nFirmware, saved states and the list of recent files.\n"
         ".SH EXIT STATUS\n0 when done, 1 for bad input or a failure, 2 for wrong usage.\n"
         ".SH SEE ALSO\nThe manual in share/doc/cosmac.");
}

static void print_choices(const option_row *row) {
    for (const char *c = row->placeholder; *c; c++)
        putchar(*c == '|' ? ' ' : *c);
}

static void print_bash_case(command_id id) {
    const char *name = command_table[id].name;
    printf("    '%s%s'*)\n        case $previous in\n", name, *name ? " " : "");
    FOR_EACH_OPTION(id)
    if (row->type == VALUE_CHOICE) {
        printf("        %s) words='", row->name);
        print_choices(row);
        puts("' ;;");
    }
    fputs("        *) [[ $current == -* ]] && words='", stdout);
    FOR_EACH_OPTION(id)
    printf("%s ", row->name);
    puts("' ;;\n        esac ;;");
}

static void print_bash(void) {
    puts("_cosmac() {\n    local current=${COMP_WORDS[COMP_CWORD]} "
         "previous=${COMP_WORDS[COMP_CWORD - 1]} words=\n"
         "    case \"${COMP_WORDS[*]:1:COMP_CWORD-1} \" in");
    for (size_t id = COMMAND_COUNT; id-- > 0;)
        print_bash_case((command_id)id);
    puts("    esac");
    for (const command_row *row = command_table + 1; row < command_table + COMMAND_COUNT; row++) {
        const int length = (int)strcspn(row->name, " ");
        printf("    [[ $COMP_CWORD == 1 ]] && words+=' %.*s'\n", length, row->name);
        if (row->name[length])
            printf("    [[ $COMP_CWORD == 2 && $previous == %.*s ]] && words+='%s'\n", length,
                   row->name, row->name + length);
    }
    puts("    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\"; [[ $COMP_CWORD == 1 "
         "]] && compgen -f -- \"$current\")\n"
         "}\ncomplete -o default -o filenames -F _cosmac cosmac");
}

static void print_fish(void) {
    for (command_id id = 0; id < COMMAND_COUNT; id++) {
        const char *name = command_table[id].name;
        const int length = (int)strcspn(name, " ");
        const char *last_word = name[length] ? name + length + 1 : name;
        if (length > 0)
            printf("complete -c cosmac -n __fish_use_subcommand -a %.*s\n", length, name);
        if (name[length])
            printf("complete -c cosmac -n '__fish_seen_subcommand_from %.*s' -a %s\n", length, name,
                   last_word);
        FOR_EACH_OPTION(id) {
            printf("complete -c cosmac -l %s", row->name + 2);
            if (length > 0)
                printf(" -n '__fish_seen_subcommand_from %s'", last_word);
            fputs(row->type == VALUE_CHOICE ? " -x -a '" : row->placeholder ? " -r" : "", stdout);
            if (row->type == VALUE_CHOICE)
                print_choices(row);
            fputs(row->type == VALUE_CHOICE ? "' -d '" : " -d '", stdout);
            print_escaped(row->help, "'\\");
            puts("'");
        }
    }
}

int main(int argc, char **argv) {
    if (argc != 2)
        return EXIT_USAGE;
    if (strcmp(argv[1], "man") == 0)
        print_man();
    else if (strcmp(argv[1], "bash") == 0)
        print_bash();
    else
        print_fish();
    return fflush(stdout) == 0 ? EXIT_DONE : EXIT_FAILED;
}
