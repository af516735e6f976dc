#include "frontend/ui/debug/request.h"

#include <stdarg.h>
#include <stdlib.h>

debug_request commanding(const char *format, ...) {
    debug_request request = {0};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(request.command, sizeof request.command, format, arguments);
    va_end(arguments);
    return request;
}

debug_request suggesting(const char *format, ...) {
    debug_request request = {0};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(request.suggestion, sizeof request.suggestion, format, arguments);
    va_end(arguments);
    return request;
}

debug_request copying(const char *text) {
    debug_request request = {.wish = WISH_COPY};
    text_append(request.text, sizeof request.text, "%s", text);
    return request;
}

void context_offer(context_menu *menu, const ui_state *ui, const char *label, const char *key_name,
                   debug_request request) {
    menu->requests.count = menu->popup.items.count;
    LIST_ADD(menu->requests, request);
    popup_add(&menu->popup, ui->mouse, label, key_name);
}

debug_request context_choice(const context_menu *menu, int32_t item) {
    return item == POPUP_NOTHING ? (debug_request){0} : menu->requests.items[item];
}

void context_free(context_menu *menu) {
    popup_close(&menu->popup);
    free(menu->requests.items);
}
