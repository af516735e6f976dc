#include "vip/session/launch.h"

#include <string.h>

#include "vip/chip8/view.h"
#include "vip/session/fitting.h"

enum { COLOUR_BOARDS = BOARD_BIT(BOARD_VP590) | BOARD_BIT(BOARD_VP595) | BOARD_BIT(BOARD_VP580) };

/* What each piece of firmware is written for. */
static const struct {
    program_kind kind; /* of the programs that it runs */
    uint32_t boards, ram_size;
} needs[FIRMWARE_ROLES] = {
    [FIRMWARE_CHIP8] = {KIND_CHIP8, 0, 0},
    [FIRMWARE_CHIP8X] = {KIND_CHIP8X, COLOUR_BOARDS, 0},
    [FIRMWARE_CHIP10] = {KIND_CHIP10, BOARD_BIT(BOARD_VIDEO128), 0},
    [FIRMWARE_SUPER_CHIP] = {KIND_SUPER_CHIP, BOARD_BIT(BOARD_VIDEO128), VIP_MAX_RAM},
    [FIRMWARE_TINY_BASIC] = {KIND_UNKNOWN,
                             BOARD_BIT(BOARD_VP700) | BOARD_BIT(BOARD_VP601) |
                                 BOARD_BIT(BOARD_VP590) | BOARD_BIT(BOARD_VP595),
                             0},
    [FIRMWARE_FLOATING_POINT_BASIC] = {KIND_UNKNOWN, BOARD_BIT(BOARD_VP601), VIP_MAX_RAM},
};

static firmware_role role_for(program_kind kind) {
    firmware_role role = 0;
    while (role < FIRMWARE_ROLES && needs[role].kind != kind)
        role++;
    return role;
}

static bool add_board(launch_wishes *wishes, const char *name, vip_error *error) {
    const board_id id = board_find(name);
    if (id < BOARD_COUNT)
        wishes->boards |= BOARD_BIT(id);
    if (id < BOARD_COUNT || names_equal(name, "none"))
        return true;
    vip_error_set(error, "--board takes auto, none, or any of");
    for (board_id each = 0; each < BOARD_COUNT; each++)
        text_append(error->text, sizeof error->text, " %s,", board_get(each)->name);
    return vip_fail(error, "%s not '%s'", error->text, name);
}

bool launch_wish_boards(launch_wishes *wishes, const char *names, vip_error *error) {
    wishes->names_boards = names && strcmp(names, "auto") != 0;
    wishes->boards = 0;
    char name[32];
    for (const char *list = names;
         wishes->names_boards && next_list_item(&list, name, sizeof name);)
        if (!add_board(wishes, name, error))
            return false;
    if (wishes->boards & BOARD_BIT(BOARD_VP700))
        wishes->boards |= BOARD_BIT(BOARD_VP601);
    if (wishes->names_boards && strcmp(names, "none") == 0 && wishes->ram_size > VIP_ONBOARD_RAM)
        return vip_fail(error,
                        "--board none conflicts with more than 4K of RAM, which takes the VP-570");
    return boards_check(wishes->boards, wishes->ram_size ? wishes->ram_size : 2 * VIP_ONBOARD_RAM,
                        error);
}

bool launch_finds_by_name(program_kind kind) {
    return kind != KIND_IMAGE && role_for(kind) == FIRMWARE_ROLES;
}

file_path launch_interpreter_name(program_kind kind) {
    return path_format("%s.bin", program_kinds[kind].name);
}

static bool find_interpreter(const firmware_shelf *shelf, program_kind kind, found_firmware *found,
                             vip_error *error) {
    if (kind == KIND_IMAGE)
        return true;
    if (!launch_finds_by_name(kind))
        return firmware_find(shelf, role_for(kind), found, error);
    vip_error advice = {0};
    const file_path name = launch_interpreter_name(kind);
    return (shelf->find_named && shelf->find_named(shelf->context, name.text, found, &advice)) ||
           vip_fail(error, "this needs the %s interpreter, which cosmac may not distribute. %s",
                    program_kinds[kind].title, advice.text);
}

/* What passes for CHIP-8 belongs wherever the chosen interpreter has its programs. */
static bool follow_interpreter(program_file *file, const found_firmware *interpreter,
                               vip_error *error) {
    const uint32_t usual = program_kinds[KIND_CHIP8].address;
    if (file->identity.kind != KIND_CHIP8 || file->bytes.start != usual || file->is_placed_by_user)
        return true;
    if (interpreter->entry && needs[interpreter->entry->role].kind != KIND_UNKNOWN)
        file->identity.kind = needs[interpreter->entry->role].kind;
    else if (interpreter->size > usual && interpreter->size <= program_kinds[KIND_CHIP8X].address)
        return program_file_move(file, (uint32_t)interpreter->size, error);
    return program_file_move(file, program_kinds[file->identity.kind].address, error);
}

