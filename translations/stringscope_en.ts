<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>ApproximateScript</name>
    <message numerus="yes">
        <source>Seek %1 with at most %Ln error(s). A run of equal symbols is a diagonal, and one extension slides down it.</source>
        <translation>
            <numerusform>Seek %1 with at most %Ln error. A run of equal symbols is a diagonal, and one extension slides down it.</numerusform>
            <numerusform>Seek %1 with at most %Ln errors. A run of equal symbols is a diagonal, and one extension slides down it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Matches of %1 here, with at most %Ln error(s): %2.</source>
        <translation>
            <numerusform>Matches of %1 here, with at most %Ln error: %2.</numerusform>
            <numerusform>Matches of %1 here, with at most %Ln errors: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %Ln error(s), this diagonal gets to row %1, and slides no further.</source>
        <translation>
            <numerusform>With %Ln error, this diagonal gets to row %1, and slides no further.</numerusform>
            <numerusform>With %Ln errors, this diagonal gets to row %1, and slides no further.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %Ln error(s), this diagonal gets to row %1, and slides on to row %2.</source>
        <translation>
            <numerusform>With %Ln error, this diagonal gets to row %1, and slides on to row %2.</numerusform>
            <numerusform>With %Ln errors, this diagonal gets to row %1, and slides on to row %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CheckScript</name>
    <message numerus="yes">
        <source>Yours is right, in all %Ln place(s).</source>
        <translation>
            <numerusform>Yours is right, in its %Ln place.</numerusform>
            <numerusform>Yours is right, in all %Ln places.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Yours differs in %Ln place(s) of %1. Step through them.</source>
        <translation>
            <numerusform>Yours differs in %Ln place of %1.</numerusform>
            <numerusform>Yours differs in %Ln places of %1. Step through them.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>CountScript</name>
    <message numerus="yes">
        <source>Nothing of %1 is matched yet, so all %2 row(s) qualify. The pattern is read from its end.</source>
        <translation>
            <numerusform>Nothing of %1 is matched yet, so the one row qualifies (%2). The pattern is read from its end.</numerusform>
            <numerusform>Nothing of %1 is matched yet, so all %2 rows qualify. The pattern is read from its end.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Prepend %1: %2 row(s) start with %3.</source>
        <translation>
            <numerusform>Prepend %1: %2 row starts with %3.</numerusform>
            <numerusform>Prepend %1: %2 rows start with %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each row of the range is one occurrence: %1 occurs %2 time(s).</source>
        <translation>
            <numerusform>The range has %2 row, so %1 occurs once.</numerusform>
            <numerusform>Each row of the range is one occurrence: %1 occurs %2 times.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ExtensionScript</name>
    <message numerus="yes">
        <source>Both places are at one node of the trie, so the %Ln symbol(s) up to the root agree(s) unseen.</source>
        <translation>
            <numerusform>Both places are at one node of the trie, so the %Ln symbol up to the root agrees unseen.</numerusform>
            <numerusform>Both places are at one node of the trie, so the %Ln symbols up to the root agree unseen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Their paths part at their nearest common ancestor, whose string has %Ln symbol(s).</source>
        <translation>
            <numerusform>Their paths part at their nearest common ancestor, whose string has %Ln symbol.</numerusform>
            <numerusform>Their paths part at their nearest common ancestor, whose string has %Ln symbols.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This row is stored, and says that %Ln more symbol(s) agree(s).</source>
        <translation>
            <numerusform>This row is stored, and says that %Ln more symbol agrees.</numerusform>
            <numerusform>This row is stored, and says that %Ln more symbols agree.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The shorter rest of a phrase has %Ln symbol(s). One query on the trie compares them all. Those that agree: %1.</source>
        <translation>
            <numerusform>The shorter rest of a phrase has %Ln symbol. One query on the trie compares them all. Those that agree: %1.</numerusform>
            <numerusform>The shorter rest of a phrase has %Ln symbols. One query on the trie compares them all. Those that agree: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The next step compares %Ln symbol(s) at once. Where is i + v after it? Click that symbol.</source>
        <translation>
            <numerusform>The next step compares %Ln symbol. Where is i + v after it? Click that symbol.</numerusform>
            <numerusform>The next step compares %Ln symbols at once. Where is i + v after it? Click that symbol.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>GrammarNodes</name>
    <message numerus="yes">
        <source>used %Ln time(s)</source>
        <translation>
            <numerusform>used %Ln time</numerusform>
            <numerusform>used %Ln times</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>GrammarPatternParse</name>
    <message numerus="yes">
        <source>The two trees differ only at the edges, so just %Ln split(s) need(s) trying.</source>
        <translation>
            <numerusform>The two trees differ only at the edges, so just %Ln split needs trying.</numerusform>
            <numerusform>The two trees differ only at the edges, so just %Ln splits need trying.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>GrammarSearch</name>
    <message numerus="yes">
        <source>After round %1, every occurrence has %2 as the same %Ln node(s). Splits are noted near its ends.</source>
        <translation>
            <numerusform>After round %1, every occurrence has %2 as the same %Ln node. Splits are noted near its ends.</numerusform>
            <numerusform>After round %1, every occurrence has %2 as the same %Ln nodes. Splits are noted near its ends.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The rectangle of split %1 holds %Ln point(s).</source>
        <translation>
            <numerusform>The rectangle of split %1 holds %Ln point.</numerusform>
            <numerusform>The rectangle of split %1 holds %Ln points.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The pattern is at offset %1 in %2, which the text uses %Ln time(s).</source>
        <translation>
            <numerusform>The pattern is at offset %1 in %2, which the text uses %Ln time.</numerusform>
            <numerusform>The pattern is at offset %1 in %2, which the text uses %Ln times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Split %1: %Ln cut(s) come(s) after %2.</source>
        <translation>
            <numerusform>Split %1: %Ln cut comes after %2.</numerusform>
            <numerusform>Split %1: %Ln cuts come after %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Split %1: %Ln cut(s) come(s) before %2.</source>
        <translation>
            <numerusform>Split %1: %Ln cut comes before %2.</numerusform>
            <numerusform>Split %1: %Ln cuts come before %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LocateScript</name>
    <message numerus="yes">
        <source>Backward search found %1 row(s) starting with %2. The index stores the text position of only a few rows: the samples.</source>
        <translation>
            <numerusform>Backward search found %1 row starting with %2. The index stores the text position of only a few rows: the samples.</numerusform>
            <numerusform>Backward search found %1 rows starting with %2. The index stores the text position of only a few rows: the samples.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Row %1 has the sample %2, and %3 step(s) led here: an occurrence at position %4.</source>
        <translation>
            <numerusform>Row %1 has the sample %2, and %3 step led here: an occurrence at position %4.</numerusform>
            <numerusform>Row %1 has the sample %2, and %3 steps led here: an occurrence at position %4.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>All %1 occurrence(s) are located, in the order of their rows.</source>
        <translation>
            <numerusform>%1 occurrence is located.</numerusform>
            <numerusform>All %1 occurrences are located, in the order of their rows.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LzParseScript</name>
    <message numerus="yes">
        <source>The text has %Ln phrase(s). LZTrie finds them by their starts, and RevTrie by their ends.</source>
        <translation>
            <numerusform>The text has %Ln phrase. LZTrie finds them by their starts, and RevTrie by their ends.</numerusform>
            <numerusform>The text has %Ln phrases. LZTrie finds them by their starts, and RevTrie by their ends.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LzSearchScript</name>
    <message numerus="yes">
        <source>%Ln phrase(s) end(s) with %1.</source>
        <translation>
            <numerusform>%Ln phrase ends with %1.</numerusform>
            <numerusform>%Ln phrases end with %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MatrixPainter</name>
    <message numerus="yes">
        <source>%1 row(s)</source>
        <translation>
            <numerusform>%1 row</numerusform>
            <numerusform>%1 rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlotPanel</name>
    <message numerus="yes">
        <source>from %1 to %2 in %Ln run(s)</source>
        <translation>
            <numerusform>from %1 to %2 in %Ln run</numerusform>
            <numerusform>from %1 to %2 in %Ln runs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ReadingScript</name>
    <message numerus="yes">
        <source>The index has no copy of the text. To get %1 symbol(s) from position %2, it reads them out of L.</source>
        <translation>
            <numerusform>The index has no copy of the text. To get %1 symbol from position %2, it reads them out of L.</numerusform>
            <numerusform>The index has no copy of the text. To get %1 symbols from position %2, it reads them out of L.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The other %1 step(s) are left out.</source>
        <translation>
            <numerusform>%1 more step is left out.</numerusform>
            <numerusform>The other %1 steps are left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SortScript</name>
    <message numerus="yes">
        <source>Rows %1 to %2 agree in their first %3 symbol(s). Order them by the next.</source>
        <translation>
            <numerusform>Rows %1 to %2 start with the same %3 symbol. Order them by the next.</numerusform>
            <numerusform>Rows %1 to %2 agree in their first %3 symbols. Order them by the next.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TreeLceScript</name>
    <message numerus="yes">
        <source>The fingerprints of the next %Ln edge(s) differ, or a path is too short.</source>
        <translation>
            <numerusform>The fingerprints of the next %Ln edge differ, or a path is too short.</numerusform>
            <numerusform>The fingerprints of the next %Ln edges differ, or a path is too short.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>One step compares the next %Ln edge(s) of each path. Those that agree: %1.</source>
        <translation>
            <numerusform>One step compares the next %Ln edge of each path. Those that agree: %1.</numerusform>
            <numerusform>One step compares the next %Ln edges of each path. Those that agree: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The paths agree for %Ln edge(s).</source>
        <translation>
            <numerusform>The paths agree for %Ln edge.</numerusform>
            <numerusform>The paths agree for %Ln edges.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::FigureTable</name>
    <message numerus="yes">
        <source>from %1 to %2 in %Ln run(s)</source>
        <translation>
            <numerusform>from %1 to %2 in %Ln run</numerusform>
            <numerusform>from %1 to %2 in %Ln runs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::GrammarTreePicture</name>
    <message numerus="yes">
        <source>Green: the last edit made %Ln new rule(s), of %1.</source>
        <translation>
            <numerusform>Green: the last edit made %Ln new rule, of %1.</numerusform>
            <numerusform>Green: the last edit made %Ln new rules, of %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::LzTriePicture</name>
    <message numerus="yes">
        <source>Click to unfold %Ln node(s).</source>
        <translation>
            <numerusform>Click to unfold %Ln node.</numerusform>
            <numerusform>Click to unfold %Ln nodes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::MainWindow</name>
    <message numerus="yes">
        <source>The index is asked for %Ln string(s). This is the search for %1.</source>
        <translation>
            <numerusform>The index is asked for %Ln string. This is the search for %1.</numerusform>
            <numerusform>The index is asked for %Ln strings. This is the search for %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::MatchSwitches</name>
    <message numerus="yes">
        <source>%n mismatch(es)</source>
        <translation>
            <numerusform>%n mismatch</numerusform>
            <numerusform>%n mismatches</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n edit(s)</source>
        <translation>
            <numerusform>%n edit</numerusform>
            <numerusform>%n edits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Edit(s): Replaced, Added or Missing</source>
        <translation>
            <numerusform>%n Edit: Replaced, Added or Missing</numerusform>
            <numerusform>%n Edits: Replaced, Added or Missing</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n Mismatch(es): Replaced Only</source>
        <translation>
            <numerusform>%n Mismatch: Replaced Only</numerusform>
            <numerusform>%n Mismatches: Replaced Only</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::PlaceComparison</name>
    <message numerus="yes">
        <source>For %Ln byte(s), this place agrees with %1.</source>
        <translation>
            <numerusform>For %Ln byte, this place agrees with %1.</numerusform>
            <numerusform>For %Ln bytes, this place agrees with %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The longest repeat has %Ln byte(s), and is also at %1.</source>
        <translation>
            <numerusform>The longest repeat has %Ln byte, and is also at %1.</numerusform>
            <numerusform>The longest repeat has %Ln bytes, and is also at %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::SearchPage</name>
    <message numerus="yes">
        <source>%1 hit(s)</source>
        <translation>
            <numerusform>%1 hit</numerusform>
            <numerusform>%1 hits</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 document(s)</source>
        <translation>
            <numerusform>%1 in %2 document</numerusform>
            <numerusform>%1 in %2 documents</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::SpacePicture</name>
    <message numerus="yes">
        <source>%1: %2 byte(s)</source>
        <translation>
            <numerusform>%1: %2 byte</numerusform>
            <numerusform>%1: %2 bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::StatusBar</name>
    <message numerus="yes">
        <source>%1 character(s)</source>
        <translation>
            <numerusform>%1 character</numerusform>
            <numerusform>%1 characters</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %2 document(s)</source>
        <translation>
            <numerusform>%1 in %2 document</numerusform>
            <numerusform>%1 in %2 documents</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 hit(s) in %2 ms</source>
        <translation>
            <numerusform>%1 hit in %2 ms</numerusform>
            <numerusform>%1 hits in %2 ms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln spelling(s)</source>
        <translation>
            <numerusform>%Ln spelling</numerusform>
            <numerusform>%Ln spellings</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::SuffixPicture</name>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::SuffixTreePicture</name>
    <message numerus="yes">
        <source>%Ln suffix(es)</source>
        <translation>
            <numerusform>%Ln suffix</numerusform>
            <numerusform>%Ln suffixes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::UpdateOffer</name>
    <message numerus="yes">
        <source>%Ln file(s) changed</source>
        <translation>
            <numerusform>%Ln file changed</numerusform>
            <numerusform>%Ln files changed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new file(s)</source>
        <translation>
            <numerusform>%Ln new file</numerusform>
            <numerusform>%Ln new files</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) gone</source>
        <translation>
            <numerusform>%Ln file gone</numerusform>
            <numerusform>%Ln files gone</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>stringscope::ui::WaveletPicture</name>
    <message numerus="yes">
        <source>%Ln node(s)</source>
        <translation>
            <numerusform>%Ln node</numerusform>
            <numerusform>%Ln nodes</numerusform>
        </translation>
    </message>
</context>
</TS>
