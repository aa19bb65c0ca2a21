# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A Raspberry Pi 2 on a tree like Raspberry Pi OS's.

# As the firmware does: pins 14 and 15 to alt0, in GPFSEL1.
devmem 0x3f200004 32 0x24000

test_whole_life() {
	whole_life '' '--clock 5 --data 6 --select 13'
}

test_the_firmwares_console_is_refused() {
	refuses 'the firmware has set its pin to alt0' install --chip tm1637 --clock 14 --data 15
}

test_owners_that_only_the_kernel_knows_are_refused() {
	refuses '/radio-with-no-driver has its pin, gpio20' install --chip tm1637 --clock 20
	refuses '/fan has its pin, gpio21' install --chip tm1637 --clock 21
}

test_a_bus_stays_for_the_other_panel() {
	ctl install --chip pt6312 --spi spi0
	ctl install --chip pt6312 --spi spi0 --cs 1 --name rear
	refuses 'by /soc/spi@7e204000' install --chip tm1637 --clock 11 --data 10
	ctl uninstall --name front
	ctl -d rear list
	ctl install --chip tm1638 --name rear --clock 11 --data 10 --select 8
	said '/dev/auxdisplay is there'
}

test_pins_that_cannot_be_checked_are_mentioned() {
	umount /sys/kernel/debug
	trap 'mount -t debugfs none /sys/kernel/debug' EXIT
	ctl install --chip tm1637 --clock 23 --data 24
	said 'Line 23, for clock-gpios, is not known to be free'
}
