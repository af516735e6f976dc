#include "frontend/host/json.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "vip/base/text.h"

/* Plain values in an array share a line. */
static void start_member(json_writer *json, const char *name, bool container) {
    if (json->needs_comma)
        fputc(',', json->file);
    json->multiline = json->depth > 0 && (name || container);
    if (json->multiline)
        fprintf(json->file, "\n%*s", 2 * (int)json->depth, "");
    else if (json->needs_comma)
        fputc(' ', json->file);
    if (name)
        fprintf(json->file, "\"%s\": ", name);
    json->needs_comma = true;
}

void json_open(json_writer *json, const char *name, char bracket) {
    start_member(json, name, true);
    fputc(bracket, json->file);
    json->depth++;
    json->needs_comma = json->multiline = false;
}

void json_close(json_writer *json, char bracket) {
    json->depth--;
    if (json->multiline)
        fprintf(json->file, "\n%*s", 2 * (int)json->depth, "");
    fprintf(json->file, "%c%s", bracket, json->depth ? "" : "\n");
    json->needs_comma = json->multiline = true;
}

void json_integer(json_writer *json, const char *name, int64_t value) {
    start_member(json, name, false);
    fprintf(json->file, "%" PRId64, value);
}

void json_real(json_writer *json, const char *name, double value, int decimals) {
    start_member(json, name, false);
    fprintf(json->file, "%.*f", decimals, isfinite(value) ? value : 0);
}

void json_boolean(json_writer *json, const char *name, bool value) {
    start_member(json, name, false);
    fputs(value ? "true" : "false", json->file);
}

void json_string(json_writer *json, const char *name, const char *value) {
    start_member(json, name, false);
    if (!value) {
        fputs("null", json->file);
        return;
    }
    fputc('"', json->file);
    for (size_t left = strlen(value); left > 0;) {
        uint32_t c = 0;
        size_t length = utf8_decode((const uint8_t *)value, left, &c);
        if (length == 0) {
            c = 0xFFFD;
            length = 1;
        }
        if (c == '"' || c == '\\')
            fprintf(json->file, "\\%c", *value);
        else if (c < ' ' || (c >= 0x7F && c <= 0xFFFF))
            fprintf(json->file, "\\u%04x", c);
        else
            fwrite(value, 1, length, json->file);
        value += length;
        left -= length;
    }
    fputc('"', json->file);
}
