// SPDX-License-Identifier: GPL-2.0
/* Waits for a network interface. */

#include <errno.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <unistd.h>

#include "base/process.h"

/* By its number, which outlasts a new name. Returns -1 if it is gone. */
static int read_flags(int sock, unsigned int index)
{
	struct ifreq request = {};

	if (!if_indextoname(index, request.ifr_name) || ioctl(sock, SIOCGIFFLAGS, &request))
		return -1;

	return (unsigned short)request.ifr_flags;
}

/* Sleeps until it is up, or gone. */
void await_up(const char *interface)
{
	const struct sockaddr_nl links = { .nl_family = AF_NETLINK, .nl_groups = RTMGRP_LINK };
	int flags, sock = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
	bool listens = !bind(sock, (const struct sockaddr *)&links, sizeof(links));
	unsigned int index = if_nametoindex(interface);
	char event;

	while (listens && (flags = read_flags(sock, index)) >= 0 && !(flags & IFF_UP))
		if (recv(sock, &event, sizeof(event), 0) < 0 && errno != ENOBUFS)
			break;
	close(sock);
}
