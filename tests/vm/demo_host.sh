# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2016
# make demo, as a user types it.

# shellcheck source=tests/selftests/lib/ktap.sh
. selftests/lib/ktap.sh

the_tour_shows_text() {
	expect_status 0 make -C .. demo </dev/null
	expect_contains 'Hello  ' "$OUTPUT"
	expect_contains 'For a shell' "$OUTPUT"
}

run_arrives_as_typed() {
	expect_status 2 make -C .. demo RUN='word="it'\''s"  # $(error expanded)
		echo "$word $((6 * 7))" '\''$5 \n'\'' >/dev/lcd0
		exit 7'
	expect_contains 'it'\''s 42 $5' "$OUTPUT"
	expect_contains 'Error 7' "$OUTPUT"
}

ktap_run the_tour_shows_text
ktap_run run_arrives_as_typed
ktap_done
