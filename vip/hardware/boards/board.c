#include "vip/hardware/boards/board.h"

#include <ctype.h>
#include <string.h>

#include "vip/base/util.h"

const vip_board *board_get(board_id id) {
    static const vip_board *const boards[] = {
        [BOARD_VP570] = &board_vp570,      [BOARD_VP590] = &board_vp590,
        [BOARD_VP580] = &board_vp580,      [BOARD_VP595] = &board_vp595,
        [BOARD_VP550] = &board_vp550,      [BOARD_VP551] = &board_vp551,
        [BOARD_VP601] = &board_vp601,      [BOARD_VP700] = &board_vp700,
        [BOARD_VIDEO128] = &board_video128};
    return boards[id];
}

void board_claim_writes(vip *machine, uint32_t first, uint32_t end) {
    for (uint32_t address = first; address < end; address += VIP_SECTION)
        machine->memory.writes[address / VIP_SECTION] = VIP_NO_CELL;
}

bool boards_ef4(const vip *machine) {
    for (board_id id = 0; machine->expansion.fitted >> id; id++)
        if (board_is_fitted(machine, id) && board_get(id)->ef4)
            return board_get(id)->ef4(machine);
    return false;
}

bool boards_watch_dma(const vip *machine) {
    for (board_id id = 0; machine->expansion.fitted >> id; id++)
        if (board_is_fitted(machine, id) && board_get(id)->dma)
            return true;
    return false;
}

bool boards_check(uint32_t fitted, uint32_t ram_size, vip_error *error) {
    static const struct {
        board_id a, b;
        const char *reason;
    } conflicts[] = {
        {BOARD_VP580, BOARD_VP601, "both drive EF4"},
        {BOARD_VP590, BOARD_VP550, "both take the writes to C000-DFFF"},
        {BOARD_VP590, BOARD_VP551, "both take the writes to C000-DFFF"},
        {BOARD_VP550, BOARD_VP551, "both answer at 8001; the VP-551 has all four channels"},
        {BOARD_VP590, BOARD_VIDEO128, "both take over the 1861's video"},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if ((fitted >> conflicts[i].a & 1) && (fitted >> conflicts[i].b & 1))
            return vip_fail(error, "the %s and the %s conflict: %s",
                            board_get(conflicts[i].a)->title, board_get(conflicts[i].b)->title,
                            conflicts[i].reason);
    if ((fitted & BOARD_BIT(BOARD_VP551)) && ram_size > 0x4000)
        return vip_fail(error,
                        "the %s conflicts with more than 16K of RAM: channels C and D lie at 4001",
                        board_vp551.title);
    if ((fitted & BOARD_BIT(BOARD_VP570)) && ram_size <= VIP_ONBOARD_RAM)
        return vip_fail(error, "the %s conflicts with %uK: it adds to a full 4K", board_vp570.title,
                        ram_size / VIP_SECTION);
    return true;
}

board_id board_find(const char *name) {
    static const struct {
        const char *name;
        board_id id;
    } aliases[] = {{"ram", BOARD_VP570},        {"colour", BOARD_VP590},
                   {"color", BOARD_VP590},      {"vp585", BOARD_VP580},
                   {"keypad", BOARD_VP580},     {"sound", BOARD_VP595},
                   {"supersound", BOARD_VP550}, {"keyboard", BOARD_VP601},
                   {"tinybasic", BOARD_VP700},  {"chip10", BOARD_VIDEO128}};
    char plain[16] = "";
    for (size_t length = 0; *name && length + 1 < sizeof plain; name++)
        if (*name != '-')
            plain[length++] = (char)tolower((unsigned char)*name);
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        if (strcmp(plain, aliases[i].name) == 0)
            return aliases[i].id;
    board_id id = 0;
    while (id < BOARD_COUNT && strcmp(plain, board_get(id)->name) != 0)
        id++;
    return id;
}

void boards_describe(uint32_t fitted, char *text, size_t size) {
    text[0] = '\0';
    for (board_id id = 0; id < BOARD_COUNT; id++)
        if (fitted >> id & 1)
            text_append(text, size, "%s%s", text[0] ? ", " : "", board_get(id)->title);
}
