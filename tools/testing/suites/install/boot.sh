# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced by the runner: these tests need no guest. Each is a function test_NAME, which
# runs in a mock root of its own, and fails with its first command that does.

# shellcheck source=tools/testing/suites/install/mock.sh
. "$TOP/tools/testing/suites/install/mock.sh"
# shellcheck source=tools/testing/suites/install/install.sh
. "$TOP/tools/testing/suites/install/install.sh"
# shellcheck source=tools/testing/suites/install/done.sh
. "$TOP/tools/testing/suites/install/done.sh"
# shellcheck source=tools/testing/suites/install/import.sh
. "$TOP/tools/testing/suites/install/import.sh"
# shellcheck source=tools/testing/suites/install/command-line.sh
. "$TOP/tools/testing/suites/install/command-line.sh"

in_mock_root() {
	mock=$root/out/mocks/$1
	mkdir -p "$mock"/{boot,etc,sys/firmware}
	cp "$dtb" "$mock/sys/firmware/fdt"
	cd "$mock" || return
	trap 'echo "# failed: $BASH_COMMAND" >&2; sed "s/^/# /" "$mock.said" >&2' ERR
	set -E
	"$1"
}

boot() {
	local test

	build_programs "$BUILD/sanitized" fuzzer SANITIZE=1
	for test in $(compgen -A function test_ | grep -vx test_kernel); do
		check "install.${test#test_}" in_mock_root "$test" 2>&1
	done >"$root/out/install.tap"
	"$BUILD/sanitized/bin/fuzz" 5000 1 >>"$root/out/install.tap" 2>&1 ||
		echo "not ok 0 install.fuzz" >>"$root/out/install.tap"
	printf '%4d s  %-16s %s\n' "$SECONDS" install "$(count_results "$root/out/install.tap")"
}
