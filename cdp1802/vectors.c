#include "cdp1802/vectors.h"

#include "cdp1802/opcodes.h"

typedef struct {
    cdp1802_vector vector;
    uint64_t seed;
} maker;

/* SplitMix64. */
static uint32_t draw(maker *m, uint32_t range) {
    uint64_t z = m->seed += 0x9E3779B97F4A7C15;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9;
    z = (z ^ z >> 27) * 0x94D049BB133111EB;
    return (uint32_t)((z ^ z >> 31) >> 32) % range;
}

/* One in four is at an edge, where carries, zero tests and page ends are. */
static uint8_t draw_byte(maker *m) {
    static const uint8_t edges[] = {0x00, 0x00, 0x01, 0x7F, 0x80, 0xFE, 0xFF, 0xFF};
    return draw(m, 4) == 0 ? edges[draw(m, sizeof edges)] : (uint8_t)draw(m, 256);
}

/* Memory is made up as it is touched. */
static vector_byte *byte_at(maker *m, uint16_t address) {
    cdp1802_vector *v = &m->vector;
    for (size_t i = 0; i < v->ram_count; i++)
        if (v->ram[i].address == address)
            return &v->ram[i];
    const uint8_t value = draw_byte(m);
    v->ram[v->ram_count] = (vector_byte){address, value, value};
    return &v->ram[v->ram_count++];
}

static uint8_t read_byte(void *context, uint16_t address) {
    return byte_at(context, address)->after;
}

static void write_byte(void *context, uint16_t address, uint8_t data) {
    byte_at(context, address)->after = data;
}

static uint8_t read_port(void *context, cdp1802_state state, uint8_t n) {
    (void)state;
    (void)n;
    return ((const maker *)context)->vector.input;
}

static bool read_flag(void *context, uint8_t ef) {
    return ((const maker *)context)->vector.flags[ef - 1];
}

/* One draw to a statement, since C leaves the order within one open. */
static void draw_state(maker *m) {
    cdp1802 *cpu = &m->vector.before;
    for (size_t n = 0; n < 16; n++) {
        cpu->r[n] = (uint16_t)(draw_byte(m) << 8);
        cpu->r[n] |= draw_byte(m);
    }
    cpu->d = draw_byte(m);
    cpu->t = (uint8_t)draw(m, 256);
    cpu->p = (uint8_t)draw(m, 16);
    cpu->x = (uint8_t)draw(m, 16);
    cpu->df = draw(m, 2);
    cpu->ie = draw(m, 2);
    cpu->q = draw(m, 2);
    cpu->next = CDP1802_DO_FETCH;
    for (size_t i = 0; i < 4; i++)
        m->vector.flags[i] = draw(m, 2);
    m->vector.input = draw_byte(m);
}

cdp1802_vector vector_make(uint8_t opcode, uint32_t number) {
    maker m = {.seed = (uint64_t)number << 8 | opcode};
    cdp1802_vector *v = &m.vector;
    const cdp1802_bus bus = {&m, read_byte, write_byte, read_port, .flag = read_flag};
    draw_state(&m);
    v->ram[v->ram_count++] = (vector_byte){v->before.r[v->before.p], opcode, opcode};
    v->after = v->before;
    for (; v->cycle_count < (cdp1802_is_long(opcode) ? 3U : 2U); v->cycle_count++) {
        v->cycles[v->cycle_count] = cdp1802_tick(&v->after, &bus);
        v->q_after[v->cycle_count] = v->after.q;
    }
    return *v;
}
