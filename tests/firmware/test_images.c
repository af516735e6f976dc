/* The built-in images, the example game, and the user's firmware folder. */
#include <netinet/in.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "firmware/examples.h"
#include "frontend/host/firmware_store.h"
#include "tests/support/machines.h"

static vip machine;

TEST(the_interpreter_has_its_published_hash) {
    char sha1[SHA1_TEXT_SIZE];
    sha1_text(firmware_chip8.bytes, firmware_chip8.size, sha1);
    assert_string_equal(sha1, "8aa634c239004ff041c9adbf9144bd315ab5fc77");
}

static int bricks_standing(void) {
    int count = 0;
    for (uint32_t brick = 0; brick < 24; brick++) /* by majority, since the ball may be in one */
        count += chip8_pixel(&machine, brick % 8 * 8 + 1, 10 + brick / 8 * 3) +
                     chip8_pixel(&machine, brick % 8 * 8 + 3, 10 + brick / 8 * 3) +
                     chip8_pixel(&machine, brick % 8 * 8 + 5, 10 + brick / 8 * 3) >=
                 2;
    return count;
}

TEST(the_game_plays_by_itself_and_then_for_the_player) {
    enum { BALL_X = 4, BAT_X = 8, SCORE = 9, LIVES = 10, PLAYING = 12 };
    load_chip8(&machine, open_monitor(), firmware_bricks.bytes, firmware_bricks.size);
    run_frames(&machine, 150);
    assert_int_equal(bricks_standing(), 24);
    run_frames(&machine, 1200);
    assert_true(bricks_standing() < 16 && !chip8_v(&machine, PLAYING));
    type_keys(&machine, "5");
    assert_true(chip8_v(&machine, PLAYING) && chip8_v(&machine, LIVES) == 3);
    for (int frame = 0; frame < 30000 && chip8_v(&machine, SCORE) < 30;
         frame++) { /* into the second wall */
        const int offset =
            chip8_v(&machine, BALL_X) - chip8_v(&machine, BAT_X) - 1 - frame / 300 % 5;
        machine.keypad.down = offset < 0 ? 1 << 4 : offset > 0 ? 1 << 6 : 0;
        vip_run_frame(&machine);
    }
    assert_true(chip8_v(&machine, SCORE) == 30 && chip8_v(&machine, PLAYING));
    machine.keypad.down = 1 << 4;
    run_frames(&machine, 3000);
    assert_false(chip8_v(&machine, PLAYING));
}

static const char *monitor_in_use(const char *environment) {
    return strstr(sh_ok("%s cosmac --headless --frames 0 --dump-state -", environment).out,
                  "\"monitor\"");
}

TEST(rcas_monitor_is_used_whenever_it_is_at_hand) {
    assert_contains(monitor_in_use(""), "open monitor");
    need_data();
    assert_contains(monitor_in_use("COSMAC_FIRMWARE=/nowhere:$DATA/firmware"), "RCA monitor");
    assert_contains(
        sh_ok("COSMAC_FIRMWARE=$DATA/firmware cosmac --headless --frames 0 --monitor open").err,
        "open monitor");
    assert_contains(sh_ok("cosmac --headless --frames 0 --monitor $DATA/firmware/monitor.rom").err,
                    "RCA monitor");
    assert_int_equal(
        count_of(sh_ok("COSMAC_FIRMWARE=$DATA/firmware cosmac firmware list").out, "missing"), 1);
}

TEST(firmware_is_added_from_a_dump_a_listing_a_tape_or_a_zip) {
    need_data();
    sh_ok("cp $DATA/firmware/monitor.rom dump && od -v -A x -t x1 dump >listing && cosmac tape "
          "encode --as image dump -o tape && "
          "zip -q -j archive.zip dump $DATA/firmware/chip8x.bin");
    static const char *const forms[] = {"dump", "listing", "tape", "archive.zip"};
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        sh_ok("rm -rf $HOME && cosmac firmware add %s", forms[i]);
        assert_contains(monitor_in_use(""), "RCA monitor");
    }
    assert_contains(sh_ok("cosmac firmware list").out, "firmware/chip8x.bin");
    assert_contains(sh_ok("cosmac --headless --frames 0 --monitor archive.zip").err, "RCA monitor");
    sh_ok("rm -r $HOME");
}

TEST(one_wrong_byte_is_not_firmware_and_a_faulty_dump_is_named) {
    const byte_list rom = file_bytes(data_path("firmware/monitor.rom"));
    rom.items[0xA1] = 0xB8;
    put_bytes("faulty", rom.items, rom.count);
    rom.items[0xA2]++;
    put_bytes("wrong", rom.items, rom.count);
    assert_contains(sh_expect(1, "cosmac firmware add wrong").err, "no firmware that cosmac knows");
    assert_contains(sh_ok("cosmac firmware add faulty").err, "tape writer is wrong");
    assert_contains(monitor_in_use("COSMAC_FIRMWARE=$DATA/firmware"), "\"RCA monitor\"");
    sh_ok("rm -r $HOME");
}

