#include "frontend/cli/experiment.h"

#include <string.h>

#include "firmware/firmware.h"
#include "frontend/host/firmware_store.h"
#include "frontend/host/report.h"
#include "vip/session/launch.h"

enum { TWO_PAGE_END = 0x2C0 };

/* A two-page program carries its changes to the interpreter, up to where its own code starts. */
static void expand_two_page(found_firmware *interpreter) {
    const size_t carried = TWO_PAGE_END - firmware_chip8.size;
    if (interpreter->size < carried || interpreter->bytes[0] != 0x12 ||
        interpreter->bytes[1] != 0x60)
        return;
    memmove(interpreter->bytes + firmware_chip8.size, interpreter->bytes, carried);
    memcpy(interpreter->bytes, firmware_chip8.bytes, firmware_chip8.size);
    interpreter->size = TWO_PAGE_END;
}

bool experiment_boot(probe_base *base, const cli_options *options, vip_error *error) {
    const char *chosen = options->text[OPTION_INTERPRETER];
    found_firmware monitor;
    found_firmware interpreter = {0};
    if (!firmware_choose_monitor(options->text[OPTION_MONITOR], &monitor, error) ||
        !(chosen ? firmware_read(chosen, FIRMWARE_CHIP8, &interpreter, error)
                 : firmware_find(&user_firmware, FIRMWARE_CHIP8, &interpreter, error)))
        return false;
    expand_two_page(&interpreter);
    const vip_setup setup =
        launch_setup_for_interpreter(interpreter.bytes, interpreter.size, &monitor);
    if (!probe_boot(base, &setup, interpreter.bytes, interpreter.size, error))
        return vip_fail(error, "%s: %s", interpreter.title, error->text);
    snprintf(base->title, sizeof base->title, "%uK VIP: %s, %s", setup.ram_size / VIP_SECTION,
             interpreter.title, monitor.title);
    report(REPORT_NOTE, "measured on a %s", base->title);
    return true;
}
