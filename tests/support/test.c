#include "tests/support/test.h"

#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { KEPT = 32, LONGEST_COMMAND = 16384 };

static void *kept_for_a_while(void *memory) {
    static void *ring[KEPT];
    static size_t next;
    free(ring[next % KEPT]);
    return ring[next++ % KEPT] = memory;
}

#define FORMAT_INTO(text, format)                                                                  \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(text, sizeof(text), format, arguments);                                              \
    va_end(arguments)

const char *formatted(const char *format, ...) {
    char text[LONGEST_COMMAND];
    FORMAT_INTO(text, format);
    return kept_for_a_while(text_copy(text));
}

void skip_because(const char *reason) {
    printf("skipped: %s\n", reason);
    skip();
}

const char *data_path(const char *name) {
    const char *folder = getenv("DATA");
    const char *path = formatted("%s/%s", folder ? folder : "", name);
    if (access(path, R_OK) != 0)
        skip_because("the outside test data (TESTDATA) is not here");
    return path;
}

void need_data(void) {
    data_path("programs/expected.tsv");
}

byte_list file_bytes(const char *path) {
    FILE *file = fopen(path, "rb");
    require(file, "cannot read %s", path);
    byte_list bytes = {0};
    char block[4096];
    for (size_t size = 0; (size = fread(block, 1, sizeof block, file)) > 0;)
        bytes_append(&bytes, block, size);
    fclose(file);
    LIST_ADD(bytes, 0);
    bytes.count--;
    kept_for_a_while(bytes.items);
    return bytes;
}

const char *file_text(const char *path) {
    return (const char *)file_bytes(path).items;
}

void put_bytes(const char *path, const void *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    require(file, "cannot write %s", path);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    fclose(file);
}

void put_text(const char *path, const char *text) {
    put_bytes(path, text, strlen(text));
}

static shell_result run_shell(const char *command) {
    const int status = system(formatted("(%s\n) >.out 2>.err", command));
    return (shell_result){WIFEXITED(status) ? WEXITSTATUS(status) : -1, file_text(".out"),
                          file_text(".err")};
}

shell_result sh(const char *format, ...) {
    char command[LONGEST_COMMAND];
    FORMAT_INTO(command, format);
    return run_shell(command);
}

shell_result sh_expect(int status, const char *format, ...) {
    char command[LONGEST_COMMAND];
    FORMAT_INTO(command, format);
    const shell_result result = run_shell(command);
    require(result.status == status, "%s\nended with %d, not %d:\n%.300s\n%s", command,
            result.status, status, result.out, result.err);
    return result;
}

void sh_until(const char *command) {
    char kept[LONGEST_COMMAND];
    snprintf(kept, sizeof kept, "%s", command);
    for (const time_t end = time(NULL) + 30; run_shell(kept).status != 0;) {
        require(time(NULL) < end, "this never succeeded: %s\n%s", kept,
                run_shell("cat messages").out);
        nanosleep(&(struct timespec){.tv_nsec = 30000000}, NULL);
    }
}

double json_number(const char *json, const char *name) {
    const char *key = formatted("\"%s\": ", name);
    const char *found = strstr(json, key);
    require(found, "%s is not in:\n%s", key, json);
    return strtod(found + strlen(key), NULL);
}

size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text += strlen(part))
        count++;
    return count;
}

void fill_randomly(uint8_t *bytes, size_t size, uint64_t seed) {
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)random_next(&seed);
}

void make_mirror(void) {
    need_data();
    sh_ok("rm -rf mirror && mkdir mirror && cd mirror && F=$DATA/firmware && "
          "cp $F/monitor.rom vip.rom && cp $F/chip8x.bin chip8x.ram && "
          "cp $F/chip10.hex $F/super-chip.bin . && cp $F/tiny-basic.bin VP700_Tiny_BASIC.bin");
}

bool is_in_scratch_home(void) {
    const char *home = getenv("HOME");
    const char *scratch = getenv("SCRATCH_HOME");
    if (home && scratch && strcmp(home, scratch) == 0)
        return true;
    fputs("run the suites by 'make test', which gives each a home of its own\n", stderr);
    return false;
}
