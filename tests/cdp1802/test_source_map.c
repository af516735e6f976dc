#include "cdp1802/asm/asm.h"
#include "tests/support/test.h"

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

SUITE(T(each_byte_knows_its_file_and_line), T(a_map_moves_into_another_with_its_macro_calls))
