/* The report of `tape extract`: one HTML file, with no scripts and nothing fetched. */
#ifndef FRONTEND_REPORTS_SIDE_HTML_H
#define FRONTEND_REPORTS_SIDE_HTML_H

#include "frontend/host/side_files.h"
#include "vip/bench/preview.h"

typedef struct {
    const tape_recording *recording;
    size_t number; /* on the side, from 1 */
    char stem[48]; /* of its two files */
    program_preview preview;
} archived_program;

typedef LIST_OF(archived_program) archived_programs;

void side_print_html(const side_files *side, const archived_programs *programs, FILE *file);

#endif
