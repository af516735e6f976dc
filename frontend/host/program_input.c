#include "frontend/host/program_input.h"

#include <stdlib.h>

#include "frontend/host/archive_choice.h"
#include "frontend/host/file_services.h"
#include "frontend/host/tape_file.h"
#include "frontend/host/text_file.h"

static void describe(program_input *input, const input_file *file) {
    input->tape = tape_file_source(file);
    input->text = input_text(file);
    const bool has_path =
        path_holds_data(file->name) && realpath(file->name, input->full_path.text);
    input->source = (program_source){file->name,
                                     file->bytes.items,
                                     file->bytes.count,
                                     input->text,
                                     has_path ? input->full_path.text : NULL,
                                     file->audio ? &input->tape : NULL};
}

/* What the user has said of the program would make one of any file beside it. */
static bool is_program(const void *context, const input_file *member, vip_error *error) {
    const zip_archive *archive = context;
    if (archive->members.count == 1)
        return true;
    session_host silent = file_services();
    silent.messages = (message_sink){0};
    program_input trial;
    describe(&trial, member);
    program_file *file = program_file_read(&silent, &trial.source, &(read_request){0}, error);
    const bool ok = file != NULL;
    program_file_free(file);
    free(trial.text);
    return ok;
}

bool program_input_open(program_input *input, const char *path, read_request *request,
                        vip_error *error) {
    if (!input_open(&input->file, path, error))
        return false;
    if (input->file.archive) {
        input_file archive = input->file;
        archive_wish wish = {
            .is_wanted = is_program, .context = archive.archive, .number = request->tape.number};
        const bool chosen = archive_choose(&input->file, &archive, &wish, error);
        input_close(&archive);
        if (!chosen)
            return false;
        request->tape.number = wish.used_number ? 0 : request->tape.number;
    }
    describe(input, &input->file);
    return true;
}

void program_input_close(program_input *input) {
    free(input->text);
    input_close(&input->file);
}

program_file *read_program_file(const char *path, read_request request, vip_error *error) {
    const session_host host = file_services();
    program_input input;
    if (!program_input_open(&input, path, &request, error))
        return NULL;
    program_file *file = program_file_read(&host, &input.source, &request, error);
    program_input_close(&input);
    return file;
}
