/* The passes, and what is done with each line. */
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/listing.h"

enum { MAX_LAYOUT_PASSES = 8 };

/* One pass, and its parts. */
typedef struct {
    const asm_setup *setup;
    asm_habits *new_habits; /* in the first pass only */
    size_t bytes_read, bytes_past_end;
    asm_log log;
    asm_scope scope;
    asm_reader in;
    asm_output out;
    asm_course course;
    asm_doubts doubts;
} assembler;

static void equate(assembler *as, const char *name) {
    const int32_t v = asm_register(&as->scope, as->in.at);
    if (v >= 0) {
        asm_define(&as->scope, &as->log, name, SYMBOL_REGISTER, v, "");
        as->in.at = "";
        return;
    }
    const int64_t value = asm_value(&as->in);
    if (!as->in.unresolved)
        asm_define(&as->scope, &as->log, name, SYMBOL_CONSTANT, value, "");
}

static void define_label(assembler *as, const asm_line *line) {
    if (line->label[0] != '.')
        snprintf(as->scope.outer_label, sizeof as->scope.outer_label, "%.63s", line->label);
    asm_define(&as->scope, &as->log, line->label, SYMBOL_LABEL, as->out.address,
               *line->statement ? "" : line->comment);
    as->out.placed = true;
}

static void read_operation(assembler *as, const char *word) {
    if (asm_directive(&as->course, word))
        return;
    const asm_instruction_set *set = as->setup->sets[as->course.language];
    const asm_instruction_set *owner =
        set->has_mnemonic(word) ? set : asm_set_with(as->setup->sets, word);
    if (owner == set)
        set->encode(set, word, &as->in, &as->out);
    else if (owner)
        asm_error(&as->log, "'%s' needs 'cpu %s' before it", word, owner->name);
    else
        asm_error(&as->log, "unknown instruction '%s'", word);
}

static void read_statement(assembler *as, const asm_line *line) {
    as->in.at = line->operands;
    if (line->equates)
        equate(as, line->label);
    else if (line->label[0])
        define_label(as, line);
    if (line->word[0])
        read_operation(as, line->word);
    if (*skip_blanks(as->in.at))
        asm_error(&as->log, "unexpected '%.40s'", skip_blanks(as->in.at));
    as->in.at = "";
}

static bool is_within_limits(assembler *as, size_t line_length) {
    if (++as->scope.statement > ASM_MAX_LINES)
        asm_error(&as->log, "the source has more than %d lines", ASM_MAX_LINES);
    else if ((as->bytes_read += line_length) > (size_t)ASM_MAX_MEGABYTES << 20)
        asm_error(&as->log, "the source has more than %d MB", ASM_MAX_MEGABYTES);
    return !as->log.failed;
}

static void read_source(assembler *as, asm_source source);

static void read_included(assembler *as) {
    const asm_source source = as->course.included;
    as->course.included = (asm_source){0};
    as->course.include_depth++;
    read_source(as, source);
    as->course.include_depth--;
    as->out.line_bytes = 0;
}

static void read_line(assembler *as, const char *text, size_t length) {
    as->log.failed = as->log.warned = as->in.unresolved = as->in.looked_ahead = false;
    as->in.line_address = as->out.line_address = as->out.address;
    as->in.rivals = as->setup->sets[as->course.language]->rivals;
    as->out.line_bytes = 0;
    if (!is_within_limits(as, length)) {
        as->course.abandoned = true;
        return;
    }
    if (length >= ASM_MAX_LINE) {
        asm_error(&as->log, "the line is longer than %d characters", ASM_MAX_LINE - 1);
        return;
    }
    asm_line line;
    asm_split_line(&line, as->setup->sets, text, length);
    if (as->new_habits)
        asm_note_habits(as->new_habits, as->setup->sets, &line);
    read_statement(as, &line);
    if (as->log.final_pass) {
        if (as->out.line_bytes && as->out.line_address == as->log.result->start)
            as->log.result->first_language = as->course.language;
        source_add_span(&as->log.result->source,
                        (source_span){as->log.place, as->out.line_address, as->out.line_bytes,
                                      as->course.language, asm_is_directive(line.word)},
                        as->log.result->memory);
        as->doubts.in_force = as->setup->sets[as->course.language];
        asm_doubt_dropped_text(&as->doubts, &line);
        asm_doubt_numbers(&as->doubts, &line);
        asm_doubt_labels(&as->doubts, &line);
    }
    if (as->course.included.text)
        read_included(as);
    if (as->log.final_pass && as->setup->listing)
        asm_list_line(as->setup->listing, as->log.result, as->out.line_address, as->out.line_bytes,
                      text, length);
}

