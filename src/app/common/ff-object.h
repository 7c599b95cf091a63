/* The ways in which the application's objects are tied to each other. */
#pragma once

#include <glib-object.h>

/* Calls @method with @self as its first argument on each @signal of @source, while both live. */
void ff_connect (gpointer source, const char *signal, GCallback method, gpointer self);
/* Keeps @object alive until @owner is finalized, and returns it. An owner holds one object of each
 * type: a second one releases the first. */
gpointer ff_hold (gpointer owner, gpointer object);
