/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LOADER_H
#define LOADER_H

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define TREE_SIZE	(1 << 20)
#define TEXT_SIZE	256

/* Passes a libfdt result through, or exits naming what it was about. */
static inline int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

/* Makes the overlay's phandles valid in the base. Comes before all else. */
void link_overlay(void *overlay, const void *base);
/* The setting is NAME or NAME=VALUE. */
void apply_parameter(void *overlay, char *setting);
void merge_overlay(void *base, void *overlay);

#endif
