// SPDX-License-Identifier: GPL-2.0
/* test-hold-line CHIP LINE CONSUMER COMMAND...: runs the command while that line is requested. */

#include <err.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	struct gpio_v2_line_request request = { .num_lines = 1 };

	if (argc < 5)
		errx(2, "too few arguments");

	request.offsets[0] = atoi(argv[2]);
	snprintf(request.consumer, sizeof(request.consumer), "%s", argv[3]);
	if (ioctl(open(argv[1], O_RDWR), GPIO_V2_GET_LINE_IOCTL, &request))
		err(2, "line %s", argv[2]);

	fcntl(request.fd, F_SETFD, 0);
	execvp(argv[4], argv + 4);
	err(2, "%s", argv[4]);
}
