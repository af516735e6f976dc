/* The program's own text, with the running line, breakpoints, addresses and cycles. */
#include <ctype.h>
#include <string.h>

#include "frontend/ui/debug/offers.h"
#include "frontend/ui/debug/source/line_facts.h"
#include "frontend/ui/debug/source/line_text.h"
#include "frontend/ui/debug/source/meaning.h"

enum {
    MOST_ROWS = 300,
    WHEEL_ROWS = 3,
    SIDEWAYS_COLUMNS = 8,
    MARGIN_ROWS = 3,
    ADDRESS_COLUMNS = 6
};

typedef struct {
    source_place cursor;
    scroll_bar bar;
    int32_t rows, skipped_columns;
    bool must_show, in_failed_build;
    uint64_t stamp; /* of the scene that the cursor last followed */
} source_state;

/* The file that is in sight. */
typedef struct {
    source_state *state;
    const debug_scene *scene;
    const assembly *failed; /* if it is a file of the build that failed */
    const source_map *map;
    int32_t line_count;
    bool is_octo;
} page;

void source_show(void *state, const debug_scene *scene, source_place place, bool in_failed_build) {
    source_state *source = state;
    source->cursor = place;
    source->in_failed_build = in_failed_build;
    source->must_show = true;
    source->stamp = scene->stamp;
}

static void follow_machine(source_state *state, const debug_scene *scene) {
    const source_map *map = &scene->engine->names.source;
    const source_span *span = scene->position.span;
    if (!span && (state->cursor.line == 0 || scene_is_at_reset(scene)))
        span = source_span_at(map, scene_has_chip8(scene) ? scene->place.view.program : 0);
    source_show(state, scene, span ? source_standing_for(map, span) : state->cursor, false);
}

static page page_of(source_state *state, const debug_scene *scene) {
    if (state->stamp != scene->stamp && !debugger_is_running(scene->engine))
        follow_machine(state, scene);
    const assembly *failed =
        state->in_failed_build || !scene_has_source(scene) ? scene->failed_build : NULL;
    const source_map *map = failed ? &failed->source : &scene->engine->names.source;
    source_place *cursor = &state->cursor;
    cursor->file = cursor->file > map->file_count ? 1 : MAX_OF(cursor->file, 1);
    const uint32_t count = map->file_count ? map->files[cursor->file - 1].line_count : 0;
    cursor->line = MAX_OF(MIN_OF(cursor->line, count), 1);
    return (page){state, scene, failed, map, (int32_t)count, syntax_is_octo(map, cursor->file)};
}

static bool has_text(const char *line, const char *text) {
    for (; *line; line++)
        for (size_t i = 0; tolower((unsigned char)line[i]) == tolower((unsigned char)text[i]); i++)
            if (!text[i + 1])
                return true;
    return false;
}

bool source_find(void *state, const debug_scene *scene, const char *text) {
    const page p = page_of(state, scene);
    source_place at = p.state->cursor;
    for (uint32_t files = 0; *text && p.map->file_count && files <= p.map->file_count;) {
        if (at.line++ >= p.map->files[at.file - 1].line_count) {
            at = (source_place){.file = at.file % p.map->file_count + 1};
            files++;
        } else if (has_text(source_line(p.map, at.file, at.line), text)) {
            source_show(state, scene, at, p.failed);
            return true;
        }
    }
    return false;
}

/* As `break` takes it. */
static file_path name_of_line(const page *p, uint32_t line) {
    char name[DEBUG_MAX_LINE];
    source_name_line(p->map, (source_place){p->state->cursor.file, .line = line}, name,
                     sizeof name);
    return path_format("%s", name);
}

static const debug_stop *stop_on(const page *p, uint32_t line) {
    return p->failed ? NULL
                     : stops_on_line(&p->scene->engine->stops, p->map, p->state->cursor.file, line);
}

static debug_request toggle_breakpoint(const page *p) {
    const uint32_t line = p->state->cursor.line;
    return p->failed ? (debug_request){0}
                     : toggling_stop("", name_of_line(p, line).text, stop_on(p, line));
}

static debug_request take(void *state, const debug_scene *scene, const ui_event *event) {
    const page p = page_of(state, scene);
    source_state *source = state;
    int32_t line = (int32_t)source->cursor.line;
    switch (event->key.code) {
    case KEY_F(9): return event->key.repeated ? (debug_request){0} : toggle_breakpoint(&p);
    case KEY_ENTER:
        return p.failed ? (debug_request){0}
                        : commanding("until %s", name_of_line(&p, (uint32_t)line).text);
    case KEY_HOME: follow_machine(source, scene); return (debug_request){0};
    case KEY_END: line = p.line_count; break;
    case KEY_UP: line--; break;
    case KEY_DOWN: line++; break;
    case KEY_PAGE_UP: line -= source->rows; break;
    case KEY_PAGE_DOWN: line += source->rows; break;
    case KEY_LEFT:
        source->skipped_columns = MAX_OF(source->skipped_columns - SIDEWAYS_COLUMNS, 0);
        break;
    case KEY_RIGHT:
        source->skipped_columns = MIN_OF(source->skipped_columns + SIDEWAYS_COLUMNS, ASM_MAX_LINE);
        break;
    default: return (debug_request){0};
    }
    source->cursor.line = (uint32_t)MAX_OF(line, 1);
    source->must_show = true;
    return (debug_request){0};
}

