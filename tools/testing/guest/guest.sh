# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Sourced: makes a guest's root file system and device tree, and boots it.

# test_kernel SOURCE: the User Mode Linux that the tests run in.
test_kernel() {
	"$TOP/tools/testing/kernel/build" "$1" uml base board debug suites
}

# compile_tree SOURCE DTS DTB [CPP-FLAG...]: SOURCE is a kernel tree, for its binding headers.
compile_tree() {
	cpp -nostdinc -undef -P -x assembler-with-cpp -I "$1/include" \
		-I "$TOP/dt-bindings/include" -I "$TOP/tools/testing/harness" "${@:4}" "$2" |
		dtc -@ -q -O dtb -o "$3"
}

# make_root ROOT BUSYBOX RELEASE MODULE...
make_root() {
	local root=$1 busybox=$2 release=$3 applet
	shift 3

	rm -rf "$root"
	mkdir -p "$root"/{bin,dev,jobs,out,proc,sys,tmp,"lib/modules/$release"}
	cp "$busybox" "$root/bin/busybox"
	for applet in $(/bin/busybox --list); do
		[ "$applet" = busybox ] || echo "$applet"
	done | (cd "$root/bin" && perl -nle 'symlink "busybox", $_')
	cp "$TOP/tools/testing/guest/init" "$root/init"
	cp "$TOP"/tools/testing/guest/{coldplug,power-off} "$root/bin"
	cp "$TOP"/tools/testing/harness/{tap,tool}.sh "$root/lib"

	cp "$@" "$root/lib/modules/$release"
	touch "$root/lib/modules/$release"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$root" "$release"
}

# make_uml_root ROOT KERNEL MODULE-TREE...
make_uml_root() {
	local root=$1 kernel=$2 objects
	shift 2

	need busybox-static device-tree-compiler kmod perl
	mapfile -t objects < <(find "$@" -name '*.ko')
	make_root "$root" /bin/busybox "$(cat "$kernel/include/config/kernel.release")" \
		"${objects[@]}"
}

# boot_uml KERNEL ROOT DTB JOB [KERNEL-ARGUMENT...]
boot_uml() {
	local kernel=$1 root=$2 dtb=$3 job=$4
	shift 4

	# Relative paths, since a kernel command line cannot hold a space.
	(cd "$root" && exec ${BOOT_LIMIT:+timeout -k 5 "$BOOT_LIMIT"} "$kernel/linux" mem=512M \
		rootfstype=hostfs rootflags=/proc/self/cwd rw init=/init "job=$job" \
		"dtb=$(realpath --relative-to=. "$dtb")" uml_dir=out con=null "$@")
}

# apply_shipped_overlays SOURCE DTB: all of them at once, each on a header of its own.
apply_shipped_overlays() {
	local overlay chip

	compile_tree "$1" "$TOP/tools/testing/suites/overlays/board.dts" "$2"
	for overlay in "$TOP"/dt-bindings/overlays/segpanel-*.dts; do
		chip=$(basename "${overlay##*/segpanel-}" .dts)
		compile_tree "$1" "$overlay" "$2o"
		fdtput -t s "$2" /__symbols__ gpio "/header-$chip"
		fdtoverlay -i "$2" -o "$2" "$2o"
	done
}

# build_programs OUT MAKE-ARGUMENT...: see tools/testing/Makefile.
build_programs() (
	lock "$1"
	quietly make -s -C "$TOP/tools/testing" -j"$JOBS" \
		OUT="$(realpath -m --relative-to="$TOP/tools/testing" "$1")" "${@:2}"
)
