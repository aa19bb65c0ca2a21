/* SPDX-License-Identifier: GPL-2.0 */
/* Copies of the shipped overlays, so that a Pi's dtoverlay line can name any of them. */

#ifndef DEPLOY_COPIES_H
#define DEPLOY_COPIES_H

void copy_shipped(const char *folder);
void remove_shipped(void);

#endif /* DEPLOY_COPIES_H */
