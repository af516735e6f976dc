/* A tape for the deck: its signal, where its programs lie, and what the counter reads.
 *
 * A cleaned side has short leaders and a second between its programs, so that nobody waits through
 * silence. Its counter still tells the time in the file, and so runs fast through the gaps. */
#ifndef VIP_TAPE_REEL_H
#define VIP_TAPE_REEL_H

#include "vip/tape/source.h"

/* Positions are machine cycles into the signal. */
typedef struct {
    uint32_t leader, start, end;
    uint32_t first_edge; /* of its data */
    uint32_t pages;
} reel_program;

typedef struct {
    uint32_t position;
    double seconds;
} reel_mark;

/* Zeroed, it is blank. */
typedef struct {
    tape_signal signal;
    LIST_OF(reel_program) programs; /* as the monitor would hear them */
    LIST_OF(reel_mark) marks;       /* the counter runs evenly between two; with none, it is true */
} tape_reel;

/* Takes over the signal. */
tape_reel reel_of_signal(tape_signal *signal);

/* Its programs, cleaned; or what the input stage makes of it, if `raw` or if there are none. */
bool reel_read(tape_reel *reel, const tape_source *source, const tape_contents *contents, bool raw,
               vip_error *error);

/* Says that the signal starts so many seconds into a file of that length. */
void reel_place(tape_reel *reel, double seconds, double file_seconds);

void reel_free(tape_reel *reel);

double reel_seconds(const tape_reel *reel, uint32_t position);
uint32_t reel_position(const tape_reel *reel, double seconds);

/* The one that is playing there, or else the next; NULL after the last. */
const reel_program *reel_program_at(const tape_reel *reel, uint32_t position);

/* Where the nearest leader after or before that position starts; or else that end of the tape. */
uint32_t reel_next_leader(const tape_reel *reel, uint32_t position);
uint32_t reel_previous_leader(const tape_reel *reel, uint32_t position);

/* Where so many of its pages have passed. */
uint32_t reel_end_of_pages(const tape_reel *reel, const reel_program *program, uint32_t pages);

#endif
