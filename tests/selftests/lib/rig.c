// SPDX-License-Identifier: GPL-2.0
/* Binding and unbinding the nodes of a rig. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "rig.h"

#define PLATFORM	"/sys/bus/platform"

int rig_bind_node(const char *node, const char *driver)
{
	return rig_write_file(node, PLATFORM "/drivers/%s/bind", driver);
}

int rig_unbind_node(const char *node)
{
	int err = rig_write_file(node, PLATFORM "/devices/%s/driver/unbind", node);

	return err == -ENOENT ? 0 : err;
}

static void close_file(int *fd)
{
	if (*fd >= 0)
		close(*fd);
	*fd = -1;
}

static void name_nodes(struct rig *rig, const char *node)
{
	*rig = (struct rig){ .number = -1, .fd = -1, .control = -1, .kmsg = -1 };
	if (rig_read_file(rig->panel, sizeof(rig->panel),
			  "/sys/firmware/devicetree/base/%s/sim,glass", node) > 0)
		snprintf(rig->display, sizeof(rig->display), "%s", node);
	else
		snprintf(rig->panel, sizeof(rig->panel), "%s", node);
}

static void find_device(struct rig *rig)
{
	char pattern[128];
	glob_t found;

	snprintf(pattern, sizeof(pattern), PLATFORM "/devices/%s/textlcd/lcd*", rig->display);
	if (glob(pattern, 0, NULL, &found)) {
		rig->number = -1;
		strcpy(rig->device, "/dev/lcd");
		return;
	}
	rig->number = atoi(strrchr(found.gl_pathv[0], 'd') + 1);
	snprintf(rig->device, sizeof(rig->device), "/dev/lcd%d", rig->number);
	globfree(&found);
}

static int open_panel(struct rig *rig)
{
	char path[128];

	snprintf(path, sizeof(path), "/dev/lcdsim-%s", rig->panel);
	rig->control = open(path, O_RDWR | O_CLOEXEC);
	if (rig->control < 0)
		return -errno;
	rig->kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (rig->kmsg < 0 || lseek(rig->kmsg, 0, SEEK_END) < 0)
		return -errno;
	return 0;
}

int rig_attach(struct rig *rig, const char *node)
{
	name_nodes(rig, node);
	find_device(rig);
	return open_panel(rig);
}

static int report(const char *verb, const char *node, int err)
{
	if (err < 0)
		fprintf(stderr, "# cannot %s %s: %s\n", verb, node, strerror(-err));
	return err;
}

int rig_prepare(struct rig *rig, const char *node)
{
	name_nodes(rig, node);
	/* A test that died may have left them bound. */
	rig_unbind(rig);
	rig_unbind_node(rig->panel);
	return report("prepare", rig->panel,
		      rig_bind_node(rig->panel, RIG_SIMULATOR) ?: open_panel(rig));
}

int rig_bind(struct rig *rig, const char *driver)
{
	int err;

	/* A second display would corrupt the list that holds mainline's one misc device. */
	if (!strcmp(driver, RIG_MAINLINE) && !access("/dev/lcd", F_OK))
		return -EBUSY;
	err = rig_bind_node(rig->display, driver);
	if (!err)
		find_device(rig);
	return err;
}

int rig_open(const struct rig *rig, int flags)
{
	int fd = open(rig->device, flags | O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

int rig_start(struct rig *rig, const char *driver)
{
	int err = report("bind", rig->display, rig_bind(rig, driver));

	if (err)
		return err;
	/* Mainline refuses readers. */
	rig->fd = report("open", rig->device, rig_open(rig, rig->number < 0 ? O_WRONLY : O_RDWR));
	return rig->fd < 0 ? rig->fd : 0;
}

int rig_up(struct rig *rig, const char *display)
{
	return rig_prepare(rig, display) ?: rig_start(rig, RIG_TEXTLCD);
}

int rig_unbind(struct rig *rig)
{
	close_file(&rig->fd);
	rig->number = -1;
	return rig->display[0] ? rig_unbind_node(rig->display) : 0;
}

int rig_down(struct rig *rig)
{
	int err = rig_unbind(rig);
	int violations = rig->control < 0 ? 0 : rig_violations(rig);

	close_file(&rig->control);
	close_file(&rig->kmsg);
	free(rig->messages);
	rig->messages = NULL;
	return rig_unbind_node(rig->panel) ?: err ?: violations;
}
