/* An arrangement as the settings keep it: "memory 60, pins in console, pins first". */
#ifndef FRONTEND_UI_DEBUG_ARRANGEMENT_TEXT_H
#define FRONTEND_UI_DEBUG_ARRANGEMENT_TEXT_H

#include "frontend/ui/debug/arrangement.h"

extern const char *const shape_names[SHAPE_COUNT];

void arrangement_write(const arrangement *wishes, char *text, size_t size);

/* A part that is wrong is left out, and `error` names it. */
bool arrangement_read(arrangement *wishes, const char *text, vip_error *error);

#endif
