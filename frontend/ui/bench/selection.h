/* What is selected on the tape bench, and what the waveform shows of it. */
#ifndef FRONTEND_UI_BENCH_SELECTION_H
#define FRONTEND_UI_BENCH_SELECTION_H

#include "frontend/ui/bench/view.h"

/* It also keeps the selection within the side, which changes as it is scanned. */
bench_scene selection_scene(bench_view *view);

/* For the wishes before BENCH_OFFER_SAVING. */
void selection_obey(bench_view *view, const bench_request *asked);

#endif
