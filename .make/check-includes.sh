#!/bin/sh
# Holds each layer to what it may include (docs/architecture.md).
set -eu
libc='<(ctype|errno|inttypes|limits|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string)\.h>'
status=0

# forbid WHY PATTERN_OF_WHAT_IS_ALLOWED FOLDER...
forbid() {
    why=$1
    allowed=$2
    shift 2
    if grep -rnE --include='*.[ch]' '^[[:space:]]*#[[:space:]]*include' "$@" | grep -vE "include[[:space:]]*($allowed)"; then
        echo "^ $why" >&2
        status=1
    fi
}

forbid 'cdp1802/ may include only itself and libc' "\"cdp1802/|$libc" cdp1802
forbid 'vip/ may include only itself, cdp1802/ and libc' "\"(vip|cdp1802)/|$libc" vip
forbid 'firmware/ may include only itself and libc' "\"firmware/|$libc" firmware
forbid 'frontend/ui/ may include only itself, the engine and libc' "\"(frontend/ui|vip|cdp1802|firmware)/|$libc" frontend/ui
forbid 'frontend/ may not include tests/' '"(cdp1802|vip|firmware|frontend)/|<' frontend
if grep -rnE --include='*.[ch]' --exclude-dir=sdl 'include[[:space:]]*(<SDL|"frontend/sdl/)' frontend | grep -v 'sdl/module\.h'; then
    echo '^ only frontend/sdl/ may use SDL' >&2
    status=1
fi
exit $status
