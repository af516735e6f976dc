/* What --dump-ram and its kin write when a run ends. */
#ifndef FRONTEND_SESSION_DUMPS_H
#define FRONTEND_SESSION_DUMPS_H

#include "frontend/session/session.h"

/* Writes all that it can, and reports the rest. */
bool write_dumps(session *s);

/* The picture as text, with each row once. */
void print_picture(const vip *machine, FILE *file);

#endif
