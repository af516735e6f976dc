/* Counts how a source is written. */
#include <ctype.h>
#include <string.h>

#include "cdp1802/asm/directives.h"
#include "cdp1802/asm/doubts.h"
#include "cdp1802/asm/quoted.h"

static void note_number(asm_habits *habits, const char *at) {
    const char *digits = at + !isdigit((unsigned char)*at);
    const size_t length = expression_word_length(digits);
    if (length == 0)
        return;
    const bool binary = strspn(digits, "01") == length;
    if (*at == '#') {
        habits->hash_numbers++;
        habits->hash_numbers_with_letters += strspn(digits, "0123456789") < length;
    } else if (*at == '$') {
        habits->dollar_numbers++;
        habits->dollar_numbers_beyond_binary += !binary;
    } else if (*at == '%') {
        habits->percent_numbers += binary;
    } else if (digits == at) {
        habits->other_hex_numbers +=
            toupper((unsigned char)at[1]) == 'X' || toupper((unsigned char)at[length - 1]) == 'H';
    }
}

static void note_layout(asm_habits *habits, const asm_line *line) {
    const bool flush = line->statement == line->code;
    if (line->label[0]) {
        habits->colon_labels += line->colon;
        habits->bare_labels += !line->colon && !line->equates;
    } else if (asm_is_directive(line->word)) {
        habits->flush_directives += flush && *line->operands;
    } else if (line->word[0]) {
        habits->flush_instructions += flush;
        habits->indented_instructions += !flush;
    }
    habits->alignments += asm_has_directive(line, "ALIGN");
}

void asm_note_habits(asm_habits *habits, const asm_instruction_set *const *sets,
                     const asm_line *line) {
    note_layout(habits, line);
    for (const char *at = line->operands; *at; at = asm_skip_token(at))
        note_number(habits, at);
    char word[ASM_WORD_SIZE];
    asm_read_word(line->comment, word);
    habits->dot_comments += *line->mark == '.';
    habits->prose_comments +=
        *line->mark == ';' && *line->comment && (!line->code[0] || !asm_is_operation(sets, word));
}
