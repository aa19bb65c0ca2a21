# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: the choice of a kernel, by the real apt from small archives of empty packages.

# package NAME [DEPENDS]
package() {
	mkdir -p archive "packages/$1"/{DEBIAN,"usr/src/$1"}
	touch "packages/$1/usr/src/$1/Makefile"
	printf '%s\n' "Package: $1" 'Version: 1' 'Architecture: all' 'Description: empty' \
		'Maintainer: the segpanel developers' ${2:+"Depends: $2"} >"packages/$1/DEBIAN/control"
	dpkg-deb -Znone -b "packages/$1" archive
}

# headers VERSION
headers() {
	package "linux-headers-$1-arm64" "linux-headers-$1-common, linux-kbuild-$1"
	package "linux-headers-$1-common"
	package "linux-kbuild-$1"
}

publish() {
	(cd archive && dpkg-scanpackages . >Packages 2>/dev/null)
}

# choose PART...: the lists are fetched anew each time.
choose() (
	CACHE=$PWD/cache
	# shellcheck source=tools/testing/kernel/stock.sh
	. "$TOP/tools/testing/kernel/stock.sh"
	# shellcheck disable=SC2317
	sources_of() {
		echo "deb [trusted=yes] copy:${CACHE// /%20}/../archive ./"
	}
	rm -rf cache/apt
	stock_release 6.12 arm64 "$@" 2>said
)

test_a_dangling_meta_package_is_passed_over() {
	package linux-headers-6.12-arm64 linux-headers-6.12.121+deb12-arm64
	package linux-image-6.12.121+deb12-arm64
	for version in 6.12.99+deb12 6.12.100+deb12 6.1.0-59; do
		headers $version
		package linux-image-$version-arm64
	done
	package linux-headers-6.12.130+deb12-cloud-arm64
	publish
	[ "$(choose headers image)" = 6.12.100+deb12-arm64 ]
}

test_an_unsigned_image_will_do() {
	headers 6.12.122+deb12
	package linux-image-6.12.122+deb12-arm64-unsigned
	publish
	[ "$(choose headers image)" = 6.12.122+deb12-arm64 ]
	[ -d cache/stock/6.12.122+deb12-arm64/image/usr ]
}

test_headers_with_no_image_serve_only_to_build() {
	headers 6.12.122+deb12
	package linux-image-6.12.121+deb12-arm64
	publish
	[ "$(choose headers)" = 6.12.122+deb12-arm64 ]
	choose headers image && return 1
	grep -q 'a linux-image of the same release' said
}

test_a_release_that_is_not_whole_is_passed_over() {
	headers 6.12.1+deb12
	headers 6.12.2+deb12
	headers 6.12.3+deb12
	rm archive/linux-kbuild-6.12.3*
	publish
	rm archive/linux-headers-6.12.2+deb12-common*
	[ "$(choose headers)" = 6.12.1+deb12-arm64 ]
}

test_an_empty_archive_is_explained() {
	package linux-base
	publish
	choose headers image && return 1
	grep -q 'has linux-headers-6.12.\*-arm64.*Check the network' said
}

test_with_no_archive_the_cache_serves() {
	headers 6.12.122+deb12
	publish
	choose headers
	rm -r archive
	[ "$(choose headers)" = 6.12.122+deb12-arm64 ]
	grep -q 'from the cache' said
}
