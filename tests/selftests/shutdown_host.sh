#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Guests really reboot and power off, and their panels log what is left on the glass.
# shellcheck source=tests/selftests/lib/ktap.sh
. selftests/lib/ktap.sh

# shut_down COMMAND PARAMETER=VALUE...
shut_down() {
	local words=${*:2}

	CONSOLE=$("$BOOT" -b "
		for word in $words; do
			printf %s \"\${word#*=}\" >/sys/module/textlcd/parameters/\${word%%=*}
		done
		echo running >\$(simctl up lcd_16x2_4w)
		echo running >\$(simctl up lcd_i2c_r)
		$1 -f") || fail "$CONSOLE"
}

# expect_left ROW-0 ROW-1 BACKLIGHT
expect_left() {
	local panel

	for panel in panel_16x2:16 panel_i2c:20; do
		expect_contains "$(printf '%s row 0: |%-*s|' "${panel%:*}" "${panel#*:}" "$1")" "$CONSOLE"
		expect_contains "$(printf '%s row 1: |%-*s|' "${panel%:*}" "${panel#*:}" "$2")" "$CONSOLE"
		expect_contains "${panel%:*} backlight: $3" "$CONSOLE"
	done
}

# Each is also given the other's choices, which it must ignore.
choices=("'on_reboot=Back\\nsoon'" on_poweroff=clear poweroff_backlight=off on_unload=unloaded)

reboot_leaves_its_message() {
	shut_down reboot "${choices[@]}"
	expect_left Back soon 1
}

poweroff_leaves_dark_blank_glass() {
	shut_down poweroff "${choices[@]}"
	expect_left '' '' 0
}

reboot_keeps_the_text_in_the_dark() {
	shut_down reboot reboot_backlight=off
	expect_left running '' 0
}

ktap_run reboot_leaves_its_message
ktap_run reboot_keeps_the_text_in_the_dark
ktap_run poweroff_leaves_dark_blank_glass
ktap_done
