/* Real hardware: the overlays on a make-believe cable, and the commands on SDL's disk driver. */

#include <signal.h>
#include <sndfile.h>

#include "frontend/ui/app_parts.h"
#include "tests/support/app_rig.h"
#include "tests/support/tapes.h"
#include "vip/tape/format.h"

enum { RATE = 22050 };

static struct {
    tape_side side;
    size_t heard, arrived;
    uint32_t played_edges;
    double share;
    bool is_open, is_lost;
} cable;

static bool start_listening(void *context, line_input *input, vip_error *error) {
    *input = (line_input){RATE, 1, {"kept.wav"}};
    return cable.is_open = true;
}

static size_t hear(void *context, float *frames, size_t count) {
    count = MIN_OF(count, cable.arrived - cable.heard);
    for (size_t i = 0; i < count; i++)
        frames[i] = cable.side.samples.items[cable.heard++];
    return count;
}

static bool start_playing(void *context, const tape_signal *signal, vip_error *error) {
    cable.played_edges = (uint32_t)signal->edges.count;
    cable.share = 0;
    return cable.is_open = true;
}

static double share_played(void *context) {
    return cable.share;
}

static bool has_failed(void *context) {
    return cable.is_lost;
}

static bool stop(void *context, vip_error *error) {
    assert_true(cable.is_open);
    cable.is_open = false;
    return !cable.is_lost || vip_fail(error, "unplugged");
}

static name_list list_devices(line_direction direction) {
    name_list names = {0};
    LIST_ADD(names, text_copy("Busy"));
    LIST_ADD(names, text_copy(direction == LINE_INPUT ? "Line in" : "Line out"));
    return names;
}

static bool choose_device(void *context, line_direction direction, const char *name,
                          vip_error *error) {
    return strcmp(name, "Busy") != 0 || vip_fail(error, "it is in use");
}

static void open_with_cable(void) {
    side_free(&cable.side);
    memset(&cable, 0, sizeof cable);
    open_app(POLLING_PROGRAM);
    app->host.line =
        (line_host){NULL, start_listening, hear,         start_playing, share_played, has_failed,
                    stop, list_devices,    choose_device};
}

static void choose(const char *label) {
    click(place_of_text("Tape"));
    click(place_of_text(label));
}

static void let_arrive(size_t samples) {
    cable.arrived = samples;
    step_until(cable.heard == samples);
}

TEST(listening_shows_clipping_and_programs_and_then_opens_the_capture) {
    open_with_cable();
    sh_ok("cosmac tape encode poll.asm -o kept.wav --force");
    uint8_t page[256];
    fill_randomly(page, sizeof page, 1);
    cable.side.rate = RATE;
    side_add_program(&cable.side, page, sizeof page, TAPE_SHORT_LEADER);
    side_add_silence(&cable.side, 5);
    choose("Listen to a tape");
    let_arrive(RATE);
    assert_contains(drawn_text(), "|0:01|   0 dB|clipping: turn the volume down|");
    assert_null(find_text("1 page"));
    let_arrive(cable.side.samples.count);
    assert_contains(drawn_text(), " 1   0:01   1 page   no errors");
    assert_contains(drawn_text(), "seconds have clipped");
    click(place_of_text("Stop and open"));
    assert_false(cable.is_open);
    step_until(strstr(app->session->program->name.text, "kept.wav"));
    close_app();
}

TEST(every_way_out_of_listening_finishes_the_capture) {
    open_with_cable();
    choose("Listen to a tape");
    tap(KEY_ESCAPE);
    assert_true(!cable.is_open && app_is_running(app));
    assert_non_null(find_text("the capture is in kept.wav"));
    choose("Listen to a tape");
    cable.is_lost = true;
    step_until(find_text("unplugged"));
    assert_false(cable.is_open);
    cable.is_lost = false;
    choose("Listen to a tape");
    tap_ctrl('q');
    assert_true(cable.is_open && app_is_over(app));
    close_app();
    assert_false(cable.is_open);
}

