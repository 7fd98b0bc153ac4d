#include "core/documents/formats/html.h"

#include <memory>
#include <vector>

#include <gumbo.h>

#include "core/base/error.h"
#include "core/documents/formats/ascii.h"

namespace stringscope {
namespace {

constexpr std::size_t deepest_nesting = 2000;
constexpr std::string_view html_space = " \t\n\r\f";

bool is_among(std::string_view tag, std::string_view list) {
  return !tag.empty() && list.find(" " + std::string(tag) + " ") != std::string_view::npos;
}

constexpr std::string_view unseen_tags = " head script style template noscript iframe rp ";
constexpr std::string_view block_tags =
    " address article aside blockquote body caption center dd details div dl dt fieldset "
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 "
    "header hr legend li main nav ol option p pre section summary table textarea tr ul ";
/// Those that have no end tag, or whose end tag may be left out.
constexpr std::string_view self_ending_tags =
    " area base br col embed hr img input link meta param source track wbr p li dd dt td th tr "
    "option a ";

/// XHTML's `<title/>` would open an element that never ends, so it is spelt out. The parser takes
/// time quadratic in the nesting, so that is checked on the way.
std::string prepared(std::string_view name, std::string_view html) {
  std::string result;
  std::size_t depth = 0;
  for (std::size_t open = html.find('<'); open != std::string_view::npos; open = html.find('<')) {
    const std::size_t end = std::min(html.find_first_of("<>", open + 1), html.size());
    const std::string_view inside = html.substr(open + 1, end - open - 1);
    const bool closes = inside.starts_with('/');
    const std::string_view rest = inside.substr(closes ? 1 : 0);
    const std::string tag =
        ascii_lower(rest.substr(0, std::min<std::size_t>(rest.find_first_of(" \t\n\r/"), 16)));
    const bool is_tag = html.substr(end).starts_with('>') && !tag.empty() && tag.front() >= 'a' &&
                        tag.front() <= 'z';
    result += html.substr(0, end);
    html.remove_prefix(end);
    if (!is_tag || is_among(tag, self_ending_tags)) continue;
    if (inside.ends_with('/') && is_among(tag, " title script style textarea iframe div span "))
      result += "></" + tag;
    if (!inside.ends_with('/'))
      depth = closes ? depth - std::min<std::size_t>(depth, 1) : depth + 1;
    if (depth > deepest_nesting)
      throw Error("%1: has elements nested over %2 deep", name, deepest_nesting);
  }
  return result.append(html);
}

bool is_hidden(const GumboElement& element) {
  if (gumbo_get_attribute(&element.attributes, "hidden") != nullptr) return true;
  const GumboAttribute* style = gumbo_get_attribute(&element.attributes, "style");
  std::string rules = style != nullptr ? ascii_lower(style->value) : "";
  std::erase(rules, ' ');
  return rules.find("display:none") != std::string::npos;
}

class PageText {
 public:
  void add(std::string_view text) {
    for (const char byte : text) {
      if (preformatted_ == 0 && html_space.find(byte) != std::string_view::npos) {
        part(' ');
        continue;
      }
      if (gap_ != '\0' && !text_.empty() && text_.back() != '\n') text_ += gap_;
      gap_ = '\0';
      text_ += byte;
    }
  }

  /// At both ends of an element.
  void cross(std::string_view tag, bool enters) {
    if (tag == "pre" || tag == "textarea") preformatted_ += enters ? 1 : -1;
    if (tag == "br" || is_among(tag, block_tags)) part('\n');
    if (tag == "td" || tag == "th") part('\t');
  }

  std::string finish() && {
    return text_.empty() || text_.back() == '\n' ? std::move(text_) : text_ + '\n';
  }

 private:
  /// Of the gaps between two words, the strongest stays.
  void part(char gap) {
    if (gap_ != '\n' && (gap_ != '\t' || gap == '\n')) gap_ = gap;
  }

  std::string text_;
  char gap_ = '\0';
  int preformatted_ = 0;
};

}  // namespace

std::string declared_encoding(std::string_view html) {
  const std::string start = ascii_lower(html.substr(0, 1024));
  for (const std::string_view key : {"charset=", "encoding="}) {
    const std::size_t at = start.find(key);
    const std::size_t begin =
        at == std::string::npos ? at : start.find_first_not_of("\"' ", at + key.size());
    if (begin != std::string::npos)
      return start.substr(begin, start.find_first_of("\"' ;/>", begin) - begin);
  }
  return {};
}

std::string text_of_html(std::string_view name, std::string_view html) {
  const std::string source = prepared(name, html);
  GumboOptions options = kGumboDefaultOptions;
  options.max_errors = 0;
  const auto destroy = [&](GumboOutput* output) { gumbo_destroy_output(&options, output); };
  const std::unique_ptr<GumboOutput, decltype(destroy)> page(
      gumbo_parse_with_options(&options, source.data(), source.size()), destroy);

  PageText text;
  for (std::vector<std::pair<const GumboNode*, bool>> pending{{page->root, true}};
       !pending.empty();) {
    const auto [node, enters] = pending.back();
    pending.pop_back();
    if (node->type == GUMBO_NODE_TEXT || node->type == GUMBO_NODE_WHITESPACE ||
        node->type == GUMBO_NODE_CDATA)
      text.add(node->v.text.text);
    if (node->type != GUMBO_NODE_ELEMENT) continue;
    const GumboElement& element = node->v.element;
    const std::string_view tag = gumbo_normalized_tagname(element.tag);
    if (is_among(tag, unseen_tags) || is_hidden(element)) continue;
    text.cross(tag, enters);
    if (!enters) continue;
    pending.emplace_back(node, false);
    for (unsigned child = element.children.length; child-- > 0;)
      pending.emplace_back(static_cast<const GumboNode*>(element.children.data[child]), true);
  }
  return std::move(text).finish();
}

}  // namespace stringscope
