#include "app/common/ff-row-list.h"

#include "app/common/ff-counted-list.h"
#include "app/common/ff-style.h"

/* GtkListView keeps widgets for about 200 rows, and making or filling them all at once would stall
 * the window. So the model starts with the rows in sight. After REST_MILLISECONDS without a reset
 * it grows by ROWS_AT_ONCE at a time, and from READY_ROWS on it jumps to its full length. */
#define ROWS_AT_ONCE 12
#define LEAST_ROW_HEIGHT 32
#define REST_MILLISECONDS 200
#define GROW_MILLISECONDS 15
#define READY_ROWS 216

struct _FfRowList
{
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  GtkWidget *list;
  GtkSingleSelection *selection;
  FfCountedList *model;

  FfRowFunc func;
  gpointer owner;
  guint n_rows;
  guint growing;
  GPtrArray *bound; /* of GtkListItem */
  gboolean quiet;   /* the selection is being changed by the program */
};

G_DEFINE_FINAL_TYPE (FfRowList, ff_row_list, ADW_TYPE_BIN)

enum
{
  PROP_0,
  PROP_LABEL,
};

enum
{
  SELECTED,
  FOLD_TOGGLED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
fill (FfRowList *self, GtkListItem *item)
{
  const guint index = gtk_list_item_get_position (item);
  const gboolean selected = gtk_list_item_get_selected (item);
  FfRowText text;

  if (index >= self->n_rows)
    return;
  text = self->func (self->owner, index, selected);
  gtk_list_item_set_activatable (item, text.fold == FF_FOLD_CLOSED || text.fold == FF_FOLD_OPEN);
  ff_list_row_set_text (FF_LIST_ROW (gtk_list_item_get_child (item)), &text, selected);
  g_free (text.title);
  g_free (text.subtitle);
  g_free (text.value);
  g_free (text.tooltip);
}

static void
on_item_changed (GtkListItem *item, GParamSpec *pspec, FfRowList *self)
{
  fill (self, item);
}

static void
toggle_fold (FfRowList *self, guint index)
{
  g_signal_emit (self, signals[FOLD_TOGGLED], 0, index);
}

static void
on_arrow_clicked (FfListRow *row, GtkListItem *item)
{
  toggle_fold (FF_ROW_LIST (gtk_widget_get_ancestor (GTK_WIDGET (row), FF_TYPE_ROW_LIST)),
               gtk_list_item_get_position (item));
}

static void
on_setup (FfRowList *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (FF_TYPE_LIST_ROW, NULL));
  g_signal_connect_object (gtk_list_item_get_child (item), "fold-toggled",
                           G_CALLBACK (on_arrow_clicked), item, 0);
  g_signal_connect_object (item, "notify::selected", G_CALLBACK (on_item_changed), self, 0);
}

static void
on_bind (FfRowList *self, GtkListItem *item)
{
  g_ptr_array_add (self->bound, item);
  fill (self, item);
}

static void
on_unbind (FfRowList *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->bound, item);
}

static void
on_selected (FfRowList *self)
{
  if (!self->quiet)
    g_signal_emit (self, signals[SELECTED], 0);
}

static gboolean
on_key (FfRowList *self, guint key)
{
  if (key != GDK_KEY_Escape || ff_row_list_get_selected (self) == GTK_INVALID_LIST_POSITION)
    return FALSE;
  gtk_single_selection_set_selected (self->selection, GTK_INVALID_LIST_POSITION);
  return TRUE;
}

static guint
n_listed (FfRowList *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->model));
}

static gboolean grow (gpointer data);

/* The priority lets each batch be laid out and painted before the next. */
static void
grow_later (FfRowList *self, guint milliseconds)
{
  self->growing = n_listed (self) < self->n_rows
                      ? g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, milliseconds, grow, self, NULL)
                      : 0;
}

static gboolean
grow (gpointer data)
{
  FfRowList *self = data;
  const guint count = n_listed (self) + ROWS_AT_ONCE;

  ff_counted_list_set_count (self->model,
                             count < READY_ROWS ? MIN (count, self->n_rows) : self->n_rows);
  grow_later (self, GROW_MILLISECONDS);
  return G_SOURCE_REMOVE;
}

void
ff_row_list_set_source (FfRowList *self, FfRowFunc func, gpointer owner)
{
  g_return_if_fail (FF_IS_ROW_LIST (self));

  self->func = func;
  self->owner = owner;
}

