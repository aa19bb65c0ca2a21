# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# The same Pi 2, with a tree that was compiled without its labels.

test_spi0_gets_a_device() {
	ctl install --chip pt6312 --spi spi0
	said '/dev/auxdisplay is there'
}

test_whole_life() {
	whole_life '' '--clock gpiochip0:5 --data pinctrl-bcm2835:6 --select 13'
}
