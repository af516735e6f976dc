#include "frontend/session/launch.h"

static bool find_interpreter(program_kind kind, found_firmware *found, vip_error *error) {
    switch (kind) {
    case KIND_CHIP8: return firmware_find(FIRMWARE_CHIP8, found, error);
    case KIND_CHIP8X: return firmware_find(FIRMWARE_CHIP8X, found, error);
    case KIND_CHIP10: return firmware_find(FIRMWARE_CHIP10, found, error);
    case KIND_SUPER_CHIP: return firmware_find(FIRMWARE_SUPER_CHIP, found, error);
    case KIND_TWO_PAGE:
    case KIND_FOUR_PAGE:
        return vip_fail(error,
                        "this needs the %s interpreter, of which cosmac knows no published "
                        "image. Give yours with --interpreter FILE",
                        program_kinds[kind].title);
    default: return true;
    }
}

bool launch_compose(program_image *image, const program_file *file, const cli_options *options,
                    vip_error *error) {
    const char *chosen = options->text[OPTION_INTERPRETER];
    const program_kind kind = file->identity.kind;
    found_firmware interpreter = {0};
    if (chosen && !firmware_read(chosen, FIRMWARE_CHIP8, &interpreter, error))
        return false;
    if (!chosen && !find_interpreter(kind, &interpreter, error))
        return vip_fail(error, "%s: a %s program: %s", file->name.text, program_kinds[kind].title,
                        error->text);
    const image_setup setup = {.interpreter = interpreter.bytes,
                               .interpreter_size = interpreter.size,
                               .ram_size = (uint32_t)option_number(options, OPTION_RAM, 0)};
    if (image_compose(image, &file->bytes, kind, &setup, error))
        return true;
    vip_error_within(error, file->name.text);
    return false;
}
