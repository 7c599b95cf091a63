/* Builds the boxed lists of the Edit pane. */
#pragma once

#include "app/editor/ff-subject.h"

/* Each appends to the box @page, and returns the field that is typed first. */
GtkWidget *ff_inspector_fill_network_page (GtkBox *page, FfSubject *subject);
GtkWidget *ff_inspector_fill_arc_page (GtkBox *page, FfSubject *subject);
GtkWidget *ff_inspector_fill_node_page (GtkBox *page, FfSubject *subject);
