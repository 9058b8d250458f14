#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Usage: demo.sh [TEXT]
# Runs the shell TEXT and prints the panel. Without it: a shell on a terminal, else a tour.

# shellcheck source=tests/vm/common.sh
. "$(dirname "$0")/common.sh"

boot=("$vm/boot.sh" -t "$vm/demo/board.dtsi" -f "$vm/demo:/demo")

say "booting Linux under QEMU"
if [[ ${1-} ]]; then
	# shellcheck disable=SC2016
	"${boot[@]}" -f <(printf '%s\n' "$1"):/demo/RUN \
		'sh /demo/RUN; status=$?; simctl show panel && exit $status'
elif [[ -t 0 && -t 1 ]]; then
	size=$(stty size)
	# The picture leaves a scroll region behind.
	trap 'printf "\e[?6l\e[r\e[999H\n"' EXIT
	"${boot[@]}" -i -r "/demo/shell $size"
else
	"${boot[@]}" /demo/tour
fi
