#include "frontend/ui/bench/selection.h"

static const double SHORTEST_SPAN = 0.002, BYTE_SPAN = 0.045, ZOOM_STEP = 3;

static const tape_recording *program_of(const bench_view *view) {
    const tape_contents *side = &view->bench->side;
    return view->index < side->recordings.count ? &side->recordings.items[view->index] : NULL;
}

static double side_length(const bench_view *view) {
    return MAX_OF(
        view->bench->heard[program_of(view) ? program_of(view)->capture : 0].contents.seconds, 1);
}

static time_span span_of(const bench_view *view) {
    return view->span.length > 0 ? view->span : (time_span){0, side_length(view)};
}

bench_scene selection_scene(bench_view *view) {
    view->index = MIN_OF(view->index, MAX_OF(view->bench->side.recordings.count, 1) - 1);
    const tape_recording *program = program_of(view);
    view->address = program ? MIN_OF(view->address, program->size - 1) : 0;
    const time_span span = span_of(view);
    const bool is_close = program && span.length <= BENCH_DETAIL_SECONDS;
    return (bench_scene){
        view->bench,
        program,
        view->index,
        view->address,
        span,
        is_close ? bench_detail(view->bench, program, span.from, span.from + span.length) : NULL,
        view->first_digit};
}

static void look(bench_view *view, time_span span) {
    const double whole = side_length(view);
    const double length = CLAMP(span.length, SHORTEST_SPAN, whole);
    view->span =
        (time_span){CLAMP(span.from + (span.length - length) / 2, 0, whole - length), length};
}

static double selected_seconds(const bench_view *view) {
    const tape_recording *program = program_of(view);
    return program ? (program->bytes[view->address].seconds + byte_end(program, view->address)) / 2
                   : 0;
}

static bool selection_is_in_sight(const bench_view *view) {
    const time_span span = span_of(view);
    return selected_seconds(view) >= span.from && selected_seconds(view) <= span.from + span.length;
}

static void look_at_selection(bench_view *view, double length) {
    look(view, (time_span){selected_seconds(view) - length / 2, length});
}

static void look_at_program(bench_view *view) {
    const tape_recording *program = program_of(view);
    const double length = program->end_seconds - program->start_seconds;
    look(view, (time_span){program->start_seconds - length / 20, 1.1 * length});
}

static void zoom(bench_view *view, double factor) {
    const time_span span = span_of(view);
    if (program_of(view) && selection_is_in_sight(view))
        look_at_selection(view, span.length * factor);
    else
        look(view, (time_span){span.from + span.length * (1 - factor) / 2, span.length * factor});
}

static void pick(bench_view *view, size_t index, uint32_t address) {
    view->index = MIN_OF(index, view->bench->side.recordings.count - 1);
    view->address = MIN_OF(address, program_of(view)->size - 1);
    view->first_digit = -1;
    if (!selection_is_in_sight(view))
        look_at_selection(view, span_of(view).length);
}

/* An edit that the tape contradicts wants a look too. */
static bool starts_damage(const tape_recording *program, uint32_t address) {
    if (program->bytes[address].state == TAPE_BYTE_OVERRULED)
        return true;
    return tape_byte_is_damaged(&program->bytes[address]) &&
           (address == 0 || !tape_byte_is_damaged(&program->bytes[address - 1]));
}

/* It goes round the whole side. */
static void go_to_damage(bench_view *view, bool backwards) {
    const tape_contents *side = &view->bench->side;
    const size_t count = side->recordings.count;
    size_t index = view->index;
    int64_t address = view->address;
    for (size_t laps = 0; laps <= count;) {
        address += backwards ? -1 : 1;
        if (address < 0 || address >= side->recordings.items[index].size) {
            index = (index + (backwards ? count - 1 : 1)) % count;
            address = backwards ? (int64_t)side->recordings.items[index].size : -1;
            laps++;
        } else if (starts_damage(&side->recordings.items[index], (uint32_t)address)) {
            pick(view, index, (uint32_t)address);
            look_at_selection(view, BYTE_SPAN);
            return;
        }
    }
    tell(&view->bench->host->messages, REPORT_NOTE, "no byte is damaged");
}

static void type_digit(bench_view *view, uint8_t digit) {
    const int32_t first = view->first_digit;
    view->first_digit = first < 0 ? digit : -1;
    if (first >= 0)
        bench_set_byte(view->bench, view->index, view->address, (uint8_t)(first << 4 | digit),
                       TAPE_BYTE_EDITED);
}

static void retrace(bench_view *view, bool (*step)(tape_bench *, size_t *, uint32_t *),
                    const char *verb) {
    size_t index = view->index;
    uint32_t address = 0;
    if (step(view->bench, &index, &address))
        pick(view, index, address);
    else
        tell(&view->bench->host->messages, REPORT_NOTE, "there is nothing to %s", verb);
}

static void obey_with_program(bench_view *view, const bench_request *asked) {
    const tape_byte_state state = program_of(view)->bytes[view->address].state;
    switch (asked->wish) {
    case BENCH_PICK_PROGRAM:
        pick(view, asked->index, 0);
        look_at_program(view);
        break;
    case BENCH_PICK_BYTE: pick(view, asked->index, asked->address); break;
    case BENCH_SEE_PROGRAM: look_at_program(view); break;
    case BENCH_SEE_BYTE: look_at_selection(view, BYTE_SPAN); break;
    case BENCH_NEXT_DAMAGE:
    case BENCH_PREVIOUS_DAMAGE: go_to_damage(view, asked->wish == BENCH_PREVIOUS_DAMAGE); break;
    case BENCH_DIGIT: type_digit(view, asked->value); break;
    case BENCH_GUESS:
        bench_set_byte(view->bench, view->index, view->address, asked->value, TAPE_BYTE_GUESSED);
        break;
    case BENCH_REVERT:
        if (tape_state_is_altered(state))
            bench_set_byte(view->bench, view->index, view->address, 0, TAPE_BYTE_GOOD);
        break;
    case BENCH_UNDO: retrace(view, bench_undo, "undo"); break;
    case BENCH_REDO: retrace(view, bench_redo, "redo"); break;
    default: break;
    }
}

void selection_obey(bench_view *view, const bench_request *asked) {
    switch (asked->wish) {
    case BENCH_LOOK: look(view, asked->span); break;
    case BENCH_ZOOM_IN: zoom(view, 1 / ZOOM_STEP); break;
    case BENCH_ZOOM_OUT: zoom(view, ZOOM_STEP); break;
    case BENCH_SEE_SIDE: view->span = (time_span){0}; break;
    case BENCH_CANCEL: bench_cancel(view->bench); break;
    default:
        if (program_of(view))
            obey_with_program(view, asked);
    }
}
