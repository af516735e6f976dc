/* The fast path must leave exactly the state that the cycle path does, wherever it is stopped.
 * Through a sieve it must also give the same stops, and the same profile. */
#include "firmware/examples.h"
#include "frontend/cli/start.h"
#include "tests/support/machines.h"
#include "vip/debug/stop_sieve.h"
#include "vip/timing/profile.h"

static vip fast, slow;

/* What watches the fast path for the program under way. The cycle path has a twin of it. */
typedef enum { BY_NOTHING, BY_STOPS, BY_PROFILER, WATCHERS } watcher_kind;

typedef struct {
    stop_list stops;
    stop_scan scan;
    LIST_OF(uint64_t) hits; /* the clock and the stop's number */
    profiler *profile;
    uint64_t shown;
} watcher;

static watcher_kind watched_by;
static watcher on_fast, on_slow;
static uint64_t hits_by_kind[STOP_KINDS], cycles_shown, cycles_watched;

static bool watch(void *context, const vip *machine, const cdp1802_cycle *cycle) {
    static const debug_names no_names;
    watcher *w = context;
    w->shown++;
    if (w->profile)
        return profiler_watch(w->profile, machine, cycle);
    const debug_stop *stop = stops_check(&w->stops, &no_names, &w->scan, machine, cycle, true);
    if (stop)
        LIST_ADD(w->hits, machine->clock << 8 | stop->number);
    return !stop;
}

/* Where a register points, or will soon, or a mirror of that; so it is likely to be hit. */
static debug_stop random_stop(uint64_t *seed) {
    debug_stop stop = {.kind = random_next(seed) % STOP_KINDS};
    if (stop.kind == STOP_ON_OPCODE)
        strcpy(stop.pattern, "7XNN");
    const size_t n = stop.kind == STOP_AT_CHIP8 ? CHIP8_R_PC
                     : random_next(seed) % 2    ? fast.cpu.p
                                                : random_next(seed) % 16;
    const uint16_t mirror = random_next(seed) % 4 ? 0 : 0x1000 * random_next(seed);
    stop.first = (uint16_t)(fast.cpu.r[n] + mirror + random_next(seed) % 12);
    const uint32_t span = random_next(seed) % 4 ? 0 : random_next(seed) % 300;
    stop.last = MIN_OF(stop.first + span, UINT16_MAX);
    stop.is_disabled = stop.kind == STOP_ON_DMA && random_next(seed) % 8; /* it catches all */
    stop.of_v_registers =
        stop.kind >= STOP_ON_WRITE && stop.kind <= STOP_ON_CHANGE && random_next(seed) % 3 == 0;
    if (stop.of_v_registers || stop.kind == STOP_ON_IO)
        stop.first = stop.last = random_next(seed) % 8;
    if (stop.kind <= STOP_AT_CHIP8)
        LIST_ADD(stop.sites, stop.first);
    return stop;
}

static void set_random_stops(watcher *w, uint64_t seed) {
    stops_free(&w->stops);
    for (uint32_t count = 1 + random_next(&seed) % 3; count > 0; count--)
        stops_add(&w->stops, random_stop(&seed));
    w->scan =
        (stop_scan){.view = chip8_recognise(&fast), .q = fast.cpu.q, .writes = writes_begin(&fast)};
    for (uint32_t x = 0; x < 16; x++)
        w->scan.registers.after[x] = chip8_register(&fast, x);
    stop_sieve_update(&w->stops, &w->scan.view);
    w->hits.count = 0;
}

#define SAME_BYTES(a, b, size) require((size) == 0 || !memcmp(a, b, size), #a " differs")

static void assert_same_stops(void) {
    for (size_t i = 0; i < on_slow.stops.all.count; i++) {
        const debug_stop *stop = &on_slow.stops.all.items[i];
        char text[STOP_MAX_TEXT];
        stop_describe(stop, text, sizeof text);
        require(on_fast.stops.all.items[i].hits == stop->hits, "the hits of '%s' differ", text);
        hits_by_kind[stop->kind] += stop->hits;
    }
    assert_int_equal(on_fast.hits.count, on_slow.hits.count);
    SAME_BYTES(on_fast.hits.items, on_slow.hits.items, on_slow.hits.count * sizeof(uint64_t));
}

