/* DMA, interrupts, IDL and the four modes. */
#include "tests/support/cpu_rig.h"

static cpu_rig rig;

/* Leaves P at 3, with R0 free for DMA and R1 at a handler. */
static void start(const char *main_program) {
    rig_start(
        &rig,
        formatted(
            "ORG $100 / SEQ / RET / ORG $200 / %s / ORG $300 / DB $11, $22 / ORG $400 / DB $53",
            main_program));
    rig.cpu = (cdp1802){
        .r = {0x300, 0x100, 0x400, 0x200}, .p = 3, .x = 5, .ie = true, .next = CDP1802_DO_FETCH};
}

TEST(dma_out_reads_through_r0_for_as_long_as_it_is_requested) {
    start("SEX R5 / SEX R5");
    rig.requests = CDP1802_DMA_OUT;
    assert_string_equal(rig_states(&rig, 2), "01");
    const cdp1802_cycle cycle = rig_tick(&rig);
    assert_true(cycle.state == CDP1802_S2_DMA && cycle.read && cycle.address == 0x300 &&
                cycle.n == 0);
    assert_int_equal(rig.output, 0x11);
    rig.requests = 0;
    assert_string_equal(rig_states(&rig, 3), "201");
    assert_true(rig.output == 0x22 && rig.cpu.r[0] == 0x302);
}

TEST(dma_in_goes_first_then_dma_out_then_the_interrupt) {
    start("SEX R5");
    rig.input = 0x77;
    rig.requests = CDP1802_DMA_IN | CDP1802_DMA_OUT | CDP1802_INTERRUPT;
    rig_states(&rig, 2);
    rig.requests = CDP1802_DMA_OUT | CDP1802_INTERRUPT;
    assert_true(rig_tick(&rig).write && rig.memory[0x300] == 0x77 && rig.cpu.d == 0);
    rig.requests = CDP1802_INTERRUPT;
    assert_true(rig_tick(&rig).read);
    rig.requests = CDP1802_DMA_OUT | CDP1802_INTERRUPT;
    assert_string_equal(rig_states(&rig, 2), "32"); /* DMA is sampled after S3 too */
}

TEST(requests_are_levels_and_are_not_sampled_after_a_fetch) {
    start("SEX R5 / SEX R5");
    rig.requests = CDP1802_DMA_OUT | CDP1802_INTERRUPT;
    rig_tick(&rig);
    rig.requests = 0;
    assert_string_equal(rig_states(&rig, 3), "101");
}

TEST(a_long_branch_is_never_split) {
    start("LBR $1234");
    rig_tick(&rig);
    rig.requests = CDP1802_DMA_OUT;
    assert_string_equal(rig_states(&rig, 3), "112");
    assert_int_equal(rig.cpu.r[3], 0x1234);
}

TEST(an_interrupt_saves_x_and_p_and_touches_no_memory) {
    start("SEX R5");
    rig.requests = CDP1802_INTERRUPT;
    rig_states(&rig, 2);
    const cdp1802_cycle cycle = rig_tick(&rig);
    assert_true(cycle.state == CDP1802_S3_INTERRUPT && !cycle.read && !cycle.write);
    assert_true(rig.cpu.t == 0x53 && rig.cpu.x == 2 && rig.cpu.p == 1 && !rig.cpu.ie);
    assert_string_equal(rig_states(&rig, 5), "01013"); /* still pending after RET */
    assert_true(rig.cpu.q);
}

TEST(a_masked_interrupt_costs_nothing) {
    start("SEX R5 / IDL");
    rig.cpu.ie = false;
    rig.requests = CDP1802_INTERRUPT;
    assert_string_equal(rig_states(&rig, 7), "0101111");
}

