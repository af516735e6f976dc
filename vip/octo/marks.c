#include "vip/octo/marks.h"

#include <stdlib.h>
#include <string.h>

#include "vip/octo/calc.h"
#include "vip/octo/operands.h"

static void add_mark(octo_code *code, source_mark *mark, const char *name) {
    source_map *map = &code->in.log.result->source;
    mark->place = code->in.log.place;
    snprintf(mark->name, sizeof mark->name, "%s", name);
    if (map->mark_count < OCTO_MAX_MARKS)
        source_add_mark(map, mark);
    else
        asm_warn(&code->in.log,
                 "the debugger hears of only the first %d of :alias, :breakpoint "
                 "and :monitor",
                 OCTO_MAX_MARKS);
}

/* Its name is for the debugger alone, and may be that of anything else. */
void mark_breakpoint(octo_code *code) {
    const char *name = tokens_next(&code->in).text;
    symbols_add_octo(&code->in.log.result->symbols, name, SYMBOL_LABEL, code->out.address);
    add_mark(code, &(source_mark){MARK_STOP, .address = code->out.address}, name);
}

/* Each of %b, %c, %i and %x shows one byte, or as many as a number after its % says. */
static uint32_t bytes_shown_by(const char *format) {
    uint32_t total = 0;
    while ((format = strchr(format, '%')) != NULL) {
        const size_t digits = strspn(++format, "0123456789");
        const uint64_t count = digits ? strtoull(format, NULL, 10) : 1;
        if (format[digits] && strchr("bcix", format[digits]))
            total = (uint32_t)MIN_OF(total + MIN_OF(count, UINT16_MAX), UINT16_MAX);
    }
    return total;
}

/* What to watch, then a length or a format. */
void mark_monitor(octo_code *code) {
    const char *name = tokens_peek(&code->in).text;
    source_mark mark = {MARK_WATCH, .of_registers = register_is_next(code)};
    mark.address = mark.of_registers ? operand_register(code)
                                     : (uint32_t)calc_bits(operand_value(code)) & UINT16_MAX;
    const octo_token extent = tokens_next(&code->in);
    double length = 0;
    if (!value_named(code, extent, &length)) {
        snprintf(mark.format, sizeof mark.format, "%s", extent.text);
        length = bytes_shown_by(mark.format);
    }
    const int32_t room = (mark.of_registers ? 16 : SOURCE_SPACE) - (int32_t)mark.address;
    mark.size = (uint32_t)CLAMP(calc_bits(length), 0, room);
    add_mark(code, &mark, name);
}

void mark_alias(octo_code *code, const octo_name *name) {
    add_mark(code, &(source_mark){MARK_ALIAS, .address = code->out.address, .size = name->alias},
             name->text);
}
