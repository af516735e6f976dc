#include "vip/session/debugging.h"

#include "firmware/symbols.h"
#include "vip/debug/follow.h"

static void say(void *context, debug_channel channel, const char *line) {
    const session_debugging *debugging = context;
    if (debugging->speaker)
        debugging->speaker(debugging->speaker_context, channel, line);
    else if (debugging->host->debugger_says)
        debugging->host->debugger_says(debugging->host->context, channel, line);
}

static bool was_interrupted(void *context) {
    const session_host *host = ((const session_debugging *)context)->host;
    return host->interrupted && host->interrupted(host->context);
}

static void press(void *context, uint8_t key, bool down) {
    keys_hold(((const session_debugging *)context)->keys, key, down);
}

static char *read_text(void *context, const char *path, vip_error *error) {
    return host_read_text(((const session_debugging *)context)->host, path, false, error);
}

static FILE *create_file(void *context, const char *path, vip_error *error) {
    return host_create_file(((const session_debugging *)context)->host, path, error);
}

static bool finish_file(void *context, FILE *file, vip_error *error) {
    const session_host *host = ((const session_debugging *)context)->host;
    return host->finish_file(host->context, file, error);
}

static bool restart(void *context, bool reloads, vip_error *error) {
    const session_debugging *debugging = context;
    return debugging->restart(debugging->owner, reloads, error);
}

void debugging_create(session_debugging *debugging) {
    debugging->engine = debugger_create(
        debugging->keys->timeline, &(debug_host){debugging, say, was_interrupted, press, read_text,
                                                 create_file, finish_file, restart});
}

void debugging_name_firmware(debug_names *names, const found_firmware *monitor) {
    const bool is_rca = monitor->entry && monitor->entry->role == FIRMWARE_MONITOR;
    names_describe(&names->images[NAMED_INTERPRETER], 0, firmware_chip8.bytes, firmware_chip8.size,
                   firmware_chip8.symbols);
    names_describe(&names->images[NAMED_MONITOR], VIP_ROM_ADDRESS,
                   is_rca ? monitor->bytes : firmware_monitor.bytes,
                   is_rca ? monitor->size : firmware_monitor.size,
                   is_rca ? firmware_rca_monitor.symbols : firmware_monitor.symbols);
}

void debugging_follow(debugger *d, const found_firmware *monitor, uint32_t loaded_size) {
    debugging_name_firmware(&d->names, monitor);
    follow_machine(d, loaded_size);
}

bool debugging_run(session_debugging *debugging, const char *line, vip_error *error) {
    debugger *d = debugging->engine;
    if (!debugger_command(d, line, error))
        return false;
    while (debugger_is_running(d) && !was_interrupted(debugging))
        debugger_run_frame(d);
    if (debugger_is_running(d))
        debugger_stop(d, "interrupted");
    return true;
}
