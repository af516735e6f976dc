/* A machine's figures from the self-test, against those of our model. */
#ifndef FRONTEND_REPORTS_SELFTEST_REPORT_H
#define FRONTEND_REPORTS_SELFTEST_REPORT_H

#include <stdio.h>

#include "vip/selftest/results.h"

/* The verdict, then each test. Returns whether all were there and agree. */
bool selftest_report(const selftest_results *machine, const selftest_results *model, FILE *file);

#endif
