/* The self-test's figures as someone has typed them from the screen. */
#ifndef VIP_SELFTEST_TYPED_H
#define VIP_SELFTEST_TYPED_H

#include "vip/selftest/results.h"

/* Since every line has a check, any spacing and punctuation will do, and other text is passed
 * over. A line that is meant as figures and fails its check is an error. It cuts up `text`. */
bool selftest_read_typed(selftest_results *results, char *text, vip_error *error);

#endif
