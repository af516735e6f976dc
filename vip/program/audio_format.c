#include "vip/program/audio_format.h"

#include <string.h>

#include "vip/program/audio_frame.h"
#include "vip/program/signatures.h"

typedef struct {
    const char *mark;
    size_t length;
    audio_format format;
} signature;

/* The first match counts. One without a name is something else in the same container. */
static const signature SIGNATURES[] = {
    {MARK("RIFF????WAVEfmt ????\x55\0"), {"WAV", READ_AS_MPEG, "wav"}},
    {MARK("RIFF????WAVE"), {"WAV", READ_BY_SNDFILE, "wav"}},
    {MARK("RIFX????WAVE"), {"WAV", READ_BY_SNDFILE, "wav"}},
    {MARK("RF64????WAVE"), {"RF64", READ_BY_SNDFILE, "wav"}},
    {MARK("BW64????WAVE"), {"BW64", READ_BY_FFMPEG, "wav"}},
    {MARK("riff.\x91\xCF\x11"), {"Wave64", READ_BY_SNDFILE, "w64"}},
    {MARK("FORM????AIF"), {"AIFF", READ_BY_SNDFILE, "aiff"}},
    {MARK("FORM????8SVX"), {"8SVX", READ_BY_SNDFILE, "iff"}},
    {MARK(".snd\0"), {"AU", READ_BY_SNDFILE, "au"}},
    {MARK("caff\0\1"), {"CAF", READ_BY_SNDFILE, "caf"}},
    {MARK("Creative Voice File\x1A"), {"VOC", READ_BY_SNDFILE, "voc"}},
    {MARK("fLaC"), {"FLAC", READ_AS_FLAC, "flac"}},
    {MARK("OggS\0"), {"Ogg", READ_AS_OGG, "ogg"}},
    {MARK("ID3\2"), {"MP3", READ_AS_MPEG, "mp3"}},
    {MARK("ID3\3"), {"MP3", READ_AS_MPEG, "mp3"}},
    {MARK("ID3\4"), {"MP3", READ_AS_MPEG, "mp3"}},
    {MARK("????ftyphei"), {0}},
    {MARK("????ftyphev"), {0}},
    {MARK("????ftypmif"), {0}},
    {MARK("????ftypmsf"), {0}},
    {MARK("????ftypavi"), {0}},
    {MARK("????ftypcrx"), {0}},
    {MARK("\0\0??ftypM4A"), {"M4A", READ_BY_FFMPEG, "mov"}},
    {MARK("\0\0??ftypqt"), {"QuickTime", READ_BY_FFMPEG, "mov"}},
    {MARK("\0\0??ftyp3g"), {"3GP", READ_BY_FFMPEG, "mov"}},
    {MARK("\0\0??ftyp"), {"MP4 or M4A", READ_BY_FFMPEG, "mov"}},
    {MARK("\0???moov"), {"QuickTime", READ_BY_FFMPEG, "mov"}},
    {MARK("????mdat"), {"QuickTime", READ_BY_FFMPEG, "mov"}},
    {MARK("\0\0\0\10wide"), {"QuickTime", READ_BY_FFMPEG, "mov"}},
    {MARK("\x1A\x45\xDF\xA3"), {"Matroska or WebM", READ_BY_FFMPEG, "matroska"}},
    {MARK("\x30\x26\xB2\x75\x8E\x66\xCF\x11"), {"WMA or WMV", READ_BY_FFMPEG, "asf"}},
    {MARK("RIFF????AVI "), {"AVI", READ_BY_FFMPEG, "avi"}},
    {MARK("#!AMR"), {"AMR", READ_BY_FFMPEG, "amr"}},
    {MARK("FLV\1?\0\0\0"), {"Flash video", READ_BY_FFMPEG, "flv"}},
    {MARK("\0\0\1\xBA????????\0\0\1"), {"MPEG video", READ_BY_FFMPEG, "mpeg"}},
    {MARK("\0\0\1\xBA??????????\0\0\1"), {"MPEG video", READ_BY_FFMPEG, "mpeg"}},
    {MARK("\6\x0E\x2B\x34\2\5\1\1"), {"MXF", READ_BY_FFMPEG, "mxf"}},
    {MARK(".RMF\0"), {"RealMedia", READ_BY_FFMPEG, "rm"}},
    {MARK(".ra\xFD\0"), {"RealAudio", READ_BY_FFMPEG, "rm"}},
    {MARK("wvpk???\0"), {"WavPack", READ_BY_FFMPEG, "wv"}},
    {MARK("MAC ?\x0F"), {"Monkey's Audio", READ_BY_FFMPEG, "ape"}},
    {MARK("TTA1?\0"), {"True Audio", READ_BY_FFMPEG, "tta"}},
    {MARK("tBaK"), {"TAK", READ_BY_FFMPEG, "tak"}},
    {MARK("MPCKSH"), {"Musepack", READ_BY_FFMPEG, "mpc8"}},
    {MARK("DSD \x1C\0\0\0"), {"DSF", READ_BY_FFMPEG, "dsf"}},
    {MARK("\x7F\xFE\x80\1\xFC"), {"DTS", READ_BY_FFMPEG, "dts"}},
};

