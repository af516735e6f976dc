#include "vip/program/identify.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "cdp1802/opcodes.h"
#include "vip/program/flow.h"

const kind_facts program_kinds[KIND_COUNT] = {
    [KIND_IMAGE] = {"image", "1802", 0x000, ""},
    [KIND_CHIP8] = {"chip8", "CHIP-8", 0x200, ".ch8 .c8 .hc8 "},
    [KIND_CHIP8X] = {"chip8x", "CHIP-8X", 0x300, ".c8x "},
    [KIND_CHIP10] = {"chip10", "CHIP-10", 0x200, ".ch10 "},
    [KIND_SUPER_CHIP] = {"superchip", "SUPER-CHIP", 0x800, ".sc8 "},
    [KIND_TWO_PAGE] = {"two-page", "two-page CHIP-8", 0x260, ".c8h .c8tp .c8tpd "},
    [KIND_FOUR_PAGE] = {"four-page", "four-page CHIP-8", 0x244, ".c8fpd "},
};

enum { CHIP8_START = 0x200, ETI_660_START = 0x600, CONVINCING = 20, NATIVE_LOOK = 40 };

static program_kind kind_of_extension(const char *extension) {
    char key[16];
    snprintf(key, sizeof key, "%s ", extension && *extension ? extension : "?");
    for (char *c = key; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    for (program_kind kind = KIND_CHIP8; kind < KIND_COUNT; kind++)
        if (strstr(program_kinds[kind].extensions, key))
            return kind;
    return KIND_UNKNOWN;
}

static bool has_room_for_interpreter(const program_bytes *program) {
    for (uint32_t i = 0; i < CHIP8_START; i++)
        if (program->values[i] != 0)
            return false;
    return program->start == 0 && program->end > CHIP8_START;
}

/* 1802 code cannot do much before it loads D and puts it into registers. */
static uint32_t register_loads(const program_bytes *program) {
    uint32_t loads = 0;
    bool loaded = false;
    for (uint32_t i = 0, at = 0; i < NATIVE_LOOK && at + 2 < PROGRAM_SPACE && at < program->end;
         i++) {
        const uint8_t *code = program->values + at;
        const uint32_t group = code[0] >> 4;
        loads += loaded && (group == 0xA || group == 0xB);
        loaded = code[0] == 0xF8 || code[0] == 0x90 || code[0] == 0x91 ||
                 (loaded && (group == 0xA || group == 0xB));
        const uint32_t jump = code[0] == 0x30   ? code[1]
                              : code[0] == 0xC0 ? code[1] * 256U + code[2]
                                                : 0;
        at = jump > at ? jump : at + cdp1802_length(cdp1802_decode(code[0]));
    }
    return loads;
}

static bool is_native(const program_bytes *program, chip8_flow flow, program_kind named) {
    if (flow.before_fault >= CONVINCING || (flow.faults == 0 && flow.targets > 0))
        return false;
    const uint32_t loads = register_loads(program);
    if (named != KIND_UNKNOWN)
        return loads >= 3 && flow.instructions < 6;
    return loads >= 2 || (flow.instructions < 3 && flow.targets == 0) ||
           (loads == 1 && flow.targets == 0);
}

/* Whether the program makes clearly better sense from another address. */
static bool is_better(chip8_flow other, chip8_flow usual) {
    return usual.faults > 0 && other.targets > usual.targets &&
           other.instructions >= usual.instructions &&
           other.faults * usual.instructions < usual.faults * other.instructions;
}

/* A portable program may use foreign opcodes on side branches, once it knows where it runs. */
static bool depends_on_foreign(const program_bytes *program, chip8_flow flow) {
    if (!flow.super_chip && !flow.xo_chip)
        return false;
    const chip8_flow certain =
        flow_follow(program, CHIP8_START, LANGUAGE_CHIP8, FLOW_STOP_AT_CHOICE);
    const chip8_flow portable =
        flow_follow(program, CHIP8_START, LANGUAGE_CHIP8, FLOW_STOP_AT_FOREIGN);
    return certain.super_chip || certain.xo_chip || 2 * portable.instructions <= flow.instructions;
}

static bool fail_eti_660(vip_error *error) {
    return vip_fail(error, "this is a program for the ETI-660, which starts at 0600; a VIP cannot "
                           "run it");
}

static bool identify_dialect(program_bytes *program, chip8_flow flow, program_kind named,
                             program_identity *identity, vip_error *error) {
    const bool carries_two_page_code =
        program->values[program->start] == 0x12 && program->values[program->start + 1] == 0x60;
    identity->kind = named == KIND_UNKNOWN || (named == KIND_TWO_PAGE && carries_two_page_code)
                         ? KIND_CHIP8
                         : named;
    if (!depends_on_foreign(program, flow)) {
        const uint16_t foreign = flow.xo_chip ? flow.xo_chip : flow.super_chip;
        if (foreign && flow.faults == 0 && identity->kind == KIND_CHIP8)
            snprintf(program->warning, sizeof program->warning,
                     "it can reach opcode %04X, which is %s and would crash a VIP", foreign,
                     flow.xo_chip ? "XO-CHIP" : "SUPER-CHIP");
        return true;
    }
    if (flow.xo_chip)
        return vip_fail(error,
                        "this is an XO-CHIP program (it uses opcode %04X); a VIP cannot run "
                        "it. --as chip8 tries anyway",
                        flow.xo_chip);
    identity->kind = KIND_SUPER_CHIP;
    identity->evidence = flow.super_chip;
    return true;
}

static bool identify_unplaced(program_bytes *program, program_kind named,
                              program_identity *identity, vip_error *error) {
    const chip8_flow usual =
        flow_follow(program, CHIP8_START, LANGUAGE_CHIP8, FLOW_THROUGH_FOREIGN);
    const chip8_flow colour = flow_follow(program, program_kinds[KIND_CHIP8X].address,
                                          LANGUAGE_CHIP8X, FLOW_THROUGH_FOREIGN);
    const chip8_flow eti =
        flow_follow(program, ETI_660_START, LANGUAGE_CHIP8, FLOW_THROUGH_FOREIGN);
    const bool is_eti = is_better(eti, usual) && eti.targets > colour.targets;
    const bool is_colour = !is_eti && is_better(colour, usual);
    if (is_native(program, is_eti ? eti : is_colour ? colour : usual, named))
        identity->kind = KIND_IMAGE;
    else if (is_eti && named <= KIND_CHIP8)
        return fail_eti_660(error);
    else if (is_colour && named <= KIND_CHIP8)
        identity->kind = KIND_CHIP8X;
    else
        return identify_dialect(program, usual, named, identity, error);
    return true;
}

static bool identify_placed(program_bytes *program, program_kind named, program_identity *identity,
                            vip_error *error) {
    if (program->start == CHIP8_START)
        return identify_dialect(
            program, flow_follow(program, CHIP8_START, LANGUAGE_CHIP8, FLOW_THROUGH_FOREIGN),
            named == KIND_CHIP8X ? KIND_UNKNOWN : named, identity, error);
    if (program->start == ETI_660_START)
        return fail_eti_660(error);
    /* Bytes below 0200 are changes to the interpreter. */
    identity->kind =
        program->start < CHIP8_START && program->filled[CHIP8_START] ? KIND_CHIP8 : KIND_UNKNOWN;
    for (program_kind kind = KIND_CHIP8; kind < KIND_COUNT; kind++)
        if (program_kinds[kind].address == program->start)
            identity->kind = kind;
    return identity->kind != KIND_UNKNOWN ||
           vip_fail(error,
                    "it starts at %04X, but a VIP starts at 0000 and CHIP-8 at 0200; say "
                    "what it is with --as, or move it with --at",
                    program->start);
}

bool program_identify(program_bytes *program, const program_hints *hints,
                      program_identity *identity, vip_error *error) {
    *identity = (program_identity){.kind = hints->kind};
    if (hints->kind != KIND_IMAGE && !hints->has_address && has_room_for_interpreter(program)) {
        identity->had_room = true;
        memset(program->filled, false, CHIP8_START);
        program->start = CHIP8_START;
    }
    const program_kind named = kind_of_extension(hints->extension);
    if (identity->kind == KIND_UNKNOWN) {
        if (hints->has_address)
            identity->kind = hints->address == 0 ? KIND_IMAGE : MAX_OF(named, KIND_CHIP8);
        else if (program->start == 0 ? !identify_unplaced(program, named, identity, error)
                                     : !identify_placed(program, named, identity, error))
            return false;
    }
    /* SUPER-CHIP programs are written for 0200; its interpreter for the VIP keeps them higher. */
    const bool placed =
        program->start > 0 && !(identity->kind == KIND_SUPER_CHIP && program->start == CHIP8_START);
    if (hints->has_address)
        return program_move(program, hints->address, error);
    return placed || program_move(program, program_kinds[identity->kind].address, error);
}
