/* The images that are built into cosmac. */
#ifndef FIRMWARE_FIRMWARE_H
#define FIRMWARE_FIRMWARE_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    const uint8_t *bytes;
    size_t size;
    const char *symbols; /* in the format of `cosmac asm --symbols` */
} firmware_image;

/* RCA's CHIP-8 interpreter, for address 0000. It is not under the MIT licence. */
extern const firmware_image firmware_chip8;

/* The open monitor, for address 8000. */
extern const firmware_image firmware_monitor;

#ifdef __cplusplus
}
#endif

#endif
