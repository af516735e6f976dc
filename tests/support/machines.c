#include "tests/support/machines.h"

#include "firmware/firmware.h"

const assembly *attempt(const char *source) {
    static assembly *last;
    char *text = text_copy(source);
    for (char *slash = text; (slash = strstr(slash, " / ")) != NULL;)
        slash[1] = '\n';
    assembly_free(last);
    last = or_exit(assemble(&(asm_setup){.name = "test", .text = text}));
    free(text);
    return last;
}

const assembly *assembled(const char *source) {
    const assembly *result = attempt(source);
    require(result->error_count == 0, "%s\n%s", source, result->errors[0].text);
    return result;
}

const assembly *assert_bytes(const char *source, const char *hex) {
    const assembly *result = assembled(source);
    char seen[1024] = "";
    for (uint32_t i = result->start; i < result->end; i++)
        text_append(seen, sizeof seen, "%02X", result->memory[i]);
    require(strcmp(seen, hex) == 0, "%s\ngave %s, not %s", source, seen, hex);
    return result;
}

vip_setup open_monitor(void) {
    return (vip_setup){.monitor = firmware_monitor.bytes, .monitor_size = firmware_monitor.size};
}

vip_setup rca_monitor(void) {
    static uint8_t rom[512];
    memcpy(rom, file_bytes(data_path("firmware/monitor.rom")).items, sizeof rom);
    return (vip_setup){.monitor = rom, .monitor_size = sizeof rom};
}

void boot_native(vip *machine, vip_setup setup, const char *source) {
    const assembly *program = assembled(source);
    vip_power_on(machine, &setup);
    vip_load(machine, 0, program->memory, program->end);
    while (machine->memory.reset_latch || machine->cpu.p != 0 ||
           machine->cpu.next != CDP1802_DO_FETCH) {
        vip_tick(machine);
        assert_true(machine->clock < 1000);
    }
}

void load_chip8(vip *machine, vip_setup setup, const uint8_t *bytes, size_t size) {
    vip_power_on(machine, &setup);
    vip_load(machine, 0, firmware_chip8.bytes, firmware_chip8.size);
    vip_load(machine, 0x200, bytes, size);
}

void boot_chip8(vip *machine, const char *source) {
    const assembly *program = assembled(formatted("cpu chip8 / %s", source));
    load_chip8(machine, open_monitor(), program->memory + 0x200, program->end - 0x200);
}

bool at_chip8_fetch(const vip *machine) {
    return machine->cpu.next == CDP1802_DO_FETCH && machine->cpu.p == 4 &&
           machine->cpu.r[4] == CHIP8_FETCH;
}

void run_frames(vip *machine, uint32_t frames) {
    while (frames-- > 0)
        vip_run_frame(machine);
}

bool chip8_pixel(const vip *machine, uint32_t x, uint32_t y) {
    return vip_peek(machine, (uint16_t)(CHIP8_DISPLAY + 8 * y + x / 8)) << x % 8 & 0x80;
}

void power_on_with_some_board(vip *machine, uint32_t seed) {
    static uint8_t rom[VIP_BOARD_ROM];
    fill_randomly(rom, sizeof rom, seed);
    const uint32_t choice = seed % (4 + BOARD_COUNT);
    vip_setup setup = open_monitor();
    setup.noise_seed = seed + 1;
    setup.boards = choice < 4 ? 0 : BOARD_BIT(choice - 4);
    setup.ram_size = choice < 4                  ? 1024 * (1 + choice)
                     : choice - 4 == BOARD_VP570 ? 4096 * (2 + seed % 7)
                                                 : 0;
    setup.board_rom = choice - 4 == BOARD_VP700 ? rom : NULL;
    setup.tempo_hz = 250;
    vip_power_on(machine, &setup);
}

void scramble(vip *machine, uint64_t *seed) {
    for (size_t i = 0; i < 16; i++)
        machine->cpu.r[i] = (uint16_t)random_next(seed) & (i % 4 == 3 ? 0xFFFF : 0x7FFF);
    machine->cpu.ie = random_next(seed) % 2;
    if (machine->cpu.next == CDP1802_DO_EXECUTE)
        machine->cpu.opcode = (uint8_t)random_next(seed);
    machine->video.on |= random_next(seed) % 2;
}

void type_keys(vip *machine, const char *keys) {
    for (; *keys; keys++) {
        machine->keypad.down = (uint16_t)(1U << (hex_digit(*keys) & 15));
        run_frames(machine, 6);
        machine->keypad.down = 0;
        run_frames(machine, 8);
    }
}

#define SAME(field)                                                                                \
    require(a->field == b->field, #field " is %llX and %llX", (unsigned long long)a->field,        \
            (unsigned long long)b->field)

void assert_same_cpu(const cdp1802 *a, const cdp1802 *b) {
    for (size_t i = 0; i < 16; i++)
        SAME(r[i]);
    SAME(d);
    SAME(df);
    SAME(p);
    SAME(x);
    SAME(t);
    SAME(ie);
    SAME(q);
    SAME(opcode);
    SAME(mode);
    SAME(next);
}

void assert_same_machine(const vip *a, const vip *b) {
    SAME(clock);
    SAME(reset_clock);
    SAME(frames);
    assert_same_cpu(&a->cpu, &b->cpu);
    SAME(cpu.b);
    SAME(video.beam);
    SAME(video.frame);
    SAME(video.on);
    SAME(keypad.down);
    SAME(keypad.latch);
    SAME(keypad.tested);
    SAME(output_port);
    SAME(input_port);
    SAME(deck.motion);
    SAME(deck.position);
    SAME(deck.since);
    SAME(deck.listened);
    SAME(expansion.fitted);
    SAME(expansion.interrupt);
    SAME(expansion.next_event);
    SAME(expansion.second_keypad);
    SAME(expansion.ascii.key_down);
    SAME(expansion.ascii.tests);
    SAME(expansion.ascii.reads);
    require(!memcmp(&a->expansion.colour, &b->expansion.colour, sizeof a->expansion.colour),
            "the colours differ");
    require(!memcmp(&a->expansion.super_sound, &b->expansion.super_sound,
                    sizeof a->expansion.super_sound),
            "the channels differ");
    SAME(memory.ram_size);
    SAME(memory.reset_latch);
    require(!memcmp(a->memory.cells, b->memory.cells, sizeof a->memory.cells),
            "the memories differ");
    require(!memcmp(a->memory.reads, b->memory.reads, sizeof a->memory.reads), "the maps differ");
    require(!memcmp(a->video.pictures, b->video.pictures, sizeof a->video.pictures),
            "the pictures differ");
}

size_t for_each_corpus_row(void (*check)(const corpus_row *row)) {
    static char table[1 << 16];
    snprintf(table, sizeof table, "%s", file_text(data_path("programs/expected.tsv")));
    size_t count = 0;
    for (const char *line = strchr(table, '\n'); line && line[1];
         line = strchr(line + 1, '\n'), count++) {
        corpus_row row;
        assert_int_equal(
            sscanf(line + 1, "%127s %u %1023s %47s", row.file, &row.frames, row.keys, row.sha1), 4);
        if (strcmp(row.keys, "-") == 0)
            row.keys[0] = '\0';
        check(&row);
    }
    return count;
}
