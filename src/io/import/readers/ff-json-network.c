#include "io/import/readers/ff-json-network.h"

#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-geojson.h"
#include "io/import/readers/ff-node-link.h"

#include <glib/gi18n.h>
#include <string.h>

#define SPACES " \t\r\n"

gboolean
ff_json_network_recognises (const char *text)
{
  text += strspn (text, SPACES);
  if (*text == '[')
    text += 1 + strspn (text + 1, SPACES);
  return *text == '{';
}

gboolean
ff_json_network_read (FfImportSource *source, const char *name, const char *text,
                      GCancellable *cancellable, GError **error)
{
  g_autoptr (JsonNode) root = ff_json_tree_parse (name, text, cancellable, error);
  const char *format = ff_json_tree_string (ff_json_tree_member (root, "format"));

  if (root == NULL)
    return FALSE;
  if (ff_geojson_recognises (root))
    return ff_geojson_read (source, name, root, cancellable, error);
  if (ff_node_link_recognises (root))
    return ff_node_link_read (source, name, root, cancellable, error);
  if (g_strcmp0 (format, "flowfront") == 0 ||
      (ff_json_tree_member (root, "arcs") != NULL && ff_json_tree_member (root, "horizon") != NULL))
    return ff_import_fail (error, name, 0,
                           _("this is a Flowfront network already; open it, or solve it as it is"));
  return ff_import_fail (error, name, 0,
                         _("this JSON has neither the “features” of GeoJSON, nor the “nodes” and "
                           "“links” or “edges” of node-link data"));
}

FfSheet *
ff_json_network_read_nodes (const char *name, const char *text, GCancellable *cancellable,
                            GError **error)
{
  g_autoptr (JsonNode) root = ff_json_tree_parse (name, text, cancellable, error);
  g_autoptr (FfImportSource) points = ff_import_source_new ();

  if (root == NULL ||
      (ff_geojson_recognises (root) && !ff_geojson_read (points, name, root, cancellable, error)))
    return NULL;
  if (points->nodes == NULL)
    ff_import_fail (error, name, 0, _("the file has no GeoJSON points"));
  return g_steal_pointer (&points->nodes);
}
