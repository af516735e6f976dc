/* A build tool: turns a source or an image into a C definition of a firmware_image.
 *
 *     embed NAME SOURCE.asm
 *     embed NAME IMAGE.bin SYMBOLS.sym
 *     embed NAME - SYMBOLS.sym            for symbols alone
 *     embed NAME --text FILE              for a string, not an image
 */
#include <stdlib.h>
#include <string.h>

#include "vip/chip8/languages.h"

enum { LARGEST_INPUT = 1 << 16 };

static size_t read_all(FILE *file, const char *name, char text[LARGEST_INPUT]) {
    const size_t size = file ? fread(text, 1, LARGEST_INPUT, file) : 0;
    if (size == 0 || size == LARGEST_INPUT) {
        fprintf(stderr, "embed: %s is missing, empty or too large\n", name);
        exit(EXIT_FAILURE);
    }
    text[size] = '\0';
    fclose(file);
    return size;
}

static void print_array(const char *name, const void *bytes, size_t size) {
    printf("static const uint8_t %s[] = {", name);
    for (size_t i = 0; i < size; i++)
        printf("%s%u,", i % 24 ? "" : "\n", ((const uint8_t *)bytes)[i]);
    printf("\n};\n");
}

static void print_assembled(const char *path, const char *source, char symbols[LARGEST_INPUT]) {
    assembly *result = assemble(&(asm_setup){.name = path, .text = source});
    FILE *listed = tmpfile();
    for (uint32_t i = 0; result && i < result->error_count && i < ASM_MAX_ERRORS; i++)
        fprintf(stderr, "%s\n", result->errors[i].text);
    for (uint32_t i = 0; result && i < result->warning_count && i < ASM_MAX_ERRORS; i++)
        fprintf(stderr, "%s\n", result->warnings[i].text);
    if (!result || !listed || result->error_count > 0 || result->warning_count > 0)
        exit(EXIT_FAILURE);
    print_array("bytes", result->memory + result->start, result->end - result->start);
    symbols_write(&result->symbols, listed);
    rewind(listed);
    read_all(listed, "the symbol table", symbols);
    assembly_free(result);
}

static int print_text(const char *name, const char *path, char text[LARGEST_INPUT]) {
    printf("/* Generated from %s. */\n#include <stdint.h>\n", path);
    print_array("text", text, read_all(fopen(path, "rb"), path, text) + 1);
    printf("const char *const firmware_%s = (const char *)text;\n", name);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv) {
    static char input[LARGEST_INPUT];
    static char symbols[LARGEST_INPUT];
    if (argc != 3 && argc != 4)
        return 2;
    if (argc == 4 && strcmp(argv[2], "--text") == 0)
        return print_text(argv[1], argv[3], input);
    const bool has_bytes = strcmp(argv[2], "-") != 0;
    const size_t size = has_bytes ? read_all(fopen(argv[2], "rb"), argv[2], input) : 1;
    printf("/* Generated from %s. */\n#include \"firmware/firmware.h\"\n", argv[2]);
    if (argc == 3) {
        print_assembled(argv[2], input, symbols);
    } else {
        print_array("bytes", input, size);
        read_all(fopen(argv[3], "rb"), argv[3], symbols);
    }
    print_array("symbols", symbols, strlen(symbols) + 1);
    printf("const firmware_image firmware_%s = {bytes, %s, (const char *)symbols};\n", argv[1],
           has_bytes ? "sizeof bytes" : "0");
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
