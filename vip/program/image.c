#include "vip/program/image.h"

#include <stdio.h>
#include <string.h>

/* What CHIP-8 keeps at the top of the on-board RAM, as distances below it. */
static const struct {
    uint32_t depth;
    const char *name;
} work_areas[] = {{0x160, "stack"}, {0x130, "work area"}, {0x110, "variables"}, {0x100, "display"}};

static void warn_of_overlap(program_image *image, uint32_t end, uint32_t top) {
    if (end <= top - work_areas[0].depth)
        return;
    snprintf(image->warning, sizeof image->warning, "%04X-%04X overlaps the interpreter's",
             top - work_areas[0].depth, end - 1);
    size_t count = 0;
    while (count < COUNT_OF(work_areas) && end > top - work_areas[count].depth)
        count++;
    for (size_t i = 0; i < count; i++)
        text_append(image->warning, sizeof image->warning, "%s%s",
                    i == 0          ? " "
                    : i + 1 < count ? ", "
                                    : " and ",
                    work_areas[i].name);
    text_append(image->warning, sizeof image->warning, ", and will be overwritten");
}

static bool fail_to_fit(const program_bytes *program, uint32_t top, bool leaves_ram_unused,
                        vip_error *error) {
    const char *why = leaves_ram_unused ? "; CHIP-8 uses no more, however much is fitted" : "";
    const uint32_t beyond = program_next_filled(program, top);
    if (beyond >= VIP_ROM_ADDRESS && beyond < program->end && !program->filled[beyond - 1])
        return vip_fail(error, "it has bytes for %04X-%04X, where a VIP has its ROM and no RAM",
                        beyond, program->end - 1);
    if (beyond < program->end && !program->filled[beyond - 1])
        return vip_fail(error, "it has bytes for %04X-%04X, beyond the end of %uK of RAM%s", beyond,
                        program->end - 1, top / VIP_SECTION, why);
    return vip_fail(error,
                    "it is too large: %u bytes, where %uK of RAM has room for %u from %04X%s",
                    program->end - program->start, top / VIP_SECTION,
                    top - MIN_OF(program->start, top), program->start, why);
}

bool image_compose(program_image *image, const program_bytes *program, program_kind kind,
                   const image_setup *setup, vip_error *error) {
    const uint32_t size = (uint32_t)MAX_OF(program->end, setup->interpreter_size);
    /* CHIP-8 takes its memory from the monitor, which knows only of the RAM on the board. */
    const bool confined = kind != KIND_IMAGE && kind != KIND_SUPER_CHIP;
    const uint32_t blocks = (size + VIP_ONBOARD_RAM - 1) / VIP_ONBOARD_RAM;
    const uint32_t needed = confined ? VIP_ONBOARD_RAM
                            : kind == KIND_SUPER_CHIP
                                ? VIP_MAX_RAM
                                : MIN_OF(blocks * VIP_ONBOARD_RAM, VIP_MAX_RAM);
    memset(image, 0, sizeof *image);
    image->ram_size = setup->ram_size ? setup->ram_size : needed;
    const uint32_t top = confined ? MIN_OF(image->ram_size, VIP_ONBOARD_RAM) : image->ram_size;
    if (size > top)
        return fail_to_fit(program, top, confined && image->ram_size > top, error);
    memcpy(image->bytes, setup->interpreter, setup->interpreter_size);
    /* A program may patch its interpreter; a whole image has its own replaced. */
    for (size_t i = kind == KIND_IMAGE ? setup->interpreter_size : 0; i < program->end; i++)
        if (program->filled[i])
            image->bytes[i] = program->values[i];
    image->size = size;
    if (kind == KIND_CHIP8 || kind == KIND_CHIP8X)
        warn_of_overlap(image, program->end, top);
    return true;
}
