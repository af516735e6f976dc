#include "vip/timing/documented.h"

#include <math.h>
#include <string.h>

static const char RCA[] = "RCA", GULRAK[] = "gulrak", SOMMERICH[] = "Sommerich",
                  SCOTFORD[] = "Scotford";

const timing_source timing_sources[] = {
    {RCA, "the 1802's rule of 2 cycles for each opcode and 3 for C0-CF"},
    {GULRAK, "Steffen Sch\u00FCmann, CHIP-8 knowledge base, cycle timing article v1.1, 2025-01-06"},
    {SOMMERICH,
     "Jackson Sommerich, \"Chip-8 Instruction Scheduling and Frequency\", 2019-07-13; published in "
     "microseconds without fetch and decode, and shown here in cycles with Scotford's 40 or 68 "
     "added"},
    {SCOTFORD,
     "Laurence Scotford, \"Chip-8 on the COSMAC VIP: The Call Routine (Fetch and Decode)\""},
};
const size_t timing_source_count = COUNT_OF(timing_sources);

static const char
    TOO_FEW[] = "109 us is 24 cycles, too few to clear 256 bytes",
    REPEATED[] = "the source repeats BNNN's figure for three instructions of fixed length",
    SHORT_PATH[] = "the source misses that 8XY0 takes a short path",
    LAST_ROW[] = "a sprite that reaches row 31 leaves the loop 4 cycles early",
    DIGIT_SUM[] = "the source's range ends at a digit sum of 15, and 199 has 19",
    COARSE[] = "the source gives one wide range for all draws, and the wait depends on the beam",
    BOUND[] = "the source gives only an upper bound",
    PLACEHOLDER[] = "the source's 0 is a placeholder";

typedef struct {
    const char *opcodes; /* any of these */
    const char *name;
    const char *source;
    uint32_t
        figure; /* cycles; Sommerich's are microseconds, with a range's two ends as two cases */
    const char *why;
    uint32_t truth;
} published;

#define AGREES NULL, 0

static const published table[] = {
    {"fetch", "0NNN", GULRAK, 40, AGREES},
    {"fetch", "0NNN", SCOTFORD, 40, AGREES},
    {"fetch", "all others", GULRAK, 68, AGREES},
    {"fetch", "all others", SCOTFORD, 68, AGREES},
    {"fetch", "FXNN", GULRAK, 68 + 4, AGREES},
    {"00E0", "", GULRAK, 3118, AGREES},
    {"00E0", "", SOMMERICH, 109, TOO_FEW, 3118},
    {"00EE", "", GULRAK, 50, AGREES},
    {"00EE", "", SOMMERICH, 105, REPEATED, 50},
    {"1NNN", "", GULRAK, 80, AGREES},
    {"1NNN", "", SOMMERICH, 105, REPEATED, 80},
    {"2NNN", "", GULRAK, 94, AGREES},
    {"2NNN", "", SOMMERICH, 105, REPEATED, 94},
    {"3XNN 4XNN", "no skip", GULRAK, 78, AGREES},
    {"3XNN 4XNN", "no skip", SOMMERICH, 55 - 9, AGREES},
    {"3XNN 4XNN", "skip", GULRAK, 82, AGREES},
    {"3XNN 4XNN", "skip", SOMMERICH, 55 + 9, AGREES},
    {"5XY0 9XY0 EX9E EXA1", "no skip", GULRAK, 82, AGREES},
    {"5XY0 9XY0 EX9E EXA1", "no skip", SOMMERICH, 73 - 9, AGREES},
    {"5XY0 9XY0 EX9E EXA1", "skip", GULRAK, 86, AGREES},
    {"5XY0 9XY0 EX9E EXA1", "skip", SOMMERICH, 73 + 9, AGREES},
    {"6XNN", "", GULRAK, 74, AGREES},
    {"6XNN", "", SOMMERICH, 27, AGREES},
    {"7XNN FX07 FX15 FX18", "", GULRAK, 78, AGREES},
    {"7XNN FX07 FX15 FX18", "", SOMMERICH, 45, AGREES},
    {"8XY0", "", GULRAK, 80, AGREES},
    {"8XY0", "", SOMMERICH, 200, SHORT_PATH, 80},
    {"8XY1 8XY2 8XY3 8XY4 8XY5 8XY6 8XY7 8XYE", "", GULRAK, 112, AGREES},
    {"8XY1 8XY2 8XY3 8XY4 8XY5 8XY6 8XY7 8XYE", "", SOMMERICH, 200, AGREES},
    {"ANNN", "", GULRAK, 80, AGREES},
    {"ANNN", "", SOMMERICH, 55, AGREES},
    {"BNNN", "same page", GULRAK, 90, AGREES},
    {"BNNN", "same page", SOMMERICH, 105 - 5, AGREES},
    {"BNNN", "crossed", GULRAK, 92, AGREES},
    {"BNNN", "crossed", SOMMERICH, 105 + 5, AGREES},
    {"CXNN", "", GULRAK, 104, AGREES},
    {"CXNN", "", SOMMERICH, 164, AGREES},
    {"DXYN", "N=15 x=7 y=0 with the wait", SOMMERICH, 22734, COARSE, 7788},
    {"FX0A", "fetch and dispatch", GULRAK, 72, AGREES},
    {"FX0A", "fetch and dispatch", SOMMERICH, 0, PLACEHOLDER, 72},
    {"FX0A", "after the key wait", GULRAK, 10, BOUND, 6},
    {"FX1E", "same page", GULRAK, 84, AGREES},
    {"FX1E", "same page", SOMMERICH, 86 - 14, AGREES},
    {"FX1E", "crossed", GULRAK, 90, AGREES},
    {"FX1E", "crossed", SOMMERICH, 86 + 14, AGREES},
    {"FX29", "", GULRAK, 88, AGREES},
    {"FX29", "", SOMMERICH, 91, AGREES},
    {"FX33", "VX=0", SOMMERICH, 927 - 545, AGREES},
    {"FX33", "VX=69", SOMMERICH, 927 + 545, AGREES},
    {"FX33", "VX=199", SOMMERICH, 927 + 545, DIGIT_SUM, 456},
    {"interrupt", "timers idle", GULRAK, 1832, AGREES},
    {"interrupt", "delay timer", GULRAK, 1832 + 8, AGREES},
    {"interrupt", "sound timer", GULRAK, 1832 + 4, AGREES},
    {"interrupt", "both timers", GULRAK, 1832 + 8 + 4, AGREES},
    {"start-up", "4K", GULRAK, 3250, AGREES},
};

