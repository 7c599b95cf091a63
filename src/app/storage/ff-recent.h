/* Flowfront's entries in the desktop's list of recent files. */
#pragma once

#include <gtk/gtk.h>

void ff_recent_add (GFile *file);
void ff_recent_remove (GFile *file);
/* At most @limit of GFile, the latest first. */
GPtrArray *ff_recent_files (guint limit);
/* The folder of @file for people, with ~ for the home folder. */
char *ff_file_describe_folder (GFile *file);
