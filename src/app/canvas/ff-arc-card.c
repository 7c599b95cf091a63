#include "app/canvas/ff-arc-card.h"

#include "app/canvas/ff-canvas-private.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/fields/ff-field.h"

#include <glib/gi18n.h>

/* The quantities that an arc's label can show come first in FfQuantity. */
#define N_VALUES (FF_QUANTITY_COST2 + 1)
/* The widths of a field, in characters. */
#define LEAST_CHARS 5
#define MOST_CHARS 16
#define MOST_CHARS_ALONE 36
/* Between the card and the label, and the edges of the canvas. */
#define GAP 6.0

typedef struct
{
  GtkWidget *box;
  GtkLabel *title;
  GtkEditable *entry;
  char *shown; /* the value as text, before any typing */
} Value;

struct _FfArcCard
{
  GtkBox parent_instance;

  GtkLabel *heading;
  GtkBox *fields;
  GtkLabel *problem;
  Value values[N_VALUES]; /* by FfQuantity */

  FfCanvas *canvas;
  guint arc;        /* FF_NONE while the card is closed */
  FfQuantity first; /* the range of quantities on offer */
  FfQuantity last;
  FfRect label;      /* where the canvas had the arc's label when the card opened */
  gboolean applying; /* the document is being changed by the card */
  guint closing;     /* an idle source */
};

G_DEFINE_FINAL_TYPE (FfArcCard, ff_arc_card, GTK_TYPE_BOX)

static FfField
field_of (FfQuantity quantity)
{
  return (FfField){ .member = FF_MEMBER_QUANTITY, .link = FF_LINK_ARC, .quantity = quantity };
}

static gboolean
holds_focus (gpointer widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && gtk_widget_is_ancestor (focus, widget);
}

/* Marks the field of @quantity as bad for @reason, or with NULL takes the mark away. */
static void
show_problem (FfArcCard *self, FfQuantity quantity, const char *reason)
{
  g_autofree char *text =
      reason != NULL
          ? g_strdup_printf ("%s: %s",
                             ff_network_quantity_title (ff_canvas_network (self->canvas), quantity),
                             reason)
          : g_strdup ("");

  for (FfQuantity other = 0; other < N_VALUES; other++)
    ff_set_css_class (self->values[other].entry, "error", reason != NULL && other == quantity);
  gtk_label_set_text (self->problem, text);
  gtk_widget_set_visible (GTK_WIDGET (self->problem), reason != NULL);
}

static void
on_typed (FfArcCard *self)
{
  show_problem (self, FF_NO_QUANTITY, NULL);
}

static void
show_value (FfArcCard *self, FfQuantity quantity)
{
  const FfNetwork *network = ff_canvas_network (self->canvas);
  const FfField field = field_of (quantity);
  const char *name = ff_field_title (field, network);
  /* Among four values, only a transit time needs its unit: a clock changes how it is typed. */
  const gboolean names_unit = self->first == self->last || quantity == FF_QUANTITY_TRANSIT;
  const int most_chars = self->first == self->last ? MOST_CHARS_ALONE : MOST_CHARS;
  g_autofree char *unit = ff_field_unit (field, network);
  g_autofree char *title =
      *unit != '\0' ? g_strdup_printf ("%s (%s)", name, unit) : g_strdup (name);
  g_autofree char *description =
      g_strconcat (gtk_label_get_text (self->heading), ": ", title, NULL);
  Value *value = &self->values[quantity];
  FfFieldValue current;

  ff_field_get (field, network, self->arc, &current);
  g_free (value->shown);
  value->shown = ff_field_format (field, &current);
  gtk_label_set_text (value->title, names_unit ? title : name);
  gtk_editable_set_text (value->entry, value->shown);
  gtk_editable_set_max_width_chars (
      value->entry, (int) CLAMP (g_utf8_strlen (value->shown, -1) + 1, LEAST_CHARS, most_chars));
  gtk_entry_set_placeholder_text (GTK_ENTRY (value->entry), ff_field_placeholder (field));
  gtk_accessible_update_property (GTK_ACCESSIBLE (value->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  description, -1);
}

/* Commits what was typed. FALSE if some of it is bad. */
static gboolean
apply (FfArcCard *self)
{
  for (FfQuantity quantity = self->first; self->arc != FF_NONE && quantity <= self->last;
       quantity++)
    {
      Value *value = &self->values[quantity];
      const char *text = gtk_editable_get_text (value->entry);
      g_autoptr (FfNetwork) network = NULL;
      g_autoptr (GError) error = NULL;
      g_autofree char *description = NULL;

      if (g_str_equal (text, value->shown))
        continue;
      network = ff_network_copy (ff_canvas_network (self->canvas));
      if (!ff_field_set_text (field_of (quantity), network, &self->arc, 1, text, &error))
        {
          show_problem (self, quantity, error->message);
          return FALSE;
        }
      description =
          g_strdup_printf (_("Change “%s”"), ff_network_quantity_title (network, quantity));
      self->applying = TRUE;
      ff_canvas_commit (self->canvas, network, description);
      self->applying = FALSE;
      g_free (value->shown);
      value->shown = g_strdup (text);
    }
  return TRUE;
}

/* Drops whatever has not been applied. */
static void
close_card (FfArcCard *self)
{
  self->arc = FF_NONE;
  g_clear_handle_id (&self->closing, g_source_remove);
  if (holds_focus (self))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self->canvas), TRUE);
}

