#!/bin/sh
# Downloads the firmware that Emma 02 publishes, for `make firmware`.
# Usage: fetch.sh COSMAC SOURCE_URL. `cosmac firmware add` refuses any file whose hash is unknown.
set -eu
cosmac=$1
source=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

status=0
for name in vip.rom chip8x.ram chip10.hex super-chip.bin VP700_Tiny_BASIC.bin; do
    echo "fetching $source/$name" >&2
    curl --fail --silent --show-error --location --max-time 60 --max-filesize 1000000 \
        --output "$scratch/$name" "$source/$name" &&
        "$cosmac" firmware add "$scratch/$name" || status=1
done
exit $status
