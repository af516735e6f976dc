/* The command line. One table gives each option its name, type, commands and help. */
#ifndef FRONTEND_CLI_OPTIONS_H
#define FRONTEND_CLI_OPTIONS_H

#include <stdio.h>

#include "vip/base/error.h"
#include "vip/base/path.h"

typedef enum {
    COMMAND_RUN,
    COMMAND_DEBUG,
    COMMAND_TIMING,
    COMMAND_PROFILE,
    COMMAND_QUIRKS,
    COMMAND_VECTORS,
    COMMAND_SELFTEST,
    COMMAND_TAPE_INFO,
    COMMAND_TAPE_DECODE,
    COMMAND_TAPE_ENCODE,
    COMMAND_TAPE_EXTRACT,
    COMMAND_TAPE_LISTEN,
    COMMAND_TAPE_PLAY,
    COMMAND_ASM,
    COMMAND_DISASM,
    COMMAND_FIRMWARE_LIST,
    COMMAND_FIRMWARE_ADD,
    COMMAND_FIRMWARE_FETCH,
    COMMAND_COUNT
} command_id;

typedef enum {
    OPTION_OUTPUT,
    OPTION_HEADLESS,
    OPTION_TERMINAL,
    OPTION_FULLSCREEN,
    OPTION_KEYPAD,
    OPTION_DEMO,
    OPTION_FRAMES,
    OPTION_KEYS,
    OPTION_TYPE,
    OPTION_RAM,
    OPTION_BOARD,
    OPTION_TEMPO,
    OPTION_NOISE,
    OPTION_MONITOR,
    OPTION_INTERPRETER,
    OPTION_AS,
    OPTION_AT,
    OPTION_DEFINE,
    OPTION_INCLUDE,
    OPTION_PROGRAM,
    OPTION_TAPE,
    OPTION_NO_EDITS,
    OPTION_TAPE_RAW,
    OPTION_TAPE_REALTIME,
    OPTION_RECORD_TAPE,
    OPTION_DEVICE,
    OPTION_SECONDS,
    OPTION_FORCE,
    OPTION_DUMP_RAM,
    OPTION_DUMP_SCREEN,
    OPTION_DUMP_COLOURS,
    OPTION_DUMP_STATE,
    OPTION_SCREENSHOT,
    OPTION_SAVE_STATE,
    OPTION_RECORD_AUDIO,
    OPTION_RECORD_GIF,
    OPTION_RECORD_INPUT,
    OPTION_SCRIPT,
    OPTION_TRACE_BUS,
    OPTION_TRACE_1802,
    OPTION_TRACE_CHIP8,
    OPTION_WARN,
    OPTION_FORMAT,
    OPTION_JSON,
    OPTION_OPCODE,
    OPTION_CASE,
    OPTION_CASES,
    OPTION_SUMMARY,
    OPTION_SWEEP,
    OPTION_CHECK,
    OPTION_AGAINST,
    OPTION_PLOT,
    OPTION_LISTING,
    OPTION_SYMBOLS,
    OPTION_CPU,
    OPTION_FROM,
    OPTION_QUIET,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} option_id;

typedef struct {
    command_id command;
    const char *file;              /* the first argument, or NULL */
    name_list files;               /* all of them */
    char *text[OPTION_COUNT];      /* NULL if not given; a list's parts are joined by commas */
    uint64_t number[OPTION_COUNT]; /* of a number, or the index of a choice */
    name_list each[OPTION_COUNT];  /* of one that keeps every value that it is given */
} cli_options;

/* Any failure is wrong usage. Free the options either way. */
bool options_parse(cli_options *options, int count, char *const *arguments, vip_error *error);
void options_free(cli_options *options);

static inline bool option_given(const cli_options *options, option_id id) {
    return options->text[id] != NULL;
}

static inline uint64_t option_number(const cli_options *options, option_id id, uint64_t usual) {
    return options->text[id] ? options->number[id] : usual;
}

/* Whether the option was given with this value. */
bool option_is(const cli_options *options, option_id id, const char *value);

/* What -o names, or "-". */
const char *options_output(const cli_options *options);

/* A report's form: from --format or --json, else from the extension of -o, else "table". */
const char *options_format(const cli_options *options);

void options_print_help(command_id command, FILE *file);

#endif