TEST(dma_or_an_interrupt_ends_idl) {
    start("IDL / SEX R5 / IDL");
    assert_string_equal(rig_states(&rig, 5), "01111");
    rig.requests = CDP1802_DMA_OUT;
    rig_tick(&rig);
    rig.requests = 0;
    assert_string_equal(rig_states(&rig, 6), "201011");
    rig.requests = CDP1802_INTERRUPT;
    assert_string_equal(rig_states(&rig, 3), "130");
    assert_int_equal(rig.cpu.r[3], 0x203);
}

TEST(reset_keeps_most_registers_and_initialises_in_nine_clocks) {
    start("SEQ");
    rig.cpu.d = 0x42;
    rig.cpu.df = true;
    rig.cpu.ie = false;
    rig_states(&rig, 2);
    cdp1802_set_mode(&rig.cpu, CDP1802_RESET);
    rig.requests = CDP1802_INTERRUPT;
    assert_string_equal(rig_states(&rig, 3), "111");
    assert_true(!rig.cpu.q && rig.cpu.ie && rig.cpu.opcode == 0 && rig.cpu.p == 3);
    cdp1802_set_mode(&rig.cpu, CDP1802_RUN);
    assert_int_equal(rig_tick(&rig).clocks, 9);
    assert_true(rig.cpu.p == 0 && rig.cpu.x == 0 && rig.cpu.r[0] == 0);
    assert_true(rig.cpu.r[3] == 0x201 && rig.cpu.d == 0x42 && rig.cpu.df);
    assert_string_equal(rig_states(&rig, 1), "0"); /* never S3 */
    cdp1802_reset(&rig.cpu);
    rig.requests = CDP1802_DMA_OUT;
    assert_string_equal(rig_states(&rig, 2), "12");
}

TEST(load_mode_fills_memory_and_never_fetches) {
    start("SEX R5");
    cdp1802_set_mode(&rig.cpu, CDP1802_RESET);
    cdp1802_set_mode(&rig.cpu, CDP1802_LOAD);
    assert_string_equal(rig_states(&rig, 2), "11");
    for (uint8_t byte = 0x7A; byte <= 0x7B; byte++) {
        rig.input = byte;
        rig.requests = CDP1802_DMA_IN;
        rig_tick(&rig);
        rig.requests = CDP1802_INTERRUPT;
        assert_string_equal(rig_states(&rig, 4), "2111");
    }
    rig.requests = 0;
    cdp1802_reset(&rig.cpu);
    assert_string_equal(rig_states(&rig, 5), "10101");
    assert_true(rig.cpu.q);
}

TEST(pause_freezes_the_middle_of_an_instruction) {
    start("SEQ");
    rig_tick(&rig);
    cdp1802_set_mode(&rig.cpu, CDP1802_PAUSE);
    const cdp1802 before = rig.cpu;
    assert_int_equal(rig_tick(&rig).clocks, 0);
    assert_same_cpu(&rig.cpu, &before);
    cdp1802_set_mode(&rig.cpu, CDP1802_RUN);
    assert_true(rig_tick(&rig).state == CDP1802_S1_EXECUTE && rig.cpu.q);
}

TEST(an_empty_bus_reads_ff) {
    cdp1802 cpu = {0};
    cdp1802_reset(&cpu);
    for (int i = 0; i < 3; i++)
        cdp1802_tick(&cpu, &(cdp1802_bus){0});
    assert_true(cpu.opcode == 0xFF && cpu.d == 1 && cpu.r[0] == 2);
}

SUITE(T(dma_out_reads_through_r0_for_as_long_as_it_is_requested),
      T(dma_in_goes_first_then_dma_out_then_the_interrupt),
      T(requests_are_levels_and_are_not_sampled_after_a_fetch), T(a_long_branch_is_never_split),
      T(an_interrupt_saves_x_and_p_and_touches_no_memory), T(a_masked_interrupt_costs_nothing),
      T(dma_or_an_interrupt_ends_idl), T(reset_keeps_most_registers_and_initialises_in_nine_clocks),
      T(load_mode_fills_memory_and_never_fetches), T(pause_freezes_the_middle_of_an_instruction),
      T(an_empty_bus_reads_ff))
