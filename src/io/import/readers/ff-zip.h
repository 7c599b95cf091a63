/* The XML parts of a zip file, such as a workbook, unpacked in memory up to a limit. */
#pragma once

#include <gio/gio.h>

/* For all the parts together. */
#define FF_ZIP_MAX_UNPACKED ((gsize) 256 * 1024 * 1024)

typedef struct FfZip FfZip;

/* @name is for messages. @cancellable also serves ff_zip_parse(). */
FfZip *ff_zip_open (const char *name, GBytes *bytes, GCancellable *cancellable, GError **error);
void ff_zip_free (FfZip *zip);

/* Paths match in any letter case. */
gboolean ff_zip_has (const FfZip *zip, const char *path);
/* Checks a part with ff_xml_check_limits() and parses it. A missing part is an error. */
gboolean ff_zip_parse (const FfZip *zip, const char *path, const GMarkupParser *parser,
                       gpointer data, GError **error);

/* Programs differ in the namespace prefixes that they write, so these two ignore them. */
gboolean ff_xml_is (const char *element, const char *name);
/* The value of an attribute, or "". */
const char *ff_xml_attribute (const char **names, const char **values, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfZip, ff_zip_free)
