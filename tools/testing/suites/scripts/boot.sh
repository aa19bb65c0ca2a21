# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2031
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

test_a_crash_fails_a_test_that_ignores_it() {
	# shellcheck source=tools/testing/harness/tool.sh
	. "$TOP/tools/testing/harness/tool.sh"
	printf '#!/bin/sh\nkill -SEGV $$\n' >crash
	chmod +x crash
	TOOL=$PWD/crash check careless eval '! segpanelctl list' >tap
	grep -x 'not ok 0 careless' tap
}

in_scratch() {
	cd "$SCRATCH" || return
	"$1"
}

boot() {
	{
		check_file scripts "$folder/boot.sh" in_scratch
		check_file scripts "$folder/archive.sh" in_scratch
	} >"$root/out/scripts.tap"
	print_progress "$root/out/scripts"
}