/* Longer forms, which sound will not hold by chance. */
static const struct {
    const char *mark;
    size_t length;
    const char *demuxer;
} SURE_STARTS[] = {
    {MARK("RIF?????WAVE"), "wav"},
    {MARK("RF64????WAVE"), "wav"},
    {MARK("riff.\x91\xCF\x11"), "w64"},
    {MARK("FORM????AIF"), "aiff"},
    {MARK(".snd\0\0\0?????\0\0\0"), "au"},
    {MARK("caff\0\1\0\0"), "caf"},
    {MARK("fLaC?\0\0\x22"), "flac"},
    {MARK("OggS\0\2\0\0\0\0\0\0\0\0"), "ogg"},
    {MARK("ID3?\0\0\0???T"), "mp3"},
    {MARK("\0\0\0?ftyp"), "mov"},
    {MARK("\x1A\x45\xDF\xA3?\x42\x86\x81"), "matroska"},
    {MARK("\x1A\x45\xDF\xA3\1\0\0\0"), "matroska"},
    {MARK("\x30\x26\xB2\x75\x8E\x66\xCF\x11"), "asf"},
    {MARK("RIFF????AVI "), "avi"},
    {MARK("#!AMR\n"), "amr"},
};

static audio_frame transport_packet(const uint8_t *header) {
    const bool valid = header[0] == 0x47 && header[1] < 0x80 && header[3] & 0x30;
    return (audio_frame){valid ? 188 : 0, 0};
}

/* A camcorder puts a time before each packet. */
static audio_frame timed_transport_packet(const uint8_t *header) {
    return (audio_frame){header[4] == 0x47 && header[5] < 0x80 ? 192 : 0, 0};
}

/* These have only a sync word, which a program might start with too, so frames must follow each
 * other as their lengths say. */
static const struct {
    frame_parser *parse;
    uint32_t sure_frames;
    audio_format format;
} FRAMED[] = {
    {transport_packet, 48, {"MPEG-TS", READ_BY_FFMPEG, "mpegts"}},
    {timed_transport_packet, 48, {"AVCHD", READ_BY_FFMPEG, "mpegts"}},
    {mpeg_frame, 6, {"MP3", READ_AS_MPEG, "mp3"}},
    {adts_frame, 6, {"AAC", READ_BY_FFMPEG, "aac"}},
    {ac3_frame, 6, {"AC-3", READ_BY_FFMPEG, "ac3"}},
};

/* Its headers do not say how long a frame is. */
static const audio_format FREE_FORMAT_MP3 = {"MP3", READ_BY_SNDFILE, "mp3"};

enum { TEXT_SAMPLE = 4096, LATEST_FIRST_FRAME = 8192 };

static bool may_be_text(const uint8_t *head, size_t size) {
    if (starts_with_mark(head, size, MARK("\xFF\xFE")) ||
        starts_with_mark(head, size, MARK("\xFE\xFF")))
        return true;
    for (size_t i = 0; i < MIN_OF(size, TEXT_SAMPLE); i++)
        if (head[i] < '\t' || head[i] == 0xFF)
            return false;
    return true;
}

/* A table or a fill can pass for any run of frames, but sound does not repeat in so few bytes. */
static bool is_varied(const uint8_t *head, size_t size) {
    return size > 48 && memcmp(head, head + 48, size - 48) != 0;
}

static const audio_format *framed_format(const uint8_t *head, size_t size) {
    /* A file too large to be a program may have been cut from a stream in mid-frame. An archive
     * may hold frames as they are. */
    const bool large = size >= AUDIO_HEAD_BYTES && !starts_with_mark(head, size, MARK("PK")) &&
                       !starts_with_mark(head, size, MARK("\x1F\x8B"));
    for (size_t at = 0; at <= (large ? LATEST_FIRST_FRAME : 0); at++)
        for (size_t i = 0; i < COUNT_OF(FRAMED); i++)
            if (frames_follow(FRAMED[i].parse, head + at, size - at, FRAMED[i].sure_frames) &&
                is_varied(head + at, size - at))
                return &FRAMED[i].format;
    return large && head[0] == 0xFF && (head[1] & 0xE6) == 0xE2 && head[2] < 0x10 ? &FREE_FORMAT_MP3
                                                                                  : NULL;
}

const audio_format *audio_format_of(const uint8_t *head, size_t size) {
    if (may_be_text(head, size))
        return NULL;
    for (const signature *s = SIGNATURES; s < SIGNATURES + COUNT_OF(SIGNATURES); s++)
        if (starts_with_mark(head, size, s->mark, s->length))
            return s->format.name ? &s->format : NULL;
    return framed_format(head, size);
}

size_t audio_find_start(const uint8_t *bytes, size_t count, const char *demuxer) {
    for (size_t i = 0; i < COUNT_OF(SURE_STARTS); i++) {
        if (demuxer && strcmp(demuxer, SURE_STARTS[i].demuxer) != 0)
            continue;
        const char *mark = SURE_STARTS[i].mark;
        size_t anchor = 0; /* zeros are too common to search for */
        while (!mark[anchor] || mark[anchor] == '?')
            anchor++;
        for (size_t at = 0; at < count; at++) {
            const uint8_t *hit = memchr(bytes + anchor + at, mark[anchor], count - at);
            if (!hit)
                break;
            at = (size_t)(hit - bytes) - anchor;
            if (starts_with_mark(bytes + at, AUDIO_SIGNATURE_BYTES, mark, SURE_STARTS[i].length))
                count = at;
        }
    }
    return count;
}
