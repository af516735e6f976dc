/* Both monitors against the facts, and the open one against RCA's, cycle for cycle. */
#include "tests/support/machines.h"
#include "vip/session/key_script.h"
#include "vip/tape/format.h"
#include "vip/tape/loader.h"
#include "vip/tape/recorder.h"

static vip machine, other;

static void check_boot(vip_setup setup) {
    for (uint32_t k = 1; k <= 4; k++) {
        setup.ram_size = 1024 * k;
        boot_native(&machine, setup, "IDL");
        const cdp1802 *cpu = &machine.cpu;
        assert_int_equal(vip_cycles(&machine), 1 + 44 + 20 * (4 - k));
        assert_true(cpu->r[0] == 0 && cpu->r[1] == 1024 * k - 1 && cpu->r[2] == 0x8028 &&
                    cpu->r[3] == 0);
        assert_true(cpu->x == 0 && cpu->d == 0 && cpu->df == (k < 4) && cpu->ie && !cpu->q);
        assert_true(machine.keypad.latch == 0xC && !machine.video.on &&
                    vip_peek(&machine, cpu->r[1]) == 0xAA);
    }
}

static void enter(vip_setup setup) {
    vip_power_on(&machine, &setup);
    fill_randomly(machine.memory.cells, 4096, 1);
    for (uint16_t n = 3; n < 16; n++)
        machine.cpu.r[n] = 0x1000 * n + n;
    type_keys(&machine, "C");
}

/* What the bottom five rows show, read back through the glyph table. */
static const char *shown(void) {
    char text[9] = "????  ??";
    for (size_t column = 0; column < 8; column++)
        for (uint16_t digit = 0; digit < 16; digit++) {
            bool same = true;
            for (size_t row = 0; row < 5; row++)
                same &= cdp1861_picture(&machine.video)[32 * (27 + row) + column] ==
                        vip_peek(&machine, 0x8100 + vip_peek(&machine, 0x8100 + digit) + row);
            if (same)
                text[column] = "0123456789ABCDEF"[digit];
        }
    return formatted("%s", text);
}

static void check_memory_commands(vip_setup setup) {
    enter(setup);
    assert_true(vip_peek(&machine, 0xFB3) == 0x03 && vip_peek(&machine, 0xFCF) == 0xF0 &&
                vip_peek(&machine, 0xFD0) == 0);
    type_keys(&machine, "01FF"
                        "0"
                        "5A"
                        "C3");
    assert_true(vip_peek(&machine, 0x1FF) == 0x5A && vip_peek(&machine, 0x200) == 0xC3);
    assert_string_equal(shown(), "0200  C3");
    vip_set_run_switch(&machine, false);
    vip_set_run_switch(&machine, true);
    type_keys(&machine, "C"
                        "01FF");
    assert_string_equal(shown(), "01FF  5A");
    type_keys(&machine, "A7");
    assert_string_equal(shown(), "0200  C3");
    enter(setup);
    type_keys(&machine, "0000"
                        "5"
                        "1");
    assert_false(machine.video.on);
}

static tape_signal save(vip_setup setup) {
    enter(setup);
    type_keys(&machine, "0100"
                        "F");
    tape_recorder recorder = {0};
    for (const uint64_t start = machine.frames;
         !recorder_listen(&recorder, machine.clock, machine.cpu.q);) {
        machine.keypad.down = machine.frames < start + 6 ? 1 << 2 : 0;
        vip_advance(&machine, UINT64_MAX);
        assert_true(machine.frames < 2000);
    }
    run_frames(&machine, 2);
    assert_string_equal(shown(), formatted("02FF  %02X", vip_peek(&machine, 0x2FF)));
    assert_in_range(recorder.leader_bits, 2000, 16384);
    signal_add(&recorder.signal, false, 200);
    return recorder.signal;
}

static void check_tape_commands(vip_setup writer, vip_setup reader) {
    tape_signal tape = save(writer);
    vip_power_on(&other, &reader);
    tape_loader loader = loader_start(&other, &tape, 2);
    assert_int_equal(loader_finish(&loader, &other), LOADER_DONE);
    assert_memory_equal(other.memory.cells, machine.memory.cells + 0x100, 0x200);

    vip_power_on(&other, &reader);
    loader = loader_start(&other, &tape, 3);
    assert_int_equal(loader_finish(&loader, &other), LOADER_TAPE_RAN_OUT);

    uint32_t *rise = tape.edges.items +
                     (tape.edges.count - 2 - 100 * 20 + 2) / 2 * 2; /* a byte's first data bit */
    rise[1] = rise[1] - rise[0] > 90 ? rise[0] + 46 : rise[0] + 100;
    vip_power_on(&other, &reader);
    loader = loader_start(&other, &tape, 2);
    assert_int_equal(loader_finish(&loader, &other), LOADER_PARITY_ERROR);
    signal_free(&tape);
}