TEST(playing_names_the_keys_and_follows_the_pages) {
    open_with_cable();
    choose("Play to a real VIP");
    assert_contains(drawn_text(), "press 0 0 0 0 B 3.");
    const uint64_t clock = machine()->clock;
    tap(KEY_ENTER);
    assert_int_equal(cable.played_edges, 2 * (TAPE_FULL_LEADER + 3 * 256 * TAPE_BYTE_BITS + 1));
    assert_non_null(find_text("leader, 0:1"));
    cable.share = 0.95;
    step_until(find_text("page 3 of 3, 0:01 left"));
    click(place_of_text("Stop (Enter)"));
    assert_true(!cable.is_open && find_text("stopped"));
    click(place_of_text("Play (Enter)"));
    cable.share = 1;
    step_until(find_text("done"));
    assert_false(cable.is_open);
    assert_int_equal(machine()->clock, clock); /* so it has made no sound of its own */
    tap(KEY_ESCAPE);
    step_until(machine()->clock > clock);
    close_app();
}

TEST(the_devices_come_in_turn) {
    open_with_cable();
    choose("Listen to a tape");
    tap(KEY_TAB);
    assert_true(find_text("it is in use") && find_text("Line in"));
    tap(KEY_ESCAPE);
    choose("Play to a real VIP");
    click(place_of_text("Device (Tab)"));
    assert_non_null(find_text("Line out"));
    tap(KEY_TAB);
    assert_non_null(find_text("usual one"));
    tap(KEY_ENTER);
    assert_null(find_text("Device (Tab)"));
    close_app();
}

TEST(what_cannot_be_played_is_refused) {
    static const uint8_t large[16 * 256];
    open_with_cable();
    line_view_offer_bytes(&app->line, "large", large, sizeof large);
    hover((ui_point){0});
    step_until(find_text("reads at most 15 pages"));
    click(place_of_text("Close (Esc)"));
    app->session->program->tape.damaged = true;
    choose("Play to a real VIP");
    assert_non_null(find_text("damaged data is not put"));
    sh_ok("cosmac poll.asm --headless --frames 1 --save-state poll.state");
    app_take_file(app, "poll.state", false);
    choose("Play to a real VIP");
    assert_non_null(find_text("cannot hold a saved state"));
    app->host.line = (line_host){0};
    line_view_offer_bytes(&app->line, "large", large, 1);
    step_until(find_text("no sound output"));
    app_act(app, ACTION_LISTEN);
    step_until(find_text("no sound input"));
    assert_true(app_is_running(app));
    close_app();
}

/* Each of the device's buffers takes a millisecond, which is far faster than real time. */
#define ON_DISK                                                                                    \
    "export SDL_AUDIODRIVER=disk SDL_DISKAUDIODELAY=1 SDL_DISKAUDIOFILE=out.raw "                  \
    "SDL_DISKAUDIOFILEIN=in.raw; "

/* What was played goes into the right channel of the input alone. How much silence came
 * before it depends on how busy the computer was, so that is left out. */
static void loop_back(int32_t gain) {
    const byte_list out = file_bytes("out.raw");
    int16_t *frames = allocate(out.count, sizeof *frames);
    size_t count = 0;
    for (size_t i = 0; i < out.count / sizeof *frames; i++) {
        int16_t sample = 0;
        memcpy(&sample, out.items + i * sizeof sample, sizeof sample);
        if (count > 0 || sample != 0)
            frames[2 * count++ + 1] = (int16_t)CLAMP(sample * gain, INT16_MIN, INT16_MAX);
    }
    put_bytes("in.raw", frames, 2 * count * sizeof *frames);
    free(frames);
}

