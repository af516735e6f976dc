/* Names and source lines: from listings, from beside a program, and when it moves. */
#include "firmware/examples.h"
#include "tests/support/test.h"
#include "vip/session/launch.h"

static vip_error error;

static program_file *opened(const char *name, const char *text, read_request request) {
    const program_source source = {name, (const uint8_t *)text, strlen(text), NULL, NULL, NULL};
    program_file *file = program_file_read(&(session_host){0}, &source, &request, &error);
    require(file, "%s\n%s", text, error.text);
    return file;
}

static int64_t value_of(const program_file *file, const char *name) {
    const symbol *found = symbols_find(&file->symbols, name);
    return found ? found->value : -1;
}

static const char *line_at(const program_file *file, int64_t address) {
    const source_span *span = source_span_at(&file->source, (uint16_t)address);
    return span ? source_line(&file->source, span->place.file, span->place.line) : "(none)";
}

TEST(names_and_lines_move_with_the_program) {
    static const char source[] = " cpu chip8\nsize = 5\n CLS\ngo: JP go\n";
    static const struct {
        program_hints hints;
        uint32_t go;
    } cases[] = {{{.kind = KIND_SUPER_CHIP}, 0x802},
                 {{.has_address = true, .address = 0x100}, 0x102}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        program_file *file = opened("p.asm", source, (read_request){.hints = cases[i].hints});
        assert_int_equal(value_of(file, "go"), cases[i].go);
        assert_int_equal(value_of(file, "size"), 5);
        assert_string_equal(line_at(file, cases[i].go), "go: JP go");
        assert_string_equal(line_at(file, 0x202), "(none)");
        program_file_free(file);
    }
    static const found_firmware longer = {.size = 0x280};
    static launch_plan plan;
    program_file *file = opened("p.asm", source, (read_request){0});
    assert_true(
        launch_compose(&plan, file, &(launch_wishes){.interpreter = &longer}, NULL, &error));
    assert_int_equal(value_of(file, "go"), 0x282);
    assert_string_equal(line_at(file, 0x282), "go: JP go");
    program_file_free(file);
}

TEST(the_examples_carry_their_source) {
    for (uint64_t i = 0; i < 2; i++) {
        const firmware_image *image = i == 0 ? &firmware_bricks : &firmware_ripples;
        program_file *file = program_file_example(i);
        assert_int_equal(file->bytes.end - file->bytes.start, image->size);
        assert_memory_equal(file->bytes.values + file->bytes.start, image->bytes, image->size);
        assert_string_equal(source_path(&file->source, 1), i == 0 ? "bricks.asm" : "ripples.asm");
        assert_contains(i == 0 ? firmware_bricks_source : firmware_ripples_source,
                        line_at(file, file->bytes.start));
        program_file_free(file);
    }
}

SUITE(T(names_and_lines_move_with_the_program), T(the_examples_carry_their_source))
