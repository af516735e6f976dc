#include "vip/tape/scan/route.h"

/* How many detours there are up to the last that covers the whole stretch. */
static size_t last_covering(const tape_route *route, int64_t from, int64_t to) {
    size_t count = route->detours.count;
    while (count > 0 &&
           (route->detours.items[count - 1].from > from || route->detours.items[count - 1].to < to))
        count--;
    return count;
}

void route_copy(const tape_route *route, int64_t from, size_t count, float *samples) {
    const int64_t to = from + (int64_t)count;
    const size_t covering = last_covering(route, from, to);
    if (covering == 0)
        intake_copy(route->intake, route->home, from, count, samples);
    for (size_t i = covering - (covering > 0); i < route->detours.count; i++) {
        const route_detour *detour = &route->detours.items[i];
        const int64_t first = MAX_OF(from, detour->from);
        const int64_t end = MIN_OF(to, detour->to);
        if (first < end)
            intake_copy(route->intake, detour->channel, first, (size_t)(end - first),
                        samples + (first - from));
        for (int64_t at = first; at < end; at++)
            samples[at - from] *= detour->gain;
    }
}

uint32_t route_channel_at(const tape_route *route, int64_t position) {
    const size_t covering = last_covering(route, position, position + 1);
    return covering ? route->detours.items[covering - 1].channel : route->home;
}
