# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced in a guest: install never takes a line that is in use.

test_a_line_that_a_program_holds_is_refused() {
	exits_with 1 test-hold-line /dev/gpiochip0 71 fan-daemon \
		segpanelctl install --chip tm1637 --clock 70 --data 71 >"$SCRATCH/said" 2>&1
	said 'fan-daemon has requested it'
}

test_an_empty_bus_can_be_replaced() {
	refuses 'by /wifi' install --chip tm1650 --clock 80 --data 65 --replace
	refuses 'With --replace' install --chip tm1650 --clock 80 --data 81
	said /i2c-display
	ctl install --chip tm1650 --clock 80 --data 81 --replace
	[ ! -e /sys/bus/platform/devices/i2c-display ]
	shows front behind_bus 1234 '6 5b 4f 66'

	# It stays replaced without the option, and comes back at the end.
	ctl install --chip tm1650 --clock 80 --data 81 --speed 20000
	shows front behind_bus 4321 '66 4f 5b 6'
	ctl uninstall
	[ -e /sys/bus/platform/devices/i2c-display/driver ]
}

test_an_openvfd_node_can_be_replaced() {
	refuses /openvfd install --chip tm1637 --clock 84 --data 85
	ctl install --chip tm1637 --clock 84 --data 85 --replace
	shows front behind_vfd 1234 '6 5b 4f 66'
	ctl uninstall
	[ -e /sys/bus/platform/devices/openvfd ]
}

test_import_suggests_an_offset_on_evidence() {
	box_file 65 64 11
	refuses 'by /wifi' import --install /tmp/vfd.conf
	said 'try --gpio-offset -1'
	ctl import --install /tmp/vfd.conf --gpio-offset -1
	said 'Done. /dev/auxdisplay'
	shows front box 1234 '6 5b 4f 66'

	box_file 64 63
	ctl import --install /tmp/vfd.conf
	did_not_say offset
}
