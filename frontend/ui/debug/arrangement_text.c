#include "frontend/ui/debug/arrangement_text.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_ROOM = 1000 };

const char *const shape_names[SHAPE_COUNT] = {"wide", "large", "tall"};

void arrangement_write(const arrangement *wishes, char *text, size_t size) {
    text[0] = '\0';
    for (panel_id id = 0; id < PANEL_COUNT; id++) {
        const char *name = named_panels[id].name;
        if (wishes->panels[id].size)
            text_append(text, size, "%s%s %d", *text ? ", " : "", name, wishes->panels[id].size);
        if (wishes->panels[id].is_moved)
            text_append(text, size, "%s%s in %s", *text ? ", " : "", name,
                        named_panels[wishes->panels[id].moved_to].name);
        if (wishes->panels[id].is_in_front)
            text_append(text, size, "%s%s first", *text ? ", " : "", name);
    }
}

static panel_id panel_named(const char *name) {
    panel_id id = 0;
    while (id < PANEL_COUNT && !names_equal(named_panels[id].name, name))
        id++;
    return id;
}

static bool read_part(arrangement *wishes, const char *part) {
    char words[4][32];
    const int count = sscanf(part, "%31s %31s %31s %31s", words[0], words[1], words[2], words[3]);
    const panel_id id = count >= 2 ? panel_named(words[0]) : PANEL_COUNT;
    if (id == PANEL_COUNT)
        return count <= 0;
    char *end = NULL;
    const long size = strtol(words[1], &end, 10);
    if (count == 2 && !*end && size > 0 && size <= LARGEST_ROOM) {
        wishes->panels[id].size = (int32_t)size;
    } else if (count == 2 && names_equal(words[1], "first")) {
        wishes->panels[id].is_in_front = true;
    } else if (count == 3 && names_equal(words[1], "in") && panel_named(words[2]) != PANEL_COUNT) {
        wishes->panels[id].is_moved = true;
        wishes->panels[id].moved_to = panel_named(words[2]);
    } else {
        return false;
    }
    return true;
}

bool arrangement_read(arrangement *wishes, const char *text, vip_error *error) {
    bool ok = true;
    *wishes = (arrangement){0};
    while (*(text = skip_blanks(text))) {
        const size_t length = strcspn(text, ",");
        char part[128];
        PRINT_TO(part, "%.*s", (int)length, text);
        if (!read_part(wishes, part))
            ok = vip_fail(error, "'%s' is not 'PANEL SIZE', 'PANEL in PANEL' or 'PANEL first'",
                          part);
        text += length + (text[length] == ',');
    }
    return ok;
}
