// SPDX-License-Identifier: GPL-2.0
/*
 * Applies a dtoverlay= line to a tree. fdtoverlay knows no parameters, and
 * Debian has no package of the Pi's own loader, so the tests use this one. It
 * knows only as much of the __overrides__ language as our overlays use.
 */

#include "loader.h"

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

int main(int argc, char **argv)
{
	void *base, *overlay;

	if (argc < 4)
		errx(2, "usage: loader BASE.dtb MERGED.dtb OVERLAY.dtbo [NAME[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);
	link_overlay(overlay, base);
	for (int i = 4; i < argc; i++)
		apply_parameter(overlay, argv[i]);
	merge_overlay(base, overlay);
	save(base, argv[2]);
	free(overlay);
	free(base);
	return 0;
}
