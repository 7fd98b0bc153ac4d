#include "core/measure/generators.h"

#include <bit>
#include <cmath>

#include "core/base/error.h"
#include "core/base/positions.h"
#include "core/measure/random_stream.h"
#include "core/measure/spelling.h"

namespace stringscope {
namespace {

char letter(std::uint64_t number) {
  static const std::string letters = [] {
    std::string order = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    for (unsigned step = 0; step < 256; ++step) {
      const auto byte = static_cast<char>('!' + step);
      if (order.find(byte) == std::string::npos) order += byte;
    }
    return order;
  }();
  return letters[number % 256];
}

template <class LetterAt>
void fill_with(std::span<char> text, const Progress& progress, LetterAt letter_at) {
  for (std::uint64_t place = 0; place < text.size(); ++place) {
    progress.check_every(place);
    text[place] = letter_at(place);
  }
}

void uniform(std::span<char> text, const Parameters& parameters, const Progress& progress) {
  RandomStream random(parameters.number("seed"));
  const std::uint64_t letters = parameters.number("letters");
  fill_with(text, progress, [&](std::uint64_t /*place*/) { return letter(random.below(letters)); });
}

/// Letter i from 2 on has the chance ratio^-i, and the first has the rest (Hurkała 4.2).
void geometric(std::span<char> text, const Parameters& parameters, const Progress& progress) {
  RandomStream random(parameters.number("seed"));
  const auto ratio = static_cast<double>(parameters.number("ratio"));
  fill_with(text, progress, [&](std::uint64_t /*place*/) {
    const double draw = random.fraction();
    std::uint64_t number = 0;
    for (double later = 1 / (ratio * (ratio - 1)); draw < later && number < 255; later /= ratio)
      ++number;
    return letter(number);
  });
}

void one_letter(std::span<char> text, const Parameters& /*parameters*/, const Progress& progress) {
  fill_with(text, progress, [](std::uint64_t /*place*/) { return 'a'; });
}

void periodic(std::span<char> text, const Parameters& parameters, const Progress& progress) {
  const std::uint64_t period = parameters.number("period");
  // Past 256, letters must repeat, and these do so with no shorter period.
  fill_with(text, progress, [&](std::uint64_t place) {
    return letter(place % period < 256 ? place % period : scramble(place % period));
  });
}

/// The word is its own image under a → ab, b → a, so it is read while it is written.
void fibonacci(std::span<char> text, const Parameters& /*parameters*/, const Progress& progress) {
  std::uint64_t source = 0;
  bool owes_b = false;
  fill_with(text, progress, [&](std::uint64_t /*place*/) {
    if (std::exchange(owes_b, false)) return 'b';
    owes_b = source == 0 || text[source] == 'a';
    ++source;
    return 'a';
  });
}

void thue_morse(std::span<char> text, const Parameters& /*parameters*/, const Progress& progress) {
  fill_with(text, progress, [](std::uint64_t place) { return letter(count_ones(place) % 2); });
}

void copies(std::span<char> text, const Parameters& parameters, const Progress& progress) {
  RandomStream random(parameters.number("seed"));
  const std::uint64_t letters = parameters.number("letters");
  const std::uint64_t length = divide_up(text.size(), parameters.number("copies"));
  const std::uint64_t distance = parameters.number("distance");
  fill_with(text, progress, [&](std::uint64_t place) {
    const bool is_new = place < length || random.below(distance) == 0;
    return is_new ? letter(random.below(letters)) : text[place - length];
  });
}

void staircase(std::span<char> text, const Parameters& /*parameters*/, const Progress& progress) {
  std::uint64_t height = 1;
  std::uint64_t step = 0;
  fill_with(text, progress, [&](std::uint64_t /*place*/) {
    if (step == height) {
      step = 0;
      ++height;
    }
    return letter(step++);
  });
}

std::string word_of_rank(std::uint64_t rank) {
  constexpr std::string_view consonants = "tnsrhldcmpwgbv";
  constexpr std::string_view vowels = "eaoiu";
  RandomStream random(rank);
  const auto favouring_the_first = [&](std::string_view letters) {
    return letters[std::min(random.below(letters.size()), random.below(letters.size()))];
  };
  std::string word;
  const std::uint64_t length = 2 + bits_for(rank) / 3 + random.below(3);
  for (bool is_vowel = random.below(3) == 0; word.size() < length; is_vowel = !is_vowel)
    word += favouring_the_first(is_vowel ? vowels : consonants);
  return word;
}

void words(std::span<char> text, const Parameters& parameters, const Progress& progress) {
  RandomStream random(parameters.number("seed"));
  std::string line;
  std::size_t written = 0;
  fill_with(text, progress, [&](std::uint64_t /*place*/) {
    if (written == line.size()) {
      for (line.clear(), written = 0; line.size() < 64; line += ' ') {
        // Each octave of ranks is as likely as any other, which is Zipf's law.
        const std::uint64_t octave = std::uint64_t{1} << random.below(15);
        line += word_of_rank(octave + random.below(octave));
      }
      line.back() = '\n';
    }
    return line[written++];
  });
}

}  // namespace

const std::vector<Generator>& all_generators() {
  static const Parameter seed{"seed", "1", "Another seed gives another text", 0, 0xFFFF'FFFF};
  static const Parameter letters{"letters", "4", "The size of the alphabet", 1, 256};
  static const std::vector<Generator> generators{
      {"uniform", "Uniform", "Random letters, all equally likely", {letters, seed}, uniform},
      {"geometric",
       "Geometric",
       "Random letters, each rarer than the one before",
       {{"ratio", "2", "How many times rarer", 2, 100}, seed},
       geometric},
      {"one-letter", "One letter", "aaaa…", {}, one_letter},
      {"periodic",
       "Periodic",
       "abcabc…",
       {{"period", "7", "The length of what repeats", 1, 1 << 30}},
       periodic},
      {"fibonacci", "Fibonacci word", "abaababa…", {}, fibonacci},
      {"thue-morse", "Thue–Morse word", "abbabaab…", {}, thue_morse},
      {"copies",
       "Mutated copies",
       "A random text, then copies that each change the one before",
       {{"copies", "16", "How many there are in all", 1, 1 << 30},
        {"distance", "1000", "The mean distance between letters that are drawn anew", 1, 1 << 30},
        letters,
        seed},
       copies},
      {"staircase", "Staircase", "a ab abc abcd…, without the spaces", {}, staircase},
      {"words",
       "Made-up words",
       "Lines of words with the frequencies of a language",
       {seed},
       words}};
  return generators;
}

const Generator& find_generator(std::string_view spelling) {
  const Spelling wanted = Spelling::parse(spelling);
  std::vector<std::string> names;
  for (const Generator& generator : all_generators()) {
    names.push_back(generator.name);
    if (generator.name != wanted.name) continue;
    const Parameters checked(generator.name, generator.parameters, wanted.settings);
    return generator;
  }
  throw Error("there is no generator '%1'; the generators are: %2", wanted.name,
              comma_separated(names));
}

Array<char> generate_text(std::string_view spelling, std::uint64_t size, const Progress& progress) {
  const Generator& generator = find_generator(spelling);
  if (size > available_memory() / 2) {
    throw Error("%1: a text of %2 is too large, with %3 of memory available", spelling,
                readable_size(size), readable_size(available_memory()));
  }
  const Buffer<char> text(size);
  generator.fill(text, {generator.name, generator.parameters, Spelling::parse(spelling).settings},
                 progress);
  return Array(text);
}

}  // namespace stringscope
