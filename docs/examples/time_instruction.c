/* Measures a CHIP-8 or 1802 instruction.
 *
 *     cc time_instruction.c $(pkg-config --cflags --libs cosmac) && ./a.out 'F133 V1=FF'
 */
#include <stdio.h>

#include <cosmac/session.h>

int main(int argc, char **argv) {
    const char *instruction = argc > 1 ? argv[1] : "D12F V1=7";
    cosmac_session *s = cosmac_session_create();
    const uint32_t cycles = cosmac_session_measure(s, instruction);
    if (cycles)
        printf("%s: %u cycles\n", instruction, cycles);
    else
        fprintf(stderr, "%s\n", cosmac_session_error(s));
    cosmac_session_destroy(s);
    return !cycles;
}
