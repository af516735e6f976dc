/* Loads the module that holds all use of SDL. */
#ifndef FRONTEND_CLI_MODULE_LOADER_H
#define FRONTEND_CLI_MODULE_LOADER_H

#include "frontend/sdl/module.h"

typedef void module_entry(void);

/* An entry point, to be cast to its type. NULL if the module or its libraries are missing. */
module_entry *module_find(const char *name, vip_error *error);

#endif
