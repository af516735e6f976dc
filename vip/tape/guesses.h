/* The likeliest values of a doubtful byte. Each of the 256 is laid over the cleaned signal, and
 * judged by how well it matches there, and by whether it fills the time between its neighbours. A
 * few doubtful bytes in a row are judged together. */
#ifndef VIP_TAPE_GUESSES_H
#define VIP_TAPE_GUESSES_H

#include "vip/tape/detail.h"

enum { GUESSES_MOST = 6 };

typedef struct {
    size_t count; /* 0 where nothing shows just when the byte was played */
    struct {
        uint8_t value;
        double share; /* of the weight of all 256: a ranking, and no true probability */
    } best[GUESSES_MOST];
} byte_guesses;

byte_guesses guess_byte(const tape_detail *detail, const tape_recording *recording,
                        uint32_t address);

#endif
