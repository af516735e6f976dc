#include "frontend/ui/panels/tape_prompt.h"

#include "frontend/ui/draw.h"
#include "vip/tape/format.h"

static const char *const verbs[] = {[TAPE_LOADING] = "Loading", [TAPE_SAVING] = "Saving"};

static tape_prompt waiting(const tape_situation *now) {
    if (!now->has_tape)
        return (tape_prompt){"Loading: the VIP is listening, but there is no tape",
                             .offers = {{"Insert one", ACTION_TAPE_INSERT}}};
    if (now->is_stopped)
        return (tape_prompt){"Loading: the VIP is listening, but the deck is stopped",
                             .offers = {{"Play it", ACTION_TAPE_AUTO}}};
    return (tape_prompt){"Loading: the tape has run out. Was the page count too high?",
                         .offers = {{"Start again", ACTION_LOAD_BY_HAND}}};
}

static tape_prompt under_way(const tape_situation *now) {
    const tape_progress *progress = &now->progress;
    if (progress->stage == STAGE_WAITING)
        return waiting(now);
    tape_prompt prompt = {0};
    char *text = prompt.text;
    PRINT_TO(prompt.text, "%s: %s", verbs[progress->job],
             progress->stage == STAGE_SEEKING  ? "looking for a leader"
             : progress->stage == STAGE_LEADER ? "leader"
                                               : "page");
    if (progress->stage == STAGE_PAGES)
        text_append(text, sizeof prompt.text, " %u", progress->page);
    if (progress->pages == 0)
        return prompt;
    if (progress->stage == STAGE_PAGES)
        text_append(text, sizeof prompt.text, " of %u", progress->pages);
    else
        text_append(text, sizeof prompt.text, ", then %u page%s", progress->pages,
                    plural(progress->pages));
    const uint32_t left = progress->cycles_left / now->hurry / VIP_CYCLES_PER_SECOND + 1;
    text_append(text, sizeof prompt.text, "; %u:%02u left", left / 60, left % 60);
    return prompt;
}

static uint8_t command_for(tape_job errand) {
    return errand == TAPE_SAVING ? MONITOR_SAVE : MONITOR_LOAD;
}

static tape_prompt ask_for_address(const tape_situation *now) {
    const uint32_t missing = KEYED_ADDRESS - now->keyed.keys;
    tape_prompt prompt = {.next_keys = now->errand != TAPE_IDLE};
    if (now->errand == TAPE_IDLE)
        PRINT_TO(prompt.text, "Monitor: key in %u%s digit%s of an address", missing,
                 now->keyed.keys ? " more" : "", plural(missing));
    else if (now->keyed.keys == 0)
        PRINT_TO(prompt.text, "Press 0 four times: programs start at address 0000");
    else
        PRINT_TO(prompt.text, "Press 0 again: digit %u of the address 0000", now->keyed.keys + 1);
    return prompt;
}

static tape_prompt ask_for_command(const tape_situation *now) {
    const bool saves = now->errand == TAPE_SAVING;
    tape_prompt prompt = {0};
    if (now->errand != TAPE_IDLE)
        prompt.next_keys = (uint16_t)(1 << command_for(now->errand));
    PRINT_TO(prompt.text, "Address %04X. %s", now->keyed.address,
             now->errand == TAPE_IDLE ? "Press 0 to write, A to read, F to save or B to load"
             : saves                  ? "Press F, to save from there"
                                      : "Press B, to load to there");
    return prompt;
}

static tape_prompt ask_for_pages(const tape_situation *now) {
    const bool saves = now->keyed.command == MONITOR_SAVE;
    const uint32_t pages = saves ? now->program_pages : now->tape_pages;
    const uint32_t key = MIN_OF(pages, TAPE_MONITOR_PAGES);
    if (pages == 0 || (saves && now->keyed.address != 0))
        return (tape_prompt){.text = "Press the number of pages, 1 to F"};
    tape_prompt prompt = {.next_keys = (uint16_t)(1U << key)};
    PRINT_TO(prompt.text, "Press %X: the %s has %u page%s%s", key,
             saves ? "program" : "tape's program", pages, plural(pages),
             key < pages ? ", but 15 is the most" : "");
    return prompt;
}

static tape_prompt finished(const tape_situation *now) {
    if (now->keyed.command == MONITOR_LOAD)
        return (tape_prompt){"The load has ended. A reset runs what is in memory",
                             .offers = {{"Run it", ACTION_RESET}}};
    return (tape_prompt){"The save has ended", .offers = {{"Load it back", ACTION_LOAD_BY_HAND},
                                                          {"Run it", ACTION_RESET}}};
}

static tape_prompt next_step(const tape_situation *now) {
    const monitor_command *keyed = &now->keyed;
    if (keyed->keys < KEYED_ADDRESS)
        return ask_for_address(now);
    if (keyed->keys < KEYED_COMMAND)
        return ask_for_command(now);
    if (keyed->command == MONITOR_WRITE)
        return (tape_prompt){.text = "Writing memory: each two digits are a byte"};
    if (keyed->command == MONITOR_READ)
        return (tape_prompt){.text = "Reading memory: any key shows the next byte"};
    if (keyed->command != MONITOR_SAVE && keyed->command != MONITOR_LOAD)
        return (tape_prompt){.text = "The monitor has no such command"};
    if (keyed->keys < KEYED_PAGES)
        return ask_for_pages(now);
    return now->has_stopped
               ? finished(now)
               : (tape_prompt){.text = "The monitor turns the picture off until it has finished"};
}

static bool has_strayed(const tape_situation *now) {
    const monitor_command *keyed = &now->keyed;
    return now->errand != TAPE_IDLE && keyed->keys < KEYED_PAGES &&
           (keyed->address != 0 ||
            (keyed->keys == KEYED_COMMAND && keyed->command != command_for(now->errand)));
}

static tape_prompt in_monitor(const tape_situation *now) {
    if (now->errand == TAPE_LOADING && !now->has_tape)
        return (tape_prompt){
            "There is no tape to load from",
            .offers = {{"Insert one", ACTION_TAPE_INSERT}, {"Leave", ACTION_RESET}}};
    tape_prompt prompt =
        has_strayed(now)
            ? (tape_prompt){.text = "That was another key, and the monitor cannot take it back"}
            : next_step(now);
    if (prompt.offers[0].label)
        return prompt;
    prompt.offers[0].label = "Start again";
    prompt.offers[0].action = now->errand == TAPE_SAVING    ? ACTION_SAVE_BY_HAND
                              : now->errand == TAPE_LOADING ? ACTION_LOAD_BY_HAND
                                                            : ACTION_MONITOR;
    prompt.offers[1].label = "Leave";
    prompt.offers[1].action = ACTION_RESET;
    return prompt;
}

tape_prompt tape_prompt_for(const tape_situation *now) {
    if (now->progress.job != TAPE_IDLE)
        return under_way(now);
    if (now->is_keyed_for_user)
        return (tape_prompt){.text = "Loading: the monitor's keys are pressed for you"};
    if (now->keyed.is_entered)
        return in_monitor(now);
    tape_prompt prompt = {
        .offers = {{"Save by hand", ACTION_SAVE_BY_HAND}, {"Load by hand", ACTION_LOAD_BY_HAND}}};
    PRINT_TO(prompt.text, "%s",
             now->is_recording ? "Whatever the VIP saves goes on the tape, until Stop"
                               : "Use the monitor, as on a real VIP");
    return prompt;
}
