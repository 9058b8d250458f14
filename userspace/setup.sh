#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The parts of "make install" and "make uninstall" that are more than copying files.
# With DESTDIR they leave this machine alone.
#
#   setup.sh check               names all that is missing, before anything is changed
#   setup.sh remove-module       takes every version out of DKMS
#   setup.sh activate VERSION    builds the module, makes the group and tells udev
#   setup.sh deactivate          removes the group and tells udev

set -eu
PATH=$PATH:/usr/sbin:/sbin
running=$(uname -r)

say() {
	echo "textlcd: $*" >&2
}

die() {
	say "$@"
	exit 1
}

kernels_with_headers() {
	for makefile in /lib/modules/*/build/Makefile; do
		[ ! -e "$makefile" ] || basename "${makefile%/build/Makefile}"
	done
}

# The metapackage, where we can tell it, since that brings the headers of later kernels too.
headers_package() {
	case $running in
	*+rpt-rpi-*) echo "linux-headers-rpi-${running##*+rpt-rpi-}" ;;
	*) echo "linux-headers-$running" ;;
	esac
}

may_change_system() {
	[ "$(id -u)" -eq 0 ] || die "this changes the system: run it with sudo, or set DESTDIR"
	case $(dpkg-query -Wf '${db:Status-Status}' textlcd-dkms 2>/dev/null) in
	installed) die "the packages are installed; first run: sudo apt remove textlcd-dkms" ;;
	esac
}

check() {
	missing=
	echo '#include <gpiod.h>' | ${CC:-cc} -E - >/dev/null 2>&1 || missing="gcc libgpiod-dev"
	command -v dtc >/dev/null || missing="$missing device-tree-compiler"
	command -v tic >/dev/null || missing="$missing ncurses-bin"
	if [ -z "${DESTDIR-}" ]; then
		may_change_system
		command -v dkms >/dev/null || missing="$missing dkms"
		[ -n "$(kernels_with_headers)" ] || missing="$missing $(headers_package)"
	fi
	[ -z "$missing" ] || die "some packages are missing; first run: sudo apt install ${missing# }"
}

remove_module() {
	may_change_system
	for source in /usr/src/textlcd-[0-9]*; do
		[ -e "$source/dkms.conf" ] || continue
		[ ! -e "$source/Makefile" ] ||
			die "$source is a copy of the project, and DKMS needs that place: move it"
		version=${source##*/textlcd-}
		[ ! -d "/var/lib/dkms/textlcd/$version" ] || dkms remove "textlcd/$version" --all
		rm -r "$source"
	done
}

# An old kernel that is still installed must not stand in the way of the running one.
build_module() {
	built=
	for kernel in $(kernels_with_headers); do
		say "building the module for Linux $kernel"
		if dkms install "textlcd/$1" -k "$kernel"; then
			built="$built $kernel"
		elif [ "$kernel" = "$running" ]; then
			built=
			break
		fi
	done
	[ -n "$built" ] || die "the module did not build: see /var/lib/dkms/textlcd/$1/build/make.log"
	[ -e "/lib/modules/$running/build/Makefile" ] ||
		say "the running kernel has no headers, so no module: boot one of$built, or run:" \
			"sudo apt install $(headers_package)"
}

refresh_system() {
	ldconfig
	[ ! -S /run/udev/control ] || udevadm control --reload
}

activate() {
	groupadd --force --system textlcd
	refresh_system
	build_module "$1"
	say "installed. To use the display without sudo, log in again after:" \
		"sudo usermod -aG textlcd ${SUDO_USER:-USER}"
}

deactivate() {
	! getent group textlcd >/dev/null || groupdel textlcd
	refresh_system
	say "uninstalled. Remove any dtoverlay=textlcd line from config.txt, and reboot."
}

case $1 in
check) check ;;
remove-module) [ -n "${DESTDIR-}" ] || remove_module ;;
activate) [ -n "${DESTDIR-}" ] || activate "$2" ;;
deactivate) [ -n "${DESTDIR-}" ] || deactivate ;;
esac
