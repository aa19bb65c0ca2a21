# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# Sourced by "make install" and by the rebuild at boot: why a kernel cannot be built for.

installed_kernels() {
	for path in /lib/modules/*; do
		[ ! -e "$path/build" ] && [ ! -d "$path/kernel" ] || echo "${path##*/}"
	done | sort -V
}

has_headers() {
	[ -e "/lib/modules/$1/build/Makefile" ]
}

# By its configuration or by the machine, since a name such as -v8+ proves nothing.
is_arm64_on_32_bits() {
	[ "$(getconf LONG_BIT)" = 32 ] && {
		grep -qsx CONFIG_ARM64=y "/lib/modules/$1/build/.config" "/boot/config-$1" ||
			{ [ "$1" = "$(uname -r)" ] && uname -m | grep -qE '^(aarch64|armv8)'; }
	}
}

can_build_for() {
	has_headers "$1" && ! is_arm64_on_32_bits "$1"
}

# Named after the package that brought the kernel, as on Debian, Raspberry Pi OS, Armbian and
# DietPi. Those of a meta-package that depends on it bring the headers of later kernels too.
header_packages() {
	dpkg-query -S "/lib/modules/$1/kernel" "/usr/lib/modules/$1/kernel" 2>/dev/null |
		tr -s ', ' '\n' | sed 's/:.*//; s/^linux-modules-/linux-image-/; s/-unsigned$//' |
		grep -E '^(linux-image-|raspberrypi-kernel$)' | while read -r image; do
			echo "$image"
			# shellcheck disable=SC2016
			dpkg-query -W -f '${db:Status-Status} ${Package} ${Depends} \n' 'linux-image-*' |
				awk -v image="$image" '$1 == "installed" && $2 != image &&
					index($0, " " image " ") { print $2 }'
		done 2>/dev/null | sed 's/^linux-image-/linux-headers-/; s/-kernel$/&-headers/' |
		sort -u | xargs
}

explain_kernel() {
	local packages newest

	if is_arm64_on_32_bits "$1"; then
		echo "Kernel $1 is 64-bit, and this system's compiler 32-bit. Cross-build the"
		echo "modules as install.rst shows, or move to the 64-bit edition of this system."
		return
	fi

	packages=$(header_packages "$1" || :)
	newest=$(installed_kernels | tail -n 1)
	echo "Kernel $1 has no headers here."
	if [ "$1" = "$(uname -r)" ] && [ -n "$newest" ] && [ ! -d "/lib/modules/$1/kernel" ]; then
		echo "An update has replaced it with $newest: reboot, and try again."
	elif [ -e /etc/ophub-release ]; then
		echo "On ophub's images they come with the kernel, from armbian-update, and not from apt."
	elif [ -n "$packages" ]; then
		echo "They come with: sudo apt install $packages"
	elif [ -e /boot/firmware/.firmware_revision ] || [ -e /boot/.firmware_revision ]; then
		echo "It seems to be from rpi-update, whose kernels have no package of headers."
		echo "rpi-source, from the RPi-Distro project, fetches them."
	else
		echo "No package has installed it: get its headers from where it came from."
	fi
	newer_kernel "$1" | sed 's/.*/The newer kernel & is installed too, and apt may have only its headers./'
}

# newer_kernel RELEASE: the newest of the same flavour, if that is another.
newer_kernel() {
	local flavour

	flavour=$(echo "$1" | sed 's/^[0-9.]*\(-[0-9]*-\|+deb[0-9]*-\)\{0,1\}//')
	installed_kernels | awk -v end="$flavour" 'substr($0, length - length(end) + 1) == end' |
		{ cat && echo "$1"; } | sort -V | tail -n 1 | grep -vxF "$1" || :
}
