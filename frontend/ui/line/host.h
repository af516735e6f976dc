/* The cable to a real deck or VIP: the host's sound input and output. Zeroed, it has neither. One
 * way is in use at a time. */
#ifndef FRONTEND_UI_LINE_HOST_H
#define FRONTEND_UI_LINE_HOST_H

#include "vip/base/error.h"
#include "vip/base/path.h"
#include "vip/tape/signal.h"

typedef enum { LINE_OUTPUT, LINE_INPUT, LINE_DIRECTIONS } line_direction;

typedef struct {
    uint32_t rate, channels; /* within the limits of vip/tape/audio.h */
    file_path capture;       /* the audio file that keeps all that is heard */
} line_input;

typedef struct {
    void *context;

    bool (*start_listening)(void *context, line_input *input, vip_error *error);
    /* Gives up to `count` of the frames that have arrived, without waiting, and keeps them. */
    size_t (*hear)(void *context, float *frames, size_t count);

    /* Plays it as signal_render() does, whatever the volume setting. */
    bool (*start_playing)(void *context, const tape_signal *signal, vip_error *error);
    /* How much of it has been played: 0 to 1. */
    double (*share_played)(void *context);

    /* Whether the device has gone, or the disk is full. Stopping says which. */
    bool (*has_failed)(void *context);
    /* What has been captured stays, even if this fails. */
    bool (*stop)(void *context, vip_error *error);

    /* Where there is a choice of devices. The caller frees the list. */
    name_list (*list_devices)(line_direction direction);
    /* "" is the usual one. A capture that is under way goes on from the new input. */
    bool (*choose_device)(void *context, line_direction direction, const char *name,
                          vip_error *error);
} line_host;

#endif
