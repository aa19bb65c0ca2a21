/* SPDX-License-Identifier: GPL-2.0 */
/* Takes out what install has put in. */

#ifndef DEPLOY_UNINSTALL_H
#define DEPLOY_UNINSTALL_H

void uninstall(const char *name);

#endif /* DEPLOY_UNINSTALL_H */
