#include "frontend/host/audio/ogg_codec.h"

#include <string.h>

#include "frontend/host/audio/bytes.h"

/* RFC 7845, section 5.1 */
enum {
    OPUS_RATE = 48000,
    OPUS_LONGEST_PACKET = 5760, /* frames */
    HEAD_CHANNELS = 9,
    HEAD_LEAD_IN = 10,
    HEAD_GAIN = 16,
    HEAD_FAMILY = 18,
    HEAD_STREAMS = 19,
    HEAD_COUPLED = 20,
    HEAD_MAPPING = 21
};

static bool take_opus_head(ogg_codec *codec, const uint8_t *head, long size) {
    codec->rate = OPUS_RATE;
    codec->channels = head[HEAD_CHANNELS];
    codec->lead_in = (int64_t)little_endian(head + HEAD_LEAD_IN, 2);
    const int channels = head[HEAD_CHANNELS];
    if (head[HEAD_FAMILY] == 0 && channels <= 2)
        codec->opus = opus_multistream_decoder_create(OPUS_RATE, channels, 1, channels - 1,
                                                      (uint8_t[]){0, 1}, NULL);
    else if (size >= HEAD_MAPPING + channels)
        codec->opus = opus_multistream_decoder_create(
            OPUS_RATE, channels, head[HEAD_STREAMS], head[HEAD_COUPLED], head + HEAD_MAPPING, NULL);
    const opus_int32 gain = (int16_t)little_endian(head + HEAD_GAIN, 2);
    return codec->opus && opus_multistream_decoder_ctl(codec->opus, OPUS_SET_GAIN(gain)) == OPUS_OK;
}

static bool take_vorbis_header(ogg_codec *codec, ogg_packet *packet) {
    if (vorbis_synthesis_headerin(&codec->info, &codec->comment, packet) != 0)
        return false;
    codec->rate = (uint32_t)codec->info.rate;
    codec->channels = (uint32_t)codec->info.channels;
    if (codec->headers < 3)
        return true;
    codec->ready = vorbis_synthesis_init(&codec->dsp, &codec->info) == 0 &&
                   vorbis_block_init(&codec->dsp, &codec->block) == 0;
    return codec->ready;
}

bool ogg_codec_take_header(ogg_codec *codec, ogg_packet *packet) {
    if (++codec->headers == 1) {
        if (packet->bytes > HEAD_FAMILY && memcmp(packet->packet, "OpusHead", 8) == 0) {
            codec->kind = CODEC_OPUS;
            return take_opus_head(codec, packet->packet, packet->bytes);
        }
        if (!vorbis_synthesis_idheader(packet))
            return false;
        codec->kind = CODEC_VORBIS;
        vorbis_info_init(&codec->info);
        vorbis_comment_init(&codec->comment);
    }
    if (codec->kind == CODEC_VORBIS)
        return take_vorbis_header(codec, packet);
    return codec->ready = true; /* Opus has only its tags left */
}

static bool decode_vorbis(ogg_codec *codec, ogg_packet *packet, sample_list *samples) {
    packet->granulepos = -1; /* the caller trims */
    if (vorbis_synthesis(&codec->block, packet) != 0 ||
        vorbis_synthesis_blockin(&codec->dsp, &codec->block) != 0)
        return false;
    float **channels = NULL;
    const int frames = vorbis_synthesis_pcmout(&codec->dsp, &channels);
    LIST_RESERVE(*samples, samples->count + (size_t)frames * codec->channels);
    for (int i = 0; i < frames; i++)
        for (uint32_t channel = 0; channel < codec->channels; channel++)
            samples->items[samples->count++] = channels[channel][i];
    return vorbis_synthesis_read(&codec->dsp, frames) == 0;
}

bool ogg_codec_decode(ogg_codec *codec, ogg_packet *packet, sample_list *samples) {
    if (packet->bytes == 0)
        return true;
    if (codec->kind == CODEC_VORBIS)
        return decode_vorbis(codec, packet, samples);
    LIST_RESERVE(*samples, samples->count + OPUS_LONGEST_PACKET * codec->channels);
    const int frames =
        opus_multistream_decode_float(codec->opus, packet->packet, (opus_int32)packet->bytes,
                                      samples->items + samples->count, OPUS_LONGEST_PACKET, 0);
    samples->count += (size_t)MAX_OF(frames, 0) * codec->channels;
    return frames >= 0;
}

void ogg_codec_restart(ogg_codec *codec) {
    if (codec->kind == CODEC_VORBIS)
        vorbis_synthesis_restart(&codec->dsp);
    else
        opus_multistream_decoder_ctl(codec->opus, OPUS_RESET_STATE);
}

void ogg_codec_free(ogg_codec *codec) {
    if (codec->opus)
        opus_multistream_decoder_destroy(codec->opus);
    if (codec->kind != CODEC_VORBIS)
        return;
    if (codec->ready) {
        vorbis_block_clear(&codec->block);
        vorbis_dsp_clear(&codec->dsp);
    }
    vorbis_comment_clear(&codec->comment);
    vorbis_info_clear(&codec->info);
}