static void assert_same_profile(profiler *a, profiler *b) {
    profiler_finish(a);
    profiler_finish(b);
    SAME_BYTES(&a->total, &b->total, sizeof a->total);
    SAME_BYTES(a->by_1802_address, b->by_1802_address, sizeof a->by_1802_address);
    SAME_BYTES(a->is_1802_entry, b->is_1802_entry, sizeof a->is_1802_entry);
    assert_int_equal(a->frames.count, b->frames.count);
    SAME_BYTES(a->frames.items, b->frames.items, a->frames.count * sizeof(profile_frame));
    assert_int_equal(a->sites.count, b->sites.count);
    for (size_t i = 0; i < a->sites.count; i++) {
        const profile_site *x = &a->sites.items[i], *y = &b->sites.items[i];
        SAME_BYTES(&x->cost, &y->cost, sizeof x->cost);
        SAME_BYTES(&x->called, &y->called, sizeof x->called);
        assert_true(x->address == y->address && x->word == y->word &&
                    x->subroutine == y->subroutine && x->outermost == y->outermost &&
                    x->missed_frames == y->missed_frames);
    }
}

/* Ends the last watch. */
static void watch_by(watcher_kind kind) {
    if (watched_by == BY_PROFILER) {
        assert_same_profile(on_fast.profile, on_slow.profile);
        profiler_free(on_fast.profile);
        profiler_free(on_slow.profile);
    }
    watched_by = kind;
    on_fast.profile = kind == BY_PROFILER ? profiler_create(&fast) : NULL;
    on_slow.profile = kind == BY_PROFILER ? profiler_create(&fast) : NULL;
}

static void sift(vip *machine, uint64_t until) {
    if (watched_by == BY_STOPS) {
        set_random_stops(&on_fast, until);
        set_random_stops(&on_slow, until);
    }
    on_fast.shown = 0;
    cycles_watched += until - machine->clock;
    while (machine->clock < until)
        vip_sift(machine, until, on_fast.profile ? &on_fast.profile->sieve : &on_fast.stops.sieve,
                 watch, &on_fast);
    cycles_shown += on_fast.shown;
}

/* One run of the cycle path serves for the plain fast path and for the sifted one. */
static void run_both(uint64_t cycles) {
    static vip sifted;
    const uint64_t until = fast.clock + cycles;
    if (watched_by != BY_NOTHING) {
        sifted = fast;
        sift(&sifted, until);
    }
    vip_run(&fast, until);
    while (slow.clock < until) {
        cdp1802_cycle cycle;
        wiring_tick(&slow, &cycle);
        if (watched_by != BY_NOTHING)
            watch(&on_slow, &slow, &cycle);
    }
    assert_same_machine(&fast, &slow);
    if (watched_by != BY_NOTHING)
        assert_same_machine(&sifted, &slow);
    if (watched_by == BY_STOPS)
        assert_same_stops();
}

static void apply_to_both(vip_input_kind kind, uint32_t value) {
    vip_apply(&fast, kind, value);
    vip_apply(&slow, kind, value);
}

static void check_row(const corpus_row *row) {
    const byte_list program = file_bytes(data_path(formatted("programs/%s", row->file)));
    load_chip8(&fast, rca_monitor(), program.items, strstr(row->file, ".ch8") ? program.count : 0);
    if (!strstr(row->file, ".ch8"))
        vip_load(&fast, 0, program.items, program.count);
    slow = fast;
    key_script script = {0};
    vip_error error;
    assert_true(key_script_parse(&script, row->keys, &error));
    watch_by(BY_PROFILER);
    for (uint64_t seed = 1; fast.frames < row->frames;) {
        const watcher_kind kind = fast.frames < 100   ? BY_PROFILER
                                  : fast.frames < 200 ? BY_STOPS
                                                      : BY_NOTHING;
        if (kind != watched_by)
            watch_by(kind);
        apply_to_both(VIP_INPUT_KEYS, key_script_keys(&script, 0, fast.frames));
        run_both(random_next(&seed) % 20000);
    }
    watch_by(BY_NOTHING);
    free(script.items);
}

TEST(on_the_corpus) {
    assert_true(for_each_corpus_row(check_row) > 100);
}

TEST(on_the_programs_that_need_boards) {
    static const char *const files[] = {
        "expansions/blinky.sc8",        "expansions/blockout.c8x",
        "expansions/colour-test.c8x",   "expansions/floating-point-basic.bin",
        "expansions/kaleidoscope.ch10", "expansions/round-up.bin",
        "expansions/sound-test.c8x",    "expansions/yankee.ram",
        "firmware/tiny-basic.bin"};
    setenv("COSMAC_FIRMWARE", data_path("firmware"), 1);
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        char path[4096];
        snprintf(path, sizeof path, "%s", data_path(files[i]));
        exit_status status = EXIT_DONE;
        const cli_options options = {.file = path};
        desk *d = start_run(&options, &status);
        require(d, "%s did not start", path);
        slow = fast = *session_machine(d->session);
        assert_int_not_equal(fast.expansion.fitted, 0);
        watch_by(BY_PROFILER);
        for (uint64_t seed = i; fast.frames < 300;) {
            if (fast.frames >= 150)
                watch_by(BY_STOPS);
            apply_to_both(VIP_INPUT_KEYS, 1U << random_next(&seed) % 32 & 0xFFFF);
            run_both(random_next(&seed) % 20000);
        }
        watch_by(BY_NOTHING);
        finish_run(d, &options);
    }
}

