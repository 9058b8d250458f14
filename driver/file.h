/* SPDX-License-Identifier: GPL-2.0 */
/* An open /dev/lcdN or /dev/lcd. */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>

struct textlcd;

/* Opens the display whose cdev the inode has. */
extern const struct file_operations textlcd_fops;

/* Makes @file an open file of @lcd that speaks mainline's dialect. */
int textlcd_open_dialect(struct textlcd *lcd, struct file *file);

#endif /* TEXTLCD_FILE_H */
