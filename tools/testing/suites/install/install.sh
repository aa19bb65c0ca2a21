# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced: segpanelctl install and uninstall.

# whole_life SYSTEM
whole_life() {
	local before

	"mock_$1"
	cp "$config" original
	before=$(state)
	ctl install --chip pt6312 --dry-run
	said "would write /$config"
	[ "$(state)" = "$before" ]

	ctl install --chip pt6312 --clock 5 --dout none --speed 50000
	cmp original "$config.segpanel-old"
	reboot_mock
	has /display-front compatible princeton,pt6312
	has /display-front clock-gpios '5 0'
	has /display-front clock-frequency 50000

	before=$(state)
	ctl install --chip pt6312 --clock 5 --dout none --speed 50000
	said 'Nothing had to change'
	[ "$(state)" = "$before" ]

	ctl uninstall
	cmp original "$config"
	[ -z "$(find . -name '*.dtbo' -o -name zzzz-segpanel)" ]

	ctl install --chip tm1637
	update
	reboot_mock
	has /display-front compatible titanmec,tm1637
}

test_raspberry_pi_os() { whole_life pi_os; }
test_old_raspberry_pi_os() { whole_life old_pi_os; }
test_ubuntu() { whole_life ubuntu; }
test_debian() { whole_life debian; }
test_armbian_on_a_pi() { whole_life armbian_pi; }
test_armbian() { whole_life armbian; }

test_an_unknown_system_is_left_alone() {
	refuses 'By hand' install --chip pt6312
	mock_armbian
	mkdir boot/extlinux
	touch boot/extlinux/extlinux.conf
	refuses 'By hand' install --chip pt6312
	ctl install --chip pt6312 --print
	dtc -q -@ -o printed.dtbo - <"$SCRATCH/said"
}

test_what_is_in_use_is_refused() {
	mock_pi_os
	refuses 'line 4, for clock-gpios, is in use: by /fan' install --chip tm1637 --clock 4
	refuses 'by /console' install --chip tm1637 --data 15
	refuses 'by /fan' install --chip tm1637 --data pio:7,5
	refuses 'by /fan' install --chip msc1200 --int 4
	refuses 'by /display-front' install --chip tm1637 --data 17
	refuses 'has only 28' install --chip tm1637 --data 28
	refuses 'by /fan' install --chip tm1637 --data pio:229
	refuses 'takes 2 cells' install --chip tm1637 --data gpio:1,7
	refuses 'by /second-bus/flash@0' install --chip pt6312 --spi spi1
	refuses 'no label spi7' install --chip pt6312 --spi spi7
	ctl install --chip tm1637 --clock 5 --data 10
	refuses 'by /display-front' install --chip pt6312 --spi spi0 --name second
}

test_bad_input_is_refused() {
	mock_pi_os
	refuses 'no overlay for pt9999' install --chip pt9999
	refuses 'no overlay for tm1637-spi' install --chip tm1637 --spi spi0
	refuses 'no pin for --select' install --chip tm1637 --select 3
	refuses '--clock takes' install --chip tm1637 --clock '5 0>; x = <1'
	refuses '--name takes' install --chip tm1637 --name '../x y'
	refuses 'no file' install nowhere.dts
	echo 'not source' >bad.dts
	refuses 'cannot compile' install bad.dts
	printf '\xd0\x0d\xfe\xed and no more' >bad.dtbo
	refuses 'no sound overlay' install bad.dtbo
	refuses 'no node for any' install sys/firmware/fdt
	printf '/dts-v1/; /plugin/; &{/no} { d { compatible = "oki,msc1201"; }; };' >bad.dts
	refuses 'does not apply' install bad.dts
	# shellcheck disable=SC2016
	printf '[all]\nos_prefix=$(reboot)\n' >>"$config"
	refuses 'no plain path' install --chip tm1637
}

test_two_panels_of_one_kind() {
	mock_pi_os
	ctl install --chip tm1638
	refuses 'select-gpios, is in use' install --chip tm1638 --name rear
	ctl install --chip tm1638 --name rear --select 25 --keyboard
	ctl install --chip sc16312 --name third --spi spi0 --cs 1
	reboot_mock
	has /display-front select-gpios '22 1'
	has /display-rear select-gpios '25 1'
	[[ $(fdtget -t x sys/firmware/fdt /display-rear linux,keymap) = '2000002 '* ]]
	has /first-bus/display-third@1 reg 1
	has /first-bus/spidev@1 status disabled

	# Lines of the person's own, after ours, must keep applying to every model.
	echo dtoverlay=panel-theirs >>"$config"
	ctl uninstall --name front
	[ "$(booted_overlays | xargs)" = 'panel-rear panel-third panel-theirs' ]
	refuses 'no panel is installed as front' uninstall --name front
}

