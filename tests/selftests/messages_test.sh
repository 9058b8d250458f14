#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# What the glass shows at probe, at unbind and at unload: the user's choice.
# shellcheck source=tests/selftests/lib/ktap.sh
. ktap.sh

PARAMETERS=/sys/module/textlcd/parameters

choose() {
	printf '%s\n' "$2" >"$PARAMETERS/$1"
}

reload() {
	rmmod textlcd 2>/dev/null || true
	insmod /modules/textlcd.ko "$@"
}

by_default_nothing_is_added_or_taken() {
	rig_up lcd_16x2_4w
	expect_rows
	echo stays >"$LCD"
	simctl unbind "$RIG"
	expect_rows stays
	expect_panel backlight 1
}

a_boot_message_takes_escapes() {
	choose boot_message 'Booting\n\e[3C21°\x43'
	rig_up lcd_16x2_4r
	expect_rows Booting '   21°C'
	choose boot_message ''
	simctl unbind "$RIG"
	simctl bind "$RIG"
	expect_rows
}

unbind_can_clear_and_darken() {
	rig_up lcd_40x4_4w
	printf 'a\nb\nc\nd\033[?25h' >"$LCD"
	choose on_unload clear
	choose unload_backlight off
	simctl unbind "$RIG"
	expect_rows
	expect_panel cursor 0
	expect_panel backlight 0
}

bad_choices_are_refused() {
	choose unload_backlight on
	choose on_unload Bye
	expect_status 1 choose unload_backlight dim
	expect_status 1 choose on_unload "$(printf '%0300d' 0)"
	expect_equal 'on Bye' "$(cd "$PARAMETERS" && cat unload_backlight on_unload | xargs)"
}

options_of_the_module_last_until_unload() {
	reload boot_message=Hello 'on_unload="Gone\nfor now"' unload_backlight=on
	rig_up lcd_16x2_4w
	expect_rows Hello
	printf 'old text\033[LL\033[Ld\033[L-' >"$LCD"
	rmmod textlcd
	expect_rows Gone 'for now'
	expect_panel backlight 1
}

ktap_run by_default_nothing_is_added_or_taken
ktap_run a_boot_message_takes_escapes
ktap_run unbind_can_clear_and_darken
ktap_run bad_choices_are_refused
ktap_run options_of_the_module_last_until_unload
reload
ktap_done
