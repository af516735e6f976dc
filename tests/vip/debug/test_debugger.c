/* The engine's commands. */
#include "tests/support/debug_rig.h"

static debug_rig rig;
static vip machine;

static void start_with_symbols(const char *source) {
    debug_rig_start(&rig, &machine);
    const assembly *code = assembled(source);
    symbols_add_table(&rig.d->names.program, &code->symbols);
    warnings_reset(&rig.d->warnings, code->end);
}

static void start_chip8(const char *source) {
    boot_chip8(&machine, source);
    start_with_symbols(formatted("cpu chip8 / %s", source));
}

static void start_native(const char *source) {
    boot_native(&machine, open_monitor(), source);
    start_with_symbols(source);
}

/* After the commands, the expression has to be true. */
static void check(const char *commands, const char *condition) {
    char said[1024];
    snprintf(said, sizeof said, "%.1000s", debug_do(&rig, commands));
    require(debug_value(&rig, condition), "after '%s', not %s:\n%s", commands, condition, said);
}

static void says(const char *commands, const char *text) {
    assert_contains(debug_do(&rig, commands), text);
}

static const char COUNTER[] =
    "go: LD I, cell / again: ADD V0, 1 / CALL keep / after: DRW V1, V1, 1 / JP again / "
    "keep: CALL deeper / back_in_keep: RET / deeper: LD I, cell / LD [I], V0 / RET / cell: DB 0, 0";

TEST(steps_count_what_the_design_says) {
    start_chip8(COUNTER);
    check("step", "cycles == 3 && r0 == 2");
    check("step 21", "cycles == #45 && pc == 0 && p == 0");
    check("cycle 1", "cycles == #46");
    check("step", "cycles == #47");
    check("back", "cycles == #45");
    check("cstep 3", "cpc == go && pc == fetch && cycles == #3251");
    check("cstep", "i == cell");
    check("line 2", "column == 0");
    check("frame 2", "frame == 2 && line == 0 && column == 0");
    check("interrupt", "pc == interrupt && line == #78 && column == 2");
    check("rframe", "frame == 2 && line == 0");
    check("rcycle 10", "cycles == 2 * #3668 - #10");
    check("until op_FX55", "pc == op_FX55");
    check("cuntil after", "cpc == after");
    check("cback 2", "cpc == deeper + 4");
    check("goto 45 / step 0 / back 0", "cycles == #45");
    check("goto 100000", "cycles == #100000");
    says("back 100000000", "the start of the history: cycle 0");
}

TEST(stepping_enters_the_interrupt_handler_or_passes_over_it) {
    start_chip8("stop: JP stop");
    check("frame 2 / line 77 / cycle 13 / step", "pc == interrupt");
    check("step 5 / out", "ie && line == #208");
    check("back", "pc == interrupt - 1");
    check("rframe / line 77 / cycle 13 / interrupts skip / step", "ie && line == #208");
    check("back", "line == #77 && column == #13");
    check("next / next", "ie && line == #209");
}

TEST(stepping_over_and_out_of_chip8_calls_with_the_display_on) {
    start_chip8(COUNTER);
    for (int round = 0; round < 40; round++) { /* the interrupt falls at every point of the call */
        check("cuntil again / cstep / cnext", "cpc == after");
        check("cback / cback / cback", "cpc == deeper + 2");
        says("step 9 / stack", "CALL deeper\n0204  CALL keep\n");
        check("cout", "cpc == back_in_keep");
        check("cout", "cpc == after");
    }
    assert_false(debug_try(&rig, "cout"));
    check("until 41 / next", "pc == 42 && cpc == after + 2"); /* over the handler */
    check("until op_1NNN / out", "pc == 42");
}

