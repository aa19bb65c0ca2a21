# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: our own scripts, with no guest. Each test has a folder of its own.

# shellcheck source=tools/testing/suites/scripts/archive.sh
. "$TOP/tools/testing/suites/scripts/archive.sh"

test_a_silent_failure_is_named() {
	printf '. %q\n' "$TOP/tools/scripts/lib.sh" >script
	cat >>script <<-'END'
		find_word() { local found; found=$(grep word /dev/null; echo late); }
		find_word
	END
	bash script 2>said && return 1
	grep -q 'script:2: status 1 from: grep word /dev/null' said
}

in_own_folder() {
	mkdir -p "$root/out/scripts/$1"
	cd "$root/out/scripts/$1" || return
	"$1"
}

boot() {
	local test

	for test in $(compgen -A function test_ | grep -vx test_kernel); do
		check "scripts.${test#test_}" in_own_folder "$test" 2>&1
	done >"$root/out/scripts.tap"
	printf '%4d s  %-16s %s\n' "$SECONDS" scripts "$(count_results "$root/out/scripts.tap")"
}
