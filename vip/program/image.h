/* What goes into RAM before a program starts: the program, and its interpreter if it needs one. */
#ifndef VIP_PROGRAM_IMAGE_H
#define VIP_PROGRAM_IMAGE_H

#include "vip/hardware/memory.h"
#include "vip/program/identify.h"

typedef struct {
    uint8_t bytes[VIP_MAX_RAM];
    uint32_t size;
    uint32_t ram_size; /* the user's choice, or else what it needs */
    char warning[200];
} program_image;

typedef struct {
    const uint8_t *interpreter; /* for 0000; its size may be 0 */
    size_t interpreter_size;
    uint32_t ram_size; /* 0 to have it chosen */
} image_setup;

bool image_compose(program_image *image, const program_bytes *program, program_kind kind,
                   const image_setup *setup, vip_error *error);

#endif
