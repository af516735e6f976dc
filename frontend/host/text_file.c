#include "frontend/host/text_file.h"

#include <iconv.h>
#include <stdlib.h>

#include "frontend/host/report.h"
#include "vip/base/text.h"

/* NULL if the system lacks the code page, or the guess does not hold. */
static char *decode_code_page(const char *code_page, uint8_t *bytes, size_t size) {
    iconv_t converter = iconv_open("UTF-8", code_page);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t room = 3 * size; /* UTF-8 takes at most three bytes for one */
    char *converted = allocate(room, 1);
    char *in = (char *)bytes;
    char *out = converted;
    const bool ok = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
    iconv_close(converter);
    char *text = ok ? text_decode((uint8_t *)converted, (size_t)(out - converted)) : NULL;
    free(converted);
    return text;
}

char *input_text(const input_file *input) {
    const byte_list *bytes = &input->bytes;
    const text_survey survey = survey_text(bytes->items, bytes->count);
    char *text = survey.verdict != TEXT_NO && survey.encoding > ENCODING_WESTERN
                     ? decode_code_page(code_page_name(survey.encoding),
                                        bytes->items + survey.start, survey.end - survey.start)
                     : NULL;
    return text ? text : text_decode(bytes->items, bytes->count);
}

char *read_text_file(const char *path, vip_error *error) {
    input_file input;
    if (!input_open_whole(&input, path, error))
        return NULL;
    char *text = input_text(&input);
    const char *code_page =
        code_page_name(survey_text(input.bytes.items, input.bytes.count).encoding);
    if (text && code_page)
        report(REPORT_WARNING,
               "%s is not Unicode, and is read as %s; if its letters come out wrong, save it as "
               "UTF-8",
               input.name, code_page);
    input_close(&input);
    if (!text)
        vip_error_set(error, "%s: it is not a text file", input.name);
    return text;
}
