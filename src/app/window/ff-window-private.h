/* What the files that make up FfWindow share. */
#pragma once

#include "app/storage/ff-autosave.h"
#include "app/storage/ff-load.h"
#include "app/window/ff-window.h"
#include "app/window/ff-workbench.h"

struct _FfWindow
{
  AdwApplicationWindow parent_instance;

  GSettings *settings;
  FfWorkspace *workspace;
  FfStorage *storage;
  FfAutosave *autosave;
  FfWorkbench *workbench; /* NULL until there is a document */

  /* Asynchronous work holds a reference to the window, so its callback can run after closing. */
  gboolean closed;
  GCancellable *loading;
  guint n_loading;
  GStrv warnings;
  FfDiskState shown_disk_state;
  GFile *next_save; /* asked for during the save under way */
  gboolean close_when_saved;
  gboolean asking_to_close;
  GtkWindow *help;
  GtkWindow *shortcuts;
  AdwToast *toast;
  FfDraft *offered_draft;
  GPtrArray *drafts_put_off;

  /* From before presenting. The widget is a weak pointer. */
  gboolean was_fullscreen;
  GtkWidget *focus_before;

  GtkWidget *bars;
  AdwWindowTitle *title;
  GtkWidget *views_box;
  GtkWidget *solve_button;
  GtkWidget *undo_button;
  GtkWidget *redo_button;
  GtkWidget *history_box;
  GtkWidget *document_box;
  GtkSpinner *spinner;
  GtkInfoBar *disk_bar;
  GtkLabel *disk_label;
  GtkWidget *reload_button;
  GtkInfoBar *warning_bar;
  GtkLabel *warning_label;
  AdwToastOverlay *toasts;
  GtkStack *pages;
  AdwStatusPage *loading_page;
};

/* ff-window.c */
/* Brings the title, the bars, the page and the actions up to date. */
void ff_window_update (FfWindow *self);
void ff_window_show_network (FfWindow *self, const FfNetwork *network);
/* Takes @draft, and writes unsaved work there from now on. */
void ff_window_use_draft (FfWindow *self, FfDraft *draft);
/* Applies what is typed into the focused field. */
void ff_window_apply_typing (FfWindow *self);

/* ff-window-messages.c */
/* A question or a message in plain text, with the response @close_label that Esc also gives. */
AdwMessageDialog *ff_window_new_dialog (FfWindow *self, const char *heading, const char *body,
                                        const char *close_label);
void ff_window_show_error (FfWindow *self, const char *heading, const GError *error);
void ff_window_destroy_dialogs (FfWindow *self);
void ff_window_show_toast (FfWindow *self, const char *text);
/* Takes @warnings, which can be empty. */
void ff_window_show_warnings (FfWindow *self, GStrv warnings);
/* Unlike a toast, it stays until it is dismissed. */
void ff_window_show_warning (FfWindow *self, const char *text);
void ff_window_list_warnings (FfWindow *self);

/* ff-window-actions.c */
void ff_window_add_actions (FfWindow *self);
void ff_window_update_actions (FfWindow *self);

/* ff-window-scenarios.c */
void ff_window_add_scenario_actions (FfWindow *self);
/* Opens the base network. */
void ff_window_close_scenario (FfWindow *self);

/* ff-window-present.c */
/* Adds the action "present", and the keys that work while it is on. */
void ff_window_add_presenting (FfWindow *self);

/* ff-window-open.c */
/* This window if it is blank, or else a new one, already presented. */
FfWindow *ff_window_reuse_or_new (FfWindow *self);
/* The window whose document belongs to @file, or NULL. */
FfWindow *ff_window_find_file (FfWindow *self, GFile *file);
/* Shows that a load is under way. Returns a new reference to @self for the load's callback, which
 * must call ff_window_end_load(). */
FfWindow *ff_window_begin_load (FfWindow *self, const char *name);
/* NULL if the load failed, which is then reported under @heading, or was cancelled. */
FfLoaded *ff_window_end_load (FfWindow *self, GAsyncResult *result, const char *heading);
void ff_window_cancel_loads (FfWindow *self);
void ff_window_start_new (FfWindow *self);
void ff_window_choose_and_open (FfWindow *self);
void ff_window_import (FfWindow *self);
void ff_window_reload (FfWindow *self);
void ff_window_accept_drops (FfWindow *self);
void ff_window_add_file_filters (GtkFileChooser *chooser);

/* ff-window-save.c */
void ff_window_save (FfWindow *self);
void ff_window_save_as (FfWindow *self);
/* Whether closing must wait for an answer or for a save. */
gboolean ff_window_defer_close (FfWindow *self);
