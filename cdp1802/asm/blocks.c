#include "cdp1802/asm/blocks.h"

#include <stdlib.h>
#include <string.h>

#include "cdp1802/asm/directives.h"

enum { UNDECIDED = -1, MAX_REPEATS = ASM_MEMORY_SIZE };

/* The innermost block of this file or expansion that began with `opener`, or NULL. */
static const asm_block *innermost(const asm_blocks *blocks, asm_keyword opener) {
    for (uint32_t i = blocks->depth; i-- > blocks->outside;)
        if (asm_keywords[blocks->open[i].opener].opener == opener)
            return &blocks->open[i];
    return NULL;
}

/* Whether what looks like a label in the first column is what the line does. */
static bool label_is_word(const asm_blocks *blocks, const asm_instruction_set *const *sets,
                          const asm_line *line) {
    const asm_keyword keyword = asm_keyword_of(line->label);
    if (asm_keywords[keyword].needs_operand ||
        names_equal(line->label + (line->label[0] == '.'), "INCBIN"))
        return *line->statement && !asm_is_operation(sets, line->word);
    if (keyword)
        return keyword != KEYWORD_MACRO && !*line->statement &&
               innermost(blocks, asm_keywords[keyword].opener);
    return !asm_has_directive(line, "MACRO") &&
           macro_find(blocks->macros, blocks->in->scope, line->label);
}

void blocks_settle_line(const asm_blocks *blocks, const asm_instruction_set *const *sets,
                        const asm_instruction_set *in_force, asm_line *line) {
    if (asm_has_bare_label(line) && label_is_word(blocks, sets, line))
        asm_lead_with_word(line);
    char second[ASM_WORD_SIZE];
    asm_read_word(line->operands, second);
    /* In `BR macro`, the second word is a label's name. */
    if (!line->label[0] && line->word[0] && asm_keyword_of(second) == KEYWORD_MACRO &&
        !asm_is_directive(line->word) && !asm_has_directive(line, "INCBIN") &&
        !asm_keyword_of(line->word) && !in_force->has_mnemonic(line->word))
        asm_lead_with_label(line);
}

/* The value that the first pass found here. It is an error if this pass finds another. */
static int32_t choose(asm_blocks *blocks, const char *word, int64_t value) {
    asm_choices *choices = blocks->choices;
    asm_log *log = blocks->in->log;
    choices->values = choices->values ? choices->values : malloc(ASM_MAX_LINES * sizeof(int32_t));
    if (!choices->values) {
        asm_error(log, "there is not enough memory");
        return UNDECIDED;
    }
    if (blocks->choices_made == choices->count)
        choices->values[choices->count++] = log->failed ? UNDECIDED : (int32_t)value;
    const int32_t first = choices->values[blocks->choices_made++];
    if (first != value)
        asm_error(log, "%s cannot depend on a name that is defined later", word);
    return first;
}

static bool is_defined_above(asm_blocks *blocks) {
    asm_reader *in = blocks->in;
    char name[ASM_WORD_SIZE];
    in->at = asm_read_word(in->at, name);
    if (!name[0])
        asm_error(in->log, "a name is missing");
    const symbol *found = asm_symbol(in->scope, name);
    asm_mark_used(in->scope, name);
    return (found && found->statement <= in->scope->statement) ||
           macro_find(blocks->macros, in->scope, name);
}

/* After an error no branch is taken, as its lines might only add more. */
static block_state test(asm_blocks *blocks, asm_keyword keyword) {
    const bool holds = keyword == KEYWORD_IFDEF    ? is_defined_above(blocks)
                       : keyword == KEYWORD_IFNDEF ? !is_defined_above(blocks)
                                                   : asm_truth(blocks->in);
    asm_expect_end(blocks->in);
    const int32_t choice = choose(blocks, asm_keywords[keyword].word, holds);
    return choice == UNDECIDED ? BLOCK_SKIPPED : choice ? BLOCK_ASSEMBLED : BLOCK_WAITING;
}

static uint32_t read_times(asm_blocks *blocks) {
    const int64_t value = asm_value_in(blocks->in, 0, MAX_REPEATS, "a count");
    asm_expect_end(blocks->in);
    const int32_t choice = choose(blocks, "REPT", value);
    return choice == UNDECIDED ? 0 : (uint32_t)choice;
}

static void open_block(asm_blocks *blocks, const asm_instruction_set *in_force,
                       const asm_line *line, asm_slice text) {
    if (blocks->depth == ASM_MAX_OPEN_BLOCKS) {
        asm_error(blocks->in->log, "blocks are nested more than %d deep", ASM_MAX_OPEN_BLOCKS);
        blocks->overflowed = true;
        return;
    }
    asm_block block = {asm_keyword_of(line->word), BLOCK_KEPT,
                       .body.opening = blocks->in->log->place};
    block.body.text.start = text.start + text.length + 1;
    if (!blocks_are_assembling(blocks))
        block.state = BLOCK_SKIPPED;
    else if (block.opener == KEYWORD_MACRO)
        block.macro = macro_begin(blocks->macros, blocks->in, in_force, line);
    else if (block.opener == KEYWORD_REPT)
        block.times = read_times(blocks);
    else
        block.state = test(blocks, block.opener);
    blocks->open[blocks->depth++] = block;
}

