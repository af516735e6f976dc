/* Everything else, through the ffmpeg program. It gets the part as an open file and never sees a
 * name. It is held to the one format that we recognised, none of which is a playlist, and to no
 * protocol but `file`: so the content cannot send it to other files, or to the network. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontend/host/audio/decoder.h"
#include "frontend/host/child.h"

#define INPUT "file:/dev/stdin"

enum {
    BLOCK_SAMPLES = 1 << 12,
    AU_HEADER = 24,
    AU_OFFSET = 4,
    AU_RATE = 16,
    AU_CHANNELS = 20,
    LONGEST_LOG_LINE = 512,
    LONGEST_QUOTED_NAME = 120
};

/* How far ffmpeg may have decoded beyond what it has written. */
static const double LOOKAHEAD_SECONDS = 0.25;

/* These follow a drifting clock smoothly, and fill a jump in the timestamps with silence. To fill
 * one as short as a frame would harm a sound file whose timestamps are merely untidy, so that is
 * done only once there has been an error. */
static const char MIND_LONG_GAPS[] = "aresample=async=10:min_hard_comp=0.08";
static const char MIND_ALL_GAPS[] = "aresample=async=10:min_hard_comp=0.01";

typedef struct {
    audio_part part;
    int input;
    FILE *copy; /* of a part that is not the whole file */
    pid_t child;
    FILE *output, *log;
    off_t log_seen;
    bool wary; /* there has been an error */
    uint64_t frames_read, fault_end;
    char message[200];
    float samples[BLOCK_SAMPLES];
} ffmpeg_state;

/* Gives whether it ended well. */
static bool stop(ffmpeg_state *s, bool at_once) {
    int status = 0;
    if (s->child && at_once)
        kill(s->child, SIGKILL);
    if (s->output)
        fclose(s->output);
    while (s->child && waitpid(s->child, &status, 0) < 0 && errno == EINTR)
        ;
    s->child = 0;
    s->output = NULL;
    return status == 0;
}

/* Gives an errno, or 0. */
static int spawn(ffmpeg_state *s) {
    const char *demuxer = s->part.format->demuxer;
    // clang-format off
    const char *const arguments[] = {
        "ffmpeg", "-nostdin", "-nostats", "-hide_banner", "-loglevel", "repeat+level+verbose",
        "-protocol_whitelist", "file", "-format_whitelist", demuxer, "-f", demuxer,
        "-err_detect", "crccheck", "-i", INPUT,
        "-map", "0:a:0", "-map_metadata", "-1", 
        "-af", s->wary ? MIND_ALL_GAPS : MIND_LONG_GAPS,
        "-c:a", "pcm_f32be", "-f", "au", "-flush_packets", "1", "pipe:1", NULL};
    // clang-format on
    if (s->log)
        fclose(s->log);
    s->log_seen = 0;
    if (!(s->log = tmpfile()) || lseek(s->input, 0, SEEK_SET) != 0)
        return errno;
    const child_process ffmpeg = child_start(arguments, s->input, s->log);
    if (ffmpeg.failure)
        return ffmpeg.failure;
    s->child = ffmpeg.id;
    s->output = or_exit(fdopen(ffmpeg.output, "rb"));
    setvbuf(s->output, NULL, _IONBF, 0); /* so that the pipe shows how far ffmpeg is ahead */
    return 0;
}

/* What a line of the log says, if it tells of a loss; else NULL. A line is like
 * "[aac @ 0x55d0] [error] words". Some demuxers skip damage with a warning, or with no word. */
static const char *complaint_in(const char *line) {
    while (*line == '[' && strstr(line, "] ")) {
        const char *label = line;
        line = strstr(line, "] ") + 2;
        if (strncmp(label, "[error]", 7) == 0 || strncmp(label, "[fatal]", 7) == 0)
            return strncmp(line, INPUT ": ", sizeof INPUT + 1) == 0 ? line + sizeof INPUT + 1
                                                                    : line;
        if (strncmp(label, "[warning]", 9) == 0 && strstr(line, "Packet corrupt"))
            return "a packet is corrupt";
        if (strncmp(label, "[verbose]", 9) == 0 && strstr(line, " audio samples") &&
            (strncmp(line, "adding", 6) == 0 || strncmp(line, "discarding", 10) == 0))
            return "the timestamps jump";
    }
    return NULL;
}

