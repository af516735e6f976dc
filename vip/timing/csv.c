#include "vip/timing/csv.h"

#include <string.h>

#include "vip/base/text.h"

static void read_field(csv_reader *reader, char field[CSV_FIELD_SIZE]) {
    char text[CSV_FIELD_SIZE];
    size_t length = 0;
    const char *at = reader->at + strspn(reader->at, " ");
    at += at[0] == '=' && at[1] == '"'; /* ="00E0" keeps a spreadsheet from reading a number */
    bool quoted = *at == '"';
    for (at += quoted; *at && (quoted || (*at != reader->separator && *at != '\n')); at++) {
        reader->next_line += *at == '\n';
        if (quoted && *at == '"' && at[1] != '"') {
            quoted = false;
            continue;
        }
        at += quoted && *at == '"';
        if (length + 1 < sizeof text)
            text[length++] = (char)(*at == '\n' ? ' ' : *at);
    }
    text[length] = '\0';
    reader->unclosed |= quoted;
    reader->at = at;
    const char *trimmed = text_trim(text);
    snprintf(field, CSV_FIELD_SIZE, "%s", trimmed + (*trimmed == '\''));
}

bool csv_next(csv_reader *reader) {
    if (!*reader->at)
        return false;
    reader->line = ++reader->next_line;
    reader->count = 0;
    for (bool more = true; more; reader->at += *reader->at != '\0') {
        char surplus[CSV_FIELD_SIZE];
        read_field(reader,
                   reader->count < CSV_MAX_FIELDS ? reader->fields[reader->count++] : surplus);
        more = *reader->at == reader->separator;
    }
    return true;
}

void csv_write_text(FILE *file, const char *text) {
    const bool quoted = strpbrk(text, ",;\"\t") != NULL;
    fprintf(file, "%s%s", quoted ? "\"" : "", *text && strchr("=+-@\t\r", *text) ? "'" : "");
    for (; *text; text++)
        fprintf(file, *text == '"' ? "\"%c" : "%c", *text);
    fputs(quoted ? "\"" : "", file);
}
