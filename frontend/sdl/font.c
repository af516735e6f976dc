#include "frontend/sdl/font.h"

#include <fontconfig/fontconfig.h>

static file_path find_monospace(void) {
    FcConfig *config = FcInitLoadConfigAndFonts();
    FcPattern *wanted = FcNameParse((const FcChar8 *)"DejaVu Sans Mono,Menlo,monospace");
    FcConfigSubstitute(config, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);
    FcResult result = FcResultNoMatch;
    FcPattern *match = FcFontMatch(config, wanted, &result);
    FcChar8 *file = NULL;
    file_path path = {""};
    if (match && FcPatternGetString(match, FC_FILE, 0, &file) == FcResultMatch)
        path = path_format("%s", (const char *)file);
    if (match)
        FcPatternDestroy(match);
    FcPatternDestroy(wanted);
    FcConfigDestroy(config);
    FcFini();
    return path;
}

bool font_open(text_font *font, SDL_Renderer *renderer) {
    *font = (text_font){.renderer = renderer, .path = find_monospace()};
    return TTF_Init() == 0 && font->path.text[0];
}

void font_release(text_font *font) {
    if (font->face)
        TTF_CloseFont(font->face);
    if (font->atlas)
        SDL_DestroyTexture(font->atlas);
    font->face = NULL;
    font->atlas = NULL;
    font->cell.size = 0;
}

void font_close(text_font *font) {
    font_release(font);
    TTF_Quit();
}

void font_use(text_font *font, ui_font cell) {
    if (cell.size == font->cell.size)
        return;
    font_release(font);
    font->cell = cell;
    font->face = TTF_OpenFont(font->path.text, cell.size);
    if (font->face)
        TTF_SetFontHinting(font->face, TTF_HINTING_LIGHT);
    font->atlas =
        SDL_CreateTexture(font->renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC,
                          FONT_SLOTS_ACROSS * (font->cell.width + 1),
                          FONT_SLOTS / FONT_SLOTS_ACROSS * font->cell.height);
    SDL_SetTextureBlendMode(font->atlas, SDL_BLENDMODE_BLEND);
    memset(font->slots, 0, sizeof font->slots);
}

static void render_glyph(const text_font *font, uint32_t character, const SDL_Rect *slot) {
    SDL_Surface *cell =
        SDL_CreateRGBSurfaceWithFormat(0, slot->w, slot->h, 32, SDL_PIXELFORMAT_ARGB8888);
    SDL_Surface *glyph =
        TTF_RenderGlyph32_Blended(font->face, character, (SDL_Color){255, 255, 255, 255});
    if (cell && glyph) {
        SDL_SetSurfaceBlendMode(glyph, SDL_BLENDMODE_NONE);
        SDL_BlitSurface(glyph, NULL, cell, &(SDL_Rect){0, (slot->h - glyph->h) / 2, 0, 0});
    }
    if (cell)
        SDL_UpdateTexture(font->atlas, slot, cell->pixels, cell->pitch);
    SDL_FreeSurface(glyph);
    SDL_FreeSurface(cell);
}

void font_draw(text_font *font, int32_t x, int32_t y, uint32_t character, uint32_t colour) {
    if (!font->face || character <= ' ')
        return;
    /* ASCII has slots of its own, and everything else shares the upper half. */
    const int32_t index = (int32_t)(character < 0x80 ? character : 0x80 | character % 0x80);
    const SDL_Rect slot = {index % FONT_SLOTS_ACROSS * (font->cell.width + 1),
                           index / FONT_SLOTS_ACROSS * font->cell.height, font->cell.width + 1,
                           font->cell.height};
    if (font->slots[index] != character)
        render_glyph(font, character, &slot);
    font->slots[index] = character;
    SDL_SetTextureColorMod(font->atlas, (uint8_t)(colour >> 16), (uint8_t)(colour >> 8),
                           (uint8_t)colour);
    SDL_RenderCopy(font->renderer, font->atlas, &slot, &(SDL_Rect){x, y, slot.w, slot.h});
}
