/* A VIP that runs a CHIP-8 program for two seconds, and prints the picture.
 *
 *     cc vip_picture.c $(pkg-config --cflags --libs cosmac) && ./a.out bricks.ch8
 */
#include <stdio.h>

#include <cosmac/firmware.h>
#include <cosmac/vip.h>

int main(int argc, char **argv) {
    uint8_t program[3232] = {0x60, 0x0C, 0xF0, 0x29, 0xD1, 0x15, 0x12, 0x06}; /* draws a C */
    if (argc > 1) {
        FILE *file = fopen(argv[1], "rb");
        if (!file || fread(program, 1, sizeof program, file) == 0) {
            fprintf(stderr, "cannot read %s\n", argv[1]);
            return 1;
        }
        fclose(file);
    }
    cosmac_vip *vip = cosmac_create(firmware_monitor.bytes, firmware_monitor.size, 4096);
    if (!vip)
        return 1;
    cosmac_load(vip, 0x000, firmware_chip8.bytes, firmware_chip8.size);
    cosmac_load(vip, 0x200, program, sizeof program);
    for (int frame = 0; frame < 120; frame++)
        cosmac_run_frame(vip);

    const uint8_t *picture = cosmac_picture(vip);
    for (int line = 0; line < COSMAC_HEIGHT; line += 4) { /* CHIP-8 shows each row on four lines */
        for (int x = 0; x < COSMAC_WIDTH; x++)
            putchar(picture[8 * line + x / 8] << x % 8 & 0x80 ? '#' : '.');
        putchar('\n');
    }
    cosmac_destroy(vip);
    return 0;
}
