#!/usr/bin/env bash
# Brings POTFILES, the template and each translation up to date with the source.
# With --check it changes nothing, and fails unless they are up to date and complete.
set -euo pipefail
export LC_ALL=C.UTF-8

cd "$(dirname "${BASH_SOURCE[0]}")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

{
  grep -rlE --include='*.[ch]' '\b(N?C?_|ngettext) ?\(' src
  grep -rl --include='*.ui' 'translatable=' ui
  printf '%s\n' data/*.desktop.in data/*.metainfo.xml.in
} | sort >"$work/POTFILES"

xgettext --files-from="$work/POTFILES" --output="$work/flowfront.pot" --package-name=flowfront \
  --copyright-holder='The Flowfront developers' --from-code=UTF-8 --add-comments=Translators \
  --add-location=file --keyword=_ --keyword=N_ --keyword=C_:1c,2 --keyword=NC_:1c,2 \
  --flag=_:1:pass-c-format --flag=N_:1:pass-c-format --flag=C_:2:pass-c-format
sed -i '/^"POT-Creation-Date:/d' "$work/flowfront.pot"

if [ "${1:-}" = --check ]; then
  diff po/POTFILES "$work/POTFILES"
  msgcmp --use-untranslated po/flowfront.pot "$work/flowfront.pot"
  for translation in po/*.po; do
    msgcmp "$translation" "$work/flowfront.pot"
    msgfmt --check --output-file=/dev/null "$translation"
  done
  exit
fi

cp "$work/POTFILES" "$work/flowfront.pot" po/
for translation in po/*.po; do
  msgmerge --quiet --add-location=file "$translation" po/flowfront.pot |
    msgattrib --no-obsolete --output-file="$work/merged.po"
  cp "$work/merged.po" "$translation"
  msgfmt --statistics --output-file=/dev/null "$translation"
done
