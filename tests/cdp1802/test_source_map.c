#include "cdp1802/asm/asm.h"
#include "tests/support/test.h"
#include "vip/session/source_file.h"

static const char *include(void *context, const char *from, const char *name, asm_source *source) {
    *source = (asm_source){"inner.asm", "; a comment\n LDI 5\n"};
    return NULL;
}

TEST(each_byte_knows_its_file_and_line) {
    assembly *result = asm_assemble(&(asm_setup){
        .name = "outer.asm", .text = " SEQ\n INCLUDE inner.asm\n DB 1, 2, 3", .include = include});
    const source_map *map = &result->source;
    const source_span *inner = source_span_at(map, 2);
    assert_string_equal(source_path(map, inner->place.file), "inner.asm");
    assert_string_equal(source_line(map, inner->place.file, inner->place.line), " LDI 5");
    assert_false(inner->is_data);
    const source_span *data = source_span_at(map, 5);
    assert_string_equal(source_path(map, data->place.file), "outer.asm");
    assert_int_equal(data->place.line, 3);
    assert_true(data->is_data);
    assert_null(source_span_at(map, 6));
    assembly_free(result);
}

TEST(a_map_moves_into_another_with_its_macro_calls) {
    static uint8_t memory[SOURCE_SPACE] = {[0x200] = 0x7B};
    source_map first = {0};
    source_map sum = {0};
    source_add_call(&sum, (source_place){source_add_file(&sum, "other", NULL), 1});
    const uint32_t file = source_add_file(&first, "a", "body\n\nuse\n");
    const uint32_t call = source_add_call(&first, (source_place){file, 3});
    source_add_span(&first, (source_span){{file, 1, call}, 0x200, 1}, memory);
    source_add_map(&sum, &first, 0x600);
    source_free(&first);
    const source_span *span = source_span_at(&sum, 0x800);
    assert_int_equal(sum.bytes[0x800], 0x7B);
    assert_int_equal(sum.files[1].line_count, 3);
    assert_string_equal(source_line(&sum, 2, source_caller(&sum, span->place).line), "use");
    assert_true(source_is_within(&sum, span->place, 2, 3));
    assert_false(source_is_within(&sum, span->place, 2, 2));
    source_free(&sum);
}

static bool has_file(void *context, const char *path) {
    return strcmp(path, "lib/font.bin") == 0;
}

static bool read_binary(void *context, const char *path, byte_list *bytes, vip_error *error) {
    bytes_append(bytes, "ab", 2);
    return true;
}

TEST(binary_and_missing_files_are_in_the_map_too) {
    const session_host host = {.source = {.folders = (const char *[]){"lib"}, .folder_count = 1},
                               .has_file = has_file,
                               .read_binary = read_binary};
    assembly *result =
        assemble_file(&host, "src/a.asm", " INCBIN font.bin\n INCLUDE lost", NULL, &(bool){false});
    char paths[100] = "";
    for (uint32_t i = 1; i <= result->source.file_count; i++)
        text_append(paths, sizeof paths, "%s ", source_path(&result->source, i));
    assert_string_equal(paths, "src/a.asm lib/font.bin src/lost lib/lost ");
    assert_true(source_span_at(&result->source, 1)->is_data);
    assembly_free(result);
}

SUITE(T(binary_and_missing_files_are_in_the_map_too), T(each_byte_knows_its_file_and_line),
      T(a_map_moves_into_another_with_its_macro_calls))
