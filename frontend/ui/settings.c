#include "frontend/ui/settings.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cdp1802/expression.h"
#include "vip/base/error.h"
#include "vip/base/text.h"

enum { NAME_SIZE = 160, MOST_REPORTED = 20 };

static const char CONTROLS[] = "controls.";
static const char ARRANGEMENT[] = "arrangement.";

const setting_row setting_rows[SETTING_COUNT] = {
    [SETTING_KEYPAD] = {"keypad", "Keypad", "position,legends", 0, 1,
                        .help = "The keypad lies on 1234/QWER/ASDF/ZXCV, or on the keys 0-F."},
    [SETTING_SHOW_KEYPAD] =
        {"show_keypad", "Keypad on screen", "off,on", 0, 1,
         .help = "A keypad to click, which lights the keys that the program tests."},
    [SETTING_PALETTE] = {"palette", "Palette", "white,green,amber,paper", 0, 3,
                         .help = "The colours of a VIP with no colour board."},
    [SETTING_PERSISTENCE] =
        {"persistence", "Phosphor persistence", NULL, 0, 90,
         .help = "How much of a pixel's light is left a frame later. It calms flicker.",
         .step = 10},
    [SETTING_SCAN_LINES] = {"scan_lines", "Scan lines", "off,on", 0, 1,
                            .help = "Dark gaps between the 128 lines."},
    [SETTING_ASPECT] = {"aspect", "Aspect", "square,tv", 0, 1,
                        .help =
                            "Square CHIP-8 pixels, or the narrower ones of an NTSC television."},
    [SETTING_VOLUME] = {"volume", "Volume", NULL, 70, 100, .help = "In percent.", .step = 10},
    [SETTING_MUTE] = {"mute", "Mute", "off,on", 0, 1, .help = "No sound at all."},
    [SETTING_TEXT_SIZE] =
        {"text_size", "Text size in the debugger", NULL, 13, 32,
         .help =
             "The debugger's text, in pixels of an ordinary display, where the window has room.",
         .least = 8},
    [SETTING_RELOAD] = {"reload", "Reload a file that changes", "off,on", 1, 1,
                        .help = "Read the program again whenever one of its files changes."},
};

typedef struct {
    char name[NAME_SIZE], value[SETTING_VALUE_SIZE];
    bool blank, has_equals;
    const char *comment;
} setting_line;

static setting_line split_line(const char *text) {
    setting_line line = {.comment = text + strcspn(text, "#;")};
    char copy[NAME_SIZE + SETTING_VALUE_SIZE];
    snprintf(copy, sizeof copy, "%.*s", (int)MIN_OF((size_t)(line.comment - text), sizeof copy),
             text);
    char *equals = strchr(copy, '=');
    line.blank = !*skip_blanks(copy);
    line.has_equals = equals != NULL;
    if (equals) {
        *equals = '\0';
        char *value = text_trim(equals + 1);
        value += *value == '"';
        snprintf(line.value, sizeof line.value, "%.*s", (int)strcspn(value, "\""), value);
    }
    snprintf(line.name, sizeof line.name, "%.*s", NAME_SIZE - 1, text_trim(copy));
    return line;
}

static bool parse_value(const setting_row *row, const char *text, uint32_t *value) {
    static const char *const switches[] = {"no", "yes", "false", "true", "0", "1"};
    char word[32];
    uint32_t index = 0;
    for (const char *list = row->choices; next_list_item(&list, word, sizeof word); index++)
        if (names_equal(word, text)) {
            *value = index;
            return true;
        }
    for (index = 0;
         row->choices && strcmp(row->choices, "off,on") == 0 && index < COUNT_OF(switches); index++)
        if (names_equal(switches[index], text)) {
            *value = index % 2;
            return true;
        }
    char *end = NULL;
    const unsigned long number = strtoul(text, &end, 10);
    if (row->choices || !isdigit((unsigned char)*text) || number < row->least ||
        number > row->most || (*end && strcmp(skip_blanks(end), "%") != 0))
        return false;
    *value = (uint32_t)number;
    return true;
}

