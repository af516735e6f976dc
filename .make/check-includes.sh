#!/bin/sh
# Holds each layer to what it may include (docs/architecture.md): itself, and those before it.
set -eu
portable='cdp1802 vip/hardware firmware vip/base vip/output vip/tape vip/history vip/keys vip/chip8
    vip/octo vip/program vip/debug vip/timing vip/selftest vip/session vip/bench vip/library frontend/ui'
hosts='frontend/host frontend/reports frontend/terminal frontend/sdl frontend/web frontend/cli
    frontend/tools frontend/main.c'

grep -rnE --include='*.[ch]' '^[[:space:]]*#[[:space:]]*include' cdp1802 vip firmware frontend |
    PORTABLE=$portable HOSTS=$hosts awk -F '[<>"]' '
    function layer(path, i) {
        for (i = count; i > 0 && index(path, layers[i]) != 1; i--) {}
        return i
    }
    function refuse(why) { print $0 "\n^ " why; failed = 1 }
    BEGIN {
        last_portable = split(ENVIRON["PORTABLE"], layers, " ")
        count = split(ENVIRON["PORTABLE"] " " ENVIRON["HOSTS"], layers, " ")
        libc = "^(ctype|errno|inttypes|limits|math|std(arg|bool|def|int|io|lib)|string)\\.h$"
    }
    { own = layer($1); is_ours = $0 ~ /include[ \t]*"/ }
    !own { refuse("its folder is in no layer of .make/check-includes.sh"); next }
    is_ours && (!layer($2) || layer($2) > own) { refuse(layers[own] " may not include that layer") }
    !is_ours && own <= last_portable && $2 !~ libc { refuse(layers[own] " may use only libc") }
    layers[own] != "frontend/sdl" && $2 ~ /^(SDL|frontend\/sdl\/)/ && $2 !~ /\/module\.h$/ {
        refuse("only frontend/sdl may use SDL")
    }
    END { exit failed || NR == 0 }' >&2
