/* A text field whose value applies on Enter or on leaving it. A bad one stays, marked, with the
 * reason beneath it, until it is corrected or Esc takes it back. */
#pragma once

#include <gtk/gtk.h>

typedef gboolean (*FfApplyFunc) (const char *text, gpointer data, GError **error);

#define FF_TYPE_VALUE_ENTRY (ff_value_entry_get_type ())
G_DECLARE_FINAL_TYPE (FfValueEntry, ff_value_entry, FF, VALUE_ENTRY, GtkBox)

void ff_value_entry_set_apply_func (FfValueEntry *self, FfApplyFunc apply, gpointer data);
GtkEntry *ff_value_entry_get_entry (FfValueEntry *self);
/* The accessible name and the tooltip. */
void ff_value_entry_describe (FfValueEntry *self, const char *name, const char *help);
/* Shows the current value. Text that is being typed is kept, unless the value has changed. */
void ff_value_entry_show (FfValueEntry *self, const char *text);
/* Shows @summary in place of a long text while the entry is not being edited. NULL for none. */
void ff_value_entry_set_summary (FfValueEntry *self, const char *summary);
/* Drops what was typed. */
void ff_value_entry_revert (FfValueEntry *self);
/* Applies what was typed, if anything. FALSE if it is bad. */
gboolean ff_value_entry_apply (FfValueEntry *self);
/* Why the text is bad, or NULL. */
const char *ff_value_entry_get_reason (FfValueEntry *self);

/* gtk_widget_set_visible() for a widget that can hold the focus. GTK 4.8 leaks such widgets if
 * two are hidden within one frame, so the focus is dropped first. */
void ff_editor_set_visible (GtkWidget *widget, gboolean visible);
/* Shows @reason in @label as a sentence, or hides the label for NULL. */
void ff_reason_show (GtkLabel *label, const char *reason);
