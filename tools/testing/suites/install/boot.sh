# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: these tests need no guest. Each is a function test_NAME, which
# runs in a mock root of its own, and fails with its first command that does.

# shellcheck source=tools/testing/suites/install/mock.sh
. "$TOP/tools/testing/suites/install/mock.sh"

in_mock_root() {
	MOCK_ROOT=$root/out/mocks/$1
	mkdir -p "$MOCK_ROOT"/{boot,etc,sys/firmware}
	cp "$dtb" "$MOCK_ROOT/sys/firmware/fdt"
	cd "$MOCK_ROOT" || return
	"$1"
}

boot() {
	local file

	build_programs "$BUILD/sanitized" sanitized SANITIZE=1 KSRC="$HARNESS_SOURCE"
	for file in "$folder"/{install,done,import,command-line}.sh; do
		# shellcheck source=/dev/null
		. "$file"
		check_file install "$file" in_mock_root
	done >"$root/out/install.tap"
	"$BUILD/sanitized/bin/plan-test" <"$dtb" >>"$root/out/install.tap" 2>&1 ||
		result install.plan "status $?" >>"$root/out/install.tap"
	"$BUILD/sanitized/bin/fuzz" 5000 1 >>"$root/out/install.tap" 2>&1 ||
		result install.fuzz "status $?" >>"$root/out/install.tap"
	print_progress "$root/out/install"
}