/* Closes the card where the user has gone on to something else, and says what was not applied. */
static void
abandon (FfArcCard *self)
{
  if (self->arc == FF_NONE || self->applying)
    return;
  if (gtk_widget_get_visible (GTK_WIDGET (self->problem)))
    ff_workspace_tell (self->canvas->workspace, gtk_label_get_text (self->problem));
  close_card (self);
}

void
ff_arc_card_open (FfArcCard *self, guint arc, FfQuantity quantity, const char *typed)
{
  g_return_if_fail (FF_IS_ARC_CARD (self));

  const FfQuantity only = ff_show_quantity (ff_workspace_get_show (self->canvas->workspace));
  g_autofree char *name =
      ff_network_describe_link (ff_canvas_network (self->canvas), (FfLinkRef){ FF_LINK_ARC, arc });
  GtkEditable *entry;

  self->arc = FF_NONE;
  g_clear_handle_id (&self->closing, g_source_remove);
  ff_selection_select_only (self->canvas->selection, FF_ITEM_ARC, arc);
  ff_canvas_reveal (self->canvas, (FfItem){ FF_ITEM_ARC, arc });
  self->arc = arc;
  self->first = only != FF_NO_QUANTITY ? only : FF_QUANTITY_TRANSIT;
  self->last = only != FF_NO_QUANTITY ? only : FF_QUANTITY_COST2;
  if (quantity < self->first || quantity > self->last)
    quantity = self->first;
  self->label = ff_canvas_locate_values (self->canvas, arc);

  gtk_label_set_text (self->heading, name);
  for (FfQuantity other = 0; other < N_VALUES; other++)
    {
      show_value (self, other);
      gtk_widget_set_visible (self->values[other].box, other >= self->first && other <= self->last);
    }
  show_problem (self, FF_NO_QUANTITY, NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_queue_resize (GTK_WIDGET (self));
  /* The arc's tooltip would cover the card. */
  gtk_widget_set_has_tooltip (GTK_WIDGET (self->canvas), FALSE);

  entry = self->values[quantity].entry;
  if (*typed != '\0')
    gtk_editable_set_text (entry, typed);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  gtk_editable_select_region (entry, *typed != '\0' ? -1 : 0, -1);
}

/* Opens the next or the previous arc, round and round. */
static void
go_to_neighbour (FfArcCard *self, gboolean forwards, FfQuantity quantity)
{
  const guint n_arcs = ff_network_n_arcs (ff_canvas_network (self->canvas));

  ff_arc_card_open (self, (self->arc + (forwards ? 1 : n_arcs - 1)) % n_arcs, quantity, "");
}

static void
go_to_next_value (FfArcCard *self, gboolean forwards)
{
  FfQuantity current = self->first;

  while (current < self->last && !holds_focus (self->values[current].box))
    current++;
  if (current == (forwards ? self->last : self->first))
    go_to_neighbour (self, forwards, forwards ? self->first : self->last);
  else
    gtk_widget_grab_focus (GTK_WIDGET (self->values[forwards ? current + 1 : current - 1].entry));
}

static gboolean
on_key (FfArcCard *self, guint key, guint code, GdkModifierType state)
{
  const gboolean is_tab = key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab;
  const gboolean is_page = key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up;

  if (self->arc == FF_NONE || !(is_tab || is_page || key == GDK_KEY_Escape))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    close_card (self);
  else if (!apply (self))
    gtk_widget_error_bell (GTK_WIDGET (self));
  else if (is_tab)
    go_to_next_value (self, (state & GDK_SHIFT_MASK) == 0);
  else
    go_to_neighbour (self, key == GDK_KEY_Page_Down, FF_NO_QUANTITY);
  return GDK_EVENT_STOP;
}

static void
on_activate (FfArcCard *self)
{
  if (apply (self))
    close_card (self);
}

static gboolean
close_unless_focused (gpointer data)
{
  FfArcCard *self = data;

  self->closing = 0;
  if (!holds_focus (self))
    close_card (self);
  return G_SOURCE_REMOVE;
}

/* The card stays if the focus comes straight back, as it does when the window saves. */
static void
on_focus_left (FfArcCard *self)
{
  if (self->arc != FF_NONE && apply (self) && self->closing == 0)
    self->closing = g_idle_add (close_unless_focused, self);
}

static guint
count_nodes_under (FfArcCard *self, FfRect rect)
{
  const FfProjection projection = ff_canvas_get_projection (self->canvas);
  guint count = 0;

  for (guint i = 0; !projection.scene->large && i < projection.scene->n_nodes; i++)
    count += ff_rect_overlaps (rect, ff_projection_node_box (&projection, i)) ? 1 : 0;
  return count;
}

/* The side of the label on which the card hides least. It keeps off the label itself, where the
 * second click of a double click will land. */
static FfRect
choose_place (FfArcCard *self, double width, double height)
{
  const FfViewport *viewport = &self->canvas->viewport;
  const FfRect label = ff_rect_grow (self->label, GAP);
  const double centred_x = label.x + (label.width - width) / 2;
  const double centred_y = label.y + (label.height - height) / 2;
  const FfVector corners[] = {
    { centred_x, label.y + label.height },
    { centred_x, label.y - height },
    { label.x + label.width, centred_y },
    { label.x - width, centred_y },
    { label.x, label.y + label.height },
    { label.x + label.width - width, label.y + label.height },
    { label.x, label.y - height },
    { label.x + label.width - width, label.y - height },
  };
  guint least_hidden = G_MAXUINT;
  FfRect best = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      const FfRect place = { MAX (GAP, MIN (corners[i].x, viewport->width - width - GAP)),
                             MAX (self->canvas->top_inset,
                                  MIN (corners[i].y, viewport->height - height - GAP)),
                             width, height };
      const guint hidden =
          ff_rect_overlaps (place, self->label) ? G_MAXUINT - 1 : count_nodes_under (self, place);

      if (hidden < least_hidden)
        {
          least_hidden = hidden;
          best = place;
        }
    }
  return best;
}

