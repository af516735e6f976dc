#include "vip/tape/scan/detour.h"

#include <math.h>
#include <stdlib.h>

#include "vip/tape/scan/framer.h"

enum {
    CHUNKS = 3,
    WINDOW = CHUNKS * SLICER_CHUNK,
    EDGE = 512, /* samples; a detour that ends this near the window's end goes on */
    MOST_DETOURS = 8,
    NEARBY_BITS = 100,
    SEAM_REACH = 32, /* short bits; a seam may be this far from where the bytes suggest */
    LEVEL_SPAN = 1024
};

static const int64_t FOR_GOOD = INT32_MAX;
static const float SWITCH_COST = 0.1F; /* a sample; keeps to one channel while both are good */
static const float MOST_GAIN = 100, LENGTH_TOLERANCE = 0.12F;

/* What the slicer makes of each sample of a window. */
typedef struct {
    float merit[WINDOW], level[WINDOW];
    bool in_byte[WINDOW], one[WINDOW];
    size_t bytes;
    size_t leader_end; /* where bytes follow a leader, or 0 */
    double total;      /* of the merits */
} reading;

typedef struct {
    tape_slicer slicer;
    float usual_fit;
    bool at_start;
    reading present, other, inverse;
} search;

/* Music can fit the shape of a bit, but seldom its length too. */
static bool has_length(const tape_bit *bit, float expected) {
    return fabsf((float)bit->length - expected) <= LENGTH_TOLERANCE * expected + 1;
}

static void read_window(tape_slicer slicer, size_t chunks, float usual_fit, reading *r) {
    const int64_t origin = slicer.position;
    bit_list bits = {0};
    const float lengths[2] = {slicer.zero_length, slicer.one_length};
    for (size_t i = 0; i < chunks; i++) {
        slicer.zero_length = lengths[false]; /* what is not data must not set the speed */
        slicer.one_length = lengths[true];
        slicer_next(&slicer, &bits);
    }
    for (tape_bit *bit = bits.items; bit < bits.items + bits.count; bit++)
        bit->fit /= has_length(bit, lengths[bit->one]) ? 1 : 2;
    bool *sure = allocate(bits.count + 1, sizeof *sure);
    *r = (reading){.bytes = framer_mark_sure_bits(&bits, usual_fit, sure)};
    for (size_t i = 0; i < bits.count; i++) {
        const tape_bit *bit = &bits.items[i];
        const float merit = (float)sure[i] + bit->fit;
        if (sure[i] && framer_leader_before(&bits, i))
            r->leader_end = (size_t)(bit->start - origin);
        r->total += (double)merit * bit->length;
        for (int64_t at = bit->start - origin, end = at + bit->length; at < end; at++) {
            r->merit[at] = merit;
            r->level[at] = bit->level;
            r->in_byte[at] = sure[i];
            r->one[at] = bit->one;
        }
    }
    free(sure);
    free(bits.items);
}

/* The same slicer, set to hear all of one channel through `route`. */
static tape_slicer tuned_to(tape_slicer slicer, tape_route *route, route_detour *whole) {
    *route = (tape_route){.intake = slicer.route->intake, .detours = {whole, 1, 1}};
    slicer.route = route;
    slicer.locked = false;
    return slicer;
}

/* The ways to hear the audio are each channel, upright and inverted. */
static route_detour way(uint32_t number) {
    return (route_detour){-FOR_GOOD, FOR_GOOD, number / 2, number % 2 ? -1 : 1};
}

static bool is_worth_trying(const tape_slicer *slicer, uint32_t channel) {
    for (int64_t at = 0; at < WINDOW && !slicer->route->rivals[channel]; at += EDGE)
        if (route_channel_at(slicer->route, slicer->position + at) != channel)
            return !intake_is_silent(slicer->route->intake, channel, slicer->position, WINDOW);
    return false;
}