TEST(stepping_over_and_out_of_sep_calls) {
    start_native(
        "LDI LOW main / PLO R3 / LDI LOW twice / PLO R4 / LDI LOW inner / PLO R5 / SEP R3 / "
        "main: SEP R4 / second: SEP R4 / third: BR main / "
        "exit: SEP R3 / twice: SEP R5 / DB 0 / middle: SEP R5 / DB 0 / BR exit / "
        "leave: SEP R4 / inner: INC R4 / INC R9 / BR leave");
    check("until main / next", "pc == second && r9 == 2");
    check("next / next / next", "pc == second && r9 == 6");
    check("step / next", "pc == middle && r9 == 7");
    check("step / out", "p == 4 && r9 == 8");
    check("next / next", "pc == third");
    check("until twice / out", "pc == second && r9 == #10");
    check("until leave / next", "pc == middle");
}

TEST(stepping_over_and_out_of_scrt_calls_even_recursive_ones) {
    start_native(
        "PHI R2 / LDI $FF / PLO R2 / LDI LOW call / PLO R4 / LDI LOW return / PLO R5 / LDI LOW "
        "main / PLO R3 / LDI 3 / PLO R8 / SEP R3 / "
        "main: SEP R4 / DW count / done: BR done / "
        "count: INC R9 / DEC R8 / GLO R8 / BZ last / inner: SEP R4 / DW count / last: SEP R5 / "
        "call_exit: SEP R3 / call: SEX R2 / GHI R6 / STXD / GLO R6 / STXD / GHI R3 / PHI R6 / GLO "
        "R3 / PLO R6 / LDA R6 / PHI R3 / LDA R6 / PLO R3 / BR call_exit / "
        "return_exit: SEP R3 / return: GHI R6 / PHI R3 / GLO R6 / PLO R3 / SEX R2 / INC R2 / LDXA "
        "/ PLO R6 / LDX / PHI R6 / BR return_exit");
    check("until main / next", "pc == done && r9 == 3");
    check("goto 45 / until inner / next", "pc == last && r9 == 3 && r2 == 0FD");
    check("next", "pc == done");
    check("goto 45 / until count / out", "pc == done && r9 == 3");
    check("goto 45 / until count / until count / out", "pc == last && r2 == 0FD");
}

TEST(breakpoints_have_conditions_and_hit_counts) {
    start_chip8(COUNTER);
    check("break 0 / continue", "cycles == #45"); /* and not in the ROM, which starts at 0000 too */
    check("delete 1 / cbreak after if v0 % 4 == 0 && [cell] > 4 / continue",
          "cpc == after && v0 == 8");
    check("continue", "v0 == #12");
    check("rcontinue", "v0 == 8");
    check("delete / break op_7XNN hit 3 / continue", "v0 == #10");
    check("continue / rcontinue", "v0 == #10");
    check("rcontinue", "cycles == 0");
    check("continue", "v0 == #10");
    says("stops", " 3  break 01B7 hit 3  (4 hits)");
    says("delete all / stops", "no stops");
}

TEST(watchpoints_see_ranges_mirrors_and_v_registers) {
    start_chip8(COUNTER);
    says("watch cell+3000 / continue", "wrote 01 to 0214");
    says("delete / watch 210-21F if v0 == 3 / continue", "wrote 03 to 0214");
    says("delete / rwatch cell..cell+1 / continue", "read 00 from 0215");
    check("delete / watch v0 / continue", "v0 == 4");
    says("delete / watch ve-vf / continue", "to 0EFF");
    says("rcontinue", "(watch vE vF)");
    says("delete / rwatch v1 / continue", "from 0EF1");
}

TEST(address_stops_see_through_mirrors) {
    start_native("LBR $1200 / ORG $200 / go: SEQ / REQ / BR go");
    check("break 200 / continue", "pc == 1200");
    check("delete / until 7201", "pc == 1201");
    check("cycle 20 / break 3200 / rcontinue", "pc == 1200");

    start_chip8("LD V0, $FF / JP V0, $FFF");
    check("cbreak FE / continue", "cpc == 10FE");
    start_chip8("LD V0, $FF / JP V0, $FFF");
    check("cuntil FE", "cpc == 10FE");
    check("break interrupt + 400 / continue", "pc == interrupt");
}

