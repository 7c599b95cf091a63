#include "app/common/ff-popover.h"

typedef struct
{
  FfPopoverFinish finish;
} Owner;

/* The application's action for a key, as a detailed name, or NULL. */
static char *
find_accelerated (GtkWindow *window, guint keyval, GdkModifierType state)
{
  GtkApplication *application = gtk_window_get_application (window);
  g_autofree char *accelerator = NULL;
  g_auto (GStrv) actions = NULL;

  state &= gtk_accelerator_get_default_mod_mask ();
  if (application == NULL || !gtk_accelerator_valid (keyval, state))
    return NULL;
  accelerator = gtk_accelerator_name (keyval, state);
  actions = gtk_application_get_actions_for_accel (application, accelerator);
  return g_strdup (actions[0]);
}

/* The popover closes first, since its grab would keep the keyboard from a dialog. */
static gboolean
on_key (GtkEventController *keys, guint keyval, guint keycode, GdkModifierType state,
        const Owner *owner)
{
  GtkWidget *popover = gtk_event_controller_get_widget (keys);
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (popover));
  g_autofree char *detailed = find_accelerated (window, keyval, state);
  g_autofree char *action = NULL;
  g_autoptr (GVariant) target = NULL;

  if (detailed == NULL || !g_action_parse_detailed_name (detailed, &action, &target, NULL))
    return GDK_EVENT_PROPAGATE;
  if (owner->finish (GTK_POPOVER (popover)))
    gtk_widget_activate_action_variant (GTK_WIDGET (window), action, target);
  return GDK_EVENT_STOP;
}

void
ff_popover_set_up (GtkPopover *popover, FfPopoverFinish finish)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  Owner *owner = g_new (Owner, 1);

  owner->finish = finish;
  g_object_set_data_full (G_OBJECT (keys), "owner", owner, g_free);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect (keys, "key-pressed", G_CALLBACK (on_key), owner);
  gtk_widget_add_controller (GTK_WIDGET (popover), keys);
  /* GTK releases the input grab only on hiding. A grab left behind blocks input to all windows. */
  g_signal_connect (popover, "unrealize", G_CALLBACK (gtk_widget_hide), NULL);
}
