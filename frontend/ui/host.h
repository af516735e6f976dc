/* All that the screens need of the world outside. A function that can fail tells the user why.
 * Messages go to the session's sink, and the host passes what it hears there to app_tell(). */
#ifndef FRONTEND_UI_HOST_H
#define FRONTEND_UI_HOST_H

#include "frontend/ui/actions.h"
#include "frontend/ui/canvas.h"
#include "frontend/ui/line/host.h"
#include "frontend/ui/settings.h"
#include "frontend/ui/wording.h"
#include "vip/output/screen.h"
#include "vip/output/synth.h"
#include "vip/session/firmware_fetch.h"
#include "vip/tape/source.h"

typedef struct {
    char name[256];
    enum { ENTRY_FOLDER, ENTRY_FILE, ENTRY_IN_ARCHIVE } kind;
    int64_t size; /* of an ENTRY_FILE */
} folder_entry;

typedef LIST_OF(folder_entry) folder_listing;

/* Zeroed, the slot is empty. */
typedef struct {
    bool is_used, has_picture;
    char date[24];
    const char *remark; /* such as "damaged"; may be NULL */
    vip_screen picture;
} slot_preview;

/* Each goes to a new file. Those from KEEP_GIF on are recordings, which last until ended. */
typedef enum { KEEP_STATE, KEEP_SCREENSHOT, KEEP_GIF, KEEP_AUDIO, KEEP_INPUT } keepsake;

typedef struct {
    void *context;
    /* Runs the file, or puts it into the deck. */
    bool (*open)(void *context, const char *path, bool for_deck);
    /* The host's own chooser, in place of the file browser; or NULL. The host answers later, with
     * app_take_chosen(). */
    void (*choose)(void);
    /* Makes one, or starts or ends its recording. */
    void (*keep)(void *context, keepsake what);
    bool (*is_keeping)(void *context, keepsake recording);
    void (*save_slot)(void *context, uint32_t slot);
    void (*load_slot)(void *context, uint32_t slot);
    void (*preview_slot)(void *context, uint32_t slot, slot_preview *preview); /* it comes zeroed */

    /* For the bench, which then owns it. */
    bool (*open_tape)(const char *path, tape_source *source);
    /* A name for a new file, such as "side-1.wav". */
    file_path (*unused_path)(const char *stem, const char *extension);
    /* Differs whenever the file has changed; 0 if there is none. */
    uint64_t (*stamp_of)(const char *path);
    bool (*is_tape)(const char *path);
    /* Whether it is a folder or an archive; if so, gives its full name. */
    bool (*find_folder)(const char *path, file_path *whole);
    /* The caller frees these two. */
    folder_listing (*list_folder)(const char *path);
    name_list (*recent_files)(void);

    void (*load_settings)(user_settings *settings);
    /* Applies the change, and stores it. */
    void (*change_settings)(user_settings *settings, const settings_change *change);
} ui_files;

typedef struct {
    ui_canvas canvas;
    ui_files files;
    double (*now)(void);                    /* seconds on a monotonic clock */
    const char *(*key_name)(int32_t place); /* what is printed on that key */
    char *(*clipboard)(void);               /* the caller frees it */
    void (*copy)(const char *text);         /* to the clipboard */

    void *context;
    bool (*is_fullscreen)(void *context);
    void (*set_fullscreen)(void *context, bool full);
    /* Grows the window towards `wide`, or towards `tall` on an upright screen. */
    void (*grow)(void *context, ui_point wide, ui_point tall);
    /* The synth to play the next frames into, or NULL if nothing would be heard. */
    vip_synth *(*begin_sound)(void *context, double speed, float gain);
    void (*end_sound)(void *context);

    const ui_rewording *key_wording; /* where keys have stand-ins; "" for one that has none */
    bool lacks[ACTION_COUNT];        /* such an action is in no menu */
    bool is_touched;                 /* until an EVENT_RESIZE says */

    line_host line;
    const firmware_fetcher *fetcher; /* NULL where nothing can be downloaded */
} ui_host;

#endif
