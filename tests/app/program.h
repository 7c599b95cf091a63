/* The real program, in a process of its own, driven as a script would drive it. */
#pragma once

#include "app/harness.h"

/* @argv is a whole command line, with FLOWFRONT for the program. Its warnings are fatal. */
GSubprocess *start_program (const char *const *argv);
/* Runs any command, and returns both output streams. Without @status, it must succeed. */
char *run_program (const char *const *argv, int *status);
/* Waits for a window whose title matches @pattern, which has no spaces, and gives it the keyboard.
 */
void await_title (const char *pattern);
/* Waits until @program has ended by itself, with @status. */
void await_exit (GSubprocess *program, int status);
void kill_program (GSubprocess *program);

/* Actions of the first window, over D-Bus. @parameter is in GVariant's text form, or NULL. */
void call_action (const char *name, const char *parameter);
gboolean action_is_enabled (const char *name);
gboolean action_has_state (const char *name, const char *state);