TEST(what_is_played_is_heard_and_kept) {
    uint8_t page[256] = {0xF8, 0x00, 0xB1};
    fill_randomly(page + 3, sizeof page - 3, 2);
    put_bytes("page.bin", page, sizeof page);
    assert_contains(sh_ok(ON_DISK "cosmac tape play page.bin --as image").out, "0 0 0 0 B 1,");
    loop_back(8);
    const shell_result heard = sh_ok(ON_DISK "cosmac tape listen --seconds 13");
    assert_contains(heard.out, " 1   0:08   1 page   no errors");
    assert_contains(heard.err, "the input is clipping");
    assert_contains(heard.err, "capture-1.wav: 0:13.000 long, 1 program");
    sh_ok("cosmac tape decode capture-1.wav -o heard.bin && cmp heard.bin page.bin");

    /* Ctrl+C comes as soon as the program has been listed. */
    loop_back(1);
    signal(SIGINT, SIG_DFL); /* a job in the background inherits it ignored */
    put_text("listen.sh", "echo $$ >pid; exec cosmac tape listen --seconds 900 -o c.flac");
    const shell_result stopped =
        sh_ok(ON_DISK "(sh listen.sh; echo status $?) | (read row; kill -INT $(cat pid); cat)");
    assert_string_equal(stopped.out, "status 0\n");
    assert_lacks(stopped.err, "15:00.000 long");
    assert_lacks(stopped.err, "clip");
    sh_ok("cosmac tape decode c.flac -o stopped.bin && cmp stopped.bin page.bin");
}

TEST(damage_fails_the_command_until_a_copy_corrects_it) {
    uint8_t page[256];
    fill_randomly(page, sizeof page, 3);
    tape_side side = {48000};
    side_erase(&side, side_add_program(&side, page, sizeof page, TAPE_SHORT_LEADER) + 1, 0.1);
    side_add_silence(&side, 0.5);
    side_add_program(&side, page, sizeof page, TAPE_SHORT_LEADER);
    side_write(&side, "in.raw", SF_FORMAT_RAW | SF_FORMAT_PCM_16, 2, (const float[]){0.5F, -0.5F});
    side_free(&side);
    assert_contains(sh_expect(1, ON_DISK "cosmac tape listen --seconds 5").err,
                    "1 damaged program");
    const char *rows = sh_ok(ON_DISK "cosmac tape listen --seconds 10").out;
    assert_int_equal(count_of(rows, " damaged"), 1);
    assert_int_equal(count_of(rows, "no errors"), 2);
    assert_int_equal(count_of(rows, "(corrected)"), 1);
}

TEST(listening_replaces_no_file_unasked_and_fails_clearly) {
    put_text("in.raw", "");
    put_text("old.wav", "precious");
    assert_contains(sh_expect(1, ON_DISK "cosmac tape listen -o old.wav").err, "--force");
    assert_contains(sh_expect(1, ON_DISK "cosmac tape listen -o old.wav --force --device nil").err,
                    "no sound input is called 'nil'; there is '");
    assert_string_equal(file_text("old.wav"), "precious");
    assert_contains(sh_expect(1, ON_DISK "cosmac tape listen -o old.wav --force --seconds 1").err,
                    "the audio is silent");
    assert_contains(sh_expect(1, "cosmac tape listen -o lossy.mp3").err, ".wav or .flac");
    assert_contains(sh_expect(1, "SDL_AUDIODRIVER=none cosmac tape listen").err, "no sound input");
    assert_contains(sh_expect(1, ON_DISK "ulimit -f 100; cosmac tape listen -o full.wav").err,
                    "cannot write full.wav");
    assert_true(file_bytes("full.wav").count >= 50000);
}

SUITE(T(listening_shows_clipping_and_programs_and_then_opens_the_capture),
      T(every_way_out_of_listening_finishes_the_capture),
      T(playing_names_the_keys_and_follows_the_pages), T(the_devices_come_in_turn),
      T(what_cannot_be_played_is_refused), T(what_is_played_is_heard_and_kept),
      T(damage_fails_the_command_until_a_copy_corrects_it),
      T(listening_replaces_no_file_unasked_and_fails_clearly))
