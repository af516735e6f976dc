/* From any file that holds a program to its bytes, identified and at their addresses. */
#ifndef FRONTEND_SESSION_PROGRAM_FILE_H
#define FRONTEND_SESSION_PROGRAM_FILE_H

#include "cdp1802/asm/symbols.h"
#include "frontend/cli/options.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/input_file.h"
#include "vip/program/identify.h"
#include "vip/tape/signal.h"

typedef enum { FORM_ANY, FORM_BINARY, FORM_HEX, FORM_SOURCE, FORM_TAPE } file_form;

typedef struct {
    file_form form;
    program_hints hints;
    uint64_t program_number; /* on a tape or in an archive; 0 if the user has not said */
    bool raw_tape;
    const found_firmware *monitor; /* that reads a tape; with NULL, the decoded bytes are taken */
} read_request;

typedef struct {
    file_path name;
    program_bytes bytes;
    program_identity identity;
    symbol_table symbols;
    char form[96];
    bool damaged;
    bool is_source; /* text that its author edits, and that we assemble */
    bool is_placed_by_user;
    tape_signal tape; /* what the monitor listened to, if it did */
    uint8_t tape_pages;
} program_file;

/* From --as, --at and the tape options. Failure is wrong usage. */
bool read_request_parse(read_request *request, const cli_options *options, vip_error *error);

/* NULL on failure. */
program_file *program_file_read(const char *path, const read_request *request, vip_error *error);
program_file *program_file_from_input(const input_file *input, const read_request *request,
                                      vip_error *error);

/* Example 0 is the game, and 1 the display demo. */
program_file *program_file_example(uint64_t index);

/* An image from the firmware folders. NULL on failure. */
program_file *program_file_of_firmware(firmware_role role, vip_error *error);

/* Adds the names in a symbol file. */
bool program_file_add_symbols(program_file *file, const char *path, vip_error *error);

void program_file_free(program_file *file);

/* "CHIP-8 program", "memory image with the CHIP-8 interpreter" and so on. */
void program_describe(const program_bytes *bytes, program_identity identity, char *text,
                      size_t size);

/* Says what the file was taken for, followed by `more`, and gives any warning. */
void program_file_announce(const program_file *file, const char *more);

#endif
