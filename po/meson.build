translations = i18n.gettext('flowfront', preset: 'glib')
