#include "core/fm/small/tokens.h"

namespace stringscope {

std::vector<Token> tokenise(std::span<const Symbol> block, std::vector<Symbol> list) {
  std::vector<Token> tokens;
  std::size_t zeros = 0;
  const auto end_run = [&] {
    for (; zeros > 0; zeros = (zeros - 1) / 2)
      tokens.push_back(static_cast<Token>((zeros - 1) % 2));
  };
  for (const Symbol symbol : block) {
    if (symbol == list.front()) {
      ++zeros;
      continue;
    }
    end_run();
    const auto place = std::ranges::find(list, symbol);
    tokens.push_back(static_cast<Token>(place - list.begin() + 1));
    std::rotate(list.begin(), place, place + 1);
  }
  end_run();
  return tokens;
}

}  // namespace stringscope
