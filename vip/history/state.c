#include "vip/history/state.h"

#include <stdlib.h>
#include <string.h>

#include "vip/history/codec.h"

enum { HEADER_SIZE = STATE_MAGIC_SIZE + 2 + 4, CRC_SIZE = 4, INPUT_SIZE = 8 + 1 + 4 };

/* The first byte is not text, and no program starts with the rest. */
static const char STATE_MAGIC[] = "\x89VIPSAV\n", RECORDING_MAGIC[] = "\x89VIPREC\n";

/* 160 years, and low enough that no sum or product of clocks can overflow. */
static const uint64_t LATEST_CLOCK = (uint64_t)1 << 50;

#define U8(field, most) ((field) = (uint8_t)codec_number(c, field, 1, most))
#define U16(field, most) ((field) = (uint16_t)codec_number(c, field, 2, most))
#define U32(field, most) ((field) = (uint32_t)codec_number(c, field, 4, most))
#define U64(field, most) ((field) = codec_number(c, field, 8, most))

static void code_board(codec *c, vip *machine) {
    board_conflict unused;
    codec_begin(c, "VIP ");
    U64(machine->clock, LATEST_CLOCK);
    U64(machine->reset_clock, machine->clock);
    U64(machine->frames, machine->clock);
    const uint32_t ram = U32(machine->memory.ram_size, VIP_MAX_RAM);
    const uint32_t boards = U32(machine->expansion.fitted, BOARD_BIT(BOARD_COUNT) - 1);
    codec_require(c, vip_is_ram_size(ram) && !expansion_find_conflict(boards, ram, &unused));
    U8(machine->memory.reset_latch, 1);
    U8(machine->output_port, 0xFF);
    U8(machine->input_port, 0xFF);
    U8(machine->keypad.latch, 15);
    U16(machine->keypad.down, 0xFFFF);
    U16(machine->keypad.tested, 0xFFFF);
    U16(machine->keypad.tested_last_frame, 0xFFFF);
    codec_end(c);
    codec_begin(c, "RAM ");
    codec_bytes(c, machine->memory.cells, ram, 0xFF);
    codec_end(c);
}

static void code_chips(codec *c, cdp1802 *cpu, cdp1861 *video) {
    codec_begin(c, "1861");
    U64(video->frame, LATEST_CLOCK);
    U32(video->beam, CDP1861_FRAME_CYCLES - 1);
    U8(video->on, 1);
    codec_bytes(c, video->pictures[0], CDP1861_PICTURE_BYTES, 0xFF);
    codec_bytes(c, video->pictures[1], CDP1861_PICTURE_BYTES, 0xFF);
    codec_end(c);
    codec_begin(c, "1802");
    for (size_t i = 0; i < COUNT_OF(cpu->r); i++)
        U16(cpu->r[i], 0xFFFF);
    U8(cpu->d, 0xFF);
    U8(cpu->p, 15);
    U8(cpu->x, 15);
    U8(cpu->t, 0xFF);
    U8(cpu->opcode, 0xFF);
    U8(cpu->b, 0xFF);
    U8(cpu->df, 1);
    U8(cpu->ie, 1);
    U8(cpu->q, 1);
    cpu->mode = codec_number(c, cpu->mode == CDP1802_RESET, 1, 1) ? CDP1802_RESET : CDP1802_RUN;
    cpu->next = (cdp1802_phase)codec_number(c, cpu->next, 1, CDP1802_DO_INTERRUPT);
    /* On a VIP, DMA happens only when the 1861 has asked for it. */
    codec_require(c, cpu->next != CDP1802_DO_DMA_IN &&
                         (cpu->next != CDP1802_DO_DMA_OUT ||
                          cdp1861_requests_at(video->beam - 1) == CDP1802_DMA_OUT));
    codec_end(c);
}

static void code_colour(codec *c, vp590_state *colour) {
    codec_begin(c, "V590");
    U8(colour->mask, 0xFF);
    U8(colour->background, VP590_BACKGROUNDS - 1);
    codec_bytes(c, colour->ram, sizeof colour->ram, VP590_WHITE);
    codec_bytes(c, colour->colours[0], CDP1861_PICTURE_BYTES, VP590_WHITE);
    codec_bytes(c, colour->colours[1], CDP1861_PICTURE_BYTES, VP590_WHITE);
    codec_end(c);
}

