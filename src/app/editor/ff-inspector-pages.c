#include "app/editor/ff-inspector-pages.h"

#include "app/editor/ff-amount-row.h"
#include "app/editor/ff-bound-row.h"
#include "app/editor/ff-field-row.h"

#include <glib/gi18n.h>

#define TITLE_CHARS 11
#define SHORT_TITLE_CHARS 7

static GtkWidget *
add_list (GtkBox *page, const char *name)
{
  GtkWidget *list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

  gtk_widget_add_css_class (list, "boxed-list");
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  gtk_box_append (page, list);
  return list;
}

static GtkWidget *
add_fold (GtkWidget *list, const char *id, const char *title)
{
  GtkWidget *fold = g_object_new (ADW_TYPE_EXPANDER_ROW, "name", id, "title", title, NULL);

  gtk_list_box_append (GTK_LIST_BOX (list), fold);
  return fold;
}

static GtkWidget *
add_folded_list (GtkBox *page, const char *id, const char *title)
{
  return add_fold (add_list (page, title), id, title);
}

/* Adds @content to a list or a fold, and returns it. Tab stops only at the controls within it. */
static GtkWidget *
add_row (GtkWidget *parent, GtkWidget *content)
{
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", content, "activatable", FALSE,
                                 "focusable", FALSE, NULL);

  g_object_bind_property (content, "visible", row, "visible", G_BINDING_SYNC_CREATE);
  if (ADW_IS_EXPANDER_ROW (parent))
    adw_expander_row_add_row (ADW_EXPANDER_ROW (parent), row);
  else
    gtk_list_box_append (GTK_LIST_BOX (parent), row);
  return content;
}

static GtkWidget *
add_field (GtkWidget *parent, FfSubject *subject, const char *key)
{
  return add_row (parent, ff_field_row_new (subject, key, TITLE_CHARS));
}

static void
add_pair (GtkWidget *parent, FfSubject *subject, const char *first, const char *second,
          int second_title_chars)
{
  GtkBox *box = GTK_BOX (add_row (parent, gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6)));

  gtk_box_append (box, ff_field_row_new (subject, first, TITLE_CHARS));
  gtk_box_append (box, ff_field_row_new (subject, second, second_title_chars));
}

/* A value that affects the answer must not stay out of sight. */
static void
unfold_if_set (FfSubject *subject, gboolean moved, FfFieldRow *row)
{
  const FfField field = ff_field_row_get_field (row);
  FfFieldValue value;
  const FfReading reading = moved ? ff_subject_read (subject, field, &value) : FF_READING_NONE;

  if (reading == FF_READING_MIXED ||
      (reading == FF_READING_SAME && !ff_field_is_default (field, &value)))
    adw_expander_row_set_expanded (
        ADW_EXPANDER_ROW (gtk_widget_get_ancestor (GTK_WIDGET (row), ADW_TYPE_EXPANDER_ROW)), TRUE);
}

static GtkWidget *
add_quantity (GtkWidget *parent, FfSubject *subject, FfLinkKind kind, FfQuantity quantity)
{
  GtkWidget *row =
      add_row (parent, ff_field_row_new_for_quantity (subject, kind, quantity, TITLE_CHARS));

  if (ADW_IS_EXPANDER_ROW (parent))
    g_signal_connect_object (subject, "changed", G_CALLBACK (unfold_if_set), row, 0);
  return row;
}

GtkWidget *
ff_inspector_fill_network_page (GtkBox *page, FfSubject *subject)
{
  GtkWidget *list = add_list (page, _("Network"));
  GtkWidget *horizon = add_row (list, ff_field_row_new (subject, "horizon", SHORT_TITLE_CHARS));
  GtkWidget *quickest = g_object_new (GTK_TYPE_BUTTON, "label", _("Quickest"), "action-name",
                                      "win.quickest", "valign", GTK_ALIGN_START, "tooltip-text",
                                      _("Find the Shortest Horizon That Is Enough"), NULL);

  ff_field_row_add_button (FF_FIELD_ROW (horizon), quickest);
  add_row (list, ff_amount_row_new (subject, SHORT_TITLE_CHARS));
  add_field (list, subject, "whole");
  add_field (list, subject, "unit");

  list = add_list (page, _("First cost"));
  add_pair (list, subject, "name1", "unit1", 0);
  add_field (list, subject, "arrival1");
  list = add_list (page, _("Second cost"));
  add_pair (list, subject, "name2", "unit2", 0);
  add_field (list, subject, "arrival2");

  list = add_list (page, _("Clock"));
  add_field (list, subject, "clock");
  add_field (list, subject, "clock-start");
  add_field (list, subject, "clock-step");

  list = add_folded_list (page, "network-more", _("Title and note"));
  add_field (list, subject, "title");
  add_field (list, subject, "note");
  return horizon;
}

