#!/bin/sh
# Runs the suites that `make test` names, two at a time, each in a folder of its own.
# Prints a line for each, the whole output of any that fails, and what was skipped.
set -u

if [ "$1" = --one ]; then
    scratch=$(mktemp -d)
    (
        cd "$scratch" || exit
        unset DISPLAY WAYLAND_DISPLAY SDL_VIDEODRIVER COSMAC_FIRMWARE XDG_DATA_HOME XDG_CONFIG_HOME TMUX
        unset MAKEFLAGS MFLAGS MAKELEVEL BUILD CFLAGS ONLY
        export HOME="$scratch/home" PATH="${COSMAC%/*}:$PATH" SDL_AUDIODRIVER=dummy
        export SCRATCH_HOME="$HOME"
        export COSMAC_FIRMWARE_SOURCE="file://$scratch/mirror" # so that no test uses the network
        export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1
        export LSAN_OPTIONS="suppressions=$PROJECT/tests/support/system-leaks.txt:print_suppressions=0"
        if [ -z "${UNDER_VALGRIND:-}" ]; then exec "$2" </dev/null; fi
        PATH="$PROJECT/tests/support/valgrind:$PATH" checked "$2" </dev/null
    ) >"$2.log" 2>&1 && verdict=ok || verdict=FAILED
    chmod -R u+w "$scratch" && rm -rf "$scratch"
    echo $verdict >"$2.verdict"
    printf '%-6s %s\n' $verdict "${2##*/tests/}"
    exit 0
fi

printf '%s\0' "$@" | xargs -0 -n 1 -P 2 "$0" --one

passed=0 failed=0 skipped=0
for suite; do
    passed=$((passed + $(grep -c '^\[       OK \]' "$suite.log")))
    skips=$(grep -c '^skipped: ' "$suite.log")
    skipped=$((skipped + skips))
    if [ "$skips" != 0 ]; then
        echo "${suite##*/tests/}: $skips $(grep '^skipped: ' "$suite.log" | sort -u | tr '\n' ' ')"
    fi
    if [ "$(cat "$suite.verdict")" != ok ]; then
        grep -a -v -e '^\[ RUN      \]' -e '^\[       OK \]' "$suite.log"
        failures=$(grep -a '^\[  FAILED  \] [a-z]' "$suite.log" | sort -u | wc -l)
        failed=$((failed + (failures > 0 ? failures : 1)))
    fi
done
echo "$passed passed, $failed failed, $skipped skipped"
if [ $skipped != 0 ] && [ -n "${CI:-}" ]; then
    echo "In CI, a skipped test is a failure."
    exit 1
fi
[ $failed = 0 ]
