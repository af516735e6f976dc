/* The bus in every kind of cycle, against Table 2 of the CDP1802's data sheet. */
#include "tests/support/cpu_rig.h"

enum { P = 3, X = 7, D = 0xC3, SAVED = 0x9E, INPUT = 0x96, FLOATS = -1 };

static cpu_rig rig;

static uint16_t r(uint32_t n) {
    return (uint16_t)(n * 0x0F0B + 0x0123);
}

static uint8_t m(uint32_t address) {
    return rig.memory[address & 0xFFFF];
}

/* `strobe` is 'r', 'w' or '-'. */
static void expect(cdp1802_state state, uint32_t address, char strobe, int32_t data, uint8_t n) {
    const cdp1802_cycle c = rig_tick(&rig);
    require(c.state == state && c.address == address && c.read == (strobe == 'r') &&
                c.write == (strobe == 'w') && (c.driven ? c.data : FLOATS) == data && c.n == n,
            "opcode %02X: S%u %04X r%d w%d driven %d %02X n%u, not S%u %04X %c %02X n%u",
            rig.cpu.opcode, c.state, c.address, c.read, c.write, c.driven, c.data, c.n, state,
            address, strobe, (unsigned)data, n);
}

static void expect_s1(uint32_t address, char strobe, int32_t data) {
    expect(CDP1802_S1_EXECUTE, address, strobe, data, 0);
}

static void expect_read(uint32_t address) {
    expect_s1(address, 'r', m(address));
}

/* Q, DF and IE are 1, and D is not 0. */
static void fetch(uint8_t opcode) {
    rig.cpu = (cdp1802){.d = D,
                        .p = P,
                        .x = X,
                        .t = SAVED,
                        .df = true,
                        .ie = true,
                        .q = true,
                        .next = CDP1802_DO_FETCH};
    for (uint32_t n = 0; n < 16; n++)
        rig.cpu.r[n] = r(n);
    rig.memory[r(P)] = opcode;
    rig.input = INPUT;
    rig.requests = 0;
    expect(CDP1802_S0_FETCH, r(P), 'r', opcode, 0);
}

static bool is_among(uint8_t opcode, const char *list) {
    return strstr(list, formatted("%02X", opcode)) != NULL;
}

static void expect_row_7_or_f(uint8_t opcode, uint32_t rp) {
    if (is_among(opcode, "70 71 72 74 75 77 F0 F1 F2 F3 F4 F5 F7"))
        expect_read(r(X));
    else if (is_among(opcode, "73 78"))
        expect_s1(r(X), 'w', opcode == 0x73 ? D : SAVED);
    else if (opcode == 0x79)
        expect_s1(r(2), 'w', X << 4 | P);
    else if (is_among(opcode, "76 F6"))
        expect_s1(r(X), '-', FLOATS);
    else if (is_among(opcode, "7A 7B 7E FE"))
        expect_s1(rp, '-', FLOATS);
    else
        expect_read(rp);
}

static void expect_execution(uint8_t opcode) {
    const uint8_t n = opcode & 15;
    const uint32_t rp = r(P) + 1U;
    const uint32_t rn = n == P ? rp : r(n);
    switch (opcode >> 4) {
    case 0x0:
    case 0x4: expect_read(rn); break;
    case 0x1:
    case 0x2: expect_s1(rn, '-', FLOATS); break;
    case 0x3: expect_read(rp); break;
    case 0x5: expect_s1(rn, 'w', D); break;
    case 0x6:
        expect(CDP1802_S1_EXECUTE, r(X), n < 8 ? 'r' : 'w', n < 8 ? m(r(X)) : INPUT, n & 7);
        break;
    case 0x8: expect_s1(rn, '-', (uint8_t)rn); break;
    case 0x9: expect_s1(rn, '-', (uint8_t)(rn >> 8)); break;
    case 0xA:
    case 0xB: expect_s1(rn, '-', D); break;
    case 0xC:
        expect_read(rp);
        expect_read(rp + !is_among(opcode, "C4 C5 C7 CE")); /* the skips that do not skip */
        break;
    case 0xD:
    case 0xE: expect_s1(rn, '-', n * 0x11); break;
    default: expect_row_7_or_f(opcode, rp); break;
    }
}

TEST(every_opcode_and_the_interrupt_after_it) {
    fill_randomly(rig.memory, sizeof rig.memory, 1);
    for (uint32_t opcode = 0; opcode <= 0xFF; opcode++) {
        fetch((uint8_t)opcode);
        rig.requests = CDP1802_INTERRUPT;
        expect_execution((uint8_t)opcode);
        if (opcode != 0x71) /* DIS masks it */
            expect(CDP1802_S3_INTERRUPT, rig.cpu.r[opcode & 15], '-', FLOATS, 0);
    }
}

TEST(dma_goes_through_r0_and_keeps_n_for_the_interrupt) {
    fill_randomly(rig.memory, sizeof rig.memory, 2);
    fetch(0xEA);
    rig.requests = CDP1802_DMA_IN;
    rig_tick(&rig);
    rig.requests = CDP1802_DMA_OUT;
    expect(CDP1802_S2_DMA, r(0), 'w', INPUT, 0);
    rig.requests = CDP1802_INTERRUPT;
    expect(CDP1802_S2_DMA, r(0) + 1U, 'r', m(r(0) + 1U), 0);
    expect(CDP1802_S3_INTERRUPT, r(0xA), '-', FLOATS, 0);
}

TEST(reset_and_initialisation_drive_zeros_and_load_shows_the_last_byte) {
    fill_randomly(rig.memory, sizeof rig.memory, 3);
    fetch(0xC4);
    cdp1802_set_mode(&rig.cpu, CDP1802_RESET);
    expect_s1(0, '-', 0);
    cdp1802_set_mode(&rig.cpu, CDP1802_LOAD);
    expect_s1(0, '-', 0);
    rig.requests = CDP1802_DMA_IN;
    expect_read(0xFFFF);
    rig.requests = 0;
    expect(CDP1802_S2_DMA, 0, 'w', INPUT, 0);
    expect_s1(0, 'r', INPUT);
    expect_s1(0, 'r', INPUT);
    assert_int_equal(rig.cpu.r[0], 1);
}

/* Programs that were compiled against the first release's header rely on these. */
TEST(the_public_structs_keep_their_layout) {
    static const size_t places[][2] = {{offsetof(cdp1802_cycle, address), 4},
                                       {offsetof(cdp1802_cycle, data), 6},
                                       {offsetof(cdp1802_cycle, n), 7},
                                       {offsetof(cdp1802_cycle, clocks), 8},
                                       {offsetof(cdp1802_cycle, read), 9},
                                       {offsetof(cdp1802_cycle, write), 10},
                                       {offsetof(cdp1802_cycle, driven), 11},
                                       {sizeof(cdp1802_cycle), 12},
                                       {offsetof(cdp1802, d), 32},
                                       {offsetof(cdp1802, opcode), 36},
                                       {offsetof(cdp1802, q), 40},
                                       {offsetof(cdp1802, mode), 44},
                                       {offsetof(cdp1802, next), 48},
                                       {sizeof(cdp1802), 52},
                                       {sizeof(cdp1802_bus), 7 * sizeof(void *)}};
    for (size_t i = 0; i < COUNT_OF(places); i++)
        assert_int_equal(places[i][0], places[i][1]);
}

SUITE(T(every_opcode_and_the_interrupt_after_it),
      T(dma_goes_through_r0_and_keeps_n_for_the_interrupt),
      T(reset_and_initialisation_drive_zeros_and_load_shows_the_last_byte),
      T(the_public_structs_keep_their_layout))
