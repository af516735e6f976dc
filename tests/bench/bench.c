#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier): for wait4() */
#include "tests/bench/bench.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontend/host/clock.h"

#ifdef __APPLE__
enum { RSS_UNIT = 1 };
#else
enum { RSS_UNIT = 1024 };
#endif

measurement measure(const char *command) {
    fflush(stdout);
    const double start = seconds_now();
    const pid_t child = fork();
    if (child == 0) {
        const int nowhere = open("/dev/null", O_WRONLY);
        dup2(nowhere, STDOUT_FILENO);
        dup2(nowhere, STDERR_FILENO);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    wait4(child, &status, 0, &usage);
    return (measurement){.ok = status == 0,
                         .wall = seconds_now() - start,
                         .cpu = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                                (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6,
                         .megabytes = (double)usage.ru_maxrss * RSS_UNIT / 1e6};
}

static int by_cpu(const void *a, const void *b) {
    const double difference = ((const measurement *)a)->cpu - ((const measurement *)b)->cpu;
    return (difference > 0) - (difference < 0);
}

measurement measure_median(const char *command, size_t runs) {
    measurement all[64];
    for (size_t i = 0; i < runs; i++)
        if (!(all[i] = measure(command)).ok) {
            printf("this failed: %s\n", command);
            exit(1);
        }
    qsort(all, runs, sizeof *all, by_cpu);
    return all[runs / 2];
}

static void remove_scratch(void) {
    measure("rm -rf \"$SCRATCH\"");
}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } parts[] = {{"speed", bench_speed},
                 {"modes", bench_modes},
                 {"window", bench_window},
                 {"tapes", bench_tapes},
                 {"wear", bench_wear}};
    char scratch[] = "/tmp/cosmac-bench-XXXXXX";
    if (!measure("test -x \"$DATA/tools/mame-vip\"").ok || !mkdtemp(scratch) ||
        chdir(scratch) != 0) {
        puts("The benchmarks need the outside test data: make bench TESTDATA=FOLDER");
        return 1;
    }
    setenv("SCRATCH", scratch, 1);
    setenv("HOME", scratch, 1);
    setenv("COSMAC_FIRMWARE", formatted("%s/firmware", getenv("DATA")), 1);
    atexit(remove_scratch);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (argc < 2 || strcmp(argv[1], parts[i].name) == 0) {
            printf("\n== %s\n", parts[i].name);
            parts[i].run();
        }
    return 0;
}
