# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced in a guest: the running kernel takes the overlay, or all stays as it was.

test_lit_at_once_and_gone_at_once() {
	local before

	modprobe segpanel-overlay
	before=$(state)
	install_module --dry-run
	said 'would change the running kernel'
	[ "$(state)" = "$before" ]

	install_module
	said 'and the chip answers'
	shows front module 1234 '6 5b 4f 66'
	[ -L /etc/systemd/system/sysinit.target.wants/segpanel-overlays.service ]
	[ "$(ls /boot)" = uEnv.txt ]
	install_module
	said 'Nothing had to change'

	ctl uninstall
	[ "$(tail -n 1 "$SCRATCH/said")" = Done. ]
	[ "$(state | grep -v '\.dts')" = "$before" ]
}

test_upside_down() {
	install_module --flip
	shows front module 12:34 '74 f9 5b 30'
}

test_max7219_modules() {
	ctl install --chip max7219 --clock 40 --data 41 --select 42
	shows front near 1.2 '0 0 0 0 0 0 6d b0'
	ctl install --chip max7219 --clock 40 --data 41 --select 42 --chain 2
	shows front far 1.23456789 '7f 70 5f 5b 33 79 6d b0'
	grep -x '0 0 0 0 0 0 0 7b' "$SIM/near/glass"
	refuses 'up to 4' install --chip max7219 --clock 40 --data 41 --select 42 --chain 5
	refuses 'cannot be chained' install --chip tm1637 --clock 70 --data 71 --chain 2
}

test_a_silent_chip_is_not_done() {
	ctl install --chip tm1637 --clock 50 --data 51
	said 'the chip does not acknowledge'
	did_not_say Done
}

test_a_root_leaves_the_kernel_alone() {
	mkdir -p /tmp/card/etc /tmp/card/boot/overlays
	touch /tmp/card/boot/armbianEnv.txt
	echo user_overlays >/tmp/card/boot/boot.scr
	install_module --root /tmp/card --tree /sys/firmware/fdt
	said Reboot
	said 'no running kernel could be asked'
	is_gone front
}

# A link to /dev/null is the usual way to switch a file in /etc off.
test_a_link_to_a_device_is_not_written_through() {
	mknod /dev/sink c 1 3
	mkdir -p /etc/segpanel/overlays
	ln -s /dev/sink /etc/segpanel/overlays/panel-front.dts
	refuses 'panel-front.dts: it is no plain file' install --chip tm1637 --clock 70 --data 71
	[ -c /dev/sink ]
}

test_a_refused_overlay_leaves_the_old_panel() {
	install_module
	refuses 'allowed: ' install /live/refused-by-the-driver.dtbo
	shows front module 1234 '6 5b 4f 66'
}

test_a_failed_write_leaves_the_old_panel() {
	install_module
	mount -t tmpfs -o ro none /etc/segpanel/overlays
	refuses 'Read-only' install --chip tm1637 --clock 50 --data 51
	umount /etc/segpanel/overlays
	shows front module 4321 '66 4f 5b 6'
}

test_uninstall_makes_room_on_a_full_disk() {
	mount -t tmpfs -o size=64k none /boot
	trap 'umount /boot' EXIT
	echo user_overlays >/boot/boot.scr
	echo verbosity=1 >/boot/armbianEnv.txt
	install_module
	grep panel-front /boot/armbianEnv.txt
	exits_with 1 dd if=/dev/zero of=/boot/filler bs=4k
	ctl uninstall
	[ "$(cat /boot/armbianEnv.txt)" = verbosity=1 ]
}

test_two_panels_go_in_any_order() {
	install_module
	ctl install --chip fd628 --clock 64 --data 63 --select 10 --name rear
	ctl uninstall --name front
	is_gone front
	ctl -d rear list
}

test_a_panel_from_boot_is_replaced_and_removed() {
	local frames

	install_module --name booted
	shows booted module 1234 '6 5b 4f 66'
	[ ! -e /sys/bus/platform/devices/display-booted ]
	frames=$(cat "$SIM/booted/frames")
	install_module --name booted --flip
	ctl uninstall
	is_gone booted
	[ "$(cat "$SIM/booted/frames")" = "$frames" ]

	ctl install --chip tm1637 --clock 74 --data 75 --name booted
	shows booted booted 1234 '6 5b 4f 66'
}

# As at the next boot.
forget_and_apply() {
	echo panel-front >/dev/segpanel-overlay
	is_gone front
	ctl apply
}

test_apply_checks_the_pins_again() {
	install_module
	forget_and_apply
	shows front module 1234 '6 5b 4f 66'

	echo panel-front >/dev/segpanel-overlay
	exits_with 1 test-hold-line /dev/gpiochip0 70 newcomer segpanelctl apply >"$SCRATCH/said" 2>&1
	said newcomer
	is_gone front
}

# send NAME FILE: in one write.
send() {
	echo "$1" | cat - "$2" >/tmp/message
	dd if=/tmp/message of=/dev/segpanel-overlay bs=1M 2>"$SCRATCH/said" || :
}

test_the_module_has_limits() {
	local before

	modprobe segpanel-overlay
	before=$(state)
	head -c 65537 /dev/zero >/tmp/blob
	send big /tmp/blob
	said 'File too large'
	send junk /live/box.sh
	said 'Invalid argument'
	send absent /dev/null
	said 'No such file'
	[ "$(state)" = "$before" ]

	echo nobody:x:65534:65534::/:/bin/sh >/etc/passwd
	mknod -m 666 /dev/open-to-all c 10 "$(cut -d: -f2 /sys/class/misc/segpanel-overlay/dev)"
	su nobody -c 'cat /dev/open-to-all' 2>"$SCRATCH/said" || :
	said 'not permitted'
}
