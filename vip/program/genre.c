#include "vip/program/genre.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "vip/program/columns.h"
#include "vip/program/operations.h"

enum { LINE_SIZE = 160 }; /* only the start of a line matters */

typedef enum {
    LANGUAGE, /* one such line shows that the text is not plain hex */
    LOOK,     /* it only names a text that has turned out to be no program */
    ASSEMBLER
} clue_kind;

static const char OCTO[] = "Octo source";

/* The first that fits names the text. In a pattern, a blank is any run of blanks, `h` is a hex
 * digit and `w` a name. A pattern that starts with `~` may come after a label. */
static const struct {
    clue_kind kind;
    const char *name, *patterns;
} clues[] = {
    {LANGUAGE, "a script", "#!/"},
    {LOOK, "a Markdown document", "```"},
    {LANGUAGE, "an HTML or XML document", "<!DOCTYPE,<?XML,<HTML,<SVG"},
    {LOOK, "source in C or a language like it", "#INCLUDE <,#INCLUDE \"w.H,#IFNDEF ,#PRAGMA "},
    {LANGUAGE, OCTO,
     ": w,:ALIAS ,:CONST ,:MACRO ,:CALC ,:ORG ,:BYTE ,:UNPACK ,:NEXT ,Vh :=,I :=,Vh +=,Vh:=,I:="},
    {LOOK, "source in C or a language like it", "#INCLUDE,PUBLIC CLASS ,STATIC w,VOID w"},
    {LOOK, "a Markdown document", "## w"},
    {LOOK, "source in Python, Java or a language like them", "IMPORT w,DEF w("},
    {LOOK, "a program in BASIC", "hh PRINT,hh REM ,hhh PRINT,hhh REM ,hhhh PRINT,hhhh REM "},
    {LOOK, "JSON", "\"w\":"},
    {LOOK, "an HTML or XML document", "</w"},
    {ASSEMBLER, "SB-Assembler (the directive .LF makes a listing)", "~.CR ,~.TF ,~.OR ,~.EQ "},
    {ASSEMBLER, "CHIPPER (its third argument names a listing)",
     "OPTION w,ALIGN OFF,IFUND ,USED w,DA '"},
    {ASSEMBLER, "asl (-L makes a listing)", "RELAXED ON,INCLUDE BITFUNCS,INCLUDE \"BITFUNCS"},
    {ASSEMBLER, "Asm/02 (-L makes a listing) or rcasm (-l prints one)",
     "#INCLUDE ,#DEFINE ,#IFDEF ,.OP "},
    {ASSEMBLER, "A18 (-l FILE makes a listing)", "TITL ,EJCT,ENDI ,INCL "},
    {ASSEMBLER, "RCA's assembler", ".."}};

static size_t name_length(const char *text) {
    size_t length = 0;
    while (isalnum((unsigned char)text[length]) || text[length] == '_')
        length++;
    return length;
}

static bool starts_as(const char *line, const char *pattern) {
    if (*pattern == '~')
        return starts_as(line, pattern + 1) ||
               starts_as(line + name_length(line) + strspn(line + name_length(line), ": \t"),
                         pattern + 1);
    for (; *pattern && *pattern != ','; pattern++) {
        const size_t length = *pattern == ' '   ? strspn(line, " \t")
                              : *pattern == 'h' ? hex_digit(*line) >= 0
                              : *pattern != 'w' ? toupper((unsigned char)*line) == *pattern
                              : name_length(line) > strspn(line, HEX_DIGITS) ? name_length(line)
                                                                             : 0;
        if (length == 0)
            return false;
        line += length;
    }
    return true;
}

static bool starts_as_any(const char *line, const char *patterns) {
    for (const char *pattern = patterns; pattern; pattern = strchr(pattern, ','))
        if (starts_as(line, pattern += *pattern == ','))
            return true;
    return false;
}

typedef struct {
    size_t statements; /* lines other than comments, labels and equates */
    size_t operations, hex_operations;
    size_t placed; /* lines of bytes that a listing has put between those of the source */
    bool seen[COUNT_OF(clues)];
} tally;

static bool is_hex_pairs(const char *line) {
    while (strspn(line, HEX_DIGITS) == 2)
        line += 2 + strspn(line + 2, " \t");
    return !*line;
}

static void count_line(tally *t, const char *line) {
    for (size_t i = 0; i < COUNT_OF(clues); i++)
        t->seen[i] = t->seen[i] || starts_as_any(line, clues[i].patterns);
    const char *after_name = line + name_length(line);
    if (!*line || strchr(";*", *line) || strncmp(line, "..", 2) == 0)
        return;
    t->placed += after_place(line) != NULL;
    /* A listing's source comes after an address or some bytes. */
    const bool numbered = !isalpha((unsigned char)*line) && !strchr("._", *line);
    const bool operates = !numbered && operation_on(line).kind != OPERATION_NONE;
    *(is_hex_pairs(line) ? &t->hex_operations : &t->operations) += operates;
    const bool defines =
        after_name[strspn(after_name, " \t")] == '=' ||
        (*after_name == ':' && strchr(";", after_name[1 + strspn(after_name + 1, " \t")]));
    t->statements += operates || numbered || !defines;
}

text_genre genre_of(const char *text) {
    tally t = {0};
    for (size_t length = 0; *text; text += length + (text[length] == '\n')) {
        char line[LINE_SIZE];
        text += strspn(text, " \t");
        length = strcspn(text, "\n");
        snprintf(line, sizeof line, "%.*s", (int)MIN_OF(length, sizeof line), text);
        count_line(&t, line);
    }
    text_genre genre = {.is_source = 5 * t.operations > 2 * t.statements &&
                                     t.operations >= MIN_OF(t.statements, 3),
                        .might_be = 5 * (t.operations + t.hex_operations) > t.statements};
    for (size_t i = COUNT_OF(clues); i-- > 0;)
        if (t.seen[i]) {
            *(clues[i].kind == ASSEMBLER ? &genre.maker : &genre.name) = clues[i].name;
            genre.has_no_hex |= clues[i].kind == LANGUAGE;
        }
    genre.is_source &= !genre.has_no_hex && 2 * t.placed < t.operations;
    genre.is_octo = genre.name == OCTO;
    return genre;
}
