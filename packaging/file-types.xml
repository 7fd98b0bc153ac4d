<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stringscope-index">
    <comment>Stringscope index</comment>
    <comment xml:lang="es">Índice de Stringscope</comment>
    <comment xml:lang="pl">Indeks Stringscope</comment>
    <icon name="stringscope"/>
    <glob pattern="*.ssx"/>
    <magic><match type="string" offset="0" value="\x89SSX\r\n\x1a\n"/></magic>
  </mime-type>
  <mime-type type="text/x-stringscope-lesson">
    <comment>Stringscope lesson</comment>
    <comment xml:lang="es">Lección de Stringscope</comment>
    <comment xml:lang="pl">Lekcja Stringscope</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
