#include "app/canvas/ff-drawing-bar.h"

#include "app/common/ff-object.h"

#include <glib/gi18n.h>

/* A cost's name is shortened past this many characters. */
#define MOST_NAME_CHARS 14

/* From the widest. An AdwSqueezer shows the first row that fits. */
static const struct
{
  gboolean tool_names;   /* or else icons */
  gboolean heading;      /* the word "Show" */
  gboolean show_buttons; /* or else a menu */
} layouts[] = {
  { TRUE, TRUE, TRUE },
  { FALSE, TRUE, TRUE },
  { FALSE, FALSE, TRUE },
  { FALSE, TRUE, FALSE },
};

static const struct
{
  const char *key;
  const char *name;
  const char *help;
} tools[] = {
  { "select", N_("Select"), N_("Select and Move (V)") },
  { "node", N_("Node"), N_("Add Nodes (N)") },
  { "arc", N_("Arc"), N_("Add Arcs (A)") },
};

static const FfShow show_order[FF_N_SHOWS] = { FF_SHOW_FLOW,  FF_SHOW_TRANSIT, FF_SHOW_CAPACITY,
                                               FF_SHOW_COST1, FF_SHOW_COST2,   FF_SHOW_ALL };

struct _FfDrawingBar
{
  AdwBin parent_instance;

  FfWorkspace *workspace;
  FfCanvas *canvas;
  char *names[FF_N_SHOWS];                                /* as last shown, by FfShow */
  GtkWidget *buttons[G_N_ELEMENTS (layouts)][FF_N_SHOWS]; /* NULL in the row with the menu */
  GtkMenuButton *menu_button;
};

G_DEFINE_FINAL_TYPE (FfDrawingBar, ff_drawing_bar, ADW_TYPE_BIN)

static const char *
name_of (const FfNetwork *network, FfShow show)
{
  if (ff_show_quantity (show) != FF_NO_QUANTITY)
    return ff_network_quantity_title (network, ff_show_quantity (show));
  return show == FF_SHOW_FLOW ? _("Flow") : _("All");
}

static void
describe (gpointer widget, const char *name, const char *help)
{
  gtk_widget_set_tooltip_text (widget, help);
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static GtkWidget *
new_label (void)
{
  return g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                       MOST_NAME_CHARS, NULL);
}

static void
show_current (FfDrawingBar *self)
{
  const char *name = self->names[ff_workspace_get_show (self->workspace)];
  g_autofree char *text = g_strdup_printf (_("Show: %s"), name);

  gtk_label_set_text (GTK_LABEL (gtk_menu_button_get_child (self->menu_button)), name);
  describe (self->menu_button, text, _("Choose What the Arcs Say"));
}

static void
name_buttons (FfDrawingBar *self, FfShow show)
{
  g_autofree char *text = g_strdup_printf (_("Show: %s"), self->names[show]);

  for (guint row = 0; row < G_N_ELEMENTS (layouts); row++)
    {
      GtkWidget *button = self->buttons[row][show];

      if (button == NULL)
        continue;
      gtk_label_set_text (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                          self->names[show]);
      describe (button, text, text);
    }
}

static GMenuModel *
make_menu (FfDrawingBar *self)
{
  GMenu *menu = g_menu_new ();

  for (guint i = 0; i < FF_N_SHOWS; i++)
    {
      g_autofree char *action = g_strconcat ("canvas.show::", ff_show_keys[show_order[i]], NULL);
      g_autoptr (GString) label = g_string_new (self->names[show_order[i]]);

      /* A menu takes an underscore for a mnemonic. */
      g_string_replace (label, "_", "__", 0);
      g_menu_append (menu, label->str, action);
    }
  return G_MENU_MODEL (menu);
}

static void
follow_names (FfDrawingBar *self)
{
  g_autoptr (GMenuModel) menu = NULL;
  gboolean changed = FALSE;

  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    {
      const char *name = name_of (ff_workspace_get_network (self->workspace), show);

      if (g_strcmp0 (name, self->names[show]) == 0)
        continue;
      ff_text_set (&self->names[show], name);
      name_buttons (self, show);
      changed = TRUE;
    }
  if (!changed)
    return;
  menu = make_menu (self);
  gtk_menu_button_set_menu_model (self->menu_button, menu);
  show_current (self);
}