TEST(what_is_no_mirror_does_not_stop) {
    vip_setup setup = open_monitor();
    setup.ram_size = 0x2000;
    boot_native(&machine, setup, "LBR $1200 / ORG $1200 / BR $");
    debug_rig_start(&rig, &machine);
    check("break 200 / break 1300 / frame 2", "frame == 2");
    setup.ram_size = 0x400; /* empty sockets all read FF, but are not one place */
    boot_native(&machine, setup, "LBR $400");
    debug_rig_start(&rig, &machine);
    check("break 800 / continue", "pc == 800");
}

TEST(a_small_rom_repeats_for_stops_too) {
    static uint8_t rom[0x200];
    memcpy(rom,
           assembled("LBR $8003 / LDI $83 / PHI R1 / LDN R1 / LBR $8210 / ORG $10 / BR $")->memory,
           sizeof rom);
    vip_power_on(&machine, &(vip_setup){.monitor = rom, .monitor_size = sizeof rom});
    debug_rig_start(&rig, &machine);
    says("rwatch 8100 / break 8110 / break 8010 / continue", "read 00 from 8300");
    says("continue", "stop 3");
}

TEST(a_label_behind_a_built_in_name_is_pointed_out_and_can_be_reached) {
    start_chip8("x EQU V5 / LD x, 7 / key: CLS / Line: CLS / d: CLS / low: JP key");
    says("cuntil 202 / print key", "write @key");
    says("print key", "0C (#12)");
    says("print 1 + LINE", "write @LINE");
    says("mem d 1", "write @d");
    says("print low 1234", "write @low");
    assert_lacks(debug_do(&rig, "print @key + frame + $d + 1d + 'd'"), "write @");
    check("cuntil @line", "cpc == 204 && @d == 206 && @low == 208 && @x == 7 && x == 2");
    says("cbreak @key if key == C", "write @key");
    assert_lacks(debug_do(&rig, "continue"), "write @");
    check("set @x 9", "cpc == 202 && v5 == 9");
    assert_false(debug_try(&rig, "print @frame"));
    assert_contains(rig.error.text, "unknown name '@frame'");
}

TEST(stops_on_events) {
    start_chip8("LD V0, 3 / LD ST, V0 / again: SKP V0 / LD [I], V2 / JP again");
    says("catch io 1 / continue", "INP 1 with FF");
    check("delete / catch opcode f?55 / continue", "cpc == 206");
    says("delete / catch io / continue", "OUT 2 with 03");
    check("delete / catch interrupt / continue", "line == #78 && column == 2");
    check("delete / catch dma / continue", "line == #80 && column == 4");
    check("delete / catch q / continue", "q && st == 3");
    check("continue", "!q");
    check("rcontinue", "q");
}

TEST(who_names_the_last_writer) {
    start_chip8(COUNTER);
    says("frame 900 / who cell", "CHIP-8 0210  LD   [I], V0");
    says("who v0", "in op_7XNN");
    says("who 200", "no instruction has written 0200");
    says("poke cell 0 / who cell", "edited by hand");
    check("where", "frame == #900");
}

TEST(editing_and_looking) {
    start_chip8(COUNTER);
    says("poke 400 7C 1, 7D 2 7F 3 C0 20 35 d df \"a;b\" / disasm 400 4",
         "0400  7C 01     ADCI $01\n0402  7D 02     SDBI $02\n0404  7F 03     SMBI $03\n0406  C0 "
         "20 35  LBR  $2035\n");
    says("mem 409 5", "0409  0D DF 61 3B 62\n");
    assert_string_equal(debug_do(&rig, "find 20 35"), "0407\n");
    says("find 1 2 3 4", "not found");
    says("find 0", "more");
    check("cuntil again / set v3 = 2A / set i 123 / set dt #200 / set st 1 / set rf = i + 1",
          "v3 == 2A && ra == 123 && r8 == 0C801 && rf == 124");
    check("set d 5 / set df 1 / set t 12 / set q 1 / set x 7 / set ie 1 / set p 4",
          "d == 5 && df && t == 12 && q && x == 7");
    says("regs", "V0-VF 00 00 00 2A");
    says("print v3 - #50", "-08 (#-8)");
    says("print 200 ; a comment", "0200 (#512)");
    says("casm again add v0, 10 / cdisasm again 1", "0202  7010  ADD  V0, $10");
    check("cstep", "v0 == 10");
    says("asm 400 br cell + 200 / disasm 400 1", "BR   $0414");
    says("symbols \"0400 spot ; a place\" / disasm spot 1", "; spot: a place");
    says("stopwatch zero / cycle 220080 / stopwatch", "220080 cycles, 1000000.0 us, 60.00 frames");
    check("press 5 / press a / release 5 / reset / step 9", "cycles == #19 && key == 0C && !ef3");
    assert_int_equal(rig.timeline.machine.keypad.down, 1 << 10);
}