/* Whether ffmpeg has complained since the last call. If so, `message` has the first of it. */
static bool take_complaint(ffmpeg_state *s) {
    bool complained = false;
    char line[LONGEST_LOG_LINE];
    for (ssize_t size = 0;
         s->log && (size = pread(fileno(s->log), line, sizeof line, s->log_seen)) > 0;) {
        char *end = memchr(line, '\n', (size_t)size);
        if (!end && size < LONGEST_LOG_LINE)
            break; /* it is still being written */
        end = end ? end : line + size - 1;
        *end = '\0';
        s->log_seen += end + 1 - line;
        const char *words = complained ? NULL : complaint_in(line);
        if (words)
            snprintf(s->message, sizeof s->message, "ffmpeg: %.180s", words);
        complained |= words != NULL;
    }
    return complained;
}

static bool read_header(ffmpeg_state *s) {
    uint8_t header[AU_HEADER];
    if (!fread(header, sizeof header, 1, s->output) || memcmp(header, ".snd", 4) != 0)
        return false;
    for (uint64_t at = AU_HEADER; at < big_endian(header + AU_OFFSET, 4); at++)
        if (getc(s->output) == EOF)
            return false;
    const uint32_t channels = (uint32_t)big_endian(header + AU_CHANNELS, 4);
    if (s->wary)
        return channels == s->part.channels;
    s->part.rate = (uint32_t)big_endian(header + AU_RATE, 4);
    s->part.channels = channels;
    return true;
}

/* The file's name as a shell and ffmpeg both take it literally; or FILE, if it has none. */
static void quote_name(const audio_bytes *bytes, char *text, size_t size) {
    const char *name = bytes->name;
    struct stat named;
    struct stat opened;
    if (strlen(name) > LONGEST_QUOTED_NAME || stat(name, &named) != 0 ||
        fstat(bytes->descriptor, &opened) != 0 || named.st_ino != opened.st_ino) {
        snprintf(text, size, "FILE");
        return;
    }
    const bool plain = name[strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                         "0123456789._-/")] == '\0';
    const bool misleads = name[0] == '-' || (name[0] != '/' && strchr(name, ':'));
    snprintf(text, size, "%s%s", plain ? "" : "'", misleads ? "./" : "");
    for (const char *c = name; *c; c++)
        text_append(text, size, *c == '\'' ? "'\\'%c" : "%c", *c);
    text_append(text, size, "%s", plain ? "" : "'");
}

static bool choose_input(ffmpeg_state *s, audio_bytes *bytes) {
    s->input = bytes->descriptor;
    if (s->part.start == 0 && s->part.end == bytes->size)
        return true;
    if (!(s->copy = tmpfile()))
        return false;
    s->input = fileno(s->copy);
    for (int64_t at = s->part.start; at < s->part.end; at += AUDIO_HEAD_BYTES) {
        const size_t count = (size_t)MIN_OF(s->part.end - at, AUDIO_HEAD_BYTES);
        if (!fwrite(audio_bytes_at(bytes, at, count), count, 1, s->copy))
            return false;
    }
    return fflush(s->copy) == 0;
}

