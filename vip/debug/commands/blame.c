/* The commands that answer "what changed this?". */
#include <ctype.h>
#include <inttypes.h>

#include "vip/debug/commands/command.h"
#include "vip/debug/pixels.h"

#define AS_FAR_AS_KNOWN "as far back as the history goes"
#define NO_CHANGE "no instruction has changed %s, " AS_FAR_AS_KNOWN

typedef struct {
    memory_bits bits;
    bool is_pixel;
    char name[64];
} subject;

/* A program may have a label called `pixel`. */
static bool accept_pixel(command_call *call) {
    command_call ahead = *call;
    const bool is_pixel =
        args_accept(&ahead, "pixel") && (isdigit((unsigned char)*skip_blanks(ahead.at)) ||
                                         !symbols_find(&call->d->names.program, "pixel"));
    if (is_pixel)
        *call = ahead;
    return is_pixel;
}

static bool read_pixel(command_call *call, subject *what) {
    uint64_t x = 0;
    uint64_t y = UINT64_MAX;
    if (!args_count(call, &x, INT64_MAX) || !args_count(call, &y, INT64_MAX))
        return false;
    if (y == UINT64_MAX)
        return args_fail(call, "a pixel needs both X and Y");
    what->is_pixel = true;
    snprintf(what->name, sizeof what->name, "pixel %" PRIu64 " %" PRIu64, x, y);
    return args_end(call) && pixel_find(call->d, x, y, &what->bits, call->error);
}

static bool read_subject(command_call *call, subject *what) {
    *what = (subject){.bits.mask = 0xFF};
    uint16_t x = 0;
    if (accept_pixel(call))
        return read_pixel(call, what);
    if (args_v_register(call, &x)) {
        what->bits.address = chip8_v_address(debugger_machine(call->d), x);
        snprintf(what->name, sizeof what->name, "V%X", x);
    } else if (args_address(call, &what->bits.address)) {
        snprintf(what->name, sizeof what->name, "%04X", what->bits.address);
    } else {
        return false;
    }
    return args_end(call);
}

static bool find_change(command_call *call, const subject *what, past_change *change) {
    debugger *d = call->d;
    *change = changes_find_last(d->timeline, &d->host, &d->names, what->bits);
    return !change->interrupted || vip_fail(call->error, SEARCH_INTERRUPTED);
}

static void say_where_at(debugger *d, uint64_t clock, const char *reason) {
    const uint64_t now = debugger_machine(d)->clock;
    timeline_seek(d->timeline, clock);
    debugger_say_where(d, DEBUG_OUTPUT, reason);
    timeline_seek(d->timeline, now);
}

static void point_out_edit(const debugger *d, debug_channel channel, const subject *what,
                           uint8_t written) {
    if (written != (vip_stored(debugger_machine(d), what->bits.address) & what->bits.mask))
        debugger_say(d, channel, "it was edited by hand since the last write:");
}

static void say_change(debugger *d, const subject *what, const past_change *change) {
    char reason[128];
    if (what->is_pixel)
        snprintf(reason, sizeof reason, "%s was turned %s", what->name, change->new ? "on" : "off");
    else
        snprintf(reason, sizeof reason, "%s last changed from %02X to %02X", what->name,
                 change->old, change->new);
    say_where_at(d, change->written - 1, reason);
}

/* The last write may only have put the value back. */
static bool show_last_write(command_call *call, const subject *what) {
    debugger *d = call->d;
    const past_result write = changes_find_write(d->timeline, &d->host, what->bits.address);
    if (write.interrupted)
        return vip_fail(call->error, SEARCH_INTERRUPTED);
    if (!write.found) {
        debugger_say(d, DEBUG_OUTPUT, "no instruction has written %04X, " AS_FAR_AS_KNOWN,
                     what->bits.address);
        return true;
    }
    past_change change;
    if (!find_change(call, what, &change))
        return false;
    char reason[64];
    snprintf(reason, sizeof reason, "%02X was written to %04X", write.cycle.data,
             write.cycle.address);
    point_out_edit(d, DEBUG_OUTPUT, what, write.cycle.data);
    say_where_at(d, write.clock - 1, reason);
    if (change.found && change.written != write.clock)
        say_change(d, what, &change);
    else if (!change.found)
        debugger_say(d, DEBUG_OUTPUT, NO_CHANGE, what->name);
    return true;
}

bool blame_show(command_call *call) {
    subject what;
    past_change change;
    if (!read_subject(call, &what))
        return false;
    if (!what.is_pixel)
        return show_last_write(call, &what);
    if (!find_change(call, &what, &change))
        return false;
    if (change.found) {
        point_out_edit(call->d, DEBUG_OUTPUT, &what, change.new);
        say_change(call->d, &what, &change);
    } else {
        debugger_say(call->d, DEBUG_OUTPUT, NO_CHANGE, what.name);
    }
    return true;
}

bool blame_visit(command_call *call) {
    subject what;
    past_change change;
    if (!read_subject(call, &what) || !find_change(call, &what, &change))
        return false;
    if (!change.found)
        return vip_fail(call->error, NO_CHANGE, what.name);
    char reason[128];
    if (what.is_pixel)
        snprintf(reason, sizeof reason, "this turns %s %s", what.name, change.new ? "on" : "off");
    else
        snprintf(reason, sizeof reason, "this changes %s from %02X to %02X", what.name, change.old,
                 change.new);
    point_out_edit(call->d, DEBUG_STATUS, &what, change.new);
    timeline_seek(call->d->timeline, change.start);
    debugger_stop(call->d, reason);
    return true;
}