/* False once there is no reason to look further. */
static bool look_past_end(assembler *as, const char *text, size_t length) {
    /* A file may be included many times over, so this work has a limit too. */
    as->bytes_past_end += length + 1;
    if (!as->log.final_pass || as->bytes_past_end > (size_t)ASM_MAX_MEGABYTES << 20)
        return false;
    asm_line line;
    asm_split_line(&line, as->setup->sets, text, length < ASM_MAX_LINE ? length : ASM_MAX_LINE - 1);
    as->log.warned = false;
    asm_doubt_line_past_end(&as->doubts, &line);
    return !as->log.warned;
}

static void read_source(assembler *as, asm_source source) {
    const source_place outer = as->log.place;
    as->log.place =
        (source_place){source_add_file(&as->log.result->source, source.name, source.text), 0, 0};
    for (const char *text = source.text; *text && !as->course.abandoned;) {
        const size_t length = strcspn(text, "\n");
        as->log.place.line++;
        if (!as->course.ended)
            read_line(as, text, length);
        else if (!look_past_end(as, text, length))
            break;
        text += length + (text[length] == '\n');
    }
    as->course.ended = false; /* END ends only its own file */
    as->log.place = outer;
}

typedef enum { FIRST_PASS, LAYOUT_PASS, FINAL_PASS } pass;

static void run_pass(const asm_setup *setup, pass which, asm_habits *habits, assembly *result) {
    assembler as = {.setup = setup, .new_habits = which == FIRST_PASS ? habits : NULL};
    as.log = (asm_log){.result = result, .final_pass = which == FINAL_PASS};
    as.scope = (asm_scope){.own = &result->symbols, .known = setup->known};
    for (const asm_instruction_set *const *set = setup->sets; *set; set++)
        if ((*set)->register_letter)
            as.scope.register_letters |= 1U << ((*set)->register_letter - 'A');
    as.in = (asm_reader){&as.log, &as.scope, habits, .hex_by_default = setup->hex_by_default};
    as.out = (asm_output){&as.log, setup->origin, .placed = setup->origin != 0};
    as.course = (asm_course){setup, &as.in, &as.out, .language = setup->language};
    as.doubts = (asm_doubts){&as.log, &as.scope, habits, &as.out, .sets = setup->sets};
    read_source(&as, (asm_source){setup->name, setup->text});
}

assembly *asm_assemble(const asm_setup *setup) {
    static const asm_instruction_set *const native[] = {&cdp1802_instruction_set, NULL};
    asm_setup full = *setup;
    full.sets = setup->sets ? setup->sets : native;
    assembly *result = calloc(1, sizeof *result);
    if (!result)
        return NULL;
    asm_habits habits = {0};
    /* The first pass is repeated for as long as it resolves EQUs that use later names. */
    uint32_t passes = 0;
    uint32_t known = 0;
    do {
        known = result->symbols.count;
        run_pass(&full, passes == 0 ? FIRST_PASS : LAYOUT_PASS, &habits, result);
    } while (result->symbols.count > known && ++passes < MAX_LAYOUT_PASSES);
    run_pass(&full, FINAL_PASS, &habits, result);
    return result;
}

void assembly_free(assembly *result) {
    if (!result)
        return;
    symbols_free(&result->symbols);
    source_free(&result->source);
    free(result);
}
