#!/bin/sh
# Finds the system packages that a task lacks.
#   packages.sh check TASK      prints the command that would install them, and fails
#   packages.sh install TASK    shows that command and runs it; where it cannot, as `check`
# TASK is build, run, test, lint, bench, fuzz, builds, web, test-web, valgrind or coverage.
set -eu
mode=$1
task=$2

# How to tell that it is there, the tasks that need it, and its package for apt, dnf, pacman, brew.
needs='
command:cc           build,run,test,lint,bench,fuzz,web gcc,libc6-dev     gcc                  gcc              -
command:pkg-config   build,run,test,lint,bench,fuzz pkg-config        pkgconf-pkg-config   pkgconf          pkgconf
library:sndfile      build,run,test,lint,bench,fuzz libsndfile1-dev   libsndfile-devel     libsndfile       libsndfile
library:flac         build,run,test,lint,bench,fuzz libflac-dev       flac-devel           flac             flac
library:libmpg123    build,run,test,lint,bench,fuzz libmpg123-dev     mpg123-devel         mpg123           mpg123
library:ogg          build,run,test,lint,bench,fuzz libogg-dev        libogg-devel         libogg           libogg
library:vorbis       build,run,test,lint,bench,fuzz libvorbis-dev     libvorbis-devel      libvorbis        libvorbis
library:opus         build,run,test,lint,bench,fuzz libopus-dev       opus-devel           opus             opus
library:libpng       build,run,test,lint,bench,fuzz libpng-dev        libpng-devel         libpng           libpng
library:minizip      build,run,test,lint,bench,fuzz libminizip-dev,zlib1g-dev minizip-ng-compat-devel minizip minizip
library:libedit      build,run,test,lint,bench,fuzz libedit-dev       libedit-devel        libedit          libedit
header:gif_lib.h     build,run,test,lint,bench,fuzz libgif-dev        giflib-devel         giflib           giflib
library:sdl2         run,test,lint,bench            libsdl2-dev       SDL2-devel           sdl2             sdl2
library:SDL2_ttf     run,test,lint,bench            libsdl2-ttf-dev   SDL2_ttf-devel       sdl2_ttf         sdl2_ttf
library:fontconfig   run,test,lint,bench            libfontconfig-dev fontconfig-devel     fontconfig       fontconfig
font:mono            run,test,bench,test-web        fontconfig,fonts-dejavu-core dejavu-sans-mono-fonts ttf-dejavu -
library:cmocka       test,lint,bench,fuzz           libcmocka-dev     libcmocka-devel      cmocka           cmocka
library:x11          test,lint                      libx11-dev        libX11-devel         libx11           -
command:Xvfb         test,bench                     xvfb              xorg-x11-server-Xvfb xorg-server-xvfb -
command:xdotool      test                           xdotool           xdotool              xdotool          -
command:setxkbmap    test                           x11-xkb-utils     setxkbmap            xorg-setxkbmap   -
command:tmux         test                           tmux              tmux                 tmux             tmux
command:curl         run,test                       curl              curl                 curl             curl
command:git          test                           git               git                  git              git
command:dpkg-shlibdeps test                         dpkg-dev          -                    -                -
command:ffmpeg       test,fuzz                      ffmpeg            ffmpeg-free          ffmpeg           ffmpeg
command:sox          test,builds                    sox               sox                  sox              sox
command:zip          test,fuzz                      zip               zip                  zip              zip
command:clang-format lint                           clang-format      clang-tools-extra    clang            clang-format
command:clang-tidy   lint                           clang-tidy        clang-tools-extra    clang            llvm
command:clang        fuzz                           clang,libclang-rt-dev clang            clang            llvm
command:clang        builds,bench                   clang             clang                clang            -
command:dpkg-shlibdeps builds                       dpkg-dev          -                    -                -
command:lintian      builds                         lintian           -                    -                -
command:desktop-file-validate builds                desktop-file-utils desktop-file-utils  desktop-file-utils -
command:update-mime-database builds                 shared-mime-info  shared-mime-info     shared-mime-info -
x86:32               builds                         gcc-multilib      -                    -                -
x86:run32            builds                         qemu-user         -                    -                -
target:wasm32-wasi   web,test-web                   clang,lld,wasi-libc,libclang-rt-dev-wasm32 - -      -
command:chromium     test-web                       chromium          chromium             chromium         -
command:npm          test-web                       nodejs,npm        nodejs-npm           npm              node
command:valgrind     valgrind                       valgrind          valgrind             valgrind         -
command:gcovr        coverage                       gcovr             gcovr                gcovr            gcovr
command:mame         bench                          mame              mame                 mame             mame
command:python3      bench                          python3           python3              python           python
'

has() {
    name=${1#*:}
    case $1 in
    command:cc) command -v "${CC:-cc}" ;;
    command:*) PATH=$PATH:/usr/games command -v "$name" ;;
    library:*) "${PKG_CONFIG:-pkg-config}" --exists "$name" ;;
    header:*) echo "#include <$name>" | ${CC:-cc} -I/opt/homebrew/include -E - ;;
    target:*) echo 'int main(void) { return 0; }' | clang --target="$name" -x c - -o - ;;
    x86:32) [ "$(uname -m)" != x86_64 ] || echo '#include <errno.h>' | gcc -m32 -E - ;;
    x86:run32) [ "$(uname -m)" != x86_64 ] || /lib/ld-linux.so.2 --version || command -v qemu-i386 ;;
    font:*) fc-list :spacing=100 | grep -q . ;;
    esac >/dev/null 2>&1
}

manager=none
for candidate in brew pacman dnf apt-get; do
    if has command:$candidate; then manager=$candidate; fi
done

missing=$(echo "$needs" | while read -r probe tasks apt dnf pacman brew; do
    case ,$tasks, in *,"$task",*) ;; *) continue ;; esac
    case $manager in dnf) package=$dnf ;; pacman) package=$pacman ;; brew) package=$brew ;; *) package=$apt ;; esac
    if [ "$package" != - ] && ! has "$probe"; then printf ' %s' "$package" | tr , ' '; fi
done)
[ -n "$missing" ] || exit 0

sudo=
if [ "$(id -u)" != 0 ] && [ $manager != brew ]; then sudo='sudo '; fi
case $manager in
apt-get) command="${sudo}apt-get update; ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends$missing" ;;
dnf) command="${sudo}dnf install -y$missing" ;;
pacman) command="${sudo}pacman -S --needed --noconfirm$missing" ;;
brew) command="brew install$missing" ;;
none) command="(your package manager's names for these Debian packages:)$missing" ;;
esac

may_install() {
    [ "$mode" = install ] && [ $manager != none ] || return 1
    [ -z "$sudo" ] || { has command:sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; }; }
}

if may_install; then
    printf 'Installing what "make %s" needs:\n  %s\n' "$task" "$command" >&2
    if sh -c "$command" >&2; then exit 0; fi
fi
printf 'Packages are missing. Install them with:\n  %s\n' "$command" >&2
exit 1
