#pragma once

#include <string>
#include <string_view>

// What is known about tags without parsing.

namespace stringscope {

/// Of elements, in HTML and XML.
inline constexpr std::size_t deepest_nesting = 2000;

/// Throws an `Error` that names the file if `depth` is past that.
void check_nesting(std::string_view name, std::size_t depth);

/// `list` has a space before and after each tag.
bool is_among(std::string_view tag, std::string_view list);
bool is_block_tag(std::string_view tag);

/// Spells out XHTML's CDATA sections and its `<title/>`, which in HTML opens an element that never
/// ends. The parser takes time quadratic in the nesting, so that is checked on the way.
std::string prepared_html(std::string_view name, std::string_view html);

}  // namespace stringscope
