/* Fits a program out with its interpreter, RAM and boards. */
#ifndef VIP_SESSION_LAUNCH_H
#define VIP_SESSION_LAUNCH_H

#include "vip/hardware/machine.h"
#include "vip/program/image.h"
#include "vip/session/program_file.h"

/* What the user has asked for. Zeroed, everything is chosen for them. */
typedef struct {
    const found_firmware *interpreter;
    uint32_t ram_size;
    bool names_boards;
    uint32_t boards;
} launch_wishes;

typedef struct {
    program_image image;
    uint32_t boards;
    bool opens_with_menu; /* as the SUPER-CHIP interpreter does */
    uint8_t board_rom[VIP_BOARD_ROM];
} launch_plan;

/* From names separated by commas, "none", or "auto" as for NULL. The RAM has been set. */
bool launch_wish_boards(launch_wishes *wishes, const char *names, vip_error *error);

/* Some interpreters have no published hash, so they go by the name of their file. */
bool launch_finds_by_name(program_kind kind);
file_path launch_interpreter_name(program_kind kind);

/* The memory image, and the boards that its interpreter is known to need. It may move the program.
 */
bool launch_compose(launch_plan *plan, program_file *file, const launch_wishes *wishes,
                    const firmware_shelf *shelf, vip_error *error);

/* Settles the boards: those that were named, or else those that a trial run finds a use for. */
bool launch_fit(launch_plan *plan, const program_file *file, const launch_wishes *wishes,
                const firmware_shelf *shelf, const found_firmware *monitor, vip_error *error);

/* The machine that the interpreter at the start of an image is written for. */
vip_setup launch_setup_for_interpreter(const uint8_t *image, size_t size,
                                       const found_firmware *monitor);

vip_setup launch_setup(const launch_plan *plan, const found_firmware *monitor);

#endif
