#include "frontend/cli/module_loader.h"

#include <dlfcn.h>
#include <string.h>

module_entry *module_find(const char *name, vip_error *error) {
    void *module = dlopen(WINDOW_MODULE, RTLD_NOW);
    void *address = module ? dlsym(module, name) : NULL;
    module_entry *entry = NULL;
    memcpy(&entry, &address, sizeof entry); /* C has no cast from an object's to a function's */
    if (!entry)
        vip_error_set(error, "%s", dlerror());
    return entry;
}