static void code_expansion(codec *c, vip *machine) {
    vip_expansion *boards = &machine->expansion;
    codec_begin(c, "BUS ");
    U8(boards->interrupt, 1);
    U64(boards->next_event, UINT64_MAX);
    const bool has_tempo =
        board_is_fitted(machine, BOARD_VP550) || board_is_fitted(machine, BOARD_VP551);
    codec_require(c, boards->next_event > machine->clock &&
                         (has_tempo || boards->next_event == UINT64_MAX));
    U16(boards->second_keypad, 0xFFFF);
    U8(boards->ascii.key_down, 1);
    U32(boards->ascii.tests, UINT32_MAX);
    U32(boards->ascii.reads, UINT32_MAX);
    codec_require(c, U8(boards->super_sound.tempo_hz, VP550_FASTEST_TEMPO) >= VP550_SLOWEST_TEMPO);
    for (vp550_channel *channel = boards->super_sound.channels;
         channel < boards->super_sound.channels + VP550_CHANNELS; channel++) {
        U8(channel->divisor, 0xFF);
        U8(channel->volume, 15);
        U8(channel->octave, 4);
    }
    codec_end(c);
    if (board_is_fitted(machine, BOARD_VP590))
        code_colour(c, &boards->colour);
    if (board_is_fitted(machine, BOARD_VP700)) {
        codec_begin(c, "V700");
        codec_bytes(c, machine->memory.cells + VIP_CELLS_BOARD_ROM, VIP_BOARD_ROM, 0xFF);
        codec_end(c);
    }
}

/* Nearly every span between two edges is short, so it takes two bytes; a long one takes six. */
static void code_tape(codec *c, const deck_tape *from, tape_signal *to) {
    codec_begin(c, "TAPE");
    const uint32_t length = (uint32_t)codec_number(c, from->length, 4, UINT32_MAX);
    const size_t count = codec_count(c, from->edge_count, 2);
    uint32_t edge = 0;
    for (size_t i = 0; i < count && !c->bad_tag[0]; i++) {
        const uint32_t given = c->out ? from->edges[i] - edge : 0;
        uint64_t span = codec_number(c, MIN_OF(given, 0xFFFF), 2, 0xFFFF);
        if (span == 0xFFFF)
            span = codec_number(c, given, 4, UINT32_MAX);
        codec_require(c, edge + span <= length);
        edge += (uint32_t)span;
        if (!c->out)
            LIST_ADD(to->edges, edge);
    }
    to->length = length;
    codec_end(c);
}

static void code_deck(codec *c, saved_state *state) {
    vip_deck *deck = &state->machine.deck;
    state->has_tape = c->out ? deck->has_tape : codec_has_block(c, "TAPE");
    if (state->has_tape)
        code_tape(c, &deck->tape, &state->tape);
    codec_begin(c, "DECK");
    deck->motion = (deck_motion)codec_number(c, deck->motion, 1, DECK_ON_DEMAND);
    U32(deck->position, state->tape.length);
    U64(deck->since, state->machine.clock);
    U64(deck->listened, state->machine.clock);
    codec_end(c);
}

static void code_inputs(codec *c, saved_state *state) {
    codec_begin(c, "KEYS");
    uint64_t earliest = state->machine.clock;
    codec_require(c, U64(state->end_clock, LATEST_CLOCK) >= earliest);
    const size_t count = codec_count(c, state->inputs.count, INPUT_SIZE);
    for (size_t i = 0; i < count; i++) {
        if (!c->out)
            LIST_ADD(state->inputs, (vip_input){0});
        vip_input *input = &state->inputs.items[i];
        codec_require(c, U64(input->clock, state->end_clock) >= earliest);
        input->kind = (vip_input_kind)codec_number(c, input->kind, 1, VIP_INPUT_KINDS - 1);
        U32(input->value, UINT32_MAX);
        earliest = input->clock;
    }
    codec_end(c);
}

/* The key becomes part of a file name, so nothing but its digits is let in. */
static void code_key(codec *c, program_key *key) {
    codec_begin(c, "PROG");
    codec_text(c, key->text, sizeof key->text);
    codec_require(c, strspn(key->text, HEX_DIGITS) == PROGRAM_KEY_DIGITS);
    codec_end(c);
}

