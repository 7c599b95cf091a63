#include "app/common/ff-announce.h"

#define DESCRIPTION_KEY "ff-description"

static void
show_description (GtkAccessible *control, const char *text)
{
  gtk_accessible_update_property (control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text != NULL ? text : "", -1);
}

void
ff_describe (gpointer control, const char *text)
{
  g_return_if_fail (GTK_IS_ACCESSIBLE (control));

  g_object_set_data_full (control, DESCRIPTION_KEY, g_strdup (text), g_free);
  show_description (control, text);
}

#if GTK_CHECK_VERSION(4, 14, 0)

/* These functions are newer than GDK_VERSION_MAX_ALLOWED, which GTK reports as a deprecation. */
void
ff_announce (GtkWidget *widget, const char *text)
{
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  g_autoptr (GtkATContext) context = gtk_accessible_get_at_context (GTK_ACCESSIBLE (widget));

  /* Without an accessibility bus GTK falls back on its test context, which crashes in GTK 4.22 when
   * it is asked to announce. */
  if (context != NULL && !g_str_equal (G_OBJECT_TYPE_NAME (context), "GtkTestATContext"))
    gtk_accessible_announce (GTK_ACCESSIBLE (widget), text,
                             GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
  G_GNUC_END_IGNORE_DEPRECATIONS
}

#else

/* Older GTK cannot announce, but a screen reader speaks a new description of the focused control.
 * The control gets its own description back when the focus leaves it. */
#define FOLLOWED_KEY "ff-follows-focus"

static void
on_focus_changed (GtkAccessible *control, GParamSpec *pspec, GtkWidget *focus)
{
  const char *own = g_object_get_data (G_OBJECT (control), DESCRIPTION_KEY);

  /* GTK makes a tooltip the description. */
  if (!gtk_widget_has_focus (focus))
    show_description (control,
                      own != NULL ? own : gtk_widget_get_tooltip_text (GTK_WIDGET (control)));
}

void
ff_announce (GtkWidget *widget, const char *text)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (focus == NULL)
    return;

  /* To a screen reader, the focus in a GtkText is on the entry around it. */
  GtkWidget *parent = gtk_widget_get_parent (focus);
  GtkAccessible *control =
      GTK_ACCESSIBLE (GTK_IS_TEXT (focus) && GTK_IS_EDITABLE (parent) ? parent : focus);

  if (g_object_get_data (G_OBJECT (focus), FOLLOWED_KEY) == NULL)
    g_signal_connect_object (focus, "notify::has-focus", G_CALLBACK (on_focus_changed), control,
                             G_CONNECT_SWAPPED);
  g_object_set_data (G_OBJECT (focus), FOLLOWED_KEY, GINT_TO_POINTER (TRUE));
  show_description (control, text);
}

#endif
