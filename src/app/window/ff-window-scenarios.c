/* The actions that make, open, rename and delete scenarios, and their questions. */
#include "app/common/ff-object.h"
#include "app/window/ff-window-private.h"
#include "model/ff-display.h"
#include "model/fields/ff-field.h"

#include <glib/gi18n.h>

static FfDocument *
document_of (FfWindow *self)
{
  return ff_workspace_get_document (self->workspace);
}

static const FfNetwork *
network_of (FfWindow *self)
{
  return ff_document_get_committed (document_of (self));
}

/* NULL while the base is open. */
static const FfScenario *
open_scenario_of (FfWindow *self)
{
  const guint open = ff_scenario_index (network_of (self));

  return open != FF_NONE ? ff_scenario_at (network_of (self), open) : NULL;
}

/* What is half typed belongs to the network that was open while it was typed. */
static void
open_index (FfWindow *self, guint index)
{
  ff_window_apply_typing (self);
  ff_document_open_scenario (document_of (self), index);
}

static void
open_scenario (FfWindow *self, GVariant *parameter)
{
  const char *name = g_variant_get_string (parameter, NULL);
  const guint index = ff_scenario_find (network_of (self), name);

  if (index != FF_NONE || *name == '\0')
    open_index (self, index);
}

void
ff_window_close_scenario (FfWindow *self)
{
  open_index (self, FF_NONE);
}

static void
new_scenario (FfWindow *self)
{
  ff_window_apply_typing (self);
  ff_workspace_try (self->workspace, network_of (self), &(FfWhatIf){ FF_WHAT_IF_UNCHANGED });
}

static void
delete_scenario (FfWindow *self)
{
  g_autoptr (FfNetwork) base = ff_scenario_open (network_of (self), FF_NONE);
  g_autofree char *message =
      g_strdup_printf (_("“%s” was deleted. Undo brings it back."), open_scenario_of (self)->name);

  ff_scenario_remove (base, ff_scenario_index (network_of (self)));
  ff_document_commit_base (document_of (self), base, FF_NONE, _("Delete Scenario"));
  ff_window_show_toast (self, message);
}

static void
adopt_scenario (FfWindow *self)
{
  g_autoptr (FfNetwork) base = NULL;

  ff_window_apply_typing (self);
  base = ff_scenario_adopt (network_of (self), ff_scenario_index (network_of (self)));
  ff_document_commit (document_of (self), base, _("Make It the Base Network"));
}

static gboolean
overrides (const FfScenario *scenario, guint serial)
{
  guint count;

  return ff_difference_find (scenario->difference, serial, &count) != NULL;
}

static void
select_overridden (FfWindow *self)
{
  const FfNetwork *network = network_of (self);
  g_autoptr (GtkBitset) nodes = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) arcs = gtk_bitset_new_empty ();

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (overrides (open_scenario_of (self), ff_network_node (network, i)->serial))
      gtk_bitset_add (nodes, i);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (overrides (open_scenario_of (self), ff_network_arc (network, i)->serial))
      gtk_bitset_add (arcs, i);
  ff_selection_set (ff_workspace_get_selection (self->workspace), nodes, arcs);
  if (gtk_bitset_is_empty (nodes) && gtk_bitset_is_empty (arcs))
    ff_window_show_toast (self, _("This scenario changes none of the nodes and arcs in it"));
}

/* The network that a change of the selected arcs starts from; @arcs gets their indices there. Arcs
 * that the open scenario has changed already are tried afresh from the base: after "bridge closed",
 * widening the bridge is an alternative, not a further step. */
static const FfNetwork *
find_start (FfWindow *self, GArray *arcs)
{
  const GtkBitset *selected =
      ff_selection_get (ff_workspace_get_selection (self->workspace), FF_ITEM_ARC);
  const FfNetwork *network = network_of (self);
  const FfNetwork *base = ff_scenario_base (network);
  g_autoptr (FfSerialIndex) serials = ff_serial_index_new (base);
  gboolean is_alternative = network != base;

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (gtk_bitset_contains (selected, i))
      {
        const guint serial = ff_network_arc (network, i)->serial;

        g_array_append_val (arcs, i);
        is_alternative = is_alternative && ff_serial_index_find (serials, serial) != FF_NONE &&
                         overrides (open_scenario_of (self), serial);
      }
  for (guint i = 0; is_alternative && i < arcs->len; i++)
    {
      guint *arc = &g_array_index (arcs, guint, i);

      *arc = ff_serial_index_find (serials, ff_network_arc (network, *arc)->serial);
    }
  return is_alternative ? base : network;
}

static void
try_selection (FfWindow *self, FfWhatIfKind kind, FfDecimal extra_capacity)
{
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (guint));
  const FfNetwork *start = find_start (self, arcs);

  if (arcs->len > 0)
    ff_workspace_try (self->workspace, start,
                      &(FfWhatIf){ kind, (gconstpointer) arcs->data, arcs->len, extra_capacity });
}

