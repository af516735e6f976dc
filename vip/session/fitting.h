/* Works out which boards a program needs, from short unseen trial runs. */
#ifndef VIP_SESSION_FITTING_H
#define VIP_SESSION_FITTING_H

#include "vip/hardware/machine.h"
#include "vip/session/board_catalogue.h"

/* Adds to `setup`'s boards, and if `may_grow`, to its RAM. It adds nothing that would conflict. */
void fit_by_trial(vip_setup *setup, const uint8_t *image, size_t size, bool may_grow);

#endif
