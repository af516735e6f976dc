/* The screens' canvas, speaker and cable, as the browser has them. */
#ifndef FRONTEND_WEB_DEVICES_H
#define FRONTEND_WEB_DEVICES_H

#include "frontend/ui/host.h"

extern const ui_canvas web_canvas;
extern const line_host web_line;

/* As in a ui_host. */
vip_synth *web_begin_sound(void *context, double speed, float gain);
void web_end_sound(void *context);

#endif
