# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: chooses one of Debian's own kernels, and unpacks it into the cache. It goes by the
# packages that the archive holds, since a meta-package may point at some that have gone.
# A PART is "headers" or "image". Callers may test these functions' status, which turns -e off.

# shellcheck source=tools/scripts/debian.sh
. "$TOP/tools/scripts/debian.sh"

STOCK=$CACHE/stock

# release_pattern SERIES ARCH: as in 6.1.0-59-arm64 and 6.12.122+deb12-armmp.
release_pattern() {
	echo "${1//./\\.}\\.[0-9]+([-+][a-z0-9+.]*[0-9])?-${2/armhf/armmp}"
}

# packages_for PART RELEASE ARCH: prints them, or fails if the archive lacks one.
packages_for() {
	local depends

	if [ "$1" = image ]; then
		packages_like bookworm "$3" "linux-image-${2//+/\\+}(-unsigned)?" | sed -n 1p | grep .
		return
	fi
	# apt-cache puts a package that is not there in <>.
	depends=$(private_apt bookworm "$3" apt-cache depends "linux-headers-$2") &&
		echo "linux-headers-$2" &&
		grep -oP 'Depends: \Klinux-headers-.*-common$' <<<"$depends" &&
		grep -oP 'Depends: \Klinux-kbuild-.*' <<<"$depends"
}

# archive_releases SERIES ARCH PART...: those of which the archive has every part, newest first.
archive_releases() {
	local headers part

	for headers in $(packages_like bookworm "$2" "linux-headers-$(release_pattern "$1" "$2")"); do
		for part in "${@:3}"; do
			packages_for "$part" "${headers#linux-headers-}" "$2" >/dev/null || continue 2
		done
		echo "${headers#linux-headers-}"
	done
}

# cached_release SERIES ARCH PART...: the newest of which the cache has every part.
cached_release() {
	local release part

	for release in $(basename -a "$STOCK"/* | sed -En "/^$(release_pattern "$1" "$2")\$/p" |
		sort -rV); do
		for part in "${@:3}"; do
			[ -e "$STOCK/$release/$part/done" ] || continue 2
		done
		echo "$release"
		return 0
	done
	return 1
}

# A 64-bit machine's modpost has the sizes of 32-bit ID tables wrong, so emulate armhf's own.
emulate_modpost() {
	unpack bookworm armhf "$root/native" "$1" &&
		printf '#!/bin/bash\nexec qemu-arm -L /usr/arm-linux-gnueabihf %q "$@"\n' \
			"$root"/native/usr/lib/linux-kbuild-*/scripts/mod/modpost.real-lsb-32 \
			>"$2/scripts/mod/modpost"
}

# unpack_headers ARCH HEADERS COMMON KBUILD: into $root, with build tools that run on this machine.
unpack_headers() {
	unpack bookworm "$1" "$root" "$2" "$3" &&
		unpack bookworm "$(dpkg --print-architecture)" "$root" "$4" &&
		{ [ "$1" != armhf ] || emulate_modpost "$4" "$root/usr/src/$2"; } &&
		sed -i "s|/usr/src/|$root&|" "$root/usr/src/$2/Makefile"
}

unpack_image() {
	unpack bookworm "$1" "$root" "$2"
}

# fetch_release RELEASE ARCH PART...
fetch_release() {
	local part root packages

	for part in "${@:3}"; do
		root=$STOCK/$1/$part
		[ ! -e "$root/done" ] || continue
		rm -rf "$root"
		# shellcheck disable=SC2086 # a list of names
		packages=$(packages_for "$part" "$1" "$2") && "unpack_$part" "$2" $packages || return
		touch "$root/done"
	done
}

# stock_release SERIES ARCH PART...: prints a release whose parts are now in the cache.
stock_release() (
	lock "$STOCK"
	for release in $(archive_releases "$@" || :); do
		! fetch_release "$release" "${@:2}" || { echo "$release" && exit; }
	done
	release=$(cached_release "$@") ||
		die "found no Linux $1 for $2 with its ${*:3}: neither Debian 12's archive nor $STOCK" \
			"has linux-headers-$1.*-${2/armhf/armmp}${4:+ and a linux-image of the same release}." \
			"Check the network and apt's sources for Debian and its security archive, and try again."
	say "the archive gave no Linux $1 for $2, so using $release from the cache"
	echo "$release"
)

# headers_of RELEASE
headers_of() {
	echo "$STOCK/$1/headers/usr/src/linux-headers-$1"
}
