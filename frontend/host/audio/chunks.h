/* Finds where the samples of a WAV, AIFF or the like really end, whatever its header says. */
#ifndef FRONTEND_HOST_AUDIO_CHUNKS_H
#define FRONTEND_HOST_AUDIO_CHUNKS_H

#include "frontend/host/audio/bytes.h"

/* A length field, as it should read. */
typedef struct {
    int64_t at;
    uint8_t bytes[8];
    size_t size;
} length_correction;

typedef struct {
    int64_t end;          /* of the part */
    int64_t needed_end;   /* of what a decoder should see */
    double missing_share; /* bytes that were promised and are not there, against those that are */
    length_correction corrections[2];
} chunk_survey;

chunk_survey survey_chunks(audio_bytes *bytes, int64_t start);

#endif
