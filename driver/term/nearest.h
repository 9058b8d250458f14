/* SPDX-License-Identifier: GPL-2.0 */
/* What to show in place of a character that cannot be shown. */
#ifndef TEXTLCD_NEAREST_H
#define TEXTLCD_NEAREST_H

#include <linux/types.h>

u32 textlcd_nearest(u32 c);

#endif /* TEXTLCD_NEAREST_H */
