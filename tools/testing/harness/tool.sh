# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced, with tap.sh: runs segpanelctl, which is $TOOL or on the PATH.

# Its own statuses are 0 to 2, and that of a closed pipe.
segpanelctl() {
	local status=0

	command "${TOOL:-segpanelctl}" "$@" || status=$?
	[ $status -le 2 ] || [ $status = 141 ] || echo "segpanelctl $*: crashed" >>"$SCRATCH/crashed"
	return $status
}

# ctl ARGUMENT...: on the system in $MOCK_ROOT, if that is set. What it prints is kept for "said".
ctl() (
	set +x
	segpanelctl ${MOCK_ROOT:+--root "$MOCK_ROOT"} "$@" >"$SCRATCH/said" 2>&1
)

said() {
	grep -qF -- "$1" "$SCRATCH/said"
}

did_not_say() {
	[ -s "$SCRATCH/said" ] && ! said "$1"
}

# exits_with STATUS COMMAND...
exits_with() {
	local wanted="$1" status=0

	shift
	"$@" || status=$?
	[ $status = "$wanted" ]
}

# refuses MESSAGE ARGUMENT...: and what the suite's "state" prints stays the same.
refuses() {
	local before message="$1"

	shift
	before=$(state)
	exits_with 1 ctl "$@"
	said "$message"
	[ "$(state)" = "$before" ]
}

# is_gone PANEL
is_gone() {
	exits_with 1 segpanelctl -d "$1" list >"$SCRATCH/list" 2>&1
	grep -q 'there is no panel' "$SCRATCH/list"
}
