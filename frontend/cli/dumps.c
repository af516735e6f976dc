#include "frontend/cli/dumps.h"

#include "frontend/host/json.h"
#include "frontend/host/output_file.h"
#include "frontend/host/png_file.h"

static void print_pixels(const vip_screen *screen, size_t width, size_t step, bool colours,
                         FILE *file) {
    for (size_t start = 0; start < SCREEN_PIXELS; start += step * width) {
        for (const uint8_t *pixel = screen->pixels + start; pixel < screen->pixels + start + width;
             pixel++)
            fputc(*pixel == SCREEN_DARK ? '.' : colours ? '0' + *pixel : '#', file);
        fputc('\n', file);
    }
}

void print_picture(const vip *machine, FILE *file) {
    vip_screen screen;
    screen_capture(&screen, machine, SCREEN_LAST_FRAME);
    print_pixels(&screen, screen.width, screen_line_repeat(&screen), false, file);
}

static void print_state(session *s, FILE *file) {
    const vip *machine = session_machine(s);
    const cdp1802 *cpu = &machine->cpu;
    json_writer json = {.file = file};
    json_open(&json, NULL, '{');
    json_integer(&json, "cycles", (int64_t)vip_cycles(machine));
    json_integer(&json, "frame", (int64_t)machine->video.frame);
    json_open(&json, "r", '[');
    for (size_t i = 0; i < COUNT_OF(cpu->r); i++)
        json_integer(&json, NULL, cpu->r[i]);
    json_close(&json, ']');
    json_integer(&json, "d", cpu->d);
    json_integer(&json, "df", cpu->df);
    json_integer(&json, "p", cpu->p);
    json_integer(&json, "x", cpu->x);
    json_integer(&json, "t", cpu->t);
    json_integer(&json, "ie", cpu->ie);
    json_integer(&json, "q", cpu->q);
    json_integer(&json, "line", machine->video.beam / CDP1861_LINE_CYCLES);
    json_integer(&json, "line_cycle", machine->video.beam % CDP1861_LINE_CYCLES);
    json_integer(&json, "display", machine->video.on);
    json_integer(&json, "key_latch", machine->keypad.latch);
    json_integer(&json, "output_port", machine->output_port);
    json_integer(&json, "ram", machine->memory.ram_size);
    json_open(&json, "boards", '[');
    for (board_id id = 0; id < BOARD_COUNT; id++)
        if (board_is_fitted(machine, id))
            json_string(&json, NULL, board_get(id)->name);
    json_close(&json, ']');
    json_string(&json, "monitor", s->monitor.title);
    json_close(&json, '}');
}

static bool write_dump(desk *d, option_id id, const char *path, vip_error *error) {
    session *s = d->session;
    const vip *machine = session_machine(s);
    if (id == OPTION_SCREENSHOT)
        return write_screenshot(path, machine, error);
    if (id == OPTION_SAVE_STATE)
        return desk_save_state(d, path, error);
    if (id == OPTION_DUMP_RAM)
        return write_file(path, machine->memory.cells, machine->memory.ram_size, error);
    output_file output;
    if (!output_open(&output, path, error))
        return false;
    if (id == OPTION_DUMP_STATE) {
        print_state(s, output.file);
    } else {
        vip_screen screen;
        screen_capture(&screen, machine, SCREEN_LAST_FRAME);
        print_pixels(&screen, CDP1861_WIDTH, 1, id == OPTION_DUMP_COLOURS, output.file);
    }
    return output_commit(&output, error);
}

bool write_dumps(desk *d, const cli_options *options) {
    static const option_id dumps[] = {OPTION_DUMP_RAM,   OPTION_DUMP_SCREEN, OPTION_DUMP_COLOURS,
                                      OPTION_DUMP_STATE, OPTION_SCREENSHOT,  OPTION_SAVE_STATE};
    bool ok = true;
    for (size_t i = 0; i < COUNT_OF(dumps); i++) {
        const char *path = options->text[dumps[i]];
        vip_error error;
        if (path && !write_dump(d, dumps[i], path, &error)) {
            report_failure(&error);
            ok = false;
        }
    }
    return ok;
}
