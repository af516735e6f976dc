/* What the HTML reports share. */
#ifndef FRONTEND_REPORTS_HTML_H
#define FRONTEND_REPORTS_HTML_H

#include <stdio.h>

#include "vip/base/util.h"

/* So that it stays text, within an element or a quoted attribute. */
void html_print_text(const char *text, FILE *file);

/* The bytes as a data: address. */
void html_print_data(const char *media_type, const byte_list *bytes, FILE *file);

#endif
