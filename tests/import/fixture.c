#include "import/fixture.h"

#include <string.h>

static GBytes *
bytes_of (const char *text, gsize length)
{
  return text != NULL ? g_bytes_new (text, length > 0 ? length : strlen (text)) : NULL;
}

FfImport *
try_import (Case files, GError **error)
{
  g_autoptr (GBytes) arcs = bytes_of (files.arcs, files.length);
  g_autoptr (GBytes) nodes = bytes_of (files.nodes, 0);
  g_autoptr (GBytes) config = bytes_of (files.config, 0);
  g_autoptr (FfImportSource) source =
      ff_import_source_parse ((FfImportInput){ "arcs", arcs }, (FfImportInput){ "nodes", nodes },
                              (FfImportInput){ "config", config }, &files.options, NULL, error);

  return source != NULL ? ff_import_run (source, &files.mapping, NULL, NULL, error) : NULL;
}

FfImport *
must_import (Case files)
{
  g_autoptr (GError) error = NULL;
  FfImport *import = try_import (files, &error);

  g_assert_no_error (error);
  return import;
}

FfImport *
must_import_file (const char *path, FfReadOptions options, FfMapping mapping)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FfImportSource) source = ff_import_source_load (file, &options, NULL, &error);
  FfImport *import;

  g_assert_no_error (error);
  import = ff_import_run (source, &mapping, NULL, NULL, &error);
  g_assert_no_error (error);
  return import;
}

char *
describe_arcs (const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);

      g_string_append_printf (text, "%s%s>%s", i > 0 ? "; " : "",
                              ff_network_node (network, arc->from)->id,
                              ff_network_node (network, arc->to)->id);
      FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
        if (quantity != FF_QUANTITY_MINIMUM || !ff_link_is_default (arc->link, quantity))
          for (guint n = 0; n < ff_profile_n_pieces (arc->link->profiles[quantity]); n++)
            {
              const FfPiece piece = ff_profile_piece (arc->link->profiles[quantity], n);

              if (n == 0)
                g_string_append_c (text, ' ');
              else
                g_string_append_printf (text, "|%u:", piece.step);
              ff_decimal_append (text, piece.value);
            }
    }
  return g_string_free (text, FALSE);
}

void
assert_arcs (const FfImport *import, const char *expected)
{
  g_autofree char *arcs = describe_arcs (import->network);

  g_assert_cmpstr (arcs, ==, expected);
}

void
assert_nodes (const FfImport *import, gboolean positions, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < ff_network_n_nodes (import->network); i++)
    {
      const FfNode *node = ff_network_node (import->network, i);

      g_assert_true (node->has_position);
      g_string_append_printf (text, "%s%s", i > 0 ? " " : "", node->id);
      if (node->label != NULL)
        g_string_append_printf (text, "=%s", node->label);
      if (positions)
        g_string_append_printf (text, "@%.0f,%.0f", node->x, node->y);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

void
assert_imports (Case files, const char *expected_arcs)
{
  g_autoptr (FfImport) import = must_import (files);

  assert_arcs (import, expected_arcs);
}

void
assert_refused (Case files, const char *part_of_message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (try_import (files, &error));
  if (strstr (error->message, part_of_message) == NULL)
    g_error ("“%s” is not in “%s”", part_of_message, error->message);
}

gboolean
has_notice (const FfImport *import, const char *part)
{
  for (guint i = 0; i < import->notices->len; i++)
    if (strstr (g_ptr_array_index (import->notices, i), part) != NULL)
      return TRUE;
  return FALSE;
}

void
assert_notice (const FfImport *import, const char *part)
{
  if (has_notice (import, part))
    return;
  for (guint i = 0; i < import->notices->len; i++)
    g_printerr ("%s\n", (const char *) g_ptr_array_index (import->notices, i));
  g_error ("no notice says “%s”", part);
}

FfImport *
import_ordinary (const char *name, FfMapping mapping)
{
  g_autofree char *path = g_test_build_filename (G_TEST_DIST, "import", "ordinary", name, NULL);

  return must_import_file (path, (FfReadOptions){ 0 }, mapping);
}
