/* libFuzzer's entry, for everything that is parsed. The variable TARGET picks one. */
#include "frontend/cli/options.h"
#include "frontend/cli/source_options.h"
#include "frontend/cli/start.h"
#include "frontend/host/audio/reader.h"
#include "frontend/host/program_input.h"
#include "frontend/host/report.h"
#include "frontend/reports/selftest_report.h"
#include "frontend/ui/debug/arrangement_text.h"
#include "frontend/ui/settings.h"
#include "tests/support/debug_rig.h"
#include "vip/base/text.h"
#include "vip/chip8/languages.h"
#include "vip/debug/follow.h"
#include "vip/history/codec.h"
#include "vip/history/state.h"
#include "vip/octo/octo.h"
#include "vip/program/audio_format.h"
#include "vip/program/hex_text.h"
#include "vip/program/identify.h"
#include "vip/program/listing_match.h"
#include "vip/selftest/typed.h"
#include "vip/session/key_script.h"
#include "vip/tape/input_stage.h"
#include "vip/tape/scan.h"
#include "vip/tape/scan/placement.h"
#include "vip/tape/scan/repair.h"
#include "vip/tape/side.h"
#include "vip/timing/case.h"
#include "vip/timing/compare.h"

static vip machine;
static vip_error error;

static void fuzz_program(const uint8_t *bytes, size_t size) {
    static program_bytes program;
    static program_image image;
    memset(&program, 0, sizeof program);
    char *text = text_decode(bytes, size);
    program_identity identity;
    listed_names names = {.path = "listing"};
    const bool ok = text ? program_read_text(&program, text, size % 2, &names, &error)
                         : program_from_binary(&program, bytes, size, &error);
    if (names.source.file_count > 0) {
        listing_match_source(&names.source, &names.source, 1);
        if (program.end > 0 && !listing_match_bytes(&program, &program).agrees)
            abort();
    }
    listed_names_free(&names);
    if (ok && program_identify(&program, &(program_hints){0}, &identity, &error))
        image_compose(&image, &program, identity.kind, &(image_setup){.interpreter = bytes},
                      &error);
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

/* Random audio seldom gets as far as bytes, so this starts from bits. Each pair of bytes is a value
 * and what has happened to it on the tape. */
static tape_recording recording_of(const uint8_t *pairs, size_t count) {
    bit_list bits = {0};
    int32_t time = 0;
    for (const uint8_t *pair = pairs; pair < pairs + 2 * count; pair += 2) {
        const uint32_t wear = pair[1] < 0xC0 ? 0 : pair[1];
        const uint32_t parity = (uint32_t)__builtin_parity(pair[0]) ^ (wear & 1);
        const uint32_t frame = wear & 2 ? 0 : 1 | pair[0] << 1 | parity << 9;
        for (uint32_t i = wear >> 2 & 1; i < TAPE_BYTE_BITS; i++) {
            const bool one = frame >> i & 1;
            const uint16_t length = (one ? 29 : 11) + (wear >> 3 & 3);
            LIST_ADD(bits, (tape_bit){time, length, one, wear & 32 ? 0.1F : 0.9F, 1});
            time += length;
        }
    }
    tape_recording recording = {0};
    run_list runs = framer_find_runs(&bits, 0.9F);
    const program_bounds bounds = bounds_settle(&bits, &runs, count % 2);
    framer_trim_runs(&bits, &runs, 0.9F);
    if (runs.count > 0 && bits.items)
        placement_fill(&recording, &bits, &runs, bounds, 22050);
    free(runs.items);
    free(bits.items);
    return recording;
}

static void fuzz_framing(const uint8_t *bytes, size_t size) {
    tape_recording a = recording_of(bytes, size / 4);
    tape_recording b = recording_of(bytes + size / 4 * 2, size / 4);
    if (a.size > 0 && b.size > 0 && MAX_OF(a.size, b.size) <= TAPE_MAX_PAGES * VIP_PAGE)
        repair_from_copy(&a, &b);
    free(a.bytes);
    free(b.bytes);
}

static FILE *file_of(const uint8_t *bytes, size_t size) {
    FILE *file = or_exit(tmpfile());
    fwrite(bytes, 1, size, file);
    fflush(file);
    return file;
}

/* Everything but audio that a named file can be: an archive, a foreign format, text or a binary. */
static void fuzz_file(const uint8_t *bytes, size_t size) {
    FILE *file = file_of(bytes, size);
    const read_request request = {.form = size % 8 == 0 ? FORM_HEX : FORM_ANY};
    if (!audio_format_of(bytes, size))
        program_file_free(
            read_program_file(path_format("/dev/fd/%d", fileno(file)).text, request, &error));
    fclose(file);
}

static void fuzz_container(const uint8_t *bytes, size_t size) {
    FILE *file = file_of(bytes, size);
    audio_reader *reader = audio_open(file, "", &error);
    if (reader) {
        tape_signal signal = {0};
        tape_input_stage(&signal, audio_stream(reader), 0, 0, 1);
        signal_free(&signal);
        audio_close(reader, NULL);
    }
    fclose(file);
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
    settings_parse(&settings, text, "settings", &report_sink);
    char stored[SETTING_VALUE_SIZE];
    settings_arrangement(&settings, "wide", stored, sizeof stored);
    arrangement_read(&(arrangement){0}, stored, &(vip_error){0});
    settings_free(&settings);
}

static void fuzz_edits(char *text) {
    tape_capture capture = {0};
    edits_parse(&capture.edits, text, &(vip_error){0});
    LIST_ADD(capture.contents.recordings,
             (tape_recording){
                 .start_seconds = 1, .size = 256, .bytes = allocate(256, sizeof(tape_byte))});
    tape_contents side = side_assemble(&capture, 1);
    free(edits_text(&capture.edits, text));
    tape_contents_free(&side);
    capture_free(&capture);
}

/* An error that points outside its line is a finding too. */
static void translate(assembly *(*translator)(const asm_setup *setup), const char *text) {
    FILE *listing = or_exit(fopen("/dev/null", "w"));
    assembly *result =
        or_exit(translator(&(asm_setup){.name = "fuzz", .text = text, .listing = listing}));
    for (uint32_t i = 0; i < MIN_OF(result->error_count, ASM_MAX_ERRORS); i++) {
        const asm_message *message = &result->errors[i];
        if (message->column + message->length >
            strlen(source_line(&result->source, message->place.file, message->place.line)))
            abort();
    }
    assembly_free(result);
    fclose(listing);
}

static void fuzz_assembler(char *text) {
    symbol_table symbols = {0};
    symbols_read(&symbols, text);
    symbols_free(&symbols);
    translate(assemble, text);
}

static void fuzz_octo(char *text) {
    translate(octo_compile, text);
}

static const char DEBUGGED[] =
    "n EQU V2 /  cpu chip8 / again: DRW V0, V1, 5 / ADD n, 1 / CALL sub / JP again / sub: RET";
static debug_rig rig;
static const char *edited_source;

/* The commands themselves stand in for the edited source, with the old code on every third line. */
static bool reload_edited(void *context, bool reloads, vip_error *unused) {
    const assembly *old = assembled(DEBUGGED);
    source_map edited = {0};
    const uint32_t file = source_add_file(&edited, "test", edited_source);
    for (uint32_t i = 0; i < old->source.span_count; i++) {
        source_span span = old->source.spans[i];
        span.place = (source_place){file, MIN_OF(3 * i + 1, edited.files[0].line_count), 0};
        source_add_span(&edited, span, old->memory);
    }
    follow_program(rig.d, reloads ? &(symbol_table){0} : &old->symbols,
                   reloads ? &edited : &old->source, true);
    source_free(&edited);
    return true;
}

static void fuzz_debugger(char *text) {
    char *copy = text_copy(text);
    edited_source = copy;
    boot_chip8(&machine, DEBUGGED);
    run_frames(&machine, 2);
    debug_rig_start(&rig, &machine);
    const assembly *program = assembled(DEBUGGED);
    follow_program(rig.d, &program->symbols, &program->source, false);
    rig.d->host.restart = reload_edited;
    for (const char *line = NULL; (line = text_next_line(&text)) != NULL;) {
        debugger_complete(rig.d, line);
        debugger_command(rig.d, line, &error);
        if (debugger_is_running(rig.d))
            debugger_run_frame(rig.d);
        if (debugger_is_running(rig.d))
            debugger_stop(rig.d, "interrupted");
    }
    free(copy);
}

static void fuzz_table(char *text) {
    static measurement_list measured;
    if (measured.count == 0) {
        measure_1802(&measured);
        measurement_add(&measured, SET_CHIP8, "00E0", "", 3118);
        measurement_add(&measured, SET_CHIP8, "3XNN", "skip", 82);
    }
    timing_rows rows = {0};
    compare_with_table(&rows, &measured, text, "table", &error);
    free(rows.items);
}

/* A line that is taken with a wrong check is a finding too. */
static void fuzz_figures(char *text) {
    selftest_results results = {0};
    selftest_read_typed(&results, text, &error);
    for (const selftest_line *line = results.lines; line < results.lines + SELFTEST_TESTS; line++) {
        if (line->number && !selftest_line_is_sound(line))
            abort();
    }
    FILE *nowhere = or_exit(fopen("/dev/null", "w"));
    selftest_report(&results, &(selftest_results){0}, nowhere);
    fclose(nowhere);
}

/* An argument on each line. */
static void fuzz_options(char *text) {
    char *arguments[32];
    int count = 0;
    while (count < (int)COUNT_OF(arguments) && (arguments[count] = text_next_line(&text)))
        count++;
    cli_options options;
    key_script script = {0};
    if (options_parse(&options, count, arguments, &error)) {
        const char *timing_case = options.text[OPTION_CASE];
        read_request_parse(&(read_request){0}, &options, &error);
        constant_list constants = {0};
        source_wishes_parse(&(source_wishes){0}, &constants, &options, &error);
        free(constants.items);
        launch_wishes_parse(&(launch_wishes){0}, &options, &error);
        key_script_parse(&script, options.text[OPTION_KEYS], &error);
        if (timing_case && timing_case_is_meant(timing_case))
            timing_case_parse(&(probe_case){0}, timing_case, &error);
    }
    free(script.items);
    options_free(&options);
}

static const struct {
    const char *name;
    void (*of_bytes)(const uint8_t *bytes, size_t size);
    void (*of_text)(char *text);
} targets[] = {{"program", fuzz_program},
               {"file", fuzz_file},
               {"tape", fuzz_tape},
               {"framing", fuzz_framing},
               {"container", fuzz_container},
               {"state", fuzz_state},
               {"machine", fuzz_machine},
               {"settings", NULL, fuzz_settings},
               {"edits", NULL, fuzz_edits},
               {"assembler", NULL, fuzz_assembler},
               {"octo", NULL, fuzz_octo},
               {"debugger", NULL, fuzz_debugger},
               {"table", NULL, fuzz_table},
               {"figures", NULL, fuzz_figures},
               {"options", NULL, fuzz_options}};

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