static bool ffmpeg_open(void *state, audio_bytes *bytes, audio_part *part, vip_error *error) {
    ffmpeg_state *s = state;
    const char *format = part->format->name;
    /* A container may hold the start of any file but one of its own kind. */
    if (!part->end)
        part->end =
            audio_bytes_find_start(bytes, part->start + 1, bytes->size, part->format->demuxer);
    s->part = *part;
    if (!choose_input(s, bytes))
        return vip_fail(error, "cannot make a temporary copy: %s", strerror(errno));
    const int failure = spawn(s);
    if (failure == ENOENT) {
        char name[4 * LONGEST_QUOTED_NAME + 8];
        quote_name(bytes, name, sizeof name);
        return vip_fail(error,
                        "this %s file needs ffmpeg, which is not installed. Install it, or convert "
                        "the file elsewhere with: ffmpeg -i %s tape.wav",
                        format, name);
    }
    if (failure)
        return vip_fail(error, "cannot start ffmpeg for this %s file: %s", format,
                        strerror(failure));
    if (read_header(s)) {
        *part = s->part;
        return true;
    }
    stop(s, false);
    if (!take_complaint(s))
        return vip_fail(error, "ffmpeg gave no sound for this %s file", format);
    if (strstr(s->message, "matches no streams"))
        return vip_fail(error, "no sound track was found in this %s file", format);
    return vip_fail(error, "this %s file cannot be decoded (%s)", format, s->message);
}

static size_t read_frames(ffmpeg_state *s, uint64_t most) {
    const size_t count = (size_t)MIN_OF(most, BLOCK_SAMPLES / s->part.channels);
    size_t got = 0;
    const size_t size = count * s->part.channels * sizeof(float);
    while (s->output && got < size && !feof(s->output)) {
        got += fread((uint8_t *)s->samples + got, 1, size - got, s->output);
        if (ferror(s->output) && errno != EINTR)
            break;
    }
    return got / sizeof(float) / s->part.channels;
}

/* Starts again, and passes over the frames that were already given, which precede the error. */
static void restart_warily(ffmpeg_state *s) {
    stop(s, true);
    s->wary = true;
    if (spawn(s) != 0 || !read_header(s))
        stop(s, true);
    for (uint64_t left = s->frames_read, got = 0; (got = read_frames(s, left)) > 0;)
        left -= got;
}

/* Gives whether they are all zero. */
static bool make_native(float *samples, size_t count) {
    uint32_t any = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t bits = (uint32_t)big_endian((const uint8_t *)&samples[i], sizeof bits);
        memcpy(&samples[i], &bits, sizeof bits);
        any |= bits;
    }
    return !any;
}

static bool ffmpeg_next(void *state, audio_block *block) {
    ffmpeg_state *s = state;
    size_t frames = read_frames(s, UINT64_MAX);
    const bool complained = take_complaint(s);
    if (complained && !s->wary) {
        restart_warily(s);
        frames = read_frames(s, UINT64_MAX);
    }
    const bool silent = make_native(s->samples, frames * s->part.channels);
    *block = (audio_block){.samples = s->samples, .frames = frames, .cause = s->message};
    s->frames_read += frames;
    if (frames == 0) {
        const bool ended_well = s->output && stop(s, false);
        if (take_complaint(s) || complained || !ended_well)
            block->fault = AUDIO_UNREADABLE;
        if (!s->message[0])
            block->cause = "ffmpeg failed";
        return false;
    }
    /* The error lies in what ffmpeg has got through by now, and lasts as long as its silence. */
    if (complained || (silent && s->frames_read <= s->fault_end)) {
        int waiting = 0;
        ioctl(fileno(s->output), FIONREAD, &waiting);
        const uint64_t ahead = complained ? (uint64_t)waiting / sizeof(float) / s->part.channels +
                                                (uint64_t)(LOOKAHEAD_SECONDS * s->part.rate)
                                          : frames;
        s->fault_end = MAX_OF(s->fault_end, s->frames_read + ahead);
        block->fault = AUDIO_DOUBTFUL;
        block->fault_frames = frames + ahead;
    }
    return true;
}

static void ffmpeg_close(void *state) {
    ffmpeg_state *s = state;
    stop(s, true);
    if (s->log)
        fclose(s->log);
    if (s->copy)
        fclose(s->copy);
}

const audio_decoder FFMPEG_DECODER = {sizeof(ffmpeg_state), ffmpeg_open, ffmpeg_next, ffmpeg_close};
