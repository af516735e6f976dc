#include "tests/support/debug_rig.h"

#include "firmware/firmware.h"
#include "vip/debug/values.h"

static void say(void *context, debug_channel channel, const char *line) {
    debug_rig *rig = context;
    text_append(rig->said, sizeof rig->said, "%s\n", line);
}

static bool interrupted(void *context) {
    return false;
}

static void press(void *context, uint8_t key, bool down) {
    vip_timeline *timeline = &((debug_rig *)context)->timeline;
    timeline_input(timeline, VIP_INPUT_KEYS,
                   (timeline->machine.keypad.down & ~(1U << key)) | (uint32_t)down << key);
}

/* It touches no real file, so that the fuzzer can use it too. */
static char *read_text(void *context, const char *path, vip_error *error) {
    return text_copy(path);
}

static FILE *create_file(void *context, const char *path, vip_error *error) {
    return fopen("/dev/null", "w");
}

static bool finish_file(void *context, FILE *file, vip_error *error) {
    return fclose(file) == 0;
}

void debug_rig_start(debug_rig *rig, const vip *machine) {
    if (rig->d)
        debugger_destroy(rig->d, &rig->error);
    rig->timeline.machine = *machine;
    rig->timeline.keeps_history = true;
    timeline_restart(&rig->timeline);
    rig->d = debugger_create(&rig->timeline, &(debug_host){rig, say, interrupted, press, read_text,
                                                           create_file, finish_file, NULL});
    names_describe(&rig->d->names.images[NAMED_INTERPRETER], 0, firmware_chip8.bytes,
                   firmware_chip8.size, firmware_chip8.symbols);
    names_describe(&rig->d->names.images[NAMED_MONITOR], 0x8000, firmware_monitor.bytes,
                   firmware_monitor.size, firmware_monitor.symbols);
}

bool debug_try(debug_rig *rig, const char *command) {
    rig->said[0] = '\0';
    const bool ok = debugger_command(rig->d, command, &rig->error);
    for (int frames = 0; debugger_is_running(rig->d); frames++) {
        require(frames < 20000, "'%s' never stopped", command);
        debugger_run_frame(rig->d);
    }
    return ok;
}

const char *debug_do(debug_rig *rig, const char *commands) {
    for (const char *at = commands; at;) {
        const char *end = strstr(at, " / ");
        char command[DEBUG_MAX_LINE];
        snprintf(command, sizeof command, "%.*s", end ? (int)(end - at) : DEBUG_MAX_LINE - 1, at);
        require(debug_try(rig, command), "%s: %s", command, rig->error.text);
        at = end ? end + 3 : NULL;
    }
    return rig->said;
}

int64_t debug_value(debug_rig *rig, const char *text) {
    int64_t value = 0;
    require(value_evaluate(&rig->d->names, &rig->timeline.machine, &text, &value, &rig->error),
            "%s", rig->error.text);
    return value;
}
