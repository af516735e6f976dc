/* Every opcode's result, flags, cycles and bus activity. Each case states the whole CPU afterwards,
 * so anything else that an opcode touches is a failure. */
#include "tests/support/cpu_rig.h"

enum { PC = 0x3030, RX = 0x7070, M = 0x5A /* in all of RAM */, D = 0xC3 };

static cpu_rig rig;
static cdp1802 want;
static bool covered[256];

/* P is 3, X is 7, and R(n) is n0n0. */
static void given(const char *instruction) {
    const assembly *code = assembled(formatted("ORG $%X / %s", PC, instruction));
    memset(rig.memory, M, sizeof rig.memory);
    memcpy(rig.memory + PC, code->memory + PC, code->end - PC);
    rig.cpu = (cdp1802){.d = D, .p = 3, .x = 7, .t = 0x9E, .ie = true, .next = CDP1802_DO_FETCH};
    for (uint16_t n = 0; n < 16; n++)
        rig.cpu.r[n] = n * 0x1010;
    rig.flags = rig.output = 0;
    rig.input = 0x96;
    want = rig.cpu;
    want.r[3]++;
}

/* `bus` lists the execute cycles: "r7070=5A" is a read, "w" a write and "-" neither. */
static void expect(const char *bus) {
    want.opcode = rig.memory[PC];
    const cdp1802_cycle fetch = rig_tick(&rig);
    assert_true(fetch.state == CDP1802_S0_FETCH && fetch.read && !fetch.write && fetch.n == 0);
    assert_true(fetch.address == PC && fetch.data == want.opcode && fetch.clocks == 8);
    char seen[100] = "";
    do {
        const cdp1802_cycle c = rig_tick(&rig);
        assert_true(c.state == CDP1802_S1_EXECUTE && c.clocks == 8 && !(c.read && c.write));
        text_append(seen, sizeof seen, "%s%c%04X", *seen ? " " : "",
                    c.read    ? 'r'
                    : c.write ? 'w'
                              : '-',
                    c.address);
        if (c.read || c.write) {
            text_append(seen, sizeof seen, "=%02X", c.data);
            assert_int_equal(rig.memory[c.address], c.data);
        }
        if (c.n)
            text_append(seen, sizeof seen, " n%u", c.n);
    } while (rig.cpu.next == CDP1802_DO_EXECUTE_AGAIN);
    assert_string_equal(seen, bus);
    assert_same_cpu(&rig.cpu, &want);
    covered[want.opcode] = true;
}

TEST(register_operations) {
    for (uint8_t n = 0; n < 16; n++) {
        given(formatted("INC R%X", n));
        const uint16_t rn = want.r[n];
        const char *idle = formatted("-%04X", rn);
        want.r[n]++;
        expect(idle);
        given(formatted("DEC R%X", n));
        want.r[n]--;
        expect(idle);
        given(formatted("GLO R%X", n));
        want.d = rn & 0xFF;
        expect(idle);
        given(formatted("GHI R%X", n));
        rig.cpu.r[n] ^= n == 3 ? 0 : 0x0100;
        want.r[n] ^= n == 3 ? 0 : 0x0100;
        want.d = want.r[n] >> 8;
        expect(formatted("-%04X", want.r[n]));
        given(formatted("PLO R%X", n));
        want.r[n] = (rn & 0xFF00) | D;
        expect(idle);
        given(formatted("PHI R%X", n));
        want.r[n] = D << 8 | (rn & 0xFF);
        expect(idle);
        given(formatted("SEP R%X", n));
        want.p = n;
        expect(idle);
        given(formatted("SEX R%X", n));
        want.x = n;
        expect(idle);
    }
}

TEST(loads_and_stores) {
    for (uint8_t n = 0; n < 16; n++) {
        given(formatted("LDA R%X", n));
        const uint16_t rn = want.r[n]++;
        want.d = M;
        expect(formatted("r%04X=5A", rn));
        given(formatted("STR R%X", n));
        expect(formatted("w%04X=C3", rn));
        given(n ? formatted("LDN R%X", n) : "IDL");
        want.d = n ? M : D;
        want.next = n ? CDP1802_DO_FETCH : CDP1802_DO_EXECUTE;
        expect(formatted("r%04X=5A", rn));
    }
    given("LDXA");
    want.d = M;
    want.r[7]++;
    expect("r7070=5A");
    given("STXD");
    want.r[7]--;
    expect("w7070=C3");
    given("IRX");
    want.r[7]++;
    expect("r7070=5A");
    assert_int_equal(rig.output, 0);
}

