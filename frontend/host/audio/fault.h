/* The stretches of an audio file that could not be read. */
#ifndef FRONTEND_HOST_AUDIO_FAULT_H
#define FRONTEND_HOST_AUDIO_FAULT_H

#include "vip/base/util.h"

typedef enum {
    AUDIO_SOUND,
    AUDIO_DAMAGED,    /* silence stands in for it */
    AUDIO_DOUBTFUL,   /* the decoder met errors somewhere in it, and went on */
    AUDIO_UNREADABLE, /* its length is unknown, so later times may be early */
    AUDIO_TRUNCATED   /* it ends where the header said that the stream would, if it did say */
} audio_fault_kind;

typedef struct {
    audio_fault_kind kind;
    double start, end; /* seconds */
    char cause[200];   /* a decoder's words, if any */
} audio_fault;

typedef LIST_OF(audio_fault) audio_faults;

/* Faults come in order. One that touches the last of its kind becomes part of that. */
void audio_faults_add(audio_faults *faults, const audio_fault *fault);

const char *audio_fault_name(audio_fault_kind kind);

/* Warns of each, or of the first few. */
void audio_faults_report(const audio_faults *faults, const char *name);

#endif
