#include "frontend/host/audio/fault.h"

#include <math.h>

#include "frontend/host/report.h"
#include "vip/tape/damage.h"

enum { MOST_KEPT = 1000, MOST_REPORTED = 20 };

static const double TOUCHING_SECONDS = 0.001;

void audio_faults_add(audio_faults *faults, const audio_fault *fault) {
    audio_fault *last = faults->count ? &faults->items[faults->count - 1] : NULL;
    const bool full = faults->count == MOST_KEPT;
    if (!last ||
        (!full && (fault->kind != last->kind || fault->start > last->end + TOUCHING_SECONDS))) {
        LIST_ADD(*faults, *fault);
        return;
    }
    last->end = fmax(last->end, fault->end);
    if (full)
        last->kind = AUDIO_DOUBTFUL;
}

const char *audio_fault_name(audio_fault_kind kind) {
    static const char *const names[] = {[AUDIO_SOUND] = "sound",
                                        [AUDIO_DAMAGED] = "damaged",
                                        [AUDIO_DOUBTFUL] = "doubtful",
                                        [AUDIO_UNREADABLE] = "unreadable",
                                        [AUDIO_TRUNCATED] = "truncated"};
    return names[kind];
}

static void describe(const audio_fault *fault, char *text, size_t size) {
    const tape_time start = tape_time_text(fault->start);
    const tape_time end = tape_time_text(fault->end);
    if (fault->kind == AUDIO_DAMAGED)
        snprintf(text, size, "the file is damaged: %s to %s could not be read", start.text,
                 end.text);
    else if (fault->kind == AUDIO_DOUBTFUL)
        snprintf(text, size, "the file is damaged somewhere from %s to %s", start.text, end.text);
    else if (fault->kind == AUDIO_UNREADABLE)
        snprintf(text, size, "at %s, a part of unknown length could not be read", start.text);
    else
        snprintf(text, size, "the audio is cut short at %s", start.text);
    if (fault->kind == AUDIO_TRUNCATED && fault->end > fault->start)
        text_append(text, size, "; its header says that it runs to %s", end.text);
    if (fault->cause[0])
        text_append(text, size, " (%s)", fault->cause);
}

void audio_faults_report(const audio_faults *faults, const char *name) {
    for (size_t i = 0; i < MIN_OF(faults->count, MOST_REPORTED); i++) {
        char text[400];
        describe(&faults->items[i], text, sizeof text);
        report(REPORT_WARNING, "%s: %s", name, text);
    }
    if (faults->count > MOST_REPORTED)
        report(REPORT_WARNING,
               "%s: %zu more parts could not be read; 'cosmac tape info --json' lists them", name,
               faults->count - MOST_REPORTED);
}
