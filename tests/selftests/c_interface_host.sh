#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The library as a programmer meets it: its header, its symbols, and the manual's program.
# shellcheck source=tests/selftests/lib/ktap.sh
. selftests/lib/ktap.sh

if [[ $KERNEL == armhf ]]; then
	arch=armhf triplet=arm-linux-gnueabihf
else
	arch=arm64 triplet=aarch64-linux-gnu
fi
library=$BUILD/vm/$arch/userspace/lib
flags=(-Wall -Wextra -Wpedantic -Werror -I../userspace/lib -I../driver/include/uapi)

the_header_stands_alone() {
	vm/need.sh g++
	gcc -std=c99 "${flags[@]}" -fsyntax-only -x c - <<<'#include <textlcd.h>'
	g++ -std=c++11 "${flags[@]}" -fsyntax-only -x c++ - <<<'#include <textlcd.h>'
}

exactly_the_header_is_exported() {
	expect_contains 'Library soname: [libtextlcd.so.0]' "$(readelf -d "$library/libtextlcd.so")"
	expect_equal "$(sed -n 's/^[a-z].*[ *]\(textlcd_[a-z_]*\)(.*/\1/p' ../userspace/lib/textlcd.h | sort)" \
		"$("$triplet-nm" -D --defined-only "$library/libtextlcd.so" |
			sed -n 's/.* T //; T; s/@@TEXTLCD_[0-9.]*$//; p' | sort)"
}

the_program_in_the_manual_runs() {
	local program=$BUILD/vm/$KERNEL/first

	# shellcheck disable=SC2016
	sed -n '/^```c$/,/^```$/p' ../Documentation/c-interface.md | grep -v '^```' |
		"$triplet-gcc" --sysroot="$(vm/fetch.sh sysroot "$arch")" "${flags[@]}" -x c - \
			-L"$library" -ltextlcd -o "$program"
	expect_equal $'/dev/lcd0\n21 °C\n          I ⓪ C' "$("$BOOT" -b -f "$program:/usr/bin/first" \
		'simctl up lcd_16x2_4w && first && simctl rows lcd_16x2_4w')"
}

ktap_run the_header_stands_alone
ktap_run exactly_the_header_is_exported
ktap_run the_program_in_the_manual_runs
ktap_done
