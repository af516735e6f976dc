#include "vip/selftest/catalogue.h"

#define OPCODE_TIMES                                                                               \
    { {FIGURE_TURNS, "the slowest", NULL}, {FIGURE_TURNS, "the fastest", NULL}, }

#define REGISTER_LOST "A reset changes the registers, unless the monitor was entered in between."

const selftest_test selftest_tests[SELFTEST_TESTS] = {
    {.number = 0x11,
     .title = "The state after a reset",
     .figures = {{FIGURE_COUNT, "lines from the reset to EF1",
                  "A reset does not restart the 1861's counters where we think, or the monitor "
                  "takes another time to start a program."},
                 {FIGURE_COUNT, "IE", "A program does not start with interrupts enabled."},
                 {FIGURE_COUNT, "Q", "A reset does not clear Q."}}},
    {.number = 0x12,
     .title = "Address decoding",
     .figures = {{FIGURE_BYTE, "0780 after A5 is written to 8780",
                  "Writes to the ROM's addresses do not fall through to the RAM. A board can cause "
                  "that; on a bare VIP, we have misread the schematic."},
                 {FIGURE_BYTE, "0780 after A5 is written to C780",
                  "Writes to the colour board's addresses are treated otherwise, so CHIP-8X would "
                  "judge otherwise whether that board is fitted."},
                 {FIGURE_BYTE, "0780 after A5 is written to 7780",
                  "The RAM does not repeat every 4K up to 7FFF, as happens with a memory board."},
                 {FIGURE_BYTE, "0780 after A5 is written to 0F80",
                  "The first 2K repeat within 4K, so the monitor would find too much RAM."}}},
    {.number = 0x13,
     .title = "The bus with nothing on it",
     .figures = {{FIGURE_BYTE, "the empty RAM sockets read",
                  "An empty socket does not read FF, so the bus is not pulled up as we think."},
                 {FIGURE_BYTE, "the ROM at FD10 reads",
                  "The ROM does not repeat up to FFFF, or it is another ROM."},
                 {FIGURE_BYTE, "INP 4 reads",
                  "Something answers on port 4, or the bus is not pulled up."},
                 {FIGURE_BYTE, "INP 1 reads",
                  "Turning the display on leaves another byte in D and M(R(X))."}}},
    {.number = 0x14,
     .title = "The flags at rest",
     .figures = {{FIGURE_COUNT, "times that EF2 was true, of 255",
                  "The tape input does not rest false. At 255 it rests true, as the schematic "
                  "suggests; at fewer, there was a signal or noise on it."},
                 {FIGURE_COUNT, "EF3", "A key was down, or EF3 does not rest false."},
                 {FIGURE_COUNT, "EF4", "Something drives EF4, or it does not rest false."}}},
    {.number = 0x15,
     .title = "Opcode 68",
     .if_unfinished = "68 stops this CPU, or sends it astray.",
     .figures = {{FIGURE_BYTE, "M(R(X)) after it",
                  "68 does not store an undriven bus, as INP would."},
                 {FIGURE_BYTE, "D after it", "68 does not load an undriven bus, as INP would."},
                 {FIGURE_COUNT, "steps of R(X)", "68 moves R(X), which INP does not."},
                 {FIGURE_COUNT, "times that the next instruction ran",
                  "68 is longer than one byte, as on a CDP1804, 1805 or 1806."}}},
    {.number = 0x21, .title = "Times of the register instructions", .figures = OPCODE_TIMES},
    {.number = 0x22, .title = "Times of memory, input and output", .figures = OPCODE_TIMES},
    {.number = 0x23, .title = "Times of logic and arithmetic", .figures = OPCODE_TIMES},
    {.number = 0x24, .title = "Times of short branches and control", .figures = OPCODE_TIMES},
    {.number = 0x25, .title = "Times of long branches and skips", .figures = OPCODE_TIMES},
    {.number = 0x31,
     .title = "EF1 with the display off",
     .if_unfinished = "EF1 stands still while the display is off, or its pulses lie quite "
                      "otherwise. Every test from 21 to 44 depends on them.",
     .figures = {{FIGURE_COUNT, "lines true before the picture",
                  "EF1 gives another warning of the picture's start."},
                 {FIGURE_COUNT, "lines false within the picture",
                  "The picture has another height, or a line is not 14 cycles."},
                 {FIGURE_COUNT, "lines true at the picture's end",
                  "EF1 gives another warning of the picture's end."},
                 {FIGURE_COUNT, "lines false between pictures",
                  "The frame has another number of lines, or a line is not 14 cycles."}}},
    {.number = 0x32,
     .title = "The frame",
     .figures = {{FIGURE_WIDE_COUNT, "turns of a 4-cycle loop in a frame",
                  "A frame has another number of cycles, which changes the speed of every program "
                  "against its timers."},
                 {FIGURE_COUNT, "turns of a 15-cycle loop between EF1's pulses",
                  "The 1861 gets back into step with the CPU in another way. With 115 or 116 it "
                  "never shortens a line; with more, it lengthens them."}}},
    {.number = 0x33,
     .title = "The interrupt",
     .figures = {{FIGURE_COUNT, "instructions from EF1 to the interrupt",
                  "The interrupt comes at another time after EF1, by two cycles for each."},
                 {FIGURE_BYTE, "T after it", "X and P are not saved as we think, or none came."},
                 {FIGURE_COUNT, "instructions for which it is requested",
                  "The request has another length, by two cycles for each, or it is latched."},
                 {FIGURE_COUNT, "interrupts with the display off",
                  "Turning the display off does not stop them, or a board interrupts."}}},
    {.number = 0x34,
     .title = "RET with an interrupt waiting",
     .figures = {{FIGURE_COUNT, "instructions that run before it is taken",
                  "With 1, the 1802 tests IE as it was before the RET; the data sheet leaves that "
                  "open. With more, no interrupt was waiting: see test 33."}}},
    {.number = 0x35,
     .title = "From the interrupt to the first DMA",
     .figures =
         {{FIGURE_COUNT, "two-cycle instructions, beside an early NOP",
           "A handler has another time to set R0 than the published 29 cycles."},
          {FIGURE_COUNT, "two-cycle instructions, with no NOP",
           "The 1861 does not shorten a line for a handler that is out of step."},
          {FIGURE_COUNT, "two-cycle instructions, beside a late NOP",
           "The 1861 does not shorten two lines here, so it tests the CPU's step at another "
           "point of the line, or never."},
          {FIGURE_COUNT, "two-cycle instructions, when a NOP has delayed the interrupt",
           "A three-cycle instruction in the main program costs the handler another time."}}},
    {.number = 0x41,
     .title = "DMA",
     .figures = {{FIGURE_WIDE_COUNT, "bytes in a frame",
                  "The picture is not 128 lines of 8 bytes."},
                 {FIGURE_COUNT, "bytes after INP 5, with the display off",
                  "The port lines are not fully decoded, or DMA goes on with the display off."},
                 {FIGURE_COUNT, "instructions between two lines",
                  "A handler has another time to move R0 from line to line."}}},
    {.number = 0x42,
     .title = "IDL, and late DMA",
     .if_unfinished = "If test 31 finished, then DMA does not end IDL.",
     .figures =
         {{FIGURE_COUNT, "bytes of DMA before IDL ends, with IE off",
           "With 0, an interrupt ends IDL even though it is disabled."},
          {FIGURE_COUNT, "bytes after one more line, answered a cycle late",
           "With 16, the 1861 holds its request until it has 8 bytes, and a late line is not "
           "cut short."},
          {FIGURE_COUNT, "bytes of DMA before IDL ends, with IE on",
           "An interrupt does not end IDL."}}},
    {.number = 0x43,
     .title = "Switching the display within the picture",
     .figures = {{FIGURE_COUNT, "bytes at once, when it goes on halfway through a request",
                  "With 0, DMA does not start in the middle of a line."},
                 {FIGURE_COUNT, "bytes a line later",
                  "DMA starts at another time: with 8 at the next line, and with 0 later still."},
                 {FIGURE_COUNT, "bytes in all, when it goes off a line after that",
                  "DMA started at another time, or does not stop as soon as the display is off."}}},
    {.number = 0x44,
     .title = "The monitor's interrupt handler",
     .figures = {{FIGURE_WIDE_COUNT, "turns of a 6-cycle loop in a frame",
                  "The handler and DMA leave another share of the frame, so CHIP-8 runs at another "
                  "speed."}}},
    {.number = 0x45,
     .title = "What a reset keeps",
     .figures =
         {{FIGURE_BYTE, "T",
           "A reset changes T, unless RUN was not simply flipped once line 44 had appeared."},
          {FIGURE_UNUSED, NULL, NULL},
          {FIGURE_BYTE, "RE.1", REGISTER_LOST},
          {FIGURE_BYTE, "RE.0", REGISTER_LOST}},
     .is_optional = true},
};

size_t selftest_index(uint32_t number) {
    size_t index = 0;
    while (index < SELFTEST_TESTS && selftest_tests[index].number != number)
        index++;
    return index;
}
