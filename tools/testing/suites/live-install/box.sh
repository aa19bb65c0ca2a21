# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced in a guest: what the tests on the TV box have in common.

# shellcheck source=tools/testing/harness/tap.sh
. /lib/tap.sh
# shellcheck source=tools/testing/harness/tool.sh
. /lib/tool.sh

SIM=/sys/class/segpanel-sim

# A boot folder whose script applies no overlay, and what shows that systemd runs our unit.
new_box() {
	local folder

	for folder in /boot /etc /usr; do
		umount $folder 2>/dev/null || :
		mount -t tmpfs none $folder
	done
	mountpoint -q /run || mount -t tmpfs none /run
	mkdir -p /run/systemd/system /usr/lib/systemd/system
	touch /usr/lib/systemd/system/segpanel-overlays.service
	echo FDT=/dtb/amlogic/box.dtb >/boot/uEnv.txt
}

state() {
	find /boot /etc -type f -exec cksum {} + -o -type l -print | sort
	cat /dev/segpanel-overlay 2>/dev/null || :
	ls /sys/class/backlight /sys/bus/platform/devices
}

# shows PANEL CHIP TEXT GLASS
shows() {
	segpanelctl -d "$1" show --once "$3"
	sleep 0.1
	grep -q "^$4" "$SIM/$2/glass"
}

install_module() {
	ctl install --chip tm1637 --clock 70 --data 71 "$@"
}

# box_file CLOCK DATA
box_file() {
	cat >/tmp/vfd.conf <<-END
		vfd_gpio_clk='0,$1,0'
		vfd_gpio_dat='0,$2,0'
		vfd_gpio_stb='0,${3:-10},0'
		vfd_chars='4,0,1,2,3'
		vfd_dot_bits='0,1,2,3,4,5,6'
		vfd_display_type='0,0,0,0'
	END
}
