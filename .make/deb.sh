#!/bin/sh
# Turns what `make deb` has staged into a package. Usage: deb.sh BUILD VERSION
set -eu
build=$(cd "$1" && pwd)
version=$2
architecture=$(dpkg --print-architecture)
cd "$build/deb"
root=debian/cosmac
mkdir -p $root/DEBIAN
: >debian/control # dpkg-shlibdeps expects one

strip --strip-unneeded $root/usr/bin/cosmac $root/usr/lib/libcosmac.so.? $root/usr/lib/cosmac/*.so 2>/dev/null || :
gzip -9n $root/usr/share/man/man1/cosmac.1
cp $root/usr/share/doc/cosmac/LICENSE $root/usr/share/doc/cosmac/copyright
depends=$(find $root/usr/bin $root/usr/lib -type f \( -name cosmac -o -name '*.so*' \) |
    xargs dpkg-shlibdeps -O --warnings=0 --ignore-missing-info | sed 's/^shlibs:Depends=//')

echo 'activate-noawait ldconfig' >$root/DEBIAN/triggers
cat >$root/DEBIAN/control <<EOF
Package: cosmac
Version: $version
Architecture: $architecture
Maintainer: The cosmac authors
Installed-Size: $(du -sk $root/usr | cut -f1)
Depends: $depends
Recommends: fonts-dejavu-core
Section: otherosfs
Priority: optional
Description: cycle-accurate RCA COSMAC VIP emulator
 Runs CHIP-8 programs and cassettes on an emulated CDP1802 and CDP1861, with a
 reversible debugger, timing reports and the library libcosmac.
EOF
package=$build/cosmac_${version}_$architecture.deb
dpkg-deb --root-owner-group --build $root "$package" >/dev/null
echo "Made $package"
