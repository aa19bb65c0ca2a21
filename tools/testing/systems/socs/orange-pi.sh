# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# An Orange Pi PC: an Allwinner H3, whose GPIOs have three cells.

test_whole_life_by_gpioinfos_numbers() {
	whole_life '--clock gpiochip0:65 --data pio:66 --select 1c20800.pinctrl:67' \
		'--clock pio:0,7 --data pio:0,8 --select pio:0,9'
}

test_a_line_number_is_split_into_its_bank() {
	ctl install --chip tm1637 --clock gpiochip0:65 --data gpiochip0:66
	did_not_say 'not known to be free'
	grep 'clock-gpios = <&pio 2 1 0>' /etc/segpanel/overlays/panel-front.dts
}

test_pins_in_use_are_refused() {
	refuses 'by /soc/serial@1c28000' install --chip tm1637 --clock pio:4 --data pio:66
	refuses 'by /soc/mmc@1c0f000' install --chip tm1637 --clock pio:160 --data pio:66
	refuses 'does not have' install --chip tm1637 --clock pio:40 --data pio:66
}

test_a_dead_bus_is_not_done() {
	ctl install --chip pt6312 --spi spi0
	said 'but sending to it fails'
}
