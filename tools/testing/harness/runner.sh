# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: prepares test guests, and checks what they leave behind.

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
		print-fatal-signals=1 "$@" </dev/null 2>&1 | tr -d '\r' >"$root/out/$name.log" || :
	check_log "$root/out/$name"
}

# check_log STEM: add to STEM.tap what only the console, STEM.log, can tell.
check_log() {
	local name=${1##*/} line
	local splat='WARNING:|BUG:|UBSAN:|INFO: |Call [Tt]race:|Kernel panic|Oops|irq .* nobody cared'
	# A device tree node that someone still holds when its overlay goes.
	splat+='|OF: ERROR'
	# Any program that crashes, whatever its test makes of that.
	splat+='|unexpected fatal signal'
	# The kernel says this of any property that an overlay gives a node from boot.
	local routine='overlay: WARNING: memory leak will occur .*\(aliases\|status$\|cs-gpios$\|pinctrl-\)'

	touch "$1.tap"
	{
		grep -qx '# finished' "$1.tap" || result "$name.finished" "see $1.log"
		result "$name.no_kernel_warning" "$(sed -n "/$routine/d; /${CHECK_LOG_FROM:-^}/,\$p" "$1.log" |
			grep -E -m1 -A40 "$splat" || :)"
		sed -n 's/^# expect in the log: //p' "$1.tap" | while read -r line; do
			check "$name.log: $line" grep -F "$line" "$1.log"
		done
	} >"$1.more"
	cat "$1.more" >>"$1.tap"
	print_progress "$1"
}
