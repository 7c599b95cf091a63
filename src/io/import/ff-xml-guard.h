/* Checks on an XML file that must run before GMarkup parses it. */
#pragma once

#include <glib.h>

/* The encoding that the file declares, if that is not one of Unicode's own. Otherwise NULL. */
char *ff_xml_declared_encoding (GBytes *bytes);

/* Refuses, in one quick pass, declared entities, deep nesting, more nodes or edges than can be
 * imported, and a tag with so many attributes that GMarkup would overrun its stack. */
gboolean ff_xml_check_limits (const char *name, const char *text, GError **error);