TEST(make_firmware_downloads_and_verifies) {
    make_mirror();
    const char *make = "make -s -C $PROJECT -o ${COSMAC} firmware BUILD=${COSMAC%/*} "
                       "FIRMWARE_SOURCE=file://$PWD/mirror";
    sh_ok("%s", make);
    assert_int_equal(count_of(sh_ok("cosmac firmware list").out, "missing"), 1);
    sh_ok("rm -r $HOME mirror/vip.rom && cp $DATA/forms/beeper.ram mirror/vip.rom");
    sh_expect(2, "%s", make);
    assert_contains(monitor_in_use(""), "open monitor");
}

TEST(only_what_is_missing_is_fetched_and_only_what_verifies_is_kept) {
    make_mirror();
    sh_ok("rm -rf $HOME && mv mirror 'a b' && cp $DATA/firmware/chip8x.bin 'a b/super-chip.bin'");
    assert_contains(sh_ok("cosmac firmware list").out, "5 more images: cosmac firmware fetch");
    const char *said = sh_expect(1, "cosmac firmware fetch --from file://$PWD/a%%20b/").err;
    assert_contains(said, "fetching 5 images from file:///");
    assert_contains(said, "super-chip.bin does not have the SHA-1 443f8706");
    assert_int_equal(count_of(said, "verified"), 4);
    sh_ok("rm 'a b'/* && cp $DATA/firmware/super-chip.bin 'a b'");
    assert_contains(sh_ok("cosmac firmware fetch --from 'a b'").err, "fetching 1 image ");
    assert_contains(sh_ok("cosmac firmware fetch --from file:/none").err, "nothing to fetch");
    assert_lacks(sh_ok("cosmac firmware list").out, "firmware fetch");
    sh_ok("rm -r $HOME");
    assert_contains(sh_expect(1, "cosmac firmware fetch").err, "is no folder");
}

/* Has the monitor, no CHIP-8X, and far too much of anything else. */
static void serve(int listener, byte_list monitor) {
    static const char filler[1 << 19];
    signal(SIGPIPE, SIG_IGN);
    for (int served = 0; served < 5; served++) {
        char request[1000] = "";
        FILE *client = fdopen(accept(listener, NULL, NULL), "w");
        if (!client || read(fileno(client), request, sizeof request - 1) <= 0)
            break;
        fprintf(client, "HTTP/1.0 %s\r\n\r\n", strstr(request, "chip8x") ? "404 No" : "200 OK");
        if (strstr(request, "GET /roms/vip.rom "))
            fwrite(monitor.items, 1, monitor.count, client);
        else
            fwrite(filler, 1, sizeof filler, client);
        fclose(client);
    }
    _exit(0);
}

TEST(a_server_is_asked_through_curl_and_each_failure_is_named) {
    const byte_list monitor = file_bytes(data_path("firmware/monitor.rom"));
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    require(listener >= 0 && bind(listener, (struct sockaddr *)&address, sizeof address) == 0 &&
                getsockname(listener, (struct sockaddr *)&address, &(socklen_t){sizeof address}) ==
                    0,
            "no socket");
    char fetch[200];
    snprintf(fetch, sizeof fetch,
             "no_proxy=127.0.0.1 $COSMAC firmware fetch --from http://127.0.0.1:%u/roms",
             ntohs(address.sin_port));
    const char *said = sh_expect(1, "%s", fetch).err; /* nobody listens yet */
    assert_int_equal(count_of(said, "cannot be reached; is this machine offline?"), 1);
    assert_contains(said, "5 of 5 could not be fetched");
    assert_contains(sh_expect(1, "PATH=/none %s", fetch).err, "needs the curl program");
    assert_int_equal(listen(listener, 1), 0);
    const pid_t server = fork();
    require(server >= 0, "no server");
    if (server == 0)
        serve(listener, monitor);
    close(listener);
    said = sh("%s", fetch).err;
    kill(server, SIGKILL);
    waitpid(server, NULL, 0);
    assert_contains(said, "added the RCA monitor");
    assert_contains(said, "error: 404");
    assert_int_equal(count_of(said, "more than the limit"), 3);
    sh_ok("rm -r $HOME");
}

TEST(sha1_agrees_with_sha1sum_round_each_block_end) {
    uint8_t bytes[130];
    fill_randomly(bytes, sizeof bytes, 1);
    put_bytes("bytes", bytes, sizeof bytes);
    const char *sums = sh_ok("for n in $(seq 0 130); do head -c $n bytes | sha1sum; done").out;
    for (size_t size = 0; size <= sizeof bytes; size++, sums = strchr(sums, '\n') + 1) {
        char sha1[SHA1_TEXT_SIZE];
        sha1_text(bytes, size, sha1);
        assert_memory_equal(sha1, sums, SHA1_TEXT_SIZE - 1);
    }
}

SUITE(T(sha1_agrees_with_sha1sum_round_each_block_end), T(the_interpreter_has_its_published_hash),
      T(the_game_plays_by_itself_and_then_for_the_player),
      T(rcas_monitor_is_used_whenever_it_is_at_hand),
      T(firmware_is_added_from_a_dump_a_listing_a_tape_or_a_zip),
      T(one_wrong_byte_is_not_firmware_and_a_faulty_dump_is_named),
      T(make_firmware_downloads_and_verifies),
      T(only_what_is_missing_is_fetched_and_only_what_verifies_is_kept),
      T(a_server_is_asked_through_curl_and_each_failure_is_named))
