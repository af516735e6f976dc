#include "firmware/catalogue.h"

const firmware_entry firmware_catalogue[] = {
    {FIRMWARE_MONITOR, "monitor", "RCA monitor", 512, "20c9bf689766c09611547db4b3c7a6911c3eb381",
     NULL},
    {FIRMWARE_MONITOR, "monitor-faulty", "RCA monitor (faulty dump)", 512,
     "40266e6d13e3340607f8b3dcc4e91d7584287c06", "one byte in its tape writer is wrong"},
    {FIRMWARE_MONITOR, "monitor-32k", "RCA monitor (32K patch)", 512,
     "b3cfed881511d4f3c8fbbd2e21aa97b8e16ea6ac", "it looks for RAM from 7FFF down"},
    {FIRMWARE_CHIP8, "chip8", "CHIP-8 interpreter", 512, "8aa634c239004ff041c9adbf9144bd315ab5fc77",
     NULL},
    {FIRMWARE_CHIP8X, "chip8x", "CHIP-8X interpreter", 768,
     "91f126c0bedea2aa5760b15f4dc67f3eeb384f89", NULL},
    {FIRMWARE_CHIP8X, "chip8x-mame", "CHIP-8X interpreter (MAME's)", 768,
     "ed438747b577399f6ccbf20fe14156f768842898", "byte 0228 is 9C for 8C"},
    {FIRMWARE_CHIP10, "chip10", "CHIP-10 interpreter", 2960,
     "b821e586e3ce1b0000d6d478a1167bfc355223c2", NULL},
    {FIRMWARE_SUPER_CHIP, "super-chip", "SUPER-CHIP interpreter", 2048,
     "443f8706adbda72082dd756b330798491dd38152", NULL},
    {FIRMWARE_TINY_BASIC, "tiny-basic", "VP-700 Tiny BASIC", 4096,
     "8fa88740cae82d8d62ea34891a657d3ca1fb732a", NULL},
    {FIRMWARE_FLOATING_POINT_BASIC, "floating-point-basic", "Floating Point BASIC", 16384,
     "c27bab17e76a7d3700e0186e67a00c8293c7e78b", NULL},
};

const size_t firmware_catalogue_size = sizeof firmware_catalogue / sizeof *firmware_catalogue;

const firmware_entry *firmware_best(firmware_role role) {
    const firmware_entry *entry = firmware_catalogue;
    while (entry->role != role)
        entry++;
    return entry;
}

const char *firmware_published_name(const firmware_entry *entry) {
    static const char *const names[FIRMWARE_ROLES] = {[FIRMWARE_MONITOR] = "vip.rom",
                                                      [FIRMWARE_CHIP8X] = "chip8x.ram",
                                                      [FIRMWARE_CHIP10] = "chip10.hex",
                                                      [FIRMWARE_SUPER_CHIP] = "super-chip.bin",
                                                      [FIRMWARE_TINY_BASIC] =
                                                          "VP700_Tiny_BASIC.bin"};
    return entry->caveat ? NULL : names[entry->role];
}
