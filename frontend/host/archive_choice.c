#include "frontend/host/archive_choice.h"

#include <stdlib.h>
#include <string.h>

#include "frontend/host/report.h"
#include "vip/session/program_file.h"

enum { MOST_CAUSES = 5 };

typedef struct {
    LIST_OF(size_t) wanted;
    vip_error causes[MOST_CAUSES];
    size_t refused;
} search;

static bool is_wanted(const input_file *archive, size_t index, const archive_wish *wish,
                      uint64_t *unpacked, vip_error *cause) {
    const zip_member *listed = &archive->archive->members.items[index];
    if (input_member_is_audio(archive, index))
        return true;
    if (!wish->is_wanted)
        return vip_fail(cause, "%.200s/%.200s: it is not audio", archive->name, listed->name);
    *unpacked += MIN_OF(listed->size, (uint64_t)PROGRAM_MAX_MB << 20);
    input_file member;
    if (!input_open_member(&member, archive, index, cause))
        return false;
    const bool wanted = wish->is_wanted(wish->context, &member, cause);
    input_close(&member);
    return wanted;
}

static bool look_through(search *s, const input_file *archive, const archive_wish *wish,
                         vip_error *error) {
    uint64_t unpacked = 0;
    for (size_t i = 0; i < archive->archive->members.count; i++) {
        vip_error cause;
        if (is_wanted(archive, i, wish, &unpacked, &cause))
            LIST_ADD(s->wanted, i);
        else if (s->refused++ < MOST_CAUSES)
            s->causes[s->refused - 1] = cause;
        if (unpacked > (uint64_t)ARCHIVE_MAX_SEARCH_MB << 20)
            return vip_fail(error,
                            "%s: it unpacks to more than the limit of %d MB; name a file in it, as "
                            "%.100s/NAME",
                            archive->name, ARCHIVE_MAX_SEARCH_MB, archive->name);
    }
    return true;
}

static bool fail_none(const search *s, const char *name, const char *noun, vip_error *error) {
    if (s->refused == 1)
        return vip_fail(error, "%s", s->causes[0].text);
    for (size_t i = 0; i < MIN_OF(s->refused, MOST_CAUSES); i++)
        report(REPORT_ERROR, "%s", s->causes[i].text);
    return vip_fail(error, "%s: it is a zip archive of %zu files, and none is a %s", name,
                    s->refused, noun);
}

static bool fail_several(const search *s, const input_file *archive, const archive_wish *wish,
                         const char *noun, vip_error *error) {
    const zip_member *members = archive->archive->members.items;
    for (size_t i = 0; i < s->wanted.count; i++)
        report(REPORT_ERROR, "%3zu  %s", i + 1, members[s->wanted.items[i]].name);
    return vip_fail(
        error, "%.150s: it is a zip archive of %zu %ss; %sname one, as in '%.100s/%.150s'",
        archive->name, s->wanted.count, noun, wish->is_wanted ? "choose with --program N, or " : "",
        archive->name, members[s->wanted.items[0]].name);
}

bool archive_choose(input_file *member, const input_file *archive, archive_wish *wish,
                    vip_error *error) {
    const char *noun = wish->is_wanted ? "program" : "tape";
    search s = {0};
    bool ok = look_through(&s, archive, wish, error);
    wish->used_number = s.wanted.count > 1;
    const uint64_t number = wish->used_number ? wish->number : 1;
    if (ok && s.wanted.count == 0)
        ok = fail_none(&s, archive->name, noun, error);
    else if (ok && (number == 0 || number > s.wanted.count))
        ok = fail_several(&s, archive, wish, noun, error);
    else if (ok)
        ok = input_open_member(member, archive, s.wanted.items[number - 1], error);
    free(s.wanted.items);
    return ok;
}

bool input_open_tape(input_file *input, const char *path, vip_error *error) {
    if (!input_open(input, path, error))
        return false;
    if (!input->archive)
        return true;
    input_file archive = *input;
    const bool ok = archive_choose(input, &archive, &(archive_wish){0}, error);
    if (!ok)
        *input = (input_file){.name = archive.name};
    input_close(&archive);
    return ok;
}