TEST(input_and_output) {
    for (uint8_t n = 1; n < 8; n++) {
        given(formatted("OUT %u", n));
        want.r[7]++;
        expect(formatted("r7070=5A n%u", n));
        assert_int_equal(rig.output, M);
    }
    for (uint8_t n = 0; n < 8; n++) { /* opcode 68 is an input like the others */
        given(formatted("INP %u", n));
        want.d = 0x96;
        expect(n ? formatted("w7070=96 n%u", n) : "w7070=96");
    }
}

TEST(control) {
    for (int on = 0; on < 2; on++) {
        given(on ? "RET" : "DIS");
        rig.cpu.ie = !on;
        want.ie = on;
        want.x = 0x5;
        want.p = 0xA;
        want.r[7]++;
        expect("r7070=5A");
        given(on ? "SEQ" : "REQ");
        rig.cpu.q = !on;
        want.q = on;
        expect("-3031");
    }
    given("SAV");
    expect("w7070=9E");
    given("MARK");
    want.t = 0x73;
    want.x = 3;
    want.r[2]--;
    expect("w2020=73");
}

typedef enum { NEVER, Q, ZERO, DF, IE, EF1, EF2, EF3, EF4 } condition;

/* Makes the one condition `holds`, and all the others the opposite. */
static void set_condition(condition which, bool holds) {
    want.q = rig.cpu.q = (which == Q) == holds;
    want.d = rig.cpu.d = (which == ZERO) == holds ? 0 : 0x80;
    want.df = rig.cpu.df = (which == DF) == holds;
    want.ie = rig.cpu.ie = (which == IE) == holds;
    rig.flags = (which >= EF1 ? 1 << (which - EF1) : 0) ^ (holds ? 0 : 15);
}

/* Each row: what is tested, then the mnemonics that act when it holds and when it does not. */
typedef struct {
    condition which;
    const char *mnemonics[2];
} branch_row;

static void for_each_case(const branch_row *rows, size_t count, const char *operand,
                          void (*check)(bool acts)) {
    for (const branch_row *row = rows; row < rows + count; row++)
        for (int negated = 0; negated < 2; negated++)
            for (int holds = 0; holds < 2 && row->mnemonics[negated]; holds++) {
                given(formatted("%s %s", row->mnemonics[negated], operand));
                set_condition(row->which, holds);
                check((holds && row->which != NEVER) != negated);
            }
}

static void check_short_branch(bool taken) {
    want.r[3] = taken ? 0x30EE : PC + 2;
    expect("r3031=EE");
}

static void check_long_branch(bool taken) {
    want.r[3] = taken ? 0xABCD : PC + 3;
    expect("r3031=AB r3032=CD");
}

static void check_long_skip(bool taken) {
    want.r[3] = taken ? PC + 3 : PC + 1;
    expect(taken ? "r3031=5A r3032=5A" : "r3031=5A r3031=5A");
}

TEST(branches_and_skips) {
    static const branch_row shorts[] = {
        {NEVER, {"NBR", "BR"}}, {Q, {"BQ", "BNQ"}},   {ZERO, {"BZ", "BNZ"}}, {DF, {"BDF", "BNF"}},
        {EF1, {"B1", "BN1"}},   {EF2, {"B2", "BN2"}}, {EF3, {"B3", "BN3"}},  {EF4, {"B4", "BN4"}}};
    static const branch_row longs[] = {{NEVER, {"NLBR", "LBR"}},
                                       {Q, {"LBQ", "LBNQ"}},
                                       {ZERO, {"LBZ", "LBNZ"}},
                                       {DF, {"LBDF", "LBNF"}}};
    static const branch_row skips[] = {{NEVER, {"NOP", "LSKP"}},
                                       {Q, {"LSQ", "LSNQ"}},
                                       {ZERO, {"LSZ", "LSNZ"}},
                                       {DF, {"LSDF", "LSNF"}},
                                       {IE, {"LSIE", NULL}}};
    for_each_case(shorts, COUNT_OF(shorts), "$30EE", check_short_branch);
    for_each_case(longs, COUNT_OF(longs), "$ABCD", check_long_branch);
    for_each_case(skips, COUNT_OF(skips), "", check_long_skip);
}