test_any_name_can_be_uninstalled() {
	local name

	mock_armbian
	for name in map My_Panel x-map -; do
		segpanelctl --root . install --chip tm1637 --print | sed "s/display-front/display-$name/" >own.dts
		ctl install own.dts
		ctl uninstall --name "$name"
		[ -z "$(booted_overlays)" ]
	done
}

test_links_lead_inside_the_root() {
	mock_armbian
	mkdir -p "./$SCRATCH" real
	mv "$config" real/env
	ln -s /real/../../real/env "$config"
	ln -s "$SCRATCH" "$folder"
	ctl install --chip tm1637
	grep panel-front real/env
	[ -L "$config" ]
	[ -e "./$SCRATCH/panel-front.dtbo" ]
	[ ! -e "$SCRATCH/panel-front.dtbo" ]
	ln -sfn overlay-user "$folder"
	exits_with 1 ctl uninstall
	said 'go round in a circle'
}

# boots_from FOLDER CONFIG [INCLUDED]: on a Pi 4.
boots_from() {
	printf '%b' "$2" >"$config"
	printf '%b' "${3:-}" >boot/firmware/more.txt
	ctl install --chip tm1637
	[ "$(find boot -name '*.dtbo')" = "boot/firmware/$1/panel-front.dtbo" ]
	said Done
	ctl uninstall
}

test_config_txt_is_read_as_the_firmware_does() {
	mock_pi_os
	fdtput -t s sys/firmware/fdt / compatible raspberrypi,4-model-b
	mkdir -p boot/firmware/os/overlays
	touch boot/firmware/os/overlays/README
	boots_from os/overlays '[pi4]\nos_prefix=os/\n'
	boots_from overlays '[pi5]\nos_prefix=os/\n[cm4]\nos_prefix=os/\n'
	boots_from os/overlays '[pi3]\n[pi4]\ninclude more.txt\n' 'os_prefix=os/\n'
	boots_from overlays '[none]\n[pi4]\ninclude more.txt\n' 'os_prefix=os/\n'
	boots_from overlays 'include more.txt\nos_prefix=os/\n' '[pi3]\ndtoverlay=panel-front\n'
	boots_from overlays 'include more.txt\n' '#dtoverlay=panel-front\ninclude more.txt\n'
	printf '[gpio4=1]\nos_prefix=os/\n' >"$config"
	ctl install --chip tm1637
	said 'if the filter over os_prefix=os/'
	did_not_say Done
}

test_other_trees() {
	mock_pi_os
	fdtput -d sys/firmware/fdt /__symbols__ gpio
	ctl install --chip msc1200 --vpark 26
	fdtoverlay -i sys/firmware/fdt -o sys/firmware/fdt "$folder/panel-front.dtbo"
	has /display-front vpark-gpios '26 0'

	mock_armbian
	fdtput -t s sys/firmware/fdt / compatible other,board
	refuses '--clock is needed' install --chip tm1650
	ctl install --chip tm1650 --clock pio:2,3 --data gpio2:21 --open-drain
	reboot_mock
	has /display-front clock-gpios '2 3 6'
	has /display-front data-gpios '21 6'
}

test_a_missing_dout_is_not_passed_over() {
	local pins=(--clock gpio2:1 --data gpio2:2 --select gpio2:3)

	mock_armbian
	fdtput -t s sys/firmware/fdt / compatible other,board
	ctl install --chip pt6312 "${pins[@]}"
	said 'with no --dout, keys are read on the data pin'
	ctl install --chip pt6312 "${pins[@]}" --dout none
	[ "$(cat "$SCRATCH/said")" = 'Nothing had to change.' ]
}