static bool parse_controls(const char *text, uint8_t keys[CONTROL_COUNT]) {
    uint8_t parsed[CONTROL_COUNT];
    char word[8];
    for (game_control control = 0; control < CONTROL_COUNT; control++) {
        if (!next_list_item(&text, word, sizeof word) || word[1] ||
            (word[0] != '-' && hex_digit(word[0]) < 0))
            return false;
        parsed[control] = word[0] == '-' ? CONTROL_AUTOMATIC : (uint8_t)hex_digit(word[0]);
    }
    memcpy(keys, parsed, sizeof parsed);
    return !next_list_item(&text, word, sizeof word);
}

static bool apply_line(user_settings *settings, const setting_line *line, vip_error *error) {
    uint8_t keys[CONTROL_COUNT];
    if (!line->has_equals)
        return line->blank || vip_fail(error, "a setting is 'name = value'");
    if (strncmp(line->name, CONTROLS, strlen(CONTROLS)) == 0)
        return parse_controls(line->value, keys) ||
               vip_fail(
                   error,
                   "controls are six hex keys, or - for the guess: up, down, left, right, A, B");
    if (strncmp(line->name, ARRANGEMENT, strlen(ARRANGEMENT)) == 0)
        return true; /* the debugger judges it */
    for (const setting_row *row = setting_rows; row < setting_rows + SETTING_COUNT; row++) {
        if (!names_equal(row->name, line->name))
            continue;
        if (parse_value(row, line->value, &settings->values[row - setting_rows]))
            return true;
        return row->choices ? vip_fail(error, "%s is one of %s, not '%s'", row->name, row->choices,
                                       line->value)
                            : vip_fail(error, "%s is from %u to %u, not '%s'", row->name,
                                       row->least, row->most, line->value);
    }
    return vip_fail(error, "there is no setting '%s'", line->name);
}

void settings_value_text(setting_id id, uint32_t value, char *text, size_t size) {
    const char *list = setting_rows[id].choices;
    snprintf(text, size, "%u", value);
    for (uint32_t i = 0; list && i <= value; i++)
        next_list_item(&list, text, size);
}

static void add_line(user_settings *settings, file_path line) {
    LIST_ADD(settings->lines, text_copy(line.text));
}

static void add_template(user_settings *settings) {
    add_line(
        settings,
        path_format(
            "# cosmac's settings. The Esc menu changes them too. Headless runs ignore this file."));
    for (setting_id id = 0; id < SETTING_COUNT; id++) {
        const setting_row *row = &setting_rows[id];
        char value[SETTING_VALUE_SIZE];
        settings_value_text(id, row->usual, value, sizeof value);
        add_line(settings, path_format("%s", ""));
        add_line(settings, row->choices
                               ? path_format("# %s (%s)", row->help, row->choices)
                               : path_format("# %s (%u to %u)", row->help, row->least, row->most));
        add_line(settings, path_format("%s = %s", row->name, value));
    }
    add_line(settings, path_format("%s", ""));
    add_line(
        settings,
        path_format(
            "# A program's keys for up, down, left, right, A and B; - leaves one to the guess."));
    add_line(
        settings,
        path_format(
            "# The menu writes a line with @ for one program, which outranks a line by name."));
    add_line(settings, path_format("# %spong.ch8 = 1 4 - - - -", CONTROLS));
}

void settings_parse(user_settings *settings, char *text, const char *name,
                    const message_sink *messages) {
    *settings = (user_settings){.is_writable = true};
    for (setting_id id = 0; id < SETTING_COUNT; id++)
        settings->values[id] = setting_rows[id].usual;
    if (!text)
        add_template(settings);
    size_t bad = 0;
    for (const char *line = NULL; text && (line = text_next_line(&text)) != NULL;) {
        if (settings->lines.count == SETTINGS_MAX_LINES) {
            tell(messages, REPORT_WARNING, "%s: only its first %d lines are read", name,
                 SETTINGS_MAX_LINES);
            settings->is_writable = false;
            return;
        }
        LIST_ADD(settings->lines, text_copy(line));
        const setting_line parts = split_line(line);
        vip_error error;
        if (!apply_line(settings, &parts, &error) && ++bad <= MOST_REPORTED)
            tell(messages, REPORT_WARNING, "%s: line %zu is ignored: %s", name,
                 settings->lines.count, error.text);
    }
}

