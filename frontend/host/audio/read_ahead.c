#include "frontend/host/audio/read_ahead.h"

#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "vip/base/util.h"

/* 4 MB, which is five seconds of stereo at 96 kHz. The scan asks in bursts. */
enum { BUFFERS = 16, BUFFER_SAMPLES = 1 << 16 };

typedef struct {
    float samples[BUFFER_SAMPLES];
    size_t frames; /* 0 at the end of the audio */
} buffer;

struct read_ahead {
    tape_audio source;
    pthread_t thread;
    size_t frames_taken; /* of the oldest buffer */
    buffer ring[BUFFERS];
    pthread_mutex_t lock; /* guards what follows */
    pthread_cond_t changed;
    size_t filled, emptied; /* buffers, ever */
    bool stopping;
};

static void *fill_buffers(void *context) {
    read_ahead *ahead = context;
    const tape_audio *source = &ahead->source;
    pthread_mutex_lock(&ahead->lock);
    for (bool more = true; more && !ahead->stopping;) {
        if (ahead->filled - ahead->emptied == BUFFERS) {
            pthread_cond_wait(&ahead->changed, &ahead->lock);
            continue;
        }
        buffer *next = &ahead->ring[ahead->filled % BUFFERS];
        pthread_mutex_unlock(&ahead->lock);
        next->frames =
            source->read(source->context, next->samples, BUFFER_SAMPLES / source->channels);
        more = next->frames > 0;
        pthread_mutex_lock(&ahead->lock);
        ahead->filled++;
        pthread_cond_signal(&ahead->changed);
    }
    pthread_mutex_unlock(&ahead->lock);
    return NULL;
}

static void release(read_ahead *ahead) {
    pthread_cond_destroy(&ahead->changed);
    pthread_mutex_destroy(&ahead->lock);
    free(ahead);
}

read_ahead *read_ahead_start(const tape_audio *source) {
    read_ahead *ahead = allocate(1, sizeof *ahead);
    ahead->source = *source;
    pthread_mutex_init(&ahead->lock, NULL);
    pthread_cond_init(&ahead->changed, NULL);
    /* The thread inherits this mask, so signals keep going to the one that expects them. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    const int failure = pthread_create(&ahead->thread, NULL, fill_buffers, ahead);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (failure)
        release(ahead);
    return failure ? NULL : ahead;
}

/* Waits until there is one with something left in it, or the last. */
static const buffer *oldest_buffer(read_ahead *ahead) {
    pthread_mutex_lock(&ahead->lock);
    if (ahead->frames_taken > 0 &&
        ahead->frames_taken == ahead->ring[ahead->emptied % BUFFERS].frames) {
        ahead->frames_taken = 0;
        ahead->emptied++;
        pthread_cond_signal(&ahead->changed);
    }
    while (ahead->filled == ahead->emptied)
        pthread_cond_wait(&ahead->changed, &ahead->lock);
    const buffer *oldest = &ahead->ring[ahead->emptied % BUFFERS];
    pthread_mutex_unlock(&ahead->lock);
    return oldest;
}

size_t read_ahead_take(read_ahead *ahead, float *frames, size_t count) {
    const size_t channels = ahead->source.channels;
    size_t given = 0;
    for (const buffer *b = NULL; given < count && (b = oldest_buffer(ahead))->frames > 0;) {
        const size_t more = MIN_OF(count - given, b->frames - ahead->frames_taken);
        memcpy(frames + given * channels, b->samples + ahead->frames_taken * channels,
               more * channels * sizeof *frames);
        ahead->frames_taken += more;
        given += more;
    }
    return given;
}

void read_ahead_stop(read_ahead *ahead) {
    if (!ahead)
        return;
    pthread_mutex_lock(&ahead->lock);
    ahead->stopping = true;
    pthread_cond_signal(&ahead->changed);
    pthread_mutex_unlock(&ahead->lock);
    pthread_join(ahead->thread, NULL);
    release(ahead);
}
