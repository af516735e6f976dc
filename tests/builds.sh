#!/bin/sh
# Builds as distributions do, and checks the package. Usage: builds.sh BUILD, after `make deb`.
set -eu
build=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

exports() {
    nm -g --defined-only "$1/libcosmac.a" | awk 'NF == 3 { print $3 }'
    nm -D --defined-only "$1/libcosmac.so.1" | awk '{ print $3 }'
}

# results FOLDER COMPILER [EMULATOR]: what each example prints, with each of the two libraries.
results() {
    for example in docs/examples/*.c; do
        for library in libcosmac.a libcosmac.so.1; do
            $2 -I"$1/include" "$example" "$1/$library" -lm -o "$scratch/example"
            LD_LIBRARY_PATH=$1 ${3:-} "$scratch/example" <"$scratch/samples"
        done
    done
}

# check_library NAME COMPILER FLAGS [EMULATOR]: it has the names and the results of the usual build.
check_library() {
    folder=$build/variants/$1
    $MAKE -s libraries BUILD="$folder" CC="$2" CFLAGS="$3"
    exports "$folder" | diff "$scratch/exports" -
    results "$folder" "$2" "${4:-}" >"$scratch/got"
    diff "$scratch/results" "$scratch/got"
    echo "ok     $1"
}

"$build/cosmac" tape encode --quiet firmware/bricks.asm -o "$scratch/tape.wav"
sox "$scratch/tape.wav" -t f32 -r 22050 -c 1 "$scratch/samples"
exports "$build" >"$scratch/exports"
grep -q cosmac_create "$scratch/exports"
if grep -vE '^(cosmac|cdp1802|firmware)_' "$scratch/exports"; then exit 1; fi
results "$build" cc >"$scratch/results"
check_library gcc-lto gcc '-O1 -g -flto=auto'
check_library clang-lto clang '-O1 -flto'
if [ "$(uname -m)" = x86_64 ]; then # not every such kernel runs 32-bit programs
    check_library 32-bit 'gcc -m32' -O1 "$(command -v qemu-i386 || :)"
fi

# As minizip 1.3.2 has it, the flags no longer name the folder minizip/ itself.
printf 'Name: minizip\nDescription: minizip\nVersion: 1.3.2\nCflags: -I%s\n' \
    "$(pkg-config --variable=includedir minizip | sed 's|/minizip$||')" >"$scratch/minizip.pc"
for user in $(grep -rl --include='*.c' 'zip\.h>' frontend); do
    PKG_CONFIG_PATH=$scratch $MAKE -s BUILD="$scratch" "$scratch/obj/${user%.c}.o"
    echo "ok     minizip 1.3.2 in $user"
done

share=$build/deb/debian/cosmac/usr/share
desktop-file-validate "$share/applications/cosmac.desktop"
cp -R "$share/mime" "$scratch"
XDG_DATA_HOME=$scratch update-mime-database "$scratch/mime"
sed -n 's/^MimeType=\(.*\);$/\1/p' "$share/applications/cosmac.desktop" | tr ';' '\n' | LC_ALL=C sort |
    diff "$scratch/mime/types" -
echo "ok     desktop files"

lintian --allow-root --fail-on error --display-level =error "$build"/*.deb
echo "ok     lintian"
