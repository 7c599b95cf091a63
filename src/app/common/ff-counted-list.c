#include "app/common/ff-counted-list.h"

struct _FfCountedList
{
  GObject parent_instance;

  guint count;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return FF_COUNTED_LIST (model)->count;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (FfCountedList, ff_counted_list, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

void
ff_counted_list_set_count (FfCountedList *self, guint count)
{
  g_return_if_fail (FF_IS_COUNTED_LIST (self));

  const guint before = self->count;
  const guint kept = MIN (before, count);

  self->count = count;
  if (count != before)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, before - kept, count - kept);
}

static void
ff_counted_list_class_init (FfCountedListClass *klass)
{
}

static void
ff_counted_list_init (FfCountedList *self)
{
}