static void offer_line(const page *p, const panel_frame *frame, const line_facts *facts,
                       const token_meaning *meaning) {
    const source_place cursor = p->state->cursor;
    if (!p->failed)
        offer_stopping(frame, "", name_of_line(p, cursor.line).text, stop_on(p, cursor.line));
    if (meaning->expression[0])
        offer_watching(frame, meaning->expression);
    if (meaning->byte[0])
        offer_byte(frame, meaning->byte);
    if (meaning->is_address) {
        offer(frame, "Time its calls", NULL, commanding("stopwatch $%X", meaning->address));
        offer(frame, "Show the code there", NULL,
              (debug_request){WISH_CODE, meaning->address,
                              .is_chip8 = facts->span && facts->span->language != LANGUAGE_1802});
        offer(frame, "Show the memory there", NULL,
              (debug_request){WISH_MEMORY, .address = meaning->address});
    }
    offer(frame, "Copy the line", NULL, copying(source_line(p->map, cursor.file, cursor.line)));
    offer(frame, "Show disassembly", "Ctrl+D", (debug_request){.wish = WISH_OTHER_CODE});
}

static void mark_errors(const page *p, const ui_state *ui, ui_rect row, uint32_t line,
                        debug_request *asked) {
    const char *text = source_line(p->map, p->state->cursor.file, line);
    bool is_tinted = false;
    for (uint32_t i = 0; i < MIN_OF(p->failed->error_count, ASM_MAX_ERRORS); i++) {
        const asm_message *error = &p->failed->errors[i];
        if (error->place.file != p->state->cursor.file || error->place.line != line)
            continue;
        const int32_t skipped = p->state->skipped_columns * ui->font.width;
        ui_rect part = row;
        part = cut_left(&part,
                        ui_text_width(ui, line_expand(text, error->column + error->length).text) -
                            skipped);
        cut_left(&part, ui_text_width(ui, line_expand(text, error->column).text) - skipped);
        if (!is_tinted)
            ui_tint(ui, row, COLOUR_RED, 50);
        is_tinted = true;
        ui_fill(ui, cut_bottom(&part, MAX_OF(ui->font.width / 4, 1)), COLOUR_RED);
        if (ui_hovers(ui, row))
            PRINT_TO(asked->hint, "%.190s", error->text + error->after_place);
    }
}

static void draw_ground(const page *p, const ui_state *ui, ui_rect row, uint32_t line) {
    const source_span *running =
        p->failed || debugger_is_running(p->scene->engine) ? NULL : p->scene->position.span;
    const uint32_t file = p->state->cursor.file;
    if (running && p->scene->line.file == file && p->scene->line.line == line)
        ui_fill(ui, row, COLOUR_SELECTED);
    else if (running && source_is_within(p->map, running->place, file, line))
        ui_tint(ui, row, COLOUR_SELECTED, 130);
    else if (line == p->state->cursor.line)
        ui_fill(ui, row, COLOUR_RAISED);
}

static void draw_row(const page *p, const panel_frame *frame, ui_rect row, uint32_t line,
                     const line_facts *facts, debug_request *asked) {
    ui_state *ui = frame->ui;
    const int digits = snprintf(NULL, 0, "%d", p->line_count);
    if ((ui->clicked || ui->right_clicked) && ui_hovers(ui, row))
        p->state->cursor.line = line;
    draw_ground(p, ui, row, line);
    const bool opens_menu = ui_take_right_click(ui, row);
    const ui_rect gutter = cut_left(&row, (2 + digits + ADDRESS_COLUMNS) * ui->font.width);
    const ui_rect rest =
        ui_text(ui, gutter, facts->has_code ? COLOUR_DIM : COLOUR_FAINT, "  %*u ", digits, line);
    if (facts->span)
        ui_text(ui, rest,
                facts->differs                  ? COLOUR_AMBER
                : line == p->state->cursor.line ? COLOUR_DIM
                                                : COLOUR_FAINT,
                "%04X", facts->span->address);
    if (facts->has_code || stop_on(p, line))
        draw_stop_mark(ui, gutter, stop_on(p, line));
    if (ui_take_click(ui, gutter))
        *asked = toggle_breakpoint(p);
    if (facts->differs && ui_hovers(ui, row))
        PRINT_TO(asked->hint,
                 "Memory no longer holds what this line made; %.12s shows what it does hold",
                 WITH_HOST_KEYS(ui, "Ctrl+D"));
    if (facts->has_code)
        cost_draw(&facts->cost, ui, &row, asked);
    if (p->failed)
        mark_errors(p, ui, row, line, asked);
    const expanded_line text =
        line_expand(source_line(p->map, p->state->cursor.file, line), SIZE_MAX);
    const tokenizer t = {text.text, p->is_octo,
                         .symbols =
                             p->failed ? &p->failed->symbols : &p->scene->engine->names.program};
    const source_token pointed = line_draw(ui, row, t, p->state->skipped_columns, facts->differs);
    const token_meaning meaning = pointed.kind == TOKEN_END || p->failed
                                      ? (token_meaning){0}
                                      : meaning_of(p->scene, &t, pointed, facts->span);
    if (!asked->hint[0] && ui_hovers(ui, row) && ui_text_width(ui, text.text) > row.w)
        PRINT_TO(asked->hint, "%.190s", skip_blanks(text.text));
    if (meaning.text[0])
        PRINT_TO(asked->tip, "%s", meaning.text);
    if (opens_menu)
        offer_line(p, frame, facts, &meaning);
}

