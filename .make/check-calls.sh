#!/bin/sh
# Fails if source files call each other in a circle. Usage: check-calls.sh OBJECT...
# Whatever an object leaves undefined and another defines is a call, be it a function or a table.
set -eu
calls=$(${NM:-nm} -A -P -g "$@" | awk '
    { sub(/:$/, "", $1); sub(/.*\/obj\//, "", $1); sub(/\.o$/, ".c", $1) }
    $3 == "U" { wanted[$1 " " $2]; next }
    { home[$2] = $1 }
    END { for (pair in wanted) { split(pair, p, " "); if (p[2] in home) print p[1], home[p[2]] } }')
[ -n "$calls" ] || { echo 'check-calls.sh: no calls were found' >&2; exit 1; }
circles=$(echo "$calls" | sort -u | tsort 2>&1 >/dev/null) && [ -z "$circles" ] && exit
echo "$circles" >&2
echo '^ calls between files have to run one way' >&2
exit 1
