#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: need.sh PACKAGE...
# Installs those of the Debian packages that the host lacks.

# shellcheck source=tests/vm/common.sh
. "$(dirname "$0")/common.sh"

find_missing() {
	local installed package

	installed=$(dpkg-query -Wf '${db:Status-Status} ${Package}, ${Provides}\n' |
		sed -n 's/^installed //p' | tr -s ', ' '\n')
	missing=()
	for package; do
		grep -qxF "$package" <<<"$installed" || missing+=("$package")
	done
}

command -v apt-get >/dev/null ||
	die "this needs Debian: its kernels and tools come through apt-get, which is not here"

find_missing "$@"
((${#missing[@]})) || exit 0
lock host-packages
find_missing "$@"
((${#missing[@]})) || exit 0

by_hand="as root, run: apt-get install ${missing[*]}"
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=600)
if ((EUID)); then
	command -v sudo >/dev/null || die "packages are missing and so is sudo; $by_hand"
	apt=(sudo "${apt[@]}")
fi

say "installing ${missing[*]}"
# One dead source fails the update, yet the others may have all that we need.
"${apt[@]}" -q update >&2 || true
"${apt[@]}" -y --no-install-recommends install "${missing[@]}" >&2 ||
	die "could not install the missing packages; $by_hand"
