/* The command table, and what its handlers share. */
#ifndef VIP_DEBUG_COMMANDS_COMMAND_H
#define VIP_DEBUG_COMMANDS_COMMAND_H

#include "vip/debug/debugger.h"

typedef struct debug_command debug_command;

/* A handler reads all its arguments before it changes anything. */
typedef struct {
    debugger *d;
    const debug_command *command;
    const char *at; /* the arguments not yet read */
    vip_error *error;
    /* The text of the last two values or V registers that were read, the latest second. */
    struct {
        const char *start, *end;
    } read[2];
} command_call;

struct debug_command {
    const char *name, *alias;
    const char *arguments; /* for the usage; if it is empty, the handler is never given any */
    bool (*run)(command_call *call);
    uint32_t variant; /* for a handler that serves several commands */
    const char *help;
    const char *keywords; /* what completes after it, separated by commas; NULL for names */
};

typedef struct {
    const char *title;
    bool repeats; /* an empty line at a prompt does it again */
    const debug_command *commands;
    size_t count;
} command_group;

extern const command_group forward_commands, backward_commands, stop_commands, inspect_commands,
    edit_commands, general_commands;

/* Handlers with a file of their own. */
bool list_source(command_call *call);
bool read_stopwatch(command_call *call);
bool blame_show(command_call *call);
bool blame_visit(command_call *call);

#define SEARCH_INTERRUPTED "the search was interrupted"

bool args_have_more(command_call *call);

/* Fails if anything is left. */
bool args_end(command_call *call);

/* Fails with the command's usage. */
bool args_fail(command_call *call, const char *problem);

/* Consumes `word` if it comes next. */
bool args_accept(command_call *call, const char *word);

/* The index of the next word among the command's keywords. */
bool args_keyword(command_call *call, size_t *index);

/* Decimal. With nothing left, `count` keeps its value. */
bool args_count(command_call *call, uint64_t *count, uint64_t most);

/* The rest: a number, "all" or nothing. */
bool args_one_or_all(command_call *call, uint64_t *number, bool *all);

bool args_value(command_call *call, int64_t *value, int64_t most, const char *what);
bool args_address(command_call *call, uint16_t *address);

/* The text of an expression, which is to be worked out later. It has to have a value now too. */
bool args_expression(command_call *call, char *text, size_t size, const char *what);

/* Consumes a V register, by its own name or by the program's, if one comes next. */
bool args_v_register(command_call *call, uint16_t *x);

/* FROM [TO], also as FROM-TO or FROM..TO. */
bool args_range(command_call *call, uint16_t *first, uint16_t *last);

/* Hex bytes and "text". */
bool args_bytes(command_call *call, uint8_t bytes[DEBUG_MAX_LINE], size_t *count);

/* A word, or anything in quotes. */
bool args_path(command_call *call, char path[DEBUG_MAX_LINE]);

/* Whether FILE:LINE comes next. The file's name may be in quotes. */
bool args_have_line(command_call *call);
bool args_line(command_call *call, source_place *line);

/* Moves to another line of the same file, if it has so many. */
bool args_take_line(command_call *call, uint64_t number, source_place *line);

/* ADDR or FILE:LINE. On success, the caller frees the stop's sites. */
bool args_breakpoint(command_call *call, debug_stop *stop);

/* A range of addresses or of V registers. */
bool args_watched(command_call *call, debug_stop *stop);

/* Fails unless an interpreter is recognised. */
bool need_chip8(command_call *call);

#endif