static void
close_arcs (FfWindow *self)
{
  ff_window_apply_typing (self);
  try_selection (self, FF_WHAT_IF_CLOSED, FF_DECIMAL_ZERO);
}

static void
reverse_lanes (FfWindow *self)
{
  ff_window_apply_typing (self);
  try_selection (self, FF_WHAT_IF_REVERSED, FF_DECIMAL_ZERO);
}

/* Checks what is typed into a question. If @for_real, it then also acts on it. */
typedef gboolean (*AnswerFunc) (FfWindow *self, const char *text, gboolean for_real,
                                GError **error);

typedef struct
{
  FfWindow *window;
  AdwMessageDialog *dialog;
  GtkEditable *entry;
  GtkLabel *reason;
  AnswerFunc answer;
} Question;

static void
check_answer (Question *question)
{
  g_autoptr (GError) error = NULL;
  const gboolean is_valid =
      question->answer (question->window, gtk_editable_get_text (question->entry), FALSE, &error);

  gtk_label_set_text (question->reason, error != NULL ? error->message : "");
  adw_message_dialog_set_response_enabled (question->dialog, "accept", is_valid);
}

static void
accept_answer (Question *question)
{
  question->answer (question->window, gtk_editable_get_text (question->entry), TRUE, NULL);
}

static void
ask_for_text (FfWindow *self, const char *heading, const char *body, const char *verb,
              const char *text, AnswerFunc answer)
{
  Question *question = g_new (Question, 1);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);

  *question = (Question){
    self,
    ff_window_new_dialog (self, heading, body, _("_Cancel")),
    g_object_new (GTK_TYPE_ENTRY, "text", text, "activates-default", TRUE, NULL),
    g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                  "max-width-chars", 30, "css-classes",
                  (const char *[]){ "caption", "error", NULL }, NULL),
    answer,
  };
  g_object_set_data_full (G_OBJECT (question->dialog), "question", question, g_free);
  gtk_accessible_update_property (GTK_ACCESSIBLE (question->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  heading, -1);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (question->entry));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (question->reason));
  adw_message_dialog_set_extra_child (question->dialog, box);
  adw_message_dialog_add_response (question->dialog, "accept", verb);
  adw_message_dialog_set_response_appearance (question->dialog, "accept", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question->dialog, "accept");
  g_signal_connect_swapped (question->entry, "changed", G_CALLBACK (check_answer), question);
  g_signal_connect_swapped (question->dialog, "response::accept", G_CALLBACK (accept_answer),
                            question);
  gtk_window_present (GTK_WINDOW (question->dialog));
  gtk_widget_grab_focus (GTK_WIDGET (question->entry));
}

static gboolean
take_name (FfWindow *self, const char *text, gboolean for_real, GError **error)
{
  const guint open = ff_scenario_index (network_of (self));
  g_autoptr (FfNetwork) base = ff_scenario_open (network_of (self), FF_NONE);

  if (open == FF_NONE || !ff_scenario_rename (base, open, text, error))
    return FALSE;
  if (for_real)
    ff_document_commit_base (document_of (self), base, open, _("Rename Scenario"));
  return TRUE;
}

static void
rename_scenario (FfWindow *self)
{
  ff_window_apply_typing (self);
  ask_for_text (self, _("Rename Scenario"), "", _("_Rename"), open_scenario_of (self)->name,
                take_name);
}

static gboolean
take_extra_capacity (FfWindow *self, const char *text, gboolean for_real, GError **error)
{
  FfDecimal extra;

  /* Like an amount, it must be above 0. The second check refuses the word "min". */
  if (!ff_quantity_parse_typed (FF_QUANTITY_AMOUNT, text, &extra, error) ||
      !ff_quantity_check (FF_QUANTITY_AMOUNT, &extra, error))
    return FALSE;
  if (for_real)
    try_selection (self, FF_WHAT_IF_WIDENED, extra);
  return TRUE;
}

/* It suggests doubling the first arc. */
static void
widen_arcs (FfWindow *self)
{
  const FfField field = { FF_MEMBER_QUANTITY, FF_LINK_ARC, FF_QUANTITY_CAPACITY };
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (guint));

  ff_window_apply_typing (self);

  const FfNetwork *start = find_start (self, arcs);
  const guint first = g_array_index (arcs, guint, 0);
  const FfDecimal capacity =
      ff_link_at (ff_network_arc (start, first)->link, FF_QUANTITY_CAPACITY, 0);
  const gboolean can_double = !capacity.unlimited && ff_decimal_sign (capacity) > 0;
  g_autofree char *suggestion = ff_decimal_format (can_double ? capacity : ff_decimal_from_int (1));
  g_autofree char *name = ff_network_describe_link (start, (FfLinkRef){ FF_LINK_ARC, first });
  g_autofree char *per = ff_field_unit (field, start);
  g_autofree char *present = ff_display_number (capacity, *per != '\0' ? per : NULL);
  /* Translators: an arc, and a capacity such as "40 per 2 min". */
  g_autofree char *body = g_strdup_printf (
      _("%s starts with a capacity of %s. How much should a new scenario add?"), name, present);

  ask_for_text (self, _("Widen These Arcs"), body, _("_Widen"), suggestion, take_extra_capacity);
}

