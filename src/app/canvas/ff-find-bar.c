#include "app/canvas/ff-find-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/edit/ff-find.h"

#include <glib/gi18n.h>

struct _FfFindBar
{
  AdwBin parent_instance;
  GtkEditable *entry;
  GtkLabel *count;
  FfDocument *document;
  FfCanvas *canvas;
  guint place; /* among the matches */
};

G_DEFINE_FINAL_TYPE (FfFindBar, ff_find_bar, ADW_TYPE_BIN)

/* Searches again each time, so that an edit in between cannot leave a stale match. */
static void
go (FfFindBar *self, int steps)
{
  const char *text = gtk_editable_get_text (self->entry);
  g_autoptr (GArray) matches = ff_find_nodes (ff_document_get_network (self->document), text);
  g_autofree char *count = NULL;

  ff_set_css_class (self->entry, "error", matches->len == 0 && *text != '\0');
  if (matches->len > 0)
    {
      self->place = (guint) (((gint64) self->place + matches->len + steps) % matches->len);
      /* Translators: which of the nodes that were found is shown, as in "2 of 7". */
      count = g_strdup_printf (_("%u of %u"), self->place + 1, matches->len);
      ff_canvas_go_to_node (self->canvas, g_array_index (matches, guint, self->place));
    }
  else if (*text != '\0')
    count = g_strdup (_("No match"));
  gtk_label_set_text (self->count, count != NULL ? count : "");
}

static void
text_changed (FfFindBar *self)
{
  self->place = 0;
  go (self, 0);
}

static void
go_next (FfFindBar *self)
{
  go (self, 1);
}

static void
go_previous (FfFindBar *self)
{
  go (self, -1);
}

static void
close_bar (FfFindBar *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static gboolean
key_pressed (FfFindBar *self, guint key)
{
  if (key == GDK_KEY_Down || key == GDK_KEY_Up)
    go (self, key == GDK_KEY_Down ? 1 : -1);
  else if (key == GDK_KEY_Escape)
    close_bar (self);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
ff_find_bar_open (FfFindBar *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
  text_changed (self);
}

static void
ff_find_bar_class_init (FfFindBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "canvas/ff-find-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfFindBar, entry);
  gtk_widget_class_bind_template_child (widget_class, FfFindBar, count);
  gtk_widget_class_bind_template_callback (widget_class, text_changed);
  gtk_widget_class_bind_template_callback (widget_class, go_next);
  gtk_widget_class_bind_template_callback (widget_class, go_previous);
  gtk_widget_class_bind_template_callback (widget_class, close_bar);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
}

static void
ff_find_bar_init (FfFindBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_find_bar_new (FfDocument *document, FfCanvas *canvas)
{
  FfFindBar *self = g_object_new (FF_TYPE_FIND_BAR, NULL);

  self->document = ff_hold (self, document);
  self->canvas = ff_hold (self, canvas);
  return GTK_WIDGET (self);
}