/* Random bytes seldom stay in step with the 1861 for long, which is where the short cuts are. These
 * run straight on through the picture, and across every seam in the map. */
TEST(on_straight_code_in_step_with_the_display) {
    uint64_t seed = 3;
    for (uint32_t program = 0; program < 280; program++) {
        power_on_with_some_board(&fast, program);
        run_frames(&fast, 1);
        const uint32_t rarity = 20 + program % 5 * 200;
        for (uint32_t cell = 0; cell < VIP_CELLS_UNDRIVEN; cell++) {
            static const uint8_t plain[] = {0x10, 0x20, 0x40, 0x80, 0x90, 0xA0, 0xE0, 0xF0, 0xF0};
            const uint8_t kind = plain[random_next(&seed) % COUNT_OF(plain)];
            const uint8_t byte = (uint8_t)random_next(&seed);
            fast.memory.cells[cell] = random_next(&seed) % rarity ? kind | (byte & 15) : byte;
        }
        watch_by(program % 8 ? BY_STOPS : BY_PROFILER);
        for (int stretch = 0; stretch < 8; stretch++) {
            scramble(&fast, &seed);
            fast.video.on = true;
            fast.cpu.p = random_next(&seed) % 4;
            fast.cpu.r[random_next(&seed) % 2 ? fast.cpu.p : 0] |= stretch % 2 ? 0xFFE0 : 0x03E0;
            slow = fast;
            run_both(random_next(&seed) % 3000);
        }
    }
    watch_by(BY_NOTHING);
}

TEST(on_every_opcode_at_the_end_of_a_section) {
    for (uint32_t trial = 0; trial < 256 * 8; trial++) {
        const uint16_t pc = (trial / 4 % 2 ? 0xFFFF : 0x03FF) - trial % 4;
        power_on_with_some_board(&fast, 0);
        vip_run(&fast, 60);
        while (fast.cpu.next != CDP1802_DO_FETCH)
            vip_tick(&fast);
        fast.cpu.r[fast.cpu.p] = pc;
        fast.memory.cells[vip_memory_cell(&fast.memory, pc)] = (uint8_t)(trial / 8);
        slow = fast;
        run_both(30);
    }
}

TEST(on_random_programs_with_keys_tape_resets_and_every_board) {
    tape_signal tape = {0};
    uint64_t seed = 7;
    for (int i = 0; i < 4000; i++)
        signal_add(&tape, i % 2, 1 + random_next(&seed) % 150);
    for (uint32_t program = 1; program <= 260; program++) {
        power_on_with_some_board(&fast, program);
        deck_insert(&fast.deck, signal_as_tape(&tape));
        slow = fast;
        watch_by(program % 5 < WATCHERS ? program % 5 : BY_NOTHING);
        run_both(100);
        for (int stretch = 0; stretch < 150; stretch++) {
            scramble(&fast, &seed);
            slow = fast;
            const vip_input_kind kind = random_next(&seed) % VIP_INPUT_KINDS;
            const uint32_t value = random_next(&seed);
            apply_to_both(kind, kind == VIP_INPUT_DECK_MOTION  ? value % 3
                                : kind == VIP_INPUT_RUN_SWITCH ? value % 8
                                                               : value % 100000);
            run_both(random_next(&seed) % (stretch % 10 ? 400 : 8000));
            apply_to_both(VIP_INPUT_RUN_SWITCH, 1);
        }
    }
    watch_by(BY_NOTHING);
    signal_free(&tape);
}

TEST(on_a_game_with_every_kind_of_stop) {
    load_chip8(&fast, open_monitor(), firmware_bricks.bytes, firmware_bricks.size);
    slow = fast;
    memset(hits_by_kind, 0, sizeof hits_by_kind);
    cycles_shown = cycles_watched = 0;
    watch_by(BY_PROFILER);
    for (uint64_t seed = 5; fast.frames < 1500;) {
        if (fast.frames >= 300)
            watch_by(BY_STOPS);
        apply_to_both(VIP_INPUT_KEYS, 1U << (4 + random_next(&seed) % 3));
        run_both(random_next(&seed) % 8000);
    }
    watch_by(BY_NOTHING);
    for (stop_kind kind = 0; kind < STOP_KINDS; kind++)
        require(hits_by_kind[kind] > 0, "no stop of kind %d was hit", kind);
    assert_true(cycles_shown < cycles_watched / 10);
}

SUITE(T(on_the_corpus), T(on_the_programs_that_need_boards),
      T(on_straight_code_in_step_with_the_display), T(on_every_opcode_at_the_end_of_a_section),
      T(on_random_programs_with_keys_tape_resets_and_every_board),
      T(on_a_game_with_every_kind_of_stop))
