/* The library's debugger and timing. */
#include <stdlib.h>
#include <string.h>

#include "firmware/firmware.h"
#include "vip/debug/values.h"
#include "vip/library/handle.h"
#include "vip/timing/case.h"
#include "vip/timing/measure.h"

enum { MOST_DEBUG_FRAMES = 10 * 60 * 60 };

static void keep_line(void *context, debug_channel channel, const char *line) {
    (void)channel;
    bytes_append(context, line, strlen(line));
    bytes_append(context, "\n", 1);
}

const char *cosmac_session_debug(cosmac_session *s, const char *command) {
    if (!handle_has_program(s))
        return NULL;
    session_debugging *debugging = &s->inner->debugging;
    timeline_keep_history(&s->inner->timeline);
    session_debugger(s->inner)->goal.kind = GOAL_NONE; /* it may have been running frames */
    s->last_debug_frame = session_machine(s->inner)->frames + MOST_DEBUG_FRAMES;
    s->debugger_output.count = 0;
    s->was_interrupted = false;
    handle_start_sound(s);
    debugging->speaker = keep_line;
    debugging->speaker_context = &s->debugger_output;
    const bool ok = debugging_run(debugging, command ? command : "", &s->error) &&
                    (!s->was_interrupted ||
                     vip_fail(&s->error, "it was interrupted, since it seemed to have no end"));
    debugging->speaker = NULL;
    handle_flush_sound(s);
    bytes_append(&s->debugger_output, "", 1);
    return ok ? (const char *)s->debugger_output.items : NULL;
}

bool cosmac_session_evaluate(cosmac_session *s, const char *text, int64_t *value) {
    const char *rest = text ? text : "";
    if (!value)
        return vip_fail(&s->error, "there is nowhere to put the value");
    return handle_has_program(s) &&
           value_evaluate(&session_debugger(s->inner)->names, session_machine(s->inner), &rest,
                          value, &s->error) &&
           (!rest[strspn(rest, " \t")] ||
            vip_fail(&s->error, "'%.100s' follows the expression", rest));
}

static uint32_t measure_case(const found_firmware *monitor, const probe_case *one,
                             vip_error *error) {
    const vip_setup setup = {.monitor = monitor->bytes, .monitor_size = monitor->size};
    probe_base *base = allocate(1, sizeof *base);
    vip *machine = allocate(1, sizeof *machine);
    probe_result result = {0};
    if (probe_boot(base, &setup, firmware_chip8.bytes, firmware_chip8.size, error)) {
        probe_prepare(machine, base, one);
        result = probe_run(machine, &base->view, PROBE_PATIENCE, NULL, NULL);
        if (!result.finished)
            vip_error_set(error, "%04X has not come back to the fetch loop after %d frames",
                          one->word, PROBE_PATIENCE / CDP1861_FRAME_CYCLES);
    }
    free(machine);
    free(base);
    return result.finished ? result.total : 0;
}

uint32_t cosmac_session_measure(cosmac_session *s, const char *instruction) {
    const char *text = instruction ? instruction : "";
    probe_case one;
    if (strlen(text) == 2 && strspn(text, HEX_DIGITS) == 2)
        return measure_1802_opcode((uint8_t)strtoul(text, NULL, 16));
    if (!timing_case_is_meant(text))
        vip_error_set(&s->error, "an instruction is two hex digits for the 1802, or four and what "
                                 "to set for CHIP-8, as in D12F V1=7");
    else if (timing_case_parse(&one, text, &s->error))
        return measure_case(&s->inner->chosen_monitor, &one, &s->error);
    return 0;
}
