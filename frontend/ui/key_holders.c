#include "frontend/ui/key_holders.h"

static void release_at(key_holders *all, session *s, size_t index) {
    const uint8_t key = all->holds[index].key;
    all->holds[index] = all->holds[--all->count];
    for (size_t i = 0; i < all->count; i++)
        if (all->holds[i].key == key)
            return;
    session_press(s, key, false);
}

void holders_press(key_holders *all, session *s, key_holder holder, uint8_t key) {
    if (all->count == MOST_HOLDERS)
        return;
    all->holds[all->count].holder = holder;
    all->holds[all->count++].key = key;
    session_press(s, key, true);
}

void holders_release(key_holders *all, session *s, key_holder holder) {
    for (size_t i = all->count; i-- > 0;)
        if (all->holds[i].holder.device == holder.device &&
            all->holds[i].holder.button == holder.button)
            release_at(all, s, i);
}

void holders_release_device(key_holders *all, session *s, int32_t device) {
    for (size_t i = all->count; i-- > 0;)
        if (all->holds[i].holder.device == device)
            release_at(all, s, i);
}

void holders_release_all(key_holders *all, session *s) {
    all->count = 0;
    session_release_keys(s);
}
