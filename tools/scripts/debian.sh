# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: unpacks packages of any Debian suite and architecture into the cache,
# through an apt state of our own, so that the machine's stays as it is.

# mirror LABEL: the system's own source for that Debian archive.
mirror() {
	# shellcheck disable=SC2016
	local ask=(indextargets --format '$(REPO_URI)' "Label: $1") state=$CACHE/apt/system found
	local own=(-o "Dir::State::Lists=$state" -o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")

	# Only lists that have been fetched tell the labels. Fetching our own needs no root.
	mkdir -p "$state/partial"
	found=$(apt-get "${ask[@]}")
	[ -n "$found" ] || found=$(apt-get "${own[@]}" "${ask[@]}")
	if [ -z "$found" ]; then
		quietly apt-get "${own[@]}" update || :
		found=$(apt-get "${own[@]}" "${ask[@]}")
	fi
	[ -n "$found" ] || die "apt has no source for the archive $1, or cannot reach it"
	echo "${found%%$'\n'*}"
}

# sources_of SUITE
sources_of() {
	local main security deb='deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]'

	main=$(mirror Debian) || return
	echo "$deb $main $1 main"
	if [[ $1 = *-backports ]]; then
		echo "$deb $main ${1%-backports} main"
	else
		security=$(mirror Debian-Security) || return
		echo "$deb $security $1-security main"
	fi
}

# suite_of SERIES: where Debian keeps a kernel series.
suite_of() {
	case $1 in
	6.1 | 6.12) echo bookworm ;;
	newest) echo trixie-backports ;;
	*) die "unknown kernel series '$1': use 6.1, 6.12 or newest" ;;
	esac
}

# private_apt SUITE ARCH TOOL ARGUMENT...: apt-get or apt-cache, on lists at most an hour old.
private_apt() {
	local suite=$1 arch=$2 tool=$3 state=$CACHE/apt/$1-$2 sources
	local options=(
		-o "APT::Architecture=$arch" -o "APT::Architectures=$arch"
		-o "Dir::State::Lists=$state/lists" -o Dir::State::Status=/dev/null
		-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
		-o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)" -o Acquire::Retries=3
	)
	shift 3

	sources=$(sources_of "$suite") || return
	if [ -z "$(find "$state/updated" -mmin -60 2>/dev/null)" ] ||
		[ "$sources" != "$(cat "$state/sources.list")" ]; then
		mkdir -p "$state/lists/partial"
		rm -f "$state/updated"
		echo "$sources" >"$state/sources.list"
		quietly apt-get "${options[@]}" --error-on=any update || return
		touch "$state/updated"
	fi
	[[ $suite != *-backports ]] || options+=(-t "$suite")
	"$tool" "${options[@]}" "$@"
}

# packages_like SUITE ARCH REGEX: those that the archive holds, newest first.
packages_like() {
	private_apt "$1" "$2" apt-cache pkgnames linux- | sed -En "/^$3\$/p" | sort -rV
}

# unpack SUITE ARCH DIRECTORY PACKAGE...
unpack() {
	local suite=$1 arch=$2 into=$3 downloads deb
	shift 3

	say "downloading ${*:1:2}${3:+ and more} ($arch)"
	mkdir -p "$into"
	downloads=$(mktemp -d "$into/download.XXXXXX")
	if ! (cd "$downloads" && quietly private_apt "$suite" "$arch" apt-get download "$@"); then
		# The archive may have moved since the lists were fetched.
		rm -rf "$downloads" "$CACHE/apt/$suite-$arch/updated"
		return 1
	fi
	for deb in "$downloads"/*.deb; do
		dpkg-deb -x "$deb" "$into" || return
	done
	rm -r "$downloads"
}

# unpack_whole SUITE ARCH DIRECTORY PACKAGE...: once, with all that they depend on.
unpack_whole() {
	local plan packages

	[ ! -e "$3/done" ] || return 0
	plan=$(private_apt "$1" "$2" apt-get install --simulate --no-install-recommends "${@:4}")
	mapfile -t packages < <(awk '$1 == "Inst" { print $2 }' <<<"$plan")
	rm -rf "$3"
	unpack "$1" "$2" "$3" "${packages[@]}"
	rm -rf "$3"/usr/share/{doc,locale,man}
	touch "$3/done"
}