TEST(names_hold_only_while_the_bytes_match) {
    start_chip8(COUNTER);
    says("disasm 1B4 1", "op_6XNN: Stores NN in VX");
    assert_string_equal(debug_do(&rig, "poke 1B5 C4 / disasm 1B4 2"),
                        "01B4  45        LDA  R5\n01B5  C4        NOP\n");
    assert_false(debug_try(&rig, "break op_6XNN"));
    says("disasm 1B7 1", "op_7XNN");
    says("disasm 8195 1", "key_wait");
    start_native("SEQ / IDL");
    assert_lacks(debug_do(&rig, "disasm 0 100"), "fetch");
    assert_false(debug_try(&rig, "cstep"));
    assert_contains(rig.error.text, "no CHIP-8 interpreter is recognised");
    says("step 5", "IDL, with nothing to end it");
}

TEST(a_wrong_command_is_explained_and_changes_nothing) {
    static const char *const cases[][2] = {
        {"stpe", "did you mean 'step'"},
        {"xyzzy", "'help' lists them"},
        {"step x", "decimal number"},
        {"step 1 2", "unexpected '2'"},
        {"break", "an address is missing; the usage is: break ADDR"},
        {"break nowhere", "unknown name 'nowhere'"},
        {"break 10000", "from 0 to FFFF"},
        {"break 200 if", "a condition is missing"},
        {"break 200 if v0 = 1", "==, not ="},
        {"break 200 if v0 +", "a value is missing"},
        {"break 200 hit", "needs a count"},
        {"watch 300 200", "before its start"},
        {"watch v3 v1", "wrong order"},
        {"catch fish", "unknown word 'fish'"},
        {"catch", "a word is missing"},
        {"catch opcode D", "four hex digits"},
        {"catch io 9", "a port"},
        {"delete 7", "no stop 7"},
        {"print", "an expression is missing"},
        {"print (1", "')'"},
        {"print 1/0", "division by zero"},
        {"print [1", "']'"},
        {"set v0 100", "0 to FF"},
        {"set cycles 1", "cannot be set"},
        {"set 200 1", "'poke'"},
        {"set d 1 2", "unexpected"},
        {"poke 400 1 100", "a byte"},
        {"poke 7FFF 1 2", "no RAM at 8000"},
        {"poke 400 \"open", "closing"},
        {"asm 400 frob", "unknown instruction"},
        {"asm 400 br 500", "leaves its page"},
        {"asm 400", "an instruction is missing"},
        {"goto", "a cycle is missing"},
        {"mem 0 99999", "limited to"},
        {"symbols junk", "line 1"},
        {"save", "a file name is missing"},
        {"press 10", "a key"},
        {"help xyzzy", "unknown command"},
        {"continue now", "unexpected"}};
    start_chip8(COUNTER);
    debug_do(&rig, "frame 5 / back 100");
    machine = rig.timeline.machine;
    const uint64_t frontier = rig.timeline.frontier;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        require(!debug_try(&rig, cases[i][0]), "'%s' was accepted", cases[i][0]);
        assert_contains(rig.error.text, cases[i][1]);
        assert_same_machine(&rig.timeline.machine, &machine);
        assert_true(rig.d->stops.all.count == 0 && rig.timeline.frontier == frontier);
    }
}

