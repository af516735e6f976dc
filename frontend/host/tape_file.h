/* Tapes as files: scanning one, choosing a program on it, and making a signal for the deck. */
#ifndef FRONTEND_HOST_TAPE_FILE_H
#define FRONTEND_HOST_TAPE_FILE_H

#include "frontend/host/audio/fault.h"
#include "frontend/host/input_file.h"
#include "vip/tape/scan.h"
#include "vip/tape/signal.h"

/* Free `contents` whether or not it succeeds. A tape with nothing on it is no failure; nor is one
 * of which a part cannot be read, though that gets a warning. */
bool tape_file_scan(const input_file *input, const tape_observer *observer, tape_contents *contents,
                    vip_error *error);

/* The same, and lists those parts. Free `faults->items` too. */
bool tape_file_examine(const input_file *input, const tape_observer *observer,
                       tape_contents *contents, audio_faults *faults, vip_error *error);

/* Program `number`, counted from 1. NULL, with the reason, if there is none. */
const tape_recording *tape_choose(const tape_contents *contents, uint64_t number, const char *name,
                                  vip_error *error);

/* What the VIP's input stage makes of a stretch of the tape. */
bool tape_file_raw(const input_file *input, uint32_t channel, double from, double to,
                   tape_signal *signal, vip_error *error);

/* The whole tape for the deck: every program cleaned up, or else the raw signal. */
bool tape_file_for_deck(const char *path, bool raw, tape_signal *signal, vip_error *error);

#endif
