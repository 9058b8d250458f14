/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <linux/types.h>

/* Kbuild puts the compiled display.dtso between these. */
extern u8 __dtbo_display_begin[];
extern u8 __dtbo_display_end[];

#endif /* DISPLAY_H */
