# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced: segpanelctl import.

# box CHARS DOT-BITS TYPE [STROBE]
box() {
	cat <<-END >vfd.conf
		# A box of our own.
		vfd_gpio_clk='4,21,0'
		vfd_gpio_dat='4,22,0x10'
		vfd_gpio_stb='${4:-0,0,0xFF}'

		vfd_chars='$1'
		vfd_dot_bits='$2'
		vfd_display_type='$3'  # a remark
		functions='usb'
	END
}

# imports CHIP FIRST-DIGIT LAST-DIGIT'S-A ICON...: an icon is NAME@GRID,SEGMENT.
imports() {
	local node=/display-front icon

	ctl import vfd.conf --install
	reboot_mock
	cp sys/firmware/fdt "$(mktemp imported-XXXX.dtb)"
	has $node compatible "$1"
	has $node/digits/digit@0 segments "$2"
	[[ $(fdtget sys/firmware/fdt $node/digits/digit@3 segments) = "$3 "* ]]
	for icon in "${@:4}"; do
		has "$node/leds/led@${icon#*@}" function "${icon%@*}"
	done
	[ $# = 3 ] || [ "$(fdtget -l sys/firmware/fdt $node/leds | wc -l)" = $(($# - 3)) ]
}

STRAIGHT=0,1,2,3,4,5,6

test_unchecked_pins_are_not_left_to_the_boot_loader() {
	mock_armbian
	box 0,4,3,2,1 $STRAIGHT 0,0,0,6
	refuses 'Run this on the box itself' import vfd.conf --install
	mock_box
	ctl import vfd.conf --install
	said 'Line 21, for clock-gpios, is not known to be free'
	[ -z "$(booted_overlays)" ]
	[ -e etc/segpanel/apply-at-boot/panel-front ]
}

test_line_numbers_in_doubt_are_said_to_be() {
	mock_box
	box 0,4,3,2,1 $STRAIGHT 0,0,0,6
	sed -i "s/'4,2/'0,2/" vfd.conf
	ctl import vfd.conf --install --dry-run
	did_not_say doubt
	fdtput -t s sys/firmware/fdt / compatible some,box amlogic,meson-gxm
	ctl import vfd.conf --install --dry-run
	said 'add 1 to both'
	fdtput -t s sys/firmware/fdt / compatible some,box amlogic,sm1
	ctl import vfd.conf --install --dry-run
	said 'try --gpio-offset -1'
}

test_import_of_each_controller() {
	mock_box
	box 0,4,3,2,1 0,1,3,2,4,5,6 0,0,0,6
	imports fdhisi,fd6551 '4 0 4 1 4 2 4 3 4 4 4 5 4 6' '1 0' \
		alarm@0,0 usb@0,1 play@0,3 pause@0,2 colon@0,4 lan@0,5 wlan@0,6
	has /display-front data-gpios '22 22'

	box 2,4,3,2,1 $STRAIGHT 1,0,0,3
	imports fdhisi,fd650 '3 3 3 4 3 5 3 0 3 1 3 2 3 6' '0 3' colon@1,7
	box 3,1,2,3,4 4,6,5,4,1,2,3 1,0,0,3
	imports fdhisi,fd650 '0 3 0 4 0 5 0 0 0 1 0 2 0 6' '3 3' colon@2,7 wlan@0,7 lan@1,7 usb@3,7
	box 3,4,3,2,1 $STRAIGHT 8,0,0x40,3
	imports fdhisi,fd650 '3 0 3 6 3 4 3 2 3 1 3 7 3 5' '0 0' colon@2,3
	has /display-front clock-frequency 20000

	box 4,0,1,2,3 0,0,0,0,4,0,6 2,0,1,0 1,10,0
	imports fdhisi,fd628 '0 7 1 7 2 7 3 7 4 7 5 7 6 7' '0 4' apps@0,3 colon@4,3 video@6,3
	has /display-front select-gpios '10 1'
	box 4,3,2,1,0 $STRAIGHT 9,0,0,2 1,10,0
	imports titanmec,tm1618 '3 0 3 1 3 2 3 6 3 5 3 4 3 3' '0 0' colon@4,4
	box 4,0,1,2,3 0,0,0,0,0,0,0 7,0,0,4
	imports winrise,hbs658 '0 1 0 4 0 2 0 0 0 3 0 5 0 6' '3 1' colon@4,0
	box 4,0,1,2,3 $STRAIGHT 4,0,0,1 1,10,0
	imports fdhisi,fd620 '0 0 0 1 0 2 0 3 0 4 0 5 0 6' '3 0'
	has /display-front/digits/digit@1 colon '1 7 2 7'
	"$TOP/tools/testing/lint/schemas" imported-*.dtb
}

test_import_as_people_save_it() {
	local edit

	box 0,4,3,2,1 $STRAIGHT 0x01,0,0,0x05
	segpanelctl import vfd.conf >plain.dts
	for edit in 's/$/\r/' '1s/^/\xef\xbb\xbf/' "s/'/\"/g" "s/'//g" "s/='/=‘/; s/'/’/" \
		's/[=,]/ & /g' 's/^v/\texport v/' 's/0x0//g; s/0xFF/255/; s/,21/,0X15/'; do
		sed "$edit" vfd.conf | segpanelctl import /dev/stdin | cmp - plain.dts
	done
}

test_import_warns_and_corrects() {
	box 2,0,1,2,3 $STRAIGHT 0,0,1,3 0,3,0
	sed -i "s/'4,2/'0,1/" vfd.conf
	ctl import vfd.conf
	said 'vfd.conf:6: warning: vfd_chars: an FD650 has no slot 0'
	said 'vfd.conf:8: warning: vfd_display_type: this controller ignores'
	said 'vfd.conf:4: warning: vfd_gpio_stb: this controller has no strobe'
	said 'clock-gpios = <&gpio 11 6>'
	ctl import vfd.conf --gpio-offset -1
	said 'clock-gpios = <&gpio 10 6>'

	echo "vfd_gpio_chip_name='300b000.pinctrl'" >>vfd.conf
	sed -i "s/'0,11,/'0,229,/" vfd.conf
	ctl import vfd.conf
	said 'clock-gpios = <&pio 7 5 6>'
}

# wrong EDIT MESSAGE
wrong() {
	box 0,4,3,2,1 $STRAIGHT 0,0,0,6
	sed -i "$1" vfd.conf
	refuses "$2" import vfd.conf
}

test_import_names_line_and_cause() {
	# shellcheck disable=SC2016
	wrong 's/0,4,3/$(touch ran),4,3/' ':6: vfd_chars: "$(touch ran)" is not a number'
	[ ! -e ran ]
	wrong '1s/.*/touch ran/' ':1: this is neither'
	wrong 's/0,4,3,/0,4,/' ':6: vfd_chars: has 4 numbers, and needs 5'
	wrong 's/0,4,3,/0,5,3,/' ':6: vfd_chars: fdhisi,fd6551 has no pins for bit 0 of slot 5'
	wrong 's/0,4,3,/0,3,3,/' ':6: vfd_chars: two digits have slot 3'
	wrong 's/,5,6/,5,9/' ':7: vfd_dot_bits: bit 9'
	wrong 's/0,0,0,6/0,0,0,0xFD/' ':8: vfd_display_type: controller 0xfd'
	wrong 's/0,0,0,6/11,0,0,6/' ':8: vfd_display_type: display type 11'
	wrong 's/0,0,0,6/0,0,0,0/' ':4: vfd_gpio_stb: is marked unused'
	wrong "s/21,0'/21,0/" ':2: vfd_gpio_clk: its quote is not closed'
	wrong "s/'4,21/'9,21/" ':2: vfd_gpio_clk: bank 9'
	wrong /dot_bits/d 'no line for vfd_dot_bits'
	wrong 's/./&\x00/g' UTF-16
	printf '%065536d' 0 >>vfd.conf
	refuses 'is over 64 KB' import vfd.conf
}
