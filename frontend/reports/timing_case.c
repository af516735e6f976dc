#include "frontend/reports/timing_case.h"

#include <stdlib.h>
#include <string.h>

#include "firmware/firmware.h"
#include "frontend/host/json.h"
#include "frontend/reports/timing_report.h"
#include "vip/debug/names.h"

enum { MOST_STEPS = 5000 };

typedef struct {
    uint16_t address;
    uint32_t cycles_before;
    disasm_line line;
    const char *label;
} step;

typedef struct {
    debug_names names;
    LIST_OF(step) steps;
} step_log;

static void log_step(void *context, const vip *machine, uint16_t address, uint32_t cycles_before) {
    step_log *log = context;
    if (log->steps.count == MOST_STEPS)
        return;
    const symbol *label = names_label(&log->names, machine, address);
    LIST_ADD(log->steps, (step){address, cycles_before,
                                names_disasm(&log->names, machine, LANGUAGE_1802, address),
                                label ? label->name : ""});
}

static void print_json(const char *word, const char *text, const probe_result *result,
                       const step_log *log, FILE *file) {
    json_writer json = {.file = file};
    json_open(&json, NULL, '{');
    json_string(&json, "opcode", word);
    json_string(&json, "instruction", text);
    json_boolean(&json, "finished", result->finished);
    json_integer(&json, "measured", result->total);
    json_integer(&json, "fetch", result->fetch);
    json_integer(&json, "handler", result->total - result->fetch);
    json_real(&json, "microseconds", microseconds(result->total), 1);
    json_boolean(&json, "waits", result->waited);
    json_integer(&json, "after_wait", result->after_wait);
    json_open(&json, "instructions", '[');
    for (const step *s = log->steps.items; s < log->steps.items + log->steps.count; s++) {
        json_open(&json, NULL, '{');
        json_integer(&json, "start", s->cycles_before);
        json_integer(&json, "address", s->address);
        json_string(&json, "bytes", s->line.hex);
        json_string(&json, "text", s->line.text);
        json_close(&json, '}');
    }
    json_close(&json, ']');
    json_close(&json, '}');
}

/* Values are given in hex, and the tables name their cases in decimal. */
static void print_values(const probe_case *setup, FILE *file) {
    for (uint32_t x = 0; x < 16; x++)
        if (setup->v[x])
            fprintf(file, "V%X = %02X hex = %u decimal\n", x, setup->v[x], setup->v[x]);
    if (setup->i)
        fprintf(file, "I = %04X hex = %u decimal\n", setup->i, setup->i);
}

static void print_table(const char *word, const char *text, const probe_case *setup,
                        const probe_result *result, const step_log *log, FILE *file) {
    fputs(" Cycle  Address  Bytes     Instruction\n", file);
    for (const step *s = log->steps.items;
         result->finished && s < log->steps.items + log->steps.count; s++)
        fprintf(file, "%6u  %04X     %-8s  %-*s%s%s\n", s->cycles_before, s->address, s->line.hex,
                *s->label ? 20 : 0, s->line.text, *s->label ? " ; " : "", s->label);
    fputc('\n', file);
    print_values(setup, file);
    if (!result->finished) {
        fprintf(file, "%s  %s: it has not come back to the fetch loop after 20 frames\n", word,
                text);
        return;
    }
    fprintf(file, "%s  %s: %u cycles (%.1f us), of which %u fetch and decode and %u the handler\n",
            word, text, result->total, microseconds(result->total), result->fetch,
            result->total - result->fetch);
    if (result->waited)
        fprintf(file,
                "Besides that, it waits for the interrupt: %u of its cycles come before the wait "
                "and %u after\n",
                result->total - result->after_wait, result->after_wait);
}

void timing_case_print(const probe_base *base, const probe_case *setup, const char *format,
                       FILE *file) {
    vip *machine = allocate(1, sizeof *machine);
    step_log log = {0};
    names_describe(&log.names.images[NAMED_INTERPRETER], 0, firmware_chip8.bytes,
                   firmware_chip8.size, firmware_chip8.symbols);
    probe_prepare(machine, base, setup);
    const disasm_line line =
        names_disasm(&log.names, machine, base->view.language, machine->cpu.r[CHIP8_R_PC]);
    const probe_result result = probe_run(machine, &base->view, PROBE_PATIENCE, log_step, &log);
    if (strcmp(format, "csv") == 0) {
        timing_row row = {
            .measured = {.set = SET_CHIP8, .finished = result.finished, .cycles = result.total},
            .verdict = VERDICT_UNDOCUMENTED};
        snprintf(row.measured.opcode, sizeof row.measured.opcode, "%s", line.hex);
        timing_print_csv(&(timing_rows){&row, 1, 1}, file);
    } else if (strcmp(format, "json") == 0) {
        print_json(line.hex, line.text, &result, &log, file);
    } else {
        print_table(line.hex, line.text, setup, &result, &log, file);
    }
    names_release(&log.names);
    free(log.steps.items);
    free(machine);
}
