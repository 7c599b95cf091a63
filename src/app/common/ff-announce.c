#include "app/common/ff-announce.h"

#if GTK_CHECK_VERSION(4, 14, 0)

/* The function is newer than GDK_VERSION_MAX_ALLOWED, which GTK reports as a deprecation. */
void
ff_announce (GtkWidget *widget, const char *text)
{
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  gtk_accessible_announce (GTK_ACCESSIBLE (widget), text,
                           GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
  G_GNUC_END_IGNORE_DEPRECATIONS
}

#else

/* Older GTK cannot announce, but a screen reader speaks a new description of the focused control.
 * The control gets its own description back when the focus leaves it. */
#define OWN_KEY "ff-own-description"
#define NEWS_KEY "ff-announced"

/* Only GTK's functions for tests can read a property: a check that fails returns the value. */
static char *
dup_description (GtkAccessible *control)
{
  const GtkAccessibleProperty property = GTK_ACCESSIBLE_PROPERTY_DESCRIPTION;
  char *text = gtk_test_accessible_has_property (control, property)
                   ? gtk_test_accessible_check_property (control, property, "")
                   : NULL;

  return text != NULL ? text : g_strdup ("");
}

static gboolean
shows_news (GtkAccessible *control)
{
  g_autofree char *description = dup_description (control);

  return g_strcmp0 (description, g_object_get_data (G_OBJECT (control), NEWS_KEY)) == 0;
}

static void
on_focus_changed (GtkAccessible *control)
{
  const char *own = g_object_get_data (G_OBJECT (control), OWN_KEY);

  if (gtk_widget_has_focus (GTK_WIDGET (control)) || !shows_news (control))
    return;
  if (own[0] != '\0')
    gtk_accessible_update_property (control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, own, -1);
  else
    gtk_accessible_reset_property (control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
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

  if (g_object_get_data (G_OBJECT (control), OWN_KEY) == NULL)
    g_signal_connect_object (focus, "notify::has-focus", G_CALLBACK (on_focus_changed), control,
                             G_CONNECT_SWAPPED);
  if (!shows_news (control))
    g_object_set_data_full (G_OBJECT (control), OWN_KEY, dup_description (control), g_free);
  g_object_set_data_full (G_OBJECT (control), NEWS_KEY, g_strdup (text), g_free);
  gtk_accessible_update_property (control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
}

#endif
