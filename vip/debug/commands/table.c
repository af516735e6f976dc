/* Finds commands, completes them and explains them. */
#include <ctype.h>
#include <string.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/values.h"

static const command_group *const groups[] = {&forward_commands, &backward_commands,
                                              &stop_commands,    &inspect_commands,
                                              &edit_commands,    &general_commands};
enum { GROUP_COUNT = COUNT_OF(groups) }; /* NOLINT(bugprone-sizeof-expression): pointers */

static const debug_command *find_command(const char *name, const command_group **group) {
    for (size_t i = 0; i < GROUP_COUNT; i++)
        for (const debug_command *c = groups[i]->commands;
             c < groups[i]->commands + groups[i]->count; c++)
            if (names_equal(c->name, name) || (c->alias && names_equal(c->alias, name))) {
                *group = groups[i];
                return c;
            }
    return NULL;
}

/* Whether the two differ only within two neighbouring letters. */
static bool is_near_miss(const char *a, const char *b) {
    while (*a && *a == *b) {
        a++;
        b++;
    }
    size_t left[2] = {strlen(a), strlen(b)};
    while (left[0] && left[1] && a[left[0] - 1] == b[left[1] - 1]) {
        left[0]--;
        left[1]--;
    }
    return left[0] == 0 || (left[0] <= 2 && left[1] <= 2);
}

static bool fail_unknown(const char *name, vip_error *error) {
    for (size_t i = 0; i < GROUP_COUNT && strlen(name) > 2; i++)
        for (const debug_command *c = groups[i]->commands;
             c < groups[i]->commands + groups[i]->count; c++)
            if (tolower((unsigned char)*name) == *c->name && is_near_miss(name, c->name))
                return vip_fail(error, "unknown command '%s'; did you mean '%s'?", name, c->name);
    return vip_fail(error, "unknown command '%s'; 'help' lists them", name);
}

static const char *split_name(const char *line, char name[32]) {
    line = skip_blanks(line);
    const size_t length = strcspn(line, " \t");
    snprintf(name, 32, "%.*s", (int)length, line);
    return line + length;
}

/* `#` also marks a decimal number, so only `;` starts a comment within a line. */
static void cut_comment(char *line) {
    bool quoted = false;
    for (; *line && (quoted || *line != ';'); line++)
        quoted ^= *line == '"';
    *line = '\0';
}

bool debugger_command(debugger *d, const char *line, vip_error *error) {
    char text[DEBUG_MAX_LINE];
    if (strlen(line) >= sizeof text)
        return vip_fail(error, "a command is limited to %d characters", DEBUG_MAX_LINE - 1);
    snprintf(text, sizeof text, "%s", line);
    cut_comment(text);
    char name[32];
    command_call call = {.d = d, .at = split_name(text, name), .error = error};
    if (!name[0] || name[0] == '#')
        return true;
    const command_group *group = NULL;
    call.command = find_command(name, &group);
    if (!call.command)
        return fail_unknown(name, error);
    if ((!*call.command->arguments && !args_end(&call)) || !call.command->run(&call))
        return false;
    snprintf(d->repeatable, sizeof d->repeatable, "%s", group->repeats ? text : "");
    return true;
}

typedef struct {
    const char *prefix;
    size_t count;
    debug_completion result;
} completer;

/* `ending` follows the word if it is the only choice. */
static void offer_with(completer *c, const char *word, char ending) {
    size_t length = 0;
    for (; c->prefix[length]; length++)
        if (tolower((unsigned char)c->prefix[length]) != tolower((unsigned char)word[length]))
            return;
    char *shared = c->result.addition;
    if (c->count++ == 0)
        snprintf(shared, sizeof c->result.addition, "%s%c", word + length, ending);
    else
        for (size_t i = 0; shared[i]; i++)
            if (shared[i] != word[length + i])
                memset(shared + i, 0, 2);
    text_append(c->result.choices, sizeof c->result.choices, "%s  ", word);
}

static void offer(completer *c, const char *word) {
    offer_with(c, word, ' ');
}

