/* Decodes the packets of an Ogg stream: Vorbis or Opus. */
#ifndef FRONTEND_HOST_AUDIO_OGG_CODEC_H
#define FRONTEND_HOST_AUDIO_OGG_CODEC_H

#include <opus_multistream.h>
#include <vorbis/codec.h>

#include "vip/base/util.h"

typedef LIST_OF(float) sample_list;

/* Zeroed, it awaits the first header. */
typedef struct {
    enum { CODEC_NONE, CODEC_VORBIS, CODEC_OPUS } kind;
    uint32_t headers;
    bool ready; /* it has them all */
    uint32_t rate, channels;
    int64_t lead_in; /* frames that only start the decoder up */
    vorbis_info info;
    vorbis_comment comment;
    vorbis_dsp_state dsp;
    vorbis_block block;
    OpusMSDecoder *opus;
} ogg_codec;

/* False if it is damaged, or of another codec. */
bool ogg_codec_take_header(ogg_codec *codec, ogg_packet *packet);

/* Appends interleaved samples. False if the packet is bad. */
bool ogg_codec_decode(ogg_codec *codec, ogg_packet *packet, sample_list *samples);

/* Call after packets were lost. */
void ogg_codec_restart(ogg_codec *codec);

void ogg_codec_free(ogg_codec *codec);

#endif
