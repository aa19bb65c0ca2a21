# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced, by bash or by a guest's busybox: the one way in which a shell test reports.

# result NAME [NOTES]: it has failed if there are notes.
result() {
	[ -z "${2:-}" ] || { printf '%s\n' "$2" | sed 's/^/# /' && printf 'not '; }
	echo "ok 0 $1"
}

# check NAME COMMAND...: any command in it that fails counts, and so does a crash of the tool,
# wherever its status went. The test may keep files in $SCRATCH.
check() (
	check_in_this_shell "$@"
)

check_in_this_shell() {
	set +e
	title=$1 SCRATCH=$(mktemp -d)
	shift
	(
		set -e
		# bash has a trap that names the command.
		[ -n "${BASH_VERSION:-}" ] || set -x
		"$@"
	) >"$SCRATCH/log" 2>&1 </dev/null
	status=$?
	if [ $status = 0 ] && [ ! -e "$SCRATCH/crashed" ]; then
		result "$title"
	else
		result "$title" "$(tail -qn 20 "$SCRATCH/log" "$SCRATCH/said" "$SCRATCH/crashed" 2>/dev/null
			echo "status $status")"
	fi
	rm -r "$SCRATCH"
}

# check_file SUITE FILE [WRAPPER]: each function test_NAME that the file has defined, in its order.
check_file() {
	local test

	# shellcheck disable=SC2013 # one word a line
	for test in $(sed -n 's/^test_\([a-z0-9_]*\)() {.*/\1/p' "$2"); do
		check "$1.$test" ${3:+"$3"} "test_$test"
	done
}
