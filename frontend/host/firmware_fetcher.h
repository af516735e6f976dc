/* Downloads missing firmware into the user's folder, and keeps only what has the right hash. */
#ifndef FRONTEND_HOST_FIRMWARE_FETCHER_H
#define FRONTEND_HOST_FIRMWARE_FETCHER_H

#include "vip/session/firmware_fetch.h"

/* Its source is COSMAC_FIRMWARE_SOURCE, or else the usual one. */
extern const firmware_fetcher user_fetcher;

#endif