test_one_data_pin_on_spi_without_three_wires() {
	mock_pi_os
	ctl install --chip tm1638 --spi spi0
	reboot_mock
	has /first-bus/display-front@0 spi-3wire ''

	fdtput -t s sys/firmware/fdt /first-bus compatible snps,dw-apb-ssi
	refuses 'circuit F and add --miso' install --chip tm1638 --spi spi0
	refuses '--miso is for' install --chip pt6312 --spi spi0 --miso
	ctl install --chip tm1638 --spi spi0 --miso
	reboot_mock
	[ "$(fdtget -p sys/firmware/fdt /first-bus/display-front@0 | grep -c 3wire)" = 0 ]
}

# boots_after CONFIG: our line is in force after that text, which then comes back whole.
boots_after() {
	printf '%b' "$1" >"$config"
	cp "$config" original
	ctl install --chip tm1637
	[ "$(booted_overlays)" = panel-front ]
	cp "$config" installed
	ctl uninstall
	cmp original "$config"
}

test_our_line_is_in_force() {
	mock_pi_os
	boots_after 'no last newline'
	boots_after '[pi4]\r\nnor here'
	boots_after 'include other.txt\n'
	grep -qx '\[all]' installed

	printf '[none]\ndtoverlay=panel-front\n' >"$config"
	ctl install --chip tm1637
	[ "$(booted_overlays)" = panel-front ]

	sed -i 's/panel-front$/&,clock=5/' "$config"
	ctl install --chip tm1637 --clock 6
	[ "$(tail -n1 "$config")" = dtoverlay=panel-front ]
}

test_u_boot_gets_no_carriage_return() {
	local text

	mock_armbian
	for text in 'verbosity=1\r\n' 'user_overlays=mine\r\n' 'user_overlays=\r\n' 'user_overlays=' x; do
		boots_after "$text"
		grep -qE 'panel-front( |$)' installed
	done
}

test_a_file_as_people_save_it() {
	mock_armbian
	ctl install --chip ds8187 --print
	sed '1s/^/\xef\xbb\xbf/; s/$/\r/' "$SCRATCH/said" >'my panel.dts'
	ctl install 'my panel.dts'
	cp "$folder/panel-front.dtbo" compiled
	ctl uninstall
	ctl install compiled
	reboot_mock
	has /display-front compatible national,ds8187
}

# Every chip of the drivers, on each bus that its family has.
test_every_chip_has_overlays() {
	local module chip bus count=0

	mock_pi_os
	while read -r module chip; do
		for bus in '' spi0; do
			[[ $module$bus != tm16??spi0 ]] || continue
			ctl install --chip "$chip" ${bus:+--spi $bus}
			reboot_mock
			cp sys/firmware/fdt "$chip$bus.dtb"
			dtc -q -I dtb "$chip$bus.dtb" | grep "compatible = \".*,$chip\""
			count=$((count + 1))
		done
	done < <(tr -d '{}",' <"$BUILD/programs/chiplist.h")
	[ $count -gt 50 ]
	"$TOP/tools/testing/lint/schemas" ./*.dtb
}

test_shipped_overlays_go_where_they_load() {
	mkdir shipped
	echo overlay >shipped/segpanel-ds8187.dtbo
	ctl install --shipped shipped
	said 'Nothing loads the overlays'
	mock_ubuntu
	ctl install --shipped shipped
	update
	cmp shipped/segpanel-ds8187.dtbo "$folder/segpanel-ds8187.dtbo"
	ctl uninstall --shipped
	[ -z "$(find boot etc -name '*.dtbo')" ]
}

# Killed at each call that changes a file, in turn: it must boot, and a second run must finish.
test_it_can_be_stopped_anywhere() {
	local command call n stops=0

	need strace
	mock_debian
	for command in 'install --chip pt6312' uninstall; do
		tar -cf start.tar boot etc
		for call in write rename unlink; do
			for ((n = 1; ; n++)); do
				rm -rf boot etc && tar -xf start.tar
				# shellcheck disable=SC2086
				if (ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null -e "inject=/^$call:signal=KILL:when=$n" \
					"$TOOL" --root "$MOCK_ROOT" $command && :) >/dev/null 2>&1; then
					break
				fi
				stops=$((stops + 1))
				grep -qx upstream_kernel=1 "$config"
				reboot_mock
				# shellcheck disable=SC2086
				ctl $command
				[ "$(booted_overlays)" = "$([ "$command" = uninstall ] || echo panel-front)" ]
			done
		done
	done
	[ $stops -gt 20 ]
}