static void next_branch(asm_blocks *blocks, asm_block *block, asm_keyword keyword) {
    if (block->has_else)
        asm_error(blocks->in->log, "the IF on line %u has had its ELSE", block->body.opening.line);
    block->has_else |= keyword == KEYWORD_ELSE;
    block->state = block->state != BLOCK_WAITING ? BLOCK_SKIPPED
                   : keyword == KEYWORD_ELSE     ? BLOCK_ASSEMBLED
                                                 : test(blocks, keyword);
}

static void close_block(asm_blocks *blocks, asm_block *block, asm_slice text) {
    block->body.text.length = (size_t)(text.start - block->body.text.start);
    if (block->macro)
        macro_finish(block->macro, blocks->in->log, block->body);
    blocks->to_repeat = *block;
    blocks->depth--;
}

/* The block that a keyword divides or closes, or NULL. Those that are still open within it end
 * here. */
static asm_block *reach_block(asm_blocks *blocks, asm_keyword keyword) {
    const asm_keyword opener = asm_keywords[keyword].opener;
    const asm_block *own = innermost(blocks, opener);
    const asm_block *last =
        blocks->depth > blocks->outside ? &blocks->open[blocks->depth - 1] : NULL;
    if (last && last != own)
        asm_error(blocks->in->log, "the %s on line %u needs its %s first",
                  asm_keywords[last->opener].word, last->body.opening.line,
                  asm_keywords[asm_keywords[last->opener].closer].word);
    else if (!own)
        asm_error(blocks->in->log, "this %s has no %s", asm_keywords[keyword].word,
                  asm_keywords[opener].word);
    if (!own)
        return NULL;
    blocks->depth = (uint32_t)(own - blocks->open) + 1;
    return &blocks->open[blocks->depth - 1];
}

static void go_on_with_block(asm_blocks *blocks, const asm_line *line, asm_slice text) {
    const asm_keyword keyword = asm_keyword_of(line->word);
    asm_block *block = reach_block(blocks, keyword);
    if (line->label[0])
        asm_error(blocks->in->log, "%s takes no label; give '%s' a line of its own",
                  asm_keywords[keyword].word, line->label);
    if (!asm_keywords[keyword].needs_operand)
        asm_expect_end(blocks->in);
    else if (!*line->operands)
        asm_error(blocks->in->log, "a value is missing");
    if (block && keyword == asm_keywords[block->opener].closer)
        close_block(blocks, block, text);
    else if (block)
        next_branch(blocks, block, keyword);
}

/* To pass over another assembler's ELSIF would be to guess which lines it wants. */
static void pass_over(asm_blocks *blocks, const asm_line *line) {
    const char *first = skip_blanks(line->code);
    char word[ASM_WORD_SIZE];
    asm_read_word(first + (*first == '#'), word);
    const bool leads = *first == '#' ? asm_keyword_of(word) || asm_is_foreign_keyword(word)
                                     : asm_has_bare_label(line) && asm_is_foreign_keyword(word);
    const char *foreign = leads ? word : asm_is_foreign_keyword(line->word) ? line->word : NULL;
    if (foreign && innermost(blocks, KEYWORD_IF) &&
        !macro_find(blocks->macros, blocks->in->scope, foreign))
        asm_error(
            blocks->in->log,
            "'%s%s' is another assembler's; ours has IF, IFDEF, IFNDEF, ELSEIF, ELSE and ENDIF",
            *first == '#' ? "#" : "", foreign);
}

void blocks_read_line(asm_blocks *blocks, const asm_instruction_set *in_force, const asm_line *line,
                      asm_slice text) {
    const asm_keyword keyword = asm_keyword_of(line->word);
    blocks->in->at = line->operands;
    if (!keyword)
        pass_over(blocks, line);
    else if (asm_keywords[keyword].closer)
        open_block(blocks, in_force, line, text);
    else
        go_on_with_block(blocks, line, text);
}

void blocks_close(asm_blocks *blocks, bool is_error) {
    const asm_log *log = blocks->in->log;
    for (uint32_t i = blocks->outside; is_error && i < blocks->depth; i++) {
        const keyword_row *opener = &asm_keywords[blocks->open[i].opener];
        asm_log at_opening = {log->result, log->final_pass, .place = blocks->open[i].body.opening};
        asm_error(&at_opening, "this %s has no %s", opener->word,
                  asm_keywords[opener->closer].word);
    }
    blocks->depth = blocks->outside;
}
