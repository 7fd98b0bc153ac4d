#pragma once

#include <QPainter>
#include <vector>

#include "core/grammar/grammar_index.h"
#include "ui/views/script.h"

// How the nodes of a grammar are named, drawn and found, in both its views.

namespace stringscope::ui {

bool isGrammarIndex(const Index& index);
const GrammarIndex& grammarIndexOf(const Subject& subject);

/// A terminal's symbol, or R and the rule's number.
QString nameOf(GrammarNode node, const TextCoding& coding);
/// Such as `R7 → R2 a R4`.
QString ruleOf(const Subject& subject, GrammarNode node);
/// Its rule, string, round and uses.
QString describe(const Subject& subject, GrammarNode node);

/// At most `most` symbols of a part of a node's string, in the order of reading.
std::vector<Symbol> symbolsOf(const Grammar& grammar, GrammarNode node, Interval part,
                              Direction direction, std::uint64_t most);

/// Where it occurs, unless it is a terminal that the text lacks.
std::optional<Position> someStartOf(const GrammarIndex& index, GrammarNode node);

/// A node of the signature tree.
struct PlacedNode {
  GrammarNode node;
  TextRange range;
  /// In the same list. The first has none.
  std::size_t parent;
};

/// The nodes over `part` of the string of `top`, in preorder.
std::vector<PlacedNode> nodesOver(const Grammar& grammar, GrammarNode top, TextRange part);

void shadeLz77Phrases(const Lz77Borders& borders, TextMarks& marks);

/// A block is a box, a run a hexagon, and a terminal round. It uses the current pen and brush.
void drawNodeShape(QPainter& painter, const QRectF& box, const Grammar& grammar, GrammarNode node);

}  // namespace stringscope::ui
