/* The passes, and the files, macros and lines that each goes through. */
#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/blocks.h"
#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/listing.h"
#include "cdp1802/asm/statement.h"

enum { MAX_LAYOUT_PASSES = 8, MAX_BYTES = ASM_MAX_MEGABYTES << 20 };

/* What the first pass learns for the others, besides the symbols. */
typedef struct {
    asm_habits habits;
    asm_macros macros;
    asm_choices choices;
} findings;

/* One pass, and its parts. */
typedef struct {
    const asm_setup *setup;
    asm_habits *new_habits; /* in the first pass only */
    size_t bytes_read, bytes_past_end;
    uint32_t expansions, expansion_depth;
    asm_line line;
    asm_slices parameters, arguments; /* of the macro that the line uses */
    asm_log log;
    asm_scope scope;
    asm_reader in;
    asm_output out;
    asm_course course;
    asm_blocks blocks;
    asm_doubts doubts;
} assembler;

static const asm_instruction_set *in_force(const assembler *as) {
    return as->setup->sets[as->course.language];
}

static void list_line(const assembler *as, asm_slice text) {
    if (as->log.final_pass && as->setup->listing)
        asm_list_line(as->setup->listing, as->log.result, as->out.line_address, as->out.line_bytes,
                      text.start, text.length);
}

/* Counts a line and its bytes. Past a limit, nothing more is read. */
static bool is_within_limits(assembler *as, size_t bytes) {
    const char *counted = as->expansions ? ", with its macros and REPTs written out" : "";
    if (++as->scope.statement > ASM_MAX_LINES)
        asm_error(&as->log, "the source has more than %d lines%s", ASM_MAX_LINES, counted);
    else if ((as->bytes_read += bytes) > MAX_BYTES)
        asm_error(&as->log, "the source has more than %d MB%s", ASM_MAX_MEGABYTES, counted);
    as->course.abandoned = as->log.failed;
    return !as->log.failed;
}

/* Until a line is split, a message is about none of it. */
static void forget_line(assembler *as) {
    as->log.failed = as->log.warned = as->in.unresolved = as->in.looked_ahead = false;
    as->log.column = as->log.length = 0;
    as->log.text = NULL;
}

static void split_line(assembler *as, asm_slice text) {
    asm_line *line = &as->line;
    asm_split_line(line, as->setup->sets, text.start, text.length);
    blocks_settle_line(&as->blocks, as->setup->sets, in_force(as), line);
    as->log.text = line->text;
    as->log.code = line->code;
    asm_point(&as->log, *line->statement ? line->statement : skip_blanks(line->code),
              line->code + strlen(line->code));
}

static void read_block_line(assembler *as, asm_slice text) {
    const asm_line *line = &as->line;
    const asm_keyword keyword = asm_keyword_of(line->word);
    const bool has_value = blocks_are_assembling(&as->blocks) && asm_keywords[keyword].closer &&
                           keyword != KEYWORD_MACRO;
    if (has_value && line->label[0])
        statement_define_label(&as->course, line);
    blocks_read_line(&as->blocks, in_force(as), line, text);
    as->course.abandoned = as->blocks.overflowed;
    if (has_value && as->log.final_pass)
        asm_doubt_numbers(&as->doubts, line);
}

static void map_and_doubt(assembler *as) {
    const asm_line *line = &as->line;
    assembly *result = as->log.result;
    if (as->out.line_bytes && as->out.line_address == result->start)
        result->first_language = as->course.language;
    source_add_span(&result->source,
                    (source_span){as->log.place, as->out.line_address, as->out.line_bytes,
                                  as->course.language, !in_force(as)->has_mnemonic(line->word)},
                    result->memory);
    asm_doubt_dropped_text(&as->doubts, line);
    asm_doubt_numbers(&as->doubts, line);
    asm_doubt_labels(&as->doubts, line);
}

