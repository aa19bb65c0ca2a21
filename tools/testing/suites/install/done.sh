# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154
# Sourced: install and uninstall say "Done" only when it is true.

is_not_done() {
	said "$1"
	did_not_say Done
}

test_dietpi() {
	mock_armbian
	config=boot/dietpiEnv.txt
	mv boot/armbianEnv.txt "$config"
	boots_after 'user_overlays=\n'
}

test_a_bus_needs_its_pins() {
	mock_pi_os
	refuses 'nothing gives /pinless-bus its pins' install --chip pt6312 --spi spi2
	refuses 'no pin for chip select 2' install --chip pt6312 --spi spi0 --cs 2
}

test_a_line_has_to_exist() {
	mock_armbian
	fdtput -t s sys/firmware/fdt /bank2 compatible rockchip,gpio-bank
	fdtput -t s sys/firmware/fdt /banked compatible allwinner,sun50i-h6-pinctrl
	refuses 'has only 32' install --chip tm1637 --clock gpio2:40
	refuses 'has only 288' install --chip tm1637 --clock pio:12,0
	refuses 'has only 32' install --chip tm1637 --clock pio:1,32
}

test_another_board_is_not_taken_for_a_pi() {
	mock_pi_os
	fdtput -t s sys/firmware/fdt / compatible other,board
	refuses 'By hand' install --chip tm1637 --clock 5 --data 6
}

test_armbian_would_bring_spidev_back() {
	mock_armbian
	echo param_spidev_spi_bus=0 >>"$config"
	refuses param_spidev_spi_bus install --chip pt6312 --spi spi0
	ctl install --chip pt6312 --spi spi0 --cs 1
}

test_leaving_spi_takes_a_reboot() {
	mock_pi_os
	ctl install --chip pt6312 --spi spi0
	reboot_mock
	refuses 'uninstall it, reboot' install --chip pt6312 --clock 11 --data 10
}

test_lines_that_are_not_ours_are_mentioned() {
	mock_pi_os
	echo 'include extra.txt' >>"$config"
	ctl install --chip tm1637
	echo dtparam=clock=5 >>"$config"
	ctl install --chip tm1637 --clock 6
	is_not_done 'a dtparam line after ours'

	echo dtoverlay=panel-front >boot/firmware/extra.txt
	ctl uninstall
	is_not_done 'extra.txt, which is not ours to change'
}

test_a_card_in_another_machine() {
	mock_pi_os
	rm sys/firmware/fdt
	refuses 'name its file with --tree' install --chip tm1637
	cp "$dtb" boot/firmware/bcm2711-rpi-4-b.dtb
	refuses 'by /fan' install --chip tm1637 --clock 4
	ctl install --chip tm1637
	[ "$(booted_overlays)" = panel-front ]
}

test_uninstall_without_our_records() {
	mock_pi_os
	cp "$config" original
	ctl install --chip tm1637
	rm -r etc/segpanel
	ctl uninstall
	cmp original "$config"
	[ -z "$(find boot -name '*.dtbo')" ]
}

# failing CALL ERROR WHEN ARGUMENT...
failing() {
	ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null -e "inject=/^$1:error=$2:when=$3" \
		"$TOOL" --root "$MOCK_ROOT" "${@:4}" >"$SCRATCH/said" 2>&1
}

test_the_last_change_is_synced_before_done() {
	local command

	need strace
	mock_box
	for command in 'install --chip tm1637' uninstall; do
		# shellcheck disable=SC2086
		ASAN_OPTIONS=detect_leaks=0 strace -o calls -e '/^(rename|unlink|symlink|syncfs)' \
			"$TOOL" --root . $command
		grep -v '^+++' calls | tail -n 1 | grep ^syncfs
	done
}

test_a_failed_install_leaves_nothing() {
	local before n=1

	need strace
	mock_debian
	before=$(state)
	until failing rename EROFS $n install --chip tm1637; do
		is_not_done Read-only
		[ "$(state)" = "$before" ]
		n=$((n + 1))
	done
	[ $n -gt 4 ]
}

test_a_box_on_a_card_gets_the_unit() {
	mkdir -p boot/dtb usr/lib/systemd/system
	mv sys/firmware/fdt boot/dtb/box.dtb
	echo FDT=/dtb/box.dtb >boot/uEnv.txt
	touch usr/lib/systemd/system/segpanel-overlays.service
	refuses 'fdtoverlay -i /boot/dtb/box.dtb' install --chip tm1637

	printf '#\nCONFIG_OF_OVERLAY=y\n' >boot/config-6.12.0
	cp -r boot original
	ctl install --chip tm1637
	diff -r original boot
	[ -L etc/systemd/system/sysinit.target.wants/segpanel-overlays.service ]
	ctl uninstall
	[ -z "$(find etc -type l)" ]
}