static void code_state(codec *c, saved_state *state) {
    codec_begin(c, "INFO");
    codec_text(c, state->program, sizeof state->program);
    codec_text(c, state->monitor_sha1, sizeof state->monitor_sha1);
    codec_text(c, state->monitor_title, sizeof state->monitor_title);
    codec_end(c);
    if (c->out ? state->key.text[0] != '\0' : codec_has_block(c, "PROG"))
        code_key(c, &state->key);
    code_board(c, &state->machine);
    code_chips(c, &state->machine.cpu, &state->machine.video);
    code_expansion(c, &state->machine);
    code_deck(c, state);
    if (state->is_recording)
        code_inputs(c, state);
}

bool is_recording(const uint8_t *bytes, size_t size) {
    return size >= STATE_MAGIC_SIZE && memcmp(bytes, RECORDING_MAGIC, STATE_MAGIC_SIZE) == 0;
}

/* Half the magic is enough, so that a file cut very short is still refused and not run. */
bool is_saved_state(const uint8_t *bytes, size_t size) {
    return size >= STATE_MAGIC_SIZE / 2 && memcmp(bytes, STATE_MAGIC, STATE_MAGIC_SIZE / 2) == 0;
}

byte_list state_encode(saved_state *state) {
    byte_list bytes = {0};
    codec c = {.out = &bytes};
    bytes_append(&bytes, state->is_recording ? RECORDING_MAGIC : STATE_MAGIC, STATE_MAGIC_SIZE);
    codec_number(&c, STATE_VERSION, 2, 0);
    codec_number(&c, 0, 4, 0);
    code_state(&c, state);
    c.block_start = HEADER_SIZE; /* the header ends in a length, as a block's does */
    codec_end(&c);
    codec_number(&c, crc32_of(bytes.items, bytes.count), CRC_SIZE, 0);
    return bytes;
}

static bool check_frame(const uint8_t *bytes, size_t size, vip_error *error) {
    if (size < HEADER_SIZE)
        return vip_fail(error, "the saved state is truncated: not even its header is whole");
    const uint64_t version = read_big_endian(bytes + STATE_MAGIC_SIZE, 2);
    const uint64_t whole =
        HEADER_SIZE + read_big_endian(bytes + STATE_MAGIC_SIZE + 2, 4) + CRC_SIZE;
    if (version > STATE_VERSION)
        return vip_fail(
            error, "it has format version %u, from a newer cosmac; this one reads up to version %d",
            (unsigned)version, STATE_VERSION);
    if (size < whole)
        return vip_fail(error, "the saved state is truncated: it has %zu of its %llu bytes", size,
                        (unsigned long long)whole);
    if (size > whole ||
        crc32_of(bytes, size - CRC_SIZE) != read_big_endian(bytes + size - CRC_SIZE, CRC_SIZE))
        return vip_fail(error, "the saved state is corrupt: its checksum is wrong");
    return true;
}

bool state_decode(saved_state *state, const uint8_t *bytes, size_t size, vip_error *error) {
    memset(state, 0, sizeof *state);
    if (!check_frame(bytes, size, error))
        return false;
    vip_power_on(&state->machine, &(vip_setup){0});
    state->is_recording = is_recording(bytes, size);
    codec c = {.blocks = bytes + HEADER_SIZE, .blocks_end = bytes + size - CRC_SIZE};
    code_state(&c, state);
    return !c.bad_tag[0] ||
           vip_fail(
               error,
               "the saved state is corrupt: its '%s' block is missing or holds an impossible value",
               c.bad_tag);
}

void state_mount(const saved_state *state, vip *machine, const uint8_t *monitor,
                 size_t monitor_size, const tape_signal *tape) {
    *machine = state->machine;
    vip_fit_monitor(machine, monitor, monitor_size);
    wiring_decode(machine);
    vip_deck *deck = &machine->deck;
    deck->has_tape = state->has_tape;
    deck->tape = state->has_tape ? signal_as_tape(tape) : (deck_tape){0};
    deck->edges_passed = deck_edges_until(&deck->tape, deck->position);
}

void state_free(saved_state *state) {
    signal_free(&state->tape);
    free(state->inputs.items);
    state->inputs.items = NULL;
}
