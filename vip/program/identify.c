#include "vip/program/identify.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "vip/hardware/memory.h"
#include "vip/program/flow.h"
#include "vip/program/native.h"

const kind_facts program_kinds[KIND_COUNT] = {
    [KIND_IMAGE] = {"image", "1802", 0x000, ""},
    [KIND_CHIP8] = {"chip8", "CHIP-8", 0x200, ".ch8 .c8 .hc8 "},
    [KIND_CHIP8X] = {"chip8x", "CHIP-8X", 0x300, ".c8x "},
    [KIND_CHIP10] = {"chip10", "CHIP-10", 0x200, ".ch10 "},
    [KIND_SUPER_CHIP] = {"superchip", "SUPER-CHIP", 0x800, ".sc8 "},
    [KIND_TWO_PAGE] = {"two-page", "two-page CHIP-8", 0x260, ".c8h .c8tp .c8tpd "},
    [KIND_FOUR_PAGE] = {"four-page", "four-page CHIP-8", 0x244, ".c8fpd "},
};

enum { ETI_660_START = 0x600 };

program_kind program_kind_at(uint32_t address) {
    for (program_kind kind = KIND_CHIP8; kind < KIND_COUNT; kind++)
        if (program_kinds[kind].address == address)
            return kind;
    return KIND_UNKNOWN;
}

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

static bool is_native(const program_bytes *program, chip8_flow flow, program_kind named) {
    if (flow_is_convincing(flow))
        return false;
    const uint32_t loads = native_register_loads(program);
    if (named != KIND_UNKNOWN)
        return loads >= 3 && flow.instructions < 6;
    return loads >= 2 || (flow.targets == 0 &&
                          (flow.instructions < 3 || loads == 1 || native_is_closed(program)));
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
                           "run it. --as chip8 tries anyway");
}

/* Any bytes can be read as a few instructions of something. That is too little to name it by. */
static bool is_vague(chip8_flow flow, program_kind named) {
    return named == KIND_UNKNOWN && !flow_is_convincing(flow) &&
           flow.targets <= 2 * flow.faults + 2;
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
            program_warn(program, "it can reach opcode %04X, which is %s and would crash a VIP",
                         foreign, flow.xo_chip ? "XO-CHIP" : "SUPER-CHIP");
        else if (flow.empty_sprite && 2 * flow.empty_draws >= flow.draws &&
                 identity->kind == KIND_CHIP8 && !is_vague(flow, named))
            program_warn(program,
                         "its opcode %04X draws nothing on a VIP, and 16 by 16 pixels in "
                         "SUPER-CHIP; if the picture is wrong, try --as superchip",
                         flow.empty_sprite);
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
    const chip8_flow best = is_eti ? eti : is_colour ? colour : usual;
    /* A dump has no holes. */
    const bool is_weak = named == KIND_UNKNOWN && (!flow_is_convincing(best) || best.targets == 0 ||
                                                   memchr(program->filled, false, program->end));
    const bool is_unusual = is_eti || is_colour || best.xo_chip || best.super_chip ||
                            program->end > VIP_ONBOARD_RAM - CHIP8_START;
    const bool native = is_native(program, best, named) || (is_vague(best, named) && is_unusual);
    /* A dump of a CHIP-8 file counts from 0000 too, but it takes more to overrule an address. */
    if (native || program->is_1802 || (program->has_addresses && is_weak)) {
        identity->kind = KIND_IMAGE;
        if (!native && !program->is_1802 && best.targets > 0)
            program_warn(program,
                         "it is loaded at 0000, as its addresses say, but might be CHIP-8; "
                         "--as chip8 moves it to 0200");
        else if (!program->has_addresses && !native_register_loads(program) &&
                 !native_is_closed(program))
            program_warn(program, "it is taken for 1802 code only because it is nothing else that "
                                  "cosmac knows");
        return true;
    }

    if (is_eti && named <= KIND_CHIP8)
        return fail_eti_660(error);
    if (is_colour && named <= KIND_CHIP8)
        identity->kind = KIND_CHIP8X;
    else if (!identify_dialect(program, usual, named, identity, error))
        return false;
    if (program->has_addresses)
        program_warn(program,
                     "its addresses start at 0000, but it reads as %s and is moved to %04X; --as "
                     "image leaves it where it is",
                     program_kinds[identity->kind].title, program_kinds[identity->kind].address);
    else if (is_vague(best, named))
        program_warn(program, "little of it reads as CHIP-8; --as image runs it as 1802 code");
    return true;
}

static bool fail_misplaced(const program_bytes *program, bool native, vip_error *error) {
    if (program->start >= VIP_ROM_ADDRESS)
        return vip_fail(error,
                        "it lies at %04X-%04X, where a VIP has its ROM and no RAM; --at moves it",
                        program->start, program->end - 1);
    return vip_fail(error,
                    "it %s %04X, but a VIP starts at 0000 and CHIP-8 at 0200; say what it is with "
                    "--as, or move it with --at",
                    native ? "is 1802 code for" : "starts at", program->start);
}

/* Code for another 1802 machine can still be read and stepped, from an address of the user's. */
static bool leave_in_place(program_bytes *program, program_identity *identity, vip_error *error) {
    if (program->start >= VIP_ROM_ADDRESS)
        return fail_misplaced(program, true, error);
    identity->kind = KIND_IMAGE;
    program_warn(program, "it is loaded at %04X, and nothing is at 0000, where a VIP starts",
                 program->start);
    return true;
}

static bool identify_placed(program_bytes *program, program_kind named, program_identity *identity,
                            vip_error *error) {
    /* Bytes below 0200 are changes to the interpreter. */
    const bool patches = program->start < CHIP8_START && program->filled[CHIP8_START];
    const uint32_t entry = patches ? CHIP8_START : program->start;
    const uint32_t base =
        entry == program_kinds[KIND_SUPER_CHIP].address ? CHIP8_START : program->start;
    const chip8_flow flow = flow_follow_from(
        program, base, base + entry - program->start,
        entry == program_kinds[KIND_CHIP8X].address ? LANGUAGE_CHIP8X : LANGUAGE_CHIP8);
    if (!flow_is_convincing(flow) && named == KIND_UNKNOWN &&
        (program->is_1802 || (!program->is_listing && native_register_loads(program) >= 2)))
        return program->start == CHIP8_START && !program->is_1802
                   ? fail_misplaced(program, true, error)
                   : leave_in_place(program, identity, error);
    if (program->start == CHIP8_START)
        return identify_dialect(program, flow, named == KIND_CHIP8X ? KIND_UNKNOWN : named,
                                identity, error);
    if (program->start == ETI_660_START && (!is_vague(flow, named) || flow.instructions > 2))
        return fail_eti_660(error);
    identity->kind = patches ? KIND_CHIP8 : program_kind_at(program->start);
    if (identity->kind != KIND_UNKNOWN && (flow.instructions > 0 || named != KIND_UNKNOWN))
        return true;
    return program->is_listing ? leave_in_place(program, identity, error)
                               : fail_misplaced(program, false, error);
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
