#include "app/editor/ff-subject.h"

#include "app/common/ff-object.h"

#include <glib/gi18n.h>

#define N_OWNERS 3

typedef struct
{
  FfField field;
  FfReading reading;
  FfFieldValue value;
} Reading;

struct _FfSubject
{
  GObject parent_instance;
  FfWorkspace *workspace;
  GArray *items[N_OWNERS]; /* by FfOwner; always valid for the current network */
  /* Several widgets read each field, and one reading can visit every item of a large network. */
  GArray *readings;     /* of Reading, for the current items */
  FfNetwork *read_from; /* the network of those readings, or NULL */
};

G_DEFINE_FINAL_TYPE (FfSubject, ff_subject, G_TYPE_OBJECT)

enum
{
  SIGNAL_LEAVING,
  SIGNAL_CHANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static const GtkBitset *
selected (FfSubject *self, FfOwner owner)
{
  return ff_selection_get (ff_subject_get_selection (self),
                           owner == FF_OWNER_NODE ? FF_ITEM_NODE : FF_ITEM_ARC);
}

static gboolean
differs_from_selection (FfSubject *self, FfOwner owner)
{
  const GArray *items = self->items[owner];
  const GtkBitset *set = selected (self, owner);

  for (guint i = 0; i < items->len; i++)
    if (!gtk_bitset_contains (set, g_array_index (items, guint, i)))
      return TRUE;
  return gtk_bitset_get_size (set) != items->len;
}

static gboolean
has_moved (FfSubject *self)
{
  return differs_from_selection (self, FF_OWNER_NODE) ||
         differs_from_selection (self, FF_OWNER_ARC);
}

static void
copy_selection (FfSubject *self, FfOwner owner)
{
  GtkBitsetIter iter;
  guint index;

  g_array_set_size (self->readings, 0);
  g_array_set_size (self->items[owner], 0);
  for (gboolean more = gtk_bitset_iter_init_first (&iter, selected (self, owner), &index); more;
       more = gtk_bitset_iter_next (&iter, &index))
    g_array_append_val (self->items[owner], index);
}

static void
reload (FfSubject *self)
{
  const gboolean moved = has_moved (self);

  if (moved)
    {
      copy_selection (self, FF_OWNER_NODE);
      copy_selection (self, FF_OWNER_ARC);
    }
  g_signal_emit (self, signals[SIGNAL_CHANGED], 0, moved);
}

static void
follow_selection (FfSubject *self)
{
  if (!has_moved (self))
    return;
  g_signal_emit (self, signals[SIGNAL_LEAVING], 0);
  reload (self);
}

static void
start_afresh (FfSubject *self)
{
  g_signal_emit (self, signals[SIGNAL_CHANGED], 0, TRUE);
}

static void
ff_subject_finalize (GObject *object)
{
  FfSubject *self = FF_SUBJECT (object);

  for (guint i = 0; i < N_OWNERS; i++)
    g_array_unref (self->items[i]);
  g_array_unref (self->readings);
  g_clear_pointer (&self->read_from, ff_network_unref);
  G_OBJECT_CLASS (ff_subject_parent_class)->finalize (object);
}

static void
ff_subject_class_init (FfSubjectClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = ff_subject_finalize;
  signals[SIGNAL_LEAVING] = g_signal_new ("leaving", FF_TYPE_SUBJECT, G_SIGNAL_RUN_LAST, 0, NULL,
                                          NULL, NULL, G_TYPE_NONE, 0);
  signals[SIGNAL_CHANGED] = g_signal_new ("changed", FF_TYPE_SUBJECT, G_SIGNAL_RUN_LAST, 0, NULL,
                                          NULL, NULL, G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
}

static void
ff_subject_init (FfSubject *self)
{
  for (guint i = 0; i < N_OWNERS; i++)
    self->items[i] = g_array_new (FALSE, TRUE, sizeof (guint));
  g_array_set_size (self->items[FF_OWNER_NETWORK], 1);
  self->readings = g_array_new (FALSE, FALSE, sizeof (Reading));
}

void
ff_subject_attach (FfSubject *self, FfWorkspace *workspace)
{
  g_return_if_fail (self->workspace == NULL);

  self->workspace = ff_hold (self, workspace);
  ff_connect (ff_subject_get_document (self), "changed", G_CALLBACK (reload), self);
  ff_connect (ff_subject_get_document (self), "replaced", G_CALLBACK (start_afresh), self);
  ff_connect (ff_subject_get_selection (self), "changed", G_CALLBACK (follow_selection), self);
  reload (self);
}

FfWorkspace *
ff_subject_get_workspace (FfSubject *self)
{
  return self->workspace;
}

FfDocument *
ff_subject_get_document (FfSubject *self)
{
  return ff_workspace_get_document (self->workspace);
}

FfSelection *
ff_subject_get_selection (FfSubject *self)
{
  return ff_document_get_selection (ff_subject_get_document (self));
}

const FfNetwork *
ff_subject_get_network (FfSubject *self)
{
  return ff_document_get_network (ff_subject_get_document (self));
}

const GArray *
ff_subject_get_items (FfSubject *self, FfOwner owner)
{
  return self->items[owner];
}

static FfReading
read_items (FfSubject *self, FfField field, FfFieldValue *value)
{
  const FfNetwork *network = ff_subject_get_network (self);
  const GArray *items = self->items[ff_field_owner (field)];
  FfReading reading = FF_READING_NONE;

  *value = (FfFieldValue){ 0 };
  for (guint i = 0; i < items->len; i++)
    {
      FfFieldValue other;

      if (!ff_field_get (field, network, g_array_index (items, guint, i), &other))
        continue;
      if (reading == FF_READING_NONE)
        *value = other;
      else if (!ff_field_value_equal (value, &other))
        return FF_READING_MIXED;
      reading = FF_READING_SAME;
    }
  return reading;
}

static gboolean
is_same_field (FfField a, FfField b)
{
  return a.member == b.member && a.link == b.link && a.quantity == b.quantity &&
         a.exactly == b.exactly;
}

FfReading
ff_subject_read (FfSubject *self, FfField field, FfFieldValue *value)
{
  Reading fresh = { field };

  /* A key is borrowed, so it cannot be kept. */
  if (field.key != NULL)
    return read_items (self, field, value);
  if (self->read_from != ff_subject_get_network (self))
    {
      g_clear_pointer (&self->read_from, ff_network_unref);
      self->read_from = ff_network_ref (ff_subject_get_network (self));
      g_array_set_size (self->readings, 0);
    }
  for (guint i = 0; i < self->readings->len; i++)
    {
      const Reading *kept = &g_array_index (self->readings, Reading, i);

      if (is_same_field (kept->field, field))
        {
          *value = kept->value;
          return kept->reading;
        }
    }
  fresh.reading = read_items (self, field, &fresh.value);
  g_array_append_val (self->readings, fresh);
  *value = fresh.value;
  return fresh.reading;
}

char *
ff_subject_describe (FfSubject *self, FfField field)
{
  const FfNetwork *network = ff_subject_get_network (self);
  const GArray *items = self->items[ff_field_owner (field)];
  FfLinkRef last = { field.link, FF_NONE };
  guint count = 0;

  for (guint i = 0; i < items->len; i++)
    {
      const FfLinkRef ref = { field.link, g_array_index (items, guint, i) };

      if (ff_network_link (network, ref) != NULL)
        {
          last = ref;
          count++;
        }
    }
  if (count == 1)
    return ff_network_describe_link (network, last);
  if (field.link == FF_LINK_ARC)
    return g_strdup_printf (ngettext ("%u arc", "%u arcs", count), count);
  return g_strdup_printf (ngettext ("%u node", "%u nodes", count), count);
}

void
ff_subject_commit (FfSubject *self, const FfNetwork *network, const char *description)
{
  FfDocument *document = ff_subject_get_document (self);
  const char *notice = ff_amount_describe_switch (ff_document_get_committed (document), network);

  ff_document_commit (document, network, description);
  if (notice != NULL)
    ff_workspace_tell (self->workspace, notice);
}

static void
commit (FfSubject *self, FfField field, const FfNetwork *network)
{
  /* Translators: names an undo step. %s is a field, such as “Capacity”. */
  g_autofree char *description =
      g_strdup_printf (_("Change “%s”"), ff_field_title (field, network));

  ff_subject_commit (self, network, description);
}

gboolean
ff_subject_set_text (FfSubject *self, FfField field, const char *text, GError **error)
{
  g_autoptr (FfNetwork) network = ff_network_copy (ff_subject_get_network (self));
  const GArray *items = self->items[ff_field_owner (field)];

  if (!ff_field_set_text (field, network, (gconstpointer) items->data, items->len, text, error))
    return FALSE;
  commit (self, field, network);
  return TRUE;
}

void
ff_subject_set_value (FfSubject *self, FfField field, const FfFieldValue *value)
{
  g_autoptr (FfNetwork) network = ff_network_copy (ff_subject_get_network (self));
  g_autoptr (GError) error = NULL;
  const GArray *items = self->items[ff_field_owner (field)];

  if (ff_field_set (field, network, (gconstpointer) items->data, items->len, value, &error))
    commit (self, field, network);
  else
    ff_workspace_tell (self->workspace, error->message);
}

void
ff_subject_set_flag (FfSubject *self, FfField field, gboolean flag)
{
  ff_subject_set_value (self, field, &(FfFieldValue){ .flag = flag });
}

typedef gboolean (*ChangeLink) (FfLink *link, FfField field, gconstpointer data, GError **error);

/* A copy of the committed network in which @change has been made to each link that is meant. */
static FfNetwork *
with_links_changed (FfSubject *self, FfField field, ChangeLink change, gconstpointer data,
                    GError **error)
{
  const FfNetwork *before = ff_document_get_committed (ff_subject_get_document (self));
  g_autoptr (FfNetwork) network = ff_network_copy (before);
  const GArray *items = self->items[ff_field_owner (field)];

  for (guint i = 0; i < items->len; i++)
    {
      const FfLinkRef ref = { field.link, g_array_index (items, guint, i) };

      if (ff_network_link (network, ref) != NULL &&
          !change (ff_network_edit_link (network, ref), field, data, error))
        return NULL;
    }
  ff_amount_follow_demands (before, network);
  return g_steal_pointer (&network);
}

static gboolean
restate (FfLink *link, FfField field, gconstpointer bound, GError **error)
{
  ff_bound_restate (*(const FfBound *) bound, link, field.quantity);
  return TRUE;
}

static gboolean
repeat_edit (FfLink *link, FfField field, gconstpointer edit, GError **error)
{
  g_autoptr (FfProfile) profile = ff_profile_with_edit (link->profiles[field.quantity], edit);

  ff_field_set_in_link (field, link, profile);
  return TRUE;
}

static gboolean
apply_preset (FfLink *link, FfField field, gconstpointer preset, GError **error)
{
  g_autoptr (FfProfile) profile = ff_preset_apply (preset, link->profiles[field.quantity], error);

  if (profile != NULL)
    ff_field_set_in_link (field, link, profile);
  return profile != NULL;
}

void
ff_subject_restate_bounds (FfSubject *self, FfField field, FfBound bound)
{
  g_autoptr (FfNetwork) network = with_links_changed (self, field, restate, &bound, NULL);

  commit (self, field, network);
}

void
ff_subject_edit_profile (FfSubject *self, FfField field, const FfProfileEdit *edit)
{
  g_autoptr (FfNetwork) network = with_links_changed (self, field, repeat_edit, edit, NULL);

  commit (self, field, network);
}

void
ff_subject_preview_profile (FfSubject *self, FfField field, const FfProfileEdit *edit)
{
  g_autoptr (FfNetwork) network = with_links_changed (self, field, repeat_edit, edit, NULL);

  ff_document_preview (ff_subject_get_document (self), network);
}

gboolean
ff_subject_apply_preset (FfSubject *self, FfField field, const FfPreset *preset, GError **error)
{
  g_autoptr (FfNetwork) network = with_links_changed (self, field, apply_preset, preset, error);

  if (network != NULL)
    commit (self, field, network);
  return network != NULL;
}