/* The last line with this name, which is the one that counts; or the count of lines. */
static size_t find_line(const user_settings *settings, const char *name) {
    for (size_t i = settings->lines.count; i-- > 0;)
        if (names_equal(split_line(settings->lines.items[i]).name, name))
            return i;
    return settings->lines.count;
}

/* A line that is there already keeps its own comment. */
static void set_line(user_settings *settings, const char *name, const char *value,
                     const char *new_comment) {
    const size_t index = find_line(settings, name);
    if (index == settings->lines.count)
        add_line(settings, path_format("%s", new_comment));
    char **line = &settings->lines.items[index];
    const char *comment = split_line(*line).comment;
    const file_path changed = path_format("%s = %s%s%s", name, value, *comment ? " " : "", comment);
    free(*line);
    *line = text_copy(changed.text);
}

/* A file's name, as far as a line can hold it. */
static file_path plain_name(const char *program) {
    file_path name = path_format("%.100s", program);
    for (char *c = name.text; *c; c++)
        if (strchr("#;= ", *c) || iscntrl((unsigned char)*c) || (unsigned char)*c > 0x7F)
            *c = '_';
    return name;
}

static file_path own_line_name(controls_owner program) {
    return path_format("%s@%s", CONTROLS, program.key);
}

static bool read_controls(const user_settings *settings, file_path name,
                          uint8_t keys[CONTROL_COUNT]) {
    const size_t index = find_line(settings, name.text);
    return index < settings->lines.count &&
           parse_controls(split_line(settings->lines.items[index]).value, keys);
}

static controls_origin find_controls(const user_settings *settings, controls_owner program,
                                     uint8_t keys[CONTROL_COUNT]) {
    if (read_controls(settings, own_line_name(program), keys))
        return CONTROLS_OWN;
    if (read_controls(settings, path_format("%s%s", CONTROLS, plain_name(program.name).text), keys))
        return CONTROLS_BY_NAME;
    memset(keys, CONTROL_AUTOMATIC, CONTROL_COUNT);
    return CONTROLS_UNSET;
}

game_keys settings_game_keys(const user_settings *settings, controls_owner program,
                             const key_watch *watch) {
    game_keys keys;
    keys.origin = find_controls(settings, program, keys.chosen);
    controls_guess(watch, keys.in_use);
    for (game_control control = 0; control < CONTROL_COUNT; control++)
        if (keys.chosen[control] != CONTROL_AUTOMATIC)
            keys.in_use[control] = keys.chosen[control];
    return keys;
}

void settings_arrangement(const user_settings *settings, const char *shape, char *text,
                          size_t size) {
    const size_t index = find_line(settings, path_format("%s%s", ARRANGEMENT, shape).text);
    snprintf(text, size, "%s",
             index < settings->lines.count ? split_line(settings->lines.items[index]).value : "");
}

void settings_apply(user_settings *settings, const settings_change *change) {
    char text[SETTING_VALUE_SIZE] = "";
    if (change->shape) {
        set_line(settings, path_format("%s%s", ARRANGEMENT, change->shape).text,
                 change->arrangement, "");
        return;
    }
    if (!change->program.key) {
        settings->values[change->which] = change->value;
        settings_value_text(change->which, change->value, text, sizeof text);
        set_line(settings, setting_rows[change->which].name, text, "");
        return;
    }
    uint8_t keys[CONTROL_COUNT];
    find_controls(settings, change->program, keys);
    keys[change->which] = (uint8_t)change->value;
    for (game_control each = 0; each < CONTROL_COUNT; each++)
        text_append(text, sizeof text, "%s%c", each ? " " : "", "0123456789ABCDEF-"[keys[each]]);
    set_line(settings, own_line_name(change->program).text, text,
             path_format("# %s", plain_name(change->program.name).text).text);
}

void settings_free(user_settings *settings) {
    names_free(&settings->lines);
}
