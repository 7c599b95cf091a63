translations = i18n.gettext('flowfront', preset: 'glib')

if get_option('tests')
  test('translations', find_program('update.sh'), args: '--check', suite: 'po', timeout: 120)
endif
