// SPDX-License-Identifier: GPL-2.0
/* Goes wrong on purpose, to show that the test runner notices. */

#include <linux/module.h>
#include <linux/string.h>

static char *kind = "";
module_param(kind, charp, 0);
MODULE_PARM_DESC(kind, "warning, oops or hang");

static int *nowhere;

static int __init mishap_init(void)
{
	WARN_ON(!strcmp(kind, "warning"));
	if (!strcmp(kind, "oops"))
		*READ_ONCE(nowhere) = 1;
	while (!strcmp(kind, "hang"))
		cpu_relax();
	return 0;
}
module_init(mishap_init);

MODULE_DESCRIPTION("A kernel warning, oops or hang on demand");
MODULE_LICENSE("GPL");
