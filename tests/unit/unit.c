// SPDX-License-Identifier: GPL-2.0
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "unit.h"

static struct {
	const char *name;
	void (*run)(void);
} cases[100];
static unsigned int case_count, last_seed;
static jmp_buf failed;

void unit_add(const char *name, void (*run)(void))
{
	if (case_count == ARRAY_SIZE(cases))
		abort();
	cases[case_count].name = name;
	cases[case_count++].run = run;
}

void unit_fail(const char *file, int line, const char *format, ...)
{
	va_list args;

	printf("# %s:%d: seed %u: ", file, line, last_seed);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	longjmp(failed, 1);
}

void unit_seed(unsigned int seed)
{
	last_seed = seed;
	srand48(seed);
}

unsigned int unit_random(unsigned int bound)
{
	return drand48() * bound;
}

static bool passes(void (*run)(void))
{
	if (setjmp(failed))
		return false;
	unit_seed(1);
	run();
	return true;
}

int main(void)
{
	int status = EXIT_SUCCESS;

	setvbuf(stdout, NULL, _IOLBF, 0);
	printf("KTAP version 1\n1..%u\n", case_count);
	for (unsigned int i = 0; i < case_count; i++) {
		bool ok = passes(cases[i].run);

		printf("%sok %u %s\n", ok ? "" : "not ", i + 1, cases[i].name);
		if (!ok)
			status = EXIT_FAILURE;
	}
	return status;
}