/* In plain signed arithmetic: the result, with DF in bit 8. */
static int reference(char operation, int d, int m, int df) {
    switch (operation) {
    case 'l': return m | df << 8;
    case '|': return d | m | df << 8;
    case '&': return (d & m) | df << 8;
    case '^': return (d ^ m) | df << 8;
    case '+': return m + d;
    case 'c': return m + d + df;
    case 'd': return 256 + m - d;
    case 'D': return 256 + m - d - !df;
    case 'm': return 256 + d - m;
    case 'M': return 256 + d - m - !df;
    case '>': return d / 2 + 256 * (d % 2);
    case 'R': return d / 2 + 128 * df + 256 * (d % 2);
    case '<': return 2 * d;
    default: return 2 * d + df;
    }
}

static void check_all_operands(const char *instruction, char operation, uint16_t operand,
                               const char *bus) {
    given(instruction);
    const cdp1802 before = rig.cpu;
    const int result = reference(operation, D, M, 0);
    want.r[3] += operand == PC + 1;
    want.d = result & 0xFF;
    want.df = result >> 8;
    expect(bus);
    for (int i = 0; i < 0x20000; i++) {
        rig.cpu = before;
        rig.cpu.d = i & 0xFF;
        rig.memory[operand] = i >> 8 & 0xFF;
        rig.cpu.df = i >> 16;
        rig_tick(&rig);
        rig_tick(&rig);
        require((rig.cpu.d | rig.cpu.df << 8) ==
                    reference(operation, i & 0xFF, i >> 8 & 0xFF, i >> 16),
                "%s is wrong for DF, M, D = %05X", instruction, i);
    }
}

TEST(arithmetic_and_logic_for_all_operands) {
    static const char *const rows[][3] = {{"l", "LDX", "LDI $5A"}, {"|", "OR", "ORI $5A"},
                                          {"&", "AND", "ANI $5A"}, {"^", "XOR", "XRI $5A"},
                                          {"+", "ADD", "ADI $5A"}, {"c", "ADC", "ADCI $5A"},
                                          {"d", "SD", "SDI $5A"},  {"D", "SDB", "SDBI $5A"},
                                          {"m", "SM", "SMI $5A"},  {"M", "SMB", "SMBI $5A"}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        check_all_operands(rows[i][1], rows[i][0][0], RX, "r7070=5A");
        check_all_operands(rows[i][2], rows[i][0][0], PC + 1, "r3031=5A");
    }
    check_all_operands("SHR", '>', RX, "-7070");
    check_all_operands("SHRC", 'R', RX, "-7070");
    check_all_operands("SHL", '<', RX, "-3031");
    check_all_operands("SHLC", 'L', RX, "-3031");
}

TEST(the_cases_above_cover_all_256) {
    for (int opcode = 0; opcode < 256; opcode++)
        require(covered[opcode], "opcode %02X has no test", opcode);
}

TEST(carries_pass_from_one_instruction_to_the_next) {
    rig_start(&rig, "LDI $FF / ADI 1 / ADCI $10");
    rig_states(&rig, 6);
    assert_true(rig.cpu.d == 0x11 && !rig.cpu.df);
    rig_start(&rig, "SMI 0 / LDI $1D / SHLC");
    rig_states(&rig, 6);
    assert_int_equal(rig.cpu.d, 0x3B);
}

TEST(a_short_branch_lands_in_the_page_of_its_operand) {
    rig_start(&rig, "LBR $1FE / ORG $1FE / DB $30, $BF");
    rig_states(&rig, 5);
    assert_int_equal(rig.cpu.r[0], 0x01BF);
    rig_start(&rig, "LBR $1FF / ORG $1FF / DB $30, $BF");
    rig_states(&rig, 5);
    assert_int_equal(rig.cpu.r[0], 0x02BF);
}

TEST(registers_wrap) {
    rig_start(&rig, "DEC R1 / DEC R2 / INC R2");
    rig_states(&rig, 6);
    assert_true(rig.cpu.r[1] == 0xFFFF && rig.cpu.r[2] == 0);
}

SUITE(T(register_operations), T(loads_and_stores), T(input_and_output), T(control),
      T(branches_and_skips), T(arithmetic_and_logic_for_all_operands),
      T(the_cases_above_cover_all_256), T(carries_pass_from_one_instruction_to_the_next),
      T(a_short_branch_lands_in_the_page_of_its_operand), T(registers_wrap))
