/* The processor time of automatic layout, and of the table and inspector, on street grids. */
#include "app/editor/ff-cell-grid.h"
#include "app/editor/ff-inspector.h"
#include "app/editor/ff-table-view.h"
#include "app/harness.h"
#include "model/layout/ff-layout.h"
#include "support/support.h"

#include <time.h>

static void
report (const char *what, clock_t start)
{
  g_print ("  %-28s %7.1f ms\n", what, 1000.0 * (double) (clock () - start) / CLOCKS_PER_SEC);
}

/* Each figure includes the frames that follow the keys. */
static void
time_keys (const char *what, const char *keys)
{
  const clock_t start = clock ();

  press_keys (keys);
  report (what, start);
}

static void
time_views (const FfNetwork *network)
{
  g_autoptr (FfWorkspace) workspace = ff_workspace_new ();
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *table = ff_table_view_new (workspace);
  GtkWindow *window;

  g_object_set (ff_workspace_get_results (workspace), "live", FALSE, NULL);
  ff_document_replace (ff_workspace_get_document (workspace), network);
  gtk_widget_set_size_request (table, 660, -1);
  gtk_box_append (GTK_BOX (box), table);
  gtk_box_append (GTK_BOX (box), ff_inspector_new (workspace));
  window = show_widget (box, 1024, 600);
  gtk_widget_grab_focus (table);
  press_keys ("Down");
  time_keys ("scroll a page", "Next");
  ff_cell_grid_set_cursor (FF_CELL_GRID (find_by_type (table, FF_TYPE_CELL_GRID)), FF_NONE, 1);
  time_keys ("sort by name", "Return");
  press_keys ("Down Right Right Right");
  time_keys ("select every arc", "ctrl+a");
  press_keys ("7");
  time_keys ("change every capacity", "Return");
  gtk_window_destroy (window);
}

static void
run (void)
{
  static const guint sides[] = { 40, 100 };

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      g_autoptr (FfNetwork) network = grid_network (1, sides[i], 240, 100);
      const clock_t start = clock ();

      g_print ("%u nodes, %u arcs\n", ff_network_n_nodes (network), ff_network_n_arcs (network));
      ff_layout_all (network, FF_LAYOUT_AUTOMATIC, NULL, NULL);
      report ("automatic layout", start);
      time_views (network);
    }
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/bench/editor", run);
  return harness_run ();
}