static void offer_files(const page *p, const panel_frame *frame) {
    for (uint32_t file = 1; file <= p->map->file_count; file++)
        if (p->map->files[file - 1].line_count > 0)
            offer(frame, path_name(source_path(p->map, file)), NULL,
                  (debug_request){p->failed ? WISH_ERROR : WISH_LINE, .place = {file, .line = 1}});
}

static void draw_heading(const page *p, const panel_frame *frame, debug_request *asked) {
    ui_state *ui = frame->ui;
    const debug_scene *scene = p->scene;
    const bool has_others = p->map->file_count > 1;
    const source_place caller = source_caller(&scene->engine->names.source, scene->line);
    ui_rect name = frame->heading;
    const ui_rect rest =
        ui_text(ui, name, COLOUR_TEXT, "%s%s  ",
                path_name(source_path(p->map, p->state->cursor.file)), has_others ? " \u25BE" : "");
    name.w -= rest.w;
    if (ui_hovers(ui, name))
        PRINT_TO(asked->hint, "%.150s%s", source_path(p->map, p->state->cursor.file),
                 has_others ? "; click for the other files" : "");
    if (has_others && ui_take_click(ui, name))
        offer_files(p, frame);
    if (p->failed)
        ui_text(ui, rest, COLOUR_RED, "does not build");
    else if (scene->failed_build)
        ui_text(ui, rest, COLOUR_AMBER, "as it last built");
    else if (scene_is_at_reset(scene))
        ui_text(ui, rest, COLOUR_DIM, "at reset; F10 goes to the first line");
    else if (caller.line && !debugger_is_running(scene->engine))
        ui_text(ui, rest, COLOUR_DIM, "expanded at %s:%u",
                path_name(source_path(p->map, caller.file)), caller.line);
}

/* A line that is just out of sight is scrolled to, and a far one is put near the top. */
static void bring_cursor_into_sight(source_state *state) {
    const int32_t line = (int32_t)state->cursor.line - 1;
    const int32_t margin = MIN_OF(MARGIN_ROWS, state->rows / 4);
    int32_t *first = &state->bar.first;
    if (line < *first - 1 || line > *first + state->rows)
        *first = line - state->rows / 3;
    *first = CLAMP(*first, line + margin + 1 - state->rows, line - margin);
    state->must_show = false;
}

static debug_request draw(const panel_frame *frame) {
    ui_state *ui = frame->ui;
    source_state *state = frame->state;
    const page p = page_of(state, frame->scene);
    debug_request asked = {0};
    ui_rect area = frame->area;
    draw_heading(&p, frame, &asked);
    state->rows = MIN_OF(area.h / ui->font.height, MOST_ROWS);
    if (state->must_show)
        bring_cursor_into_sight(state);
    state->bar.first += WHEEL_ROWS * ui_take_wheel(ui, area);
    scroll_bar_draw(&state->bar, ui, cut_right(&area, ui->font.width), state->rows, p.line_count);
    const uint32_t first = (uint32_t)state->bar.first + 1;
    const uint32_t count = (uint32_t)MIN_OF(state->rows, p.line_count);
    line_facts facts[MOST_ROWS] = {{0}};
    if (!p.failed)
        line_facts_gather(facts, count, frame->scene,
                          (source_place){state->cursor.file, .line = first});
    for (uint32_t i = 0; i < count; i++)
        draw_row(&p, frame, cut_top(&area, ui->font.height), first + i, &facts[i], &asked);
    return asked;
}

static bool applies(const debug_scene *scene) {
    return scene_has_source(scene) || scene->failed_build;
}

const debug_panel source_panel = {"Source", {48, 10},          draw, sizeof(source_state),
                                  take,     .applies = applies};
