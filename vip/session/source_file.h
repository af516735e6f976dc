/* Assembles a file, with the host's files and its wishes for source. */
#ifndef VIP_SESSION_SOURCE_FILE_H
#define VIP_SESSION_SOURCE_FILE_H

#include "vip/chip8/languages.h"
#include "vip/session/host.h"

/* Never NULL. `listing` may be. Text that does not assemble, and is named or written as Octo, is
 * compiled as that. */
assembly *assemble_file(const session_host *host, const char *path, const char *text, FILE *listing,
                        bool *is_octo);

/* Reports the warnings, and every error but the last, which is left in `error`. False if there was
 * an error. Call it once for each assembly that is used or refused. */
bool check_assembly(const message_sink *sink, const assembly *result, const char *path,
                    vip_error *error);

#endif