/* Then the channel has nothing to add, `offset` samples on. */
static bool is_twin(const tape_slicer *slicer, uint32_t channel, int64_t offset) {
    const int64_t at = slicer->position + offset;
    return intake_are_twins(slicer->route->intake, route_channel_at(slicer->route, at), channel,
                            at);
}

bool detour_is_in_sight(const tape_slicer *slicer) {
    for (uint32_t i = 0; i < 2 * slicer->route->intake->audio->channels; i++) {
        route_detour whole = way(i);
        tape_route route;
        if (is_worth_trying(slicer, whole.channel) &&
            !is_twin(slicer, whole.channel, SLICER_CHUNK / 2) &&
            framer_bytes_ahead(tuned_to(*slicer, &route, &whole)) > 0)
            return true;
    }
    return false;
}

/* While `a` holds bytes, `b` holds different ones, or is still in its leader. */
static bool are_rivals(const reading *a, const reading *b) {
    size_t shared = 0;
    size_t different = 0;
    for (size_t i = 0; i < WINDOW; i++) {
        const bool both = a->in_byte[i] && (b->in_byte[i] || i < b->leader_end);
        shared += both;
        different += both && a->one[i] != b->one[i];
    }
    return shared > LEVEL_SPAN && 5 * different > shared;
}

/* The stretch over which the other reading gains most, in samples of the window. */
static float best_stretch(const search *s, route_detour *stretch) {
    float best = 0;
    float sum = 0;
    for (int64_t i = 0, from = 0; i < WINDOW; i++) {
        sum += s->other.merit[i] - s->present.merit[i] - SWITCH_COST;
        if (sum <= 0) {
            sum = 0;
            from = i + 1;
        } else if (sum > best) {
            best = sum;
            stretch->from = from;
            stretch->to = i + 1;
        }
    }
    return best;
}

/* The mean level of the bytes near a sample, or 0 if there are none. */
static float level_near(const reading *r, int64_t at) {
    float sum = 0;
    float count = 0;
    for (int64_t i = MAX_OF(at - LEVEL_SPAN, 0); i < MIN_OF(at + LEVEL_SPAN, WINDOW); i++) {
        sum += r->in_byte[i] ? r->level[i] : 0;
        count += (float)r->in_byte[i];
    }
    return sum / fmaxf(count, 1);
}

/* The slicer cannot follow a great step in level within one bit. */
static float levelling_gain(const search *s, const route_detour *stretch) {
    const int64_t seam = level_near(&s->present, stretch->from) > 0 ? stretch->from : stretch->to;
    const float present = level_near(&s->present, seam);
    const float other = level_near(&s->other, seam);
    if (MIN_OF(present, other) <= 0 || MAX_OF(present, other) < 2 * MIN_OF(present, other))
        return 1;
    return CLAMP(present / other, 1 / MOST_GAIN, MOST_GAIN);
}

/* Reads all of a channel into `other`, in the polarity that suits it. */
static route_detour read_channel(search *s, uint32_t channel) {
    route_detour ways[2] = {way(2 * channel), way(2 * channel + 1)};
    tape_route route;
    read_window(tuned_to(s->slicer, &route, &ways[0]), CHUNKS, s->usual_fit, &s->other);
    read_window(tuned_to(s->slicer, &route, &ways[1]), CHUNKS, s->usual_fit, &s->inverse);
    if (s->inverse.total <= s->other.total)
        return ways[0];
    s->other = s->inverse;
    return ways[1];
}

static bool propose(search *s, route_detour *best) {
    tape_route *route = s->slicer.route;
    float most = SEAM_REACH * s->slicer.zero_length / 4;
    bool found = false;
    for (uint32_t channel = 0; channel < route->intake->audio->channels; channel++) {
        if (!is_worth_trying(&s->slicer, channel))
            continue;
        route_detour detour = read_channel(s, channel);
        route->rivals[channel] = are_rivals(&s->present, &s->other);
        const float gained = best_stretch(s, &detour);
        if (gained > most && !route->rivals[channel] &&
            !is_twin(&s->slicer, channel, (detour.from + detour.to) / 2)) {
            most = gained;
            detour.gain *= levelling_gain(s, &detour);
            *best = detour;
            found = true;
        }
    }
    return found;
}

