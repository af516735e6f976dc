/* libFuzzer's entry, for everything that is parsed. The variable TARGET picks one. */
#include "frontend/host/report.h"
#include "frontend/host/settings.h"
#include "tests/support/debug_rig.h"
#include "vip/program/identify.h"
#include "vip/program/text.h"
#include "vip/state/codec.h"
#include "vip/state/state.h"
#include "vip/tape/scan.h"
#include "vip/timing/compare.h"

static vip machine;
static vip_error error;

static void fuzz_program(const uint8_t *bytes, size_t size) {
    static program_bytes program;
    memset(&program, 0, sizeof program);
    char *text = text_decode(bytes, size);
    program_identity identity;
    if (text ? program_from_text(&program, text, &error)
             : program_from_binary(&program, bytes, size, &error))
        program_identify(&program, &(program_hints){0}, &identity, &error);
    free(text);
}

/* Each byte is a level and how long it lasts, so that small changes make tones and bits. */
typedef struct {
    const uint8_t *at, *end;
    uint32_t given;
} span_reader;

static size_t read_spans(void *context, float *frames, size_t count) {
    span_reader *spans = context;
    size_t filled = 0;
    while (filled < count && spans->at < spans->end) {
        frames[filled++] = (float)(*spans->at >> 4) / 7.5F - 1;
        if (++spans->given > (*spans->at & 15U)) {
            spans->at++;
            spans->given = 0;
        }
    }
    return filled;
}

static void fuzz_tape(const uint8_t *bytes, size_t size) {
    span_reader spans = {bytes, bytes + size, 0};
    tape_contents contents;
    tape_scan(&(tape_audio){16000, 1, read_spans, &spans}, NULL, &contents, &error);
    tape_contents_free(&contents);
}

static void put_u32(uint8_t *at, uint32_t value) {
    for (int i = 0; i < 4; i++)
        at[i] = (uint8_t)(value >> (24 - 8 * i));
}

/* The length and checksum are put right, or hardly any input would get past them. */
static void fuzz_state(const uint8_t *bytes, size_t size) {
    static saved_state state;
    uint8_t *copy = allocate(size + 1, 1);
    memcpy(copy, bytes, size);
    if (size >= 18) {
        put_u32(copy + 10, (uint32_t)size - 18);
        put_u32(copy + size - 4, crc32_of(copy, size - 4));
    }
    if (state_decode(&state, copy, size, &error)) {
        const vip_setup setup = open_monitor();
        state_mount(&state, &machine, setup.monitor, setup.monitor_size,
                    state.has_tape ? &state.tape : NULL);
        for (size_t i = 0; i < state.inputs.count; i++)
            vip_apply(&machine, state.inputs.items[i].kind, state.inputs.items[i].value);
        run_frames(&machine, 2);
    }
    state_free(&state);
    free(copy);
}

/* Any difference between the fast path and the cycle path is a finding too. */
static void fuzz_machine(const uint8_t *bytes, size_t size) {
    static vip slow;
    power_on_with_some_board(&machine, size ? bytes[size - 1] : 0);
    vip_load(&machine, 0, bytes, MIN_OF(size, 1024));
    slow = machine;
    run_frames(&machine, 3);
    while (slow.clock < machine.clock)
        vip_tick(&slow);
    assert_same_machine(&machine, &slow);
}

static void fuzz_settings(char *text) {
    user_settings settings;
    settings_parse(&settings, text, "settings");
    settings_free(&settings);
}

static void fuzz_assembler(char *text) {
    attempt(text);
}

static void fuzz_debugger(char *text) {
    static debug_rig rig;
    boot_chip8(&machine, " cpu chip8 / again: DRW V0, V1, 5 / CALL sub / JP again / sub: RET");
    debug_rig_start(&rig, &machine);
    for (const char *line = NULL; (line = text_next_line(&text)) != NULL;) {
        debugger_command(rig.d, line, &error);
        if (debugger_is_running(rig.d))
            debugger_run_frame(rig.d);
        if (debugger_is_running(rig.d))
            debugger_stop(rig.d, "interrupted");
    }
}

static void fuzz_table(char *text) {
    static measurement_list measured;
    if (measured.count == 0)
        measure_1802(&measured);
    timing_rows rows = {0};
    compare_with_table(&rows, &measured, text, "table", &error);
    free(rows.items);
}

static const struct {
    const char *name;
    void (*of_bytes)(const uint8_t *bytes, size_t size);
    void (*of_text)(char *text);
} targets[] = {{"program", fuzz_program},
               {"tape", fuzz_tape},
               {"state", fuzz_state},
               {"machine", fuzz_machine},
               {"settings", NULL, fuzz_settings},
               {"assembler", NULL, fuzz_assembler},
               {"debugger", NULL, fuzz_debugger},
               {"table", NULL, fuzz_table}};

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *name = getenv("TARGET");
    for (size_t i = 0; name && i < COUNT_OF(targets); i++) {
        if (strcmp(targets[i].name, name) != 0)
            continue;
        char *text = targets[i].of_text ? text_decode(bytes, size) : NULL;
        if (text)
            targets[i].of_text(text);
        else if (targets[i].of_bytes)
            targets[i].of_bytes(bytes, size);
        free(text);
        return 0;
    }
    abort();
}
