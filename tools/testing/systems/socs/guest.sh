# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# In the guest: runs the tests of $board.sh, which the kernel command line names.

# shellcheck source=tools/testing/harness/tap.sh
. /lib/tap.sh
# shellcheck source=tools/testing/harness/tool.sh
. /lib/tool.sh

state() {
	find /boot /etc -type f -exec cksum {} + -o -type l -print | sort
	cat /dev/segpanel-overlay
}

# held_lines: as gpiolib has them.
held_lines() {
	grep -cE '\|(clock|data|select) ' /sys/kernel/debug/gpio || :
}

# whole_life PINS OTHER-PINS: each is the options for a TM1638 module.
# shellcheck disable=SC2086
whole_life() {
	ctl install --chip tm1638 $1 --dry-run
	sed -n 's/^would [a-z]*\( out\| for\)* \([^ ]*\)$/\2/p' "$SCRATCH/said" >"$SCRATCH/planned"
	ctl install --chip tm1638 $1
	sed -n 's/^[a-z]*ing\( out\| for\)* \([^ ]*\)$/\2/p' "$SCRATCH/said" | cmp - "$SCRATCH/planned"
	said '/dev/auxdisplay is there. This chip gives no answer'
	echo 12345678 >/dev/auxdisplay

	ctl install --chip tm1638 $2
	echo 8765.4321 >/dev/auxdisplay
	[ "$(held_lines)" = 3 ]

	ctl uninstall
	said Done.
	is_gone front
	[ "$(held_lines)" = 0 ]
}

# The system has no boot loader that we know, and no systemd.
with_nothing_installed() {
	segpanelctl uninstall
	"$1"
}

modprobe segpanel-overlay
# shellcheck source=/dev/null
. "/jobs/${board:?}.sh"
check_file "$board" "/jobs/$board.sh" with_nothing_installed >/out/tap
echo '# finished' >>/out/tap
dmesg -n 1
sed 's/^/TAP /' /out/tap
