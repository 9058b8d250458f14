# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The runner must fail whatever is not a clean pass.

# shellcheck source=tests/selftests/lib/ktap.sh
. selftests/lib/ktap.sh

program=$(mktemp)
trap 'rm -f "$program" "$program.log"' EXIT
chmod +x "$program"

verdict() {
	"$@" 2>&1 | tee "$program.log" | awk -f vm/verdict.awk
}

write_program() {
	printf '#!/bin/sh\n%s\n' "$1" >"$program"
}

# Usage: fails_on_host TEXT REASON
fails_on_host() {
	write_program "$1"
	expect_status 1 verdict vm/run-tests "$program"
	expect_contains "$2" "$OUTPUT"
}

# Usage: fails_in_guest TEXT REASON [OPTION]...
fails_in_guest() {
	write_program "$1"
	expect_status 1 verdict "$BOOT" -b -f "$program:/program" "${@:3}" 'run-tests /program'
	expect_contains "$2" "$OUTPUT"
}

a_clean_run_passes() {
	write_program 'echo 1..2; echo ok 1; echo ok 2'
	expect_status 0 verdict vm/run-tests "$program"
	expect_equal '2 passed, 0 failed' "$OUTPUT"
}

a_failed_case_fails() {
	fails_on_host 'echo 1..2; echo ok 1; echo not ok 2' '1 passed, 1 failed'
}

a_skipped_case_fails() {
	fails_on_host 'echo 1..1; echo "ok 1 # SKIP no panel"' '0 passed, 1 failed'
}

a_missing_plan_fails() {
	fails_on_host 'echo ok 1' 'has no plan'
}

a_short_run_fails() {
	fails_on_host 'echo 1..2; echo ok 1' 'planned 2 cases and ran 1'
}

an_error_status_fails() {
	fails_on_host 'echo 1..1; echo ok 1; exit 3' 'exited with status 3'
}

an_empty_run_fails() {
	expect_status 1 verdict true
}

mishap='echo 1..1; echo ok 1; insmod /modules/mishap.ko kind'

a_warning_fails_though_the_log_is_cleared() {
	fails_in_guest "$mishap=warning; dmesg -c >/dev/null" 'the kernel reported: WARNING'
}

an_oops_fails() {
	fails_in_guest "$mishap=oops" 'Oops'
}

a_hang_fails() {
	fails_in_guest "$mishap=hang" 'the guest hung' -s 5
	expect_contains '1 passed' "$OUTPUT"
}

an_early_power_off_fails() {
	fails_in_guest 'echo 1..1; echo ok 1; poweroff -f' 'did not finish'
}

# The driver's default waits are too short for an oscillator this slow.
a_bus_violation_fails() {
	fails_in_guest '. ktap.sh
		slow() {
			rig_up lcd_16x2_4w
			simctl do lcd_16x2_4w set-oscillator value=10
			echo Hello >/dev/lcd0
		}
		ktap_run slow
		ktap_done' 'not ok 1 slow'
	expect_contains 'while busy' "$(<"$program.log")"
}

ktap_run a_clean_run_passes
ktap_run a_failed_case_fails
ktap_run a_skipped_case_fails
ktap_run a_missing_plan_fails
ktap_run a_short_run_fails
ktap_run an_error_status_fails
ktap_run an_empty_run_fails
ktap_run a_warning_fails_though_the_log_is_cleared
ktap_run an_oops_fails
ktap_run a_hang_fails
ktap_run an_early_power_off_fails
ktap_run a_bus_violation_fails
ktap_done
