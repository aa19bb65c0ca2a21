/* SPDX-License-Identifier: GPL-2.0 */
/* Other users of a new panel's pins. */

#ifndef DEPLOY_CONFLICTS_H
#define DEPLOY_CONFLICTS_H

/* The install gives this property to the panels of its trial copy of an overlay. */
#define NEW_PANEL	"segpanel,new"

void refuse_conflicts(const void *merged);

#endif /* DEPLOY_CONFLICTS_H */
