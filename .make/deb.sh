#!/bin/sh
# Turns what `make deb` has staged into a package. Usage: deb.sh BUILD VERSION ABI
set -eu
build=$(cd "$1" && pwd)
version=$2
abi=$3
# The project has no mailbox. Whoever hands the package on names theirs, as for Debian's own tools.
maintainer="${DEBFULLNAME:-The cosmac authors} <${DEBEMAIL:-cosmac@example.org}>"
architecture=$(dpkg --print-architecture)
cd "$build/deb"
root=debian/cosmac
mkdir -p $root/DEBIAN
: >debian/control # dpkg-shlibdeps expects one

strip --strip-unneeded $root/usr/bin/cosmac $root/usr/lib/libcosmac.so.? $root/usr/lib/cosmac/*.so 2>/dev/null || :
chmod a-x $root/usr/lib/libcosmac.so.?
gzip -9n $root/usr/share/man/man1/cosmac.1
cp $root/usr/share/doc/cosmac/LICENSE $root/usr/share/doc/cosmac/copyright
gzip -9n >$root/usr/share/doc/cosmac/changelog.gz <<EOF
cosmac ($version) unstable; urgency=medium

  * Built from the source of cosmac $version.

 -- $maintainer  $(date -uR -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
EOF
depends=$(find $root/usr/bin $root/usr/lib -type f \( -name cosmac -o -name '*.so*' \) |
    xargs dpkg-shlibdeps -O --warnings=0 --ignore-missing-info | sed 's/^shlibs:Depends=//')

echo "libcosmac $abi cosmac (>= $version)" >$root/DEBIAN/shlibs
echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
cat >$root/DEBIAN/control <<EOF
Package: cosmac
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk $root/usr | cut -f1)
Depends: $depends, curl, ca-certificates
Recommends: fonts-dejavu-core
Suggests: ffmpeg
Section: otherosfs
Priority: optional
Description: cycle-accurate RCA COSMAC VIP emulator
 Runs CHIP-8 programs and cassettes on an emulated CDP1802 and CDP1861, with a
 reversible debugger, timing reports and the library libcosmac.
EOF
package=$build/cosmac_${version}_$architecture.deb
dpkg-deb --root-owner-group --build $root "$package" >/dev/null
echo "Made $package"
