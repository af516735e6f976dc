/* From anything that holds a program to its bytes, identified and at their addresses. */
#ifndef VIP_SESSION_PROGRAM_FILE_H
#define VIP_SESSION_PROGRAM_FILE_H

#include "cdp1802/asm/asm.h"
#include "vip/program/identify.h"
#include "vip/session/host.h"
#include "vip/session/tape_load.h"

enum { PROGRAM_MAX_MB = 16 }; /* of a file; a host refuses a larger one */

/* A file, as the host has opened and unpacked it: either bytes or a tape. */
typedef struct {
    const char *name; /* a path, if includes are to be found beside it */
    const uint8_t *bytes;
    size_t size;
    const char *text; /* if the host can decode its code page better than text_decode() */
    const char
        *full_path; /* if it has one: source is known by it, and a listing may be beside it */
    const tape_source *tape;
} program_source;

typedef enum { FORM_ANY, FORM_BINARY, FORM_HEX, FORM_SOURCE, FORM_TAPE } file_form;

/* What the user says of a file. Zeroed, its content decides. */
typedef struct read_request {
    file_form form;
    program_hints hints;
    tape_wishes tape;
    /* If given, it is handed the assembly of source, whether or not that could be used. */
    assembly **build;
} read_request;

/* A kind of program and a form, by their names: "chip8x,hex". `words` may be NULL. */
bool read_request_take_words(read_request *request, const char *words, vip_error *error);

typedef struct {
    file_path name;
    program_bytes bytes;
    program_identity identity;
    symbol_table symbols;
    source_map source;
    file_path listing; /* the one beside it that its names and source are from, or empty */
    loaded_tape tape;
    bool is_source; /* text that its author edits, and that we assemble */
    bool is_placed_by_user;
} program_file;

/* Each is NULL on failure. */
program_file *program_file_read(const session_host *host, const program_source *source,
                                const read_request *request, vip_error *error);
program_file *program_file_of_firmware(const session_host *host, firmware_role role,
                                       vip_error *error);

/* Example 0 is the game, 1 the display demo and 2 the self-test. */
program_file *program_file_example(uint64_t index);

/* Moves the bytes so that they start at `address`, and their labels and source lines with them. */
bool program_file_move(program_file *file, uint32_t address, vip_error *error);

/* Adds the names in a symbol file, or the names and source in a listing. */
bool program_file_add_symbols(const session_host *host, program_file *file, const char *path,
                              vip_error *error);

void program_file_free(program_file *file);

/* "CHIP-8 program", "memory image with the CHIP-8 interpreter" and so on. */
void program_describe(const program_bytes *bytes, program_identity identity, char *text,
                      size_t size);

/* Says what the file was taken for, followed by `more`, and gives any warning. */
void program_file_announce(const message_sink *sink, const program_file *file, const char *more);

#endif