/* Returns the macro that the line uses, if it is to be expanded. */
static const asm_macro *assemble_line(assembler *as, asm_slice text) {
    const asm_line *line = &as->line;
    split_line(as, text);
    const bool is_of_block = asm_keyword_of(line->word) || !blocks_are_assembling(&as->blocks);
    if (as->new_habits)
        as->new_habits->unreserved_directives += is_of_block || asm_has_directive(line, "INCBIN");
    if (is_of_block) {
        read_block_line(as, text);
        return NULL;
    }
    if (as->new_habits)
        asm_note_habits(as->new_habits, as->setup->sets, line);
    const asm_macro *macro = statement_read(&as->course, as->blocks.macros, line);
    as->doubts.in_force = in_force(as);
    if (macro)
        return macro_match(macro, &as->log, line, &as->parameters, &as->arguments) ? macro : NULL;
    if (as->log.final_pass)
        map_and_doubt(as);
    if (asm_has_directive(line, "INCBIN"))
        as->bytes_read += as->out.line_bytes;
    return NULL;
}

static void read_text(assembler *as, const char *text, source_place before);

static void read_file(assembler *as, asm_source source) {
    const uint32_t file = source_add_file(&as->log.result->source, source.name, source.text);
    read_text(as, source.text, (source_place){file, 0, as->log.place.call});
    as->course.ended = false; /* END ends only its own file */
}

static void read_included(assembler *as) {
    const asm_source source = as->course.included;
    as->course.included = (asm_source){0};
    as->course.include_depth++;
    read_file(as, source);
    as->course.include_depth--;
    as->out.line_bytes = 0;
}

static void read_expansion(assembler *as, asm_body body, uint32_t call) {
    as->log.failed = false;
    if (as->expansion_depth == ASM_MAX_EXPANSION_DEPTH) {
        asm_error(&as->log, "macros are nested more than %d deep; does one of them use itself?",
                  ASM_MAX_EXPANSION_DEPTH);
        as->course.abandoned = true;
        return;
    }
    char *text =
        asm_expand(as->setup->sets, body.text, &as->parameters, &as->arguments, ++as->expansions,
                   as->bytes_read < MAX_BYTES ? MAX_BYTES - as->bytes_read : 0);
    /* This is work, even if the lines then go unread. */
    if (is_within_limits(as, text ? body.text.length + strlen(text) : MAX_BYTES + 1) && text) {
        as->expansion_depth++;
        read_text(as, text, (source_place){body.opening.file, body.opening.line, call});
        as->expansion_depth--;
    }
    free(text);
}

static void repeat(assembler *as) {
    const asm_block block = as->blocks.to_repeat;
    as->blocks.to_repeat.times = 0;
    for (uint32_t i = 0; i < block.times && !as->course.abandoned && !as->course.ended; i++) {
        as->parameters.count = as->arguments.count = 0;
        read_expansion(as, block.body, as->log.place.call);
    }
}

static void read_line(assembler *as, asm_slice text) {
    forget_line(as);
    as->in.line_address = as->out.line_address = as->out.address;
    as->in.rivals = in_force(as)->rivals;
    as->out.line_bytes = 0;
    if (!is_within_limits(as, text.length))
        return;
    if (text.length >= ASM_MAX_LINE) {
        asm_error(&as->log, "the line is longer than %d characters", ASM_MAX_LINE - 1);
        return;
    }
    const asm_macro *macro = assemble_line(as, text);
    if (as->course.included.text)
        read_included(as);
    list_line(as, text);
    if (macro)
        read_expansion(as, macro->body,
                       as->log.final_pass ? source_add_call(&as->log.result->source, as->log.place)
                                          : 0);
    else if (as->blocks.to_repeat.times)
        repeat(as);
}