TEST(the_open_monitor_boots_and_takes_its_four_commands) {
    check_boot(open_monitor());
    check_memory_commands(open_monitor());
    check_tape_commands(open_monitor(), open_monitor());
}

TEST(so_does_rcas_and_each_reads_the_others_tapes) {
    check_boot(rca_monitor());
    check_memory_commands(rca_monitor());
    check_tape_commands(rca_monitor(), open_monitor());
    check_tape_commands(open_monitor(), rca_monitor());
}

TEST(both_write_each_bit_with_the_same_timing) {
    const vip_setup rca = rca_monitor();
    tape_signal ours = save(open_monitor());
    tape_signal theirs = save(rca);
    const uint32_t *a = ours.edges.items + ours.edges.count - 1;
    const uint32_t *b = theirs.edges.items + theirs.edges.count - 1;
    for (int back = 0; back < 2 * (5120 + 16000); back++) {
        const int difference = (int)(a[-back] - a[-back - 1]) - (int)(b[-back] - b[-back - 1]);
        /* RCA's spends one more instruction in the start bit of a page's last byte. */
        const bool ends_page = back % 5120 == 19 && back < 2 * 5120;
        require(difference == (ends_page ? -2 : 0), "half %d from the end is %d cycles out", back,
                difference);
    }
    signal_free(&ours);
    signal_free(&theirs);
}

/* Outside the ROM, the two machines must fetch the same opcodes on the same cycles. */
static void run_side_by_side(uint64_t until) {
    while (machine.clock < until) {
        const cdp1802_cycle a = vip_tick(&machine);
        const cdp1802_cycle b = vip_tick(&other);
        const bool in_ram = a.state == CDP1802_S0_FETCH && !machine.memory.reset_latch &&
                            (a.address < 0x8000 || b.address < 0x8000);
        require(a.state == b.state && machine.cpu.q == other.cpu.q &&
                    (!in_ram || a.address == b.address),
                "they part at cycle %llu, at %04X and %04X", (unsigned long long)machine.clock,
                a.address, b.address);
    }
}

static void check_row(const corpus_row *row) {
    if (!strstr(row->file, ".ch8"))
        return;
    const byte_list program = file_bytes(data_path(formatted("programs/%s", row->file)));
    load_chip8(&machine, rca_monitor(), program.items, program.count);
    load_chip8(&other, open_monitor(), program.items, program.count);
    key_script script = {0};
    vip_error error;
    assert_true(key_script_parse(&script, row->keys, &error));
    for (uint32_t frame = 0; frame < row->frames; frame++) {
        machine.keypad.down = other.keypad.down = key_script_keys(&script, 0, frame);
        run_side_by_side(machine.clock + CDP1861_FRAME_CYCLES);
    }
    free(script.items);
}

TEST(every_chip8_instruction_of_the_corpus_starts_on_the_same_cycle) {
    assert_true(for_each_corpus_row(check_row) > 100);
}

TEST(so_it_does_with_bouncing_keys_and_stray_three_cycle_instructions) {
    const assembly *code = assembled(
        "cpu chip8 / again: LD V0, K / LD DT, V0 / LD F, V0 / DRW V0, V0, 5 / LD V1, 90 / busy: "
        "SYS stray / ADD V1, -1 / SE V1, 0 / JP busy / JP again / cpu 1802 / stray: NOP / SEP R4");
    load_chip8(&machine, rca_monitor(), code->memory + 0x200, code->end - 0x200);
    load_chip8(&other, open_monitor(), code->memory + 0x200, code->end - 0x200);
    uint64_t seed = 3;
    for (int change = 0; change < 600; change++) {
        run_side_by_side(machine.clock + 100 + random_next(&seed) % 25000);
        machine.keypad.down = other.keypad.down =
            change % 2 ? 0 : (uint16_t)(1U << random_next(&seed) % 3 * 5);
        assert_memory_equal(cdp1861_picture(&machine.video), cdp1861_picture(&other.video), 1024);
    }
}

SUITE(T(the_open_monitor_boots_and_takes_its_four_commands),
      T(so_does_rcas_and_each_reads_the_others_tapes), T(both_write_each_bit_with_the_same_timing),
      T(every_chip8_instruction_of_the_corpus_starts_on_the_same_cycle),
      T(so_it_does_with_bouncing_keys_and_stray_three_cycle_instructions))
