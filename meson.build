project('flowfront', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=1'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'io.github.flowfront.Flowfront'
datadir = get_option('prefix') / get_option('datadir')
pkgdatadir = datadir / 'flowfront'

m_dep = cc.find_library('m', required: false)
glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
archive_dep = dependency('libarchive', version: '>= 3.6', include_type: 'system')
json_dep = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
cairo_dep = dependency('cairo', version: '>= 1.16', include_type: 'system')
pango_dep = dependency('pangocairo', version: '>= 1.50', include_type: 'system')
# giflib ships no pkg-config file.
gif_dep = cc.find_library('gif', has_headers: 'gif_lib.h')
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

config = configuration_data()
config.set_quoted('FF_APP_ID', app_id)
config.set_quoted('FF_VERSION', meson.project_version())
config.set_quoted('FF_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', 'flowfront')
configure_file(output: 'config.h', configuration: config)

# Both bounds are pinned so that newer systems build without deprecation warnings.
add_project_arguments(
  '-DG_LOG_DOMAIN="flowfront"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  language: 'c',
)

# The type check. It covers src/ alone.
strict_args = cc.get_supported_arguments(
  '-Wextra', '-Wno-unused-parameter', '-Wconversion', '-Wshadow', '-Wformat=2', '-Wvla',
  '-Wundef', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wold-style-definition',
  '-Wwrite-strings', '-Wpointer-arith', '-Wno-missing-field-initializers',
)
if get_option('strict')
  strict_args += '-Werror'
endif

source_inc = include_directories('.', 'src')

subdir('data')
subdir('ui')
subdir('src')
subdir('po')
if get_option('tests')
  subdir('tests')
endif
