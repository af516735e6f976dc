#include "frontend/ui/timing/worksheet.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static void forget_measurements(timing_worksheet *sheet) {
    probing_free(sheet->probe);
    digest_free(&sheet->digest);
    free(sheet->rows.items);
    sheet->rows = (timing_rows){0};
    sheet->shown.count = 0;
}

void worksheet_free(timing_worksheet *sheet) {
    forget_measurements(sheet);
    free(sheet->shown.items);
    free(sheet->breakdown.lines.items);
    *sheet = (timing_worksheet){0};
}

const digest_family *worksheet_family(const timing_worksheet *sheet) {
    return sheet->shown.count > 0 ? worksheet_shown(sheet, sheet->family) : NULL;
}

static void show_value(worksheet_field *field) {
    const case_operand *operand = &field->operand;
    char text[12] = "";
    if (operand->value >= 0)
        PRINT_TO(text, "%0*X",
                 operand->most > 0xFF  ? 4
                 : operand->most > 0xF ? 2
                                       : 1,
                 (unsigned)operand->value);
    text_field_set(&field->typed, text);
}

/* The field that is being typed in keeps its text. */
static void measure_case(timing_worksheet *sheet, int32_t typed_in) {
    const probe_base *base = &sheet->probe->base;
    case_operand operands[1 + MOST_OPERANDS] = {{"Opcode", sheet->setup.word, UINT16_MAX}};
    sheet->field_count =
        1 + (int32_t)timing_case_operands(&sheet->setup, base->view.language, operands + 1);
    for (int32_t i = 0; i < sheet->field_count; i++) {
        sheet->fields[i].operand = operands[i];
        sheet->fields[i].is_wrong = false;
        if (i != typed_in)
            show_value(&sheet->fields[i]);
    }
    free(sheet->breakdown.lines.items);
    sheet->breakdown = breakdown_measure(base, &sheet->setup, &sheet->probe->names);
    sheet->line = (int32_t)MIN_OF(sheet->breakdown.fetch_lines, sheet->breakdown.lines.count - 1);
}

void worksheet_choose_case(timing_worksheet *sheet, int32_t index) {
    const digest_family *family = worksheet_family(sheet);
    sheet->one = index;
    sheet->choices++;
    sheet->field_count = 0;
    sheet->is_edited = false;
    if (!family || family->set != SET_CHIP8)
        return;
    sheet->setup = family->cases.items[index].rows->measured.setup;
    measure_case(sheet, -1);
}

void worksheet_choose_family(timing_worksheet *sheet, int32_t index) {
    sheet->family = index;
    const digest_family *family = worksheet_family(sheet);
    worksheet_choose_case(sheet, family ? (int32_t)digest_telling_case(family) : 0);
}

static bool has_part(const char *text, const char *part) {
    for (; *text; text++) {
        size_t i = 0;
        while (part[i] && tolower((uint8_t)text[i]) == tolower((uint8_t)part[i]))
            i++;
        if (!part[i])
            return true;
    }
    return false;
}

/* A word is a part of what the family's row says, or picks one of its cases as a pattern does. */
static bool is_wanted(const digest_family *family, const char *filter) {
    char word[32];
    while (next_list_item(&filter, word, sizeof word)) {
        bool found = has_part(family->name, word) || has_part(family->title, word) ||
                     has_part(digest_opinions(family).text, word);
        for (size_t i = 0; !found && strlen(word) > 2 && i < family->cases.count; i++)
            found = measurement_is_chosen(&family->cases.items[i].rows->measured, word);
        if (!found)
            return false;
    }
    return true;
}

void worksheet_filter(timing_worksheet *sheet) {
    const digest_family *chosen = worksheet_family(sheet);
    int32_t kept = -1;
    sheet->shown.count = 0;
    for (size_t i = 0; i < sheet->digest.families.count; i++) {
        const digest_family *family = &sheet->digest.families.items[i];
        if (!is_wanted(family, sheet->filter.text))
            continue;
        kept = family == chosen ? (int32_t)sheet->shown.count : kept;
        LIST_ADD(sheet->shown, i);
    }
    if (kept >= 0) {
        sheet->family = kept;
        return;
    }
    size_t first = 0; /* only a CHIP-8 instruction can be taken apart */
    while (first < sheet->shown.count && worksheet_shown(sheet, (int32_t)first)->set != SET_CHIP8)
        first++;
    worksheet_choose_family(sheet, first < sheet->shown.count ? (int32_t)first : 0);
}

void worksheet_measure(timing_worksheet *sheet, session_probe *probe) {
    const int32_t family = sheet->probe ? sheet->family : -1;
    forget_measurements(sheet);
    sheet->probe = probe;
    const measurement_list measured = measure_all(&probe->base, false);
    compare_with_published(&sheet->rows, &measured,
                           probe->base.is_relative ? FIGURES_LEFT_OUT : FIGURES_APPLY);
    free(measured.items);
    sheet->digest = digest_make(&sheet->rows);
    worksheet_filter(sheet);
    if (family >= 0 && (size_t)family < sheet->shown.count)
        worksheet_choose_family(sheet, family);
}

static bool read_field(probe_case *setup, const worksheet_field *field) {
    const char *name = field->operand.name;
    const char *text = field->typed.text;
    if (strcmp(name, "Opcode") == 0) {
        setup->word = (uint16_t)strtoul(text, NULL, 16);
        return strlen(text) == 4 && timing_case_is_meant(text);
    }
    if (strncmp(name, "KEY", 3) != 0)
        return timing_case_set(setup, name, text) && (setup->i || strcmp(name, "I") != 0);
    *(name[3] ? &setup->second_keys : &setup->keys) = 0;
    return !*text || timing_case_set(setup, name, text);
}

void worksheet_take_field(timing_worksheet *sheet, int32_t index) {
    probe_case setup = sheet->setup;
    sheet->fields[index].is_wrong = !read_field(&setup, &sheet->fields[index]);
    if (sheet->fields[index].is_wrong)
        return;
    sheet->setup = setup;
    sheet->is_edited = true;
    measure_case(sheet, index);
}

void worksheet_nudge_field(timing_worksheet *sheet, int32_t index, int32_t step) {
    case_operand *operand = &sheet->fields[index].operand;
    const int32_t least =
        strncmp(operand->name, "KEY", 3) == 0 ? -1 : strcmp(operand->name, "I") == 0;
    operand->value = CLAMP(operand->value + step, least, operand->most);
    show_value(&sheet->fields[index]);
    worksheet_take_field(sheet, index);
}

bool worksheet_has_case(const timing_worksheet *sheet) {
    for (int32_t i = 0; i < sheet->field_count; i++)
        if (sheet->fields[i].is_wrong)
            return false;
    return sheet->field_count > 0;
}
