<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.stringscope.Stringscope</id>
  <name>Stringscope</name>
  <summary>Search texts with compressed indexes, and see every step</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>Stringscope searches your documents as you type, with a compressed index. It draws that very
      index and every step of the search, and plots time and memory.</p>
    <p>It has lessons on suffix arrays, FM-indexes, the LZ-index, grammars and longest common
      extensions, and finds the fault in the output of your own implementation.</p>
  </description>
  <launchable type="desktop-id">org.stringscope.Stringscope.desktop</launchable>
  <provides>
    <binary>stringscope</binary>
    <mediatype>application/x-stringscope-index</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
