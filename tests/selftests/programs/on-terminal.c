// SPDX-License-Identifier: GPL-2.0
/* on-terminal KEYS COMMAND...: runs it on a terminal, types the keys, and prints what it drew. */
#include <err.h>
#include <pty.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	char drawn[256];
	int terminal, status;
	ssize_t size;
	pid_t child;

	if (argc < 3)
		errx(2, "give the keys and a command");
	child = forkpty(&terminal, NULL, NULL, NULL);
	if (!child) {
		execvp(argv[2], argv + 2);
		err(127, "%s", argv[2]);
	}
	if (child < 0 || write(terminal, argv[1], strlen(argv[1])) < 0)
		err(1, "cannot use a terminal");
	while ((size = read(terminal, drawn, sizeof(drawn))) > 0)
		if (write(STDOUT_FILENO, drawn, size) != size)
			err(1, "cannot print");
	return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
