/* What becomes of files that come together, by a drop or from the chooser. Firmware is kept. Of the
 * rest, the one that no other reads is opened; tapes mend each other; and among several programs
 * the user chooses. */
#ifndef FRONTEND_WEB_ARRIVALS_H
#define FRONTEND_WEB_ARRIVALS_H

#include "frontend/ui/app.h"

/* With `were_asked_for`, they are for whatever the screens opened the chooser for. */
void arrivals_take(ui_app *app, const name_list *paths, bool were_asked_for);

#endif
