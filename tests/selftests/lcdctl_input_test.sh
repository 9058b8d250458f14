#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Text and glyph drawings as editors save them, and what lcdctl says of a bad drawing.
# shellcheck source=tests/selftests/lib/ktap.sh
# shellcheck disable=SC2059 # the samples are printf formats
. ktap.sh

BELL='04 0e 0e 0e 1f 00 04 00'

text_in_every_encoding() {
	rig_up lcd_8x1_4w
	for saved in '5\302\260' '5\260\r\n' '\357\273\2775\302\260 \t\r\n\r\n\r\n\032' \
		'5\260\r\r\n' '5\260\302\240\r' '\377\3765\0\260\0\r\0\n\0' '\376\377\0005\0\260' \
		'5\0\260\0' '\0005\0\260\0\n' '\377\376\0\0005\0\0\0\260\0\0\0'; do
		printf '\f' >"$LCD"
		printf "$saved" | lcdctl print --align right
		expect_rows '      5°'
	done
}

utf16_beyond_latin() {
	rig_up control_bare
	printf '\024\004\060\004' | lcdctl print
	printf '\377\376\075\330\000\336!\0' | lcdctl print
	expect_equal 'Да 😀!' "$(xargs <"$LCD")"
	printf '\253\060\312\060\253\060\n\0' | lcdctl print --row 0
	printf 'no UTF16\0\nNUL\n' | lcdctl print --row 1 2>/dev/null
	expect_equal 'カナカ no UTF16?' "$(xargs <"$LCD")"
}

utf16_that_arrives_a_byte_at_a_time() {
	rig_up lcd_16x2_4w
	for byte in '\377' '\376' a '\0' '\r' '\0' '\n' '\0' b '\0'; do
		printf "$byte"
		sleep 0.01
	done | lcdctl print
	expect_rows a b
}

empty_lines_count_except_at_the_end() {
	rig_up lcd_20x4_4w
	printf 'one\r\n\r\n01234567890123456789  \r\nfour\r\n\r\n \r\n' >text
	lcdctl print --file text
	expect_rows one '' 01234567890123456789 four
	printf 'a\r\rb\r\r\nc' | lcdctl print --row 0
	expect_rows a '' b c
}

bad_text_gets_its_line() {
	rig_up lcd_16x2_4w
	printf '\377\376a\0\n\0b' >text
	expect_status 2 lcdctl print --file text
	expect_contains 'text:2: the text ends in the middle of a character' "$OUTPUT"
	printf '\377\376\0\334' >text
	expect_status 2 lcdctl print --file text
	expect_contains 'text:1: this is not valid UTF-16' "$OUTPUT"
	printf '%65537s' x >text
	expect_status 2 lcdctl print --file text
	expect_contains 'longer than 65536 bytes' "$OUTPUT"
}

# Defines glyph 1 from standard input, and expects the bell.
is_the_bell() {
	lcdctl glyph 1 00
	lcdctl glyph 1 --file -
	expect_equal "$BELL" "$(simctl dots "$RIG" 0 0)"
}

drawings_as_they_are_saved() {
	rig_up lcd_8x1_4w
	lcdctl glyph 1 --file /data/bell.glyph
	printf '\1' >"$LCD"
	expect_equal "$BELL" "$(simctl dots "$RIG" 0 0)"
	lcdctl glyph 1 >bell
	{ printf '\357\273\277' && sed 's/$/ \t\r/' bell && echo; } | is_the_bell
	tr '\n' '\r' <bell | is_the_bell
	utf16=$(sed 's/./&\\0/g; s/$/\\r\\0\\n\\0/' bell | tr -d '\n')
	printf "\377\376$utf16" | is_the_bell
	printf "$utf16" | is_the_bell
	printf "\0${utf16%??}" | is_the_bell
}

# bad_drawing MESSAGE SED-SCRIPT
bad_drawing() {
	sed "$2" bell >bad
	expect_status 2 lcdctl glyph 1 --file bad
	expect_contains "bad:$1" "$OUTPUT"
}

a_bad_drawing_gets_its_line_and_cause() {
	rig_up lcd_8x1_4w
	lcdctl glyph 1 "$BELL"
	lcdctl glyph 1 >bell
	bad_drawing '2: a row has 5 dots, not 6' '2s/$/#/'
	bad_drawing "3: a row has 5 dots, not 3; write '.'" '3s/\./ /g'
	bad_drawing "4: 'ö' is not a dot" '4s/#/ö/'
	bad_drawing "1: 'b' is not a dot" '1i# bell'
	bad_drawing "9: too many rows: this display's glyphs have 8" 8p
	bad_drawing '6: the drawing ends after 6 row(s)' 7,8d
	bad_drawing '1: the drawing ends after 0 row(s)' d
	expect_equal "$BELL" "$(lcdctl glyph 1 --hex)"
}

ktap_run text_in_every_encoding
ktap_run utf16_beyond_latin
ktap_run utf16_that_arrives_a_byte_at_a_time
ktap_run empty_lines_count_except_at_the_end
ktap_run bad_text_gets_its_line
ktap_run drawings_as_they_are_saved
ktap_run a_bad_drawing_gets_its_line_and_cause
ktap_done