static void
add_what_if (GtkBox *page)
{
  const struct
  {
    const char *action;
    const char *label;
    const char *tooltip;
  } buttons[] = {
    { "close-arcs", C_("arcs", "Close"), _("Close These Arcs in a New Scenario") },
    { "reverse-lanes", _("Reverse Lanes"),
      _("Give Their Capacity to the Other Direction in a New Scenario") },
    { "widen-arcs", _("Widen…"), _("Widen These Arcs in a New Scenario") },
  };
  GtkWidget *heading =
      g_object_new (GTK_TYPE_LABEL, "label", _("Try as a Scenario"), "xalign", 0.0, NULL);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);

  for (guint i = 0; i < G_N_ELEMENTS (buttons); i++)
    {
      g_autofree char *action = g_strconcat ("win.", buttons[i].action, NULL);
      GtkButton *button = g_object_new (GTK_TYPE_BUTTON, "name", buttons[i].action, "label",
                                        buttons[i].label, "tooltip-text", buttons[i].tooltip,
                                        "action-name", action, "hexpand", TRUE, NULL);

      gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (button)), PANGO_ELLIPSIZE_END);
      gtk_box_append (GTK_BOX (box), GTK_WIDGET (button));
    }
  gtk_widget_add_css_class (heading, "caption-heading");
  gtk_box_append (page, heading);
  gtk_box_append (page, box);
}

GtkWidget *
ff_inspector_fill_arc_page (GtkBox *page, FfSubject *subject)
{
  GtkWidget *list = add_list (page, _("Arc"));
  GtkWidget *fold = add_folded_list (page, "arc-more", _("Minimum, ends, label and note"));
  GtkWidget *first = NULL;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      GtkWidget *row = add_quantity (quantity == FF_QUANTITY_MINIMUM ? fold : list, subject,
                                     FF_LINK_ARC, quantity);

      first = first != NULL ? first : row;
    }
  add_pair (fold, subject, "from", "to", -1);
  add_field (fold, subject, "arc-label");
  add_field (fold, subject, "arc-note");
  add_what_if (page);
  return first;
}

static void
add_node_link (GtkBox *page, FfSubject *subject, FfLinkKind kind)
{
  const char *const cost_titles[FF_N_NODE_LINKS] = { [FF_LINK_SOURCE] = _("Costs of sending"),
                                                     [FF_LINK_SINK] = _("Costs of arriving"),
                                                     [FF_LINK_WAIT] = _("Costs of waiting") };
  g_autofree char *id = g_strconcat (ff_link_kind_key (kind), "-costs", NULL);
  GtkWidget *list = add_list (page, ff_field_title (ff_field_for_node_link (kind), NULL));
  GtkWidget *each_step;

  if (ff_quantity_applies (FF_QUANTITY_TOTAL, kind))
    add_row (list, ff_bound_row_new (subject, kind, FF_QUANTITY_TOTAL));
  each_step = add_row (list, ff_bound_row_new (subject, kind, FF_QUANTITY_CAPACITY));
  g_object_bind_property (each_step, "visible", list, "visible", G_BINDING_SYNC_CREATE);
  list = add_fold (list, id, cost_titles[kind]);
  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (ff_quantity_info (quantity)->measure != FF_MEASURE_FLOW)
      add_quantity (list, subject, kind, quantity);
}

GtkWidget *
ff_inspector_fill_node_page (GtkBox *page, FfSubject *subject)
{
  GtkWidget *list = add_list (page, _("Node"));
  GtkWidget *name = add_field (list, subject, "id");
  GtkWidget *roles = add_row (list, g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL));

  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    {
      gtk_box_append (GTK_BOX (roles), ff_field_row_new (subject, ff_link_kind_key (kind), 0));
      add_node_link (page, subject, kind);
    }
  list = add_folded_list (page, "node-more", _("Zone, label, position and note"));
  add_field (list, subject, "zone");
  add_field (list, subject, "node-label");
  add_pair (list, subject, "x", "y", -1);
  add_field (list, subject, "node-note");
  return name;
}
