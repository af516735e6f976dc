/* Watched values: what the user, or the source, wants to see at each stop. */
#ifndef VIP_DEBUG_DISPLAYS_H
#define VIP_DEBUG_DISPLAYS_H

#include "vip/base/util.h"
#include "vip/debug/names.h"

enum { DISPLAYS_MAX = 100, DISPLAY_MAX_TEXT = 200 };

typedef struct {
    uint32_t number;
    char text[DISPLAY_MAX_TEXT]; /* an expression, or the name of the mark */
    bool is_marked;
    source_mark mark;
} debug_display;

/* Zeroed, it is empty. */
typedef struct {
    LIST_OF(debug_display) all;
    uint32_t last_number;
} display_list;

/* Numbers it. NULL if there are too many. */
debug_display *displays_add(display_list *displays, const char *text);
void displays_remove(display_list *displays, const debug_display *display);
void displays_free(display_list *displays);

/* Writes its present value; or else why it has none, and is false. */
bool display_show(const debug_display *display, const debug_names *names, const vip *machine,
                  char *text, size_t size);

#endif