static GtkWidget *
add_toggle (FfDrawingBar *self, GtkBox *group, const char *action, const char *key)
{
  GtkWidget *button = gtk_toggle_button_new ();
  g_autofree char *name = g_strconcat (key, "_", action, NULL);
  g_autofree char *detailed = g_strconcat ("canvas.", action, "::", key, NULL);

  gtk_widget_set_name (button, name);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_widget_add_css_class (button, "flat");
  gtk_actionable_set_detailed_action_name (GTK_ACTIONABLE (button), detailed);
  ff_connect (button, "clicked", G_CALLBACK (gtk_widget_grab_focus), self->canvas);
  gtk_box_append (group, button);
  return button;
}

static GtkBox *
add_group (GtkBox *row, const char *name)
{
  GtkWidget *group = g_object_new (GTK_TYPE_BOX, "accessible-role", GTK_ACCESSIBLE_ROLE_TOOLBAR,
                                   "spacing", 1, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (group), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append (row, group);
  return GTK_BOX (group);
}

static void
add_tools (FfDrawingBar *self, GtkBox *row, gboolean named)
{
  GtkBox *group = add_group (row, _("Drawing Tools"));

  gtk_widget_set_hexpand (GTK_WIDGET (group), TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (tools); i++)
    {
      GtkWidget *button = add_toggle (self, group, "tool", tools[i].key);
      g_autofree char *icon = g_strdup_printf ("ff-tool-%s-symbolic", tools[i].key);

      if (named)
        gtk_button_set_label (GTK_BUTTON (button), _(tools[i].name));
      else
        gtk_button_set_icon_name (GTK_BUTTON (button), icon);
      describe (button, _(tools[i].name), _(tools[i].help));
    }
}

static void
add_shows (FfDrawingBar *self, GtkBox *row, guint layout)
{
  GtkBox *group = add_group (row, _("Show"));

  if (layouts[layout].heading)
    {
      GtkWidget *heading = gtk_label_new (_("Show"));

      gtk_widget_add_css_class (heading, "dim-label");
      gtk_widget_set_margin_end (heading, 4);
      gtk_box_append (group, heading);
    }
  if (!layouts[layout].show_buttons)
    {
      self->menu_button = g_object_new (GTK_TYPE_MENU_BUTTON, "child", new_label (),
                                        "always-show-arrow", TRUE, "has-frame", FALSE, NULL);
      gtk_box_append (group, GTK_WIDGET (self->menu_button));
      return;
    }
  for (guint i = 0; i < FF_N_SHOWS; i++)
    {
      GtkWidget *button = add_toggle (self, group, "show", ff_show_keys[show_order[i]]);

      gtk_button_set_child (GTK_BUTTON (button), new_label ());
      self->buttons[layout][show_order[i]] = button;
    }
}

static void
ff_drawing_bar_finalize (GObject *object)
{
  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    g_free (FF_DRAWING_BAR (object)->names[show]);
  G_OBJECT_CLASS (ff_drawing_bar_parent_class)->finalize (object);
}

static void
ff_drawing_bar_class_init (FfDrawingBarClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_drawing_bar_finalize;
}

static void
ff_drawing_bar_init (FfDrawingBar *self)
{
  gtk_widget_set_hexpand (GTK_WIDGET (self), TRUE);
}

GtkWidget *
ff_drawing_bar_new (FfWorkspace *workspace, FfCanvas *canvas)
{
  FfDrawingBar *self = g_object_new (FF_TYPE_DRAWING_BAR, NULL);
  GtkWidget *squeezer = adw_squeezer_new ();

  self->workspace = ff_hold (self, workspace);
  self->canvas = ff_hold (self, canvas);
  adw_squeezer_set_switch_threshold_policy (ADW_SQUEEZER (squeezer),
                                            ADW_FOLD_THRESHOLD_POLICY_NATURAL);
  for (guint layout = 0; layout < G_N_ELEMENTS (layouts); layout++)
    {
      GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

      add_tools (self, GTK_BOX (row), layouts[layout].tool_names);
      add_shows (self, GTK_BOX (row), layout);
      adw_squeezer_add (ADW_SQUEEZER (squeezer), row);
    }
  adw_bin_set_child (ADW_BIN (self), squeezer);
  follow_names (self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (follow_names), self);
  ff_connect (workspace, "notify::show", G_CALLBACK (show_current), self);
  return GTK_WIDGET (self);
}
