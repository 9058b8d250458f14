#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# The guest's half of selftests/overlay_host.sh.

# shellcheck source=tests/selftests/lib/ktap.sh
. ktap.sh

echo 0 >/sys/bus/platform/drivers_autoprobe
insmod /modules/textlcd.ko

# Usage: plug NAME [NODE]. The kernel, not the test, picks the driver.
plug() {
	rig_prepare "$1_panel"
	echo "${2:-$1}" >/sys/bus/platform/drivers_probe
}

unplug_all() {
	for display in /sys/class/textlcd/lcd*/device; do
		[ ! -e "$display" ] ||
			basename "$(readlink -f "$display")" >/sys/bus/platform/drivers/textlcd/unbind
	done
}

# Usage: fills NAME COLUMNS ROWS
fills() {
	trap unplug_all EXIT
	plug "$1"
	rows=$(for row in $(seq "$3"); do
		echo "${row}abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLM" | cut -c "1-$2"
	done)
	[ -c /dev/lcd0 ] || fail "no /dev/lcd0: $(dmesg | tail -n 3)"
	echo "$rows" >/dev/lcd0
	expect_rows "$rows"
}

large_panel_is_read_and_dimmed() {
	fills large 40 4
	expect_equal busy-flag "$(cat /sys/class/textlcd/lcd0/timing)"
	expect_equal 1000000 "$(simctl get "$RIG" backlight_duty)"
	# The darkest level is the lowest V0.
	echo 255 >/sys/class/textlcd/lcd0/contrast
	expect_equal 0 "$(simctl get "$RIG" contrast_duty)"
}

inverted_backlight_is_lit() {
	fills mjkdz 16 2
	expect_equal 1 "$(simctl get "$RIG" backlight)"
}

numbers_do_not_follow_probe_order() {
	trap unplug_all EXIT
	plug right textlcd-3
	plug left textlcd-2
	echo left >/dev/lcd2
	echo right >/dev/lcd3
	expect_equal left "$(simctl rows left_panel)"
	expect_equal right "$(simctl rows right_panel)"
}

ktap_run fills pi 16 2
ktap_run fills backpack 16 2
ktap_run fills bone 16 2
ktap_run fills LC1611 16 1
ktap_run fills LC2041 20 4
ktap_run fills VA 20 4
ktap_run fills TC4002A 40 2
ktap_run fills BC2004A 20 4
ktap_run large_panel_is_read_and_dimmed
ktap_run inverted_backlight_is_lit
ktap_run numbers_do_not_follow_probe_order
ktap_done
