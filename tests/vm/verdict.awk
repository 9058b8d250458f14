# SPDX-License-Identifier: GPL-2.0
# Reads the output of run-tests, lists what failed and prints the total. Only a case that says
# "ok" and nothing about being skipped has passed. A program that breaks its plan, exits with an
# error that no case accounts for, or never ends, counts as one more failure.

function fail(why) {
	print "FAILED " program ": " why
	failed++
}

function close_program(status) {
	if (status == "")
		fail("did not finish")
	else if (!planned)
		fail("has no plan (status " status ")")
	else if (cases != planned)
		fail("planned " planned " cases and ran " cases)
	else if (status != 0 && failed == failed_before)
		fail("exited with status " status)
	running = 0
}

/^# begin / {
	if (running)
		close_program("")
	program = substr($0, 9)
	running = 1
	planned = cases = 0
	failed_before = failed + 0
}

/# end with status [0-9]+$/ { close_program($NF) }

/^1\.\.[0-9]+/ { planned += substr($1, 4) }

/^(not )?ok( |$)/ {
	cases++
	if ($1 == "not" || toupper($0) ~ /# *(SKIP|TODO|XFAIL|XPASS)/)
		fail($0)
	else
		passed++
}

/^Bail out!/ {
	if (running)
		close_program("")
	program = "the run"
	fail(substr($0, 11))
}

END {
	if (running)
		close_program("")
	if (!passed && !failed) {
		program = "the run"
		fail("no test ran")
	}
	printf "%d passed, %d failed\n", passed, failed
	exit failed > 0
}
