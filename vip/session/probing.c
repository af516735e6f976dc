#include "vip/session/probing.h"

#include <stdlib.h>

#include "firmware/firmware.h"

enum { TWO_PAGE_JUMP = 0x1260, TWO_PAGE_END = 0x2C0 };

static bool boot(session_probe *probe, const uint8_t *image, size_t size, uint16_t entry,
                 vip_error *error) {
    const vip_setup setup = launch_setup_for_interpreter(image, size, &probe->monitor);
    const firmware_entry *known = firmware_recognise(image, size);
    snprintf(probe->base.title, sizeof probe->base.title, "%uK VIP: %s, %s",
             setup.ram_size / VIP_SECTION,
             known && !entry ? known->title : "this program's interpreter", probe->monitor.title);
    return probe_boot_image(&probe->base, &setup, image, MIN_OF(size, setup.ram_size), entry,
                            error);
}

/* A two-page program passes for plain CHIP-8. It starts with a jump to its changes to the
 * interpreter, which give that an interrupt handler of its own. */
static bool boot_two_page(session_probe *probe, const uint8_t *image, size_t size) {
    const uint8_t *first = image + 2 * VIP_PAGE;
    return size >= TWO_PAGE_END && (first[0] << 8 | first[1]) == TWO_PAGE_JUMP &&
           boot(probe, image, size, TWO_PAGE_END, &(vip_error){0}) &&
           probe->base.machine.cpu.r[1] < VIP_ROM_ADDRESS;
}

static bool boot_own(session_probe *probe, const session *s, vip_error *error) {
    const vip_memory *memory = &s->timeline.machine.memory;
    const bool is_from_state = s->origin.count > 0;
    const uint8_t *image = is_from_state ? memory->cells : s->plan.image.bytes;
    const size_t size =
        is_from_state ? MIN_OF(memory->ram_size, VIP_ONBOARD_RAM) : s->plan.image.size;
    const program_kind kind = s->program->identity.kind;
    const bool runs_on = kind == KIND_TWO_PAGE || kind == KIND_FOUR_PAGE; /* past 0200 */
    return boot_two_page(probe, image, size) ||
           boot(probe, image, size, runs_on ? (uint16_t)program_kinds[kind].address : 0, error);
}

session_probe *probing_start(const session *s, vip_error *error) {
    session_probe *probe = allocate(1, sizeof *probe);
    probe->monitor = s->monitor;
    if (!boot_own(probe, s, error) &&
        !boot(probe, firmware_chip8.bytes, firmware_chip8.size, 0, error)) {
        free(probe);
        return NULL;
    }
    debugging_name_firmware(&probe->names, &probe->monitor);
    return probe;
}

void probing_free(session_probe *probe) {
    if (probe)
        names_release(&probe->names);
    free(probe);
}

static key_script keys_of(const probe_case *setup) {
    const uint16_t down[] = {setup->keys, setup->second_keys};
    key_script script = {0};
    for (uint8_t keypad = 0; keypad < 2; keypad++)
        for (uint8_t key = 0; key < VIP_KEYS; key++)
            if (down[keypad] >> key & 1)
                LIST_ADD(script, (key_hold){keypad, key, 0, BREAKDOWN_KEY_FRAMES});
    return script;
}

static byte_list state_of(const session_probe *probe, const probe_case *setup) {
    saved_state *state = allocate(1, sizeof *state);
    probe_prepare(&state->machine, &probe->base, setup);
    snprintf(state->program, sizeof state->program, "The case %04X", setup->word);
    snprintf(state->monitor_title, sizeof state->monitor_title, "%s", probe->monitor.title);
    sha1_text(probe->monitor.bytes, probe->monitor.size, state->monitor_sha1);
    const byte_list bytes = state_encode(state);
    state_free(state);
    free(state);
    return bytes;
}

session *probing_replay(const session_probe *probe, const probe_case *setup, uint64_t clock,
                        const session_host *host, vip_error *error) {
    session *s =
        session_create(&(session_setup){.monitor = &probe->monitor, .script = keys_of(setup)});
    const byte_list state = state_of(probe, setup);
    const bool ok = session_open(
        s, &(program_source){.name = "the case", .bytes = state.items, .size = state.count},
        &(read_request){0}, error);
    free(state.items);
    if (!ok) {
        session_free(s);
        return NULL;
    }
    timeline_keep_history(&s->timeline);
    while (session_machine(s)->clock < clock)
        timeline_run(&s->timeline, clock, NULL, NULL);
    /* The debugger may read and write files, but nothing here is the host's own program. */
    s->setup.host = *host;
    s->setup.host.reopen = NULL;
    s->setup.host.store_tape = NULL;
    s->setup.host.frame_starts = NULL;
    return s;
}
