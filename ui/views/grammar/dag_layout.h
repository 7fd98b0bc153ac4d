#pragma once

#include <QPainterPath>
#include <optional>
#include <vector>

#include "core/base/progress.h"

namespace stringscope::ui {

/// A graph of boxes in layers, whose edges all lead down.
struct LayeredGraph {
  struct Node {
    QSizeF size;
    /// From 0 at the top, without gaps.
    int layer;
    bool operator==(const Node&) const = default;
  };
  struct Edge {
    std::size_t from;
    std::size_t to;
    bool operator==(const Edge&) const = default;
  };

  std::vector<Node> nodes;
  /// A node's own are in order from left to right.
  std::vector<Edge> edges;

  bool operator==(const LayeredGraph&) const = default;
};

struct GraphLayout {
  std::vector<QRectF> boxes;
  std::vector<QPainterPath> edges;
  QSizeF size;
};

/// By Graphviz, as a child process, which sees only numbers. Nothing if `dot` is missing or fails.
std::optional<GraphLayout> layOutWithDot(const LayeredGraph& graph, const Progress& progress);

/// Each layer in the order of its nodes, and centred.
GraphLayout layOutPlainly(const LayeredGraph& graph);

}  // namespace stringscope::ui
