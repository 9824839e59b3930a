# Java reads file names in the locale's encoding, so under the C locale it could not open "騎士.vox".
case "${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}" in
  C | POSIX) [ "$(uname)" != Linux ] || export LC_ALL=C.UTF-8 ;;
esac