TEST(help_and_completion_come_from_the_table) {
    start_chip8(COUNTER);
    says("help", "rcontinue");
    says("help b", "break ADDR [hit N] [if EXPR]");
    assert_string_equal(debugger_complete(rig.d, "rcon").addition, "tinue ");
    assert_string_equal(debugger_complete(rig.d, "inter").addition, "rupt");
    assert_string_equal(debugger_complete(rig.d, "catch o").addition, "pcode ");
    assert_string_equal(debugger_complete(rig.d, "break 1+deep").addition, "er ");
    assert_string_equal(debugger_complete(rig.d, "until op_EX").choices,
                        "op_EXNN  op_EX9E  op_EXA1  ");
}

TEST(short_names_keep_their_meaning) {
    const char *pairs =
        "s,step,cs,cstep,f,frame,n,next,cn,cnext,finish,out,cfinish,cout,u,until,int,interrupt,"
        "c,continue,rs,back,cb,cback,rc,rcontinue,b,break,w,watch,breaks,stops,del,delete,p,print,"
        "r,regs,x,mem,d,disasm,cd,cdisasm,bt,stack,sw,stopwatch,a,asm,ca,casm,?,help,q,quit";
    start_chip8(COUNTER);
    char alias[16];
    char name[16];
    while (next_list_item(&pairs, alias, sizeof alias) &&
           next_list_item(&pairs, name, sizeof name)) {
        const char *usage = debug_do(&rig, formatted("help %s", alias));
        require(strstr(usage, formatted("%s ", name)) == usage, "%s is %s", alias, usage);
    }
}

TEST(warnings_of_what_bites_on_a_real_vip) {
    start_chip8("LD V0, 1 / LD V1, 1 / again: LD I, again / DRW V0, V1, 2 / LD DT, V0 / JP again");
    assert_null(strchr(strchr(debug_do(&rig, "frame 3 / warn stop / frame 20"), '\n'), ':'));
    check("where", "frame == #23");
    start_chip8("again: SYS long / JP again / cpu 1802 / long: NOP / SEP R4");
    assert_int_equal(
        count_of(debug_do(&rig, "warn on / frame 9"), "1802 at 0204: a 3-cycle instruction"), 1);
    start_chip8("deeper: CALL deeper");
    says("warn stop / continue", "the stack has left its area: R2 is 0EA1");
    start_chip8("LD V0, 0 / LD I, $1F8 / LD [I], V0 / stop: JP stop");
    says("warn stop / continue", "CHIP-8 at 0204: a write into the interpreter, at 01F8");
    start_chip8("LD V0, 0 / LD I, $500 / LD [I], V0 / LD I, $500 / LD V1, [I] / stop: JP stop");
    says("cstep 6 / warn stop / continue",
         "CHIP-8 at 0208: a read of uninitialised memory at 0501");
    start_native("LDI $42 / PLO R2 / SEX R2 / LDI 0 / PHI R2 / push: STXD / BR push");
    says("warn stack 40 4F / warn stop / continue", "R2 is 003E");
}

SUITE(T(steps_count_what_the_design_says),
      T(stepping_enters_the_interrupt_handler_or_passes_over_it),
      T(stepping_over_and_out_of_chip8_calls_with_the_display_on),
      T(stepping_over_and_out_of_sep_calls),
      T(stepping_over_and_out_of_scrt_calls_even_recursive_ones),
      T(breakpoints_have_conditions_and_hit_counts),
      T(watchpoints_see_ranges_mirrors_and_v_registers), T(address_stops_see_through_mirrors),
      T(what_is_no_mirror_does_not_stop), T(a_small_rom_repeats_for_stops_too),
      T(a_label_behind_a_built_in_name_is_pointed_out_and_can_be_reached), T(stops_on_events),
      T(who_names_the_last_writer), T(editing_and_looking),
      T(names_hold_only_while_the_bytes_match), T(a_wrong_command_is_explained_and_changes_nothing),
      T(help_and_completion_come_from_the_table), T(short_names_keep_their_meaning),
      T(warnings_of_what_bites_on_a_real_vip))
