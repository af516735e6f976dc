/* `cosmac vectors`: a file for each opcode, and a line for each case. */
#include "cdp1802/vectors.h"
#include "frontend/cli/commands.h"
#include "frontend/host/output_file.h"

enum { USUAL_CASES = 1000, MOST_CASES = 100000 };

static void print_state(const cdp1802_vector *v, bool is_final, FILE *file) {
    const cdp1802 *cpu = is_final ? &v->after : &v->before;
    for (size_t n = 0; n < 16; n++)
        fprintf(file, "%s%u", n ? "," : "{\"r\":[", cpu->r[n]);
    fprintf(file, "],\"d\":%u,\"df\":%d,\"p\":%u,\"x\":%u,\"t\":%u,\"ie\":%d,\"q\":%d,", cpu->d,
            cpu->df, cpu->p, cpu->x, cpu->t, cpu->ie, cpu->q);
    if (!is_final)
        fprintf(file, "\"ef\":[%d,%d,%d,%d],\"input\":%u,", v->flags[0], v->flags[1], v->flags[2],
                v->flags[3], v->input);
    for (size_t i = 0; i < v->ram_count; i++)
        fprintf(file, "%s[%u,%u]", i ? "," : "\"ram\":[", v->ram[i].address,
                is_final ? v->ram[i].after : v->ram[i].before);
    fputs("]}", file);
}

static void print_case(uint8_t opcode, uint32_t number, FILE *file) {
    const cdp1802_vector v = vector_make(opcode, number);
    fprintf(file, "{\"name\":\"%02x %u\",\"initial\":", opcode, number);
    print_state(&v, false, file);
    fputs(",\"final\":", file);
    print_state(&v, true, file);
    for (size_t i = 0; i < v.cycle_count; i++) {
        const cdp1802_cycle *cycle = &v.cycles[i];
        fprintf(file, "%s[%u,", i ? "," : ",\"cycles\":[", cycle->address);
        fprintf(file, cycle->driven ? "%u" : "null", cycle->data);
        fprintf(file, ",\"S%u %c%c N%u Q%d\"]", (unsigned)cycle->state, cycle->read ? 'r' : '-',
                cycle->write ? 'w' : '-', cycle->n, v.q_after[i]);
    }
    fputs("]}", file);
}

static bool write_opcode(const char *folder, uint8_t opcode, uint32_t cases, vip_error *error) {
    const file_path path = path_format("%s/%02x.json", folder, opcode);
    output_file output;
    make_folders_for(path.text);
    if (!output_open(&output, path.text, error))
        return false;
    for (uint32_t number = 0; number < cases; number++) {
        fputs(number ? ",\n" : "[\n", output.file);
        print_case(opcode, number, output.file);
    }
    fputs("\n]\n", output.file);
    return output_commit(&output, error);
}

exit_status command_vectors(const cli_options *options) {
    const char *folder = options->text[OPTION_OUTPUT];
    const uint64_t cases = option_number(options, OPTION_CASES, USUAL_CASES);
    vip_error error;
    if (cases > MOST_CASES)
        return report_usage(options->command, "--cases takes at most 100000");
    if (!folder[0] || option_is(options, OPTION_OUTPUT, "-"))
        return report_usage(options->command,
                            "the vectors are 256 files, so -o has to name a folder");
    for (uint32_t opcode = 0; opcode <= UINT8_MAX; opcode++)
        if (!write_opcode(folder, (uint8_t)opcode, (uint32_t)cases, &error))
            return report_failure(&error);
    report(REPORT_NOTE,
           "%s: 256 opcodes, %u case%s each. They come from cosmac's own 1802, and not from a chip",
           folder, (unsigned)cases, plural(cases));
    return EXIT_DONE;
}