/* The probes draw rows of FF, which cover a second byte unless they are aligned. */
static documented_figure gulrak_draw(const measurement *m) {
    const uint32_t height = m->setup.word & 15;
    const uint32_t x = m->setup.v[1];
    const uint32_t y = m->setup.v[2];
    const uint32_t rows = MIN_OF(height, 32 - y);
    const uint32_t colliding = !m->setup.screen ? 0 : rows * (x < 56 && x % 8 ? 2 : 1);
    const uint32_t before = 136 + height * (46 + 20 * (x % 8));
    const uint32_t after = 26 + rows * (34 + (x < 56 ? 16U : 0)) + 4 * colliding;
    const uint32_t cycles = strstr(m->name, "before")  ? before
                            : strstr(m->name, "after") ? after
                                                       : before + after;
    return (documented_figure){GULRAK, cycles, y + height >= 32 ? LAST_ROW : NULL, cycles - 4};
}

static bool by_formula(const measurement *m, documented_figure *figure) {
    const uint32_t vx = m->setup.v[1];
    if (m->set == SET_1802)
        *figure = (documented_figure){.source = RCA, .cycles = m->opcode[0] == 'C' ? 3 : 2};
    else if (strcmp(m->opcode, "DXYN") == 0 && !strstr(m->name, "with the wait"))
        *figure = gulrak_draw(m);
    else if (strcmp(m->opcode, "FX33") == 0)
        *figure = (documented_figure){.source = GULRAK,
                                      .cycles = 152 + 16 * (vx / 100 + vx / 10 % 10 + vx % 10)};
    else if (strcmp(m->opcode, "FX55") == 0 || strcmp(m->opcode, "FX65") == 0)
        *figure = (documented_figure){.source = GULRAK,
                                      .cycles = 86 + 14 * ((m->setup.word >> 8 & 15U) + 1)};
    else
        return false;
    return true;
}

size_t documented_figures(const measurement *m, documented_figure figures[MOST_FIGURES]) {
    size_t count = by_formula(m, figures);
    for (const published *row = table; m->set != SET_1802 && row < table + COUNT_OF(table); row++) {
        if (strcmp(row->name, m->name) != 0 || !strstr(row->opcodes, m->opcode))
            continue;
        uint32_t cycles = row->figure;
        if (row->source == SOMMERICH)
            cycles = (uint32_t)lround(cycles * 1e-6 * VIP_CYCLES_PER_SECOND) +
                     (m->opcode[0] == '0' ? 40 : 68);
        figures[count++] = (documented_figure){row->source, cycles, row->why, row->truth};
    }
    return count;
}
