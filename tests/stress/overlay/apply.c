// SPDX-License-Identifier: GPL-2.0
/* Keeps display.dtso applied while loaded. Mainline gives user space no way to do that. */

#include <linux/module.h>
#include <linux/of.h>

#include "display.h"

static int overlay_id;

static int __init display_overlay_init(void)
{
	u32 size = (uintptr_t)__dtbo_display_end - (uintptr_t)__dtbo_display_begin;
	int err;

	err = of_overlay_fdt_apply(__dtbo_display_begin, size, &overlay_id, NULL);
	if (err)
		of_overlay_remove(&overlay_id);
	return err;
}
module_init(display_overlay_init);

static void __exit display_overlay_exit(void)
{
	WARN_ON(of_overlay_remove(&overlay_id));
}
module_exit(display_overlay_exit);

MODULE_DESCRIPTION("A display that comes and goes with an overlay");
MODULE_LICENSE("GPL");
