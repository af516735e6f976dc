#include "frontend/cli/commands.h"

const command_row command_table[COMMAND_COUNT] = {
    [COMMAND_RUN] =
        {"", "[FILE]", ARGUMENT_OPTIONAL, false,
         "Run a program, image, tape, saved state or recording; with no FILE, the demo."},
    [COMMAND_DEBUG] = {"debug", "[FILE]", ARGUMENT_OPTIONAL, false,
                       "The same, stopped at reset in the debugger; with --headless, at a prompt "
                       "in the terminal."},
    [COMMAND_TIMING] =
        {"timing", "[FX33 | D12F V1=7]", ARGUMENT_CASE, false,
         "Measure instructions against the documented cycle counts, or take one case apart."},
    [COMMAND_PROFILE] =
        {"profile", "[FILE]", ARGUMENT_OPTIONAL, false,
         "Show where a program's cycles go, over 600 frames unless --frames is given."},
    [COMMAND_QUIRKS] = {"quirks", "", ARGUMENT_NONE, false,
                        "Find by experiment how the interpreter behaves where emulators disagree."},
    [COMMAND_VECTORS] = {"vectors", "-o FOLDER", ARGUMENT_NONE, true,
                         "Write single-step tests for other 1802 emulators."},
    [COMMAND_SELFTEST] = {"selftest", "RESULTS", ARGUMENT_NEEDED, false,
                          "Say where a real VIP differs from our model, from the tape or the typed "
                          "figures of --demo selftest."},
    [COMMAND_TAPE_INFO] = {"tape info", "TAPE...", ARGUMENT_SEVERAL, false,
                           "List the programs on a tape, and their damage."},
    [COMMAND_TAPE_DECODE] =
        {"tape decode", "TAPE... -o BIN", ARGUMENT_SEVERAL, true,
         "Write the bytes of a program on a tape. Several captures of it repair each other."},
    [COMMAND_TAPE_EXTRACT] =
        {"tape extract", "TAPE... -o FOLDER", ARGUMENT_SEVERAL, true,
         "Archive a side: each program as bytes and as a clean tape, and an HTML report."},
    [COMMAND_TAPE_ENCODE] = {"tape encode", "FILE -o WAV", ARGUMENT_NEEDED, true,
                             "Make a tape for a real VIP."},
    [COMMAND_TAPE_LISTEN] =
        {"tape listen", "[-o WAV]", ARGUMENT_NONE, false,
         "Capture a real deck or VIP on the sound input, and list its programs as they end."},
    [COMMAND_TAPE_PLAY] = {"tape play", "FILE", ARGUMENT_NEEDED, false,
                           "Play a program to a real VIP on the sound output."},
    [COMMAND_ASM] = {"asm", "SOURCE -o BIN|HEX", ARGUMENT_NEEDED, true,
                     "Assemble 1802 and CHIP-8 source, or compile Octo."},
    [COMMAND_DISASM] = {"disasm", "FILE", ARGUMENT_NEEDED, false,
                        "Disassemble a program into source that assembles again."},
    [COMMAND_FIRMWARE_LIST] = {"firmware list", "", ARGUMENT_NONE, false,
                               "Show which ROMs and interpreters are at hand."},
    [COMMAND_FIRMWARE_ADD] = {"firmware add", "FILE", ARGUMENT_NEEDED, false,
                              "Keep those in a dump, hex listing, tape or zip archive."},
    [COMMAND_FIRMWARE_FETCH] = {"firmware fetch", "", ARGUMENT_NONE, false,
                                "Download those that are missing, and verify their hashes."},
};

exit_status report_usage(command_id command, const char *problem) {
    const char *name = command_table[command].name;
    report(REPORT_ERROR, "%s (see 'cosmac %s%s--help')", problem, name, *name ? " " : "");
    return EXIT_USAGE;
}