void
ff_row_list_refill (FfRowList *self)
{
  g_return_if_fail (FF_IS_ROW_LIST (self));

  for (guint i = 0; i < self->bound->len; i++)
    fill (self, g_ptr_array_index (self->bound, i));
}

/* Laying out a row's text is slow, and rows can change with every frame. */
static guint
n_in_sight (FfRowList *self)
{
  const int height = gtk_widget_get_height (GTK_WIDGET (self));

  return height > 0 ? (guint) height / LEAST_ROW_HEIGHT + 1 : ROWS_AT_ONCE;
}

void
ff_row_list_reset (FfRowList *self, guint n_rows)
{
  g_return_if_fail (FF_IS_ROW_LIST (self));

  self->n_rows = n_rows;
  ff_row_list_select (self, GTK_INVALID_LIST_POSITION);
  ff_counted_list_set_count (self->model, MIN (n_rows, n_in_sight (self)));
  /* GtkListView warns if it is scrolled while it has no rows. */
  if (n_rows > 0)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  ff_row_list_refill (self);
  g_clear_handle_id (&self->growing, g_source_remove);
  grow_later (self, REST_MILLISECONDS);
}

void
ff_row_list_resize (FfRowList *self, guint n_rows)
{
  g_return_if_fail (FF_IS_ROW_LIST (self));

  self->n_rows = n_rows;
  ff_counted_list_set_count (self->model, MIN (n_rows, n_listed (self) + n_in_sight (self)));
  ff_row_list_refill (self);
  g_clear_handle_id (&self->growing, g_source_remove);
  grow_later (self, GROW_MILLISECONDS);
}

guint
ff_row_list_get_selected (FfRowList *self)
{
  g_return_val_if_fail (FF_IS_ROW_LIST (self), GTK_INVALID_LIST_POSITION);

  return gtk_single_selection_get_selected (self->selection);
}

void
ff_row_list_select (FfRowList *self, guint index)
{
  g_return_if_fail (FF_IS_ROW_LIST (self));

  if (index < self->n_rows && index >= n_listed (self))
    ff_counted_list_set_count (self->model, index + 1);
  self->quiet = TRUE;
  gtk_single_selection_set_selected (self->selection, index);
  self->quiet = FALSE;
  if (index < self->n_rows)
    gtk_widget_activate_action (self->list, "list.scroll-to-item", "u", index);
}

static void
ff_row_list_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  if (id == PROP_LABEL)
    gtk_accessible_update_property (GTK_ACCESSIBLE (FF_ROW_LIST (object)->list),
                                    GTK_ACCESSIBLE_PROPERTY_LABEL, g_value_get_string (value), -1);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
ff_row_list_dispose (GObject *object)
{
  FfRowList *self = FF_ROW_LIST (object);

  g_clear_handle_id (&self->growing, g_source_remove);
  self->n_rows = 0;
  self->quiet = TRUE;
  G_OBJECT_CLASS (ff_row_list_parent_class)->dispose (object);
}

static void
ff_row_list_finalize (GObject *object)
{
  g_ptr_array_unref (FF_ROW_LIST (object)->bound);
  G_OBJECT_CLASS (ff_row_list_parent_class)->finalize (object);
}

static void
ff_row_list_class_init (FfRowListClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = ff_row_list_set_property;
  object_class->dispose = ff_row_list_dispose;
  object_class->finalize = ff_row_list_finalize;
  g_object_class_install_property (
      object_class, PROP_LABEL,
      g_param_spec_string ("label", NULL, NULL, NULL, G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  signals[SELECTED] = g_signal_new ("selected", FF_TYPE_ROW_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 0);
  signals[FOLD_TOGGLED] = g_signal_new ("fold-toggled", FF_TYPE_ROW_LIST, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);

  g_type_ensure (FF_TYPE_COUNTED_LIST);
  ff_set_template (widget_class, "common/ff-row-list.ui");
  gtk_widget_class_bind_template_child (widget_class, FfRowList, scroller);
  gtk_widget_class_bind_template_child (widget_class, FfRowList, list);
  gtk_widget_class_bind_template_child (widget_class, FfRowList, selection);
  gtk_widget_class_bind_template_child (widget_class, FfRowList, model);
  gtk_widget_class_bind_template_callback (widget_class, on_setup);
  gtk_widget_class_bind_template_callback (widget_class, on_bind);
  gtk_widget_class_bind_template_callback (widget_class, on_unbind);
  gtk_widget_class_bind_template_callback (widget_class, on_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, toggle_fold);
}

static void
ff_row_list_init (FfRowList *self)
{
  self->bound = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}
