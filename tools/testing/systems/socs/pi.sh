# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# A Raspberry Pi 2 on mainline's tree, whose controller hogs pins 4 to 11 and 18 to 21.

test_spi0_gets_a_device_and_its_dead_bus_is_not_done() {
	ctl install --chip pt6312 --spi spi0
	said '/dev/auxdisplay is there, but sending to it fails'
	did_not_say Done
	ctl list
	said 'fault:  sending to it fails'
	refuses 'as a pin of SPI0' install --chip tm1637 --name rear --clock 11
}

test_whole_life_and_hogged_pins_are_free() {
	whole_life '' '--clock 5 --data 6 --select 13'
	did_not_say 'not known to be free'
}

test_pins_in_use_are_refused() {
	refuses 'by /soc/serial@7e201000' install --chip tm1637 --clock 14 --data 15
	refuses 'by /soc/mmc@7e202000' install --chip tm1637 --clock 48
}

test_spi0_needs_a_reboot_once_its_pins_were_gpios() {
	ctl install --chip tm1637 --clock 11 --data 10
	ctl install --chip pt6312 --spi spi0 --dry-run
	said 'would need a reboot'
}
