# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154,SC2317
# Sourced: mock systems in the current folder, with their firmware and kernel updates.

# shellcheck source=tools/testing/harness/tool.sh
. "$TOP/tools/testing/harness/tool.sh"

TOOL=${TOOL:-$BUILD/sanitized/bin/segpanelctl}
# A finding must not pass for a refusal.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

state() {
	find boot etc -type f -exec cksum {} + | sort
}

mock_pi_os() {
	config=boot/firmware/config.txt folder=boot/firmware/overlays
	mkdir -p $folder
	printf 'dtoverlay=vc4-kms-v3d\n[cm4]\notg_mode=1\n' >$config
	update() { :; }
}

mock_old_pi_os() {
	config=boot/config.txt folder=boot/overlays
	mkdir -p $folder
	printf 'dtparam=audio=on\r\n' >$config
	update() { :; }
}

mock_ubuntu() {
	config=boot/firmware/config.txt folder=boot/firmware/current/overlays
	mkdir -p $folder etc/flash-kernel
	touch $folder/README
	printf '[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n' >$config
	update() {
		rm -r "$folder"
		cp -r etc/flash-kernel/dtbs/overlays "$folder"
		touch "$folder/README"
	}
}

mock_debian() {
	config=boot/firmware/config.txt folder=boot/firmware/overlays
	mkdir -p boot/firmware etc/kernel/postinst.d
	echo 'reads /etc/default/raspi-firmware-custom' >etc/kernel/postinst.d/z50-raspi-firmware
	echo upstream_kernel=1 >$config
	update() { echo upstream_kernel=1 | cat - etc/default/raspi-firmware-custom >"$config"; }
}

mock_armbian_pi() {
	mock_pi_os
	update() {
		rm -r "$folder"
		sed 's| /etc| etc|; s|=/boot|=boot|' etc/kernel/postinst.d/zzzz-segpanel | sh
	}
}

mock_armbian() {
	config=boot/armbianEnv.txt folder=boot/overlay-user
	printf 'user_overlays=mine\nverbosity=1\n' >$config
	# shellcheck disable=SC2016
	echo 'for overlay_file in ${user_overlays}' >boot/boot.scr
	update() { :; }
}

# Its boot loader applies no overlays, but its kernel does.
mock_box() {
	mkdir -p usr/lib/systemd/system
	touch usr/lib/systemd/system/segpanel-overlays.service
	printf '#\nCONFIG_OF_OVERLAY=y\n' >boot/config-6.12.0
}

# Prints those of ours that would be applied, on a model that no filter names.
booted_overlays() {
	tr -d '\r' <"$config" | awk -F '[= ]' '
		/^\[/ { filtered = $0 != "[all]" }
		$1 == "dtoverlay" && !filtered { print $2 }
		$1 == "user_overlays" { for (i = 2; i <= NF; i++) print $i }' | { grep ^panel- || :; }
}

reboot_mock() {
	local overlay

	cp "$dtb" sys/firmware/fdt
	for overlay in $(booted_overlays); do
		fdtoverlay -i sys/firmware/fdt -o sys/firmware/fdt "$folder/${overlay%%,*}.dtbo"
	done
	for overlay in etc/segpanel/apply-at-boot/*; do
		[ ! -e "$overlay" ] ||
			fdtoverlay -i sys/firmware/fdt -o sys/firmware/fdt "${overlay/apply-at-boot/overlays}.dtbo"
	done
}

# has NODE PROPERTY VALUE: in the running tree. A phandle is left off.
has() {
	[[ $(fdtget sys/firmware/fdt "$1" "$2") =~ ^([0-9]+ )?"$3"$ ]]
}