/* False once there is no reason to look further. */
static bool look_past_end(assembler *as, asm_slice text) {
    /* A file may be included many times over, so this work has a limit too. */
    as->bytes_past_end += text.length + 1;
    const bool is_conditional = as->blocks.depth > as->blocks.outside || as->expansion_depth > 0;
    if (!as->log.final_pass || is_conditional || as->bytes_past_end > MAX_BYTES)
        return false;
    forget_line(as);
    asm_split_line(&as->line, as->setup->sets, text.start,
                   text.length < ASM_MAX_LINE ? text.length : ASM_MAX_LINE - 1);
    asm_doubt_line_past_end(&as->doubts, &as->line);
    return !as->log.warned;
}

/* `before` is the place of the line before the first. */
static void read_text(assembler *as, const char *text, source_place before) {
    const source_place outer_place = as->log.place;
    const uint32_t outer_blocks = as->blocks.outside;
    as->log.place = before;
    as->blocks.outside = as->blocks.depth;
    while (*text && !as->course.abandoned) {
        const asm_slice line = {text, strcspn(text, "\n")};
        as->log.place.line++;
        if (!as->course.ended)
            read_line(as, line);
        else if (!look_past_end(as, line))
            break;
        text += line.length + (text[line.length] == '\n');
    }
    blocks_close(&as->blocks, !as->course.ended && !as->course.abandoned);
    forget_line(as);
    as->blocks.outside = outer_blocks;
    as->log.place = outer_place;
}

typedef enum { FIRST_PASS, LAYOUT_PASS, FINAL_PASS } pass;

static void run_pass(assembler *as, const asm_setup *setup, pass which, findings *found,
                     assembly *result) {
    asm_habits *habits = &found->habits;
    memset(as, 0, sizeof *as);
    as->setup = setup;
    as->new_habits = which == FIRST_PASS ? habits : NULL;
    as->log = (asm_log){.result = result,
                        .final_pass = which == FINAL_PASS,
                        .place.file = source_add_file(&result->source, setup->name, setup->text),
                        .is_strict = which == FINAL_PASS && habits->unreserved_directives > 0};
    as->scope = (asm_scope){.own = &result->symbols, .known = setup->known};
    for (const asm_instruction_set *const *set = setup->sets; *set; set++)
        if ((*set)->register_letter)
            as->scope.register_letters |= 1U << ((*set)->register_letter - 'A');
    as->in = (asm_reader){&as->log, &as->scope, habits, .hex_by_default = setup->hex_by_default};
    as->out = (asm_output){&as->log, setup->origin, .placed = setup->origin != 0};
    as->course = (asm_course){setup, &as->in, &as->out, .language = setup->language};
    as->blocks.in = &as->in;
    as->blocks.macros = &found->macros;
    as->blocks.choices = &found->choices;
    as->doubts = (asm_doubts){&as->log, &as->scope,          habits,
                              &as->out, .sets = setup->sets, .in_force = in_force(as)};
    statement_define_given(&as->course);
    read_file(as, (asm_source){setup->name, setup->text});
}

assembly *asm_assemble(const asm_setup *setup) {
    static const asm_instruction_set *const native[] = {&cdp1802_instruction_set, NULL};
    asm_setup full = *setup;
    full.sets = setup->sets ? setup->sets : native;
    assembly *result = calloc(1, sizeof *result);
    assembler *as = malloc(sizeof *as);
    if (!result || !as) {
        free(result);
        free(as);
        return NULL;
    }
    findings found = {0};
    /* The first pass is repeated for as long as it resolves EQUs that use later names. */
    uint32_t passes = 0;
    uint32_t known = 0;
    do {
        known = result->symbols.count;
        run_pass(as, &full, passes == 0 ? FIRST_PASS : LAYOUT_PASS, &found, result);
    } while (result->symbols.count > known && ++passes < MAX_LAYOUT_PASSES);
    run_pass(as, &full, FINAL_PASS, &found, result);
    asm_macros_free(&found.macros);
    free(found.choices.values);
    free(as);
    return result;
}

void assembly_free(assembly *result) {
    if (!result)
        return;
    symbols_free(&result->symbols);
    source_free(&result->source);
    free(result);
}
