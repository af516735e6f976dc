#include "cdp1802/asm/keywords.h"

const keyword_row asm_keywords[KEYWORD_COUNT] = {
    [KEYWORD_MACRO] = {"MACRO", KEYWORD_MACRO, KEYWORD_ENDM, false},
    [KEYWORD_REPT] = {"REPT", KEYWORD_REPT, KEYWORD_ENDR, true},
    [KEYWORD_IF] = {"IF", KEYWORD_IF, KEYWORD_ENDIF, true},
    [KEYWORD_IFDEF] = {"IFDEF", KEYWORD_IF, KEYWORD_ENDIF, true},
    [KEYWORD_IFNDEF] = {"IFNDEF", KEYWORD_IF, KEYWORD_ENDIF, true},
    [KEYWORD_ELSEIF] = {"ELSEIF", KEYWORD_IF, KEYWORD_NONE, true},
    [KEYWORD_ELSE] = {"ELSE", KEYWORD_IF, KEYWORD_NONE, false},
    [KEYWORD_ENDIF] = {"ENDIF", KEYWORD_IF, KEYWORD_NONE, false},
    [KEYWORD_ENDR] = {"ENDR", KEYWORD_REPT, KEYWORD_NONE, false},
    [KEYWORD_ENDM] = {"ENDM", KEYWORD_MACRO, KEYWORD_NONE, false}};

asm_keyword asm_keyword_of(const char *word) {
    for (asm_keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++)
        if (names_equal(asm_keywords[keyword].word, word + (word[0] == '.')))
            return keyword;
    return KEYWORD_NONE;
}

bool asm_is_foreign_keyword(const char *word) {
    static const char *const words[] = {"ELSIF",  "ELIF",    "ELSEC",   "ENDI",    "ENDC",
                                        "IFUND",  "IFEQ",    "IFNE",    "IFB",     "IFNB",
                                        "IFUSED", "IFNUSED", "IFEXIST", "IFNEXIST"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (names_equal(words[i], word + (word[0] == '.')))
            return true;
    return false;
}

void asm_offer_keywords(asm_spelling *spelling) {
    for (asm_keyword keyword = KEYWORD_NONE + 1; keyword < KEYWORD_COUNT; keyword++)
        spelling_offer(spelling, asm_keywords[keyword].word);
}
