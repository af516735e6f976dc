/* Replays what `cosmac vectors` writes, as another emulator's author would: from the files, through
 * the CPU's public header alone. */
#include "cdp1802/cpu.h"
#include "tests/support/test.h"

enum { CASES = 60 };

typedef struct {
    cdp1802 cpu;
    bool flags[4];
    uint8_t input;
    long ram[3][2];
    size_t ram_count;
} vector_state;

static long take_number(char **at) {
    *at += strcspn(*at, "0123456789");
    return strtol(*at, at, 10);
}

static long take_field(char **at, const char *name) {
    *at = strstr(*at, name);
    require(*at, "there is no %s", name);
    return take_number(at);
}

static vector_state take_state(char **at, bool is_initial) {
    vector_state s = {.cpu.next = CDP1802_DO_FETCH};
    for (size_t n = 0; n < 16; n++)
        s.cpu.r[n] = n ? take_number(at) : take_field(at, "\"r\":");
    s.cpu.d = take_field(at, "\"d\":");
    s.cpu.df = take_field(at, "\"df\":");
    s.cpu.p = take_field(at, "\"p\":");
    s.cpu.x = take_field(at, "\"x\":");
    s.cpu.t = take_field(at, "\"t\":");
    s.cpu.ie = take_field(at, "\"ie\":");
    s.cpu.q = take_field(at, "\"q\":");
    for (size_t i = 0; is_initial && i < 4; i++)
        s.flags[i] = i ? take_number(at) : take_field(at, "\"ef\":");
    s.input = is_initial ? take_field(at, "\"input\":") : 0;
    for (; strncmp(*at, "]]", 2) != 0; s.ram_count++) {
        s.ram[s.ram_count][0] = take_number(at);
        s.ram[s.ram_count][1] = take_number(at);
    }
    return s;
}

static long *cell(vector_state *s, uint16_t address) {
    size_t i = 0;
    while (s->ram[i][0] != address)
        require(++i < s->ram_count, "%04X is touched, but not listed", address);
    return &s->ram[i][1];
}

static uint8_t read_byte(void *s, uint16_t address) {
    return *cell(s, address);
}

static void write_byte(void *s, uint16_t address, uint8_t data) {
    *cell(s, address) = data;
}

static uint8_t read_port(void *s, cdp1802_state state, uint8_t n) {
    return ((vector_state *)s)->input;
}

static bool read_flag(void *s, uint8_t ef) {
    return ((vector_state *)s)->flags[ef - 1];
}

/* Besides, a few meanings are worked out here from RCA's manual, and not by our core. */
static void check_meaning(int opcode, vector_state before, const vector_state *after) {
    const uint16_t pc = before.cpu.r[before.cpu.p]++;
    const uint16_t operand = pc + 1;
    if (opcode == 0x7C) {
        const long sum = before.cpu.d + *cell(&before, operand) + before.cpu.df;
        assert_int_equal(after->cpu.df << 8 | after->cpu.d, sum);
    } else if (opcode == 0x36) {
        assert_int_equal(after->cpu.r[after->cpu.p],
                         before.flags[2] ? (operand & 0xFF00) | *cell(&before, operand)
                                         : (uint16_t)(pc + 2));
    } else if (opcode == 0x6D) {
        assert_int_equal(after->cpu.d, before.input);
    }
}

static void replay(int opcode, char *line) {
    char *at = line;
    vector_state now = take_state(&at, true);
    const vector_state expected = take_state(&at, false);
    const cdp1802_bus bus = {&now, read_byte, write_byte, read_port, .flag = read_flag};
    assert_int_equal(*cell(&now, now.cpu.r[now.cpu.p]), opcode);
    check_meaning(opcode, now, &expected);
    char cycles[200] = "]]},\"cycles\":";
    for (int i = 0; i < (opcode >> 4 == 0xC ? 3 : 2); i++) {
        const cdp1802_cycle c = cdp1802_tick(&now.cpu, &bus);
        char data[8] = "null";
        if (c.driven)
            snprintf(data, sizeof data, "%u", c.data);
        text_append(cycles, sizeof cycles, "%c[%u,%s,\"S%d %c%c N%d Q%d\"]", i ? ',' : '[',
                    c.address, data, c.state, c.read ? 'r' : '-', c.write ? 'w' : '-', c.n,
                    now.cpu.q);
    }
    text_append(cycles, sizeof cycles, "]}");
    const cdp1802 *a = &now.cpu;
    const cdp1802 *b = &expected.cpu;
    require(!strncmp(at, cycles, strlen(cycles)) && !memcmp(a->r, b->r, sizeof a->r) &&
                a->d == b->d && a->df == b->df && a->p == b->p && a->x == b->x && a->t == b->t &&
                a->ie == b->ie && a->q == b->q && !memcmp(now.ram, expected.ram, sizeof now.ram),
            "%s", line);
}

TEST(every_case_replays) {
    sh_ok("$COSMAC vectors --cases %d -o new/folder", CASES);
    for (int opcode = 0; opcode < 256; opcode++) {
        char *text = text_copy(file_text(formatted("new/folder/%02x.json", opcode)));
        int count = 0;
        for (char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n"))
            if (*line == '{' && ++count)
                replay(opcode, line);
        assert_int_equal(count, CASES);
        free(text);
    }
}

TEST(the_cases_stay_the_same_and_need_a_folder) {
    sh_ok("$COSMAC vectors --cases 1 -o one");
    assert_string_equal(
        file_text("one/6c.json"),
        "[\n{\"name\":\"6c "
        "0\",\"initial\":{\"r\":[148,15325,28288,60515,32790,257,35968,26222,5678,225,32927,25601,"
        "63616,32541,57312,38927],\"d\":128,\"df\":1,\"p\":11,\"x\":1,\"t\":206,\"ie\":0,\"q\":0,"
        "\"ef\":[1,0,1,0],\"input\":237,\"ram\":[[25601,108],[15325,168]]},\"final\":{\"r\":[148,"
        "15325,28288,60515,32790,257,35968,26222,5678,225,32927,25602,63616,32541,57312,38927],"
        "\"d\":237,\"df\":1,\"p\":11,\"x\":1,\"t\":206,\"ie\":0,\"q\":0,\"ram\":[[25601,108],["
        "15325,237]]},\"cycles\":[[25601,108,\"S0 r- N0 Q0\"],[15325,237,\"S1 -w N4 Q0\"]]}\n]\n");
    assert_contains(sh("touch file; $COSMAC vectors -o file").err, "file/00.json");
    assert_int_equal(sh("$COSMAC vectors -o -").status, 2);
}

SUITE(T(every_case_replays), T(the_cases_stay_the_same_and_need_a_folder))
