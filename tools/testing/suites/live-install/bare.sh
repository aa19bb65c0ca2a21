# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced in a guest whose tree has no labels.

test_a_controller_goes_by_its_name() {
	refuses 'as gpiodetect does' install --chip tm1637 --clock other:70 --data other:71
	refuses 'by /wifi' install --chip tm1637 --clock gpiochip0:65 --data gpiochip0:71
	ctl install --chip tm1637 --clock periphs-banks:70 --data gpiochip0:71
	shows front module 1234 '6 5b 4f 66'

	echo panel-front >/dev/segpanel-overlay
	ctl apply
	shows front module 4321 '66 4f 5b 6'
}

test_a_box_file_needs_no_labels() {
	box_file 64 63
	ctl import --install /tmp/vfd.conf
	shows front box 1234 '6 5b 4f 66'
}

test_the_boot_loader_gets_nothing_that_it_cannot_apply() {
	touch /boot/armbianEnv.txt
	echo user_overlays >/boot/boot.scr
	install_module
	[ ! -s /boot/armbianEnv.txt ]
	[ -e /etc/segpanel/apply-at-boot/panel-front ]
}
