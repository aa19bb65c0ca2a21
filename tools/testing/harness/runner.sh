# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: prepares test guests, and judges what they leave behind.

# shellcheck source=tools/testing/guest/guest.sh
. "$TOP/tools/testing/guest/guest.sh"
# shellcheck source=tools/testing/harness/results.sh
. "$TOP/tools/testing/harness/results.sh"

# The harness comes from one kernel, whichever is under test.
HARNESS_SOURCE=$("$TOP/tools/testing/kernel/source" 6.12)

# add_tests ROOT
add_tests() {
	build_programs "$BUILD/programs" tests KSRC="$HARNESS_SOURCE"
	cp "$BUILD"/programs/bin/* "$TOP"/tools/testing/guest/run-{tests,kunit} \
		"$TOP/packaging/udev/segpanel-grant" "$1/bin"
}

# run_guest KERNEL ROOT NAME DTB COMMANDS [KERNEL-ARGUMENT...]: nohz=off, since
# the refresh timer is deferrable and would never fire in a guest that is all idle.
run_guest() {
	local kernel=$1 root=$2 name=$3 dtb=$4

	echo "run-tests $name $5" >"$root/jobs/$name"
	shift 5
	BOOT_LIMIT=${BOOT_LIMIT:-900} boot_uml "$kernel" "$root" "$dtb" "$name" \
		con0=null,fd:1 time-travel=inf-cpu nohz=off kunit.enable=1 kunit.autorun=1 \
		"$@" </dev/null 2>&1 | tr -d '\r' >"$root/out/$name.log" || :
	judge_log "$root/out/$name"
}

# judge_log STEM: add to STEM.tap what only the console, STEM.log, can tell.
judge_log() {
	local name=${1##*/} line
	local splat='WARNING:|BUG:|UBSAN:|INFO: |Call [Tt]race:|Kernel panic|Oops|irq .* nobody cared'
	# A device tree node that someone still holds when its overlay goes.
	splat+='|OF: ERROR'
	# The kernel says this of any property that an overlay gives a node from boot.
	local routine='overlay: WARNING: memory leak will occur .*\(aliases\|status$\)'

	touch "$1.tap"
	{
		grep -qx '# finished' "$1.tap" || echo "not ok 0 $name.finished"
		if grep -E -m1 -A40 "$splat" <(sed -n "/$routine/d; /${JUDGE_FROM:-^}/,\$p" "$1.log") |
			sed 's/^/# /'; then
			echo "not ok 0 $name.no_kernel_warning"
		else
			echo "ok 0 $name.no_kernel_warning"
		fi
		sed -n 's/^# expect in the log: //p' "$1.tap" | while read -r line; do
			grep -qF "$line" "$1.log" || printf 'not '
			echo "ok 0 $name.log: $line"
		done
	} >"$1.verdicts"
	cat "$1.verdicts" >>"$1.tap"
	printf '%4d s  %-16s %s\n' "$SECONDS" "$name" "$(count_results "$1.tap")"
}
