/* VP-550 Super Sound, with two channels, and VP-551, which has two more. Q gates them all.
 *
 *   A1-A0   1, 2   divisor N of channel A, B: f = clock / (16 (N + 1))
 *           3      bit 4 connects, bit 2 is channel B, bits 1-0 are the CPU clock /8, /4, /2, /1
 *   A5-A4   1, 2   4-bit volume of channel A, B
 *           3      bit 0 enables the tempo interrupt
 *
 * The two fields are decoded independently, on any write with A15 set. Channels C and D have the
 * same layout at 4000.
 */
#include "vip/hardware/boards/board.h"
#include "vip/hardware/clock.h"

enum { MORE_CHANNELS = 0x4000, CONNECT = 0x10, NO_CHANNEL = 0x08, CHANNEL_B = 0x04 };

static void decode_550(vip_memory *memory) {
    vip_memory_inhibit(memory, VIP_ROM_ADDRESS, 0x10000);
}

static void decode_551(vip_memory *memory) {
    vip_memory_inhibit(memory, MORE_CHANNELS, 0x10000);
}

/* The tempo oscillator runs free, whether or not its interrupt is enabled. */
static void schedule_tempo(vip_expansion *boards, uint64_t clock) {
    const uint64_t hz = boards->super_sound.tempo_hz;
    const uint64_t beats = clock * hz / VIP_CYCLES_PER_SECOND + 1;
    boards->next_event = (beats * VIP_CYCLES_PER_SECOND + hz - 1) / hz;
}

static void reset(vip_expansion *boards) {
    for (size_t i = 0; i < VP550_CHANNELS; i++)
        boards->super_sound.channels[i] = (vp550_channel){0};
    boards->interrupt = false;
    boards->next_event = UINT64_MAX;
}

static void write(vip_expansion *boards, uint64_t clock, uint16_t address, uint8_t data) {
    const bool more = address < VIP_ROM_ADDRESS;
    if (more && (address < MORE_CHANNELS || !(boards->fitted & BOARD_BIT(BOARD_VP551))))
        return;
    vp550_channel *pair = boards->super_sound.channels + (more ? 2 : 0);
    const uint32_t low = address & 3;
    const uint32_t high = address >> 4 & 3;
    if (low == 3 && !(data & NO_CHANNEL))
        pair[(data & CHANNEL_B) != 0].octave = data & CONNECT ? (data & 3) + 1 : 0;
    else if (low == 1 || low == 2)
        pair[low - 1].divisor = data;
    if (high == 3 && (data & 1))
        schedule_tempo(boards, clock);
    else if (high == 3)
        boards->next_event = UINT64_MAX;
    else if (high != 0)
        pair[high - 1].volume = data & 15;
}

static void event(vip_expansion *boards, uint64_t clock) {
    boards->interrupt = true;
    schedule_tempo(boards, clock);
}

/* It is heard through an amplifier of its own; the VIP's speaker is taken to be unplugged. */
static void sound(const vip_expansion *boards, bool q, uint8_t output_port, vip_sound *now) {
    (void)output_port;
    now->voices[VIP_VOICE_TONE].level = 0;
    for (size_t i = 0; i < VP550_CHANNELS; i++) {
        const vp550_channel *channel = &boards->super_sound.channels[i];
        const double clock =
            (double)VIP_CYCLES_PER_SECOND * VIP_CLOCKS_PER_CYCLE / (16 >> channel->octave);
        if (channel->octave && q)
            now->voices[VIP_VOICE_CHANNELS + i] =
                (vip_voice){clock / (16 * (channel->divisor + 1)), (float)channel->volume / 15};
    }
}

const vip_board board_vp550 = {.claims = CLAIM_C000 | CLAIM_8001,
                               .decode = decode_550,
                               .reset = reset,
                               .write = write,
                               .event = event,
                               .sound = sound};
const vip_board board_vp551 = {.claims = CLAIM_C000 | CLAIM_8001,
                               .most_ram = MORE_CHANNELS,
                               .decode = decode_551,
                               .reset = reset,
                               .write = write,
                               .event = event,
                               .sound = sound};