static gboolean
on_child_position (FfArcCard *self, GtkWidget *child, GdkRectangle *allocation)
{
  int least;
  int width;
  int height;
  FfRect place;

  if (child != GTK_WIDGET (self))
    return FALSE;
  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, &width, NULL, NULL);
  width = MAX (least, MIN (width, (int) (self->canvas->viewport.width - 2 * GAP)));
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, NULL, &height, NULL, NULL);
  place = choose_place (self, width, height);
  *allocation = (GdkRectangle){ (int) place.x, (int) place.y, width, height };
  return TRUE;
}

static void
ff_arc_card_unmap (GtkWidget *widget)
{
  FfArcCard *self = FF_ARC_CARD (widget);

  GTK_WIDGET_CLASS (ff_arc_card_parent_class)->unmap (widget);
  on_focus_left (self);
}

static void
ff_arc_card_dispose (GObject *object)
{
  FfArcCard *self = FF_ARC_CARD (object);

  self->arc = FF_NONE;
  g_clear_handle_id (&self->closing, g_source_remove);
  for (FfQuantity quantity = 0; quantity < N_VALUES; quantity++)
    g_clear_pointer (&self->values[quantity].shown, g_free);
  G_OBJECT_CLASS (ff_arc_card_parent_class)->dispose (object);
}

static void
ff_arc_card_class_init (FfArcCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_arc_card_dispose;
  widget_class->unmap = ff_arc_card_unmap;
  ff_set_template (widget_class, "canvas/ff-arc-card.ui");
  gtk_widget_class_bind_template_child (widget_class, FfArcCard, heading);
  gtk_widget_class_bind_template_child (widget_class, FfArcCard, fields);
  gtk_widget_class_bind_template_child (widget_class, FfArcCard, problem);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
ff_arc_card_init (FfArcCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->arc = FF_NONE;
  for (FfQuantity quantity = 0; quantity < N_VALUES; quantity++)
    {
      Value *value = &self->values[quantity];

      value->box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
      value->title = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 24, NULL);
      value->entry = g_object_new (GTK_TYPE_ENTRY, "width-chars", LEAST_CHARS, "hexpand", TRUE,
                                   "tooltip-text", ff_field_help (field_of (quantity)), NULL);
      gtk_widget_add_css_class (GTK_WIDGET (value->title), "caption");
      gtk_accessible_update_relation (GTK_ACCESSIBLE (value->entry),
                                      GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, self->problem, NULL,
                                      -1);
      gtk_accessible_update_property (GTK_ACCESSIBLE (value->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      _("Value"), -1);
      ff_connect (value->entry, "activate", G_CALLBACK (on_activate), self);
      ff_connect (value->entry, "changed", G_CALLBACK (on_typed), self);
      gtk_box_append (GTK_BOX (value->box), GTK_WIDGET (value->title));
      gtk_box_append (GTK_BOX (value->box), GTK_WIDGET (value->entry));
      gtk_box_append (self->fields, value->box);
    }
}

FfArcCard *
ff_arc_card_attach (GtkOverlay *overlay, FfCanvas *canvas)
{
  FfArcCard *self = g_object_new (FF_TYPE_ARC_CARD, NULL);

  self->canvas = ff_hold (self, canvas);
  gtk_overlay_add_overlay (overlay, GTK_WIDGET (self));
  ff_connect (overlay, "get-child-position", G_CALLBACK (on_child_position), self);
  /* After another change, the index could name another arc. */
  ff_connect (canvas->document, "changed", G_CALLBACK (abandon), self);
  ff_connect (canvas->selection, "changed", G_CALLBACK (abandon), self);
  return self;
}
