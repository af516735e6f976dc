/* What kind of writing a text is, going by how its lines start. */
#ifndef VIP_PROGRAM_GENRE_H
#define VIP_PROGRAM_GENRE_H

#include "vip/base/util.h"

typedef struct {
    bool is_source;  /* most of it is mnemonics and directives */
    bool might_be;   /* or would be, if `DB 10` were not also two bytes of hex */
    bool has_no_hex; /* whatever numbers it has, it is in a language that gives them a meaning */
    bool is_octo;
    const char *name; /* "Octo source"; NULL if nothing is known */
    /* The other assembler that source seems to be for, and how that makes a listing; or NULL. */
    const char *maker;
} text_genre;

text_genre genre_of(const char *text);

#endif
