# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: adds up what the tests have reported.

# shellcheck source=tools/testing/harness/tap.sh
. "$TOP/tools/testing/harness/tap.sh"

count_results() {
	awk '/^ok .*# SKIP/ { skipped++; next }
	     /^ok / { passed++ }
	     /^not ok / { failed++ }
	     END { printf "%d passed, %d failed%s\n", passed, failed,
			  skipped ? ", " skipped " skipped" : "" }' "$@"
}

# print_progress STEM: a line for STEM.tap.
print_progress() {
	printf '%4d s  %-16s %s\n' "$SECONDS" "${1##*/}" "$(count_results "$1.tap")"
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