/* An edit that waits for the user's answer. */
typedef struct
{
  FfWindow *window;
  FfNetwork *before;
  FfNetwork *after;
  char *description;
} HeldEdit;

static void
held_edit_free (gpointer data, GClosure *closure)
{
  HeldEdit *edit = data;

  ff_network_unref (edit->before);
  ff_network_unref (edit->after);
  g_free (edit->description);
  g_free (edit);
}

static void
commit_held_edit (HeldEdit *edit)
{
  if (network_of (edit->window) == edit->before)
    ff_document_commit_base (document_of (edit->window), edit->after, FF_NONE, edit->description);
}

static gboolean
ask_before_loss (FfWindow *self, const FfNetwork *edited, const char *description)
{
  HeldEdit *edit = g_new (HeldEdit, 1);
  guint count;
  g_autofree char *names =
      ff_scenario_list_affected (ff_scenario_base (network_of (self)), edited, &count);
  g_autofree char *body = g_strdup_printf (
      ngettext ("The scenario %s changes a node or an arc that would be deleted. It would lose "
                "that change.",
                "The scenarios %s change nodes or arcs that would be deleted. They would lose "
                "those changes.",
                count),
      names);
  AdwMessageDialog *dialog =
      ff_window_new_dialog (self, _("Delete From the Scenarios Too?"), body, _("_Cancel"));

  *edit = (HeldEdit){ self, ff_network_ref (network_of (self)), ff_network_ref (edited),
                      g_strdup (description) };
  adw_message_dialog_add_response (dialog, "delete", _("_Delete"));
  adw_message_dialog_set_response_appearance (dialog, "delete", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_data (dialog, "response::delete", G_CALLBACK (commit_held_edit), edit,
                         held_edit_free, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
  return TRUE;
}

typedef enum
{
  NEEDS_DOCUMENT,
  NEEDS_SCENARIOS,
  NEEDS_OPEN_SCENARIO,
  NEEDS_ARCS,
} Need;

static void
compare_scenarios (FfWindow *self)
{
  ff_workbench_show_comparison (self->workbench);
}

static const struct
{
  const char *name;
  void (*handler) (FfWindow *self);
  Need need;
} actions[] = {
  { "new-scenario", new_scenario, NEEDS_DOCUMENT },
  { "compare-scenarios", compare_scenarios, NEEDS_SCENARIOS },
  { "close-scenario", ff_window_close_scenario, NEEDS_OPEN_SCENARIO },
  { "rename-scenario", rename_scenario, NEEDS_OPEN_SCENARIO },
  { "delete-scenario", delete_scenario, NEEDS_OPEN_SCENARIO },
  { "adopt-scenario", adopt_scenario, NEEDS_OPEN_SCENARIO },
  { "select-overridden", select_overridden, NEEDS_OPEN_SCENARIO },
  { "close-arcs", close_arcs, NEEDS_ARCS },
  { "reverse-lanes", reverse_lanes, NEEDS_ARCS },
  { "widen-arcs", widen_arcs, NEEDS_ARCS },
};

static GSimpleAction *
find_action (FfWindow *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name));
}

static void
update_actions (FfWindow *self)
{
  const FfScenario *open = open_scenario_of (self);
  const gboolean is_met[] = {
    [NEEDS_DOCUMENT] = self->workbench != NULL,
    [NEEDS_SCENARIOS] = ff_scenario_count (network_of (self)) > 0,
    [NEEDS_OPEN_SCENARIO] = open != NULL,
    [NEEDS_ARCS] =
        ff_selection_count (ff_workspace_get_selection (self->workspace), FF_ITEM_ARC) > 0,
  };

  /* A closed window has given up its actions, but its document can outlive them. */
  if (self->closed)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    g_simple_action_set_enabled (find_action (self, actions[i].name), is_met[actions[i].need]);
  g_simple_action_set_state (find_action (self, "open-scenario"),
                             g_variant_new_string (open != NULL ? open->name : ""));
}

void
ff_window_add_scenario_actions (FfWindow *self)
{
  g_autoptr (GSimpleAction) open = g_simple_action_new_stateful (
      "open-scenario", G_VARIANT_TYPE_STRING, g_variant_new_string (""));

  ff_connect (open, "change-state", G_CALLBACK (open_scenario), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (open));
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (actions[i].name, NULL);

      ff_connect (action, "activate", G_CALLBACK (actions[i].handler), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
  ff_connect (document_of (self), "history-changed", G_CALLBACK (update_actions), self);
  ff_connect (document_of (self), "loses-overrides", G_CALLBACK (ask_before_loss), self);
  ff_connect (ff_workspace_get_selection (self->workspace), "changed", G_CALLBACK (update_actions),
              self);
  ff_connect (self->workspace, "tried", G_CALLBACK (compare_scenarios), self);
  update_actions (self);
}
