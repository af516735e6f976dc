/* The screens' files, on the disk. Nothing here uses SDL, so tests of the screens use it too. */
#ifndef FRONTEND_HOST_WINDOW_FILES_H
#define FRONTEND_HOST_WINDOW_FILES_H

#include "frontend/host/desk.h"
#include "frontend/ui/host.h"

ui_files files_interface(desk *d);

#endif