static uint32_t ram_wished_for(const launch_wishes *wishes) {
    if (wishes->ram_size || !wishes->names_boards)
        return wishes->ram_size;
    if (wishes->boards & BOARD_BIT(BOARD_VP570))
        return wishes->boards & BOARD_BIT(BOARD_VP551) ? VIP_MAX_RAM / 2 : VIP_MAX_RAM;
    return wishes->boards == 0 ? VIP_ONBOARD_RAM : 0;
}

bool launch_compose(launch_plan *plan, program_file *file, const launch_wishes *wishes,
                    const firmware_shelf *shelf, vip_error *error) {
    found_firmware interpreter = {0};
    if (wishes->interpreter) {
        interpreter = *wishes->interpreter;
    } else if (!find_interpreter(shelf, file->identity.kind, &interpreter, error)) {
        vip_error_within(
            error, path_format("a %s program", program_kinds[file->identity.kind].title).text);
        vip_error_within(error, file->name.text);
        return false;
    }
    const image_setup setup = {interpreter.bytes, interpreter.size, ram_wished_for(wishes)};
    if (!follow_interpreter(file, &interpreter, error) ||
        !image_compose(&plan->image, &file->bytes, file->identity.kind, &setup, error))
        return vip_fail(error, "%s: %s", file->name.text, error->text);
    const firmware_role role = file->identity.kind == KIND_IMAGE
                                   ? firmware_role_within(plan->image.bytes, plan->image.size)
                                   : role_for(file->identity.kind);
    plan->boards = role < FIRMWARE_ROLES ? needs[role].boards : 0;
    plan->opens_with_menu = interpreter.entry && interpreter.entry->role == FIRMWARE_SUPER_CHIP;
    if (role < FIRMWARE_ROLES && !setup.ram_size)
        plan->image.ram_size = MAX_OF(plan->image.ram_size, needs[role].ram_size);
    return true;
}

vip_setup launch_setup(const launch_plan *plan, const found_firmware *monitor) {
    return (vip_setup){.monitor = monitor->bytes,
                       .monitor_size = monitor->size,
                       .ram_size = plan->image.ram_size,
                       .boards = plan->boards,
                       .board_rom = plan->board_rom};
}

vip_setup launch_setup_for_interpreter(const uint8_t *image, size_t size,
                                       const found_firmware *monitor) {
    const asm_language language = chip8_recognise_code(image).language;
    const firmware_role role = language == LANGUAGE_SUPER_CHIP ? FIRMWARE_SUPER_CHIP
                               : language == LANGUAGE_CHIP8X   ? FIRMWARE_CHIP8X
                               : firmware_role_within(image, size) == FIRMWARE_CHIP10
                                   ? FIRMWARE_CHIP10
                                   : FIRMWARE_CHIP8;
    const uint32_t ram_size = MAX_OF(needs[role].ram_size, VIP_ONBOARD_RAM);
    return (vip_setup){.monitor = monitor->bytes,
                       .monitor_size = monitor->size,
                       .ram_size = ram_size,
                       .boards = needs[role].boards |
                                 (ram_size > VIP_ONBOARD_RAM ? BOARD_BIT(BOARD_VP570) : 0)};
}

/* Tiny BASIC given as the program goes into the board's ROM, and not into RAM. */
static bool fill_board_rom(launch_plan *plan, const firmware_shelf *shelf, vip_error *error) {
    program_image *image = &plan->image;
    if (firmware_role_within(image->bytes, image->size) == FIRMWARE_TINY_BASIC) {
        memcpy(plan->board_rom, image->bytes, VIP_BOARD_ROM);
        image->size = 0;
        return true;
    }
    found_firmware basic;
    if (!firmware_find(shelf, FIRMWARE_TINY_BASIC, &basic, error))
        return false;
    memcpy(plan->board_rom, basic.bytes, VIP_BOARD_ROM);
    return true;
}

bool launch_fit(launch_plan *plan, const program_file *file, const launch_wishes *wishes,
                const firmware_shelf *shelf, const found_firmware *monitor, vip_error *error) {
    if (wishes->names_boards) {
        plan->boards = wishes->boards;
    } else if (plan->boards == 0) {
        vip_setup setup = launch_setup(plan, monitor);
        const chip8_view view = chip8_recognise_code(plan->image.bytes);
        /* RCA's interpreters keep to the on-board RAM, but SUPER-CHIP's pages lie above it. */
        const bool keeps_to_4k = view.recognised && view.language != LANGUAGE_SUPER_CHIP;
        if (view.language == LANGUAGE_CHIP8X)
            setup.boards = COLOUR_BOARDS;
        fit_by_trial(&setup, plan->image.bytes, plan->image.size,
                     !wishes->ram_size && !keeps_to_4k && file->identity.kind == KIND_IMAGE);
        plan->boards = setup.boards;
        plan->image.ram_size = setup.ram_size;
    }
    if (plan->image.ram_size > VIP_ONBOARD_RAM)
        plan->boards |= BOARD_BIT(BOARD_VP570);
    return boards_check(plan->boards, plan->image.ram_size, error) &&
           (!(plan->boards & BOARD_BIT(BOARD_VP700)) || fill_board_rom(plan, shelf, error));
}
