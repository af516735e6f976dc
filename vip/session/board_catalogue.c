#include "vip/session/board_catalogue.h"

#include <ctype.h>
#include <string.h>

#include "vip/base/util.h"

static const board_entry entries[] = {
    [BOARD_VP570] = {"vp570", "VP-570 RAM", "ram", .ram_reason = "it adds to a full 4K"},
    [BOARD_VP590] = {"vp590", "VP-590 colour", .aliases = "colour,color"},
    [BOARD_VP580] = {"vp580", "VP-580 second keypad", .aliases = "vp585,keypad"},
    [BOARD_VP595] = {"vp595", "VP-595 simple sound", .aliases = "sound"},
    [BOARD_VP550] = {"vp550", "VP-550 Super Sound", .aliases = "supersound"},
    [BOARD_VP551] = {"vp551", "VP-551 Super Sound", .ram_reason = "channels C and D lie at 4001"},
    [BOARD_VP601] = {"vp601", "VP-601 ASCII keyboard", .aliases = "keyboard"},
    [BOARD_VP700] = {"vp700", "VP-700 Tiny BASIC", .aliases = "tinybasic"},
    [BOARD_VIDEO128] = {"video128", "128x64 video", .aliases = "chip10"},
};
_Static_assert(COUNT_OF(entries) == BOARD_COUNT, "each board needs an entry");

const board_entry *board_get(board_id id) {
    return &entries[id];
}

static bool is_called(const board_entry *entry, const char *name) {
    char alias[16];
    for (const char *list = entry->aliases; next_list_item(&list, alias, sizeof alias);)
        if (strcmp(name, alias) == 0)
            return true;
    return strcmp(name, entry->name) == 0;
}

board_id board_find(const char *name) {
    char plain[16] = "";
    for (size_t length = 0; *name && length + 1 < sizeof plain; name++)
        if (*name != '-')
            plain[length++] = (char)tolower((unsigned char)*name);
    board_id id = 0;
    while (id < BOARD_COUNT && !is_called(&entries[id], plain))
        id++;
    return id;
}

void boards_describe(uint32_t fitted, char *text, size_t size) {
    text[0] = '\0';
    for (board_id id = 0; id < BOARD_COUNT; id++)
        if (fitted >> id & 1)
            text_append(text, size, "%s%s", text[0] ? ", " : "", entries[id].title);
}

static const char *reason_for(uint32_t claims) {
    return claims & CLAIM_EF4    ? "both drive EF4"
           : claims & CLAIM_8001 ? "both answer at 8001; the VP-551 has all four channels"
           : claims & CLAIM_C000 ? "both take the writes to C000-DFFF"
                                 : "both take over the 1861's video";
}

bool boards_check(uint32_t fitted, uint32_t ram_size, vip_error *error) {
    board_conflict conflict;
    if (!expansion_find_conflict(fitted, ram_size, &conflict))
        return true;
    const board_entry *entry = &entries[conflict.first];
    const vip_board *board = expansion_boards[conflict.first];
    if (conflict.second != conflict.first)
        return vip_fail(error, "the %s and the %s conflict: %s", entry->title,
                        entries[conflict.second].title,
                        reason_for(board->claims & expansion_boards[conflict.second]->claims));
    if (ram_size < board->least_ram)
        return vip_fail(error, "the %s conflicts with %uK: %s", entry->title,
                        ram_size / VIP_SECTION, entry->ram_reason);
    return vip_fail(error, "the %s conflicts with more than %uK of RAM: %s", entry->title,
                    board->most_ram / VIP_SECTION, entry->ram_reason);
}
