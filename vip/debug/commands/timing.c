/* The stopwatch's command. */
#include <inttypes.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/stopwatch.h"

static void show_runs(const debugger *d, const timed_runs *runs) {
    debugger_say(d, DEBUG_OUTPUT, "%-10s %9s %11s %9s", "cycles", "least", "mean", "most");
    for (size_t kind = 0; kind <= COST_KINDS; kind++)
        debugger_say(d, DEBUG_OUTPUT, "%-10s %9" PRIu64 " %11.1f %9" PRIu64,
                     kind < COST_KINDS ? cost_names[kind] : "in all", runs->cycles[kind].least,
                     (double)runs->cycles[kind].sum / (double)runs->count, runs->cycles[kind].most);
}

static bool time_routine(command_call *call) {
    const debugger *d = call->d;
    uint16_t address = 0;
    if (!args_address(call, &address) || !args_end(call))
        return false;
    const routine_times times = stopwatch_routine(d->timeline, address);
    const double seconds = (double)times.cycles_searched / VIP_CYCLES_PER_SECOND;
    const timed_runs *runs = times.calls.count ? &times.calls : &times.rounds;
    const symbol *label = names_label(&d->names, debugger_machine(d), address);
    if (runs->count == 0)
        return vip_fail(
            call->error,
            "no call of %04X has ended in the last %.1f seconds; let the program run first",
            address, seconds);
    debugger_say(d, DEBUG_OUTPUT, "%s%s%04X: %" PRIu64 " %s%s in the last %.1f seconds%s",
                 label ? label->name : "", label ? " at " : "", address, runs->count,
                 times.calls.count ? "call" : "round", plural(runs->count), seconds,
                 times.calls.count ? "" : ", each from one arrival to the next");
    show_runs(d, runs);
    return true;
}

bool read_stopwatch(command_call *call) {
    debugger *d = call->d;
    const vip *machine = debugger_machine(d);
    const bool zero = args_accept(call, "zero");
    if (!zero && args_have_more(call))
        return time_routine(call);
    if (!args_end(call))
        return false;
    if (zero) {
        d->stopwatch = machine->clock;
        d->changes++;
    }
    const int64_t cycles = (int64_t)(machine->clock - d->stopwatch);
    debugger_say(d, zero ? DEBUG_STATUS : DEBUG_OUTPUT, "%" PRId64 " cycles, %.1f us, %.2f frames",
                 cycles, (double)cycles * 1e6 / vip_cycle_rate(machine),
                 (double)cycles / CDP1861_FRAME_CYCLES);
    cost_split split;
    char text[160];
    if (cycles != 0 && stopwatch_split(d->timeline, d->stopwatch, machine->clock, &split)) {
        cost_split_describe(&split, text, sizeof text);
        debugger_say(d, DEBUG_STATUS, "of which %s",
                     text); /* scripts read the answer as one line */
    }
    return true;
}