/* A leader is worth as much as bytes, or another channel's program would take its place. */
static void value_leader(reading *r, size_t shortest) {
    size_t end = 0;
    while (end < WINDOW && !r->one[end] && (r->merit[end] > 0 || end < EDGE))
        end++;
    for (size_t i = 0; end >= shortest && i < end; i++) {
        r->merit[i] += 1;
        r->in_byte[i] = true;
    }
}

/* Moves one end of the route's last detour to where the bits across it read best. */
static void place_seam(search *s, int64_t *seam) {
    const int64_t guess = *seam;
    const int64_t step = (int64_t)fmaxf(s->slicer.zero_length / 2, 1);
    tape_slicer slicer = s->slicer;
    slicer.position = guess - SLICER_CHUNK / 2;
    slicer.locked = false;
    int64_t best = guess;
    double most = 0;
    for (int64_t steps = -2 * (int64_t)SEAM_REACH; steps <= 2 * (int64_t)SEAM_REACH; steps++) {
        *seam = guess + steps * step;
        read_window(slicer, 1, s->usual_fit, &s->other);
        if (s->other.total > most) {
            most = s->other.total;
            best = *seam;
        }
    }
    *seam = best;
}

static bool add_detour(search *s) {
    tape_route *route = s->slicer.route;
    route_detour found = {0};
    read_window(s->slicer, CHUNKS, s->usual_fit, &s->present);
    if (s->at_start)
        value_leader(&s->present, LEVEL_SPAN);
    if (!propose(s, &found))
        return false;
    found.from = s->at_start && found.from < EDGE ? -FOR_GOOD : s->slicer.position + found.from;
    found.to = found.to > WINDOW - EDGE ? FOR_GOOD : s->slicer.position + found.to;
    LIST_ADD(route->detours, found);
    route_detour *detour = &route->detours.items[route->detours.count - 1];
    if (detour->from > -FOR_GOOD)
        place_seam(s, &detour->from);
    if (detour->to < FOR_GOOD)
        place_seam(s, &detour->to);
    read_window(s->slicer, CHUNKS, s->usual_fit, &s->other);
    const bool helps = s->other.bytes > s->present.bytes;
    route->detours.count -= !helps;
    return helps;
}

bool detour_search(const tape_slicer *slicer, float usual_fit, bool at_start) {
    search *s = allocate(1, sizeof *s);
    s->slicer = *slicer;
    s->usual_fit = usual_fit;
    s->at_start = at_start;
    size_t added = 0;
    while (added < MOST_DETOURS && add_detour(s))
        added++;
    free(s);
    return added > 0;
}

static void doubt_seam(bit_list *bits, size_t seam, float usual_fit) {
    float total[2] = {0};
    float count[2] = {0};
    for (size_t i = seam - MIN_OF(seam, NEARBY_BITS); i < MIN_OF(seam + NEARBY_BITS, bits->count);
         i++) {
        total[bits->items[i].one] += (float)bits->items[i].length;
        count[bits->items[i].one]++;
    }
    for (size_t i = seam - MIN_OF(seam, TAPE_BYTE_BITS);
         i < MIN_OF(seam + TAPE_BYTE_BITS, bits->count); i++) {
        tape_bit *bit = &bits->items[i];
        if (!framer_is_clear(bit, usual_fit) || !has_length(bit, total[bit->one] / count[bit->one]))
            bit->fit = 0;
    }
}

void detour_doubt_seams(const tape_route *route, bit_list *bits, float usual_fit) {
    for (size_t i = 1; i < bits->count && route->detours.count > 0; i++)
        if (route_channel_at(route, bits->items[i].start) !=
            route_channel_at(route, bits->items[i - 1].start))
            doubt_seam(bits, i, usual_fit);
}
