# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: verdicts in TAP, and their total.

# check NAME COMMAND...: print the verdict on a command, in which any failure counts.
check() {
	local status

	set +e
	(set -e && "${@:2}" >/dev/null)
	status=$?
	set -e
	echo "$([ $status = 0 ] || echo 'not ')ok 0 $1"
}

count_results() {
	awk '/^ok .*# SKIP/ { skipped++; next }
	     /^ok / { passed++ }
	     /^not ok / { failed++ }
	     END { printf "%d passed, %d failed%s\n", passed, failed,
			  skipped ? ", " skipped " skipped" : "" }' "$@"
}

# report TAP...: show failures and skips with their notes, then the total. A failure ends the run.
report() {
	awk '/^# +RUN / { notes = ""; next }
	     /^#/ { notes = notes $0 "\n" }
	     /^not ok / { printf "%s%s  (%s)\n", notes, $0, FILENAME }
	     /^ok .*# SKIP/ { print }
	     /^(not )?ok / { notes = "" }' "$@"
	count_results "$@"
	# An exit, so that the total stays the last line.
	! grep -q '^not ok ' "$@" && grep -q '^ok ' "$@" || exit 1
}

# Keeps at most one background job for each core.
await_slot() {
	while [ "$(jobs -rp | wc -l)" -ge "$JOBS" ]; do
		wait -n || :
	done
}
