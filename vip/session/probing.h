/* Timing experiments beside a session, which they leave untouched. */
#ifndef VIP_SESSION_PROBING_H
#define VIP_SESSION_PROBING_H

#include "vip/session/session.h"
#include "vip/timing/breakdown.h"

/* It points into itself, so it must not be moved. */
typedef struct {
    found_firmware monitor;
    probe_base base;
    debug_names names;
} session_probe;

/* With the interpreter of the session's program if that starts, or else the built-in one. NULL if
 * the monitor starts neither. */
session_probe *probing_start(const session *s, vip_error *error);
void probing_free(session_probe *probe);

/* A spare session, in which the case has run up to `clock`, as it does for breakdown_measure(). Its
 * history reaches back to the case's start. NULL on failure. */
session *probing_replay(const session_probe *probe, const probe_case *setup, uint64_t clock,
                        const session_host *host, vip_error *error);

#endif
