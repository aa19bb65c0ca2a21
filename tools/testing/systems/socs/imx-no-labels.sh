# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The same i.MX6UL without labels, where only a controller that some node uses has a phandle.

test_a_controller_goes_by_its_name() {
	ctl install --chip tm1637 --clock gpiochip0:18 --data gpiochip0:10
	said '/dev/auxdisplay is there'
}

test_a_missing_phandle_is_named() {
	refuses 'has no phandle' install --chip tm1637 --clock gpiochip2:0 --data gpiochip2:1
}
