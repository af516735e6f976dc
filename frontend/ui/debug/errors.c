/* The errors of the last build. A click goes to the line. */
#include "frontend/ui/debug/panel.h"
#include "frontend/ui/panels/build_errors.h"

static debug_request going_to(const asm_message *error) {
    return (debug_request){WISH_ERROR, .place = error->place};
}

static debug_request draw(const panel_frame *frame) {
    const assembly *build = frame->scene->failed_build;
    list_state *list = frame->state;
    build_errors_heading(frame->ui, frame->heading, build);
    const asm_message *clicked = build_errors_draw(list, frame->ui, frame->area, build);
    const asm_message *selected = &build->errors[list->selected];
    debug_request asked = clicked ? going_to(clicked) : (debug_request){0};
    if (ui_hovers(frame->ui, frame->area))
        PRINT_TO(asked.hint, "%.190s", selected->text + selected->after_place);
    if (ui_take_right_click(frame->ui, frame->area))
        offer(frame, "Copy", NULL, copying(selected->text));
    return asked;
}

static debug_request take(void *state, const debug_scene *scene, const ui_event *event) {
    list_state *list = state;
    const int32_t count = (int32_t)MIN_OF(scene->failed_build->error_count, ASM_MAX_ERRORS);
    list_key(list, event->key.code, count);
    return event->key.code == KEY_ENTER
               ? going_to(&scene->failed_build->errors[MIN_OF(list->selected, count - 1)])
               : (debug_request){0};
}

static bool applies(const debug_scene *scene) {
    return scene->failed_build != NULL;
}

const debug_panel errors_panel = {"Errors",           {40, 5}, draw,
                                  sizeof(list_state), take,    .applies = applies};