static void offer_files(completer *c, const source_map *map) {
    for (uint32_t i = 0; i < map->file_count; i++)
        if (map->files[i].line_count > 0)
            offer_with(c, path_name(map->files[i].path), ':');
}

static void offer_symbols(completer *c, const symbol_table *table, bool constants) {
    for (uint32_t i = 0; i < table->count; i++)
        if (constants || table->all[i].kind == SYMBOL_LABEL)
            offer(c, table->all[i].name);
}

debug_completion debugger_complete(const debugger *d, const char *line) {
    completer c = {.prefix = line + strlen(line)};
    while (c.prefix > line && (isalnum((unsigned char)c.prefix[-1]) || strchr("_.", c.prefix[-1])))
        c.prefix--;
    char name[32];
    const command_group *group = NULL;
    split_name(line, name);
    const debug_command *command = find_command(name, &group);
    if (c.prefix == skip_blanks(line) || group == &general_commands) {
        for (size_t i = 0; i < GROUP_COUNT; i++)
            for (size_t j = 0; j < groups[i]->count; j++)
                offer(&c, groups[i]->commands[j].name);
    } else if (command && command->keywords) {
        for (const char *list = command->keywords; next_list_item(&list, name, sizeof name);)
            offer(&c, name);
    } else if (command) {
        for (size_t i = 0; i < value_name_count; i++)
            offer(&c, value_names[i]);
        offer_symbols(&c, &d->names.program, true);
        if (strstr(command->help, "FILE:LINE") || strstr(command->arguments, "FILE:LINE"))
            offer_files(&c, &d->names.source);
        if (strstr(command->arguments, "pixel"))
            offer(&c, "pixel");
        for (size_t i = 0; i < NAMED_IMAGES; i++)
            offer_symbols(&c, &d->names.images[i].symbols, false);
    }
    return c.result;
}

static void explain(const debugger *d, const debug_command *c, bool briefly) {
    char usage[80];
    snprintf(usage, sizeof usage, "%s %s", c->name, c->arguments);
    char alias[32] = "";
    if (c->alias)
        snprintf(alias, sizeof alias, " (%s)", c->alias);
    if (briefly) {
        debugger_say(d, DEBUG_OUTPUT, "  %-34s %s%s", usage, c->help, alias);
    } else {
        debugger_say(d, DEBUG_OUTPUT, "%s", usage);
        debugger_say(d, DEBUG_OUTPUT, "  %s%s", c->help, alias);
    }
}

static bool help(command_call *call) {
    char name[32];
    call->at = split_name(call->at, name);
    const command_group *group = NULL;
    const debug_command *command = find_command(name, &group);
    if (name[0] && !command)
        return fail_unknown(name, call->error);
    if (!args_end(call))
        return false;
    if (command) {
        explain(call->d, command, false);
        return true;
    }
    for (size_t i = 0; i < GROUP_COUNT; i++) {
        debugger_say(call->d, DEBUG_OUTPUT, "%s", groups[i]->title);
        for (size_t j = 0; j < groups[i]->count; j++)
            explain(call->d, &groups[i]->commands[j], true);
    }
    debugger_say(call->d, DEBUG_OUTPUT,
                 "Counts are decimal. Other numbers are hex, or decimal after #. Expressions have "
                 "C's operators,");
    debugger_say(call->d, DEBUG_OUTPUT,
                 "[ADDR], symbols, r0-rf d df p x t ie q pc, v0-vf i dt st cpc, cycles frame line "
                 "column key ef1-ef4.");
    debugger_say(
        call->d, DEBUG_OUTPUT,
        "Lines of source and pixels are decimal. A FILE with spaces in its name goes in quotes.");
    debugger_say(call->d, DEBUG_OUTPUT,
                 "@NAME is the program's symbol, even if a built-in name is spelled the same.");
    return true;
}

static bool quit(command_call *call) {
    call->d->wants_to_quit = true;
    return true;
}

static const debug_command commands[] = {
    {"help", "?", "[COMMAND]", help, 0, "list the commands, or explain one", ""},
    {"quit", "q", "", quit, 0, "leave, and write the dumps", ""},
};

const command_group general_commands = {"General", false, commands, COUNT_OF(commands)};
